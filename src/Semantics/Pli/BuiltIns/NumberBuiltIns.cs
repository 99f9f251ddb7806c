using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins that compare numbers, round them, or work on their bits.</summary>
internal static class NumberBuiltIns
{
    public static Value Sign(BuiltInCall call)
    {
        var (here, steps) = (call.Here, new List<BoundStatement>());
        var x = here.Save(call.Number(0), steps);
        return new Value(FixedType.Word, here.After(steps, here.Subtract(Is(Operator.Greater), Is(Operator.Less))));

        BoundExpression Is(Operator relation) =>
            here.Convert(Arithmetic.Compare(relation, x, Arithmetic.Digit(0, here), here), Scalar.Int32);
    }

    /// <summary>MIN and MAX.</summary>
    public static Value Extreme(Operator wins, BuiltInCall call)
    {
        var best = call.Number(0);
        for (var i = 1; i < call.Count; i++)
            best = Arithmetic.Extreme(wins, best, call.Number(i), call.Here);
        return best;
    }

    public static Value Conjugate(BuiltInCall call) => ComplexArithmetic.Map(
        call.Any(0), (re, im) => (re, Arithmetic.Unary(Operator.Negate, im, call.Here)), call.Here);

    /// <summary>FLOOR, TRUNC and CEIL, for a direction of -1, 0 and 1.</summary>
    public static Value Whole(int direction, BuiltInCall call)
    {
        var here = call.Here;
        var x = call.Arguments[0] is { Kind: NodeKind.Binary } node && node.AsBinary().Operator.Kind == TokenKind.Slash
            ? Quotient(node.AsBinary(), direction, call)
            : call.Number(0);
        if (x.Type is WideType wide)
        {
            var rounding = direction switch { < 0 => Rounding.Down, > 0 => Rounding.Up, _ => Rounding.TowardZero };
            var whole = new WideType(Math.Max(1, wide.Precision - wide.Scale + 1), 0);
            return WideArithmetic.Narrowed(WideArithmetic.Convert(x, whole, here, rounding), here);
        }
        if (x.Type is not FixedType type)
            return x with { Code = here.Call("PliMath", "Whole", x.Code, here.Whole(direction)) };
        if (type.IsBinary)
            return Widen(x, Arithmetic.BinaryOf(type, type, type.Precision + 1, here), here);

        List<BoundStatement> steps = [];
        x = here.Save(x, steps);
        var cut = new Value(
            FixedType.Decimal(type.Precision - type.Scale + 1, 0), here.Save(Arithmetic.Scaled(x, 0, here), steps));
        if (direction == 0 || type.Scale == 0)
            return cut with { Code = here.After(steps, cut.Code) };
        var hasRest = Arithmetic.Compare(direction < 0 ? Operator.Less : Operator.Greater, x, cut, here);
        var next = here.Add(cut.Code, here.Whole(direction, Scalar.Int64));
        return cut with { Code = here.After(steps, here.Choose(hasRest, next, cut.Code)) };
    }

    /// <summary>Half away from zero. Negative places round to tens and so on; for BINARY, to twos.</summary>
    public static Value Round(BuiltInCall call)
    {
        var (here, given) = (call.Here, call.Real(0));
        var x = Conversions.ToArithmetic(given, here);
        var places = ExpressionRules.Constant(call.Arguments[1], Quantity.Places, here) ?? 0;
        var most = x.Type is WideType or FixedType { IsBinary: true } ? WideType.MostDigits : FixedType.MostDigits;
        if (Math.Abs((long)places) > most)
            return here.Report.PlacesOutside(call.Arguments[1], most);
        if (given.Type is BinaryFractionType fraction)
        {
            var bits = new Value(FixedType.Long, here.Convert(given.Code, Scalar.Int64));
            var rounded = RoundBinary(bits, Math.Min(fraction.Scale - places, BinaryFractions.LargestScale), here);
            var longer = new BinaryFractionType(Math.Min(fraction.Precision + 1, FixedType.LongBits), fraction.Scale);
            return Storage.Loaded(Conversions.ToFixed(rounded, longer.Whole, here), longer, here);
        }
        if (x.Type is WideType wide)
        {
            var kept = Math.Max(places, 0);
            x = WideArithmetic.Convert(x, new WideType(WideType.MostDigits, places), here, Rounding.Nearest);
            x = WideArithmetic.Convert(x, new WideType(WideType.MostDigits, kept), here);
            var rounded = new WideType(Math.Max(1, wide.Precision - wide.Scale + 1 + kept), kept);
            return WideArithmetic.Narrowed(x with { Type = rounded }, here);
        }
        if (x.Type is not FixedType type)
            return new Value(x.Type, here.CallBlamed("PliNumbers", "RoundFloat", x.Code, here.Whole(places)));
        if (type.IsBinary)
            return RoundBinary(
                Widen(x, Arithmetic.BinaryOf(type, type, type.Precision + 1, here), here), -places, here);

        List<BoundStatement> steps = [];
        var scale = Math.Max(places, 0);
        if (places < type.Scale)
        {
            var longer = here.Save(Arithmetic.Scaled(x, places + 1, here), steps);
            var half = here.Choose(
                here.Binary(Operator.Less, longer, here.Whole(0, Scalar.Int64)), here.Whole(-5, Scalar.Int64),
                here.Whole(5, Scalar.Int64));
            x = new Value(
                FixedType.Decimal(type.Precision, places),
                here.Binary(Operator.Divide, here.Add(longer, half), here.Whole(10, Scalar.Int64)));
        }
        return Arithmetic.Decimal(
            type.Precision - type.Scale + 1 + scale, scale, here.After(steps, Arithmetic.Scaled(x, scale, here)), here);
    }

    /// <summary>IAND, IOR, IEOR and INOT.</summary>
    public static Value Bitwise(Operator op, BuiltInCall call)
    {
        var here = call.Here;
        var operands = Enumerable.Range(0, call.Count).Select(call.Number).ToList();
        var type = operands.Exists(IsLong) ? FixedType.Long : FixedType.Word;
        var codes = operands.ConvertAll(operand => Conversions.ToFixed(operand, type, here));
        return new Value(type, op == Operator.BitNot
            ? new BoundUnary(Operator.BitNot, codes[0], null, here.Span)
            : codes.Aggregate((left, right) => here.Binary(op, left, right)));
    }

    /// <summary>ISLL, ISRL and RAISE2 fill with zeros, and LOWER2 with the sign.</summary>
    public static Value Shift(Operator op, bool keepsSign, BuiltInCall call)
    {
        var (here, x, steps) = (call.Here, call.Number(0), new List<BoundStatement>());
        var type = IsLong(x) ? FixedType.Long : FixedType.Word;
        var (bits, zero) = (Conversions.ToFixed(x, type, here), here.Whole(0, type.Scalar));
        var count = here.Check(
            Conversions.ToFixed(call.Number(1), type, here), zero, here.Whole(type.Precision), Traps.Shift);
        if (!keepsSign)
            return new Value(type, here.Binary(op, bits, count));

        // A negative number is inverted before the shift, and again after it.
        bits = here.Save(bits, steps);
        var mask =
            here.Save(here.Choose(here.Binary(Operator.Less, bits, zero), here.Whole(-1, type.Scalar), zero), steps);
        var shifted = here.Binary(Operator.ShiftRight, here.Binary(Operator.BitXor, bits, mask), count);
        return new Value(type, here.After(steps, here.Binary(Operator.BitXor, shifted, mask)));
    }

    // With u = 2**bits:  x - REM(x, u) + u * (REM(x, u) / (u / 2))
    private static Value RoundBinary(Value x, int bits, Context here)
    {
        if (bits <= 0)
            return x;
        List<BoundStatement> steps = [];
        var (whole, unit) =
            (here.Save(here.Convert(x.Code, Scalar.Int64), steps), here.Whole(1L << bits, Scalar.Int64));
        var rest = here.Save(here.Binary(Operator.Remainder, whole, unit), steps);
        var carry = here.Binary(Operator.Divide, rest, here.Whole(1L << (bits - 1), Scalar.Int64));
        var sum = Arithmetic.Operate(
            Operator.Add, here.Subtract(whole, rest), here.Binary(Operator.Multiply, carry, unit), here);
        var rounded = new Value(FixedType.Long, here.After(steps, sum));
        var code = x.Code.Type == Scalar.Int64 ? rounded.Code : Conversions.ToWord(rounded, here);
        return new Value(x.Type, code) { MayExceedPrecision = true };
    }

    private static bool IsLong(Value x) => x.Type is WideType or FixedType { Bits: > FixedType.WordBits };


    // A binary quotient has lost its fraction, so FLOOR(y/z) and CEIL(y/z) look at the remainder, as IBM's do.
    private static Value Quotient(BinarySyntax node, int direction, BuiltInCall call)
    {
        var (here, steps) = (call.Here, new List<BoundStatement>());
        var (y, z) = Arithmetic.Operands(call.Operand(node.Left), call.Operand(node.Right), here);
        (y, z) = (here.Save(y, steps), here.Save(z, steps));
        var x = here.Save(Arithmetic.Binary(Operator.Divide, y, z, here), steps);
        if (x.Type is FixedType { IsBinary: true, Working: var type } && direction != 0)
        {
            var (zero, divisor) = (here.Whole(0, type), here.Convert(z.Code, type));
            var rest = here.Save(here.Binary(Operator.Remainder, here.Convert(y.Code, type), divisor), steps);
            var wasCut = here.Binary(
                Operator.And, here.Binary(Operator.NotEqual, rest, zero), here.Binary(
                    direction > 0 ? Operator.Equal : Operator.NotEqual,
                    here.Binary(Operator.Less, rest, zero), here.Binary(Operator.Less, divisor, zero)));
            x = x with { Code = here.Choose(wasCut, here.Add(x.Code, here.Whole(direction, type)), x.Code) };
        }
        return x with { Code = here.After(steps, x.Code) };
    }


    private static Value Widen(Value x, FixedType type, Context here) => new(type, here.Convert(x.Code, type.Working));
}
