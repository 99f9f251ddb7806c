namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// FIXED BINARY with a scale. The four operations on one follow IBM's rules for binary precisions; for all else it
/// becomes the decimal number of the same value, which always exists.
/// </summary>
internal static class BinaryFractions
{
    public const int LargestScale = 62;

    public static PliType TypeOf(int precision, int scale) =>
        scale == 0 ? FixedType.Binary(precision) : new BinaryFractionType(precision, scale);

    public static bool Takes(Value left, Value right) => (left.Type, right.Type)
        is (BinaryFractionType, BinaryFractionType or FixedType) or (FixedType, BinaryFractionType);

    //   + -   q = max(q1, q2), p = 1 + q + max(p1 - q1, p2 - q2)
    //   *     p1 + p2 + 1, q1 + q2
    //   /     M, M - p1 + q1 - q2
    public static Value Binary(Operator op, Value left, Value right, Context here)
    {
        var ((p1, q1), (p2, q2)) = (PrecisionOf(left.Type), PrecisionOf(right.Type));
        var most = Math.Max(p1, p2) > FixedType.WordBits ? FixedType.LongBits : here.Limits.Bits;
        var (precision, scale) = op switch
        {
            Operator.Multiply => (p1 + p2 + 1, q1 + q2),
            Operator.Divide => (most, Math.Max(0, most - p1 + q1 - q2)),
            _ => (1 + Math.Max(q1, q2) + Math.Max(p1 - q1, p2 - q2), Math.Max(q1, q2)),
        };
        var (leftScale, rightScale) = op switch
        {
            Operator.Multiply => (q1, q2),
            Operator.Divide => (scale + q2, q2),
            _ => (scale, scale),
        };
        if (Math.Max(scale, leftScale) > LargestScale)
            return here.Report.ScaleTooLarge(here.Span, LargestScale);
        var code = Arithmetic.Operate(
            op, Shift(Bits(left, q1, here), leftScale - q1, here),
            Shift(Bits(right, q2, here), rightScale - q2, here), here);
        var type = FixedType.Binary(Math.Min(precision, most));
        if (type.Working != code.Type)
        {
            var (least, greatest) = (here.Whole(int.MinValue, code.Type), here.Whole(int.MaxValue, code.Type));
            code = here.Convert(here.Check(code, least, greatest, Traps.BinaryOverflow(type.Working)), type.Working);
        }
        return new Value(TypeOf(type.Precision, scale), code);
    }

    /// <summary>From any scalar, cut toward zero, as it is stored.</summary>
    public static BoundExpression Convert(Value value, BinaryFractionType target, Context here) =>
        Conversions.ToFixed(new Value(FixedType.Long, Bits(value, target.Scale, here)), target.Whole, here);

    public static BoundExpression ToFloat(Value value, Context here) => here.Binary(
        Operator.Multiply, here.Convert(value.Code, Scalar.Real),
        here.Real(Math.ScaleB(1, -((BinaryFractionType)value.Type).Scale)));

    /// <summary>Exactly, as far as 31 digits go.</summary>
    public static Value ToDecimal(Value value, Context here)
    {
        var type = (BinaryFractionType)value.Type;
        var wholeDigits = 1 + FixedType.DigitsFor(Math.Max(0, type.Whole.Scalar.Bits - type.Scale));
        return ToDecimal(value, wholeDigits, Math.Min(type.Scale, WideType.MostDigits - wholeDigits), here);
    }

    /// <summary>With the precision that it has as a string: a digit for each 3.32 bits.</summary>
    public static Value ToPrintedDecimal(Value value, Context here)
    {
        var type = (BinaryFractionType)value.Type;
        var places = FixedType.DigitsFor(type.Scale);
        return ToDecimal(value, Math.Max(1, type.Whole.Digits - places), places, here).Inheriting(true);
    }

    private static Value ToDecimal(Value value, int wholeDigits, int places, Context here)
    {
        var unit = new Value(FixedType.Long, here.Whole(1L << ((BinaryFractionType)value.Type).Scale, Scalar.Int64));
        var whole = new Value(FixedType.Long, here.Convert(value.Code, Scalar.Int64));
        var type = FixedPointType.AnyDecimal(wholeDigits + places, places);
        return new Value(type, type is FixedType
            ? Arithmetic.Quotient(whole, unit, places, here).Code
            : WideArithmetic.ToPlaces(Operator.Divide, whole, unit, places, here).Code);
    }

    private static (int Precision, int Scale) PrecisionOf(PliType type) => type is BinaryFractionType fraction
        ? (fraction.Precision, fraction.Scale)
        : (((FixedType)type).Bits, Math.Min(FixedType.BitsFor(((FixedType)type).Scale), LargestScale));

    /// <summary>A value as a whole number of 2^-scale, in 64 bits.</summary>
    private static BoundExpression Bits(Value value, int scale, Context here)
    {
        if (value.Type is BinaryFractionType or FixedType { Scale: 0 })
            return Shift(here.Convert(value.Code, Scalar.Int64), scale - PrecisionOf(value.Type).Scale, here);
        if (value is { Type: FixedType { Scale: < Conversions.LongDigits } type, Code.Constant: { } digits }
            && ((Int128)digits << scale) / FixedType.PowerOfTen(type.Scale) is var folded && folded == (long)folded)
        {
            return here.Whole((long)folded, Scalar.Int64);
        }
        var unit = new Value(FixedType.Long, here.Whole(1L << scale, Scalar.Int64));
        value = value.Type is StringType { IsBit: false }
            ? new Value(new FloatType(FixedType.MostDigits), Conversions.ToFloat(value, here))
            : WideArithmetic.Exactly(Conversions.ToArithmetic(value, here), here);
        var product = value.Type is FloatType
            ? Arithmetic.Binary(Operator.Multiply, value, unit, here)
            : Arithmetic.Unlimited(Operator.Multiply, value, unit, 0, here);
        return Conversions.ToFixed(product, FixedType.Long, here);
    }

    private static BoundExpression Shift(BoundExpression code, int bits, Context here) => Arithmetic.Operate(
        bits < 0 ? Operator.Divide : Operator.Multiply, code, here.Whole(1L << Math.Abs(bits), Scalar.Int64), here);
}
