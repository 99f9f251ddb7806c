using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Text;
using static MiniCompiler.Formal.Diagrams.Diagram;

namespace MiniCompiler.Formal.Languages;

/// <summary>
/// A user's language, from a grammar file with tokens. The workbench's algorithms get its productions as plain EBNF;
/// real text is scanned by its patterns and parsed with its peeks.
/// </summary>
internal sealed partial class OwnLanguage
{
    private readonly Budget budget;

    private OwnLanguage(GrammarFile file, string? start, Budget budget)
    {
        (File, this.budget) = (file, budget);
        Rules = RulesOf(keepsPeeks: true);
        Productions = WrittenTree.ProductionsOf(Rules, Symbol.Nonterminal(start ?? file.Rules[0].Name));
    }

    public GrammarFile File { get; }

    /// <summary>With their peeks, but without the labels and arrows, which only minic's own front ends need.</summary>
    public List<WrittenRule> Rules { get; }

    public List<Production> Productions { get; }

    public ScannerTables Scanner => field ??= ScannerTables.Of(File, budget);

    public bool HasPeeks => Parts.Any(part => part is Peek);

    private IEnumerable<Diagram> Parts => Rules.SelectMany(rule => rule.Right.Walk());

    [GeneratedRegex(@"\A(?>(?:\s+|//[^\n]*)*)LANGUAGE\s+\w+(\s*\.|\s+(IGNORECASE|TOKENS))")]
    private static partial Regex Heading { get; }

    // What other tools mean by these, patterns do not have.
    [GeneratedRegex(@"\G(?>(?:\\[^dwsDWS]|\[(?:\\[^dwsDWS]|[^\]\\])*\]|(?!\.[*+]|\{\d)[^\\])*)(\\.|\.[*+]|\{\d)")]
    private static partial Regex ForeignSpelling { get; }

    public static bool Fits(Reading reading) => Heading.IsMatch(reading.Text);

    public static WrittenGrammar Read(Reading reading)
    {
        reading.Budget.Spend(5L * reading.Text.Length);
        var file = GrammarFileReader.Read(reading.File, reading.Budget);
        reading.PayForRules(file.Rules.Sum(rule => rule.Body.Walk().Count(part => part.Parts is not [])));
        foreach (var place in file.Tokens.SelectMany(token => token.Patterns).Concat(file.Ignored).Select(p => p.Place))
            WarnOfForeignSpelling(reading, place!.Value.Span);
        var language = new OwnLanguage(file, reading.Options.Start, reading.Budget);
        return new WrittenGrammar(language.RulesOf(keepsPeeks: false)) { Language = language };
    }

    public bool Uses(string terminal) => Parts.Any(part => part is Terminal box && box.Name == terminal);

    public ScannedText Scan(SourceFile text) =>
        new(this, text, [.. new TextScanner(Scanner, text.Text, budget.For("scanning the text")).Tokens()]);

    /// <summary>By recursive descent where that suits the grammar, and otherwise by Earley's algorithm.</summary>
    public ParseOutcome Parse(ScannedText text, WrittenTree tree)
    {
        // Without peeks both methods find the same tree, so a longer lookahead is not worth looking for.
        var plan = new DescentPlan(Productions, HasPeeks ? DescentPlan.GreatestK : 1, budget);
        return plan.Obstacle is null
            ? new DescentParser(plan, text.Word, budget.For("the parse")).Parse(tree)
            : new DiagramRules(Productions, loopsLeft: true).Parse(text.Word, tree, budget);
    }

    private static void WarnOfForeignSpelling(Reading reading, TextSpan pattern)
    {
        if (ForeignSpelling.Match(reading.File.TextOf(pattern)) is not { Success: true, Groups: [_, var found] })
            return;
        reading.Warn(
            new(pattern.Start + found.Index, pattern.Start + found.Index + found.Length),
            $"in a pattern, '{found.Value.TrimStart('\\')[0]}' here is just that character",
            @"patterns have no \d, \w, \s, wildcard or count: write a class, such as [0-9] or [^\n]");
    }

    private List<WrittenRule> RulesOf(bool keepsPeeks)
    {
        var start = File.Rules[0];
        var startIsUsed = File.Rules.Any(rule => DiagramSets.Callees(rule.Production).Contains(start.Name));
        return
        [
            .. from rule in File.Rules
               from each in rule.Alternatives
               select new WrittenRule(
                   [Symbol.Nonterminal(rule.Name)],
                   Bare(each.Body, each.Place, isLast: rule == start && !startIsUsed, keepsPeeks),
                   each.Place,
                   each.Equations),
        ];
    }

    /// <param name="isLast">Nothing can follow it, so the end of the text goes without saying.</param>
    private static Diagram Bare(Diagram diagram, Location place, bool isLast, bool keepsPeeks)
    {
        return diagram switch
        {
            Terminal { Name: TokenDefinition.EndOfText } when isLast => new Sequence(),
            Terminal { Name: TokenDefinition.EndOfText } =>
                throw new NotationException(place, "endOfText can only end a first production that none uses"),
            Terminal { Name: TokenDefinition.Unknown or TokenDefinition.UnclosedComment } error =>
                throw new NotationException(place, $"{error.Name} is an error of the scanner, and no token"),
            Terminal or Nonterminal => diagram,
            Peek peek when keepsPeeks => new Peek(Ahead(peek.Lookahead), peek.IsNegated, Part(peek.Body, isLast)),
            Annotation annotation => Part(annotation.Body, isLast),
            Option option => new Option(Part(option.Body, isLast)),
            Repetition loop => new Repetition(Part(loop.Body, isLast: false)),
            Choice => new Choice([.. diagram.Parts.Select(part => Part(part, isLast))]),
            _ => new Sequence(
            [
                .. diagram.Parts.Select((part, index) => Part(part, isLast && index == diagram.Parts.Count - 1))
                    .Where(part => part is not Sequence { Parts: [] }),
            ]),
        };

        Diagram Part(Diagram part, bool isLast) => Bare(part, place, isLast, keepsPeeks);

        static Diagram Ahead(Diagram lookahead) => lookahead switch
        {
            Terminal { Name: TokenDefinition.EndOfText } => new Terminal(DiagramSets.EndOfInput),
            Choice => new Choice([.. lookahead.Parts.Select(Ahead)]),
            _ => lookahead,
        };
    }
}
