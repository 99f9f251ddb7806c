using System.Buffers;
using MiniCompiler.Text;

namespace MiniCompiler.Fragments;

/// <summary>How the items of a Polish string are set apart. Books print <c>AB@CD*++</c> with no blanks.</summary>
internal enum PolishSpelling { Spaced, EachLetter, EachCharacter }

/// <summary>The tokens of a string in prefix or postfix form.</summary>
internal static class PolishTokens
{
    private static readonly string[] Words =
        ["AND", "OR", "NOT", "DIV", "MOD", "TRUE", "FALSE", "JF", "JMP", CourseNames.JumpIfFalse, CourseNames.Jump];

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.");

    public static List<FragmentToken> Of(List<FragmentToken> scanned, PolishSpelling spelling) =>
    [
        .. scanned.Select(AsKeyword)
            .SelectMany(token => token.Kind is Lexeme.Name or Lexeme.Number ? Split(token, spelling) : [token]),
    ];

    private static FragmentToken AsKeyword(FragmentToken token) => token.Text.ToUpperInvariant() switch
    {
        "JF" or CourseNames.JumpIfFalse => token with { Kind = Lexeme.JumpIfFalse },
        "JMP" or CourseNames.Jump => token with { Kind = Lexeme.Jump },
        var word when Words.Contains(word) => FragmentScanner.AsKeywordInAnyCase(token),
        _ => token,
    };

    private static IEnumerable<FragmentToken> Split(FragmentToken token, PolishSpelling spelling)
    {
        var text = token.Text;
        for (int start = 0, length; start < text.Length; start += length)
        {
            var isNumber = char.IsAsciiDigit(text[start]);
            length = spelling == PolishSpelling.Spaced ? text.Length
                : !isNumber ? LengthOfWord(text, start)
                : spelling == PolishSpelling.EachCharacter && !text.Contains('.') ? 1
                : text.AsSpan(start).IndexOfAnyExcept(NumberCharacters) is > 0 and var end ? end
                : text.Length - start;
            var span = new TextSpan(token.Span.Start + start, token.Span.Start + start + length);
            yield return AsKeyword(new(isNumber ? Lexeme.Number : Lexeme.Name, span, text.Substring(start, length)));
        }
    }

    private static int LengthOfWord(string text, int start) =>
        Array.Find(Words, word => text.AsSpan(start).StartsWith(word))?.Length ?? 1;
}
