namespace MiniCompiler.IR;

/// <summary>
/// Phis and live intervals cost time for each variable in each block where it is alive, which is quadratic if thousands
/// are alive in thousands of blocks. A machine has registers for few of them anyway. So in such a routine, the
/// variables that are used least for the length of their lives stay in memory.
/// </summary>
internal static class Crowding
{
    private const int AlwaysAffordable = 100_000, AffordablePerBlock = 24;

    /// <summary>How many values may be alive all through so many blocks.</summary>
    public static int MostValuesThrough(int blocks) => AffordablePerBlock + AlwaysAffordable / blocks;

    /// <summary>Finds the variables that are too many, among those that could leave memory.</summary>
    public static List<Address> FindSurplus(Routine routine, List<Address> variables)
    {
        var blocks = routine.Flow.Blocks.Length;
        if (variables.Count <= MostValuesThrough(blocks))
            return [];

        var lives = FindLives(routine, variables);
        var room = (long)MostValuesThrough(blocks) * blocks;
        List<Address> surplus = [];
        foreach (var (variable, life) in lives.OrderByDescending(each => each.Value.Uses / (each.Value.Length + 1)))
        {
            if (life.Length <= room)
                room -= life.Length;
            else
                surplus.Add(variable);
        }
        return surplus;
    }

    private static Dictionary<Address, Life> FindLives(Routine routine, List<Address> variables)
    {
        var frequencies = Frequencies.Estimate(routine);
        var lives = variables.ToDictionary(variable => variable, _ => new Life());
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                for (var i = 0; i < tetrad.Operands.Length; i++)
                    Note(tetrad.VariableReadAt(i), block, isAssignment: false);
                Note(tetrad.AssignedVariable, block, isAssignment: true);
            }
        }
        return lives;

        void Note(Address? variable, Block block, bool isAssignment)
        {
            if (variable is null || !lives.TryGetValue(variable, out var life))
                return;
            if (life.Uses == 0 && isAssignment)
                life.Start = block;
            life.Uses += frequencies[block.Id];
            life.Length = Math.Max(life.Length, life.Start?.Dominates(block) == true
                ? LastAlive(life.Start, block) - life.Start.Order
                : routine.Blocks.Count);
        }
    }

    /// <summary>A value that is used in a loop and comes from outside it is alive to the end of the loop.</summary>
    private static int LastAlive(Block start, Block use)
    {
        var last = use.Order;
        for (var loop = use.Loop; loop?.Contains(start) == false; loop = loop.Parent)
            last = loop.Header.Order + loop.BlockCount;
        return last;
    }

    private sealed class Life
    {
        /// <summary>The block of its first assignment, unless it is read before.</summary>
        public Block? Start { get; set; }

        /// <summary>In how many blocks it may be alive.</summary>
        public int Length { get; set; }

        public double Uses { get; set; }
    }
}
