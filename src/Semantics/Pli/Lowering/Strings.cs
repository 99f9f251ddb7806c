using System.Text;
using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The operations on strings of characters and of bits.</summary>
internal static class Strings
{
    public static Value Constant(byte[] bytes, bool isBit, Context here)
    {
        var type = new StringType(isBit, bytes.Length);
        return type.IsByte
            ? new Value(type, new BoundConstant(bytes[0], Scalar.UInt8, here.Span, type))
            : new Value(type, here.Bytes(Value.Quote(bytes, isBit), bytes), here.Whole(bytes.Length));
    }

    public static Value Constant(string text, Context here) =>
        Constant(Encoding.UTF8.GetBytes(text), isBit: false, here);

    /// <summary>The string at an address.</summary>
    public static Value At(BoundExpression address, BoundExpression length, bool isBit, Context here)
    {
        var type = new StringType(isBit, length.Constant is >= 0 and var known ? (int)known : StringType.Computed);
        return type.IsByte ? new Value(type, here.Follow(address, Scalar.UInt8)) : new Value(type, address, length);
    }

    /// <summary>The reverse of <see cref="At"/>. The address must be evaluated first.</summary>
    public static (BoundExpression Address, BoundExpression Length) Locate(Value text, Context here)
    {
        if (text.Length is { } length)
            return (text.Code, length);
        if (text.Code.Constant is { } code)
            return (here.Bytes(text.Type.Format(code), [(byte)code]), here.Whole(1));
        var copy = here.Temporary(Scalar.UInt8);
        return (here.After([here.Assign(copy, text.Code)], here.AddressOf(copy)), here.Whole(1));
    }

    public static (BoundExpression Address, BoundExpression Length) Hold(
        Value text, List<BoundStatement> steps, Context here)
    {
        var (address, length) = Locate(text, here);
        return (here.Save(address, steps), here.Save(length, steps));
    }

    /// <summary>
    /// A string is handled by its address, which may be a variable's. This gives one that no assignment can change,
    /// and any other value as it is.
    /// </summary>
    public static Value Snapshot(Value value, Context here)
    {
        if (value.Length is null || value.ConstantText is not null)
            return value;
        List<BoundStatement> steps = [];
        var (address, length) = Hold(value, steps, here);
        var copy = here.CallTaking("PliStrings", "Copy", address, length);
        return value with { Code = here.After(steps, copy), Length = length };
    }

    /// <summary>A <see cref="Snapshot"/>, if a function may be called in the text that is evaluated next.</summary>
    public static Value Before(Value value, SyntaxNode first, SyntaxNode last, Context here) =>
        value.Length is not null && here.Analysis.Calls.MayBeIn(first, last) ? Snapshot(value, here) : value;

    /// <summary>Puts where a string lies into two variables.</summary>
    public static BoundStatement Keep(Value text, BoundPlace address, BoundPlace length, Context here)
    {
        var (code, count) = Locate(text, here);
        return here.Join(here.Assign(address, code), here.Assign(length, count));
    }

    /// <summary>As the library takes a string.</summary>
    public static BoundExpression[] Arguments(Value text, Context here)
    {
        var (address, length) = Locate(text, here);
        return [address, length];
    }

    public static BoundExpression Padding(Value text, Context here) =>
        here.Whole(((StringType)text.Type).Padding, Scalar.UInt8);

    public static BoundExpression FirstByte(Value text, Context here)
    {
        if (text.IsByte)
            return text.Code;
        List<BoundStatement> steps = [];
        var (address, length) = Hold(text, steps, here);
        var hasAny = here.Binary(Operator.Greater, length, here.Whole(0));
        return here.After(steps, here.Choose(hasAny, here.Follow(address, Scalar.UInt8), Padding(text, here)));
    }

    /// <summary>Calls a procedure of PliStrings that gives a string as long as its first argument.</summary>
    public static Value Map(Value text, string procedure, bool isBit, Context here, params BoundExpression[] more)
    {
        List<BoundStatement> steps = [];
        var (address, length) = Hold(text, steps, here);
        var result = here.CallTaking("PliStrings", procedure, [address, length, .. more]);
        return At(here.After(steps, result), length, isBit, here);
    }

    public static Value Join(Value left, Value right, Context here)
    {
        var isBit = left.IsBit && right.IsBit;
        List<BoundStatement> steps = [];
        var (first, firstLength) = Hold(Conversions.ToString(left, isBit, here), steps, here);
        var (second, secondLength) = Hold(Conversions.ToString(right, isBit, here), steps, here);
        var length = here.Save(here.Binary(Operator.Add, firstLength, secondLength, TooLong), steps);
        var result = here.CallTaking("PliStrings", "Join", first, firstLength, second, secondLength);
        return At(here.After(steps, result), length, isBit, here);
    }

    /// <summary>A negative count is taken as 0.</summary>
    public static Value Repeat(Value text, BoundExpression count, Context here)
    {
        List<BoundStatement> steps = [];
        var (address, length) = Hold(text, steps, here);
        count = here.Save(here.Extreme(Operator.Greater, here.Save(count, steps), here.Whole(0)), steps);
        var total = here.Save(here.Binary(Operator.Multiply, length, count, TooLong), steps);
        var result = here.CallTaking("PliStrings", "Repeat", address, length, count);
        return At(here.After(steps, result), total, text.IsBit, here);
    }

    /// <summary>Where SUBSTR(s, start, count) lies in a string whose address and length have been saved.</summary>
    public static (BoundExpression Address, BoundExpression Length) Slice(
        (BoundExpression Address, BoundExpression Length) text, BoundExpression start, BoundExpression? count,
        List<BoundStatement> steps, Context here)
    {
        var (zero, one) = (here.Whole(0), here.Whole(1));
        var isOne = count?.Constant == 1;
        var last = isOne ? text.Length : here.Add(text.Length, one);
        var skipped = here.Save(here.Subtract(CheckPosition(start, one, last, here), one), steps);
        var rest = here.Subtract(text.Length, skipped);
        var length = isOne ? one
            : count is null ? here.Save(rest, steps)
            : here.Save(here.Check(count, zero, rest, Traps.SubstringLength), steps);
        return (here.Offset(text.Address, skipped), count as BoundConstant ?? length);
    }

    public static BoundExpression CheckPosition(
        BoundExpression position, BoundExpression first, BoundExpression last, Context here) =>
        here.Check(position, first, last, Traps.Position);

    public static BoundExpression Compare(Operator relation, Value left, Value right, Context here)
    {
        var isBit = left.IsBit && right.IsBit;
        (left, right) = (Conversions.ToString(left, isBit, here), Conversions.ToString(right, isBit, here));
        if (left.IsByte && right.IsByte)
            return here.Binary(relation, left.Code, right.Code);
        var order = here.Call(
            "PliStrings", "Compare", [.. Arguments(left, here), .. Arguments(right, here), Padding(left, here)]);
        return here.Binary(relation, order, here.Whole(0));
    }

    /// <param name="op">BitAnd, BitOr or BitXor.</param>
    public static Value Combine(Operator op, Value left, Value right, Context here)
    {
        (left, right) = (Conversions.ToBits(left, here), Conversions.ToBits(right, here));
        if (left.IsByte && right.IsByte)
        {
            var lazy = op switch { Operator.BitAnd => Operator.And, Operator.BitOr => Operator.Or, _ => op };
            return new Value(StringType.Boolean, here.Binary(here.IsTest ? lazy : op, left.Code, right.Code));
        }
        var table = op switch { Operator.BitAnd => 0b1000, Operator.BitOr => 0b1110, _ => 0b0110 };
        return Combine(left, right, here.Whole(table), here);
    }

    /// <param name="table">Its bit 2l + r is the result for the bits l and r.</param>
    public static Value Combine(Value left, Value right, BoundExpression table, Context here)
    {
        List<BoundStatement> steps = [];
        var (first, firstLength) = Hold(left, steps, here);
        var (second, secondLength) = Hold(right, steps, here);
        var length = here.Save(here.Extreme(Operator.Greater, firstLength, secondLength), steps);
        var result = here.CallTaking("PliStrings", "Combine", first, firstLength, second, secondLength, table);
        return At(here.After(steps, result), length, isBit: true, here);
    }

    public static Value Invert(Value operand, Context here)
    {
        var bits = Conversions.ToBits(operand, here);
        return bits.IsByte
            ? new Value(StringType.Boolean, here.Not(bits.Code))
            : Map(bits, "Combine", isBit: true, here, here.Whole(0), here.Whole(0), here.Whole(0b0001));
    }

    private static ArithmeticTraps TooLong { get; } = new(Traps.StringTooLong);
}
