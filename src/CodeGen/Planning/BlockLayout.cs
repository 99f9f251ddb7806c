using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>
/// The order of the blocks in memory. At -O0 it is that of the tetrads. At -O2, once registers are allocated, it is
/// chosen so that the usual path falls through and a round of a loop takes a single jump.
/// </summary>
internal sealed class BlockLayout
{
    private const int LargestCopy = 5;

    private readonly Placement placement;
    private readonly Entry[] entries;

    public BlockLayout(Routine routine, Placement placement)
    {
        this.placement = placement;
        entries = new Entry[routine.BlockLimit];
        Order = routine.Blocks;
        if (routine.IsInSsaForm)
        {
            Order = [];
            Arrange(routine);
        }
        FindTargets(routine);
    }

    public List<Block> Order { get; }

    /// <summary>Where a jump to a block really leads, past those that would only jump on.</summary>
    public Block Destination(Block block) => entries[block.Id].Destination ?? block;

    /// <summary>A small block whose code is repeated here, in place of the jump to it.</summary>
    public Block? CopiedAfter(Block block) => entries[block.Id].Copy;

    public bool IsTarget(Block block) => entries[block.Id].IsTarget;

    /// <summary>It is the top of an innermost loop.</summary>
    public bool IsAligned(Block block) => entries[block.Id].IsAligned;

    /// <summary>The block that follows the one with this index in <see cref="Order"/>.</summary>
    public Block? After(int index) => index + 1 < Order.Count ? Order[index + 1] : null;

    public Symbol LabelOf(Block block) => entries[block.Id].Label ??= new Symbol(null);

    private void Arrange(Routine routine)
    {
        var blocks = routine.Flow.Blocks;
        for (var i = blocks.Length - 1; i > 0; i--)
        {
            if (!blocks[i].IsLoopHeader && blocks[i].Last.Opcode == Opcode.Jump && CountCode(blocks[i], most: 1) == 1)
                entries[blocks[i].Id].Destination = Destination(blocks[i].Successors[0]);
        }

        // FOR ends in "IF v < last THEN v := v + 1; JMP top". With that step placed before the top, the jump goes.
        foreach (var loop in routine.Flow.Loops)
        {
            var step = routine.Flow.BlocksOf(loop)[^1];
            if (step is { Last.Opcode: Opcode.Jump, Predecessors: [var test] } && step.Successors[0] == loop.Header
                && Destination(step) == step && Leaves(test, loop)
                && (test == loop.Header || !Leaves(loop.Header, loop)))
                (entries[loop.Header.Id].Before, entries[step.Id].IsMoved) = (step, true);
        }

        List<Block> cold = [];
        foreach (var block in blocks)
        {
            ref var entry = ref entries[block.Id];
            entry.IsCold = block.Dominator is { } above && (entries[above.Id].IsCold || Frequencies.IsDeadEnd(block));
            var list = entry.IsCold ? cold : Order;
            if (entry.Before is not null)
                list.Add(entry.Before);
            if (entry.Destination is null && !entry.IsMoved)
                list.Add(block);
        }
        Order.AddRange(cold);

        // This is what rotates a WHILE loop: its test is repeated at its end.
        for (var i = 0; i < Order.Count; i++)
        {
            if (Order[i].Last.Opcode != Opcode.Jump
                || Destination(Order[i].Successors[0]) is var target && target == After(i))
                continue;
            var isWorthIt = target.Last.Opcode == Opcode.Return
                || (target.Last.Opcode == Opcode.JumpIfFalse && target.Loop is not null
                && target.Loop == Order[i].Loop);
            if (isWorthIt && CountCode(target, LargestCopy) <= LargestCopy)
                entries[Order[i].Id].Copy = target;
        }
    }

    private void FindTargets(Routine routine)
    {
        for (var i = 0; i < Order.Count; i++)
        {
            var block = Order[i];
            entries[block.Id].IsPlaced = true;
            var last = CopiedAfter(block) ?? block;
            foreach (var successor in last.Successors)
            {
                var target = Destination(successor);
                ref var entry = ref entries[target.Id];
                entry.IsTarget |= target != After(i) || last.Last.Opcode != Opcode.Jump && CanMiss(last);
                if (routine.IsInSsaForm && entry.IsPlaced && target.Loop is { IsInnermost: true } loop
                    && loop == block.Loop)
                    Align(loop, target);
            }
            entries[block.Id].IsTarget |= routine is { HasMarks: true, IsInSsaForm: false };
        }
        if (routine is { HasMarks: true, IsInSsaForm: true })
        {
            foreach (var landing in routine.Entry.Successors.Skip(1))
                entries[Destination(landing).Id].IsTarget = true;
        }
    }

    /// <summary>Whether the end of a block may jump even to the block that follows it.</summary>
    private bool CanMiss(Block block) =>
        block.Last.Opcode == Opcode.Case || Destination(block.Successors[0]) == Destination(block.Successors[1]);

    // Only the topmost target in a loop is aligned: padding further down would be run through.
    private void Align(Loop loop, Block target)
    {
        ref var header = ref entries[loop.Header.Id];
        if (header.Top is { } top
            && (entries[top.Id].IsMoved || (top.Order <= target.Order && !entries[target.Id].IsMoved)))
            return;
        if (header.Top is not null)
            entries[header.Top.Id].IsAligned = false;
        header.Top = target;
        entries[target.Id].IsAligned = true;
    }

    private static bool Leaves(Block block, Loop loop) =>
        block.Successors is [var a, var b] && !(loop.Contains(a) && loop.Contains(b));

    /// <summary>Tetrads and moves; it stops counting past <paramref name="most"/>.</summary>
    private int CountCode(Block block, int most)
    {
        var count = placement.MovesAtEnd(block).Length;
        for (var tetrad = block.Last; tetrad is { Opcode: not Opcode.Phi } && count <= most; tetrad = tetrad.Previous)
            count += (tetrad.Opcode == Opcode.StoreOnFailure ? 0 : 1) + placement.MovesBefore(tetrad).Length;
        return count;
    }

    private struct Entry
    {
        public Block? Destination, Copy, Before, Top;
        public Symbol? Label;
        public bool IsMoved, IsCold, IsPlaced, IsTarget, IsAligned;
    }
}
