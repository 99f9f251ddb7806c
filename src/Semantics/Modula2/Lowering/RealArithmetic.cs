using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>Operations on real numbers, and their way to whole ones.</summary>
internal static class RealArithmetic
{
    public static Attributes Binary(
        Operator op, in Attributes left, in Attributes right, SyntaxNode node, Environment environment)
    {
        var dividesByZero = op == Operator.Divide && right.Real == 0;
        if (left.Real is { } first && right.Real is { } second)
        {
            return dividesByZero ? environment.Report.DivisionByZero(node, right)
                : op.IsComparison ? Constants.Boolean(node, op.Holds(first.CompareTo(second)), environment)
                : Constants.Real(node, Fold(op, first, second), environment);
        }
        if (dividesByZero)
            environment.Report.DivisorIsZero(right);
        var traps = op == Operator.Divide && (right.Real is null || dividesByZero)
            ? environment.Traps.RealDivision
            : null;
        var code = new BoundBinary(op, left.Code, right.Code, traps, node.Span);
        return Attributes.Of(node, op.IsComparison ? environment.Types.Boolean : left.Type, code);
    }

    /// <summary>Negate or Absolute.</summary>
    public static Attributes Unary(Operator op, in Attributes operand, SyntaxNode node, Environment environment) =>
        operand.Real is { } value
            ? Constants.Real(node, op == Operator.Negate ? -value : Math.Abs(value), environment)
            : Attributes.Of(node, operand.Type, new BoundUnary(op, operand.Code, null, node.Span));

    /// <summary>The whole part of a real, as a neutral number within LONGINT.</summary>
    public static Attributes Truncate(in Attributes real, SyntaxNode node, Environment environment)
    {
        if (real.Real is { } value)
            return Constants.Whole(node, (Int128)value, environment);
        var holder = environment.Types.LongInteger;
        return Attributes.Of(
            node, environment.Types.Neutral(holder.Range, holder.Scalar), Truncate(real.Code, environment));
    }

    // x < 2^63 ? TRUNC(x) : TRUNC(x - 2^63) + 2^63
    public static BoundExpression ToLongCardinal(in Attributes real, Environment environment)
    {
        var (types, span) = (environment.Types, real.Span);
        List<BoundStatement> statements = [];
        var value = Code.Hold(real.Code, statements, environment);
        var half = types.LongInteger.Range.High + 1;
        var realHalf = Code.Real((double)half, span);

        var small = Truncate(real with { Code = value }, real.Node, environment);
        var excess = Truncate(new BoundBinary(Operator.Subtract, value, realHalf, null, span), environment);
        return Code.After(statements, Code.Choose(
            new BoundBinary(Operator.Less, value, realHalf, null, span),
            Conversions.Narrow(types.LongCardinal, small, small.Range, environment),
            Code.Binary(Operator.Add, Code.Convert(excess, types.LongCardinal.Scalar), half)));
    }

    private static BoundExpression Truncate(BoundExpression real, Environment environment)
    {
        var (scalar, span) = (environment.Types.LongInteger.Scalar, real.Span);
        if (environment.Traps.RealTooLarge is not { } trap)
            return new BoundConversion(real, scalar, span);

        // A real that does not fit 64 bits turns into the least of them. With a shorter LONGINT that sign is lost.
        if (scalar == Scalar.Int64)
        {
            var (low, high) = (Code.Constant(scalar.Min + 1, scalar, span), Code.Constant(scalar.Max, scalar, span));
            return new BoundRangeCheck(new BoundConversion(real, scalar, span), low, high, trap, span);
        }
        List<BoundStatement> statements = [];
        real = Code.Hold(real, statements, environment);
        var magnitude = new BoundUnary(Operator.Absolute, real, null, span);
        var fits = new BoundBinary(Operator.Less, magnitude, Code.Real(-(double)scalar.Min, span), null, span);
        var isTooLarge = new BoundUnary(Operator.Not, fits, null, span);
        statements.Add(new BoundIf([new BoundBranch(isTooLarge, new BoundFailure(trap, [], span))], null, span));
        return Code.After(statements, new BoundConversion(real, scalar, span));
    }

    private static double Fold(Operator op, double left, double right) => op switch
    {
        Operator.Add => left + right,
        Operator.Subtract => left - right,
        Operator.Multiply => left * right,
        Operator.Divide => left / right,
        _ => throw new ArgumentOutOfRangeException(nameof(op)),
    };
}
