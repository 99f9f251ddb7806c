using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>Points out the spellings of a regular expression that mean something else in other notations.</summary>
internal static partial class RegexDoubts
{
    // Escapes and classes are matched too, so that what is inside them is passed over.
    [GeneratedRegex(@"\\.|\[(\\.|[^\]\\])*\]?|\+\s*(?=[^\s|∣│)*+?])|\{\d+(,\d*)?\}|[.|∣│^]")]
    private static partial Regex Doubtful { get; }

    public static void Warn(Reading reading, bool plusIsUnion)
    {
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
