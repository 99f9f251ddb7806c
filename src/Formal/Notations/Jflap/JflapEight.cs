namespace MiniCompiler.Formal.Notations;

/// <summary>
/// JFLAP 8 nests a <c>structure</c> for each part of a definition, and repeats a whole state wherever it is meant. This
/// brings such a file into the shape of JFLAP 7's, with a few more elements for what those cannot say.
/// </summary>
internal static class JflapEight
{
    private static readonly Dictionary<string, string> Types = new()
    {
        ["fsa"] = "fa",
        ["pda"] = "pda",
        ["turing"] = "turing",
        ["mealy_machine"] = "mealy",
        ["moore_machine"] = "moore",
        ["regex"] = "re",
        ["grammar"] = "grammar",
    };

    private static readonly Dictionary<string, string> Names = new()
    {
        ["input"] = "read",
        ["lhs"] = "left",
        ["rhs"] = "right",
    };

    /// <summary>Any other file is left as it is.</summary>
    public static JflapElement Translate(JflapElement root)
    {
        if (root.Child("type") is not null || root.Attribute("type") is null)
            return root;
        var definition = root.AllWithin().FirstOrDefault(each => Types.ContainsKey(each.Attribute("type") ?? ""));
        if (definition is null)
        {
            var innermost = root.AllWithin().FirstOrDefault(each => each.Attribute("mode") is not null) ?? root;
            return root.With("structure", [root.With("type", innermost.Attribute("type") ?? "")]);
        }

        var parts = definition.Children.ToLookup(part => part.Attribute("type"));
        var (starts, finals) = (Ids("start_state"), Ids("final_states"));
        var outputs = Part("output_set").ToLookup(each => (Id(each.Child("state")), each.TextOf("input")));
        return definition.With(
            "structure",
            [
                definition.With("type", Types[definition.Attribute("type")!]),
                .. Part("state_set").Select(State),
                .. Part("transition_set").Select(Transition),
                .. Part("production_set").Select(each => each.With("production", each.Children.Select(Renamed))),
                .. Values("symbol", "input_alph", "terminal_alph", "stack_alph", "output_alph", "variable_alph"),
                .. Values("variable", "variable_alph"),
                .. Values("start", "start_var"),
                .. Values("bottom", "BOS_symbol"),
                .. Values("blank", "blank_symbol"),
                .. definition.AllWithin().Where(each => each.Name == "exp")
                    .Select(each => each.With("expression", each.Text)),
            ]);

        IEnumerable<JflapElement> Part(string type) => parts[type].SelectMany(part => part.Children);

        HashSet<string> Ids(string type) => [.. Part(type).Select(Id)];

        IEnumerable<JflapElement> Values(string name, params string[] types) =>
            types.SelectMany(Part).Select(each => each.With(name, each.Text));

        JflapElement State(JflapElement state) => state.With(
            "state",
            [
                .. starts.Contains(Id(state)) ? [state.With("initial", "")] : Array.Empty<JflapElement>(),
                .. finals.Contains(Id(state)) ? [state.With("final", "")] : Array.Empty<JflapElement>(),
                .. outputs[(Id(state), "")].Take(1).Select(each => each.With("output", each.TextOf("output"))),
            ],
            ("id", Id(state)),
            ("name", state.TextOf("name")));

        JflapElement Transition(JflapElement transition) => transition.With(
            "transition",
            [
                .. transition.Children.Select(Renamed),
                .. outputs[(Id(transition.Child("from")), transition.TextOf("input"))].Take(1)
                    .Select(each => each.With("transout", each.TextOf("output"))),
            ]);
    }

    private static string Id(JflapElement? state) => state?.TextOf("id") ?? "";

    // The parts of a Turing machine's move are read0, write0, move0, read1 and so on.
    private static JflapElement Renamed(JflapElement part)
    {
        var stem = part.Name.TrimEnd("0123456789".ToCharArray());
        return part.Name is "from" or "to" ? part.With(part.Name, Id(part))
            : byte.TryParse(part.Name[stem.Length..], out var tape)
                ? part.With(stem, part.Text, ("tape", $"{tape + 1}"))
            : part.With(Names.GetValueOrDefault(part.Name, part.Name), part.Text);
    }
}
