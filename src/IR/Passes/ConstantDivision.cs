using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// x DIV d is the upper half of x times a reciprocal of d that is rounded up (Granlund and Montgomery). That holds for
/// unsigned x. A signed x is mirrored first, with s = 0 or -1 for its sign:
/// <code>
///   x DIV d = ((x BXOR s) DIV d) BXOR s          x / d = ((ABS(x) DIV d) BXOR s) - s
/// </code>
/// The remainder is x - quotient * d. On a machine without MULHIGH, only powers of two are worth the trouble.
/// </summary>
internal sealed class ConstantDivision(Routine routine, Tetrad division, long divisor)
{
    public static void Run(PassContext context)
    {
        var hasHighProduct = context.Machine.Has(Features.HighProduct);
        foreach (var block in context.Routine.Flow.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (tetrad is not
                    {
                        Opcode.IsDivision: true, Type.IsWhole: true,
                        Second: Constant { Value: > 1 and var divisor }
                    }
                    || !(hasHighProduct || (long.IsPow2(divisor) && (!tetrad.Type.IsSigned || tetrad.IsNatural))))
                    continue;
                context.Changed(tetrad, $"dividing by {divisor} needs no division");
                context.Routine.Replace(tetrad, new ConstantDivision(context.Routine, tetrad, divisor).Result());
            }
        }
    }

    private Operand Result()
    {
        var (x, type) = (division.First, division.Type);
        var isSigned = type.IsSigned && !division.IsNatural;
        var truncates = isSigned && division.Opcode is Opcode.Divide or Opcode.Remainder;
        var wantsQuotient = division.Opcode is Opcode.Divide or Opcode.Div;
        if (long.IsPow2(divisor) && !truncates)
        {
            return wantsQuotient
                ? Apply(isSigned ? Opcode.ShiftRightSigned : Opcode.ShiftRight, x, long.Log2(divisor))
                : Apply(Opcode.BitAnd, x, divisor - 1);
        }

        var sign = isSigned ? Apply(Opcode.ShiftRightSigned, x, type.Bits - 1) : null;
        var magnitude = Convert(Mirror(x), Scalars.Whole(type.Size, signed: false));
        var quotient = Mirror(Convert(Quotient(magnitude), type));
        return wantsQuotient ? quotient : Apply(Opcode.Subtract, x, Apply(Opcode.Multiply, quotient, divisor));

        Operand Mirror(Operand value) => sign is null ? value
            : truncates ? Apply(Opcode.Subtract, Apply(Opcode.BitXor, value, sign), sign)
            : Apply(Opcode.BitXor, value, sign);
    }

    private Tetrad Quotient(Operand x)
    {
        if (long.IsPow2(divisor))
            return Apply(Opcode.ShiftRight, x, long.Log2(divisor));
        if (x.Type.Size < 8)
            return Apply(Opcode.MultiplyHigh, Convert(x, Scalar.UInt64), (long)Reciprocal(0));

        // The reciprocal is too large by less than one. Times the greatest x, that must stay below one step of the
        // result.
        var shift = (int)long.Log2(divisor);
        var excess = Reciprocal(shift) * (ulong)divisor - (UInt128.One << (64 + shift));
        if (division.Type.IsSigned || division.IsNatural || excess <= UInt128.One << shift)
            return Apply(Opcode.ShiftRight, Apply(Opcode.MultiplyHigh, x, (long)Reciprocal(shift)), shift);

        // One more bit is needed. The reciprocal's 65th is made up for by adding x, halved so that nothing overflows.
        var high = Apply(Opcode.MultiplyHigh, x, (long)Reciprocal(shift + 1));
        var half = Apply(Opcode.ShiftRight, Apply(Opcode.Subtract, x, high), 1);
        return Apply(Opcode.ShiftRight, Apply(Opcode.Add, half, high), shift);
    }

    private UInt128 Reciprocal(int shift) => (UInt128.One << (64 + shift)) / (ulong)divisor + 1;

    private Operand Convert(Operand value, Scalar type) =>
        value.Type == type ? value : routine.Insert(division, Opcode.Convert, type, value);

    private Tetrad Apply(Opcode opcode, Operand x, long constant) => Apply(opcode, x, new Constant(constant, x.Type));

    private Tetrad Apply(Opcode opcode, Operand x, Operand y) => routine.Insert(division, opcode, x.Type, x, y);
}
