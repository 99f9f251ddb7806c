using MiniCompiler.Text;

namespace MiniCompiler.Lexer.Modula2;

/// <summary>
/// Finds keywords that are not written in upper case, in a file that has a syntax error. A word such as end or to is
/// a lawful name, so it is taken for a keyword only if it nowhere stands as only a name can.
/// </summary>
internal static class KeywordCase
{
    // More lines than this are one habit, not so many slips.
    private const int MostSlips = 5;

    /// <summary>Changes the kinds of those tokens, and returns the messages.</summary>
    public static List<Diagnostic> Mend(SourceFile file, List<Token> tokens)
    {
        List<Location> slips = [];
        var words = Enumerable.Range(0, tokens.Count)
            .Where(index => tokens[index] is { Kind: TokenKind.Name, IsMissing: false });
        foreach (var uses in words.ToLookup(index => tokens[index].Name))
        {
            var kind = Modula2Lexicon.Instance.KindOfWord(file.TextOf(tokens[uses.First()].Span).ToUpperInvariant());
            if (Modula2Lexicon.Instance.IsName(kind) || uses.Any(index => StandsAsName(tokens, index, (TokenKind)kind)))
                continue;
            foreach (var index in uses)
            {
                tokens[index] = new Token(kind, tokens[index].Span);
                slips.Add(new Location(file, tokens[index].Span));
            }
        }

        var lines = slips.OrderBy(slip => slip.Span.Start).DistinctBy(slip => slip.Line).ToList();
        return lines.Count > MostSlips
            ? [Modula2LexicalMessages.KeywordCase(lines[0], others: slips.Count - 1)]
            : [.. lines.Select(slip => Modula2LexicalMessages.KeywordCase(slip, others: 0))];
    }

    private static bool StandsAsName(List<Token> tokens, int index, TokenKind keyword)
    {
        var before = index == 0 ? TokenKind.EndOfText : tokens[index - 1].Kind;
        var isNameByWhatPrecedes = before switch
        {
            TokenKind.Period or TokenKind.Procedure or TokenKind.Module or TokenKind.Import or TokenKind.From => true,
            TokenKind.Becomes or TokenKind.Comma or TokenKind.LeftParenthesis or TokenKind.LeftBracket
                or TokenKind.Var =>
                keyword is not (TokenKind.Not or TokenKind.Var or TokenKind.Const or TokenKind.Array),
            _ => false,
        };
        return isNameByWhatPrecedes || tokens[index + 1].Kind switch
        {
            TokenKind.Colon or TokenKind.Comma or TokenKind.Equal or TokenKind.Becomes or TokenKind.Caret => true,
            TokenKind.RightParenthesis or TokenKind.RightBracket => true,
            TokenKind.Period => keyword != TokenKind.End,
            TokenKind.LeftBracket => keyword is not (TokenKind.Array or TokenKind.Of or TokenKind.In),
            _ => false,
        };
    }
}
