namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The arithmetic operators, and the precisions of their results. Two operands meet as FLOAT if either is, as binary
/// if one is and neither has a fraction, and otherwise as decimal.
/// </summary>
internal static class Arithmetic
{
    public const int LargestScale = 127;

    private static readonly Trap DecimalOverflow = Traps.DecimalOverflow;

    /// <summary>A constant from -9 to 9, as if it were written in the program.</summary>
    public static Value Digit(int value, Context here) => new(FixedType.Decimal(1, 0), here.Whole(value, Scalar.Int64));

    public static Value Binary(Operator op, Value left, Value right, Context here)
    {
        if (ComplexArithmetic.Takes(left, right))
            return ComplexArithmetic.Binary(op, left, right, here);
        if (BinaryFractions.Takes(left, right))
            return BinaryFractions.Binary(op, left, right, here);
        (left, right) = Operands(left, right, here);
        if (WideArithmetic.Takes(left, right))
            return WideArithmetic.Binary(op, left, right, here);
        if (left.Type is not FixedType a || right.Type is not FixedType b)
        {
            var result = Operate(op, Conversions.ToFloat(left, here), Conversions.ToFloat(right, here), here);
            return new Value(FloatOf(left, right), result)
            {
                MayBeInfinite = op is Operator.Multiply or Operator.Divide || left.MayBeInfinite || right.MayBeInfinite,
            };
        }
        if (AreBinary(a, b) && (op != Operator.Divide || (a.IsBinary && a.Precision >= here.Limits.Bits)))
        {
            var type = BinaryOf(a, b, op switch
            {
                Operator.Multiply => a.Bits + b.Bits + 1,
                Operator.Divide => FixedType.LongBits,
                _ => 1 + Math.Max(a.Bits, b.Bits),
            }, here);
            return new Value(type, InBinary(op, left, right, type, here));
        }

        var (p1, p2) = (DigitsOf(a), DigitsOf(b));
        var scale = op == Operator.Multiply ? a.Scale + b.Scale : Math.Max(a.Scale, b.Scale);
        var digits = op == Operator.Multiply ? p1 + p2 + 1 : 1 + Math.Max(p1 - a.Scale, p2 - b.Scale) + scale;
        if (here.Limits.Digits > FixedType.MostDigits && (op == Operator.Divide || digits > FixedType.MostDigits))
            return WideArithmetic.Binary(op, left, right, here);
        if (op == Operator.Divide)
            return Quotient(left, right, Math.Max(0, FixedType.MostDigits - p1 + a.Scale - b.Scale), here);
        return Decimal(
            digits, scale, op == Operator.Multiply ? InDecimal(a.Scale, b.Scale) : InDecimal(scale, scale), here);

        BoundExpression InDecimal(int leftScale, int rightScale) =>
            Operate(op, Scaled(left, leftScale, here), Scaled(right, rightScale, here), here, DecimalOverflow);
    }

    public static BoundExpression InBinary(Operator op, Value left, Value right, FixedType type, Context here) =>
        Operate(op, InWorking(left, type, here), InWorking(right, type, here), here);

    /// <summary>A sum, a difference or a product with all its digits, or at least those of so many places.</summary>
    public static Value Unlimited(Operator op, Value left, Value right, int places, Context here)
    {
        var (q1, q2) = (((FixedPointType)left.Type).Scale, ((FixedPointType)right.Type).Scale);
        var scale = op == Operator.Multiply ? q1 + q2 : Math.Max(q1, q2);
        var digits = op == Operator.Multiply ? left.DigitsHeld + right.DigitsHeld : 1 + AlignedDigits(left, right);
        if (digits > Conversions.LongDigits)
            return WideArithmetic.ToPlaces(op, left, right, places, here);
        (q1, q2) = op == Operator.Multiply ? (q1, q2) : (scale, scale);
        var code = Operate(op, Scaled(left, q1, here), Scaled(right, q2, here), here, DecimalOverflow);
        return new Value(FixedType.Decimal(digits, scale), code) { MayExceedPrecision = true };
    }

    /// <summary>A decimal quotient with so many places, cut toward zero.</summary>
    public static Value Quotient(Value left, Value right, int scale, Context here)
    {
        var (a, b) = ((FixedType)left.Type, (FixedType)right.Type);
        var (shift, divisor) = (scale - a.Scale + b.Scale, here.Convert(right.Code, Scalar.Int64));
        var code = shift > 0 && left.DigitsHeld + shift > Conversions.LongDigits
            ? here.CallBlamed("PliNumbers", "Quotient", left.Code, NonZero(divisor, here), here.Whole(shift))
            : Operate(Operator.Divide, Scaled(left, a.Scale + Math.Max(shift, 0), here), divisor, here);
        code = Conversions.Rescale(code, Math.Min(shift, 0), DecimalOverflow, here);
        var quotient = Decimal(left.DigitsHeld + shift, scale, code, here);
        return quotient with { Type = FixedType.Decimal(FixedType.MostDigits, scale) };
    }

    /// <summary>MOD or REM.</summary>
    public static Value Remainder(Operator op, Value left, Value right, Context here)
    {
        (left, right) = Operands(left, right, here);
        if (CommonType(left.Type, right.Type, here) is WideType)
            return WideArithmetic.Binary(op, left, right, here);
        if (left.Type is not FixedType a || right.Type is not FixedType b)
        {
            return new Value(FloatOf(left, right), here.CallBlamed(
                "PliMath", op == Operator.Mod ? "Modulo" : "Remainder",
                Conversions.ToFloat(left, here), NonZero(Conversions.ToFloat(right, here), here)));
        }
        if (AreBinary(a, b))
        {
            var binary = BinaryOf(a, b, b.Bits, here);
            var rest = InBinary(op, left, right, BinaryOf(a, b, Math.Max(a.Bits, b.Bits), here), here);
            var result = new Value(FixedType.Long, rest) { MayExceedPrecision = right.MayExceedPrecision };
            return new Value(binary, InWorking(result, binary, here));
        }

        // The result is small, even where an operand is too large to be given the places of the other.
        var scale = Math.Max(a.Scale, b.Scale);
        var digits = b.Digits - b.Scale + scale;
        var code = a.Scale != b.Scale && AlignedDigits(left, right) > Conversions.LongDigits
            ? WideArithmetic.ToWhole(WideArithmetic.ToPlaces(op, left, right, scale, here), scale, here)
            : Operate(op, Scaled(left, scale, here), Scaled(right, scale, here), here);
        return new Value(FixedType.Decimal(digits, scale), code).Inheriting(digits > FixedType.MostDigits);
    }

    /// <summary>MIN or MAX. Only the winner has to fit the type of the result.</summary>
    public static Value Extreme(Operator wins, Value left, Value right, Context here)
    {
        List<BoundStatement> steps = [];
        (left, right) = Operands(left, right, here);
        (left, right) = (here.Save(left, steps), here.Save(right, steps));
        var type = CommonType(left.Type, right.Type, here);
        var (x, y) = Unify(left, right, here);
        var isCut = type is FixedType { IsBinary: false } && AlignedDigits(left, right) > FixedType.MostDigits;
        return new Value(type, here.After(steps, here.Choose(Compare(wins, left, right, here), x.Code, y.Code)))
            .Inheriting(isCut || left.MayExceedPrecision || right.MayExceedPrecision);
    }

    /// <summary>The type that holds a number of either type.</summary>
    public static PliType CommonType(PliType left, PliType right, Context here)
    {
        if (left is not FixedPointType x || right is not FixedPointType y)
            return new FloatType(Math.Max(FiguresOf(left), FiguresOf(right)));
        if (x is FixedType a && y is FixedType b && AreBinary(a, b))
            return BinaryOf(a, b, Math.Max(a.Bits, b.Bits), here);
        var scale = Math.Max(x.Scale, y.Scale);
        var digits = scale + Math.Max(x.Digits - x.Scale, y.Digits - y.Scale);
        return x is WideType || y is WideType
            ? new WideType(digits, scale)
            : FixedPointType.AnyDecimal(Math.Min(digits, here.Limits.Digits), scale);
    }

    /// <summary>Both operands in their common type.</summary>
    public static (Value Left, Value Right) Unify(Value left, Value right, Context here)
    {
        (left, right) = Operands(left, right, here);
        var type = CommonType(left.Type, right.Type, here);
        return (Common(left), Common(right));

        Value Common(Value operand) => type switch
        {
            WideType wide =>
                new Value(
                    type, WideArithmetic.Convert(operand, new WideType(WideType.MostDigits, wide.Scale), here).Code),
            FixedType { IsBinary: true } binary => new Value(type, InWorking(operand, binary, here)),
            FixedType number => new Value(type, Scaled(operand, number.Scale, here)),
            _ => new Value(type, Conversions.ToFloat(operand, here)),
        };
    }

    public static BoundExpression Compare(Operator relation, Value left, Value right, Context here)
    {
        if (ComplexArithmetic.Takes(left, right))
            return ComplexArithmetic.Compare(relation, left, right, here);
        (left, right) = ExactOperands(left, right, here);
        if (WideArithmetic.Takes(left, right))
            return WideArithmetic.Compare(relation, left, right, here);
        if (left.Type is FixedType a && right.Type is FixedType b && a.Scale != b.Scale
            && AlignedDigits(left, right) > Conversions.LongDigits)
        {
            // The operand with fewer places may be too large to be given more.
            List<BoundStatement> steps = [];
            var (first, second, zero) = (here.Save(left.Code, steps), here.Save(right.Code, steps), here.Whole(0));
            var shift = here.Whole(Math.Abs(a.Scale - b.Scale));
            return here.After(steps, a.Scale < b.Scale
                ? here.Binary(relation, here.Call("PliNumbers", "Compare", first, second, shift), zero)
                : here.Binary(relation, zero, here.Call("PliNumbers", "Compare", second, first, shift)));
        }
        if (left.Type is FixedType x && right.Type is FixedType y && !AreBinary(x, y))
        {
            var scale = Math.Max(x.Scale, y.Scale);
            return here.Binary(relation, Scaled(left, scale, here), Scaled(right, scale, here));
        }
        (left, right) = Unify(left, right, here);
        return here.Binary(relation, left.Code, right.Code);
    }

    /// <param name="op">Negate or Absolute.</param>
    public static Value Unary(Operator op, Value operand, Context here)
    {
        if (operand.Type is ComplexType)
        {
            return op == Operator.Absolute
                ? ComplexArithmetic.Modulus(operand, here)
                : ComplexArithmetic.Map(operand, (re, im) => (Unary(op, re, here), Unary(op, im, here)), here);
        }
        operand = operand.Type is BinaryFractionType ? operand : Conversions.ToArithmetic(operand, here);
        if (operand.Type is WideType)
            return WideArithmetic.Unary(op, operand, here);

        var (code, isReal) = (operand.Code, operand.Type is FloatType);
        if (code.Constant is { } value and not long.MinValue && (isReal || value != code.Type.Min))
        {
            if (op == Operator.Absolute && value >= 0)
                return operand;
            var notation = operand.LongConstant is { } exact ? new LongConstant(-exact.Whole, exact.Type) : null;
            var negated = isReal ? value ^ long.MinValue : -value;
            return operand with { Code = new BoundConstant(negated, code.Type, here.Span, notation) };
        }
        var traps = operand.Type is FixedType { IsBinary: true } or BinaryFractionType && here.Analysis.Options.Checks
            ? new ArithmeticTraps(Traps.BinaryOverflow(code.Type))
            : null;
        return operand with { Code = new BoundUnary(op, code, traps, here.Span) };
    }

    /// <param name="count">The exponent, if it is written as a string of digits.</param>
    public static Value Power(Value left, Value right, long? count, Context here)
    {
        const int MostFloatFactors = 3;
        if (ComplexArithmetic.Takes(left, right))
            return ComplexArithmetic.Function("Power", [left, right], here);
        (left, right) = (Conversions.ToArithmetic(left, here), Conversions.ToArithmetic(right, here));
        if (count is >= 1 and <= FixedType.LongBits && left.Type is FixedType a)
        {
            var (factors, precision) = ((int)count, ((a.Precision + 1) * (int)count) - 1);
            var most = a.IsBinary ? BinaryOf(a, a, FixedType.LongBits, here).Precision : here.Limits.Digits;
            if (precision <= most && !a.IsBinary && precision > FixedType.MostDigits)
                return WideProduct(left, factors, new WideType(precision, a.Scale * factors), here);
            if (precision <= most && a.IsBinary)
                left = left with { Code = here.Convert(left.Code, FixedType.Binary(precision).Working) };
            if (precision <= most)
                return Product(left.Code, factors, new FixedType(a.IsBinary, precision, a.Scale * factors), here);
        }
        var (type, x) = (FloatOf(left, right), Conversions.ToFloat(left, here));
        if (count is >= 1 and <= MostFloatFactors)
            return Product(x, (int)count, type, here) with { MayBeInfinite = true };
        return new Value(type, right.Type is FixedPointType { Scale: 0 }
            ? here.CallBlamed("PliMath", "WholePower", x, Conversions.ToFixed(right, FixedType.Long, here))
            : here.CallBlamed("PliMath", "Power", x, Conversions.ToFloat(right, here)));
    }

    public static FloatType FloatOf(params Value[] operands) => new(operands.Max(operand => FiguresOf(operand.Type)));

    public static bool AreBinary(FixedType a, FixedType b) =>
        (a.IsBinary || b.IsBinary) && a.Scale == 0 && b.Scale == 0;

    public static int DigitsOf(FixedPointType type) =>
        type is WideType ? type.Digits : Math.Min(type.Digits, FixedType.MostDigits);

    /// <summary>A binary result has at most 31 bits, unless an operand has more or LIMITS says so.</summary>
    public static FixedType BinaryOf(FixedType a, FixedType b, int precision, Context here) => FixedType.Binary(
        Math.Min(precision, Math.Max(a.Bits, b.Bits) > FixedType.WordBits ? FixedType.LongBits : here.Limits.Bits));

    /// <summary>A result that needs so many digits. If that is more than it may have, it is checked.</summary>
    public static Value Decimal(int digits, int scale, BoundExpression code, Context here)
    {
        if (scale > LargestScale)
            return here.Report.ScaleTooLarge(here.Span, LargestScale);
        var type = FixedType.Decimal(digits, scale);
        if (digits > FixedType.MostDigits)
        {
            var (least, greatest) = (here.Whole(type.Least, Scalar.Int64), here.Whole(type.Greatest, Scalar.Int64));
            code = here.Check(code, least, greatest, DecimalOverflow);
        }
        return new Value(type, code);
    }

    /// <summary>A FIXED value as a whole number of 10^-scale.</summary>
    public static BoundExpression Scaled(Value value, int scale, Context here) =>
        Conversions.Rescale(
            here.Convert(value.Code, Scalar.Int64), scale - ((FixedType)value.Type).Scale, DecimalOverflow, here);

    /// <summary>One operation of the machine, with its checks.</summary>
    public static BoundExpression Operate(
        Operator op, BoundExpression left, BoundExpression right, Context here, Trap? overflow = null)
    {
        var isReal = left.Type == Scalar.Real;
        var isSafe = isReal || op is Operator.Mod or Operator.Remainder
            || (op == Operator.Divide && right.Constant > 0);
        var wraps = overflow is null && !op.IsDivision && here.Disabled.HasFlag(Disabled.FixedOverflow);
        overflow = isSafe || wraps ? null : overflow ?? Traps.BinaryOverflow(left.Type);
        Trap? zero = null;
        if (op.IsDivision && here.Analysis.HandlesZeroDivide)
            right = NonZero(right, here);
        else if (op.IsDivision && right.Constant is null or 0)
            zero = Traps.ZeroDivide;
        return here.Binary(
            op, left, right, overflow is null && zero is null ? null : new ArithmeticTraps(overflow, zero));
    }

    /// <summary>Both as numbers. Unless one is a real FLOAT, a constant keeps all the digits of its fraction.</summary>
    public static (Value Left, Value Right) ExactOperands(Value left, Value right, Context here)
    {
        (left, right) = Operands(left, right, here);
        var (x, y) = (WideArithmetic.Exactly(left, here), WideArithmetic.Exactly(right, here));
        return x.Type is FloatType || y.Type is FloatType ? (left, right) : (x, y);
    }

    public static (Value Left, Value Right) Operands(Value left, Value right, Context here)
    {
        (left, right) = (Conversions.ToArithmetic(left, here), Conversions.ToArithmetic(right, here));
        return (Beside(left, right), Beside(right, left));

        // A long whole constant turns binary beside a binary number, as a short one does.
        Value Beside(Value operand, Value other) => other.Type switch
        {
            WideType => WideArithmetic.Exactly(operand, here),
            FixedType { IsBinary: true } when operand.Type is WideType { Scale: 0 }
                && WideArithmetic.ConstantIn(operand) is { } whole && whole == (long)whole =>
                new Value(FixedType.Long, here.Whole((long)whole, Scalar.Int64)),
            _ => operand,
        };
    }

    /// <summary>The digits that the longer of two FIXED operands may have, once both have the same places.</summary>
    private static int AlignedDigits(Value left, Value right)
    {
        var (q1, q2) = (((FixedPointType)left.Type).Scale, ((FixedPointType)right.Type).Scale);
        return Math.Max(q1, q2) + Math.Max(left.DigitsHeld - q1, right.DigitsHeld - q2);
    }

    private static BoundExpression InWorking(Value operand, FixedType type, Context here) =>
        operand.MayExceedPrecision && operand.Code.Type.Size > type.Working.Size
            ? Conversions.ToWord(operand, here)
            : here.Convert(operand.Code, type.Working);

    /// <summary>The precision that an operand gives to a FLOAT result.</summary>
    private static int FiguresOf(PliType type) => Math.Max(FloatType.LeastResult, type switch
    {
        FixedType { IsBinary: true } number => FixedType.DigitsFor(number.Precision),
        FixedPointType number => number.Precision,
        FloatType real => real.Precision,
        ComplexType complex => FiguresOf(complex.Part),
        _ => FixedType.MostDigits,
    });

    // Unlike a check, this stays when checks are off.
    private static BoundExpression NonZero(BoundExpression divisor, Context here)
    {
        if (divisor.Constant is not (null or 0))
            return divisor;
        List<BoundStatement> steps = [];
        divisor = here.Save(divisor, steps);
        var isZero = here.Binary(Operator.Equal, divisor, here.Whole(0, divisor.Type));
        steps.Add(here.If(isZero, here.Fail(Traps.ZeroDivide)));
        return here.After(steps, divisor);
    }

    private static Value WideProduct(Value factor, int count, WideType type, Context here)
    {
        List<BoundStatement> steps = [];
        var product = factor = here.Save(factor, steps);
        while (--count > 0)
            product = WideArithmetic.Binary(Operator.Multiply, product, factor, here);
        return new Value(type, here.After(steps, product.Code));
    }

    private static Value Product(BoundExpression factor, int count, PliType type, Context here)
    {
        List<BoundStatement> steps = [];
        var product = factor = here.Save(factor, steps);
        while (--count > 0)
            product = Operate(Operator.Multiply, product, factor, here);
        return new Value(type, here.After(steps, product));
    }
}
