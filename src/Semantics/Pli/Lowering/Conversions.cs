namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// PL/I converts any number or string to any other. Pointers, files, labels and ordinals stay what they are.
/// </summary>
internal static class Conversions
{
    /// <summary>The greatest power of ten that 64 bits hold.</summary>
    public const int LongDigits = 18;

    private static readonly FixedType WholeDecimal = FixedType.Decimal(FixedType.MostDigits, 0);

    /// <summary>To a type that fits a register, as it is stored.</summary>
    public static BoundExpression ToScalar(Value value, PliType type, Context here) => type switch
    {
        FixedType number => ToFixed(value, number, here),
        FloatType => ToFiniteFloat(value, here),
        BinaryFractionType fraction => BinaryFractions.Convert(value, fraction, here),
        ControlType control => ToControl(value, control, here),
        _ => Strings.FirstByte(ToString(value, ((StringType)type).IsBit, here), here),
    };

    /// <summary>
    /// A real operand: CHAR counts as FIXED DEC(15,0), BIT as FIXED BIN(31), and COMPLEX as its real part.
    /// </summary>
    public static Value ToArithmetic(Value value, Context here) => value.Type switch
    {
        StringType { IsBit: true } => new Value(FixedType.Word, ToFixed(value, FixedType.Word, here)),
        StringType => new Value(WholeDecimal, ToFixed(value, WholeDecimal, here)),
        PictureType => Pictures.ValueOf(value, here),
        BinaryFractionType => BinaryFractions.ToDecimal(value, here),
        ControlType or StructureType => here.Report.NotComputational(here.Span, value.Type),
        ComplexType => ComplexArithmetic.Part(value, isImaginary: false, here),
        _ => value,
    };

    /// <summary>A length, a count or a bound, in 32 bits.</summary>
    public static BoundExpression ToWord(Value value, Context here) => ToFixed(value, FixedType.Word, here);

    /// <summary>A subscript, in as many bits as it has.</summary>
    public static BoundExpression ToWhole(Value value, Context here) =>
        value is { Type: FixedType { Scale: 0 }, Code: not BoundConstant } ? value.Code : ToWord(value, here);

    /// <summary>Cuts extra fraction digits, and raises SIZE for a value that is too large.</summary>
    public static BoundExpression ToFixed(Value value, FixedType target, Context here)
    {
        if (value is { Code: BoundAddress, Length.Constant: 0 })
            return here.Whole(0, target.Scalar);
        value = value.Type is StringType ? value : WideArithmetic.Exactly(ToArithmetic(value, here), here);
        var scale = here.Whole(target.Scale);
        var code = value.Type switch
        {
            StringType { IsBit: true } => Rescale(BitsToWhole(value, here), target.Scale, Traps.Size(target), here),
            StringType => here.CallBlamed("PliNumbers", "TextToFixed", [.. Strings.Arguments(value, here), scale]),
            FloatType when target.IsBinary => here.Convert(value.Code, Scalar.Int64),
            FloatType => here.CallBlamed("PliNumbers", "FloatToFixed", value.Code, scale),
            WideType => WideArithmetic.ToWhole(value, target.Scale, here),
            var source => Rescale(value.Code, target.Scale - ((FixedType)source).Scale, Traps.Size(target), here),
        };
        return here.Convert(Fit(code, value, target, here), target.Scalar);
    }

    /// <summary>Multiplies by a power of ten; a negative one cuts toward zero.</summary>
    public static BoundExpression Rescale(BoundExpression code, int digits, Trap overflow, Context here)
    {
        while (digits != 0)
        {
            var step = Math.Clamp(digits, -LongDigits, LongDigits);
            var factor = here.Whole(FixedType.PowerOfTen(Math.Abs(step)), Scalar.Int64);
            code = step > 0
                ? here.Binary(
                    Operator.Multiply, here.Convert(code, Scalar.Int64), factor, new ArithmeticTraps(overflow))
                : here.Binary(Operator.Divide, here.Convert(code, Scalar.Int64), factor);
            digits -= step;
        }
        return code;
    }

    public static BoundExpression ToFloat(Value value, Context here)
    {
        if (value.Type is StringType { IsBit: false })
            return value is { Code: BoundAddress, Length.Constant: 0 }
                ? here.Real(0)
                : here.CallBlamed("PliNumbers", "TextToFloat", Strings.Arguments(value, here));
        if (value.Type is BinaryFractionType)
            return BinaryFractions.ToFloat(value, here);
        if (value.IsBit)
            return here.Convert(BitsToWhole(value, here), Scalar.Real);
        value = ToArithmetic(value, here);
        if (value.Type is WideType)
            return WideArithmetic.ToFloat(value, here);
        if (value.Type is not FixedType { Scale: > 0 and var scale })
            return here.Convert(value.Code, Scalar.Real);
        return value.Code.Constant is { } whole
            ? here.Real(whole / Math.Pow(10, scale))
            : here.Binary(Operator.Divide, here.Convert(value.Code, Scalar.Real), here.Real(Math.Pow(10, scale)));
    }

    public static Value ToString(Value value, bool isBit, Context here) =>
        isBit ? ToBits(value, here) : ToCharacters(value, here);

    /// <summary>A string as it is, and anything else as CHAR.</summary>
    public static Value ToAnyString(Value value, Context here) => value.IsBit ? value : ToCharacters(value, here);

    public static Value ToCharacters(Value value, Context here)
    {
        switch (value.Type)
        {
            case FixedPointType number:
                return FixedToCharacters(value, number, here);
            case FloatType { Precision: var figures }:
                var text = here.CallTaking("PliNumbers", "FloatToText", value.Code, here.Whole(figures));
                return Strings.At(text, here.Whole(figures + 8), isBit: false, here);
            case BinaryFractionType:
                return ToCharacters(BinaryFractions.ToPrintedDecimal(value, here), here);
            case ControlType or StructureType:
                return ToCharacters(ToArithmetic(value, here), here);
            case ComplexType:
                return ComplexArithmetic.ToCharacters(value, here);
            case PictureType:
                return Strings.At(value.Code, value.Length!, isBit: false, here);
            case StringType { IsBit: true, IsByte: true }:
                return new Value(new StringType(isBit: false, 1), here.Add(value.Code, here.Whole('0', Scalar.UInt8)));
            default:
                return value.IsBit ? Strings.Map(value, "BitsToCharacters", isBit: false, here) : value;
        }
    }

    public static Value ToBits(Value value, Context here)
    {
        if (value.Type is StringType)
        {
            return value.IsBit ? value
                : value is { Code: BoundAddress, Length.Constant: 0 } ? Strings.Constant([], isBit: true, here)
                : Strings.Map(value, "CharactersToBits", isBit: true, here);
        }
        value = value.Type is BinaryFractionType ? value : ToArithmetic(value, here);
        var length = here.Whole(BitLengthOf(value.Type));
        var bits = here.CallTaking("PliStrings", "WholeToBits", ToFixed(value, FixedType.Long, here), length);
        return Strings.At(bits, length, isBit: true, here);
    }

    /// <summary>A test holds if any bit is 1.</summary>
    public static BoundExpression ToTruth(Value value, Context here)
    {
        if (value.Type is not StringType)
            return here.Binary(Operator.NotEqual, ToFixed(value, FixedType.Long, here), here.Whole(0, Scalar.Int64));
        var bits = ToBits(value, here);
        return bits.IsByte ? bits.Code : here.Call("PliStrings", "HasOne", Strings.Arguments(bits, here));
    }

    /// <summary>The length of a FIXED number as CHAR: room for a sign, a point and a zero before that.</summary>
    public static int WidthOf(FixedPointType type) => Math.Max(type.Digits, type.Scale) + 3;

    public static int BitLengthOf(PliType type) => Math.Min(FixedType.LongBits, type switch
    {
        FixedType { IsBinary: true } number => number.Precision,
        BinaryFractionType number => Math.Max(0, number.Precision - number.Scale),
        FixedPointType number => FixedType.BitsFor(Math.Max(0, number.Precision - number.Scale)),
        _ => FixedType.BitsFor(((FloatType)type).Precision),
    });

    // An empty string clears a variable of any type, and NULL is a value of every handle.
    private static BoundExpression ToControl(Value value, ControlType target, Context here)
    {
        if (value is { Code: BoundAddress, Length.Constant: 0 }
            || (value is { Type: PointerType, Code.Constant: 0 } && target is PointerType))
        {
            return here.Whole(0, target.Scalar);
        }
        if (!value.IsError && !value.Type.Matches(target))
            here.Report.NoConversion(here.Span, value.Type, target);
        return here.Convert(value.Code, target.Scalar);
    }

    // A value that exceeds its precision takes the room that it needs.
    private static Value FixedToCharacters(Value value, FixedPointType type, Context here)
    {
        var (module, procedure) = type is WideType ? ("PliWide", "ToText") : ("PliNumbers", "FixedToText");
        var (code, scale, width) = (value.Code, here.Whole(type.Scale), here.Whole(WidthOf(type)));
        List<BoundStatement> steps = [];
        if (code.Constant is { } whole)
        {
            width = here.Whole(Math.Max(WidthOf(type), type.WithPoint(whole).Length));
        }
        else if (value.MayExceedPrecision)
        {
            code = here.Save(code, steps);
            width = here.Save(here.Call(module, "Width", code, scale, width), steps);
        }
        var text = here.After(steps, here.CallTaking(module, procedure, code, scale, width));
        return Strings.At(text, width, isBit: false, here);
    }

    /// <summary>
    /// Checks a number that has the target's scale already. Under NOSIZE it loses its highest digits.
    /// </summary>
    private static BoundExpression Fit(BoundExpression code, Value value, FixedType target, Context here)
    {
        var source = value.Type;
        // A real that does not fit becomes the least Int64, so that value is refused.
        var least = source is FloatType ? Math.Max(target.Least, -long.MaxValue) : target.Least;
        var held = code is BoundConversion { Operand.Type: { IsWhole: true } narrow } && narrow.Size < code.Type.Size
            ? narrow
            : code.Type;
        var isShortVariable = code is BoundPlace && !value.MayExceedPrecision
            && source is FixedType { IsBinary: false } stored && stored.Greatest <= target.Greatest;
        if ((held.Min >= least && held.Max <= target.Greatest) || (isShortVariable && !target.IsUnsigned))
            return code;
        if (here.Disabled.HasFlag(Disabled.Size))
        {
            var modulus = here.Whole(target.Greatest + 1, Scalar.Int64);
            return target.IsBinary ? code : here.Binary(Operator.Remainder, here.Convert(code, Scalar.Int64), modulus);
        }

        var (low, high) = (Math.Max(least, code.Type.Min), Math.Min(target.Greatest, code.Type.Max));
        var trap = Traps.Size(target, showsValue: target.Scale == 0 && source is not FloatType);
        return here.Check(code, here.Whole(low, code.Type), here.Whole(high, code.Type), trap);
    }

    private static BoundExpression BitsToWhole(Value bits, Context here) => bits.IsByte
        ? here.Convert(bits.Code, Scalar.Int32)
        : here.CallBlamed("PliStrings", "BitsToWhole", Strings.Arguments(bits, here));

    // An infinity stays one through + - and *, so a check where the result is kept does for a whole expression.
    private static BoundExpression ToFiniteFloat(Value value, Context here)
    {
        var code = ToFloat(value, here);
        if (!value.MayBeInfinite || !here.Analysis.Options.Checks)
            return code;
        List<BoundStatement> steps = [];
        code = here.Save(code, steps);
        var isFinite = here.Binary(
            Operator.LessOrEqual, new BoundUnary(Operator.Absolute, code, null, here.Span), here.Real(double.MaxValue));
        steps.Add(here.FailIf(here.Not(isFinite), Traps.FloatOverflow));
        return here.After(steps, code);
    }
}
