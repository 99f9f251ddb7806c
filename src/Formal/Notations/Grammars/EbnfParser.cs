using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// The fourth step in reading a grammar: the tokens of a right side become a diagram for each alternative.
/// </summary>
internal sealed class EbnfParser(
    Reading reading, ScannedRule rule, Func<GrammarToken, Symbol> symbolOf, bool warnsOfEmpty)
{
    public const int DeepestNesting = 200;
    public const string TooDeepHint = "give a part a rule of its own";
    public static readonly string TooDeep = $"brackets nest deeper than the limit of {DeepestNesting}";

    private int position;

    private GrammarToken? Current => position < rule.Right.Count ? rule.Right[position] : null;

    private TextSpan Previous => position == 0 ? rule.Text.Arrow : rule.Right[position - 1].Span;

    public List<(Diagram Body, TextSpan Span)> Parse()
    {
        var alternatives = ParseAlternatives(depth: 0);
        return Current is { } stray ? throw Mismatch(stray, "closes nothing") : alternatives;
    }

    // Alternatives = Sequence {"|" Sequence} .
    private List<(Diagram Body, TextSpan Span)> ParseAlternatives(int depth)
    {
        List<(Diagram Body, TextSpan Span)> alternatives = [];
        for (; ; position++)
        {
            var (before, first) = (Previous, position);
            var body = ParseSequence(depth);
            if (position == first && warnsOfEmpty && depth == 0)
                reading.Warn(before, "the empty alternative after this is read as ε", "write ε to say so");
            var span = position == first ? before : rule.Right[first].Span.Through(Previous);
            alternatives.Add((body, span));
            if (Current?.Kind != GrammarTokenKind.Bar)
                return alternatives;
        }
    }

    // Sequence = {symbol | "ε" | Group} .
    private Diagram ParseSequence(int depth)
    {
        List<Diagram> parts = [];
        while (Current is { Kind: not (GrammarTokenKind.Bar or GrammarTokenKind.Close) } token)
        {
            position++;
            reading.Budget.LookUp(2);
            if (token.Kind == GrammarTokenKind.Open)
                parts.Add(ParseGroup(token, depth + 1));
            else if (token.Kind != GrammarTokenKind.Epsilon)
                parts.Add(WrittenGrammar.Box(symbolOf(token)));
        }
        return parts is [var only] ? only : new Diagram.Sequence(parts);
    }

    // Group = "(" Alternatives ")" ["*" | "+" | "?"] | "[" Alternatives "]" | "{" Alternatives "}" .
    private Diagram ParseGroup(GrammarToken opener, int depth)
    {
        if (depth > DeepestNesting)
            throw reading.Error(opener.Span, TooDeep, TooDeepHint);
        var start = position;
        var body = Body();
        if (Current?.Text != opener.Text switch { "(" => ")", "[" => "]", _ => "}" })
            throw Mismatch(opener, "is not closed");
        position++;
        if (opener.Text != "(")
            return opener.Text == "[" ? new Diagram.Option(body) : new Diagram.Repetition(body);

        if (Current is { Kind: GrammarTokenKind.Bare, Text: "*" or "+" or "?" } suffix
            && suffix.Span.Start == Previous.End)
        {
            reading.Warn(
                suffix.Span,
                $"')' with '{suffix.Text}' is read as in a regular expression",
                $"write '{suffix.Text}' in quotes for the terminal");
            var after = position + 1;
            position = start;
            Diagram result = suffix.Text switch
            {
                "*" => new Diagram.Repetition(body),
                "?" => new Diagram.Option(body),
                _ => new Diagram.Sequence(body, new Diagram.Repetition(Body())), // no part may stand in two places
            };
            position = after;
            return result;
        }
        if (body is not Diagram.Choice && reading.Options.Brackets is null)
        {
            reading.Warn(opener.Span, "these brackets are read as EBNF, where they change nothing",
                "write '(' and ')' in quotes for terminals, or say which you mean with --brackets terminals|ebnf");
        }
        return body;

        Diagram Body()
        {
            reading.Budget.Store(1500); // a pair of brackets becomes two rules
            return WrittenGrammar.ChoiceOf(ParseAlternatives(depth).ConvertAll(alternative => alternative.Body));
        }
    }

    private NotationException Mismatch(GrammarToken bracket, string problem) => reading.Error(
        bracket.Span,
        $"this '{bracket.Text}' {problem}",
        $"unquoted brackets are EBNF: write '{bracket.Text}' in quotes for the terminal, or use --brackets terminals");
}
