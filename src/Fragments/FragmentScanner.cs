using System.Text.RegularExpressions;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Fragments;

/// <summary>
/// Cuts a fragment into tokens. Fragments are copied from books, so it takes any letters, and typeset signs. Every word
/// is a name at first: which words are keywords depends on how the fragment is read.
/// </summary>
internal static partial class FragmentScanner
{
    public static List<FragmentToken> Scan(SourceFile file)
    {
        List<FragmentToken> tokens = [];
        var text = file.Text;
        for (var start = 0; Token().Match(text, start) is { Success: true } match;)
        {
            var span = new TextSpan(match.Index, match.Index + match.Length);
            if (match.Value == "(*" && EndOfComment(text, span.End) is { } end)
            {
                start = end;
                continue;
            }
            if (!match.Groups["skipped"].Success)
                tokens.Add(Classify(new FragmentToken(Lexeme.Foreign, span, match.Value)));
            start = span.End;
        }
        tokens.Add(new FragmentToken(Lexeme.EndOfText, new TextSpan(text.Length, text.Length), ""));
        return tokens;
    }

    /// <summary>Modula-2's keywords, which are in capitals.</summary>
    public static FragmentToken AsKeyword(FragmentToken token) =>
        token.Kind == Lexeme.Name ? Keyword(token, token.Text) : token;

    /// <summary>Pascal's, in letters of either case.</summary>
    public static FragmentToken AsKeywordInAnyCase(FragmentToken token) =>
        (token.Kind, token.Text.ToUpperInvariant()) switch
        {
            (Lexeme.Name, "DOWNTO") => token with { Kind = Lexeme.DownTo },
            (Lexeme.Name, var word) when Keyword(token, word) is { Kind: not Lexeme.Foreign } keyword => keyword,
            _ => AsKeyword(token),
        };

    private static FragmentToken Keyword(FragmentToken token, string word) => word switch
    {
        "AND" => token.As(Operator.And),
        "OR" => token.As(Operator.Or),
        "NOT" => token.As(Operator.Not),
        "DIV" => token.As(Operator.Div),
        "MOD" => token.As(Operator.Mod),
        "TRUE" or "FALSE" => token.As(Lexeme.Truth, word),
        _ => token with { Kind = KindOfWord(word) },
    };

    private static Lexeme KindOfWord(string word) => word switch
    {
        "IF" => Lexeme.If,
        "THEN" => Lexeme.Then,
        "ELSIF" => Lexeme.Elsif,
        "ELSE" => Lexeme.Else,
        "END" => Lexeme.End,
        "WHILE" => Lexeme.While,
        "DO" => Lexeme.Do,
        "REPEAT" => Lexeme.Repeat,
        "UNTIL" => Lexeme.Until,
        "BEGIN" => Lexeme.Begin,
        "FOR" => Lexeme.For,
        "TO" => Lexeme.To,
        "BY" => Lexeme.By,
        "CASE" or "LOOP" or "EXIT" or "RETURN" or "WITH" or "IN" or "VAR" or "PROCEDURE" or "MODULE" => Lexeme.Foreign,
        _ => Lexeme.Name,
    };

    private static FragmentToken Classify(FragmentToken token) => token.Text switch
    {
        "+" => token.As(Operator.Add),
        "-" or "−" or "–" or "—" => token.As(Operator.Subtract),
        "*" or "×" or "·" or "∗" => token.As(Operator.Multiply),
        "/" => token.As(Operator.Divide),
        "@" => token.As(Operator.Negate),
        "&" or "∧" => token.As(Operator.And),
        "∨" => token.As(Operator.Or),
        "~" or "¬" => token.As(Operator.Not),
        "=" => token.As(Operator.Equal),
        "#" or "<>" or "≠" => token.As(Operator.NotEqual),
        "<" => token.As(Operator.Less),
        "<=" or "≤" => token.As(Operator.LessOrEqual),
        ">" => token.As(Operator.Greater),
        ">=" or "≥" => token.As(Operator.GreaterOrEqual),
        _ => token with { Kind = KindOfSign(token.Text) },
    };

    private static Lexeme KindOfSign(string text) => text switch
    {
        "(" => Lexeme.OpenBracket,
        ")" => Lexeme.CloseBracket,
        "[" => Lexeme.OpenIndex,
        "]" => Lexeme.CloseIndex,
        "," => Lexeme.Comma,
        ";" => Lexeme.Semicolon,
        ":=" => Lexeme.Becomes,
        "." => Lexeme.Period,
        [>= '0' and <= '9', ..] => Lexeme.Number,
        _ when char.IsLetter(text[0]) || text[0] == '_' => Lexeme.Name,
        _ => Lexeme.Foreign,
    };

    // Comments nest. Null if this one is never closed.
    private static int? EndOfComment(string text, int position)
    {
        for (var depth = 1; position + 1 < text.Length; position++)
        {
            var change = text.AsSpan(position, 2) switch { "(*" => 1, "*)" => -1, _ => 0 };
            position += Math.Abs(change);
            if ((depth += change) == 0)
                return position + 1;
        }
        return null;
    }

    [GeneratedRegex("""
        (?<skipped> [\s\uFEFF\x1A]+ | <\* [^*]{0,200} \*> )
        | [\p{L}_] [\p{L}0-9_]*
        | [0-9]+ \. [0-9]* (?: [Ee] [+-]? [0-9]+ )? | [0-9] [0-9A-F]{0,32} H | [0-7]{1,32} B | [0-9]+
        | \(\* | := | <> | <= | >= | [\uD800-\uDBFF]? .
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
