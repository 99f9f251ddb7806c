using System.Diagnostics;
using MiniCompiler.Interpreter.Machine;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter;

/// <summary>
/// The five rules of interpretation, as the course gives them: one stack, and the items from left to right. It runs
/// the POLIZ of exercises, whose variables are whole numbers and arrays of them. <see cref="Execution"/> follows the
/// same rules for whole programs, but once for each procedure instead of at each step.
/// </summary>
/// <param name="values">By the names of their places, such as <c>x</c> and <c>A[1,2]</c>. All start as 0.</param>
internal sealed class PlainEvaluator(PolizProcedure code, IDictionary<string, long> values)
{
    private readonly List<Operand> stack = [];

    /// <summary>A number, or the name of a place: the address that <c>:=</c> and <c>[</c> need.</summary>
    public readonly record struct Operand(long Value, string? Place = null)
    {
        public override string ToString() => Place ?? $"{Value}";
    }

    /// <summary>From the bottom up.</summary>
    public IReadOnlyList<Operand> Stack => stack;

    /// <summary>Of the item that runs next, from 1.</summary>
    public int Position { get; private set; } = 1;

    public RunError? Error { get; private set; }

    public bool HasEnded => Position > code.Items.Length || Error is not null;

    /// <summary>Runs one item, and gives the number of the rule that it follows.</summary>
    public int Step()
    {
        var item = code.Items[Position++ - 1];
        switch (item.Kind)
        {
            // 1. An identifier or a constant is pushed.
            case PolizKind.Variable:
                PushPlace(item.Variable.Name, item.Loads);
                return 1;
            case PolizKind.Constant or PolizKind.Position or PolizKind.Count:
                Push(item.Value);
                return 1;

            // 2. A unary operator replaces the top by its result.
            case PolizKind.Operator when item.Operator.IsUnary:
                Push(Apply(item, Pop().Value, 0));
                return 2;

            // 3. A binary operator replaces the top two by its result. := has none, and [ has more operands.
            case PolizKind.Operator:
                var (right, left) = (Pop(), Pop());
                Push(Apply(item, left.Value, right.Value));
                return 3;
            case PolizKind.Assign:
                var (source, target) = (Pop(), Pop());
                values[target.Place!] = source.Value;
                return 3;
            case PolizKind.Index:
                PushPlace(PopElement(item), item.Loads);
                return 3;

            // 4. JF pops a position and a condition, and goes there if the condition is 0.
            case PolizKind.JumpIfFalse:
                var (position, condition) = (Pop(), Pop());
                if (condition.Value == 0)
                    Position = (int)position.Value;
                return 4;

            // 5. JMP pops a position, and goes there.
            case PolizKind.Jump:
                Position = (int)Pop().Value;
                return 5;
            default:
                throw new UnreachableException(item.Kind.ToString());
        }
    }

    private void Push(long value) => stack.Add(new Operand(value));

    private void PushPlace(string place, bool loads) =>
        stack.Add(loads ? new Operand(values.TryGetValue(place, out var value) ? value : 0) : new Operand(0, place));

    private Operand Pop()
    {
        var top = stack[^1];
        stack.RemoveAt(stack.Count - 1);
        return top;
    }

    // array index... count [
    private string PopElement(in PolizItem item)
    {
        var indices = new long[Pop().Value];
        for (var i = indices.Length - 1; i >= 0; i--)
            indices[i] = Pop().Value;
        foreach (var (index, (low, high, _, trap)) in indices.Zip(item.Dimensions))
        {
            if (index < low || index > high)
                Fail(item, new Failure(trap!, null, index, low, high));
        }
        return $"{Pop().Place}[{string.Join(',', indices)}]";
    }

    private long Apply(in PolizItem item, long left, long right)
    {
        if (Arithmetic.Apply(item, left, right, out var result) is { } trap)
            Fail(item, new Failure(trap, null, left, right));
        return result;
    }

    private void Fail(in PolizItem item, Failure failure) =>
        Error ??= new RunError(code.Procedure.Declaration with { Span = item.Span }, failure.Describe());
}
