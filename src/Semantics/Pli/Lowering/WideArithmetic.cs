using System.Globalization;
using System.Runtime.InteropServices;

namespace MiniCompiler.Semantics.Pli;

/// <summary>In the order of Rounding in lib/pli/PliWide.def.</summary>
internal enum Rounding { TowardZero, Down, Up, Nearest }

/// <summary>
/// Decimal arithmetic in which an operand has over 15 digits. The rules for precisions are those of
/// <see cref="Arithmetic"/> with 31 in the place of 15, and each operation is a call of lib/pli/PliWide.
/// </summary>
internal static class WideArithmetic
{
    private const string Library = "PliWide";
    private const int LimbBase = 1_000_000_000;

    // In the order of its Operation.
    private static readonly Operator[] Operations =
        [Operator.Add, Operator.Subtract, Operator.Multiply, Operator.Divide, Operator.Remainder, Operator.Mod];

    public static bool Takes(Value left, Value right) =>
        (left.Type, right.Type) is (WideType, FixedPointType) or (FixedPointType, WideType);

    public static Value Binary(Operator op, Value left, Value right, Context here)
    {
        var (a, b) = ((FixedPointType)left.Type, (FixedPointType)right.Type);
        if (op == Operator.Divide)
            return ToPlaces(op, left, right, Math.Max(0, WideType.MostDigits - a.Digits + a.Scale - b.Scale), here);
        if (op == Operator.Multiply)
            return Operate(op, left, right, new WideType(a.Digits + b.Digits + 1, a.Scale + b.Scale), here);

        var scale = Math.Max(a.Scale, b.Scale);
        var wholeDigits = op.IsDivision ? b.Digits - b.Scale : 1 + Math.Max(a.Digits - a.Scale, b.Digits - b.Scale);
        return Narrowed(Operate(op, left, right, new WideType(wholeDigits + scale, scale), here), here);
    }

    /// <summary>The exact result of any two FIXED operands, cut toward zero to so many places.</summary>
    public static Value ToPlaces(Operator op, Value left, Value right, int scale, Context here) =>
        Operate(op, left, right, new WideType(WideType.MostDigits, scale), here);

    public static BoundExpression Compare(Operator relation, Value left, Value right, Context here)
    {
        var scale = Math.Max(ScaleOf(left), ScaleOf(right));
        var order = here.Call(
            Library, "Compare",
            AddressOf(left, here), here.Whole(scale - ScaleOf(left)),
            AddressOf(right, here), here.Whole(scale - ScaleOf(right)));
        return here.Binary(relation, order, here.Whole(0));
    }

    /// <param name="op">Negate or Absolute.</param>
    public static Value Unary(Operator op, Value operand, Context here)
    {
        if (ConstantIn(operand) is { } whole)
            return Constant(op == Operator.Absolute ? Int128.Abs(whole) : -whole, (WideType)operand.Type, here);
        List<BoundStatement> steps = [];
        var (x, zero) = (here.Save(operand, steps), Arithmetic.Digit(0, here));
        var code = Operate(Operator.Subtract, zero, x, (WideType)x.Type, here).Code;
        if (op == Operator.Absolute)
            code = here.Choose(Compare(Operator.Less, x, zero, here), code, x.Code);
        return new Value(x.Type, here.After(steps, code));
    }

    /// <summary>From any scalar. Raises SIZE for a value that is too large.</summary>
    public static Value Convert(Value value, WideType target, Context here, Rounding rounding = Rounding.TowardZero)
    {
        var (digits, scale) = (here.Whole(target.Precision), here.Whole(target.Scale));
        if (value.Type is StringType { IsBit: false })
            return Result(target, "FromText", [digits, .. Strings.Arguments(value, here), scale], here);
        value = Exactly(Conversions.ToArithmetic(value, here), here);
        if (value.Type is not FixedPointType source)
            return Result(target, "FromFloat", [digits, value.Code, scale], here);
        if (source.Scale == target.Scale && value.DigitsHeld <= target.Precision
            && !(source is WideType && value.MayExceedPrecision))
            return new Value(target, AddressOf(value, here));
        var shift = here.Whole(target.Scale - source.Scale);
        return Result(target, "Fit", [digits, AddressOf(value, here), shift, here.Whole((int)rounding)], here);
    }

    /// <summary>A long constant with all its digits, and any other value as it is.</summary>
    public static Value Exactly(Value value, Context here) => value.LongConstant is { } constant
        ? Constant(constant.Whole, constant.Type, here)
        : value;

    public static Value Constant(Int128 whole, WideType type, Context here) => new(type, Limbs(whole, type, here));

    /// <summary>The digits of a wide constant, without its point; null for any other value.</summary>
    public static Int128? ConstantIn(Value value) =>
        value is { Type: WideType, Code: BoundAddress { Place: BoundVariable { Variable.Bytes: { } bytes } } }
            ? Enumerable.Reverse(MemoryMarshal.Cast<byte, int>(bytes.AsSpan()).ToArray())
                .Aggregate(Int128.Zero, (whole, limb) => (whole * LimbBase) + limb)
            : null;

    /// <summary>In a register again, if it has no more digits than that holds.</summary>
    public static Value Narrowed(Value value, Context here) =>
        value.Type is WideType { Precision: <= FixedType.MostDigits } type
            ? new Value(FixedType.Decimal(type.Precision, type.Scale), ToWhole(value, type.Scale, here))
            : value;

    /// <summary>As a whole number of 10^-scale, in 64 bits.</summary>
    public static BoundExpression ToWhole(Value value, int scale, Context here) =>
        scale == ScaleOf(value) && ConstantIn(value) is { } whole && whole == (long)whole
            ? here.Whole((long)whole, Scalar.Int64)
            : here.CallBlamed(Library, "ToWhole", value.Code, here.Whole(scale - ScaleOf(value)));

    public static BoundExpression ToFloat(Value value, Context here) => ConstantIn(value) is { } whole
        ? here.Real(double.Parse(((WideType)value.Type).WithPoint(whole), CultureInfo.InvariantCulture))
        : here.Call(Library, "ToFloat", value.Code, here.Whole(ScaleOf(value)));

    private static int ScaleOf(Value value) => ((FixedPointType)value.Type).Scale;

    private static Value Operate(Operator op, Value left, Value right, WideType type, Context here)
    {
        if (type.Scale > Arithmetic.LargestScale)
            return here.Report.ScaleTooLarge(here.Span, Arithmetic.LargestScale);
        var (q1, q2, q) = (ScaleOf(left), ScaleOf(right), type.Scale);
        var (leftShift, rightShift, resultShift) = op switch
        {
            Operator.Multiply => (0, 0, q - q1 - q2),
            Operator.Divide => (Math.Max(q - q1 + q2, 0), Math.Max(q1 - q2 - q, 0), 0),
            _ => (Math.Max(q2 - q1, 0), Math.Max(q1 - q2, 0), q - Math.Max(q1, q2)),
        };
        BoundExpression[] arguments =
        [
            here.Whole(resultShift), here.Whole(Array.IndexOf(Operations, op)),
            AddressOf(left, here), here.Whole(leftShift),
            AddressOf(right, here), here.Whole(rightShift),
        ];
        return Result(type, "Operate", arguments, here);
    }

    /// <summary>Of any FIXED value in the wide form, at its own scale.</summary>
    private static BoundExpression AddressOf(Value value, Context here) => value switch
    {
        { Type: WideType } => value.Code,
        { Code.Constant: { } whole } => Limbs(whole, (FixedType)value.Type, here),
        _ => Result(new WideType(WideType.MostDigits, 0), "FromWhole", [value.Code], here).Code,
    };

    private static BoundExpression Limbs(Int128 whole, FixedPointType type, Context here)
    {
        var (name, limbs) = (type.WithPoint(whole), new int[4]);
        for (var i = 0; i < limbs.Length; i++, whole /= LimbBase)
            limbs[i] = (int)(whole % LimbBase);
        return here.Bytes(name, MemoryMarshal.AsBytes(limbs.AsSpan()).ToArray(), sizeof(int));
    }

    private static Value Result(WideType type, string procedure, BoundExpression[] arguments, Context here) =>
        Result(type, Library, procedure, arguments, here);

    /// <summary>Calls a procedure that takes the address of its result first.</summary>
    public static Value Result(
        WideType type, string module, string procedure, BoundExpression[] arguments, Context here)
    {
        var result = here.AddressOf(here.Temporary(type));
        var call = here.CallBlamed(module, procedure, [result, .. arguments]);
        return new Value(type, here.After([here.Do(call)], result));
    }
}
