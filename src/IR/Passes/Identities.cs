using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>The rules of <see cref="Folding"/> for numbers and truth values.</summary>
internal static class Identities
{
    public static Operand? OfWhole(Tetrad tetrad)
    {
        var (x, type) = (tetrad.First, tetrad.Type);
        if (x == tetrad.Second)
        {
            return tetrad.Opcode switch
            {
                Opcode.Subtract or Opcode.BitXor => new Constant(0, type),
                Opcode.BitAnd or Opcode.BitOr or Opcode.And or Opcode.Or => x,
                _ => null,
            };
        }
        if (tetrad is { Opcode: Opcode.Add, First: Constant { Value: 0 } }
            or { Opcode: Opcode.Multiply, First: Constant { Value: 1 } })
            return tetrad.Second;
        if (tetrad.Second is not Constant { Value: var c } constant)
            return null;
        return (tetrad.Opcode, c) switch
        {
            (Opcode.Add or Opcode.Subtract or Opcode.BitOr or Opcode.BitXor or Opcode.Or or Opcode.ShiftLeft
                or Opcode.ShiftRight, 0) => x,
            (Opcode.Multiply or Opcode.Divide or Opcode.Div or Opcode.And, 1) => x,
            (Opcode.Multiply or Opcode.BitAnd or Opcode.And, 0) or (Opcode.Or, 1) => constant,
            (Opcode.Remainder or Opcode.Mod, 1) => new Constant(0, type),
            (Opcode.BitAnd, _) when c == type.Wrap(-1) => x,
            (Opcode.Add or Opcode.Subtract, _) => CombineSteps(tetrad),
            _ => null,
        };
    }

    // (x + 3) - 1   is   x + 2, where both wrap.
    private static Tetrad? CombineSteps(Tetrad outer)
    {
        if (outer is not
            {
                Trap: null,
                First: Tetrad { Opcode: Opcode.Add or Opcode.Subtract, Trap: null, Second: Constant } inner
            })
            return null;
        var step = Scalars.Whole(outer.Type.Size, signed: true).Wrap(StepOf(inner) + StepOf(outer));
        return Rewrite(outer, step < 0 ? Opcode.Subtract : Opcode.Add, inner.First,
            new Constant(outer.Type.Wrap(step < 0 ? -step : step), outer.Type));

        static long StepOf(Tetrad sum) =>
            sum.Opcode == Opcode.Add ? ((Constant)sum.Second).Value : -((Constant)sum.Second).Value;
    }

    // Only what gives the same bits for every operand: reals are not regrouped.
    public static Operand? OfReal(Tetrad tetrad) => tetrad switch
    {
        { Opcode: Opcode.Multiply or Opcode.Divide, Second: Constant { Real: 1 } } => tetrad.First,
        { Opcode: Opcode.Divide, Second: Constant { Real: > 1e-100 and < 1e100 and var divisor } }
            when double.IsPow2(divisor) =>
            Rewrite(tetrad, Opcode.Multiply, tetrad.First, Constant.Of(1 / divisor)),
        _ => null,
    };

    public static Operand? OfComparison(Tetrad tetrad)
    {
        var (relation, x, y) = (tetrad.Opcode, tetrad.First, tetrad.Second);
        if (x.Type == Scalar.Real)
            return null;
        if (x == y)
            return Constant.Of(Evaluation.Holds(relation, 0));
        if (relation is Opcode.Equal or Opcode.NotEqual && y is Constant { Value: 0 or 1 } truth && IsTruthValue(x))
            return relation == Opcode.Equal == (truth.Value == 1) ? x : Rewrite(tetrad, Opcode.Not, x);

        // Numbers that were only widened can be compared as they were.
        if (Widened(x) is not { } narrow)
            return null;
        if (Widened(y) is { } other && other.Type == narrow.Type)
            return Rewrite(tetrad, relation, narrow, other);
        return y is Constant constant
            && narrow.Type.ValueOf(narrow.Type.Wrap(constant.Value)) == y.Type.ValueOf(constant.Value)
            ? Rewrite(tetrad, relation, narrow, new Constant(constant.Value, narrow.Type))
            : null;
    }

    public static Operand? OfNot(Tetrad tetrad) => tetrad.First switch
    {
        Tetrad { Opcode: Opcode.Not } inner => inner.First,
        Tetrad { Opcode.IsComparison: true } comparison
            when comparison.First.Type != Scalar.Real || comparison.Opcode is Opcode.Equal or Opcode.NotEqual =>
            Rewrite(tetrad, comparison.Opcode.Negated, comparison.First, comparison.Second),
        _ => null,
    };

    public static Operand? OfConversion(Tetrad tetrad)
    {
        if (tetrad.First.Type == tetrad.Type)
            return tetrad.First;
        if (tetrad is not
            {
                Type.IsWhole: true,
                First: Tetrad { Opcode: Opcode.Convert, Type.IsWhole: true, First.Type.IsWhole: true } inner
            })
            return null;

        // The inner conversion makes no difference if it loses nothing, or nothing that the outer one keeps.
        return Widened(inner) is not null || inner.Type.Size >= tetrad.Type.Size
            ? Rewrite(tetrad, Opcode.Convert, inner.First)
            : null;
    }

    /// <summary>The operand of a conversion to a type that has all its values.</summary>
    public static Operand? Widened(Operand operand) =>
        operand is Tetrad { Opcode: Opcode.Convert, Type.IsWhole: true, First: { Type.IsWhole: true } narrow } wide
        && narrow.Type.Size < wide.Type.Size && (wide.Type.IsSigned || !narrow.Type.IsSigned)
            ? narrow
            : null;

    private static bool IsTruthValue(Operand operand) => operand is Tetrad { Opcode.IsComparison: true };

    private static Tetrad Rewrite(Tetrad tetrad, Opcode opcode, params ReadOnlySpan<Operand> operands)
    {
        tetrad.Become(opcode, operands);
        return tetrad;
    }
}
