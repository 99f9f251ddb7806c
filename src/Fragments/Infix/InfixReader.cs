using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Fragments;

/// <summary>
/// Feeds raw tokens to the Samelson-Bauer machine; there is no parser and no tree. The machine itself finds brackets
/// and keywords that do not match. For the rest, it is enough to know what the last token lets follow.
/// </summary>
internal sealed class InfixReader(List<FragmentToken> tokens, FragmentItems items, FragmentMessages messages)
{
    private readonly SamelsonBauerMachine machine = new();

    /// <summary>For each open '[', the position of its array in the output.</summary>
    private readonly Stack<int> arrays = [];

    private State state = State.BeforeStatement;
    private int next;

    /// <summary>The first token of a statement that has not come to its := yet, and the stack's depth there.</summary>
    private (int Token, int Depth)? undecided;

    private enum State { BeforeStatement, AfterStatement, BeforeExpression, BeforeOperand, AfterOperand }

    private TextSpan Span => tokens[next].Span;

    private FragmentToken Previous => tokens[Math.Max(0, next - 1)];

    /// <exception cref="FragmentException">The fragment has a mistake.</exception>
    public PolizItem[] Read(Action<SamelsonBauerStep>? observer = null)
    {
        machine.Observer = observer;
        try
        {
            for (; tokens[next].Kind != Lexeme.EndOfText; next++)
                Read(tokens[next]);
            EndStatement();
            return machine.Finish(Span);
        }
        catch (UnmatchedDelimiterException unmatched)
        {
            throw unmatched.Open is { } open ? messages.NotClosed(open, Span) : messages.NotOpened(Span);
        }
    }

    private void Read(FragmentToken token)
    {
        var kind = token.Kind;
        switch (kind)
        {
            case var _ when token.IsOperand:
                BeginOperand();
                var isArray = kind == Lexeme.Name && tokens[next + 1].Kind == Lexeme.OpenIndex;
                machine.Operand(isArray ? items.Array(token) : items.Operand(token));
                state = State.AfterOperand;
                break;
            case Lexeme.OpenBracket:
                BeginOperand();
                Pass(Delimiter.OpenBracket, State.BeforeExpression);
                break;
            case Lexeme.Operator when !token.Is(Operator.Negate):
                ReadOperator(token.Operator);
                break;
            case Lexeme.OpenIndex:
                EndOperand();
                if (Previous.Kind != Lexeme.Name)
                    throw Expected("an operator");
                arrays.Push(machine.Output.Items.Length - 1);
                Pass(Delimiter.OpenIndex, State.BeforeExpression);
                break;
            case Lexeme.Comma:
                EndOperand();
                Pass(Delimiter.Comma, State.BeforeExpression);
                break;
            case Lexeme.CloseIndex:
                EndOperand();
                CloseIndex();
                break;
            case Lexeme.CloseBracket:
                EndOperand();
                Pass(Delimiter.CloseBracket, State.AfterOperand);
                break;
            case Lexeme.Becomes:
                EndOperand();
                BeginAssignment();
                break;
            case Lexeme.If or Lexeme.While or Lexeme.Repeat:
                if (state != State.BeforeStatement)
                    throw Expected(state is State.AfterStatement or State.AfterOperand ? "';'" : "an operand");
                Pass(DelimiterOf(kind), kind == Lexeme.Repeat ? State.BeforeStatement : State.BeforeExpression);
                break;
            case Lexeme.Then or Lexeme.Do:
                EndOperand();
                Pass(DelimiterOf(kind), State.BeforeStatement);
                break;
            case Lexeme.Elsif or Lexeme.Until:
                EndStatement();
                Pass(DelimiterOf(kind), State.BeforeExpression);
                break;
            case Lexeme.Else or Lexeme.End:
                EndStatement();
                Pass(DelimiterOf(kind), kind == Lexeme.End ? State.AfterStatement : State.BeforeStatement);
                break;
            case Lexeme.Semicolon:
                EndStatement();
                Pass(Delimiter.Semicolon, State.BeforeStatement);
                if (machine.Stack is [.., var open] && !HoldsStatements(open.Delimiter))
                    throw messages.NotClosed(open, Span);
                break;
            case Lexeme.To or Lexeme.DownTo or Lexeme.By or Lexeme.Begin:
                throw messages.NotOpened(Span);
            default:
                throw messages.Foreign(Span);
        }
    }

    private void ReadOperator(Operator op)
    {
        if (op == Operator.Add && state is State.BeforeStatement or State.BeforeExpression)
        {
            BeginOperand();
            state = State.BeforeOperand;
            return;
        }
        if (op == Operator.Subtract && state != State.AfterOperand)
            op = Operator.Negate;
        if (op.IsUnary)
            BeginOperand();
        else
            EndOperand();
        machine.Read(Priorities.DelimiterOf(op), items.Operator(op, Span));
        state = op.IsComparison ? State.BeforeExpression : State.BeforeOperand;
    }

    private static Delimiter DelimiterOf(Lexeme keyword) => keyword switch
    {
        Lexeme.If => Delimiter.If,
        Lexeme.Then => Delimiter.Then,
        Lexeme.Elsif => Delimiter.Elsif,
        Lexeme.Else => Delimiter.Else,
        Lexeme.While => Delimiter.While,
        Lexeme.Do => Delimiter.Do,
        Lexeme.Repeat => Delimiter.Repeat,
        Lexeme.Until => Delimiter.Until,
        _ => Delimiter.End,
    };

    private static bool HoldsStatements(Delimiter keyword) =>
        keyword is Delimiter.Then or Delimiter.Else or Delimiter.Do or Delimiter.Repeat;

    private void Pass(Delimiter delimiter, State following)
    {
        machine.Read(delimiter, Span);
        state = following;
    }

    private void CloseIndex()
    {
        machine.Read(Delimiter.CloseIndex, new PolizItem(PolizKind.Index, Scalar.None, Span));
        var output = machine.Output.Items;
        ref var array = ref output[arrays.Pop()];
        output[^1] = items.Index(ref array, rank: (int)output[^2].Value, array.Span.Through(Span));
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
        machine.Read(Delimiter.Assign, items.Assign(Span));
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
        if (state is State.BeforeExpression or State.BeforeOperand || tokens.Count == 1)
            throw Expected("an operand");
        var isLast = tokens.Count - next <= (tokens[next].Kind == Lexeme.Semicolon ? 2 : 1);
        if (undecided is var (first, _) && !(first == 0 && isLast))
            throw messages.NoStatement(tokens[first].Span.Through(Previous.Span));
        undecided = null;
    }

    private FragmentException Expected(string what) => messages.Expected(what, Span);
}
