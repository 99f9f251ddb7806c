namespace MiniCompiler.Semantics;

/// <summary>
/// Both operands of an operator have one scalar type, which is also that of the result, unless it is a comparison.
/// Whole numbers wrap round unless the operation has a trap for overflow.
/// </summary>
internal enum Operator : byte
{
    Add, Subtract, Multiply,

    /// <summary>Real division, or the quotient of whole numbers cut toward zero.</summary>
    Divide,

    /// <summary>What <see cref="Divide"/> leaves; it has the sign of the dividend, and never overflows.</summary>
    Remainder,

    /// <summary>The Euclidean quotient.</summary>
    Div,

    /// <summary>What <see cref="Div"/> leaves; it is never negative, and never overflows.</summary>
    Mod,

    BitAnd, BitOr, BitXor,

    /// <summary>Both fill with zeros. For large counts, see <see cref="WholeNumbers.ShiftCount"/>.</summary>
    ShiftLeft, ShiftRight,

    /// <summary>On Booleans. The right operand is evaluated only if the left one does not decide.</summary>
    And, Or,

    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual,

    // Those with one operand.
    Negate, Absolute, Not, BitNot,
}

internal static class Operators
{
    extension(Operator op)
    {
        public bool IsComparison => op is >= Operator.Equal and <= Operator.GreaterOrEqual;

        public bool IsDivision => op is >= Operator.Divide and <= Operator.Mod;

        public bool IsUnary => op >= Operator.Negate;

        /// <summary>How POLIZ and tetrads write it.</summary>
        public string Symbol => op switch
        {
            Operator.Add => "+",
            Operator.Subtract => "-",
            Operator.Multiply => "*",
            Operator.Divide => "/",
            Operator.Remainder => "REM",
            Operator.Div => "DIV",
            Operator.Mod => "MOD",
            Operator.BitAnd => "BAND",
            Operator.BitOr => "BOR",
            Operator.BitXor => "BXOR",
            Operator.ShiftLeft => "SHL",
            Operator.ShiftRight => "SHR",
            Operator.And => "AND",
            Operator.Or => "OR",
            Operator.Equal => "=",
            Operator.NotEqual => "<>",
            Operator.Less => "<",
            Operator.LessOrEqual => "<=",
            Operator.Greater => ">",
            Operator.GreaterOrEqual => ">=",
            Operator.Negate => "@",
            Operator.Absolute => "ABS",
            Operator.Not => "NOT",
            Operator.BitNot => "BNOT",
            _ => throw new ArgumentOutOfRangeException(nameof(op)),
        };
    }
}
