using System.Runtime.InteropServices;

namespace MiniCompiler.IR;

/// <summary>
/// The shape of a routine: its dominator tree and its natural loops. Building it drops the unreachable blocks, and
/// sorts the others into reverse postorder with the blocks of each loop side by side.
/// </summary>
internal sealed class FlowGraph
{
    private const int Unreached = -1;

    private readonly List<Block> blocks;

    public FlowGraph(Routine routine)
    {
        blocks = routine.Blocks;
        SortIntoReversePostorder(routine.BlockLimit);
        FindDominators();
        TreeOrder = NumberDominatorTree();
        FindLoops();
        if (Loops.Count > 0)
            GatherLoops();
    }

    public ReadOnlySpan<Block> Blocks => CollectionsMarshal.AsSpan(blocks);

    /// <summary>
    /// A preorder walk of the dominator tree, in which a block follows all that reach it by forward edges.
    /// </summary>
    public Block[] TreeOrder { get; }

    /// <summary>A loop comes before those around it.</summary>
    public List<Loop> Loops { get; } = [];

    public ReadOnlySpan<Block> BlocksOf(Loop loop) => Blocks.Slice(loop.Header.Order, loop.BlockCount);

    // Successors are visited last first, which keeps the blocks in the order of the source text.
    private void SortIntoReversePostorder(int blockLimit)
    {
        var reached = new bool[blockLimit];
        var path = new Stack<(Block Block, int Left)>();
        path.Push((blocks[0], blocks[0].Successors.Count));
        reached[blocks[0].Id] = true;
        blocks.Clear();
        while (path.TryPop(out var step))
        {
            var (block, left) = step;
            while (left > 0 && reached[block.Successors[left - 1].Id])
                left--;
            if (left == 0)
            {
                blocks.Add(block);
                continue;
            }
            var next = block.Successors[left - 1];
            reached[next.Id] = true;
            path.Push((block, left - 1));
            path.Push((next, next.Successors.Count));
        }
        blocks.Reverse();

        for (var i = 0; i < blocks.Count; i++)
        {
            var block = blocks[i];
            (block.Order, block.Dominator, block.Loop, block.TreeSize) = (i, null, null, 1);
            var losesPredecessors = false;
            foreach (var predecessor in block.Predecessors)
            {
                if (!reached[predecessor.Id])
                    (predecessor.Order, losesPredecessors) = (Unreached, true);
            }
            if (losesPredecessors)
                block.RemovePredecessors(static predecessor => predecessor.Order == Unreached);
        }
    }

    // The iterative algorithm of Cooper, Harvey and Kennedy.
    private void FindDominators()
    {
        var passedFor = new Block?[blocks.Count];
        for (var changed = true; changed;)
        {
            changed = false;
            Array.Clear(passedFor);
            foreach (var block in Blocks[1..])
            {
                Block? dominator = null;
                foreach (var predecessor in block.Predecessors)
                {
                    if (predecessor.Dominator is not null || predecessor.Order == 0)
                        dominator = CommonDominator(dominator ?? predecessor, predecessor, block);
                }
                changed |= block.Dominator != dominator;
                block.Dominator = dominator;
            }
        }

        // What an earlier climb for the same join has passed lies below a already, so a long chain is climbed once.
        Block CommonDominator(Block a, Block b, Block join)
        {
            while (a != b && passedFor[b.Order] != join)
            {
                ref var deeper = ref a.Order > b.Order ? ref a : ref b;
                passedFor[deeper.Order] = join;
                deeper = deeper.Dominator!;
            }
            return a;
        }
    }

    private Block[] NumberDominatorTree()
    {
        for (var i = blocks.Count - 1; i > 0; i--)
            blocks[i].Dominator!.TreeSize += blocks[i].TreeSize;

        var order = new Block[blocks.Count];
        var nextChild = new int[blocks.Count];
        foreach (var block in Blocks)
        {
            block.TreeIndex = block.Dominator is null ? 0 : nextChild[block.Dominator.Order];
            if (block.Dominator is not null)
                nextChild[block.Dominator.Order] += block.TreeSize;
            nextChild[block.Order] = block.TreeIndex + 1;
            order[block.TreeIndex] = block;
        }
        return order;
    }

    // An edge to a dominator closes a loop, which holds all that reaches that edge without passing the header.
    private void FindLoops()
    {
        var work = new Stack<Block>();
        for (var i = blocks.Count - 1; i > 0; i--)
        {
            var header = blocks[i];
            foreach (var predecessor in header.Predecessors)
            {
                if (header.Dominates(predecessor))
                    work.Push(predecessor);
            }
            if (work.Count == 0)
                continue;

            var loop = header.Loop = new Loop(header) { BlockCount = 1 };
            Loops.Add(loop);
            while (work.TryPop(out var block))
            {
                var inner = block.Loop;
                while (inner?.Parent is not null)
                    inner = inner.Parent;
                if (inner == loop)
                    continue;

                if (inner is null)
                    block.Loop = loop;
                else
                    (inner.Parent, loop.IsInnermost) = (loop, false);
                loop.BlockCount += inner?.BlockCount ?? 1;
                foreach (var predecessor in (inner?.Header ?? block).Predecessors)
                    work.Push(predecessor);
            }
        }
    }

    // Each loop reserves room for all its blocks when its header is placed.
    private void GatherLoops()
    {
        var nextInLoop = new int[blocks.Count];
        var nextOutside = 0;
        foreach (var block in blocks.ToArray())
        {
            var around = block.IsLoopHeader ? block.Loop!.Parent : block.Loop;
            ref var next = ref around is null ? ref nextOutside : ref nextInLoop[around.Header.Order];
            blocks[block.Order = next] = block;
            nextInLoop[block.Order] = block.Order + 1;
            next += block.IsLoopHeader ? block.Loop!.BlockCount : 1;
        }
    }
}
