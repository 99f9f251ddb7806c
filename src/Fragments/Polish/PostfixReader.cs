using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Fragments;

/// <summary>
/// Reads POLIZ itself. It goes through the string as the interpreter would, with the positions of the operands on the
/// stack, so it finds an operator without operands, an operand that is left over, and a jump into an expression.
/// </summary>
internal sealed class PostfixReader(List<FragmentToken> tokens, FragmentItems items, FragmentMessages messages)
{
    private readonly PolizItem[] poliz = new PolizItem[tokens.Count - 1];

    /// <summary>The last token of each operand. A name or number gets its item once its use is known.</summary>
    private readonly Stack<int> operands = [];

    private readonly HashSet<long> statementStarts = [1];
    private int next;

    /// <exception cref="FragmentException">The string has a mistake.</exception>
    public PolizItem[] Read()
    {
        if (poliz.Length == 0)
            throw messages.Expected("an operand", tokens[0].Span);
        for (; next < poliz.Length; next++)
            Read(tokens[next]);

        // An expression may stand alone only if it is the whole fragment.
        if (statementStarts.Count == 1)
            PopValue();
        RequireEmptyStack();
        foreach (var position in poliz.Where(item => item.Kind == PolizKind.Position))
        {
            if (!statementStarts.Contains(position.Value))
                throw messages.NoStatementAt(position.Span, statementStarts.MinBy(Distance));

            long Distance(long start) => Math.Abs(start - position.Value);
        }
        return poliz;
    }

    private void Read(FragmentToken token)
    {
        switch (token.Kind)
        {
            case var _ when token.IsOperand:
                operands.Push(next);
                break;
            case Lexeme.Operator:
                PopValue();
                if (!token.Operator.IsUnary)
                    PopValue();
                poliz[next] = items.Operator(token.Operator, token.Span);
                operands.Push(next);
                break;
            case Lexeme.OpenIndex:
                ReadIndex(token);
                break;
            case Lexeme.Becomes:
                PopValue();
                ref var target = ref poliz[PopValue()];
                if (target.Kind is not (PolizKind.Variable or PolizKind.Index))
                    throw messages.NoPlace(token.Span);
                target = target with { Loads = false };
                EndStatement(items.Assign(token.Span));
                break;
            case Lexeme.JumpIfFalse:
                PopNumber(PolizKind.Position);
                PopValue();
                EndStatement(new PolizItem(PolizKind.JumpIfFalse, Scalar.None, token.Span));
                break;
            case Lexeme.Jump:
                PopNumber(PolizKind.Position);
                EndStatement(new PolizItem(PolizKind.Jump, Scalar.None, token.Span));
                break;
            default:
                throw messages.NotPolish(token.Span);
        }
    }

    // A i j 2 [
    private void ReadIndex(FragmentToken bracket)
    {
        var rank = PopNumber(PolizKind.Count);
        for (var count = 0; count < rank; count++)
            PopValue();
        var array = Pop();
        if (tokens[array].Kind != Lexeme.Name)
            throw messages.Expected("the name of an array", tokens[array].Span);
        poliz[array] = items.Array(tokens[array]);
        poliz[next] = items.Index(ref poliz[array], rank, bracket.Span);
        operands.Push(next);
    }

    private void EndStatement(in PolizItem item)
    {
        poliz[next] = item;
        RequireEmptyStack();
        statementStarts.Add(next + 2);
    }

    private void RequireEmptyStack()
    {
        if (operands.TryPeek(out var unused))
            throw messages.LeftOver(tokens[unused].Span);
    }

    private int Pop() => operands.TryPop(out var top) ? top : throw messages.LacksOperand(tokens[next].Span);

    private int PopValue()
    {
        var top = Pop();
        if (tokens[top].IsOperand)
            poliz[top] = items.Operand(tokens[top]);
        return top;
    }

    private int PopNumber(PolizKind kind)
    {
        var top = Pop();
        if (tokens[top].Kind != Lexeme.Number || !int.TryParse(tokens[top].Text, out var number) || number < 1)
            throw messages.Expected(kind == PolizKind.Count ? "the number of indices" : "a position", tokens[top].Span);
        poliz[top] = new PolizItem(kind, Scalar.None, tokens[top].Span, number);
        return number;
    }
}
