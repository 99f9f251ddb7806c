using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Modula2;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>
/// Feeds raw tokens to the Samelson-Bauer machine; there is no parser and no tree. The machine itself finds brackets
/// and keywords that do not match. For the rest, it is enough to know what the last token lets follow.
/// </summary>
/// <param name="hasChecks">Whether operations get the traps that a run needs.</param>
internal sealed class FragmentReader(SourceFile file, Token[] tokens, FragmentNames names, bool hasChecks)
{
    private static readonly Trap IndexTrap =
        new(TrapKind.Index, $"index %d is outside 0..{FragmentNames.HighestIndex}");

    private static readonly ArithmeticTraps Traps = new(new Trap(TrapKind.Overflow, "the result does not fit 64 bits"));

    private readonly SamelsonBauerMachine machine = new();
    private readonly FragmentMessages messages = new(file);

    /// <summary>For each open '[', the position of its array in the output.</summary>
    private readonly Stack<int> arrays = [];

    private State state = State.BeforeStatement;
    private int next;

    /// <summary>The first token of a statement that has not come to its := yet, and the stack's depth there.</summary>
    private (int Token, int Depth)? undecided;

    private enum State { BeforeStatement, AfterStatement, BeforeExpression, BeforeOperand, AfterOperand }

    private TextSpan Span => tokens[next].Span;

    private Token Previous => tokens[Math.Max(0, next - 1)];

    /// <exception cref="FragmentException">The fragment has a mistake.</exception>
    public PolizItem[] Read(Action<SamelsonBauerStep>? observer = null)
    {
        machine.Observer = observer;
        try
        {
            for (; tokens[next].Kind != TokenKind.EndOfText; next++)
                Read(tokens[next].Kind);
            EndStatement();
            return machine.Finish(Span);
        }
        catch (UnmatchedDelimiterException unmatched)
        {
            throw unmatched.Open is { } open ? messages.NotClosed(open, Span) : messages.NotOpened(Span);
        }
    }

    private void Read(TokenKind kind)
    {
        switch (kind)
        {
            case TokenKind.Integer or TokenKind.Real:
            case var _ when !tokens[next].Name.IsNone:
                BeginOperand();
                machine.Operand(Operand());
                state = State.AfterOperand;
                break;
            case TokenKind.LeftParenthesis:
                BeginOperand();
                Pass(Delimiter.OpenBracket, State.BeforeExpression);
                break;
            case TokenKind.Plus when state is State.BeforeStatement or State.BeforeExpression:
                BeginOperand();
                state = State.BeforeOperand;
                break;
            case TokenKind.Not:
            case TokenKind.Minus when state != State.AfterOperand:
                BeginOperand();
                PassOperator(kind == TokenKind.Not ? Operator.Not : Operator.Negate);
                break;
            case var _ when BinaryOperator(kind) is { } op:
                EndOperand();
                PassOperator(op);
                break;
            case TokenKind.LeftBracket:
                EndOperand();
                if (Previous.Name.IsNone || machine.Output.Items[^1].Kind != PolizKind.Variable)
                    throw Expected("an operator");
                arrays.Push(machine.Output.Items.Length - 1);
                Pass(Delimiter.OpenIndex, State.BeforeExpression);
                break;
            case TokenKind.Comma:
                EndOperand();
                Pass(Delimiter.Comma, State.BeforeExpression);
                break;
            case TokenKind.RightBracket:
                EndOperand();
                CloseIndex();
                break;
            case TokenKind.RightParenthesis:
                EndOperand();
                Pass(Delimiter.CloseBracket, State.AfterOperand);
                break;
            case TokenKind.Becomes:
                EndOperand();
                BeginAssignment();
                break;
            case TokenKind.If or TokenKind.While or TokenKind.Repeat:
                if (state != State.BeforeStatement)
                    throw Expected(state is State.AfterStatement or State.AfterOperand ? "';'" : "an operand");
                Pass(DelimiterOf(kind), kind == TokenKind.Repeat ? State.BeforeStatement : State.BeforeExpression);
                break;
            case TokenKind.Then or TokenKind.Do:
                EndOperand();
                Pass(DelimiterOf(kind), State.BeforeStatement);
                break;
            case TokenKind.Elsif or TokenKind.Until:
                EndStatement();
                Pass(DelimiterOf(kind), State.BeforeExpression);
                break;
            case TokenKind.Else or TokenKind.End:
                EndStatement();
                Pass(DelimiterOf(kind), kind == TokenKind.End ? State.AfterStatement : State.BeforeStatement);
                break;
            case TokenKind.Semicolon:
                EndStatement();
                Pass(Delimiter.Semicolon, State.BeforeStatement);
                if (machine.Stack is [.., var open] && !HoldsStatements(open.Delimiter))
                    throw messages.NotClosed(open, Span);
                break;
            default:
                throw messages.Foreign(Span);
        }
    }

    private static Operator? BinaryOperator(TokenKind kind) => kind switch
    {
        TokenKind.Plus => Operator.Add,
        TokenKind.Minus => Operator.Subtract,
        TokenKind.Times => Operator.Multiply,
        TokenKind.Slash => Operator.Divide,
        TokenKind.Div => Operator.Div,
        TokenKind.Mod => Operator.Mod,
        TokenKind.And => Operator.And,
        TokenKind.Or => Operator.Or,
        TokenKind.Equal => Operator.Equal,
        TokenKind.NotEqual => Operator.NotEqual,
        TokenKind.Less => Operator.Less,
        TokenKind.LessOrEqual => Operator.LessOrEqual,
        TokenKind.Greater => Operator.Greater,
        TokenKind.GreaterOrEqual => Operator.GreaterOrEqual,
        _ => null,
    };

    private static Delimiter DelimiterOf(TokenKind keyword) => keyword switch
    {
        TokenKind.If => Delimiter.If,
        TokenKind.Then => Delimiter.Then,
        TokenKind.Elsif => Delimiter.Elsif,
        TokenKind.Else => Delimiter.Else,
        TokenKind.While => Delimiter.While,
        TokenKind.Do => Delimiter.Do,
        TokenKind.Repeat => Delimiter.Repeat,
        TokenKind.Until => Delimiter.Until,
        _ => Delimiter.End,
    };

    private static bool HoldsStatements(Delimiter keyword) =>
        keyword is Delimiter.Then or Delimiter.Else or Delimiter.Do or Delimiter.Repeat;

    private void Pass(Delimiter delimiter, State following)
    {
        machine.Read(delimiter, Span);
        state = following;
    }

    private void PassOperator(Operator op)
    {
        var item = new PolizItem(PolizKind.Operator, names.Type, Span) { Traps = hasChecks ? Traps : null };
        machine.Read(Priorities.DelimiterOf(op), item with { Operator = op });
        state = op.IsComparison ? State.BeforeExpression : State.BeforeOperand;
    }

    private PolizItem Operand()
    {
        var spelling = file.TextOf(Span);
        if (!tokens[next].Name.IsNone && spelling is not ("TRUE" or "FALSE"))
        {
            // An array is known by its name alone until its indices have been counted.
            var variable = tokens[next + 1].Kind == TokenKind.LeftBracket
                ? new Variable(spelling, PlainType.Bytes(0, 1), VariableKind.Global)
                : VariableAt(Span, rank: 0);
            return new PolizItem(PolizKind.Variable, names.Type, Span) { Variable = variable, Loads = true };
        }

        // Any number can be translated, but only a whole one can be computed with.
        long value = spelling == "TRUE" ? 1 : 0;
        if (tokens[next].Name.IsNone && !(long.TryParse(spelling, out value) && value == names.Type.Wrap(value))
            && names.Type != Scalars.Boolean)
        {
            throw messages.NotWhole(Span, names.Type.Bits);
        }
        var literal = new Literal(spelling, names.Type);
        return new PolizItem(PolizKind.Constant, names.Type, Span, value) { Notation = literal };
    }

    private Variable VariableAt(TextSpan name, int rank) =>
        names.Find(file.TextOf(name), rank) ?? throw messages.OtherRank(name, rank, names.RankOf(file.TextOf(name)));

    private void CloseIndex()
    {
        machine.Read(Delimiter.CloseIndex, new PolizItem(PolizKind.Index, names.Type, Span) { Loads = true });
        var output = machine.Output.Items;
        ref var array = ref output[arrays.Pop()];
        var rank = (int)output[^2].Value;
        if (rank > names.MostIndices)
            throw messages.TooManyIndices(array.Span, names.MostIndices);

        array = array with { Variable = VariableAt(array.Span, rank), Loads = false };
        var dimensions = names.Dimensions(rank, hasChecks ? IndexTrap : null);
        output[^1] = output[^1] with { Span = array.Span.Through(Span), Dimensions = dimensions };
        state = State.AfterOperand;
    }

    // What has been read of the statement turns out to be a place, and not a value.
    private void BeginAssignment()
    {
        ref var target = ref machine.Output.Items[^1];
        if (undecided is not var (first, depth) || machine.Stack.Length != depth
            || target.Kind is not (PolizKind.Variable or PolizKind.Index)
            || target.Span != tokens[first].Span.Through(Previous.Span))
        {
            throw messages.BadTarget(Span);
        }
        target = target with { Loads = false };
        machine.Read(Delimiter.Assign, new PolizItem(PolizKind.Assign, names.Type, Span));
        (undecided, state) = (null, State.BeforeExpression);
    }

    private void BeginOperand()
    {
        if (state is State.AfterOperand or State.AfterStatement)
            throw Expected(state == State.AfterOperand ? "an operator" : "';'");
        if (state == State.BeforeStatement)
            undecided = (next, machine.Stack.Length);
    }

    private void EndOperand()
    {
        if (state != State.AfterOperand)
            throw Expected(state == State.AfterStatement ? "';'" : "an operand");
    }

    // An expression may stand alone only if it is the whole fragment.
    private void EndStatement()
    {
        if (state is State.BeforeExpression or State.BeforeOperand || next == 0 && tokens.Length == 1)
            throw Expected("an operand");
        var isLast = tokens.Length - next <= (tokens[next].Kind == TokenKind.Semicolon ? 2 : 1);
        if (undecided is var (first, _) && !(first == 0 && isLast))
            throw messages.NoStatement(tokens[first].Span.Through(Previous.Span));
        undecided = null;
    }

    private FragmentException Expected(string what) => messages.Expected(what, Span, Previous.Span);
}
