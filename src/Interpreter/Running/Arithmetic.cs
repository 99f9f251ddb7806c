using System.Diagnostics;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>The exact meaning of operators, for the plain evaluator and the cases that handlers leave out.</summary>
internal static class Arithmetic
{
    private static readonly Trap UncheckedZeroDivisor = new(TrapKind.ZeroDivisor, "division by zero");

    /// <returns>The trap of the check that fails, if one does.</returns>
    public static Trap? Apply(in PolizItem item, long left, long right, out long result)
    {
        var (type, traps) = (item.Type, item.Traps);
        result = 0;
        if (type == Scalar.Real)
        {
            var quotient = BitConverter.Int64BitsToDouble(left) / BitConverter.Int64BitsToDouble(right);
            result = BitConverter.DoubleToInt64Bits(quotient);
            return traps?.ZeroDivisor;
        }
        if (item.Operator.IsDivision && right == 0)
            return traps?.ZeroDivisor ?? UncheckedZeroDivisor;

        // A product of two UInt64s that is too large for this wraps round to a negative number, and so overflows too.
        var (x, y) = (type.ValueOf(left), type.ValueOf(right));
        var exact = item.Operator switch
        {
            Operator.Add => x + y,
            Operator.Subtract => x - y,
            Operator.Multiply => x * y,
            Operator.Divide => x / y,
            Operator.Remainder => x % y,
            Operator.Div => (x - Mod(x, y)) / y,
            Operator.Mod => Mod(x, y),
            Operator.Negate => -x,
            Operator.Absolute => Int128.Abs(x),
            Operator.And => Truth(x != 0 && y != 0),
            Operator.Or => Truth(x != 0 || y != 0),
            Operator.Not => Truth(x == 0),
            Operator.Equal => Truth(x == y),
            Operator.NotEqual => Truth(x != y),
            Operator.Less => Truth(x < y),
            Operator.LessOrEqual => Truth(x <= y),
            Operator.Greater => Truth(x > y),
            Operator.GreaterOrEqual => Truth(x >= y),
            _ => throw new UnreachableException(item.Operator.Symbol),
        };
        result = type.Wrap((long)exact);
        return type.ValueOf(result) == exact ? null : traps?.Overflow;
    }

    private static Int128 Truth(bool holds) => holds ? 1 : 0;

    private static Int128 Mod(Int128 x, Int128 y) => x % y < 0 ? x % y + Int128.Abs(y) : x % y;
}
