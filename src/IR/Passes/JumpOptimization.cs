using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>Simplifies the flow graph.</summary>
internal sealed class JumpOptimization(PassContext context)
{
    private readonly Routine routine = context.Routine;

    public static void Run(PassContext context) => new JumpOptimization(context).Run();

    private void Run()
    {
        ThreadJumps();
        var hasFinalCalls = context.Summaries.NamesOneThatNeverReturns(routine.Procedure);
        foreach (var block in routine.Flow.Blocks.ToArray())
        {
            if (hasFinalCalls)
                EndAfterFinalCall(block);
            SimplifyEnd(block);
        }

        // Joining leaves a block empty; the flow graph is not asked again until all is done.
        foreach (var block in routine.Flow.Blocks)
        {
            while (block.Successors is [{ Predecessors.Count: 1 } next] && block.Last.Opcode == Opcode.Jump)
                Join(block, next);
        }
    }

    private void SimplifyEnd(Block block)
    {
        var last = block.Last;
        switch (last)
        {
            case { Opcode: Opcode.JumpIfFalse, First: Constant condition }:
                context.Changed(last, $"the condition is always {(condition.Value != 0 ? "true" : "false")}");
                routine.CutEdges(block, kept: block.Successors[condition.Value != 0 ? 0 : 1]);
                break;
            case { Opcode: Opcode.Case, First: Constant { Type: var type, Value: var selector } }:
                context.Changed(last, $"the selector is always {last.First}");
                var arm = Array.Find(last.Cases, range =>
                    type.ValueOf(range.Low) <= type.ValueOf(selector)
                        && type.ValueOf(selector) <= type.ValueOf(range.High));
                routine.CutEdges(block, kept: block.Successors[arm.Position]);
                break;
            case
            {
                Opcode: Opcode.JumpIfFalse,
                First: Tetrad { Opcode: Opcode.Not, First: Tetrad { Opcode: not Opcode.Phi } } not
            }:
                context.Changed(last, $"the jump can ask for {not.First} itself, the other way round");
                last.First = not.First;
                block.Successors.Reverse();
                routine.ForgetFlow();
                SimplifyEnd(block);
                break;
            case { Opcode: Opcode.JumpIfFalse, First: Tetrad { Opcode: Opcode.And or Opcode.Or } compound }:
                SplitCondition(block, compound);
                break;
        }
    }

    // JF (a AND b), m   becomes   JF a, m; JF b, m       and likewise for OR
    private void SplitCondition(Block block, Tetrad compound)
    {
        context.Changed(block.Last, $"if {compound.First} decides, {compound.Second} need not be computed");
        var (undecided, decided) = compound.Opcode == Opcode.And ? (0, 1) : (1, 0);
        var second = routine.NewBlock();
        var branch = second.Append(routine.NewTetrad(Opcode.JumpIfFalse, Scalar.None, block.Last, compound.Second));
        if (compound.Second is Tetrad { Opcode.IsComparison: true } comparison)
            branch.First = second.Prepend(routine.Duplicate(comparison));
        block.Last.First = compound.First;

        second.Successors.AddRange(block.Successors);
        block.Successors[undecided].ReplacePredecessor(block, second);
        block.Successors[decided].AddPredecessorLike(block, second);
        block.Successors[undecided] = second;
        second.Predecessors.Add(block);
        routine.ForgetFlow();
        SimplifyEnd(second);
        SimplifyEnd(block);
    }

    private void EndAfterFinalCall(Block block)
    {
        foreach (var tetrad in block)
        {
            if (tetrad.Opcode != Opcode.Call || !context.Summaries.NeverReturns(tetrad.Callee)
                || tetrad.Next!.Opcode == Opcode.Unreachable)
                continue;
            context.Changed(tetrad, $"{tetrad.Callee} never returns");
            routine.CutEdges(block, kept: null);
            while (tetrad.Next != block.Last)
                block.Remove(tetrad.Next!);
            return;
        }
    }

    // A Boolean that is computed only to be branched on, as the result of an inlined function is: each way to the
    // join makes the branch itself.
    private void ThreadJumps()
    {
        int[]? useCounts = null;
        foreach (var join in routine.Flow.Blocks.ToArray())
        {
            if (join.First is not { Opcode: Opcode.Phi, Type: Scalars.Boolean } phi || join.IsLoopHeader
                || join.Last.Opcode != Opcode.JumpIfFalse)
                continue;
            var not = phi.Next is { Opcode: Opcode.Not } next && next.First == phi ? next : null;
            useCounts ??= routine.CountUses();
            if ((not ?? phi).Next != join.Last || join.Last.First != (not ?? phi) || useCounts[phi.Id] != 1
                || useCounts[(not ?? phi).Id] != 1)
                continue;

            context.Changed(join.Last, $"each way to {join} knows {phi}, and can branch by itself");
            for (var i = 0; i < join.Predecessors.Count; i++)
            {
                var way = join.Predecessors[i];
                way = way.Last.Opcode == Opcode.Jump ? way : routine.SplitEdge(way, join);
                way.Last.Become(Opcode.JumpIfFalse, phi.Operands[i]);
                way.Successors.Clear();
                way.Successors.AddRange(join.Successors);
                if (not is not null)
                    way.Successors.Reverse();
                foreach (var successor in join.Successors)
                    successor.AddPredecessorLike(join, way);
            }
            routine.CutEdges(join, kept: null);
        }
    }

    private void Join(Block block, Block next)
    {
        context.Changed(block.Last, $"only {block} leads to {next}, so the two become one block");
        block.Remove(block.Last);
        foreach (var tetrad in next)
        {
            if (tetrad.Opcode == Opcode.Phi)
            {
                context.Changed(tetrad, $"only {tetrad.Operands[0]} can come here");
                routine.Replace(tetrad, tetrad.Operands[0]);
                continue;
            }
            next.Remove(tetrad);
            block.Append(tetrad);
        }
        block.TakeSuccessors(next);
        routine.ForgetFlow();
    }
}
