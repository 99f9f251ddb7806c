using System.Text;
using MiniCompiler.Formal.Regular;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Languages;

/// <param name="Terminal">What the grammar calls it.</param>
internal readonly record struct TextToken(string Terminal, TextSpan Span);

/// <summary>Cuts a text in a user's language into tokens, always taking the longest match.</summary>
internal sealed class TextScanner(ScannerTables tables, string text, Budget budget)
{
    /// <summary>What is no token becomes one that no production takes, so errors come in their order.</summary>
    public IEnumerable<TextToken> Tokens()
    {
        for (var start = SkipBlanks(0); start < text.Length;)
        {
            budget.Store();
            var (entry, end) = LongestMatch(start);
            var terminal = entry is null ? TokenDefinition.Unknown : entry.Terminal;
            if (entry is { IsClass: true })
                terminal = tables.Keywords.GetValueOrDefault(Key(text[start..end]), entry.Terminal!);
            else if (entry?.Comment is { } comment)
                (terminal, end) = EndOfComment(comment, end) is { } after ? (null, after) : Unclosed();
            if (terminal is not null)
                yield return new(terminal, new(start, end));
            start = SkipBlanks(end);
        }

        (string?, int) Unclosed() => (TokenDefinition.UnclosedComment, text.Length);
    }

    private string Key(string word) => tables.IgnoresCase && Ascii.IsValid(word) ? word.ToUpperInvariant() : word;

    private int SkipBlanks(int position)
    {
        while (position < text.Length && text[position] is ' ' or (>= '\t' and <= '\r') or '\u00A0' or '\uFEFF')
            position++;
        return position;
    }

    // If nothing matches: no entry, and one character.
    private (ScanEntry? Entry, int End) LongestMatch(int start)
    {
        Rune.DecodeFromUtf16(text.AsSpan(start), out _, out var length);
        (ScanEntry? Entry, int End) longest = (null, start + length);
        for (var (state, position) = (Dfa.Start, start); position < text.Length;)
        {
            budget.LookUp();
            Rune.DecodeFromUtf16(text.AsSpan(position), out var character, out length);
            if ((state = tables.Moves[state][tables.ColumnOf(character)]) == Dfa.None)
                break;
            position += length;
            if (tables.Outcomes[state] is > 0 and var number && tables.Entries[number - 1] is var entry
                && position - entry.Pattern.Before.Length > start)
            {
                longest = (entry, position - entry.Pattern.Before.Length);
            }
        }
        return longest;
    }

    // Null if it is never closed.
    private int? EndOfComment(CommentDefinition comment, int position)
    {
        for (var depth = 1; position < text.Length;)
        {
            budget.Spend(comment.Opener.Length + comment.Closer.Length);
            var rest = text.AsSpan(position);
            if (rest.StartsWith(comment.Closer))
                (depth, position) = (depth - 1, position + comment.Closer.Length);
            else if (comment.Style == CommentStyle.NestedComment && rest.StartsWith(comment.Opener))
                (depth, position) = (depth + 1, position + comment.Opener.Length);
            else
                position++;
            if (depth == 0)
                return position;
        }
        return null;
    }
}
