namespace MiniCompiler.IR;

/// <summary>
/// Writes out a small loop with a few rounds, so that its counter becomes a constant in each. All rounds but the last
/// are copies; the last is the loop itself without its way back, so what follows the loop needs no change.
/// </summary>
internal sealed class Unrolling(Routine routine, CountedLoop loop, Block[] blocks)
{
    private const int MostRounds = 8, LargestResult = 160;

    private readonly Block header = loop.Counter.Block!;
    private readonly Dictionary<Tetrad, Operand> tetradCopies = [];
    private readonly Dictionary<Block, Block> blockCopies = [];

    public static void Run(PassContext context)
    {
        var routine = context.Routine;

        // Copying changes the flow graph, so all loops are chosen first.
        List<(Unrolling Unrolling, int Rounds)> chosen = [];
        foreach (var loop in routine.Flow.Loops)
        {
            if (!loop.IsInnermost || (routine.Procedure.RunsOnce && loop.Parent is null)
                || CountedLoop.Of(loop) is not { Rounds: { } rounds } counted || rounds > MostRounds
                || SizeOf(routine.Flow.BlocksOf(loop), counted) * rounds > LargestResult)
                continue;
            context.Changed(counted.Test.Last, $"the loop at {loop.Header} has only {rounds} rounds");
            chosen.Add((new Unrolling(routine, counted, routine.Flow.BlocksOf(loop).ToArray()), (int)rounds));
        }
        foreach (var (unrolling, rounds) in chosen)
            unrolling.Unroll(rounds);
    }

    /// <summary>Too large if it calls anything, or can be left but by its test.</summary>
    private static int SizeOf(ReadOnlySpan<Block> blocks, CountedLoop loop)
    {
        var size = 0;
        foreach (var block in blocks)
        {
            foreach (var tetrad in block)
                size += tetrad.Opcode.IsCall ? LargestResult + 1 : tetrad.Opcode is Opcode.Phi or Opcode.Jump ? 0 : 1;
            if (size > LargestResult
                || (block != loop.Test && block.Successors.Exists(next => next.Loop != block.Loop)))
                return LargestResult + 1;
        }
        return size;
    }

    private void Unroll(int rounds)
    {
        var entry = loop.Preheader;
        for (var round = 1; round < rounds; round++)
            entry = CopyRound(entry);
        routine.CutEdges(loop.Test, kept: loop.Test.Successors[1]);
    }

    /// <summary>Puts a copy of the body between a block and the header, and gives the block that ends it.</summary>
    private Block CopyRound(Block entry)
    {
        var (from, back) = (header.IndexOf(entry), header.IndexOf(loop.Step));
        foreach (var block in blocks)
        {
            var copy = blockCopies[block] = routine.NewBlock();
            foreach (var tetrad in block)
                tetradCopies[tetrad] = block == header && tetrad.Opcode == Opcode.Phi
                    ? tetrad.Operands[from]
                    : copy.Append(routine.Duplicate(tetrad));
        }
        foreach (var block in blocks)
        {
            var copy = blockCopies[block];
            foreach (var tetrad in copy)
            {
                foreach (ref var operand in tetrad.Operands)
                    operand = CopyOf(operand);
            }
            copy.Predecessors.AddRange(
                block == header ? [entry] : block.Predecessors.Select(other => blockCopies[other]));
            copy.Successors.AddRange(block == loop.Step ? [header]
                : block.Successors.Where(blockCopies.ContainsKey).Select(other => blockCopies[other]));
        }

        blockCopies[loop.Test].Last.Become(Opcode.Jump);
        entry.Successors[0] = blockCopies[header];
        header.ReplacePredecessor(entry, blockCopies[loop.Step]);
        foreach (var phi in header.Phis)
            phi.Operands[from] = CopyOf(phi.Operands[back]);
        return blockCopies[loop.Step];
    }

    private Operand CopyOf(Operand operand) =>
        operand is Tetrad tetrad ? tetradCopies.GetValueOrDefault(tetrad, tetrad) : operand;
}
