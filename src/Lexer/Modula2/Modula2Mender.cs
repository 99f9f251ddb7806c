using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Lexer.Modula2;

/// <summary>Mends the comments, operators and numbers of other languages in a Modula-2 file.</summary>
internal sealed partial class Modula2Mender(SourceFile file, NameTable names)
    : TokenMender(Modula2Lexicon.Instance, file, names)
{
    private const int LongestBraceComment = 2_000;

    // None of these can occur in a correct program.
    private static readonly (string Written, string Meant)[] ForeignOperators =
    [
        ("==", "="), ("!=", "#"), ("/=", "#"), ("><", "#"), ("=<", "<="), ("=>", ">="), ("&&", "&"), (": =", ":="),
        ("=:", ":="), ("+=", ":="), ("-=", ":="), ("*=", ":="), ("**", "*"), ("<<", "*"), (">>", "*"), ("->", "."),
        ("%", "MOD"),
    ];

    private Name moduleName;

    protected override bool IsComplete =>
        Tokens is [.., { Kind: TokenKind.End }, var name, { Kind: TokenKind.Period }]
        && name.Name == moduleName && !moduleName.IsNone;

    private TokenKind PreviousKind => Tokens.Count == 0 ? TokenKind.EndOfText : Tokens[^1].Kind;

    public override List<Token> Run()
    {
        base.Run();
        Messages.AddRange(KeywordCase.Mend(File, Tokens).Where(message => FaultyLines.Add(message.Location.Line)));
        return Tokens;
    }

    protected override void Mend(Token token)
    {
        if (moduleName.IsNone && PreviousKind == TokenKind.Module)
            moduleName = token.Name;
        if (!(MendDirective(token) || MendComment(token) || MendOperator(token) || MendNumber(token)))
            base.Mend(token);
    }

    protected override string? HintForUnknown(char character) => Modula2LexicalMessages.HintForUnknown(character);

    private bool MendDirective(Token token)
    {
        var start = token.Span.Start;
        if (Text[start] is not ('#' or '%') || Directive().Match(Text, start) is not { Success: true } match)
            return false;

        // Within a line, a #if is more likely "not equal" and a name.
        if (Text[start] == '#' && Tokens.Count > 0 && File.LineOf(Tokens[^1].Span.Start) == File.LineOf(start))
            return false;
        var place = At(new TextSpan(start, start + match.Length));
        Fatal = match.Groups["other"].Success
            ? Modula2LexicalMessages.Directive(place)
            : Modula2LexicalMessages.ConditionalCompilation(place);
        return true;
    }

    private bool MendComment(Token token)
    {
        var start = token.Span.Start;
        var rest = Text.AsSpan(start);
        if (rest.StartsWith("*)"))
        {
            Position = start + 2;
            Report(Modula2LexicalMessages.StrayCommentCloser(At(new TextSpan(start, Position))));
            return true;
        }

        var (opener, end) = rest switch
        {
            ['/', '/', ..] => ("//", EndOfLine(start)),
            ['/', '*', ..] => ("/*", rest[2..].IndexOf("*/") is >= 0 and var length ? start + length + 4 : Text.Length),
            ['{', ..] => ("{", EndOfBraceComment(start)),
            _ => ("", -1),
        };
        if (end < 0)
            return false;
        Report(Modula2LexicalMessages.ForeignComment(At(new TextSpan(start, start + opener.Length))));
        Position = end;
        return true;
    }

    // Braces hold a comment where no set can stand, or where they hold words in a row. Statements in them are C's.
    private int EndOfBraceComment(int start)
    {
        var ahead = Text.AsSpan(start + 1, Math.Min(LongestBraceComment, Text.Length - start - 1));
        if (ahead.IndexOfAny('{', '}') is not (>= 0 and var length) || ahead[length] == '{')
            return -1;
        var inside = ahead[..length];
        if (Statements().IsMatch(inside) && PreviousKind != TokenKind.Semicolon)
            return -1;
        var noSetCanStand = PreviousKind is TokenKind.EndOfText or TokenKind.Semicolon or TokenKind.Begin
            or TokenKind.Then or TokenKind.Else or TokenKind.Do or TokenKind.End or TokenKind.Var or TokenKind.Const
            or TokenKind.Type or TokenKind.Loop or TokenKind.Repeat or TokenKind.Record or TokenKind.RightParenthesis;
        var isProse = !inside.ContainsAny('"', '\'')
            && (PreviousKind == TokenKind.Integer || !inside.Contains(',')) && Prose().IsMatch(inside);
        return noSetCanStand || isProse ? start + length + 2 : -1;
    }

    private bool MendOperator(Token token)
    {
        var start = token.Span.Start;
        foreach (var (written, meant) in ForeignOperators)
        {
            if (!Text.AsSpan(start).StartsWith(written))
                continue;
            var span = new TextSpan(start, start + written.Length);
            Report(Modula2LexicalMessages.ForeignOperator(At(span)));
            Mended.Add(Tokens.Count);
            AddAs(meant, span);
            return true;
        }
        return false;
    }

    // A point without a digit before it, or a number that runs into letters, unless they are a keyword, as in 1TO 9.
    private bool MendNumber(Token token)
    {
        var isNumber = token.Kind is TokenKind.Integer or TokenKind.Real or TokenKind.CharCode;
        var isLonePoint = token.Kind == TokenKind.Period && PreviousKind is not (TokenKind.Name or TokenKind.Caret);
        if (!(isNumber || isLonePoint) || Read(Position) is var next && next.Span.Start != Position)
            return false;
        if (next.Kind != (isNumber ? TokenKind.Name : TokenKind.Integer))
            return false;

        var text = Number().Match(Text, token.Span.Start).Value;
        var span = new TextSpan(token.Span.Start, token.Span.Start + text.Length);
        Report(Modula2LexicalMessages.MalformedNumber(At(span)));
        AddPlaceholder(span);
        return true;
    }

    [GeneratedRegex(@"\G(%(IF|ELSE|END)|#\s?(if|ifdef|ifndef|else|endif|(?<other>include|define|undef)))\b")]
    private static partial Regex Directive();

    [GeneratedRegex(@":=|\)\s*;|;\s*$|\)\s*$")]
    private static partial Regex Statements();

    [GeneratedRegex(@"\b\p{Ll}+ +\p{Ll}")]
    private static partial Regex Prose();

    [GeneratedRegex(@"\G\.?[0-9]+(\.(?!\.)[0-9]*)?([Ee][+-][0-9])?\w*")]
    private static partial Regex Number();
}
