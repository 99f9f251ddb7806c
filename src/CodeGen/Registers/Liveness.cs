using System.Runtime.InteropServices;
using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Finds the live interval of every temporary. In SSA form this needs no iteration: a value is alive on all paths
/// that lead back from a use to its one definition.
/// </summary>
internal sealed class Liveness
{
    private readonly Routine routine;
    private readonly Positions positions;
    private readonly LiveInterval?[] intervals;

    // The uses of each temporary form a chain, the latest first. A phi's use is at the end of the predecessor.
    private readonly List<(int Position, int Earlier, bool ByPhi)> uses = [default];
    private readonly int[] latestUse;

    // For the temporary at hand: the blocks in which it is alive, and by their order, up to where.
    private readonly List<int> aliveBlocks = [];
    private readonly int[] aliveUntil;
    private readonly List<LiveRange> ranges = [];
    private readonly List<int> usePositions = [];

    public Liveness(Routine routine, Positions positions)
    {
        (this.routine, this.positions) = (routine, positions);
        intervals = new LiveInterval?[routine.TetradLimit];
        latestUse = new int[routine.TetradLimit];
        aliveUntil = new int[routine.Blocks.Count];
        foreach (var block in routine.Blocks)
            FindUses(block);
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (latestUse[tetrad.Id] != 0)
                    intervals[tetrad.Id] = BuildInterval(tetrad);
            }
        }
    }

    /// <summary>Null for a result that nothing uses.</summary>
    public LiveInterval? IntervalOf(Tetrad tetrad)
    {
        var interval = intervals[tetrad.Id];
        while (interval?.Absorber is { } absorber)
            intervals[tetrad.Id] = interval = absorber;
        return interval;
    }

    /// <summary>
    /// Lets each phi share an interval with its operands where they do not overlap, which saves the moves.
    /// </summary>
    public void CoalescePhis()
    {
        // What is merged first may hinder the rest, so loops go first, and inner loops before outer ones.
        foreach (var loop in routine.Flow.Loops)
        {
            foreach (var block in routine.Flow.BlocksOf(loop))
            {
                if (block.Loop == loop)
                    CoalescePhis(block, inLoop: loop);
            }
        }
        foreach (var block in routine.Blocks)
        {
            if (block.Loop is null || block.IsLoopHeader)
                CoalescePhis(block, inLoop: null);
        }
    }

    private void CoalescePhis(Block block, Loop? inLoop)
    {
        foreach (var phi in block.Phis)
        {
            for (var i = 0; i < phi.Operands.Length; i++)
            {
                if (Patterns.ValueOf(phi.Operands[i]) is not { } value
                    || inLoop?.Contains(block.Predecessors[i]) == false)
                    continue;
                if (IntervalOf(phi) is not { } a || IntervalOf(value) is not { } b || a == b)
                    continue;
                var (small, large) = a.Ranges.Length < b.Ranges.Length ? (a, b) : (b, a);
                if (small.NextOverlap(large, small.From, small.To) == LiveInterval.Never)
                    large.Absorb(small);
                else
                    (a.Partner, b.Partner) = (a.Partner ?? value, b.Partner ?? phi);
            }
        }
    }

    private void FindUses(Block block)
    {
        foreach (var tetrad in block)
        {
            if (tetrad.Opcode == Opcode.StoreOnFailure)
            {
                // As for a phi, the value must be alive, but is no more in need of a register for that.
                if (tetrad.Second is Tetrad value && !FailureStores.StoresOperand(tetrad))
                    AddUse(value, positions.Of(tetrad), byPhi: true);
                continue;
            }
            var operands = tetrad.Operands;
            for (var i = 0; i < operands.Length; i++)
            {
                if (operands[i] is not Tetrad temporary)
                    continue;
                var byPhi = tetrad.Opcode == Opcode.Phi;
                AddUse(temporary, byPhi ? positions.EndOf(block.Predecessors[i]) - 1 : positions.Of(tetrad), byPhi);
            }
        }
    }

    private void AddUse(Tetrad temporary, int position, bool byPhi)
    {
        if (temporary.IsCovered)
        {
            foreach (var operand in temporary.Operands)
            {
                if (operand is Tetrad leaf)
                    AddUse(leaf, position, byPhi);
            }
            return;
        }
        uses.Add((position, latestUse[temporary.Id], byPhi));
        latestUse[temporary.Id] = uses.Count - 1;
    }

    private LiveInterval BuildInterval(Tetrad tetrad)
    {
        var (home, start) = (tetrad.Block!, positions.DefinitionOf(tetrad));
        usePositions.Clear();
        for (var next = latestUse[tetrad.Id]; next != 0; next = uses[next].Earlier)
        {
            var (position, _, byPhi) = uses[next];
            MarkAlive(positions.BlockAt(position), until: position + 1);
            if (!byPhi)
                usePositions.Add(position);
        }
        if (tetrad.Opcode != Opcode.Phi)
            usePositions.Add(start);
        usePositions.Reverse();

        // The list grows while it is walked.
        for (var i = 0; i < aliveBlocks.Count; i++)
        {
            if (aliveBlocks[i] == home.Order)
                continue;
            foreach (var predecessor in routine.Blocks[aliveBlocks[i]].Predecessors)
                MarkAlive(predecessor, until: positions.EndOf(predecessor));
        }
        return new LiveInterval(tetrad, TakeRanges(home, start), [.. usePositions]);
    }

    private void MarkAlive(Block block, int until)
    {
        if (aliveUntil[block.Order] == 0)
            aliveBlocks.Add(block.Order);
        aliveUntil[block.Order] = Math.Max(aliveUntil[block.Order], until);
    }

    private LiveRange[] TakeRanges(Block home, int start)
    {
        CollectionsMarshal.AsSpan(aliveBlocks).Sort();
        ranges.Clear();
        foreach (var order in aliveBlocks)
        {
            var from = order == home.Order ? start : positions.StartOf(routine.Blocks[order]);
            if (ranges.Count > 0 && ranges[^1].To == from)
                ranges[^1] = ranges[^1] with { To = aliveUntil[order] };
            else
                ranges.Add(new LiveRange(from, aliveUntil[order]));
            aliveUntil[order] = 0;
        }
        aliveBlocks.Clear();
        return [.. ranges];
    }
}
