using System.Globalization;
using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>Reads the ABNF of RFC 5234 and RFC 7405. The core rules are added where they are used.</summary>
internal sealed partial class AbnfReader(Reading reading) : EbnfReader(reading, Comment, new Draft(reading))
{
    // Each core rule that is a class, as the ends of its ranges.
    private static readonly (string Name, string Ends)[] CoreClasses =
    [
        ("ALPHA", "AZaz"), ("BIT", "01"), ("CHAR", "\u0001\u007F"), ("CR", "\r\r"), ("CTL", "\0\u001F\u007F\u007F"),
        ("DIGIT", "09"), ("DQUOTE", "\"\""), ("HEXDIG", "09AFaf"), ("HTAB", "\t\t"), ("LF", "\n\n"),
        ("OCTET", "\0\u00FF"), ("SP", "  "), ("VCHAR", "!~"), ("WSP", "  \t\t"),
    ];

    private readonly Characters characters = new(reading);

    // Case does not matter in a name, so each is spelled as it is first met.
    private readonly Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"\G;.*")]
    private static partial Regex Comment { get; }

    [GeneratedRegex(@"\G((?>\p{L}[\w-]*))\s*=(/?)")]
    private static partial Regex Head { get; }

    [GeneratedRegex(@"\G\p{L}[\w-]*")]
    private static partial Regex Name { get; }

    [GeneratedRegex(@"\G(?:([0-9]*)\*([0-9]*)|[0-9]+)")]
    private static partial Regex Count { get; }

    [GeneratedRegex(@"\G(%[siSI])?""([^""\n]*)""")]
    private static partial Regex Literal { get; }

    [GeneratedRegex(@"\G%([bdxBDX])([0-9A-Fa-f]+(?:-[0-9A-Fa-f]+|(?:\.[0-9A-Fa-f]+)*))")]
    private static partial Regex Codes { get; }

    [GeneratedRegex(@"\G<([^>]+)>")]
    private static partial Regex Prose { get; }

    public static WrittenGrammar Read(Reading reading) => new AbnfReader(reading).Read();

    protected override bool TakeBar() => Cursor.Take("/");

    // Repetition = [count | [count] "*" [count]] Element .
    protected override Diagram? ParseFactor()
    {
        if (Cursor.Take(Count) is not { } count)
            return ParseElement();
        var span = Cursor.Last;
        var element = ParseElement() ?? throw Cursor.Expected("what to repeat");
        return count.Groups[1].Success
            ? Repeated(element, count.Groups[1].Value, count.Groups[2].Value, span)
            : Repeated(element, count.Value, count.Value, span);
    }

    // File = {name ("=" | "=/") Alternatives} .
    private WrittenGrammar Read()
    {
        while (!Cursor.AtEnd)
        {
            var head = Cursor.Expect(Head, "an element or a rule");
            var name = Spelling(head.Groups[1].Value);
            if (Draft.Defines(name) && head.Groups[2].Length == 0)
                throw Reading.Error(Cursor.Last, $"{name} already has a rule", "'=/' adds alternatives to it");
            ParseRightSide(name);
        }
        AddCoreRules();
        return Draft.Finish();
    }

    // Element = name | literal | codes | "<" prose ">" | "(" Alternatives ")" | "[" Alternatives "]" .
    private Diagram? ParseElement()
    {
        if (Cursor.Peek(Head) is not null)
            return null;
        if (Cursor.Take(Name) is { } name)
            return Use(name.Value);
        if (Cursor.Take(Literal) is { } literal)
        {
            if (literal.Groups[1].Value is not ("%s" or "%S") && literal.Groups[2].Value.Any(char.IsAsciiLetter))
                Reading.WarnOfLoss(Cursor.Last, "a string is read only in the case that it is written in");
            return characters.Literal(literal.Groups[2].Value);
        }
        if (Cursor.Take(Codes) is { } codes)
            return CharactersOf(codes.Groups[1].Value, codes.Groups[2].Value, Cursor.Last);
        if (Cursor.Take(Prose) is not { } prose)
            return ParseBetween("(", ")") ?? ParseOption("[", "]");
        Reading.WarnOfLoss(Cursor.Last, "what is described in angle brackets is read as one terminal");
        return new Diagram.Terminal(prose.Value);
    }

    private Diagram CharactersOf(string radix, string numbers, TextSpan span)
    {
        var style = radix switch
        {
            "b" or "B" => NumberStyles.BinaryNumber,
            "d" or "D" => NumberStyles.None,
            _ => NumberStyles.HexNumber,
        };
        var codes = numbers.Split('-', '.').Select(digits => characters.Code(digits, style, span)).ToList();
        return numbers.Contains('-')
            ? characters.Class([(codes[0], codes[1])], span)
            : Draft.SequenceOf(codes.ConvertAll(code => characters.Class([(code, code)], span)));
    }

    private void AddCoreRules()
    {
        Add("LWSP", () => new Diagram.Repetition(new Diagram.Sequence(new Diagram.Option(Use("CRLF")), Use("WSP"))));
        Add("CRLF", () => new Diagram.Sequence(Use("CR"), Use("LF")));
        foreach (var (name, ends) in CoreClasses)
            Add(name, () => characters.Class(ends.Chunk(2).Select(pair => ((int)pair[0], (int)pair[1])), default));

        void Add(string name, Func<Diagram> body)
        {
            if (spellings.TryGetValue(name, out var used) && !Draft.Defines(used))
                Draft.Add(used, body(), new(Reading.File, default));
        }
    }

    private Diagram Use(string name) => Draft.Use(Spelling(name), LastPlace);

    private string Spelling(string name) => spellings.TryAdd(name, name) ? name : spellings[name];
}
