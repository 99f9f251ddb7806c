using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// A place in a file that is read from left to right. It always stands at a token: blanks and comments are passed over
/// after each step. Every pattern given to it starts with <c>\G</c>.
/// </summary>
internal sealed class Cursor
{
    private readonly Reading reading;
    private readonly Regex comment;
    private readonly string text;

    public Cursor(Reading reading, Regex comment)
    {
        (this.reading, this.comment, text) = (reading, comment, reading.Text);
        Advance(0);
    }

    public int Position { get; private set; }

    /// <summary>What the last step has passed.</summary>
    public TextSpan Last { get; private set; }

    public bool AtEnd => Position == text.Length;

    /// <summary>No blank or comment stands between the last token and the next.</summary>
    public bool Touches => Last.End == Position;

    /// <summary>From an earlier position through the last token; empty if nothing has been passed since.</summary>
    public TextSpan SpanFrom(int start) => new(Math.Min(start, Last.End), Last.End);

    public bool Sees(string token) => text.AsSpan(Position).StartsWith(token);

    public Match? Peek(Regex pattern)
    {
        var match = pattern.Match(text, Position);
        reading.Budget.Spend(4 + match.Length);
        return match.Success ? match : null;
    }

    public Match? Take(Regex pattern)
    {
        var match = Peek(pattern);
        if (match is not null)
            Advance(match.Length);
        return match;
    }

    /// <summary>A word is not taken from the start of a longer one.</summary>
    public bool Take(string token)
    {
        var after = Position + token.Length;
        var isThere = Sees(token) && !(IsInWord(token[^1]) && after < text.Length && IsInWord(text[after]));
        if (isThere)
            Advance(token.Length);
        return isThere;
    }

    public void Expect(string token)
    {
        if (!Take(token))
            throw Expected($"'{token}'");
    }

    public Match Expect(Regex pattern, string what) => Take(pattern) ?? throw Expected(what);

    public NotationException Expected(string what) => AtEnd
        ? reading.Error(Last, $"{what} should follow this")
        : reading.Error(
            new(Position, Position + (char.IsSurrogatePair(text, Position) ? 2 : 1)),
            $"{what} should stand here",
            "if the file is in another notation, name it with --notation");

    /// <summary>Looks ahead by several tokens, and comes back.</summary>
    public bool Foresees(Func<bool> steps)
    {
        var before = (Position, Last);
        var found = steps();
        (Position, Last) = before;
        return found;
    }

    /// <summary>
    /// Passes a piece of program text, if one starts here. Its brackets nest, except within its strings and comments.
    /// </summary>
    public bool TakeCode(string opener, string closer, bool nests = true)
    {
        if (!Sees(opener))
            return false;
        var end = Position + opener.Length;
        for (var depth = 1; depth > 0;)
        {
            var rest = text.AsSpan(end);
            if (rest is [])
                throw reading.Error(new(Position, Position + opener.Length), $"this '{opener}' is not closed");
            var (length, change) = rest.StartsWith(closer) ? (closer.Length, -1)
                : nests && rest.StartsWith(opener) ? (opener.Length, 1)
                : (LengthOfOpaque(rest), 0);
            (end, depth) = (end + length, depth + change);
        }
        Advance(end - Position);
        return true;
    }

    public void Advance(int length)
    {
        Last = new(Position, Position + length);
        Position = reading.SkipBlanks(Last.End, text.Length);
        while (Peek(comment) is { } found)
            Position = reading.SkipBlanks(Position + found.Length, text.Length);
    }

    private static bool IsInWord(char character) => char.IsLetterOrDigit(character) || character == '_';

    // A comment or a string of the C family, or else one character. A quote that its line does not close is no string.
    private int LengthOfOpaque(ReadOnlySpan<char> code)
    {
        if (code is ['/', '/' or '*', ..])
        {
            var closer = code[1] == '/' ? "\n" : "*/";
            return code[2..].IndexOf(closer) is >= 0 and var end ? 2 + end + closer.Length : code.Length;
        }
        for (var end = 1; code[0] is '"' or '\'' && end < code.Length && code[end] != '\n'; end++)
        {
            reading.Budget.Spend(1);
            if (code[end] == code[0])
                return end + 1;
            if (code[end] == '\\')
                end++;
        }
        return 1;
    }
}
