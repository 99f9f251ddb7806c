using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Moves a tetrad whose operands all come from outside a loop to its preheader, inner loops first. One that can fail
/// may move only if the first round would reach it before anything else could be seen to happen.
/// </summary>
internal static class InvariantMotion
{
    public static void Run(PassContext context)
    {
        var routine = context.Routine;
        if (routine.Flow.Loops.Count == 0)
            return;
        Loops.AddPreheaders(routine);
        Loops.FindEffects(routine, context.Summaries);
        var frequencies = Frequencies.Estimate(routine);
        foreach (var loop in routine.Flow.Loops)
            Hoist(context, loop, frequencies);
    }

    private static void Hoist(PassContext context, Loop loop, double[] frequencies)
    {
        var preheader = Loops.FindPreheader(loop)!;

        // So far, the first round cannot have left the loop or failed; and it has not stored anything either.
        var (isSure, isUnseen) = (true, true);
        var (furthestTarget, room) = (0, Crowding.MostValuesThrough(loop.BlockCount));
        foreach (var block in context.Routine.Flow.BlocksOf(loop))
        {
            var isOnEveryPath = furthestTarget <= block.Order;
            isSure &= block.Loop == loop;
            if (block.Loop != loop)
                continue;
            var isFrequent = frequencies[block.Id] >= frequencies[preheader.Id];
            foreach (var tetrad in block)
            {
                if (isFrequent && room > 0 && IsInvariant(tetrad, loop)
                    && (IsHarmless(tetrad) || (isSure && isOnEveryPath && (isUnseen || tetrad.Trap is null))))
                {
                    context.Changed(tetrad, $"this is the same in every round of the loop at {loop.Header}");
                    room--;
                    block.Remove(tetrad);
                    preheader.InsertBefore(preheader.Last, tetrad);
                    continue;
                }
                isSure &= tetrad.Trap is null && !tetrad.Opcode.IsCall;
                isUnseen &= !tetrad.Opcode.HasAny(Traits.Writes);
            }
            foreach (var successor in block.Successors)
            {
                isSure &= successor.Order > block.Order && loop.Contains(successor);
                furthestTarget = Math.Max(furthestTarget, successor.Order);
            }
        }
    }

    /// <summary>It cannot fail, whatever its operands are.</summary>
    public static bool IsHarmless(Tetrad tetrad) => tetrad.Opcode switch
    {
        _ when tetrad.Trap is not null => false,
        Opcode.Load => tetrad.First is Address or Tetrad { Opcode: Opcode.Outer }
            && tetrad.Offset >= 0 && tetrad.Offset < Access.VariableOf(tetrad.First)!.Variable.Type.Size,
        var opcode when opcode.IsDivision => tetrad.Type == Scalar.Real || tetrad.Second is Constant { Value: not 0 },
        var opcode => opcode.IsComputation,
    };

    private static bool IsInvariant(Tetrad tetrad, Loop loop)
    {
        // A comparison stays with its branch, where it costs nothing.
        if (tetrad.Opcode.IsComparison
            || !(tetrad.Opcode.IsComputation || tetrad.Opcode.IsCheck || tetrad.Opcode == Opcode.Load))
            return false;
        foreach (var operand in tetrad.Operands)
        {
            if (loop.Defines(operand))
                return false;
        }
        return tetrad.Opcode != Opcode.Load || !loop.Effects.Writes.MayOverlap(Access.VariableOf(tetrad.First));
    }
}
