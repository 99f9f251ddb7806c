namespace MiniCompiler.IR;

/// <summary>A basic block: tetrads that run from first to last. No two edges join the same two blocks.</summary>
internal sealed class Block(int id)
{
    public const int FewPredecessors = 32;

    /// <summary>Where each of many predecessors stood when that was last looked up.</summary>
    private Dictionary<Block, int>? indices;

    /// <summary>Unique and dense in its routine.</summary>
    public int Id { get; } = id;

    public Tetrad? First { get; private set; }

    /// <summary>The jump, return or failure that ends it.</summary>
    public Tetrad Last { get; private set; } = null!;

    /// <summary>In the order of the operands of its phis.</summary>
    public List<Block> Predecessors { get; } = [];

    public List<Block> Successors { get; } = [];

    public bool HasPhis => First is { Opcode: Opcode.Phi };

    public Walk Phis => new(First, phisOnly: true);

    // FlowGraph fills in these.

    /// <summary>Its index among the blocks of the routine.</summary>
    public int Order { get; set; }

    /// <summary>The immediate dominator; null for the entry.</summary>
    public Block? Dominator { get; set; }

    /// <summary>Its index in a preorder walk of the dominator tree.</summary>
    public int TreeIndex { get; set; }

    /// <summary>The number of blocks that it dominates, itself included.</summary>
    public int TreeSize { get; set; }

    /// <summary>The innermost loop that it belongs to.</summary>
    public Loop? Loop { get; set; }

    public bool IsLoopHeader => Loop?.Header == this;

    public bool Dominates(Block other) => (uint)(other.TreeIndex - TreeIndex) < (uint)TreeSize;

    public Walk GetEnumerator() => new(First, phisOnly: false);

    public Tetrad Append(Tetrad tetrad) => Link(tetrad, First is null ? null : Last, null);

    public Tetrad Prepend(Tetrad tetrad) => Link(tetrad, null, First);

    public Tetrad InsertBefore(Tetrad next, Tetrad tetrad) => Link(tetrad, next.Previous, next);

    public void Remove(Tetrad tetrad)
    {
        if (tetrad.Previous is null)
            First = tetrad.Next;
        else
            tetrad.Previous.Next = tetrad.Next;
        if (tetrad.Next is null)
            Last = tetrad.Previous!;
        else
            tetrad.Next.Previous = tetrad.Previous;
        tetrad.Block = null;
    }

    /// <summary>Which operand of this block's phis belongs to the edge from a predecessor.</summary>
    public int IndexOf(Block predecessor)
    {
        if (Predecessors.Count <= FewPredecessors)
            return Predecessors.IndexOf(predecessor);

        // Thousands of ELSIF branches can meet in one block, so it must not be searched for each.
        if (indices is null || !indices.TryGetValue(predecessor, out var index)
            || index >= Predecessors.Count || Predecessors[index] != predecessor)
        {
            indices = Predecessors.Index().ToDictionary(each => each.Item, each => each.Index);
        }
        return indices[predecessor];
    }

    /// <summary>The caller adds the operands for the phis.</summary>
    public void AddPredecessor(Block predecessor)
    {
        indices?[predecessor] = Predecessors.Count;
        Predecessors.Add(predecessor);
    }

    /// <summary>The phis keep their operands.</summary>
    public void ReplacePredecessor(Block old, Block replacement)
    {
        var index = IndexOf(old);
        indices?[replacement] = index;
        Predecessors[index] = replacement;
    }

    private Tetrad Link(Tetrad tetrad, Tetrad? previous, Tetrad? next)
    {
        tetrad.Block = this;
        tetrad.Previous = previous;
        tetrad.Next = next;
        if (previous is null)
            First = tetrad;
        else
            previous.Next = tetrad;
        if (next is null)
            Last = tetrad;
        else
            next.Previous = tetrad;
        return tetrad;
    }

    /// <summary>Goes through tetrads in order. The current one may be removed or moved meanwhile.</summary>
    internal struct Walk(Tetrad? first, bool phisOnly)
    {
        private Tetrad? next = first;

        public Tetrad Current { get; private set; } = null!;

        public readonly Walk GetEnumerator() => this;

        public bool MoveNext()
        {
            if (next is null || (phisOnly && next.Opcode != Opcode.Phi))
                return false;
            Current = next;
            next = next.Next;
            return true;
        }
    }
}

/// <summary>A natural loop. Its blocks stand together in the routine, the header first.</summary>
internal sealed class Loop(Block header)
{
    public Block Header { get; } = header;

    public Loop? Parent { get; set; }

    /// <summary>With those of the loops inside it.</summary>
    public int BlockCount { get; set; }

    public bool IsInnermost { get; set; } = true;

    /// <summary>What its tetrads may read and write, for the passes that have asked.</summary>
    public Effects Effects { get; set; }

    public bool Contains(Block block) => (uint)(block.Order - Header.Order) < (uint)BlockCount;

    public bool Defines(Operand operand) => operand is Tetrad tetrad && Contains(tetrad.Block!);
}
