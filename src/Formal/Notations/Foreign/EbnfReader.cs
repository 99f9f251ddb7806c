using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>What all dialects of EBNF share: alternatives, sequences and brackets. Each has its own factors.</summary>
internal abstract class EbnfReader(Reading reading, Regex comment, Draft draft)
{
    private int depth;

    protected Reading Reading => reading;

    protected Cursor Cursor { get; } = new(reading, comment);

    protected virtual Draft Draft => draft;

    protected Location LastPlace => new(reading.File, Cursor.Last);

    /// <summary>Null at the end of a sequence.</summary>
    protected abstract Diagram? ParseFactor();

    protected virtual bool TakeBar() => Cursor.Take("|");

    /// <summary>Reads a right side, and makes each of its alternatives a rule.</summary>
    protected void ParseRightSide(string name)
    {
        foreach (var (body, span) in ParseAlternatives())
            Draft.Add(name, body, new(reading.File, span));
    }

    // Alternatives = {Factor} {"|" {Factor}} .
    protected List<(Diagram Body, TextSpan Span)> ParseAlternatives()
    {
        List<(Diagram Body, TextSpan Span)> alternatives = [];
        do
        {
            var start = Cursor.Position;
            List<Diagram> parts = [];
            while (ParseFactor() is { } factor)
            {
                reading.Budget.Store();
                parts.Add(factor);
            }
            reading.Budget.Store();
            alternatives.Add((Draft.SequenceOf(parts), Cursor.SpanFrom(start)));
        }
        while (TakeBar());
        return alternatives;
    }

    /// <summary>What stands between these brackets; null if the first is not there.</summary>
    protected Diagram? ParseBetween(string opener, string closer)
    {
        if (!Cursor.Take(opener))
            return null;
        if (++depth > EbnfParser.DeepestNesting)
            throw reading.Error(Cursor.Last, EbnfParser.TooDeep, EbnfParser.TooDeepHint);
        var alternatives = ParseAlternatives();
        Cursor.Expect(closer);
        depth--;
        return WrittenGrammar.ChoiceOf(alternatives.ConvertAll(alternative => alternative.Body));
    }

    // Brackets = "(" Alternatives ")" | "[" Alternatives "]" | "{" Alternatives "}" .
    protected Diagram? ParseBrackets() => ParseBetween("(", ")") ?? ParseOption("[", "]") ?? ParseRepetition("{", "}");

    protected Diagram? ParseOption(string opener, string closer) =>
        ParseBetween(opener, closer) is { } body ? new Diagram.Option(body) : null;

    protected Diagram? ParseRepetition(string opener, string closer) =>
        ParseBetween(opener, closer) is { } body ? new Diagram.Repetition(body) : null;

    // Suffix = "?" | "*" | "+" .
    protected Diagram? ParseSuffix(Diagram body) => Cursor.Take("?") ? new Diagram.Option(body)
        : Cursor.Take("*") ? new Diagram.Repetition(body)
        : Cursor.Take("+") ? Draft.OneOrMore(body)
        : null;

    /// <summary>From two to four times is x x [x [x]], which has one tree for each word.</summary>
    /// <param name="most">Empty if there is no bound.</param>
    protected Diagram Repeated(Diagram body, string least, string most, TextSpan span)
    {
        var (low, high) = (Count(least), Count(most == "" ? least : most));
        if (low > high)
            throw reading.Error(span, "the first of these counts is above the second");
        Diagram rest = most == "" ? new Diagram.Repetition(body) : new Diagram.Sequence();
        for (var count = low; count < high; count++)
            rest = new Diagram.Option(new Diagram.Sequence(body, rest));
        reading.Budget.Store(50 * high);
        return new Diagram.Sequence([.. Enumerable.Repeat(body, low), rest]);

        int Count(string digits) => int.TryParse($"0{digits}", out var count) && count <= EbnfParser.DeepestNesting
            ? count
            : throw reading.Error(span, $"this count is above the limit of {EbnfParser.DeepestNesting}");
    }

    /// <summary>Context-free languages are not closed under difference, but sets of terminals are.</summary>
    protected Diagram Except(Diagram whole, Diagram exception, TextSpan span) => Draft.Later(() =>
    {
        if (Draft.MembersOf(whole) is { } members && Draft.MembersOf(exception) is { } excepted
            && members.Intersect(excepted).Any() && members.Except(excepted).Any())
        {
            return Characters.ChoiceOf(members.Except(excepted));
        }
        reading.WarnOfLoss(span, "an exception is left out, unless it takes some terminals from a choice of terminals");
        return whole;
    });
}
