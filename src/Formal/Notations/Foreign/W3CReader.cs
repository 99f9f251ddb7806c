using System.Globalization;
using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Reads the EBNF of the W3C's standards, which has the operators and classes of regular expressions.
/// </summary>
internal sealed partial class W3CReader(Reading reading) : EbnfReader(reading, Comment, new Draft(reading))
{
    private const string NamePattern = @"(?:<(?<name>\w[\w -]{0,200})>|(?<name>\w(?>[\w.-]{0,200}\w)?))";
    private const string HeadPattern = $@"(?:\[\w{{1,9}}\][ \t]*)?{NamePattern}\s{{0,200}}(?:::=|:=|->|→|=)";

    private readonly Characters characters = new(reading);
    private readonly HashSet<string> defined = Defined(reading.Text);

    // The notes on well-formedness and validity count as comments.
    [GeneratedRegex(@"\G(?://.*|#(?!x[0-9A-Fa-f]).*|/\*[\s\S]*?\*/|\(\*[\s\S]*?\*\)|\[\s*(?i:wfc|vc):[^\]]*\])")]
    private static partial Regex Comment { get; }

    [GeneratedRegex($@"\G{HeadPattern}")]
    private static partial Regex Head { get; }

    [GeneratedRegex($@"^[ \t]*{HeadPattern}", RegexOptions.Multiline)]
    private static partial Regex AnyHead { get; }

    [GeneratedRegex($@"\G{NamePattern}")]
    private static partial Regex Name { get; }

    [GeneratedRegex(@"\G(?:'[^'\n]*'|""[^""\n]*"")")]
    private static partial Regex Literal { get; }

    [GeneratedRegex(@"\G#x([0-9A-Fa-f]+)")]
    private static partial Regex Code { get; }

    [GeneratedRegex(@"\G\[(\^?)([^\]\n]+)\]")]
    private static partial Regex Class { get; }

    [GeneratedRegex(@"#x(?<code>[0-9A-Fa-f]+)|\\[nrt]|[\uD800-\uDBFF].|.")]
    private static partial Regex Member { get; }

    [GeneratedRegex($@"\G\[\s*(?:(?<quoted>'[^'\]\n]+'|""[^""\]\n]+"")|{NamePattern})")]
    private static partial Regex OptionalPart { get; }

    /// <summary>The names that have rules, as far as a glance tells.</summary>
    public static HashSet<string> Defined(string text) =>
        [.. AnyHead.Matches(text).Select(head => head.Groups["name"].Value)];

    public static WrittenGrammar Read(Reading reading) => new W3CReader(reading).Read();

    // Factor = Item ["-" Item] .
    protected override Diagram? ParseFactor()
    {
        var start = Cursor.Position;
        var item = ParseItem();
        return item is not null && Cursor.Take("-")
            ? Except(item, ParseItem() ?? throw Cursor.Expected("an exception"), Cursor.SpanFrom(start))
            : item;
    }

    // File = {["[" number "]"] name "::=" Alternatives [";" | "."] | "@terminals" | "@pass" Alternatives} .
    private WrittenGrammar Read()
    {
        while (!Cursor.AtEnd)
        {
            if (Cursor.Take("@pass"))
            {
                Reading.WarnOfLoss(Cursor.Last, "what may be skipped between tokens is left out");
                ParseAlternatives();
            }
            else if (!Cursor.Take("@terminals"))
            {
                ParseRightSide(Cursor.Expect(Head, "a symbol or a rule").Groups["name"].Value);
                _ = Cursor.Take(";") || Cursor.Take(".");
            }
        }
        return Draft.Finish();
    }

    // Item = Primary [Suffix] .
    private Diagram? ParseItem() => ParsePrimary() is { } primary ? ParseSuffix(primary) ?? primary : null;

    // Primary = name | literal | code | class | Brackets .
    private Diagram? ParsePrimary()
    {
        if (Cursor.Peek(Head) is not null)
            return null;
        if (Cursor.Take(Name) is { } name)
        {
            return Reading.MeansEpsilon(name.Value) && !defined.Contains(name.Value)
                ? new Diagram.Sequence()
                : Draft.Use(name.Groups["name"].Value, LastPlace);
        }
        if (Cursor.Take(Literal) is { } literal)
            return characters.Literal(literal.Value[1..^1]);
        if (Cursor.Take(Code) is { } code)
        {
            var only = characters.Code(code.Groups[1].Value, NumberStyles.HexNumber, Cursor.Last);
            return characters.Class([(only, only)], Cursor.Last);
        }
        return IsOptionalPart() || Cursor.Take(Class) is not { } found ? ParseBrackets() : ClassOf(found);
    }

    // Those who borrow the operators often keep Wirth's brackets beside them.
    private bool IsOptionalPart()
    {
        if (Cursor.Peek(OptionalPart) is not { } part
            || !(part.Groups["quoted"].Success || defined.Contains(part.Groups["name"].Value)))
        {
            return false;
        }
        Reading.Warn(
            new(part.Index, part.Index + 1),
            "these brackets are read as an optional part, not as a class of characters",
            "write (...)? for the first, and #x codes in the second");
        return true;
    }

    private Diagram ClassOf(Match found)
    {
        var span = Cursor.Last;
        var ranges = Characters.Ranges([.. Member.Matches(found.Groups[2].Value).Select(CodeOf)]);
        return found.Groups[1].Length == 0
            ? characters.Class(ranges, span)
            : characters.AllBut(() => ranges.SelectMany(InAscii), span);

        int? CodeOf(Match member) => member.Value switch
        {
            "-" => null,
            @"\n" => '\n',
            @"\r" => '\r',
            @"\t" => '\t',
            ['#', _, .. var digits] => characters.Code(digits, NumberStyles.HexNumber, span),
            var other => other.EnumerateRunes().First().Value,
        };

        static IEnumerable<string> InAscii((int Low, int High) range) =>
            Enumerable.Range(0, 128).Where(code => code >= range.Low && code <= range.High)
                .Select(code => $"{(char)code}");
    }
}
