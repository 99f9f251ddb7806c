using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Reads JFLAP's finite and pushdown automata, grammars and expressions. Every character is a symbol there.
/// </summary>
internal sealed class JflapReader(Reading reading)
{
    private readonly JflapFile file = new(reading);

    private string Type => file.Type;

    private JflapElement Root => file.Root;

    public Machine ReadMachine()
    {
        file.WarnOfLookAlikes();
        return Type switch
        {
            "fa" => new(ReadFinite()),
            "pda" => new(ReadPushdown()),
            "turing" => new(new JflapMachineReader(reading, file).ReadTuring()),
            "mealy" or "moore" => new(new JflapMachineReader(reading, file).ReadTransducer()),
            "re" => new(Automaton(ReadExpression(), JflapExpressions.Spelling, Root)),
            "grammar" => Machine.Of(ReadGrammar().Grammar, reading.Budget),
            _ => throw WrongType("fa, pda, turing, mealy, moore, grammar or re"),
        };
    }

    public string ReadExpression()
    {
        var expression = Type == "re" ? Root.TextOf("expression") : throw WrongType("re");
        JflapExpressions.WarnOfDifferences(reading, expression, (Root.Child("expression") ?? Root).Span);
        return expression;
    }

    /// <summary>The capitals are the nonterminals, unless the file names others, and a start symbol.</summary>
    public WrittenGrammar ReadGrammar()
    {
        reading.PayForRules(Root.All("production").Count());
        List<WrittenRule> rules = [];
        var variables = Root.All("variable").Select(variable => variable.Text.Trim()).ToHashSet();
        var start = Type == "grammar" ? Root.TextOf("start") : throw WrongType("grammar");
        var productions = Root.All("production").OrderBy(each => start != "" && each.TextOf("left") != start);
        if (start != "" && productions.FirstOrDefault()?.TextOf("left") != start)
            throw reading.Error(Root.Child("start")!.Span, "the start symbol has no production");
        foreach (var production in productions)
        {
            var (left, right) = (Symbols(production.TextOf("left")), Symbols(production.TextOf("right")));
            if (left is [] && right is [])
                continue;
            if (left.IsTerminal || (rules is [] && left.Count > 1))
            {
                throw reading.Error(
                    production.Span, "a left side needs a capital letter, and the first must be just one");
            }
            reading.Budget.Store(10 * right.Count);
            rules.Add(
                new(
                    left,
                    new Diagram.Sequence([.. right.Select(WrittenGrammar.Box)]),
                    new(reading.File, production.Span),
                    []));
        }
        return rules.Count > 0 ? new WrittenGrammar(rules) : throw reading.Error(Root.Span, "there is no production");

        Word Symbols(string text) =>
        [
            .. file.Symbols(text).Where(name => !string.IsNullOrWhiteSpace(name))
                .Select(name => IsNonterminal(name) ? Symbol.Nonterminal(name) : Symbol.Terminal(name)),
        ];

        bool IsNonterminal(string name) => variables.Count > 0 ? variables.Contains(name) : char.IsUpper(name, 0);
    }

    private FiniteAutomaton ReadFinite()
    {
        var builder = new AutomatonBuilder(reading.Budget);
        file.StateNames.ForEach(name => builder.State(name));
        builder.Starts.UnionWith(file.Starts().Select(builder.State));
        builder.Accepting.UnionWith(file.Marked("final").Select(builder.State));
        foreach (var transition in file.Transitions)
        {
            var ends = file.Ends(transition);
            var (from, to) = (builder.State(ends.From), builder.State(ends.To));
            var label = file.Label(transition, "read");
            if (label is ['[', var low, '-', var high, ']'] && low <= high && !char.IsSurrogate(low) && high < '\uD800')
            {
                for (var character = low; character <= high; character++)
                    builder.Add(from, $"{character}", to);
            }
            else if (IsExpression(label, transition))
            {
                builder.Insert(from, Automaton(label.Replace(',', '+'), new(PlusIsUnion: true), transition), to);
            }
            else
            {
                builder.AddPath(from, file.Symbols(label), to);
            }
        }
        return builder.Build();
    }

    private bool IsExpression(string label, JflapElement transition)
    {
        if (label.Length < 2 || !label.Any(",+*".Contains))
            return false;
        if (reading.Options.Labels is null)
        {
            reading.Warn(
                transition.Span,
                $"the label {Reading.Quote(label)} is read as a string of symbols, as JFLAP reads it",
                "say which you mean with --labels strings|expressions; in an expression ',' and '+' mean 'or'");
        }
        return reading.Options.Labels == Labels.Expressions;
    }

    private FiniteAutomaton Automaton(string expression, RegexOptions spelling, JflapElement owner)
    {
        try
        {
            return FiniteAutomaton.Of(RegexReader.Read(expression, spelling), reading.Budget);
        }
        catch (NotationException error)
        {
            throw reading.Error(owner.Span, $"in the expression {Reading.Quote(expression)}, {error.Message}");
        }
    }

    private PushdownAutomaton ReadPushdown()
    {
        var names = new FreshNames(file.StateNames);
        List<Move> moves = [];
        foreach (var transition in file.Transitions)
        {
            // A move that reads several symbols becomes a chain of moves.
            var (from, to) = file.Ends(transition);
            var (pop, push) = (Stack(file.Label(transition, "pop")), Stack(file.Label(transition, "push")));
            var inputs = file.Symbols(transition, "read");
            reading.Budget.Store(30 * inputs.Count + pop.Count + push.Count);
            foreach (var input in inputs.SkipLast(1))
            {
                moves.Add(new Move(from, input, pop, names.Numbered("p"), pop));
                from = moves[^1].To;
            }
            moves.Add(new Move(from, inputs.LastOrDefault(), pop, to, push));
        }

        var popped = moves.SelectMany(move => move.Pop).Select(symbol => symbol.Name).ToHashSet();
        var bottom = Root.Child("bottom") is null ? "Z" : Root.TextOf("bottom");
        if (Root.Child("bottom") is null && popped.Contains("z") && !popped.Contains("Z") && !moves.Exists(PushesNewZ))
        {
            bottom = "z";
            reading.Warn(
                Root.Span, "no move pops JFLAP's bottom mark Z, so z is read as that mark", "write Z to say so");
        }
        var accepting = file.Marked("final");
        if (accepting is [])
        {
            reading.Warn(
                Root.Span, "no state is final, so acceptance is by empty stack", "say which you mean with --accept");
        }
        return new(
            file.Starts()[0], accepting, Stack(bottom), moves,
            accepting is [] ? Acceptance.EmptyStack : Acceptance.FinalState);

        Word Stack(string text) => PushdownAutomaton.StackOf(file.Symbols(text));

        static bool PushesNewZ(Move move) =>
            move.Push.Any(each => each.Name == "z") && move.Pop.All(each => each.Name != "z");
    }

    private NotationException WrongType(string wanted) => reading.Error(
        (Root.Child("type") ?? Root).Span,
        $"this needs a JFLAP file of type {wanted}, but this one's type is {Reading.Quote(Type)}",
        Type is "fa" or "pda" or "re" ? "'minic automaton' reads it, and converts it with --to grammar" : null);
}
