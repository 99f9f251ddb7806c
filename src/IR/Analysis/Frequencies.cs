namespace MiniCompiler.IR;

/// <summary>
/// Guesses how often each block runs for one call of its routine: a loop goes round eight times, a failure never
/// happens, and two values are seldom equal.
/// </summary>
internal static class Frequencies
{
    public const double Rounds = 8;

    private const double Never = 1e-6, Most = 1e12;

    /// <summary>By block id.</summary>
    public static double[] Estimate(Routine routine)
    {
        var blocks = routine.Flow.Blocks;
        var frequencies = new double[routine.BlockLimit];
        frequencies[routine.Entry.Id] = 1;
        foreach (var block in blocks)
        {
            // The guesses for the exits of a loop need not add up, so a block is held to what is above it.
            var frequency = Math.Clamp(frequencies[block.Id], Never * Never, Ceiling(block, frequencies));
            frequencies[block.Id] = frequency = Math.Min(block.IsLoopHeader ? frequency * Rounds : frequency, Most);
            for (var i = 0; i < block.Successors.Count; i++)
            {
                if (block.Successors[i].Order > block.Order)
                    frequencies[block.Successors[i].Id] += frequency * Probability(block, i);
            }
        }
        return frequencies;
    }

    /// <summary>That control goes from a block to the successor of this index.</summary>
    public static double Probability(Block block, int index)
    {
        // The landing of a PL/I GO TO may well be the usual way on, so it is not taken for rare.
        if (block.Last.Opcode == Opcode.Jump)
            return 1;
        if (block.Last.Opcode != Opcode.JumpIfFalse)
            return block.Successors.Count > 1 && IsDeadEnd(block.Successors[index])
                ? Never
                : 1.0 / block.Successors.Count;
        var whenTrue = ProbabilityOfTrue(block, block.Successors[0], block.Successors[1]);
        return index == 0 ? whenTrue : 1 - whenTrue;
    }

    /// <summary>The program fails or stops in it.</summary>
    public static bool IsDeadEnd(Block block) => block.Last.Opcode is Opcode.Fail or Opcode.Unreachable;

    private static double ProbabilityOfTrue(Block block, Block whenTrue, Block whenFalse)
    {
        if (IsDeadEnd(whenTrue) != IsDeadEnd(whenFalse))
            return IsDeadEnd(whenTrue) ? Never : 1 - Never;
        if (block.Loop is { } loop && loop.Contains(whenTrue) != loop.Contains(whenFalse))
            return loop.Contains(whenTrue) ? 1 - 1 / Rounds : 1 / Rounds;
        return (block.Last.First as Tetrad)?.Opcode switch
        {
            Opcode.Equal => 0.3,
            Opcode.NotEqual => 0.7,
            _ => 0.5,
        };
    }

    private static double Ceiling(Block block, double[] frequencies)
    {
        var above = block.Dominator;
        while (above?.Loop is { } loop && !loop.Contains(block))
            above = loop.Header.Dominator;
        return above is null ? 1 : frequencies[above.Id];
    }
}
