using System.Text;
using MiniCompiler.Text;

namespace MiniCompiler.Lexer;

/// <summary>The messages of phase 1 that any language can get: a method for each.</summary>
internal static class LexicalMessages
{
    public static Diagnostic TooManyErrors(Location place) =>
        Diagnostic.Error("too-many-syntax-errors", place, "there are too many syntax errors; the rest is not read");

    public static Diagnostic TooManyNames(Location place) =>
        Diagnostic.Error("too-many-names", place, $"the program has more than {Token.MostNames:N0} different names");

    /// <param name="inner">Another opener inside it, if comments nest.</param>
    public static Diagnostic UnclosedComment(Location opener, ScanRule rule, Location? inner) =>
        Diagnostic.Error("unclosed-comment", opener, "this comment is never closed", $"end it with {rule.Closer}") with
        {
            Related = inner is { } place ? new($"comments nest, so this needs its own {rule.Closer}", place) : null,
        };

    public static Diagnostic UnclosedString(Location place, char quote) => Diagnostic.Error(
        "unclosed-string", place, "this string is not closed", $"end it with {quote} on the same line");

    /// <param name="twin">The Latin letter that it looks like, if the whole word looks Latin.</param>
    public static Diagnostic ForeignLetter(Location place, char letter, char? twin) => Diagnostic.Error(
        "foreign-letter",
        place,
        $"{LookAlikes.DescribeLetter(letter)} (U+{(int)letter:X4}) cannot be part of a name",
        twin is null
            ? "names are made of the letters A to Z and a to z, digits and '_'"
            : $"it only looks like the Latin '{twin}': type the word again with a Latin keyboard layout");

    /// <param name="twin">The ASCII character that it looks like, if there is one.</param>
    /// <param name="hint">The language's own, if it has one for this character.</param>
    public static Diagnostic UnknownCharacter(Location place, Rune sign, char? twin, string? hint) => Diagnostic.Error(
        "unknown-character",
        place,
        Excerpt.IsInvisible(sign) || Rune.IsWhiteSpace(sign)
            ? $"the invisible character U+{sign.Value:X4} cannot be used here"
            : sign.IsAscii ? $"the character '{sign}' cannot be used here"
            : $"the character '{sign}' (U+{sign.Value:X4}) cannot be used here",
        twin switch
        {
            null => hint ?? "it may stand only in a string or a comment",
            '"' or '\'' => $"strings are enclosed in plain quotes: {twin}",
            _ => $"it only looks like '{twin}': type that in its place",
        });
}
