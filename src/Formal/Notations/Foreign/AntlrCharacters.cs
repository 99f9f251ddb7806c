using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// The strings, ranges and sets of ANTLR's lexer rules. They are worked out only if the rules are wanted.
/// </summary>
internal sealed partial class AntlrCharacters(Reading reading)
{
    private readonly Characters characters = new(reading);

    [GeneratedRegex(@"\G\[(?:\\.|[^\]\\\n])*\]")]
    private static partial Regex Set { get; }

    [GeneratedRegex(
        @"\\u(?:\{(?<code>\w+)\}|(?<code>\w{4}))|(?<property>\\[pP]\{[\w =-]*\})|\\?(?:[\uD800-\uDBFF].|.)")]
    private static partial Regex Member { get; }

    public Diagram AllBut(Func<IEnumerable<string>> excepted, TextSpan span) => characters.AllBut(excepted, span);

    // Characters = literal [".." literal] | set .
    public Diagram? Parse(Cursor cursor)
    {
        if (cursor.Take(Set) is not null)
        {
            var set = cursor.Last;
            return Draft.Later(() => SetOf(set));
        }
        if (cursor.Take(Tokens.Literal) is null)
            return null;
        var first = cursor.Last;
        if (!cursor.Take(".."))
        {
            return Draft.Later(() => Characters.Spelled(
                Codes(first).ConvertAll(code => Rune.IsValid(code) ? new Rune(code).ToString() : $@"\u{code:X4}")));
        }
        cursor.Expect(Tokens.Literal, "the end of the range");
        var last = cursor.Last;
        return Draft.Later(() => (Codes(first), Codes(last)) is ([var low], [var high])
            ? characters.Class([(low, high)], first.Through(last))
            : throw reading.Error(first.Through(last), "a range runs from one character to another"));
    }

    private Diagram SetOf(TextSpan span)
    {
        var members = MembersIn(span).ToLookup(member => member.Groups["property"].Success);
        var ranges = Characters.Ranges(
            [.. members[false].Select(member => member.Value == "-" ? (int?)null : CodeOf(member, span))]);
        var choices = members[true].Select<Match, Diagram>(property => new Diagram.Terminal(property.Value)).ToList();
        if (choices.Count > 0)
            reading.WarnOfLoss(span, "a Unicode property is read as one terminal");
        return WrittenGrammar.ChoiceOf(
            ranges.Count > 0 || choices is [] ? [characters.Class(ranges, span), .. choices] : choices);
    }

    private MatchCollection MembersIn(TextSpan span) => Member.Matches(reading.File.TextOf(span)[1..^1]);

    private List<int> Codes(TextSpan literal) => [.. MembersIn(literal).Select(member => CodeOf(member, literal))];

    private int CodeOf(Match member, TextSpan span) => member.Value switch
    {
        _ when member.Groups["code"] is { Success: true } code =>
            characters.Code(code.Value, NumberStyles.HexNumber, span),
        @"\n" => '\n',
        @"\r" => '\r',
        @"\t" => '\t',
        @"\b" => '\b',
        @"\f" => '\f',
        var other => other.EnumerateRunes().Last().Value,
    };
}
