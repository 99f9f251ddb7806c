using System.Text.RegularExpressions;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// How the notations without a heading are told from minic's own. A sure sign is one that minic's notation has no
/// meaning for. A weak sign could be a terminal there, so it counts only if the whole file reads in the other notation.
/// </summary>
internal static partial class Signs
{
    private const int Examined = 100_000;
    private const RegexOptions ByLines = RegexOptions.Multiline;

    // Strings and comments say nothing of the notation. In the outline they are "" and a blank; /* */ leaves its marks.
    [GeneratedRegex("""(?<string>"[^"\n]{0,200}"|(?<![\w'])'[^'\n]{1,200}')|(?<![^\s])#(?!x[0-9A-F]+\b).*"""
        + @"|\(\*(?=\s)[\s\S]*?(\*\)|\z)|(?<=(^|\s)/\*)(?=[\s*])[\s\S]*?(?=\*/|\z)|(?<=^[ \t]{0,80}(//|;)).*", ByLines)]
    private static partial Regex Opaque { get; }

    [GeneratedRegex(@"::=|->|→|=|:")]
    private static partial Regex Arrow { get; }

    [GeneratedRegex(
        @"\A\s*;|(?<![^\s(\[])[0-9*]{0,9}%(x[0-9A-F]{2}|[db][0-9]|[si]"")|^[ \t]*[\w-]+[ \t]*=/\s", ByLines)]
    private static partial Regex SureOfAbnf { get; }

    [GeneratedRegex(@"(?<![^\s(\[=])([0-9]{0,9}\*[0-9]{0,9}[\p{L}(\[""]|[0-9]{1,9}([(""]|\p{L}{3}))"
        + @"|""\s*/|/\s*""|""\s{1,80};[ \t]*\p{L}[^=\n]{0,200}$", ByLines)]
    private static partial Regex WeakOfAbnf { get; }

    [GeneratedRegex(
        @"\b[0-9]{1,9}\s*\*|\?\s*\w[^?\n]{0,200}\?\s*[,;.|]|-\s*[""(]|\}\s*-|\(/|\(:|""\s*[/!]|,[^\n]{0,200}\s-\s"
        + @"|^[ \t]*\w+([ -]\w+){1,20}\s*=|^[ \t]*(\w+\s*)?:", ByLines)]
    private static partial Regex WeakOfIso { get; }

    [GeneratedRegex(@"\A\s*/[*/]|^[ \t]*\[\w{1,9}\][ \t]*\w+\s*::=|^[ \t]*@terminals|[\s\[^(|]#x[0-9A-F]+\b", ByLines)]
    private static partial Regex SureOfW3C { get; }

    [GeneratedRegex(@"\[(?<class>\^[^\]\n]{1,200}|[^\w\s\]""]{0,9}_?\w-\w[^\]\s]{0,200})\]")]
    private static partial Regex CharacterClass { get; }

    [GeneratedRegex(@"[\w>""\])][*+?](?=[\s|);.]|\z)|\s/\*")]
    private static partial Regex Suffix { get; }

    [GeneratedRegex(@"(?<![\w<])(?<name>\p{L}\p{Ll}\w*)[*+?](?=[\s|)]|\z)")]
    private static partial Regex SuffixOfName { get; }

    [GeneratedRegex(@"\s[+*]\s|[\w>][+*][\w<]")]
    private static partial Regex InfixOperator { get; }

    // Two points after blanks, or one on a line of its own; and no brackets as EBNF has them.
    [GeneratedRegex(@"\s\.(?!\S)[\s\S]*\s\.\s*\z|\n\s*\.\s*\z")]
    private static partial Regex FinalPoints { get; }

    [GeneratedRegex(@"[\[{][\w""]|[(][\w""][^\s)]{0,200}\)")]
    private static partial Regex TightBrackets { get; }

    public static bool OfAbnf(Reading reading) => Outline(reading) is var outline && FirstArrow(outline) == "="
        && (SureOfAbnf.IsMatch(outline) && !outline.Contains('|')
            || (WeakOfAbnf.IsMatch(outline) && !EndsInMark(outline) && reading.Accepts(AbnfReader.Read)));

    public static bool OfIso(Reading reading) => Outline(reading) is var outline && FirstArrow(outline) == "="
        && EndsInMark(outline) && outline.AsSpan().ContainsAny("\"?,") && WeakOfIso.IsMatch(outline)
        && reading.Accepts(IsoReader.Read);

    public static bool OfW3C(Reading reading)
    {
        var outline = Outline(reading);
        var arrow = FirstArrow(outline);
        if (arrow is "" or ":" || (!outline.Contains('"') && InfixOperator.IsMatch(outline)))
            return false;
        if (arrow == "::=" && SureOfW3C.IsMatch(outline) && (outline.Contains('"') || !outline.Contains('<')))
            return true;
        var defined = W3CReader.Defined(outline);
        var hasClass = CharacterClass.Matches(outline).Any(found => !defined.Contains(found.Groups["class"].Value));
        var hasSuffix = arrow is "::=" or "=" && Suffix.IsMatch(outline);
        if (!(hasClass || hasSuffix || SureOfW3C.IsMatch(outline)) || !reading.Accepts(W3CReader.Read))
            return false;
        if (hasClass || outline.Contains('"') || !hasSuffix)
            return true;

        // Nothing is quoted, so 'item+' may as well be a name and a terminal.
        if (SuffixOfName.Matches(reading.Text).FirstOrDefault(found => defined.Contains(found.Groups["name"].Value))
            is { } doubtful)
        {
            throw reading.Error(
                new(doubtful.Index, doubtful.Index + doubtful.Length),
                $"'{doubtful.Value[^1]}' may be an operator here, or a terminal",
                "say which: --notation w3c makes it an operator, --notation plain a terminal");
        }
        return false;
    }

    public static bool OfGrammophone(Reading reading) => Outline(reading) is var outline && FirstArrow(outline) == "->"
        && outline.AsSpan().TrimEnd() is [.., '.'] && FinalPoints.IsMatch(outline) && !TightBrackets.IsMatch(outline)
        && reading.Accepts(GrammophoneReader.Read);

    public static bool OfYacc(Reading reading) => YaccReader.Sign.IsMatch(reading.Text)
        ? !reading.Accepts(GrammarReader.Read)
        : HasColonRules(reading) && reading.Accepts(YaccReader.Read);

    public static bool OfAntlr(Reading reading) =>
        AntlrReader.Sign.IsMatch(reading.Text)
        || (HasColonRules(reading) && !reading.Accepts(YaccReader.Read) && reading.Accepts(AntlrReader.Read));

    private static bool HasColonRules(Reading reading) =>
        Outline(reading) is var outline && FirstArrow(outline) == ":" && outline.TrimEnd() is [.., ';'];

    private static bool EndsInMark(string outline) => outline.AsSpan().TrimEnd() is [.., ';' or '.'];

    private static string FirstArrow(string outline) => Arrow.Match(outline).Value;

    // A long file is judged by its first and last lines.
    private static string Outline(Reading reading) => Opaque.Replace(
        reading.Text.Length <= Examined ? reading.Text : $"{reading.Text[..Examined]}\n{reading.Text[^100..]}",
        found => found.Groups["string"].Success ? "\"\"" : " ");
}
