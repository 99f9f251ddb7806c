using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// The instructions for a <see cref="Condition"/>. A comparison waits on the stack, so that <c>x y &lt; m JF</c> is
/// one branch, and an AND of two comparisons two. Only a condition that is used as a value is computed as 0 or 1.
/// </summary>
internal static class ConditionCode
{
    /// <summary>The two uses of a comparison.</summary>
    private interface IComparisonUse
    {
        static abstract Handler HandlerOf<T>(Register a, Register b, Register c) where T : struct, ICondition;
    }

    public static void EmitBranch(CodeBuilder code, Condition condition, bool when, int label)
    {
        when ^= condition.IsNegated;
        if (condition is Comparison comparison)
        {
            var (handler, b, c) = Select<AsBranch>(comparison, when, default);
            code.EmitWithTarget(handler, b, c, label);
            return;
        }

        // The left side decides an OR if it holds, and an AND if it does not.
        var (isOr, left, right) = (Junction)condition;
        var past = code.NewLabel();
        EmitBranch(code, left, isOr, isOr == when ? label : past);
        EmitBranch(code, right, when, label);
        code.Place(past);
    }

    public static void EmitTruth(CodeBuilder code, Register target, Condition condition, bool when = true)
    {
        when ^= condition.IsNegated;
        if (condition is Comparison comparison)
        {
            var (handler, b, c) = Select<AsValue>(comparison, when, target);
            code.EmitResult(handler, target, b, c);
            return;
        }

        var (isOr, left, right) = (Junction)condition;
        EmitTruth(code, left.Home, left, when);
        EmitTruth(code, right.Home, right, when);
        if (isOr == when)
            code.Compute<BitOr>(target, left.Home, right.Home);
        else
            code.Compute<BitAnd>(target, left.Home, right.Home);
    }

    // By swapping the operands and negating the result, all comparisons come down to =, < and, for reals, <=.
    private static (Handler, Register B, Register C) Select<TUse>(Comparison comparison, bool when, Register a)
        where TUse : struct, IComparisonUse
    {
        var (op, type, b, c, _) = comparison;
        if (op is Operator.Greater or Operator.GreaterOrEqual)
            (op, b, c) = (op == Operator.Greater ? Operator.Less : Operator.LessOrEqual, c, b);
        if (op == Operator.NotEqual)
            (op, when) = (Operator.Equal, !when);
        if (op == Operator.LessOrEqual && type != Scalar.Real)
            (op, b, c, when) = (Operator.Less, c, b, !when);

        var handler = (op, type) switch
        {
            (Operator.Equal, Scalar.Real) => For<EqualReal>(),
            (Operator.Equal, _) => For<Equal>(),
            (Operator.Less, Scalar.Real) => For<LessReal>(),
            (Operator.Less, Scalar.UInt64) => For<Below>(),
            (Operator.Less, _) => For<Less>(),
            _ => For<LessOrEqualReal>(),
        };
        return (handler, b, c);

        Handler For<T>() where T : struct, ICondition =>
            when ? TUse.HandlerOf<T>(a, b, c) : TUse.HandlerOf<Not<T>>(a, b, c);
    }

    private readonly struct AsBranch : IComparisonUse
    {
        public static Handler HandlerOf<T>(Register a, Register b, Register c) where T : struct, ICondition =>
            Handlers.Branch<T>(b, c);
    }

    private readonly struct AsValue : IComparisonUse
    {
        public static Handler HandlerOf<T>(Register a, Register b, Register c) where T : struct, ICondition =>
            Handlers.Operate<Truth<T>>(a, b, c);
    }
}
