using MiniCompiler.Lexer.Pli;
using static MiniCompiler.Parser.Pli.PliSyntaxMessages;

namespace MiniCompiler.Parser.Pli;

/// <summary>
/// The usual slips in PL/I. Since any keyword may be a name, the cheapest repair of one tends to make it a variable or
/// a label, which nobody meant.
/// </summary>
internal sealed class PliHabits(TokenString tokens, int error)
{
    private const byte Name = (byte)TokenKind.Name;

    private readonly TokenKind before = tokens[error - 1].Kind, found = tokens[error].Kind;
    private readonly int start = StartOfStatement(tokens, error);

    public Habit? Find() => OtherOperator() ?? ElseWithoutIf() ?? NoOperand() ?? NoBrackets() ?? OtherLoop()
        ?? OtherOutput() ?? CallLike();

    private Habit? OtherOperator()
    {
        if (found == TokenKind.Update && tokens.TextAt(error) == "!=")
            return Other(ForeignOperator.NotEqual, Edit.Replace(error, (byte)TokenKind.NotEqual, 0), error);
        return !tokens.IsJoined(error) ? null : (before, found) switch
        {
            (TokenKind.Colon, TokenKind.Equal) =>
                Other(ForeignOperator.Assignment, Edit.Delete(error - 1, 0), error - 1),
            (TokenKind.Equal, TokenKind.Equal) => Other(ForeignOperator.Equal, Edit.Delete(error - 1, 0), error - 1),
            (TokenKind.Ampersand, TokenKind.Ampersand) => Other(ForeignOperator.And, Edit.Delete(error, 0), error - 1),
            _ => null,
        };

        Habit Other(ForeignOperator sign, Edit edit, int index) => new(Foreign(sign, tokens.LocationAt(index)), edit);
    }

    private Habit? ElseWithoutIf()
    {
        // After an ELSE that has its IF, any word would have fitted.
        var index = error - 1;
        if (before != TokenKind.Else || tokens[index - 1].Kind != TokenKind.Semicolon || !StartsWithWord(error))
            return null;
        return new Habit(StrayElse(tokens, index), Edit.Delete(index, 0));
    }

    private Habit? NoOperand()
    {
        var isInLoop = before is TokenKind.To or TokenKind.By && tokens[start].Kind == TokenKind.Do;
        var isCall = before == TokenKind.Call && start == error - 1;
        if (found != TokenKind.Semicolon || !(before == TokenKind.Equal || isInLoop || isCall))
            return null;
        var message = isCall ? MissingCallee(tokens, error - 1) : MissingExpression(tokens, error - 1);
        return new Habit(message, Edit.Insert(error, Name, 0));
    }

    private Habit? NoBrackets()
    {
        var takesBrackets = before switch
        {
            TokenKind.Return or TokenKind.Display or TokenKind.Select or TokenKind.When => start == error - 1,
            TokenKind.While or TokenKind.Until => tokens[start].Kind == TokenKind.Do,
            TokenKind.List => tokens[start].Kind is TokenKind.Put or TokenKind.Get,
            _ => false,
        };
        if (!takesBrackets || found is TokenKind.Semicolon or TokenKind.LeftParenthesis || tokens.StartsLine(error))
            return null;
        var message = MissingBrackets(tokens, error - 1);
        byte[] bracketed = [(byte)TokenKind.LeftParenthesis, Name, (byte)TokenKind.RightParenthesis];
        return new Habit(
            message, new Edit(error, before == TokenKind.When ? error + 1 : EndOfStatement(), bracketed, 0));
    }

    private Habit? OtherLoop()
    {
        if (tokens[start].Kind != TokenKind.While || (error != start + 1 && !IsNameWithBrackets()))
            return null;
        var message = ForeignLoop(tokens.LocationAt(start));
        return new Habit(message, new Edit(start, EndOfStatement(), [(byte)TokenKind.Do], 0));
    }

    private Habit? OtherOutput()
    {
        var isOutput =
            tokens.TextAt(start).ToUpperInvariant() is "PRINT" or "PRINTF" or "PRINTLN" or "WRITELN" or "ECHO";
        if (!isOutput || error != start + 1 || found is TokenKind.Semicolon or TokenKind.Equal)
            return null;
        return new Habit(ForeignOutput(tokens, start), new Edit(start, EndOfStatement(), [], 0));
    }

    // A name and a bracket start an assignment, so a call without CALL fails only at its semicolon.
    private Habit? CallLike()
    {
        if (!IsNameWithBrackets())
            return null;
        if (tokens[start].Kind == TokenKind.Entry)
            return new Habit(EntryStatement(tokens.LocationAt(start)), new Edit(start, EndOfStatement(), [], 0));
        if (found != TokenKind.Semicolon || tokens[start].Kind != TokenKind.Name)
            return null;
        return new Habit(MissingCall(tokens, start), Edit.Insert(start, (byte)TokenKind.Call, 0));
    }

    private bool StartsWithWord(int index) => tokens.TextAt(index) is [var first, ..] && char.IsLetter(first);

    private bool IsNameWithBrackets()
    {
        if (tokens[start + 1].Kind != TokenKind.LeftParenthesis)
            return false;
        for (int index = start + 1, depth = 0; index < error; index++)
        {
            depth += tokens[index].Kind switch
            {
                TokenKind.LeftParenthesis => 1,
                TokenKind.RightParenthesis => -1,
                _ => 0,
            };
            if (depth == 0)
                return index == error - 1;
        }
        return false;
    }

    private int EndOfStatement()
    {
        var end = error;
        while (end < tokens.Last && tokens[end].Kind != TokenKind.Semicolon)
            end++;
        return end;
    }

    private static int StartOfStatement(TokenString tokens, int index)
    {
        while (index > 0 && tokens[index - 1].Kind is not (TokenKind.Semicolon or TokenKind.Then or TokenKind.Else))
            index--;
        while (tokens[index + 1].Kind == TokenKind.Colon)
            index += 2;
        return index;
    }
}
