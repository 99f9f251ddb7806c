using System.Diagnostics;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static MiniCompiler.Interpreter.Machine.Handlers;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>Decodes the items that only compute: constants, places, operators, conversions and checks.</summary>
internal sealed class ExpressionDecoder(Decoding decoding, PlaceDecoder places)
{
    private const long SignBit = long.MinValue;

    private readonly EntryStack stack = decoding.Stack;
    private readonly CodeBuilder code = decoding.Code;

    public static bool Knows(PolizKind kind) =>
        kind is PolizKind.Constant or PolizKind.Count or PolizKind.ProcedureValue or PolizKind.Site
            or PolizKind.Variable or PolizKind.Dereference or PolizKind.Field or PolizKind.Index or PolizKind.Element
            or PolizKind.Operator or PolizKind.Convert or PolizKind.Reinterpret or PolizKind.RangeCheck;

    public void Decode(in PolizItem item)
    {
        switch (item.Kind)
        {
            case PolizKind.Constant or PolizKind.Count:
                stack.Push(new Known(item.Value));
                break;
            case PolizKind.ProcedureValue:
                stack.Push(new Known(ProcedureEntry.FirstValue + item.Procedure.Id));
                break;
            case PolizKind.Site:
                var place = decoding.Subroutine.Procedure.Declaration with { Span = item.Span };
                stack.Push(new Known(decoding.Image.Site(place, item.Trap!)));
                break;
            case PolizKind.Variable or PolizKind.Dereference or PolizKind.Field or PolizKind.Index or PolizKind.Element:
                places.Decode(item);
                break;
            case PolizKind.Operator:
                DecodeOperator(item);
                break;
            case PolizKind.Convert:
                DecodeConversion((Scalar)item.Value, item.Type);
                break;
            case PolizKind.Reinterpret:
                stack.Push(stack.Pop());
                break;
            case PolizKind.RangeCheck:
                DecodeRangeCheck(item);
                break;
            default:
                throw new UnreachableException(item.Kind.ToString());
        }
    }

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
                stack.Drop(1);
            stack.Push(new Known(mask));
            op = bitOperator;
        }
        if (op.IsDivision && stack.Top is Known { Value: > 0 } divisor && TryDivideByConstant(op, type, divisor.Value))
            return;

        var c = op.IsUnary ? stack.Zero : stack.PopValue();
        var b = stack.PopValue();
        var a = stack.NextHome;
        var isChecked = item.Traps is { Overflow: not null };
        var handler = OperatorHandlers.For(op, type, isChecked, a, b, c);

        ref var instruction = ref code.EmitResult(handler, a, b, c);
        if (isChecked || op.IsDivision || op.IsUnary)
            instruction.Note = stack.NoteOf(Cause.Operation);
        instruction.Stride = type.Size == 8 ? 63 : 31;
        (instruction.Low, instruction.Span) = (op.IsUnary, type) switch
        {
            // In 64 bits the result alone does not show that a change of sign has overflowed.
            (true, Scalar.Int64) => (type.Min + 1, -2),
            (true, Scalar.UInt64) => (0, 0),
            _ => (type.Min, type.Max - type.Min),
        };
        stack.PushResult();
    }

    private void DecodeCondition(Operator op, Scalar type)
    {
        if (op.IsComparison)
        {
            var right = stack.PopValue();
            var left = stack.PopValue();
            stack.Push(new Comparison(op, type, left, right, stack.NextHome));
            return;
        }

        var last = stack.PopCondition();
        stack.Push(op == Operator.Not
            ? last with { IsNegated = !last.IsNegated }
            : new Junction(op == Operator.Or, stack.PopCondition(), last));
    }

    /// <summary>What comes to a bit operation with a constant. The operands are still on the stack.</summary>
    private (Operator, long)? AsBitOperation(Operator op, Scalar type) => (op, type) switch
    {
        (Operator.BitNot, _) => (Operator.BitXor, type.Wrap(-1)),
        (Operator.Negate, Scalar.Real) => (Operator.BitXor, SignBit),
        (Operator.Absolute, Scalar.Real) => (Operator.BitAnd, ~SignBit),
        _ when IsMod(op, type) && stack.Top is Known { Value: var divisor } && long.IsPow2(divisor) =>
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

        var c = stack.PopValue();
        var b = stack.PopValue();
        if (shifts)
            code.Compute<Halve>(stack.NextHome, b).Stride = long.Log2(divisor);
        else if (IsDiv(op, type))
            code.Compute<QuotientByConstant>(stack.NextHome, b).Stride = QuotientByConstant.Reciprocal(divisor);
        else
            code.Compute<RemainderByConstant>(stack.NextHome, b, c).Stride = QuotientByConstant.Reciprocal(divisor);
        stack.PushResult();
        return true;
    }

    // Registers hold extended values, so a conversion that keeps the value, or all 64 bits, is no instruction at all.
    private void DecodeConversion(Scalar from, Scalar to)
    {
        var (low, high) = (stack.Top as Held)?.Range ?? (from.Min, from.Max);
        var fits = to.Size == 8 || (to.Min <= low && low <= high && high <= to.Max);
        if (from == to || (from.IsWhole && to.IsWhole && fits))
        {
            stack.Push(stack.Pop());
            return;
        }

        var b = stack.PopValue();
        var a = stack.NextHome;
        var handler = (from, to) switch
        {
            (Scalar.UInt64, Scalar.Real) => Operate<UnsignedToReal>(a, b),
            (_, Scalar.Real) => Operate<SignedToReal>(a, b),
            (Scalar.Real, _) => Operate<RealToWhole>(a, b),
            _ => Operate<Narrow>(a, b),
        };
        ref var instruction = ref code.EmitResult(handler, a, b);
        (instruction.Low, instruction.Span) = (to.Min, to.Max - to.Min);
        stack.PushResult();
    }

    // value low high CHECK
    private void DecodeRangeCheck(in PolizItem item)
    {
        var (value, isUnsigned) = (stack.ValueAt(stack.Depth - 3), item.Type == Scalar.UInt64);
        var (lowest, highest) = (stack.ValueAt(stack.Depth - 2), stack.ValueAt(stack.Depth - 1));
        var check = new Check(value, lowest, highest, isUnsigned, item.Trap!, item.Span);
        if (places.TryDecodeOpenElement(check))
            return;

        var bounds = (stack[^2].Entry, stack.Top);
        stack.Drop(3);
        if (bounds is (Known { Value: var low }, Known { Value: var high })
            && item.Type.ValueOf(low) <= item.Type.ValueOf(high))
        {
            ref var instruction = ref code.Compute<InRange>(stack.NextHome, value);
            (instruction.Low, instruction.Span) = (low, high - low);
            instruction.Note = stack.NoteOf(Cause.Access, check);
            stack.Push(new Held(stack.NextHome) { Range = isUnsigned && high < 0 ? null : (low, high) });
            return;
        }

        var handler = isUnsigned
            ? Operate<Between<Not<Reversed<Below>>>>(value, check.Low, check.High)
            : Operate<Between<Not<Reversed<Less>>>>(value, check.Low, check.High);
        code.Emit(handler, value, check.Low, check.High).Note = stack.NoteOf(Cause.Access, check);
        stack.Push(new Held(value));
    }
}
