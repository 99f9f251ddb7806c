using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>Points out the spellings of a regular expression that mean something else in other notations.</summary>
internal static partial class RegexDoubts
{
    // Escapes and classes are matched too, so that what is inside them is passed over.
    [GeneratedRegex(@"\\.|\[(\\.|[^\]\\])*\]?|\+\s*(?=[^\s|∣│)*+?])|\{\d+(,\d*)?\}|[.|∣│^]")]
    private static partial Regex Doubtful { get; }

    // A digit that is no part of a name such as X1.
    [GeneratedRegex(@"(?<![\p{Lu}_0-9\\])[0-9]+")]
    private static partial Regex Digits { get; }

    /// <summary>The algebra of regular expressions has 0 for the empty set, where the symbols are letters.</summary>
    public static void WarnOfZero(Reading reading, IEnumerable<TextSpan> parts)
    {
        var digits = parts.SelectMany(
            part => Digits.Matches(reading.File.TextOf(part)),
            (part, match) => (match.Value, Start: part.Start + match.Index)).ToList();
        if (digits is [var (_, start), ..] && digits.TrueForAll(each => each.Value == "0")
            && parts.Any(part => reading.File.TextOf(part).Any(char.IsLetter)))
        {
            reading.Warn(
                new(start, start + 1), "'0' is read as a symbol", "write ∅ for the empty set, or \\0 to say so");
        }
    }

    public static void Warn(Reading reading, bool plusIsUnion)
    {
        if (plusIsUnion)
            WarnOfZero(reading, reading.Lines);
        var matches = Doubtful.Matches(reading.Text);
        var bare = Doubtful.Replace(reading.Text, match => new string(' ', match.Length));
        LookAlikes.Warn(reading, bare.Select((character, index) => ($"{character}", new TextSpan(index, index + 1))));
        var hasBar = matches.Any(match => match.Value is "|" or "∣" or "│");
        foreach (Match match in matches)
        {
            var span = new TextSpan(match.Index, match.Index + match.Length);
            if (match.Value[0] == '+' && !plusIsUnion && !hasBar)
            {
                reading.Warn(
                    span,
                    "'+' is read as 'one or more'",
                    "if it stands for union, as in the course and in JFLAP, use --plus-is-union");
            }
            else if (match.Value is @"\d" or @"\w" or @"\s")
            {
                reading.Warn(
                    span, $"'{match.Value}' is read as the letter {match.Value[1]}", "write a class, such as [0-9]");
            }
            else if (match.Value[0] is '{' or '.' or '^')
            {
                reading.Warn(
                    span,
                    $"'{match.Value[0]}' is read as that character itself",
                    $"write \\{match.Value[0]} to say so");
            }
        }
    }
}
