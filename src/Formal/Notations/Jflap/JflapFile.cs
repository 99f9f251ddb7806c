using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Notations;

/// <summary>What JFLAP's files of all types share: their states, and the way in which labels spell symbols.</summary>
internal sealed class JflapFile(Reading reading)
{
    public JflapElement Root { get; } = JflapEight.Translate(JflapElement.Parse(reading));

    public string Type => Root.TextOf("type");

    public IEnumerable<JflapElement> Transitions => Root.All("transition");

    /// <summary>Each has a name of its own.</summary>
    public IEnumerable<(string Name, JflapElement Element)> States => ById.Values;

    public List<string> StateNames => [.. States.Select(state => state.Name)];

    private Dictionary<string, (string Name, JflapElement Element)> ById => field ??= ReadStates();

    // Only JFLAP 8 declares symbols, and only there may they be longer than a character.
    private List<string> DeclaredSymbols => field ??=
        [.. Root.All("symbol").Select(symbol => symbol.Text.Trim()).Where(name => name != "")];

    public List<string> Marked(string mark) =>
        [.. States.Where(state => state.Element.Child(mark) is not null).Select(state => state.Name)];

    public List<string> Starts()
    {
        if (Marked("initial") is [_, ..] starts)
            return starts;
        reading.Warn(
            Root.Span,
            $"no state is initial, so {Reading.Quote(StateNames[0])} is read as the start",
            "mark one with <initial/>");
        return [StateNames[0]];
    }

    public (string From, string To) Ends(JflapElement transition) =>
        (State(transition, "from"), State(transition, "to"));

    public string Label(JflapElement owner, string part)
    {
        var label = owner.TextOf(part);
        if (owner.Child(part) is { } written && label is not ("" or " ") && written.Text != label
            && !written.Text.Contains('\n'))
        {
            var where = written.Text[^1] == label[^1] ? "starts with" : "ends in";
            reading.Warn(
                written.Span,
                $"the label {Reading.Quote(written.Text)} {where} a blank: passed over here, but a symbol to JFLAP",
                "remove the blank, or JFLAP will reject the words that lack it");
        }
        return label;
    }

    public List<string> Symbols(string label)
    {
        reading.Budget.Spend(DeclaredSymbols.Count);
        return DeclaredSymbols.Exists(symbol => symbol.Length > 1)
            ? [.. WordReader.Read(label, DeclaredSymbols, reading.Budget).Select(each => each.Name)]
            : WordReader.Characters(label);
    }

    public List<string> Symbols(JflapElement owner, string part) => Symbols(Label(owner, part));

    public Word Word(JflapElement owner, string part) => [.. Symbols(owner, part).Select(Symbol.Terminal)];

    public void WarnOfLookAlikes() => LookAlikes.Warn(
        reading,
        from transition in Transitions
        from part in transition.Children
        where part.Name is "read" or "write" or "pop" or "push"
        from character in WordReader.Characters(part.Text)
        select (character, part.Span));

    private Dictionary<string, (string, JflapElement)> ReadStates()
    {
        var names = new FreshNames([]);
        Dictionary<string, (string, JflapElement)> states = [];
        foreach (var state in Root.All("state").Concat(Root.All("block")))
        {
            // JFLAP 7 keeps each state of a Turing machine as a block, whose own machine is empty.
            if (state.Child("tag") is { } tag && Root.All(tag.Text.Trim()).Any(inner => inner.Children.Count > 0))
                throw reading.Error(state.Span, "minic does not read building blocks", "replace it with its states");
            reading.Budget.Spend(
                state.Child("tag") is null ? 0 : Root.Children.Sum(child => 1L + child.Children.Count));
            var (id, name) = (state.Attribute("id")?.Trim(), state.Attribute("name"));
            if (id is null || !states.TryAdd(id, (names.Take(string.IsNullOrEmpty(name) ? $"q{id}" : name), state)))
                throw reading.Error(state.Span, "every state needs an id of its own");
        }
        return states.Count > 0 ? states : throw reading.Error(Root.Span, "there is no state");
    }

    private string State(JflapElement transition, string end) => ById.TryGetValue(transition.TextOf(end), out var state)
        ? state.Name
        : throw reading.Error((transition.Child(end) ?? transition).Span, $"<{end}> should hold the id of a state");
}
