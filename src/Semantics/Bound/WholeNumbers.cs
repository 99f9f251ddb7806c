namespace MiniCompiler.Semantics;

/// <summary>
/// What the operators mean on whole numbers. Both languages and the optimiser compute constants with this. The
/// interpreter has arithmetic of its own, so that each is a check on the other.
/// </summary>
internal static class WholeNumbers
{
    extension(Operator op)
    {
        /// <summary>
        /// The result before it is cut to a type; null for a zero divisor. A comparison gives 0 or 1, and an operator
        /// with one operand takes x.
        /// </summary>
        /// <param name="type">Only the shifts depend on it.</param>
        public Int128? Apply(Int128 x, Int128 y, Scalar type) => op switch
        {
            _ when op.IsDivision && y == 0 => null,
            Operator.Add => x + y,
            Operator.Subtract => x - y,
            Operator.Multiply => x * y,
            Operator.Divide => x / y,
            Operator.Remainder => x % y,
            Operator.Div => (x - Modulus(x, y)) / y,
            Operator.Mod => Modulus(x, y),
            Operator.BitAnd or Operator.And => x & y,
            Operator.BitOr or Operator.Or => x | y,
            Operator.BitXor => x ^ y,
            Operator.ShiftLeft => x << ShiftCount(y, type),
            Operator.ShiftRight => (x & ((Int128.One << type.Bits) - 1)) >> ShiftCount(y, type),
            Operator.Negate => -x,
            Operator.Absolute => Int128.Abs(x),
            Operator.Not => x ^ 1,
            Operator.BitNot => ~x,
            _ => op.Holds(x.CompareTo(y)) ? 1 : 0,
        };

        /// <param name="order">The sign of the left operand less the right one.</param>
        public bool Holds(int order) => op switch
        {
            Operator.Equal => order == 0,
            Operator.NotEqual => order != 0,
            Operator.Less => order < 0,
            Operator.LessOrEqual => order <= 0,
            Operator.Greater => order > 0,
            Operator.GreaterOrEqual => order >= 0,
            _ => throw new InvalidOperationException($"{op} is no comparison"),
        };
    }

    /// <summary>
    /// A shift takes its count modulo 64 in a 64-bit type, else modulo 32, as processors do. A language that promises
    /// something else for large counts tests for them first.
    /// </summary>
    public static int ShiftCount(Int128 count, Scalar type) => (int)count & (type.Size == 8 ? 63 : 31);

    private static Int128 Modulus(Int128 x, Int128 y) => x % y is var rest && rest < 0 ? rest + Int128.Abs(y) : rest;
}
