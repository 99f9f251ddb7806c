namespace MiniCompiler.IR;

/// <summary>
/// Proves that a scalar variable in memory equals a temporary, by following every way backward to a store or a load of
/// just that value. A claim that comes round a loop to itself holds.
/// </summary>
internal sealed class StoredValues(Summaries summaries)
{
    /// <summary>How many tetrads one proof may look at.</summary>
    private const int MostSteps = 1000;

    private readonly HashSet<(Block, Operand)> claimed = [];

    /// <summary>Each says that the variable holds the value at the end of the block.</summary>
    private readonly Stack<(Block Block, Operand Value)> open = new();

    /// <summary>The phi that equals the variable whenever the block starts, if one is known to.</summary>
    public Tetrad? PhiFor(Address variable, Block block)
    {
        foreach (var phi in block.Phis)
        {
            if (phi.Type == variable.Variable.Scalar && HoldsAtStart(variable, phi, block))
                return phi;
        }
        return null;
    }

    private bool HoldsAtStart(Address variable, Operand value, Block block)
    {
        claimed.Clear();
        open.Clear();
        ClaimOfPredecessors(block, value);
        var steps = 0;
        while (open.TryPop(out var claim))
        {
            var tetrad = claim.Block.Last;
            for (; tetrad is { Opcode: not Opcode.Phi }; tetrad = tetrad.Previous)
            {
                if (Proves(tetrad, variable, claim.Value))
                    break;
                if (++steps > MostSteps || tetrad == claim.Value || MayWrite(tetrad, variable))
                    return false;
            }
            if (tetrad is { Opcode: not Opcode.Phi })
                continue;
            if (claim.Block.Predecessors.Count == 0)
                return false;
            ClaimOfPredecessors(claim.Block, claim.Value);
        }
        return true;
    }

    private void ClaimOfPredecessors(Block block, Operand value)
    {
        for (var i = 0; i < block.Predecessors.Count; i++)
        {
            var incoming = value is Tetrad { Opcode: Opcode.Phi } phi && phi.Block == block ? phi.Operands[i] : value;
            if (claimed.Add((block.Predecessors[i], incoming)))
                open.Push((block.Predecessors[i], incoming));
        }
    }

    private static bool Proves(Tetrad tetrad, Address variable, Operand value) =>
        Access.WholeVariableOf(tetrad) == variable
        && value.IsSameAs(tetrad.Opcode == Opcode.Store ? tetrad.Second : tetrad);

    private bool MayWrite(Tetrad tetrad, Address variable)
    {
        var effects = default(Effects);
        summaries.AddEffects(tetrad, ref effects);
        return effects.Writes.MayOverlap(variable);
    }
}
