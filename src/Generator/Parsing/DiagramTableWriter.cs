using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;
using static MiniCompiler.Formal.Diagrams.Diagram;

namespace MiniCompiler.Generator;

/// <summary>
/// Writes a language's syntax diagrams as a table of points, for error recovery, which must be able to try a repair
/// and go back. The table decides just as the methods of the parser do.
/// </summary>
internal sealed class DiagramTableWriter
{
    // Recovery would rather make up many keywords than one number or string.
    private const int LiteralLength = 1_000;
    private const int Endless = 1_000_000;

    private readonly GrammarFile grammar;
    private readonly Dictionary<string, int> shortest;
    private readonly Dictionary<string, int> entries = [];
    private readonly List<string> sets = [];

    // A point may refer to a later one, so its text is made last.
    private readonly List<Func<string>> points = [];

    private DiagramTableWriter(GrammarFile grammar)
    {
        this.grammar = grammar;
        shortest = grammar.Rules.ToDictionary(rule => rule.Name, _ => Endless);
        while (grammar.Rules.Where(rule => Shortest(rule.Body) < shortest[rule.Name]).ToList() is [_, ..] shrinking)
            shrinking.ForEach(rule => shortest[rule.Name] = Shortest(rule.Body));

        foreach (var rule in grammar.Rules)
        {
            entries[rule.Name] = points.Count;
            Add(rule.Body);
            points.Add(() => "Return(),");
        }
    }

    public static string Write(GrammarFile grammar) => new DiagramTableWriter(grammar).WriteClass();

    private string WriteClass()
    {
        var names = entries.ToDictionary(entry => entry.Value, entry => entry.Key);
        List<string> rows = [];
        foreach (var (number, point) in points.Index())
        {
            if (names.TryGetValue(number, out var name))
                rows.Add($"// {name}");
            rows.Add($"/* {number} */ {point()}");
        }

        var code = CodeWriter.For(grammar, "Parser", "static MiniCompiler.Parser.DiagramPoint");
        code.Line();
        code.Block($"internal static class {grammar.Language}Diagrams", () =>
        {
            var numbered = sets.Select((set, number) => $"/* {number} */ new({set}),");
            code.Collection("private static readonly TokenSet[] Sets =", numbered);
            code.Line();
            code.Collection("public static readonly DiagramPoint[] Points =", rows);
        });
        return code.ToString();
    }

    private void Add(Diagram diagram)
    {
        switch (diagram)
        {
            case Terminal terminal:
                points.Add(() => $"Match({Set(terminal.Accepts)}), // {terminal.Name}");
                break;
            case Nonterminal { Name: var name }:
                var description = grammar.RuleNamed(name).Description is { } text ? $", {CSharp.Literal(text)}" : "";
                points.Add(() => $"Call({entries[name]}{description}), // {name}");
                break;
            case Choice or Option or Repetition:
                AddFork(diagram);
                break;
            default:
                diagram.Parts.ToList().ForEach(Add);
                break;
        }
    }

    private void AddFork(Diagram fork)
    {
        var decision = Decision.At(fork, grammar.Sets);
        var (top, end) = (points.Count, 0);
        foreach (var test in decision.Tests)
        {
            var otherwise = 0;
            var isShortest = fork is Choice && Shortest(test.Body) == Shortest(fork);
            points.Add(() => $"Fork({First(test.Body)}, {otherwise}, {CSharp.Literal(isShortest)}{PeekOf(test)}),");
            Add(test.Body);
            points.Add(() => $"Jump({(fork is Repetition ? top : end)}),");
            otherwise = points.Count;
        }
        if (decision.Otherwise is { } last)
            Add(last);
        end = points.Count;
    }

    private string PeekOf(Test test) => test.Peek is { } peek
        ? $", new({Set(InOrder(test.Contested))}, {First(peek.Lookahead)}, {CSharp.Literal(peek.IsNegated)})"
        : "";

    private string First(Diagram diagram) => Set(InOrder(grammar.Sets.First(diagram)));

    private IEnumerable<string> InOrder(IReadOnlySet<string> tokens) =>
        grammar.Tokens.Select(token => token.Name).Where(tokens.Contains);

    private string Set(IEnumerable<string> tokens)
    {
        var kinds = string.Join(", ", tokens.Select(name => grammar.Tokens.TakeWhile(t => t.Name != name).Count()));
        if (!sets.Contains(kinds))
            sets.Add(kinds);
        return $"Sets[{sets.IndexOf(kinds)}]";
    }

    /// <summary>The length of the shortest text that a diagram derives.</summary>
    private int Shortest(Diagram diagram) => diagram switch
    {
        Terminal { Name: TokenDefinition.NameClass } => 1,
        Terminal terminal => grammar.TokenNamed(terminal.Name).Patterns.Count > 0 ? LiteralLength : 1,
        Nonterminal callee => shortest[callee.Name],
        Option or Repetition => 0,
        Choice => diagram.Parts.Min(Shortest),
        _ => Math.Min(diagram.Parts.Sum(Shortest), Endless),
    };
}
