using MiniCompiler.Text;

namespace MiniCompiler.Parser;

/// <summary>Puts a repair into words, as far as that can be done without knowing the language.</summary>
internal static class RepairMessages
{
    private const string Openers = "([{";
    private const string Closers = ")]}";

    public static Diagnostic For(TokenString tokens, Repair repair)
    {
        var (edit, found) = (repair.Edit, tokens.Describe(repair.Edit.Start));
        var diagnostic = edit switch
        {
            { DeletedCount: 0, Inserted.Length: > 1 } when edit.Start == tokens.Last =>
                EndsEarly(tokens, repair.Expected),
            { DeletedCount: 0 } => Missing(tokens, repair),
            { Inserted: [] } => Unexpected(tokens, edit.Start),
            _ => Diagnostic.Error(
                "wrong-token",
                tokens.LocationAt(edit.Start),
                $"expected {repair.Expected}, found {found}",
                Hint(tokens, edit)),
        };
        return edit.Inserted is [var kind, ..] && OpenerOf(tokens, tokens.SpellingOf(kind), edit.Start) is { } opener
            ? diagnostic with { Related = new($"to close this {tokens.Describe(opener)}", tokens.LocationAt(opener)) }
            : diagnostic;
    }

    public static Diagnostic Unexpected(TokenString tokens, int index)
    {
        if (index == tokens.Last)
            return EndsEarly(tokens, "more");
        var (found, text) = (tokens.Describe(index), tokens.TextAt(index));
        var message = tokens.IsString(index) ? "unexpected string" : $"unexpected {found}";
        if (text is [var sign] && Closers.Contains(sign) && OpenerOf(tokens, text, index) is null)
            message = $"this {found} has no '{Openers[Closers.IndexOf(sign)]}' to close";
        var hint = text == tokens.TextAt(index - 1) ? "it is written twice" : ReservedWordHint(tokens, index);
        return Diagnostic.Error("unexpected-token", tokens.LocationAt(index), message, hint);
    }

    /// <summary>For a text that is beyond repair, since the parser has given up.</summary>
    public static Diagnostic Limit(ParseFailure failure, Location location) => failure switch
    {
        ParseFailure.TooDeep => Diagnostic.Error(
            "nested-too-deeply",
            location,
            $"this is nested too deeply: the limit is about {DescentParser.DeepestNesting / 2:N0} brackets "
            + $"or {DescentParser.DeepestNesting:N0} statements"),
        ParseFailure.TooLong => Diagnostic.Error(
            "expression-too-long",
            location,
            $"this expression is longer than {DescentParser.LongestChain:N0} tokens",
            "split it into several statements"),
        _ => throw new InvalidOperationException($"the parser refuses the repaired text at {location}"),
    };

    private static Diagnostic EndsEarly(TokenString tokens, string expected) => Diagnostic.Error(
        "unexpected-end", tokens.LocationAfter(tokens.Last - 1), $"the file ends too early: expected {expected}");

    private static Diagnostic Missing(TokenString tokens, Repair repair)
    {
        var (index, expected) = (repair.Edit.Start, repair.Expected);
        if (index == 0 || (tokens.StartsLine(index) && BelongsToNextLine(tokens, repair.Edit)))
        {
            return Diagnostic.Error(
                "missing-token", tokens.LocationAt(index), $"expected {expected} before {tokens.Describe(index)}");
        }

        var message = $"expected {expected} after {tokens.Describe(index - 1)}";
        if (repair.Edit.Inserted[0] == tokens.Lexicon.NameKind)
            message += $", found {tokens.Describe(index)}";
        return Diagnostic.Error("missing-token", tokens.LocationAfter(index - 1), message);
    }

    // The line before is complete, and what is missing is the first word of a statement or a declaration.
    private static bool BelongsToNextLine(TokenString tokens, Edit edit) =>
        edit.Start < tokens.Last
        && tokens.SpellingOf(edit.Inserted[0]) is "" or [>= 'A' and <= 'Z', ..]
        && tokens.SpellingOf(edit.Inserted[0]) is not ("END" or "THEN" or "DO" or "OF")
        && tokens.SpellingAt(edit.Start - 1) is ";" or "BEGIN" or "THEN" or "ELSE" or "DO" or "LOOP" or "REPEAT"
            or "OF" or "RECORD" or "VAR" or "CONST" or "TYPE";

    private static string? Hint(TokenString tokens, Edit edit)
    {
        if (edit.Inserted[0] == tokens.Lexicon.NameKind)
            return tokens.Lexicon.Terminals[tokens.KindAt(edit.Start)].IsKeyword ? Reserved(tokens, edit.Start) : null;
        var keyword = tokens.SpellingOf(edit.Inserted[0]);
        return Spelling.Suggest(tokens.TextAt(edit.Start), [keyword]) is null ? null : $"did you mean {keyword}?";
    }

    private static string? ReservedWordHint(TokenString tokens, int index) =>
        tokens.Lexicon.Terminals[tokens.KindAt(index)].IsKeyword && tokens.SpellingAt(index + 1) is ":" or ":=" or ","
            ? Reserved(tokens, index)
            : null;

    private static string? Reserved(TokenString tokens, int index) =>
        tokens.Lexicon.IsName(tokens.KindAt(index)) || !char.IsLetter(tokens.TextAt(index)[0])
            ? null
            : $"{tokens.TextAt(index)} is a reserved word, so it cannot be a name";

    /// <summary>The bracket that is still open before a token, if this closer would close it.</summary>
    private static int? OpenerOf(TokenString tokens, string closer, int before)
    {
        if (closer is not [var sign] || !Closers.Contains(sign))
            return null;
        var opener = Openers[Closers.IndexOf(sign)].ToString();
        for (int index = before - 1, depth = 0; index >= 0 && tokens.SpellingAt(index) != "BEGIN"; index--)
        {
            if (tokens.SpellingAt(index) == closer)
                depth++;
            else if (tokens.SpellingAt(index) == opener && depth-- == 0)
                return index;
        }
        return null;
    }
}
