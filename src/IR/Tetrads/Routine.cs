using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>The tetrads of one procedure, as a flow graph of basic blocks.</summary>
internal sealed class Routine(Procedure procedure, VariableTable variables)
{
    private FlowGraph? flow;
    private bool hasReplacements;

    public Procedure Procedure { get; } = procedure;

    public VariableTable Variables { get; } = variables;

    /// <summary>The first is the entry, to which nothing jumps.</summary>
    public List<Block> Blocks { get; } = [];

    /// <summary>The static link, if there is one, and then the declared parameters.</summary>
    public List<Address> Parameters { get; } = [];

    /// <summary>The other variables in its frame. In SSA form: all that are still there, parameters too.</summary>
    public List<Address> Locals { get; } = [];

    /// <summary>Until it is, its code must store the arguments in Parameters, and clear the scalar locals.</summary>
    public bool IsInSsaForm { get; set; }

    /// <summary>It has handlers. In SSA form, <see cref="Landings"/> has given them edges.</summary>
    public bool HasMarks { get; set; }

    /// <summary>It may be entered again while it is active. True unless the call graph has shown otherwise.</summary>
    public bool MayRecur { get; set; } = true;

    /// <summary>Above every tetrad's id.</summary>
    public int TetradLimit { get; private set; }

    /// <summary>Above every block's id.</summary>
    public int BlockLimit { get; private set; }

    public Block Entry => Blocks[0];

    /// <summary>In SSA form, the first statement's block: the entry, unless that also leads to landings.</summary>
    public Block Start => HasMarks ? Entry.Successors[0] : Entry;

    public Scalar AddressType => Variables.Model.Address;

    /// <summary>
    /// Dominators and loops. Asking for them also sorts the blocks, and drops those that are unreachable.
    /// </summary>
    public FlowGraph Flow => flow ??= new FlowGraph(this);

    public int Size
    {
        get
        {
            var size = 0;
            foreach (var block in Blocks)
            {
                foreach (var _ in block)
                    size++;
            }
            return size;
        }
    }

    public Tetrad NewTetrad(Opcode opcode, Scalar type, Location origin, params ReadOnlySpan<Operand> operands) =>
        new(TetradLimit++, opcode, type, origin, operands);

    /// <summary>A new tetrad that stems from the same text as another.</summary>
    public Tetrad NewTetrad(Opcode opcode, Scalar type, Tetrad cause, params ReadOnlySpan<Operand> operands) =>
        new(TetradLimit++, opcode, type, cause.Origin, operands)
        {
            IsImplicit = cause.IsImplicit,
            Lineage = cause.Lineage?.OfHelper,
        };

    /// <summary>A new tetrad that stems from no text, and borrows its origin from a neighbour.</summary>
    public Tetrad NewImplicit(Opcode opcode, Scalar type, Tetrad neighbour, params ReadOnlySpan<Operand> operands) =>
        new(TetradLimit++, opcode, type, neighbour.Origin, operands) { IsImplicit = true };

    /// <summary>A new tetrad, placed before another and with its origin.</summary>
    public Tetrad Insert(Tetrad before, Opcode opcode, Scalar type, params ReadOnlySpan<Operand> operands) =>
        before.Block!.InsertBefore(before, NewTetrad(opcode, type, before, operands));

    /// <summary>A load of one scalar variable and a store to another, placed before a tetrad.</summary>
    public void InsertAssignment(Tetrad before, Address target, Address source)
    {
        var load = before.Block!.InsertBefore(before, NewImplicit(Opcode.Load, source.Variable.Scalar, before, source));
        before.Block.InsertBefore(before, NewImplicit(Opcode.Store, Scalar.None, before, target, load));
    }

    /// <summary>A tetrad like the given one, with the same operands, in no block yet.</summary>
    public Tetrad Duplicate(Tetrad tetrad) => tetrad.WithId(TetradLimit++);

    /// <summary>A routine with no blocks yet, in which this one's ids can be used again.</summary>
    public Routine NewTwin()
    {
        var twin = new Routine(Procedure, Variables)
        {
            IsInSsaForm = IsInSsaForm,
            MayRecur = MayRecur,
            TetradLimit = TetradLimit,
            BlockLimit = BlockLimit,
        };
        twin.Parameters.AddRange(Parameters);
        return twin;
    }

    /// <summary>
    /// A block that is not yet among <see cref="Blocks"/>; the next analysis finds it if it is reachable.
    /// </summary>
    public Block NewBlock() => new(BlockLimit++);

    /// <summary>Removes a tetrad; its users get the other operand, of the same type, when the pass ends.</summary>
    public void Replace(Tetrad tetrad, Operand replacement)
    {
        tetrad.Block!.Remove(tetrad);
        tetrad.Replacement = replacement;
        hasReplacements = true;
        if (tetrad.Lineage is { Holds: [_, ..] variables })
            Lineage.Bind(replacement, variables);
    }

    public void FinishReplacements()
    {
        if (!hasReplacements)
            return;
        hasReplacements = false;
        foreach (var block in Flow.Blocks)
        {
            foreach (var tetrad in block)
                tetrad.UpdateOperands();
        }
    }

    /// <summary>
    /// Spares a pass the second walk if it has updated each tetrad's operands on its way down the dominator tree, and
    /// replaced only the tetrad at hand: nothing but a phi can use what comes later.
    /// </summary>
    public void FinishReplacementsInPhis()
    {
        if (!hasReplacements)
            return;
        hasReplacements = false;
        foreach (var block in Flow.Blocks)
        {
            foreach (var phi in block.Phis)
                phi.UpdateOperands();
        }
    }

    /// <summary>By tetrad id.</summary>
    public int[] CountUses()
    {
        var counts = new int[TetradLimit];
        foreach (var block in Blocks)
        {
            foreach (var tetrad in block)
            {
                foreach (var operand in tetrad.Operands)
                {
                    if (operand is Tetrad used)
                        counts[used.Id]++;
                }
            }
        }
        return counts;
    }

    /// <summary>To be called after any change to the edges.</summary>
    public void ForgetFlow() => flow = null;
}
