namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins that are told the precision of their result.</summary>
internal static class PrecisionBuiltIns
{
    /// <summary>DIVIDE, MULTIPLY, ADD and SUBTRACT.</summary>
    public static Value Operate(BuiltInCall call)
    {
        var here = call.Here;
        var (x, y) = Arithmetic.ExactOperands(call.Number(0), call.Number(1), here);
        var op = call.Name switch
        {
            "DIVIDE" => Operator.Divide,
            "MULTIPLY" => Operator.Multiply,
            "ADD" => Operator.Add,
            _ => Operator.Subtract,
        };
        if (x.Type is not FixedPointType first || y.Type is not FixedPointType second)
        {
            var figures = TypeRules.Precision(call.Arguments[2], FloatType.MostDigits, here);
            return Arithmetic.Binary(op, x, y, here) with { Type = new FloatType(figures) };
        }

        var areBinary = first is FixedType a && second is FixedType b && Arithmetic.AreBinary(a, b);
        var type = Precision(call, 2, areBinary);
        if (type is FixedType { IsBinary: true } binary)
        {
            var operands = Arithmetic.BinaryOf((FixedType)first, (FixedType)second, FixedType.LongBits);
            var working = Arithmetic.BinaryOf(operands, binary, FixedType.LongBits);
            return Fit(new Value(working, Arithmetic.InBinary(op, x, y, working, here)), type, here);
        }

        // Only the result has to fit its precision, once it is cut to its places.
        var result = type is WideType || WideArithmetic.Takes(x, y) ? WideArithmetic.ToPlaces(op, x, y, type.Scale, here)
            : op == Operator.Divide ? Arithmetic.Quotient(x, y, type.Scale, here)
            : Arithmetic.Unlimited(op, x, y, type.Scale, here);
        return Fit(result, type, here);
    }

    /// <summary>FIXED, FLOAT, BINARY, DECIMAL, their pairs such as FIXEDBIN, and PRECISION.</summary>
    public static Value Convert(BuiltInCall call) => call.Any(0) switch
    {
        { Type: ComplexType } z => ComplexArithmetic.Map(z, (re, im) => (Convert(re, call), Convert(im, call)), call.Here),
        var x => Convert(x, call),
    };

    private static Value Convert(Value x, BuiltInCall call)
    {
        var (here, name, source) = (call.Here, call.Name, Conversions.ToArithmetic(x, call.Here));
        var isBinary = name.Contains("BIN") || (!name.Contains("DEC") && source.Type is FixedType { IsBinary: true });
        var isFloat = name.Contains("FLOAT") || (!name.Contains("FIXED") && source.Type is FloatType);

        // A string goes straight to the result, and so keeps its fraction.
        x = x.Type is StringType { IsBit: false } ? x : source;
        if (!isFloat)
            return Fit(x, call.Count > 1 ? Precision(call, 1, isBinary) : Usual(source.Type, name, isBinary), here);

        var given = call.Count > 1 ? TypeRules.Precision(call.Arguments[1], FloatType.MostBits, here) : 0;
        var type = given > 0
            ? new FloatType(isBinary || given > FloatType.MostDigits ? FixedType.DigitsFor(given) : given)
            : source.Type as FloatType ?? Arithmetic.FloatOf(source);
        return new Value(type, Conversions.ToFloat(x, here)) { MayBeInfinite = x.MayBeInfinite };
    }

    /// <summary>The result when no precision is given.</summary>
    private static FixedPointType Usual(PliType source, string name, bool isBinary) => source switch
    {
        _ when name == "FIXED" => isBinary ? FixedType.Binary(15) : FixedType.Decimal(5, 0),
        FixedType number => isBinary ? FixedType.Binary(number.Bits) : FixedType.Decimal(number.Digits, number.Scale),
        WideType number => isBinary ? FixedType.Long : number,
        _ when isBinary => FixedType.Binary(Conversions.BitLengthOf(source)),
        _ => FixedType.Decimal(((FloatType)source).Precision, 0),
    };

    private static Value Fit(Value x, FixedPointType type, Context here) => type is FixedType number
        ? Storage.Loaded(Conversions.ToFixed(x, number, here), number, here)
        : WideArithmetic.Convert(x, (WideType)type, here);

    /// <summary>
    /// The type that the arguments from one on ask for. There are no binary fractions, so a scale makes it decimal.
    /// </summary>
    private static FixedPointType Precision(BuiltInCall call, int first, bool isBinary)
    {
        var (here, arguments) = (call.Here, call.Arguments);
        var hasScale = call.Count > first + 1 && ExpressionRules.Constant(arguments[first + 1], "a scale", here) != 0;
        isBinary &= !hasScale || call.Name.Contains("BIN");
        var precision = TypeRules.Precision(arguments[first], isBinary ? FixedType.LongBits : WideType.MostDigits, here);
        var scale = hasScale ? TypeRules.Scale(arguments[first + 1], isBinary, precision, here) : 0;
        return isBinary ? FixedType.Binary(precision) : FixedPointType.AnyDecimal(precision, scale);
    }
}
