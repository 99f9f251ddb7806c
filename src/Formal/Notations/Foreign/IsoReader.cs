using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;

namespace MiniCompiler.Formal.Notations;

/// <summary>Reads the EBNF of ISO 14977, whose commas may be left out as in Wirth's.</summary>
internal sealed partial class IsoReader(Reading reading) : EbnfReader(reading, Comment, new Draft(reading))
{
    private const string Words = @"(?>\w+(?:-\w+|[ \t]+\w+){0,20})";

    private readonly HashSet<string> defined = [.. AnyHead.Matches(reading.Text).Select(head => NameIn(head))];

    [GeneratedRegex(@"\G(?:\(\*[\s\S]*?\*\)|#.*)")]
    private static partial Regex Comment { get; }

    [GeneratedRegex($@"\G({Words})\s*(?:::=|->|→|=|:(?!\)))")]
    private static partial Regex Head { get; }

    [GeneratedRegex($@"(?<=^|[;.)])[ \t]*({Words})\s{{0,200}}(?:::=|->|→|=|:)", RegexOptions.Multiline)]
    private static partial Regex AnyHead { get; }

    [GeneratedRegex($@"\G({Words})")]
    private static partial Regex LongName { get; }

    [GeneratedRegex(@"\G(\w+)")]
    private static partial Regex ShortName { get; }

    [GeneratedRegex(@"\G(?:'[^'\n]*'|""[^""\n]*"")")]
    private static partial Regex Literal { get; }

    [GeneratedRegex(@"\G\?([^?]+)\?")]
    private static partial Regex Special { get; }

    [GeneratedRegex(@"\G([0-9]+)\s*\*")]
    private static partial Regex Count { get; }

    public static WrittenGrammar Read(Reading reading) => new IsoReader(reading).Read();

    protected override bool TakeBar() =>
        Cursor.Take("|") || Cursor.Take("!") || (!Cursor.Sees("/)") && Cursor.Take("/"));

    // Term = Factor ["-" [Factor]] [","] .
    protected override Diagram? ParseFactor()
    {
        var start = Cursor.Position;
        var factor = ParseCounted();
        if (factor is not null && Cursor.Take("-"))
        {
            // {a}- takes away the empty word, which is how the standard says "one or more".
            factor = ParseCounted() is { } exception ? Except(factor, exception, Cursor.SpanFrom(start))
                : factor is Diagram.Repetition loop ? Draft.OneOrMore(loop.Body)
                : throw Cursor.Expected("an exception");
        }
        return Cursor.Take(",") ? factor ?? new Diagram.Sequence() : factor;
    }

    private static string NameIn(Match match) =>
        string.Join(' ', match.Groups[1].Value.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));

    // File = {name "=" Alternatives (";" | ".")} .
    private WrittenGrammar Read()
    {
        while (!Cursor.AtEnd)
        {
            ParseRightSide(NameIn(Cursor.Expect(Head, "a symbol or a rule")));
            _ = Cursor.Take(";") || Cursor.Take(".");
        }
        return Draft.Finish();
    }

    // Factor = [count "*"] Primary .
    private Diagram? ParseCounted()
    {
        if (Cursor.Take(Count) is not { } count)
            return ParsePrimary();
        var (times, span) = (count.Groups[1].Value, Cursor.Last);
        return Repeated(ParsePrimary() ?? throw Cursor.Expected("what to repeat"), times, times, span);
    }

    // Primary = name | literal | "?" words "?" | Brackets .
    private Diagram? ParsePrimary()
    {
        if (Cursor.Take(Literal) is { } literal)
            return literal.Length == 2 ? new Diagram.Sequence() : new Diagram.Terminal(literal.Value[1..^1]);
        if (Cursor.Take(Special) is { } special)
        {
            Reading.WarnOfLoss(Cursor.Last, "what is described between question marks is read as one terminal");
            return new Diagram.Terminal(special.Groups[1].Value.Trim() is [_, ..] words ? words : "?");
        }
        if (Cursor.Peek(Head) is not null)
            return null;
        if (Cursor.Peek(LongName) is not { } run)
            return ParseOption("(/", "/)") ?? ParseRepetition("(:", ":)") ?? ParseBrackets();

        // Several words are one name if it has a rule, or if commas show where it ends.
        var isOneName = defined.Contains(NameIn(run))
            || (!defined.Contains(Cursor.Peek(ShortName)!.Value) && (Reading.File.TextOf(Cursor.Last) == ","
                || Cursor.Foresees(() => Cursor.Take(LongName) is not null && Cursor.Sees(","))));
        var name = NameIn(Cursor.Take(isOneName ? LongName : ShortName)!);
        return Reading.MeansEpsilon(name) && !defined.Contains(name)
            ? new Diagram.Sequence()
            : Draft.Use(name, LastPlace);
    }
}
