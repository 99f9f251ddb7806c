using MiniCompiler.Lexer.Modula2;
using static MiniCompiler.Lexer.Modula2.TokenKind;
using static MiniCompiler.Parser.Modula2.HabitMessages;

namespace MiniCompiler.Parser.Modula2;

/// <summary>
/// Recognises, from the tokens round an error, constructs that are written as in Pascal, C or Ada. Each comes with
/// its message, and with its repair where one token is not enough.
/// </summary>
internal sealed class ForeignHabits(TokenString tokens, int error)
{
    // How far to look for the start or the end of a construct.
    private const int Reach = 2_000;

    public Habit? Recognise() => InStatement() ?? InExpression() ?? InType() ?? InDeclaration();

    private Habit? InStatement() => (Kind(-1), Kind(0)) switch
    {
        (Then or Else or Do, Begin) => At(0, BeginAfter(Text(-1))),
        (End, If or While or For or Loop or Case or With or Record) when Kind(1) is Semicolon or End =>
            At(0, KeywordAfterEnd(Text(0)), Change(1)),
        (For, LeftParenthesis) => At(0, BracketsAfterFor),
        (Name, In) when Kind(-2) == For => At(0, ForIn(Text(-1))),
        (Semicolon or Begin, Do) when tokens.StartsLine(error) && Nearest(While, For, With, Do, Begin) is Do or Begin
            => At(0, DoLoop),
        (Name, Becomes) when Kind(-2) == Becomes && !tokens.StartsLine(error - 1) =>
            At(0, ChainOfAssignments, Change(1, Semicolon, Name, Becomes)),
        (_, LeftBrace) when tokens.StartsLine(error + 1) && !tokens.StartsLine(error) =>
            At(0, BracesRoundStatements, Change(1, KeywordForBrace())),
        (Plus or Minus, _) when Kind(0) == Kind(-1) && tokens.IsJoined(error) => StepOperator(-1),
        (_, Plus or Minus) when Kind(0) == Kind(1) && tokens.IsJoined(error + 1) => StepOperator(0),
        _ => null,
    };

    private TokenKind KeywordForBrace() =>
        Nearest(If, Elsif, While, For, Procedure) switch { If or Elsif => Then, Procedure => Begin, _ => Do };

    private Habit StepOperator(int offset) => At(offset, Kind(offset) == Plus ? PlusPlus : MinusMinus);

    private Habit? InExpression() => (Kind(-1), Kind(0)) switch
    {
        (_, Bar) when Text(0) + Text(1) == "||" && tokens.IsJoined(error + 1) => At(0, DoubleBar, Change(2, Or)),
        (If or Elsif or While or Until or LeftParenthesis or And or Or, Bar) when Text(0) == "!" =>
            At(0, Exclamation, Change(1, Not)),
        (Caret, Integer or Real) when Text(-1) == "^" => At(-1, Power),
        (Becomes, LeftBracket) => At(0, ValueInSquareBrackets, Change(LengthThrough(RightBracket), Name)),
        (In, LeftBracket) => At(0, SetInSquareBrackets, Change(LengthThrough(RightBracket), Name)),
        (Times or Slash or Div or Mod or Plus or Minus, Minus) => At(0, SignAfter(tokens.Describe(error - 1))),
        (TokenKind.String, TokenKind.String) when tokens.IsJoined(error) => At(0, DoubledQuote),
        (_, var kind) when IsRelation(kind) && FollowsComparison() => At(0, ChainOfComparisons, Change(1, And)),
        _ => null,
    };

    private Habit? InType() => (Kind(-1), Kind(0)) switch
    {
        (Equal or Colon, Caret) when Text(0) == "^" && Kind(1) == Name && Kind(2) is Semicolon or End =>
            At(0, CaretInType, Change(1, Pointer, To)),
        (TokenKind.Array, Integer) when Kind(1) == Of => At(0, SizeOfArray, Change(1, Name)),
        (_, RightBracket) when Kind(-2) == LeftBracket && Kind(-3) == TokenKind.Array =>
            At(-1, SizeOfArray, Change(0, TwoDots, Name)),
        (_, RightBracket) when Kind(-2) == LeftBracket && Kind(-4) is Colon or Equal && Kind(1) == Semicolon =>
            At(-1, SizeOfType, new Edit(error - 3, error + 1, [(byte)Name], Cost: 0)),
        (_, Comma) when Nearest(TwoDots, LeftBracket, Comma, Semicolon) == TwoDots && IsBeforeOf() =>
            At(0, RangesInOneBracket, Change(1, RightBracket, Comma, LeftBracket)),
        (TokenKind.Array, LeftBracket) when Kind(LengthThrough(RightBracket)) == Of =>
            At(0, RangeOfParameter, Change(LengthThrough(RightBracket))),
        _ => null,
    };

    private Habit? InDeclaration() => (Kind(-1), Kind(0)) switch
    {
        (Name, Colon) when Kind(-2) == Procedure =>
            At(0, FunctionWithoutBrackets(Text(-1)), Change(0, LeftParenthesis, RightParenthesis)),
        (Name, RightParenthesis) when Kind(-2) is LeftParenthesis && Kind(-4) == Procedure =>
            At(-1, ParameterWithoutType, Change(0, Colon, Name)),
        (_, Var) when Kind(2) is Colon or Comma && Kind(-2) != End && Nearest(Begin, Procedure, Module) == Begin =>
            At(0, LateDeclaration, Change(LengthThrough(Semicolon))),
        (Name, Name) when IsTypeName(Text(-1)) && Kind(-2) is Semicolon or Var or LeftParenthesis or Comma =>
            At(-1, TypeBeforeName(Text(-1), Text(0))),
        (Name, From) when Nearest(Import, Semicolon) == Import && Kind(2) == Semicolon =>
            At(0, FromAfterImport(Text(1)), Change(2)),
        (Semicolon, From or Import) when Kind(1) == Name && Kind(2) is Import or Semicolon or Comma =>
            At(0, LateImport, Change(LengthThrough(Semicolon))),
        _ => null,
    };

    private TokenKind Kind(int offset) => tokens[error + offset].Kind;

    private string Text(int offset) => tokens.TextAt(error + offset);

    private Habit At(int offset, HabitMessage message, Edit? edit = null) =>
        new(message.At(tokens.LocationAt(error + offset)), edit);

    /// <summary>Deletes so many tokens from the error on, and inserts others.</summary>
    private Edit Change(int count, params TokenKind[] inserted) =>
        new(error, Math.Min(error + count, tokens.Last), [.. inserted.Select(kind => (byte)kind)], Cost: 0);

    /// <summary>Which of some kinds of token came last before the error.</summary>
    private TokenKind Nearest(params TokenKind[] kinds) =>
        Enumerable.Range(1, Reach).Select(distance => Kind(-distance)).FirstOrDefault(kinds.Contains);

    private int LengthThrough(TokenKind last) =>
        1 + Enumerable.Range(0, Reach).FirstOrDefault(offset => Kind(offset) == last || Kind(offset) == Semicolon);

    private bool IsBeforeOf() => Kind(LengthThrough(RightBracket)) == Of;

    private static bool IsTypeName(string name) => name is "INTEGER" or "CARDINAL" or "REAL" or "CHAR" or "BOOLEAN";

    private static bool IsRelation(TokenKind kind) =>
        kind is Equal or NotEqual or Less or LessOrEqual or Greater or GreaterOrEqual or In;

    private bool FollowsComparison()
    {
        for (int offset = -1, depth = 0; offset > -Reach && depth >= 0; offset--)
        {
            var kind = Kind(offset);
            if (tokens.StartsLine(error - 1) || kind is Semicolon or Then or Do or Becomes or If or Elsif or While)
                break;
            if (depth == 0 && IsRelation(kind))
                return offset < -1 && Kind(offset - 2) is not (Semicolon or Const or TokenKind.Type);
            depth += kind is RightParenthesis or RightBracket ? 1 : kind is LeftParenthesis or LeftBracket ? -1 : 0;
        }
        return false;
    }
}
