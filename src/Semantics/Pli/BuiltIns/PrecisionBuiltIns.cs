namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins that are told the precision of their result.</summary>
internal static class PrecisionBuiltIns
{
    /// <summary>DIVIDE, MULTIPLY, ADD and SUBTRACT.</summary>
    public static Value Operate(Operator op, BuiltInCall call)
    {
        var here = call.Here;
        var (left, right) = (call.Real(0), call.Real(1));
        var (x, y) = Arithmetic.ExactOperands(left, right, here);
        if (x.Type is not FixedPointType first || y.Type is not FixedPointType second)
        {
            var figures = TypeRules.Precision(call.Arguments[2], FloatType.MostDigits, here);
            return Arithmetic.Binary(op, x, y, here) with { Type = new FloatType(figures) };
        }

        var areBinary = first is FixedType a && second is FixedType b && Arithmetic.AreBinary(a, b);
        var hasFraction = BinaryFractions.Takes(left, right);
        var type = Precision(call, 2, areBinary || hasFraction, keepsBinary: hasFraction);
        if (hasFraction)
        {
            var (precision, scale) = type is BinaryFractionType it
                ? (it.Precision, it.Scale)
                : (((FixedType)type).Precision, 0);
            var places = Math.Min(scale, WideType.MostDigits - 1 - FixedType.DigitsFor(precision - scale));
            return Fit(WideArithmetic.ToPlaces(op, x, y, places, here), type, here);
        }
        if (type is FixedType { IsBinary: true } binary)
        {
            var operands = Arithmetic.BinaryOf((FixedType)first, (FixedType)second, FixedType.LongBits, here);
            var working = Arithmetic.BinaryOf(operands, binary, FixedType.LongBits, here);
            return Fit(new Value(working, Arithmetic.InBinary(op, x, y, working, here)), type, here);
        }

        // Only the result has to fit its precision, once it is cut to its places.
        var cut = ((FixedPointType)type).Scale;
        var result = type is WideType || WideArithmetic.Takes(x, y) ? WideArithmetic.ToPlaces(op, x, y, cut, here)
            : op == Operator.Divide ? Arithmetic.Quotient(x, y, cut, here)
            : Arithmetic.Unlimited(op, x, y, cut, here);
        return Fit(result, type, here);
    }

    /// <summary>
    /// The rule of FIXED, FLOAT, BINARY, DECIMAL and their kin. What is null stays as the argument has it.
    /// </summary>
    public static Func<BuiltInCall, Value> To(bool? isFloat = null, bool? isBinary = null) => call =>
    {
        var value = call.Any(0);
        return value.Type is ComplexType
            ? ComplexArithmetic.Map(value, (re, im) => (Part(re), Part(im)), call.Here)
            : Convert(value, isFloat, isBinary, call);

        Value Part(Value x) => Conversions.ToArithmetic(Convert(x, isFloat, isBinary, call), call.Here);
    };

    private static Value Convert(Value x, bool? toFloat, bool? toBinary, BuiltInCall call)
    {
        var here = call.Here;
        var source = x.Type is BinaryFractionType ? x : Conversions.ToArithmetic(x, here);
        var isBinary = toBinary ?? source.Type is FixedType { IsBinary: true } or BinaryFractionType;

        // A string goes straight to the result, and so keeps its fraction.
        x = x.Type is StringType { IsBit: false } ? x : source;
        if (!(toFloat ?? source.Type is FloatType))
        {
            var keepsBinary = toBinary == true || source.Type is BinaryFractionType;
            return Fit(
                x,
                call.Count > 1 ? Precision(call, 1, isBinary, keepsBinary)
                : toBinary is null ? (isBinary ? FixedType.Binary(15) : FixedType.Decimal(5, 0))
                : Usual(source, isBinary, here),
                here);
        }

        var given = call.Count > 1 ? TypeRules.Precision(call.Arguments[1], FloatType.MostBits, here) : 0;
        var type = given > 0
            ? new FloatType(isBinary || given > FloatType.MostDigits ? FixedType.DigitsFor(given) : given)
            : source.Type as FloatType ?? Arithmetic.FloatOf(source);
        return new Value(type, Conversions.ToFloat(x, here)) { MayBeInfinite = x.MayBeInfinite };
    }

    /// <summary>The result of a change of base, when no precision is given.</summary>
    private static PliType Usual(Value source, bool isBinary, Context here) => source.Type switch
    {
        BinaryFractionType number => isBinary ? number : BinaryFractions.ToPrintedDecimal(source, here).Type,
        FixedType number => isBinary ? FixedType.Binary(number.Bits) : FixedType.Decimal(number.Digits, number.Scale),
        WideType number => isBinary ? FixedType.Long : number,
        _ when isBinary => FixedType.Binary(Conversions.BitLengthOf(source.Type)),
        var real => FixedType.Decimal(((FloatType)real).Precision, 0),
    };

    private static Value Fit(Value x, PliType type, Context here) => type is WideType wide
        ? WideArithmetic.Convert(x, wide, here)
        : Storage.Loaded(Conversions.ToScalar(x, type, here), type, here);

    /// <summary>The type that the arguments from one on ask for.</summary>
    /// <param name="keepsBinary">Otherwise a scale makes it decimal, as a fraction does in all arithmetic.</param>
    private static PliType Precision(BuiltInCall call, int first, bool isBinary, bool keepsBinary)
    {
        var (here, arguments) = (call.Here, call.Arguments);
        var hasScale = call.Count > first + 1
            && ExpressionRules.Constant(arguments[first + 1], Quantity.Scale, here) != 0;
        isBinary &= !hasScale || keepsBinary;
        var precision =
            TypeRules.Precision(arguments[first], isBinary ? FixedType.LongBits : WideType.MostDigits, here);
        return TypeRules.Fixed(isBinary, precision, hasScale ? arguments[first + 1] : null, here);
    }
}
