using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Walks down the dominator tree, learning the range of each whole number from its definition and from the branches
/// and checks that it has passed. A check that must pass goes, and so do the sign fix-ups of what is never negative.
/// A variable is never trusted to lie in its subrange: storage can be undefined, or written as another type.
/// </summary>
internal sealed class RangeOptimization
{
    private readonly PassContext context;
    private readonly Routine routine;
    private readonly Facts facts;
    private readonly Induction induction;

    /// <summary>
    /// For each phi, the union of its operands on the edges walked so far; for each block, their number.
    /// </summary>
    private readonly Interval[] incoming;
    private readonly int[] edgesWalked;

    private RangeOptimization(PassContext context)
    {
        (this.context, routine) = (context, context.Routine);
        facts = new Facts(routine.TetradLimit);
        induction = new Induction(facts);
        incoming = new Interval[routine.TetradLimit];
        edgesWalked = new int[routine.BlockLimit];
    }

    public static void Run(PassContext context) => new RangeOptimization(context).Run();

    private void Run()
    {
        var path = new Stack<(Block Block, int Time)>();
        foreach (var block in routine.Flow.TreeOrder)
        {
            while (path.TryPeek(out var above) && above.Block != block.Dominator)
                facts.ForgetSince(path.Pop().Time);
            path.Push((block, facts.Time));
            if (block.Predecessors is [var only])
                facts.AssumeBranch(only, block);

            foreach (var tetrad in block)
            {
                tetrad.UpdateOperands();
                Visit(tetrad);
            }
            foreach (var successor in block.Successors)
            {
                if (successor.HasPhis && !successor.Dominates(block))
                    FeedPhis(block, successor);
            }
        }
        routine.FinishReplacementsInPhis();
    }

    private void FeedPhis(Block from, Block to)
    {
        var time = facts.Time;
        facts.AssumeBranch(from, to);
        foreach (var phi in to.Phis)
        {
            var values = facts.IntervalOf(phi.Operands[to.IndexOf(from)]);
            incoming[phi.Id] = edgesWalked[to.Id] == 0 ? values : incoming[phi.Id].Union(values);
        }
        edgesWalked[to.Id]++;
        facts.ForgetSince(time);
    }

    private void Visit(Tetrad tetrad)
    {
        if (tetrad.Type.IsWhole)
            facts.Define(tetrad, Interval.All(tetrad.Type));
        switch (tetrad.Opcode)
        {
            case Opcode.Phi when tetrad.Type.IsWhole:
                VisitPhi(tetrad, tetrad.Block!);
                break;
            case Opcode.CheckRange:
                VisitRangeCheck(tetrad);
                break;
            case Opcode.CheckNil:
                VisitZeroCheck(tetrad, tetrad.First);
                break;
            case Opcode.CheckDivisor when tetrad.Second.Type.IsWhole:
                VisitZeroCheck(tetrad, tetrad.Second);
                break;
            case Opcode.Element:
                VisitElement(tetrad);
                break;
            case var relation when relation.IsComparison:
                VisitComparison(tetrad);
                break;
            case Opcode.Convert or { Operator: not null } when tetrad.Type.IsWhole && tetrad.First.Type.IsWhole:
                VisitArithmetic(tetrad);
                break;
        }
    }

    private void VisitPhi(Tetrad phi, Block block)
    {
        var forwardEdges = block.Predecessors.Count;
        for (var i = 0; i < block.Predecessors.Count && block.IsLoopHeader; i++)
            forwardEdges -= block.Dominates(block.Predecessors[i]) ? 1 : 0;

        // A jump into the middle of a loop leaves an edge that has not been walked.
        if (edgesWalked[block.Id] != forwardEdges)
            return;
        if (block.IsLoopHeader)
            induction.Define(phi, incoming[phi.Id]);
        else
            facts.Define(phi, incoming[phi.Id]);
    }

    private void VisitRangeCheck(Tetrad check)
    {
        var (value, type) = (check.First, check.First.Type);
        var isAbove = facts.IsBelow(check.Second, value, isStrict: false);
        var isBelow = facts.IsBelow(value, check.Third, isStrict: false);
        if (isAbove && isBelow)
        {
            if (check.Third is Constant)
                context.Changed(check, $"{value} is in {facts.IntervalOf(value)}, so the check goes");
            else
                context.Changed(check, $"{value} cannot pass {check.Third}, so the check goes");
            check.Block!.Remove(check);
            return;
        }
        facts.Assume(Opcode.LessOrEqual, value, check.Third);
        facts.Assume(Opcode.GreaterOrEqual, value, check.Second);
        if (isAbove && check.Second is Constant low && low.Value != type.Min
            && check.Trap!.Message.AsSpan().Count('%') < 2)
        {
            context.Changed(check, $"{value} is at least {low}, so only the upper bound is checked");
            check.Second = new Constant(type.Min, type);
        }
    }

    private void VisitZeroCheck(Tetrad check, Operand value)
    {
        if (facts.IntervalOf(value).IsNeverZero)
        {
            context.Changed(check,
                $"{value} cannot be {(check.Opcode == Opcode.CheckNil ? "NIL" : "zero")} here, so the check goes");
            check.Block!.Remove(check);
            return;
        }
        facts.Assume(Opcode.NotEqual, value, new Constant(0, value.Type));
    }

    private void VisitComparison(Tetrad comparison)
    {
        facts.Define(comparison, new Interval(0, 1));
        if (!comparison.First.Type.IsWhole
            || facts.Decide(comparison.Opcode, comparison.First, comparison.Second) is not { } answer)
            return;
        context.Changed(comparison,
            $"{comparison.First} {comparison.Opcode.Symbol} {comparison.Second} is {(answer ? "true" : "false")} here");
        routine.Replace(comparison, Constant.Of(answer));
    }

    private void VisitArithmetic(Tetrad tetrad)
    {
        var (type, x, y) = (tetrad.Type, facts.IntervalOf(tetrad.First), facts.IntervalOf(tetrad.Operands[^1]));
        if (type.Size < 8 && !type.IsSigned && tetrad.Opcode == Opcode.Subtract
            && facts.IsBelow(tetrad.Second, tetrad.First, isStrict: false))
            Conclude(tetrad, new Interval(Math.Max(x.Low - y.High, 0), Math.Max(x.High - y.Low, 0)), y);
        else if (IntervalArithmetic.Exact(tetrad, x, y) is not var (low, high))
            return;
        else if (Interval.Within(type, low, high) is { } result)
            Conclude(tetrad, result, y);
        else if (tetrad.Trap is not null && (type != Scalar.UInt64 || high <= long.MaxValue)
            && Interval.Within(
            type, Int128.Max(low, type.Min), Int128.Min(high, Interval.All(type).High)) is { } survivors)
            Learn(tetrad, survivors, y);

        if (x.IsNatural && y.IsNatural && tetrad.Opcode is Opcode.Mod or Opcode.Remainder && x.High < y.Low)
        {
            context.Changed(tetrad, $"{tetrad.First} is in {x}, and so is its own remainder");
            routine.Replace(tetrad, tetrad.First);
        }
        else if (x.IsNatural && y.IsNatural
            && (tetrad.Opcode.IsDivision || (tetrad.Opcode == Opcode.Convert && tetrad.First.Type.IsSigned)))
        {
            tetrad.IsNatural = true;
        }
    }

    /// <summary>The result is known not to wrap round.</summary>
    private void Conclude(Tetrad tetrad, Interval result, Interval second)
    {
        if (tetrad.Trap is not null)
        {
            context.Changed(tetrad, $"{tetrad} is in {result}, so it cannot overflow");
            tetrad.Trap = null;
        }
        Learn(tetrad, result, second);
    }

    private void Learn(Tetrad tetrad, Interval result, Interval second)
    {
        facts.Define(tetrad, result, equal: tetrad.Opcode == Opcode.Convert ? tetrad.First : null);
        if (tetrad.Opcode == Opcode.Subtract && second.IsNatural)
            facts.AddBound(tetrad, tetrad.First, isStrict: second.Low > 0);
        else if (tetrad.Opcode == Opcode.Add && second is { Low: 1, High: 1 })
            facts.AddBoundsOfSuccessor(tetrad, tetrad.First);
        else if (tetrad.Opcode == Opcode.Mod && second.IsNatural)
            facts.AddBound(tetrad, tetrad.Second, isStrict: true);
    }

    // a[i + 1]   is   a[i] and one stride further, unless i + 1 wraps round.
    private void VisitElement(Tetrad element)
    {
        if (element is { IsNatural: true, Third: Constant stride, Second: Tetrad sum }
            && sum is { Opcode: Opcode.Add or Opcode.Subtract, Second: Constant { Value: > 0 and < 1 << 16 } size })
        {
            var step = sum.Opcode == Opcode.Add ? size.Value : -size.Value;
            var offset = element.Offset + step * stride.Value;
            if (Int128.Abs(offset) <= AddressFolding.LargestOffset && IsPlainStep(sum, step))
            {
                context.Changed(element, $"{sum} differs from {sum.First} by a constant, which goes into the offset");
                (element.Second, element.Offset) = (sum.First, offset);
            }
        }
        element.IsNatural |= facts.IntervalOf(element.Second).IsNatural;
    }

    /// <summary>
    /// Whether, if the sum is a valid index, its operand is not negative and nothing has wrapped round.
    /// </summary>
    private bool IsPlainStep(Tetrad sum, long step)
    {
        var (type, from) = (sum.Type, facts.IntervalOf(sum.First));

        // A wide number that wrapped downward lies above every array; a signed one that wrapped upward, below.
        return step < 0
            ? type.Size >= 4 || sum.Trap is not null || from.Low + step >= type.Min
            : from.IsNatural && (type.IsSigned || sum.Trap is not null || from.High <= Interval.All(type).High - step);
    }
}
