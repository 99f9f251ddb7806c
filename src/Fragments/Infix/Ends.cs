using MiniCompiler.Text;

namespace MiniCompiler.Fragments;

/// <summary>
/// The Samelson-Bauer machine wants an END after every IF and loop. Books often print Pascal, where THEN, ELSE and DO
/// govern one statement or a BEGIN ... END, or they leave the last END out. This puts the ENDs in.
/// </summary>
internal sealed class Ends(FragmentMessages messages, List<Diagnostic> warnings)
{
    private readonly List<FragmentToken> output = [];

    /// <summary>The THEN, ELSE, DO, BEGIN and REPEAT that are open.</summary>
    private readonly Stack<FragmentToken> open = [];

    private bool GovernsOne => open.TryPeek(out var top) && top.Kind is Lexeme.Then or Lexeme.Else or Lexeme.Do;

    public static bool IsPascal(List<FragmentToken> tokens) =>
        tokens.Exists(token => token.Kind == Lexeme.Begin) || !tokens.Exists(token => token.Kind == Lexeme.End);

    // if c then begin s1; s2 end else s3; s4   becomes   IF c THEN s1; s2 ELSE s3 END; s4
    public List<FragmentToken> ForPascal(List<FragmentToken> tokens)
    {
        var hasBegin = tokens.Exists(token => token.Kind == Lexeme.Begin);
        for (var index = 0; index < tokens.Count; index++)
        {
            var (token, next) = (tokens[index], tokens[Math.Min(index + 1, tokens.Count - 1)]);
            switch (token.Kind)
            {
                case Lexeme.Begin:
                    if (index > 0 && !StartsStatement(tokens[index - 1].Kind))
                        throw messages.Expected("';'", token.Span);
                    open.Push(token);
                    continue;
                case Lexeme.End:
                    CloseBlock(token, next);
                    continue;
                case Lexeme.Semicolon when next.Kind == Lexeme.Else:
                case Lexeme.Period when next.Kind == Lexeme.EndOfText:
                    continue;
                case Lexeme.Semicolon:
                    if (GovernsOne && !hasBegin && next.Kind is not (Lexeme.EndOfText or Lexeme.Until))
                        warnings.Add(messages.EndsHere(open.Peek().Span, token.Span));
                    CloseStatement(token);
                    break;
                case Lexeme.Then or Lexeme.Do or Lexeme.Repeat:
                    open.Push(token);
                    break;
                case Lexeme.Else or Lexeme.Elsif:
                    CloseBranch(token);
                    break;
                case Lexeme.Until:
                    CloseStatement(token);
                    Close(Lexeme.Repeat, token);
                    break;
                case Lexeme.EndOfText:
                    CloseStatement(token);
                    if (open.TryPeek(out var block) && block.Kind == Lexeme.Begin)
                        throw messages.NotClosed("'END'", block.Span, token.Span);
                    break;
            }
            output.Add(token);
        }
        return output;
    }

    /// <summary>
    /// Adds a last END only where it can stand nowhere else: after the one statement of a branch or loop.
    /// </summary>
    public List<FragmentToken> ForModula2(List<FragmentToken> tokens)
    {
        var hasSeveral = new Stack<bool>();
        foreach (var (token, next) in tokens.Zip(tokens.Skip(1)))
        {
            var isSeparator = token.Kind == Lexeme.Semicolon && next.Kind != Lexeme.EndOfText;
            if (isSeparator || token.Kind is Lexeme.Else or Lexeme.Elsif or Lexeme.End or Lexeme.Until)
            {
                if (!hasSeveral.TryPop(out _))
                    continue;
            }
            if (isSeparator || token.Kind is Lexeme.Then or Lexeme.Else or Lexeme.Do or Lexeme.Repeat)
                hasSeveral.Push(isSeparator);
        }
        if (hasSeveral.Count != 1 || hasSeveral.Peek())
            return tokens;
        warnings.Add(messages.EndSupplied(tokens[^1].Span));
        return [.. tokens[..^1], tokens[^1].As(Lexeme.End), tokens[^1]];
    }

    private static bool StartsStatement(Lexeme before) =>
        before is Lexeme.Semicolon or Lexeme.Then or Lexeme.Else or Lexeme.Do or Lexeme.Begin or Lexeme.Repeat;

    private void CloseStatement(FragmentToken cause)
    {
        for (; GovernsOne; open.Pop())
            output.Add(cause.As(Lexeme.End));
    }

    // An ELSE belongs to the nearest THEN.
    private void CloseBranch(FragmentToken token)
    {
        for (; GovernsOne && open.Peek().Kind != Lexeme.Then; open.Pop())
            output.Add(token.As(Lexeme.End));
        Close(Lexeme.Then, token);
        if (token.Kind == Lexeme.Else)
            open.Push(token);
    }

    private void CloseBlock(FragmentToken end, FragmentToken next)
    {
        CloseStatement(end);
        Close(Lexeme.Begin, end);
        if (next.Kind is not (Lexeme.Semicolon or Lexeme.End or Lexeme.Else or Lexeme.Elsif or Lexeme.Until
            or Lexeme.Period or Lexeme.EndOfText))
        {
            throw messages.Expected("';'", next.Span);
        }
    }

    private void Close(Lexeme opener, FragmentToken closer)
    {
        if (!open.TryPop(out var top) || top.Kind != opener)
            throw messages.NotOpened(closer.Span);
    }
}
