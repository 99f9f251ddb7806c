using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>Points out names that differ only to a computer: a Cyrillic а beside a Latin a, a typeset dash.</summary>
internal static class LookAlikes
{
    private const string Cyrillic = "аеорсухіјѕАВЕКМНОРСТХУІЈЅ";
    private const string Latin = "aeopcyxijsABEKMHOPCTXYIJS";
    private const string Dashes = "‐‑‒–—−";

    /// <param name="names">The symbols or states of a file, each with a place where it is written.</param>
    public static void Warn(Reading reading, IEnumerable<(string Name, TextSpan Span)> names)
    {
        var distinct = names.DistinctBy(each => each.Name).ToList();
        var known = distinct.Select(each => each.Name).ToHashSet();
        var letters = known.SelectMany(name => name).Where(char.IsLetter).ToList();

        // Where no letter is Russian beyond doubt, one that looks Latin was meant to be.
        var isLatin = letters.Exists(char.IsAsciiLetter)
            && !letters.Exists(letter => IsCyrillic(letter) && !Cyrillic.Contains(letter));
        var twins = known.ToLookup(InLatin);
        foreach (var (name, span) in distinct)
        {
            if (name.FirstOrDefault(Cyrillic.Contains) is not '\0' and var letter
                && (isLatin || twins[InLatin(name)].Skip(1).Any()))
            {
                reading.Warn(
                    span,
                    $"{Reading.Quote(name)} has the Cyrillic letter {letter}, which is not the Latin {InLatin(letter)}",
                    "they look alike, but make different names: type all of them in one alphabet");
            }
            if (name.FirstOrDefault(Dashes.Contains) is not '\0' and var dash)
            {
                reading.Warn(
                    span,
                    $"'{dash}' is a typeset dash, which is not the '-' of the keyboard",
                    "write - if that is meant; in a grammar, put the dash in quotes to keep it");
            }
        }
    }

    public static bool HasDash(string name) => name.Any(Dashes.Contains);

    private static bool IsCyrillic(char letter) => letter is >= '\u0400' and <= '\u04FF';

    private static char InLatin(char letter) => Cyrillic.IndexOf(letter) is >= 0 and var index ? Latin[index] : letter;

    private static string InLatin(string name) => string.Concat(name.Select(InLatin));
}
