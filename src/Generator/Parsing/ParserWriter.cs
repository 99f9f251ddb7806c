using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;
using static MiniCompiler.Formal.Diagrams.Diagram;

namespace MiniCompiler.Generator;

/// <summary>Writes a language's parser: a method for each diagram, which returns its value in the tree.</summary>
internal sealed class ParserWriter : DescentWriter
{
    private const string Lexer = "MiniCompiler.Lexer";

    private static readonly Target Nowhere = new("", "", new HashSet<Diagram>());

    private readonly GrammarFile grammar;
    private readonly TreeShapes shapes;
    private readonly ConditionWriter conditions;
    private readonly HashSet<string> guarded = [];

    // The state while one method is written.
    private Target target = Nowhere;
    private HashSet<Diagram> declaring = [];
    private HashSet<Diagram> inLoops = [];

    private ParserWriter(GrammarFile grammar, TreeShapes shapes)
        : base(grammar.Sets, CodeWriter.For(grammar, "Parser", Lexer, $"{Lexer}.{grammar.Language}"))
    {
        (this.grammar, this.shapes, conditions) = (grammar, shapes, new ConditionWriter(grammar));

        // Every cycle of calls needs one method that counts the depth.
        foreach (var rule in grammar.Rules)
        {
            var callees = GrammarCheck.Reaches(rule.Name, name => guarded.Contains(name) ? [] : Sets[name].Body.Walk());
            if (callees.Contains(rule.Name))
                guarded.Add(rule.Name);
        }
    }

    public static string Write(GrammarFile grammar, TreeShapes shapes) =>
        new ParserWriter(grammar, shapes).WriteClass();

    protected override string Condition(Test test) => conditions.For(test);

    protected override bool WriteBox(Diagram diagram, bool isTested)
    {
        if (diagram is Labelled labelled)
            WriteRegion(labelled.Body, CSharp.Variable(labelled.Label), declaring.Contains(labelled), isTested);
        else if (diagram is Arrow arrow)
            WriteNode(arrow, isTested);
        else if (IsCall(diagram))
            WriteValue(diagram, CallFor(diagram, isTested));
        else
            return false;
        return true;
    }

    private string WriteClass()
    {
        var start = grammar.Rules[0].Name;
        var reachable = GrammarCheck.Reaches(start, name => Sets[name].Body.Walk());
        Code.Line();
        Code.Block($"internal sealed class {grammar.Language}Parser(Token[] tokens) : DescentParser(tokens)", () =>
        {
            Code.Line($"protected override int ParseRoot() => Parse{start}();");
            foreach (var rule in grammar.Rules.Where(rule => rule.Name == start || reachable.Contains(rule.Name)))
                WriteMethod(rule);
            conditions.WriteNamedSets(Code);
            Code.Lines($$"""

                private TokenKind Current => (TokenKind)CurrentKind;

                private TokenKind Next => (TokenKind)NextKind;

                private static bool IsName(TokenKind kind) =>
                    kind is >= TokenKind.{{LexiconWriter.FirstNameToken(grammar).Kind}} and <= TokenKind.Name;

                private int Expect(TokenKind kind) => Expect(Current == kind);

                private int ExpectName() => Expect(IsName(Current));

                private int Node(NodeKind kind, int start, params ReadOnlySpan<int> fields) =>
                    MakeNode((int)kind, start, fields);

                private int Link(NodeKind kind, int start, params ReadOnlySpan<int> fields) =>
                    MakeLink((int)kind, start, fields);
                """);
        });
        return Code.ToString();
    }

    private void WriteMethod(LanguageRule rule)
    {
        declaring = [];
        inLoops = [.. rule.Body.Walk().OfType<Repetition>().SelectMany(loop => loop.Walk())];
        Code.Line();
        foreach (var line in rule.Text.Split('\n'))
            Code.Line(CSharp.Comment(line));
        Code.Block($"private int Parse{rule.Name}()", () =>
        {
            if (guarded.Contains(rule.Name))
                Code.Line("using var _ = Nest();");
            if (rule.Body.Walk().Any(part => part is Arrow))
                Code.Line("var start = Position;");
            WriteResult(rule.Body);
        });
    }

    private void WriteResult(Diagram body)
    {
        if (shapes.IsList(body))
        {
            Code.Line("var list = BeginList();");
            WriteTo(ListOf(body), body);
            Code.Line("return EndList(list);");
        }
        else if (EndsInValue(body, shapes.ValuesIn(body)))
        {
            WriteTo(new Target("return ", "", shapes.ValuesIn(body)), body);
        }
        else
        {
            var first = body is Sequence { Parts: [var part, ..] } ? part : body;
            if (IsCall(first) && IsValue(first, shapes.ValuesIn(body)))
                declaring.Add(first);
            else
                Code.Line("var node = Absent;");
            WriteTo(new Target("node = ", "", shapes.ValuesIn(body)), body);
            Code.Line("return node;");
        }
    }

    private static bool EndsInValue(Diagram diagram, IReadOnlySet<Diagram> values) => diagram switch
    {
        Arrow arrow => arrow.Field is null,
        Choice or Peek => diagram.Parts.All(part => EndsInValue(part, values)),
        _ => values.Contains(diagram),
    };

    private void WriteRegion(Diagram body, string variable, bool declares, bool isTested)
    {
        var assignment = declares ? $"var {variable} = " : $"{variable} = ";
        if (!shapes.IsList(body))
        {
            WriteTo(new Target(assignment, "", shapes.ValuesIn(body)), body, isTested);
            return;
        }
        Code.Line($"{assignment}BeginList();");
        WriteTo(ListOf(body), body, isTested);
        Code.Line($"{variable} = EndList({variable});");
    }

    private Target ListOf(Diagram body) => new("Add(", ")", shapes.ValuesIn(body));

    private void WriteNode(Arrow arrow, bool isTested)
    {
        // A label that is sure to be passed declares its variable there; the others start as absent.
        var labels = Labelled.In(arrow.Body).ToLookup(labelled => labelled.Label);
        var sure = arrow.Body is Sequence ? arrow.Body.Parts : [arrow.Body];
        foreach (var uses in labels)
        {
            if (uses.ToList() is [var use] && sure.Contains(use) && (IsCall(use.Body) || shapes.IsList(use.Body)))
                declaring.Add(use);
            else
                Code.Line($"var {CSharp.Variable(uses.Key)} = Absent;");
        }
        WriteTo(Nowhere, arrow.Body, isTested);

        var fields = shapes.Nodes[arrow.Kind].Fields.Keys.Select(field =>
            field == arrow.Field ? "node" : labels.Contains(field) ? CSharp.Variable(field) : "Absent");
        var method = inLoops.Contains(arrow) ? "Link" : "Node";
        WriteValue(arrow, $"{method}({string.Join(", ", [$"NodeKind.{arrow.Kind}", "start", .. fields])})");
    }

    private void WriteTo(Target inner, Diagram diagram, bool isTested = false)
    {
        var outer = target;
        target = inner;
        Write(diagram, isTested);
        target = outer;
    }

    private void WriteValue(Diagram box, string expression)
    {
        if (!IsValue(box, target.Values))
            Code.Line($"{expression};");
        else if (target.IsList && box is Nonterminal callee && shapes[callee].IsList)
            Code.Line($"AddAll({expression});");
        else
            Code.Line($"{(declaring.Contains(box) ? "var " : "")}{target.Before}{expression}{target.After};");
    }

    private static bool IsValue(Diagram box, IReadOnlySet<Diagram> values) =>
        values.Contains(box) || box.Parts.Any(values.Contains);

    /// <summary>Whether one call parses it.</summary>
    private static bool IsCall(Diagram diagram) =>
        diagram is Terminal or Nonterminal || (diagram is Choice && diagram.Parts.All(part => part is Terminal));

    private string CallFor(Diagram box, bool isTested) => box switch
    {
        Nonterminal callee => $"Parse{callee.Name}()",
        _ when isTested => "Advance()",
        Terminal { Name: TokenDefinition.NameClass } => "ExpectName()",
        Terminal terminal => $"Expect({conditions.Kind(terminal.Name)})",
        _ => $"Expect({conditions.For(box)})",
    };

    /// <summary>Where values go: the code to write round the call of each box that yields one.</summary>
    private sealed record Target(string Before, string After, IReadOnlySet<Diagram> Values)
    {
        public bool IsList => After != "";
    }
}
