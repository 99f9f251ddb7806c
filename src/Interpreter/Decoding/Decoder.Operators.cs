using System.Diagnostics;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static MiniCompiler.Interpreter.Machine.Handlers;

namespace MiniCompiler.Interpreter.Machine;

// Arithmetic, conversions and range checks: the choice of a handler by operator and type.
internal sealed partial class Decoder
{
    private const long SignBit = long.MinValue;

    private void DecodeOperator(in PolizItem item)
    {
        var (op, type) = (item.Operator, item.Type);
        if (op.IsComparison || op is Operator.And or Operator.Or or Operator.Not)
        {
            DecodeCondition(op, type);
            return;
        }
        if (op == Operator.Absolute && type.IsWhole && !type.IsSigned)
            return;

        if (AsBitOperation(op, type) is var (bitOperator, mask))
        {
            if (!op.IsUnary)
                Drop(1);
            Push(new Known(mask));
            op = bitOperator;
        }
        if (op.IsDivision && Top is Known { Value: > 0 and var divisor } && TryDivideByConstant(op, type, divisor))
            return;

        var c = op.IsUnary ? zero : PopValue();
        var b = PopValue();
        var a = NextHome;
        var isChecked = item.Traps is { Overflow: not null };
        var handler = op is Operator.BitAnd or Operator.BitOr or Operator.BitXor ? BitHandler(op, a, b, c)
            : type == Scalar.Real ? RealHandler(op, a, b, c)
            : op.IsDivision ? DivisionHandler(op, type, a, b, c)
            : WholeHandler(op, type, isChecked, a, b, c);

        ref var instruction = ref code.EmitResult(handler, a, b, c);
        if (isChecked || op.IsDivision || op.IsUnary)
            instruction.Note = NoteOf(Cause.Operation);
        instruction.Stride = type.Size == 8 ? 63 : 31;
        (instruction.Low, instruction.Span) = (op.IsUnary, type) switch
        {
            // In 64 bits the result alone does not show that a change of sign has overflowed.
            (true, Scalar.Int64) => (type.Min + 1, -2),
            (true, Scalar.UInt64) => (0, 0),
            _ => (type.Min, type.Max - type.Min),
        };
        PushResult();
    }

    /// <summary>What comes to a bit operation with a constant. The operands are still on the stack.</summary>
    private (Operator, long)? AsBitOperation(Operator op, Scalar type) => (op, type) switch
    {
        (Operator.BitNot, _) => (Operator.BitXor, type.Wrap(-1)),
        (Operator.Negate, Scalar.Real) => (Operator.BitXor, SignBit),
        (Operator.Absolute, Scalar.Real) => (Operator.BitAnd, ~SignBit),
        _ when IsMod(op, type) && Top is Known { Value: var divisor } && long.IsPow2(divisor) =>
            (Operator.BitAnd, divisor - 1),
        _ => null,
    };

    // Without signs, the other two divisions act as DIV and MOD do.

    private static bool IsDiv(Operator op, Scalar type) =>
        op == Operator.Div || (op == Operator.Divide && type.IsWhole && !type.IsSigned);

    private static bool IsMod(Operator op, Scalar type) =>
        op == Operator.Mod || (op == Operator.Remainder && !type.IsSigned);

    /// <summary>A processor divides slowly; a shift or a product is quicker, and cannot fail.</summary>
    private bool TryDivideByConstant(Operator op, Scalar type, long divisor)
    {
        var shifts = IsDiv(op, type) && long.IsPow2(divisor) && type != Scalar.UInt64;
        if (!shifts && !((IsDiv(op, type) || IsMod(op, type)) && type.Size <= 4))
            return false;

        var c = PopValue();
        var b = PopValue();
        if (shifts)
            code.Compute<Halve>(NextHome, b).Stride = long.Log2(divisor);
        else if (IsDiv(op, type))
            code.Compute<QuotientByConstant>(NextHome, b).Stride = QuotientByConstant.Reciprocal(divisor);
        else
            code.Compute<RemainderByConstant>(NextHome, b, c).Stride = QuotientByConstant.Reciprocal(divisor);
        PushResult();
        return true;
    }

    private static Handler BitHandler(Operator op, Register a, Register b, Register c) => op switch
    {
        Operator.BitAnd => Operate<BitAnd>(a, b, c),
        Operator.BitOr => Operate<BitOr>(a, b, c),
        _ => Operate<BitXor>(a, b, c),
    };

    private static Handler RealHandler(Operator op, Register a, Register b, Register c) => op switch
    {
        Operator.Add => Operate<AddReal>(a, b, c),
        Operator.Subtract => Operate<SubtractReal>(a, b, c),
        Operator.Multiply => Operate<MultiplyReal>(a, b, c),
        Operator.Divide => Operate<DivideReal>(a, b, c),
        _ => throw new UnreachableException(op.Symbol),
    };

    private static Handler DivisionHandler(Operator op, Scalar type, Register a, Register b, Register c) => op switch
    {
        Operator.Divide or Operator.Div when !type.IsSigned => Operate<UnsignedQuotient>(a, b, c),
        _ when !type.IsSigned => Operate<UnsignedRemainder>(a, b, c),
        Operator.Divide => Operate<Quotient>(a, b, c),
        Operator.Remainder => Operate<Remainder>(a, b, c),
        Operator.Div => Operate<EuclideanQuotient>(a, b, c),
        _ => Operate<EuclideanRemainder>(a, b, c),
    };

    private static Handler WholeHandler(Operator op, Scalar type, bool isChecked, Register a, Register b, Register c) =>
        (op, isChecked, type) switch
        {
            (Operator.Add, false, _) => Operate<AddWrapping>(a, b, c),
            (Operator.Add, _, Scalar.Int64) => Operate<AddInt64>(a, b, c),
            (Operator.Add, _, Scalar.UInt64) => Operate<AddUInt64>(a, b, c),
            (Operator.Add, _, _) => Operate<AddInRange>(a, b, c),
            (Operator.Subtract, false, _) => Operate<SubtractWrapping>(a, b, c),
            (Operator.Subtract, _, Scalar.Int64) => Operate<SubtractInt64>(a, b, c),
            (Operator.Subtract, _, Scalar.UInt64) => Operate<SubtractUInt64>(a, b, c),
            (Operator.Subtract, _, _) => Operate<SubtractInRange>(a, b, c),
            (Operator.Multiply, false, _) => Operate<MultiplyWrapping>(a, b, c),
            (Operator.Multiply, _, Scalar.Int64) => Operate<MultiplyInt64>(a, b, c),
            (Operator.Multiply, _, Scalar.UInt64) => Operate<MultiplyUInt64>(a, b, c),
            (Operator.Multiply, _, _) => Operate<MultiplyInRange>(a, b, c),
            (Operator.ShiftLeft, _, _) => Operate<ShiftLeft>(a, b, c),
            (Operator.ShiftRight, _, _) => Operate<ShiftRight>(a, b, c),
            (Operator.Negate, _, _) => Operate<Negate>(a, b),
            (Operator.Absolute, _, _) => Operate<Absolute>(a, b),
            _ => throw new UnreachableException(op.Symbol),
        };

    // Registers hold extended values, so a conversion that keeps the value, or all 64 bits, is no instruction at all.
    private void DecodeConversion(Scalar from, Scalar to)
    {
        var (low, high) = (Top as Held)?.Range ?? (from.Min, from.Max);
        var fits = to.Size == 8 || (to.Min <= low && low <= high && high <= to.Max);
        if (from == to || (from.IsWhole && to.IsWhole && fits))
        {
            Push(Pop());
            return;
        }

        var b = PopValue();
        var a = NextHome;
        var handler = (from, to) switch
        {
            (Scalar.UInt64, Scalar.Real) => Operate<UnsignedToReal>(a, b),
            (_, Scalar.Real) => Operate<SignedToReal>(a, b),
            (Scalar.Real, _) => Operate<RealToWhole>(a, b),
            _ => Operate<Narrow>(a, b),
        };
        ref var instruction = ref code.EmitResult(handler, a, b);
        (instruction.Low, instruction.Span) = (to.Min, to.Max - to.Min);
        PushResult();
    }

    // value low high CHECK
    private void DecodeRangeCheck(in PolizItem item)
    {
        var (value, isUnsigned) = (ValueAt(Depth - 3), item.Type == Scalar.UInt64);
        var check = new Check(value, ValueAt(Depth - 2), ValueAt(Depth - 1), isUnsigned, item.Trap!, item.Span);
        if (TryDecodeOpenElement(check))
            return;

        var bounds = (stack[^2].Entry, Top);
        Drop(3);
        if (bounds is (Known { Value: var low }, Known { Value: var high })
            && item.Type.ValueOf(low) <= item.Type.ValueOf(high))
        {
            ref var instruction = ref code.Compute<InRange>(NextHome, value);
            (instruction.Low, instruction.Span, instruction.Note) = (low, high - low, NoteOf(Cause.Access, check));
            Push(new Held(NextHome) { Range = isUnsigned && high < 0 ? null : (low, high) });
            return;
        }

        var handler = isUnsigned
            ? Operate<Between<Not<Reversed<Below>>>>(value, check.Low, check.High)
            : Operate<Between<Not<Reversed<Less>>>>(value, check.Low, check.High);
        code.Emit(handler, value, check.Low, check.High).Note = NoteOf(Cause.Access, check);
        Push(new Held(value));
    }
}
