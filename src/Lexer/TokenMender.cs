using System.Text;
using MiniCompiler.Text;

namespace MiniCompiler.Lexer;

/// <summary>
/// Scans a faulty file, reports the text that is no token, and puts in its place what was most likely meant.
/// A language adds its own slips in a subclass.
/// </summary>
internal class TokenMender(Lexicon lexicon, SourceFile file, NameTable names)
{
    private const int MostMessages = 100;

    private readonly HashSet<string> foreignNames = [];
    private (int Line, int Index) unclosedString = (-1, 0);

    public List<Diagnostic> Messages { get; } = [];

    /// <summary>If there is such a message, the tokens end at its place.</summary>
    public Diagnostic? Fatal { get; protected set; }

    /// <summary>The indexes of the tokens that are no more than a guess.</summary>
    public List<int> Mended { get; } = [];

    /// <summary>Syntax errors in these lines would only repeat what has been said.</summary>
    public HashSet<int> FaultyLines { get; } = [];

    protected SourceFile File => file;

    protected string Text => file.Text;

    protected List<Token> Tokens { get; } = [];

    /// <summary>Where scanning goes on.</summary>
    protected int Position { get; set; }

    /// <summary>Whether the rest of the text is to be ignored.</summary>
    protected virtual bool IsComplete => false;

    public virtual List<Token> Run()
    {
        while (Fatal is null && !IsComplete && Read(Position) is { RawKind: not Token.EndOfText } token)
        {
            Position = token.Span.End;
            Mend(token);
        }
        var end = Tokens.Count == 0 ? 0 : Tokens[^1].Span.End;
        Tokens.Add(new Token(Token.EndOfText, new TextSpan(end, end)));
        return Tokens;
    }

    /// <summary>Adds a token, or whatever is to stand for it.</summary>
    protected virtual void Mend(Token token)
    {
        if (token.RawKind == Token.UnclosedComment)
            Fatal = UnclosedComment(token.Span.Start);
        else if (lexicon.Terminals[token.RawKind].Kind == "UnclosedString")
            MendUnclosedString(token.Span);
        else if (HasForeignLetter(token.Span))
            MendForeignName(token.Span.Start);
        else if (token.RawKind == Token.Unknown)
            MendUnknown(token.Span.Start);
        else
            Tokens.Add(token);
    }

    protected virtual string? HintForUnknown(char character) => null;

    protected Location At(TextSpan span) => new(file, span);

    protected Token Read(int position) => new Scanner(lexicon, Text, names).Read(position);

    /// <summary>Adds the first token of another text, as if it stood at a span.</summary>
    protected void AddAs(string text, TextSpan span)
    {
        Tokens.Add(new Scanner(lexicon, text, names).Read(0) with { Span = span });
        Position = span.End;
    }

    /// <summary>Adds a name that phase 3 keeps quiet about.</summary>
    protected void AddPlaceholder(TextSpan span)
    {
        Mended.Add(Tokens.Count);
        Tokens.Add(new Token(lexicon.NameKind, span, isMissing: true));
        Position = span.End;
    }

    protected void Report(Diagnostic message)
    {
        if (Messages.Count == MostMessages)
            Fatal = LexicalMessages.TooManyErrors(message.Location);
        else if (FaultyLines.Add(message.Location.Line))
            Messages.Add(message);
    }

    protected int EndOfLine(int position) =>
        Text.AsSpan(position).IndexOfAny('\r', '\n') is >= 0 and var length ? position + length : Text.Length;

    // The scanner has stopped at that letter, or has found no token in it.
    private bool HasForeignLetter(TextSpan span) =>
        char.IsLetter(Text[span.Start]) && (IsForeignLetter(span.Start) || IsForeignLetter(span.End));

    private bool IsForeignLetter(int index) => index < Text.Length && Text[index] > 127 && char.IsLetter(Text[index]);

    private Diagnostic UnclosedComment(int start)
    {
        var rule = lexicon.Rules.First(rule => rule.Opener != "" && Text.AsSpan(start).StartsWith(rule.Opener));
        Location OpenerAt(int position) => new(file, new TextSpan(position, position + rule.Opener.Length));

        var inner = Text.IndexOf(rule.Opener, start + rule.Opener.Length, StringComparison.Ordinal);
        var nests = rule.Action == ScanAction.NestedComment && inner >= 0;
        return LexicalMessages.UnclosedComment(OpenerAt(start), rule, nests ? OpenerAt(inner) : null);
    }

    // The string has swallowed the rest of its line. What looks like the end of a statement is given back.
    private void MendUnclosedString(TextSpan span)
    {
        var (line, text) = (file.LineOf(span.Start), file.TextOf(span));
        var comment = lexicon.Rules.Where(rule => rule.Opener != "")
            .Select(rule => text.IndexOf(rule.Opener, StringComparison.Ordinal))
            .FirstOrDefault(index => index > 0, text.Length);
        var kept = span with { End = span.Start + text[..comment].TrimEnd(' ', '\t', ';', ')').Length };

        // A lone quote in the next line is the end of a string that was meant to span both.
        if (line == unclosedString.Line + 1 && kept.Length == 1)
        {
            FaultyLines.Add(line);
            Tokens.RemoveRange(unclosedString.Index + 1, Tokens.Count - unclosedString.Index - 1);
            Mended.RemoveAll(index => index > unclosedString.Index);
            Position = kept.End;
            return;
        }
        Report(LexicalMessages.UnclosedString(At(kept), quote: text[0]));
        unclosedString = (line, Tokens.Count);
        AddPlaceholder(kept);
    }

    private void MendForeignName(int start)
    {
        var end = start;
        while (end < Text.Length && (char.IsLetterOrDigit(Text[end]) || Text[end] == '_'))
            end++;
        var word = Text[start..end];
        var latin = string.Concat(word.Select(LookAlikes.Of));
        var index = word.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F');
        var isDisguised = Ascii.IsValid(latin);
        if (foreignNames.Add(word))
        {
            var place = At(new TextSpan(start + index, start + index + 1));
            Report(LexicalMessages.ForeignLetter(place, word[index], isDisguised ? latin[index] : null));
        }
        if (isDisguised)
            AddAs(latin, new TextSpan(start, end));
        else
            Tokens.Add(new Token(lexicon.NameKind, new TextSpan(start, Position = end), names.Intern(word)));
    }

    private void MendUnknown(int start)
    {
        Rune.DecodeFromUtf16(Text.AsSpan(start), out var rune, out var length);
        var span = new TextSpan(start, Position = start + length);
        var ascii = LookAlikes.Of(Text[start]);
        char? twin = ascii != Text[start] || ascii is '"' or '\'' ? ascii : null;
        Report(LexicalMessages.UnknownCharacter(At(span), rune, twin, HintForUnknown(ascii)));

        if (ascii is '"' or '\'')
            AddPlaceholder(span with { End = EndOfQuotation(span.End, ascii) });
        else if (ascii != Text[start])
            AddAs(ascii.ToString(), span);
        else
            Mended.Add(Tokens.Count);
        if (Tokens is [.., { RawKind: Token.Unknown }])
            Tokens.RemoveAt(Tokens.Count - 1);
    }

    private int EndOfQuotation(int position, char quote)
    {
        while (position < Text.Length && Text[position] is not ('\r' or '\n'))
        {
            if (LookAlikes.Of(Text[position++]) == quote)
                break;
        }
        return position;
    }
}
