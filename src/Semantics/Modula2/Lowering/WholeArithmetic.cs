using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// Operations on whole numbers, and the type that each is done in:
/// <code>
///   two constants             exactly, now
///   one signedness            the wider type
///   signed with unsigned      LONGINT, with a warning
///   a type with a neutral     that type; LONGINT or LONGCARD for a constant that does not fit it
///   two neutrals              as if in LONGINT, but in a narrower type where that is sure to give the same
/// </code>
/// </summary>
internal static class WholeArithmetic
{
    public static Attributes Binary(
        Operator op, in Attributes left, in Attributes right, SyntaxNode node, Environment environment)
    {
        if (left.Ordinal is { } first && right.Ordinal is { } second)
            return Fold(op, left, first, right, second, node, environment);
        if (op.IsDivision && right.Ordinal == 0)
            environment.Report.DivisorIsZero(right);

        var (leftType, rightType) = (TypeOf(left), TypeOf(right));
        if (leftType is not null && rightType is not null)
            return InType(op, Common(op, leftType, rightType, node, environment), left, right, node, environment);
        if ((leftType ?? rightType) is not { } type)
            return Neutral(op, left, right, node, environment);

        var neutral = leftType is null ? left : right;
        if (neutral.Code is BoundConstant)
            return InType(op, WithConstant(op, type, neutral, environment.Types), left, right, node, environment);
        if (type.Range.Contains(neutral.Range) || type.Size == environment.Types.LongInteger.Size || IsBitwise(op)
            || (!environment.Traps.AreEnabled && !op.IsDivision))
        {
            return InType(op, type, left, right, node, environment);
        }

        // In n * 10 + (ORD(ch) - ORD("0")) only the sum has to fit the type of n.
        var wide = InType(op, environment.Types.LongInteger, left, right, node, environment);
        return Attributes.Of(node, type, Conversions.Narrow(type, wide, wide.Range, environment));
    }

    /// <summary>Compares the numbers themselves, whatever their types.</summary>
    public static BoundExpression Compare(
        Operator op, in Attributes left, in Attributes right, SyntaxNode node, Environment environment)
    {
        if (left.Ordinal is { } first && right.Ordinal is { } second)
            return Code.Constant(op.Holds(first.CompareTo(second)) ? 1 : 0, Scalars.Boolean, node.Span);
        var own = left.Code is BoundConstant ? right.Code.Type : left.Code.Type;
        if (left.Code.Type == right.Code.Type)
            return Code.Binary(op, left.Code, right.Code, node.Span);

        var both = left.Range.Hull(right.Range);
        if ((Interval.Of(own).Contains(both) ? own : environment.Types.Holding(both)?.Scalar) is { } scalar)
            return Code.Binary(op, Code.Convert(left.Code, scalar), Code.Convert(right.Code, scalar), node.Span);

        // No type holds both a negative number and a LONGCARD, but a negative number is less than any LONGCARD.
        List<BoundStatement> statements = [];
        var (one, other) =
            (Code.Hold(left.Code, statements, environment), Code.Hold(right.Code, statements, environment));
        var isLeftSigned = left.Range.Low < 0;
        var unsigned = environment.Types.LongCardinal.Scalar;
        return Code.After(statements, Code.Choose(
            Code.Binary(Operator.Less, isLeftSigned ? one : other, 0),
            Code.Constant(op.Holds(isLeftSigned ? -1 : 1) ? 1 : 0, Scalars.Boolean, node.Span),
            Code.Binary(op, Code.Convert(one, unsigned), Code.Convert(other, unsigned), node.Span)));
    }

    public static void WarnIfSignsDiffer(
        in Attributes left, in Attributes right, SyntaxNode node, Environment environment)
    {
        if (TypeOf(left) is { } one && TypeOf(right) is { } other && one.IsSigned != other.IsSigned)
            environment.Report.MixedSignedness(node, one, other);
    }

    /// <summary>Negate, Absolute or BitNot.</summary>
    public static Attributes Unary(Operator op, in Attributes operand, SyntaxNode node, Environment environment)
    {
        var (types, range) = (environment.Types, operand.Range);
        if (op == Operator.Absolute && range.Low >= 0)
            return Attributes.Of(node, operand.Type.Host, operand.Code);
        if (op == Operator.BitNot && operand.Type.Host is WholeType)
            return Attributes.Of(node, operand.Type.Host, Code.BitNot(operand.Code, node.Span));
        if (operand.Ordinal is { } constant)
        {
            return Folded(op, op == Operator.BitNot ? ~constant : -constant, operand, operand, node, environment);
        }

        if (operand.Type.Host is WholeType { IsSigned: true } type)
        {
            var traps = environment.Traps.Arithmetic(op, type, mayOverflow: true, mayDivideByZero: false);
            return Attributes.Of(node, type, new BoundUnary(op, operand.Code, traps, node.Span));
        }

        // The negation of an unsigned number is neutral, so that it suits any signed type.
        var result = op switch
        {
            Operator.Negate => new Interval(-range.High, -range.Low),
            Operator.Absolute => new Interval(0, Int128.Max(-range.Low, range.High)),
            _ => new Interval(~range.High, ~range.Low),
        };
        var holder = types.Integer.Range.Contains(result.Hull(range)) ? types.Integer : types.LongInteger;
        var mayOverflow = op != Operator.BitNot && !holder.Range.Contains(result);
        var code = new BoundUnary(
            op, Operand(op, holder, operand, environment),
            environment.Traps.Arithmetic(op, holder, mayOverflow, false), node.Span);
        return Attributes.Of(node, NeutralResult(result, holder, types), code);
    }

    /// <summary>A shift by any whole count. The machine's takes the count modulo the width; this one gives 0.</summary>
    public static BoundExpression Shift(
        Operator op, BoundExpression value, in Attributes count, Environment environment)
    {
        var (type, span) = (value.Type, value.Span.Through(count.Span));
        if (new Interval(0, type.Bits - 1).Contains(count.Range))
            return Code.Binary(op, value, Code.Convert(count.Code, type), span);

        List<BoundStatement> statements = [];
        value = Code.Hold(value, statements, environment);
        var held = Code.Hold(count.Code, statements, environment);
        var isSmall = Code.Binary(
            Operator.Less, Code.Convert(held, Scalars.Whole(held.Type.Size, signed: false)), type.Bits);
        var shifted = Code.Binary(op, value, Code.Convert(held, type), span);
        return Code.After(statements, Code.Choose(isSmall, shifted, Code.Constant(0, type, span)));
    }

    /// <summary>The type that an operand insists on; null if it is neutral.</summary>
    private static WholeType? TypeOf(in Attributes operand) =>
        operand.Code is BoundConstant ? null : operand.Type.Host as WholeType;

    private static bool IsBitwise(Operator op) =>
        op is (>= Operator.BitAnd and <= Operator.ShiftRight) or Operator.BitNot;

    private static bool IsShift(Operator op) => op is Operator.ShiftLeft or Operator.ShiftRight;

    private static WholeType Common(
        Operator op, WholeType left, WholeType right, SyntaxNode node, Environment environment)
    {
        if (left.IsSigned == right.IsSigned)
            return left.Size >= right.Size ? left : right;
        if (IsShift(op))
            return left;
        environment.Report.MixedSignedness(node, left, right);
        return environment.Types.LongInteger;
    }

    private static WholeType WithConstant(Operator op, WholeType type, in Attributes constant, StandardTypes types)
    {
        // Whoever writes VAL(LONGINT, 1000) * n wants a long product.
        if (constant.Type.Host is WholeType written && written.Size > type.Size)
            return written.Range.Contains(type.Range) ? written : types.LongInteger;

        // In n BAND BNOT 3 the mask is a pattern of bits, and not a negative number.
        var value = constant.Ordinal!.Value;
        if (type.Range.Contains(value) || (IsBitwise(op) && value < 0 && type.Range.Contains(~value)))
            return type;
        var isUnsigned = value > types.LongInteger.Range.High || (value > 0 && !type.IsSigned);
        return isUnsigned ? types.LongCardinal : types.LongInteger;
    }

    private static Attributes InType(
        Operator op, WholeType type, in Attributes left, in Attributes right, SyntaxNode node, Environment environment)
    {
        var mayOverflow = op <= Operator.Multiply
            || (op is Operator.Div or Operator.Divide && type.IsSigned && right.Range.Contains(-1));
        return Attributes.Of(node, type, Operation(op, type, left, right, mayOverflow, node, environment));
    }

    private static BoundExpression Operation(
        Operator op, WholeType type, in Attributes left, in Attributes right, bool mayOverflow, SyntaxNode node,
        Environment environment)
    {
        var first = Operand(op, type, left, environment);
        if (IsShift(op))
            return Shift(op, first, right, environment);
        var traps = environment.Traps.Arithmetic(op, type, mayOverflow, op.IsDivision && right.Range.Contains(0));
        return new BoundBinary(op, first, Operand(op, type, right, environment), traps, node.Span);
    }

    private static BoundExpression Operand(
        Operator op, WholeType type, in Attributes operand, Environment environment) =>
        operand.Code.Type == type.Scalar ? operand.Code
        : IsBitwise(op) ? Code.Convert(operand.Code, type.Scalar)
        : Conversions.Narrow(type, operand, new Destination(Purpose.Operand), environment);

    private static Attributes Neutral(
        Operator op, in Attributes left, in Attributes right, SyntaxNode node, Environment environment)
    {
        var types = environment.Types;
        var operands = left.Range.Hull(right.Range);
        var result = RangeOf(op, left.Range, right.Range);
        var exact = result is { } known ? types.Holding(known.Hull(operands)) : null;
        if (exact is not null && exact != types.LongCardinal)
        {
            return Attributes.Of(node, types.Neutral(result!.Value, exact.Scalar),
                Operation(op, exact, left, right, false, node, environment));
        }

        var isHuge = left.Ordinal > types.LongInteger.Range.High || right.Ordinal > types.LongInteger.Range.High;
        var type = isHuge ? types.LongCardinal : types.LongInteger;
        return InType(op, type, left, right, node, environment) with { Type = types.Neutral(type.Range, type.Scalar) };
    }

    // Without checks a result that is too large wraps round to anything.
    private static NeutralType NeutralResult(Interval exact, WholeType holder, StandardTypes types) =>
        types.Neutral(holder.Range.Contains(exact) ? exact : holder.Range, holder.Scalar);

    /// <summary>What the exact result is sure to lie in, if that is easy to tell.</summary>
    private static Interval? RangeOf(Operator op, Interval left, Interval right)
    {
        var isPositive = left.Low >= 0 && right.Low >= 0;
        var (leftReach, rightReach) = (Int128.Max(-left.Low, left.High), Int128.Max(-right.Low, right.High));
        return op switch
        {
            Operator.Add => new(left.Low + right.Low, left.High + right.High),
            Operator.Subtract => new(left.Low - right.High, left.High - right.Low),
            Operator.Multiply => UpTo(Product(leftReach, rightReach)),
            Operator.Div or Operator.Divide => UpTo(leftReach),
            Operator.Mod => new(0, rightReach),
            Operator.Remainder => UpTo(rightReach),
            Operator.BitAnd when isPositive => UpTo(Int128.Min(left.High, right.High)),
            Operator.BitOr or Operator.BitXor when isPositive => UpTo(left.High + right.High),
            Operator.ShiftLeft when isPositive && right.High < 32 => UpTo(left.High << (int)right.High),
            Operator.ShiftRight when isPositive => UpTo(left.High),
            _ => null,
        };

        Interval UpTo(Int128 reach) => new(isPositive ? 0 : -reach, reach);
    }

    private static Attributes Fold(
        Operator op, in Attributes left, Int128 first, in Attributes right, Int128 second, SyntaxNode node,
        Environment environment)
    {
        if (op.IsDivision && second == 0)
            return environment.Report.DivisionByZero(node, right);
        var types = environment.Types;
        var width = left.Type.Host as WholeType ?? (first < 0 ? types.LongInteger : types.LongCardinal);
        var result = op switch
        {
            Operator.Multiply => Product(first, second),
            _ when IsShift(op) && (second < 0 || second >= width.Scalar.Bits) => 0,
            _ => op.Apply(first, second, width.Scalar)!.Value,
        };
        if (IsShift(op))
            result = width.Scalar.ValueOf(width.Scalar.Wrap((long)result));
        return Folded(op, result, left, right, node, environment);
    }

    /// <summary>Beyond 127 bits, some other number that no type can hold.</summary>
    private static Int128 Product(Int128 x, Int128 y) =>
        Math.Abs((double)x * (double)y) > 1E37 ? Int128.MaxValue : x * y;

    // A constant that was given a type, as by VAL, passes it on as long as the result fits.
    private static Attributes Folded(
        Operator op, Int128 value, in Attributes left, in Attributes right, SyntaxNode node, Environment environment)
    {
        var (one, other) = (left.Type.Host as WholeType, right.Type.Host as WholeType);
        var type = one is null || other?.Size > one.Size ? other : one;
        if (type is not null && type.Range.Contains(value))
            return Constants.Scalar(node, type, (long)value);
        var result = Constants.Whole(node, value, environment);
        return IsBitwise(op) && result.Ordinal < 0 ? result with { Type = environment.Types.BitPattern } : result;
    }
}
