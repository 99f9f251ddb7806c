using MiniCompiler.IR;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>
/// Finds the larger patterns in a routine in SSA form, each of which saves a temporary. A tetrad that a pattern covers
/// leaves its block, and is worked out where its one user stands.
/// <code>
///   LOAD,&amp;b,,M1   +,a,M1,M2     add ax,[b]
///   &lt;,a,b,M1      JF,M1,n,      cmp ax,b / jge n
/// </code>
/// </summary>
internal static class Selection
{
    public static void Run(Routine routine)
    {
        var uses = routine.CountUses();
        foreach (var block in routine.Blocks)
        {
            CoverLoads(block, uses);
            if (block.Last is { Opcode: Opcode.JumpIfFalse, First: Tetrad { Opcode.IsComparison: true } comparison }
                && comparison == block.Last.Previous && uses[comparison.Id] == 1)
            {
                Cover(comparison);
            }
        }
    }

    private static void Cover(Tetrad tetrad)
    {
        tetrad.Block!.Remove(tetrad);
        tetrad.IsCovered = true;
    }

    // A variable can be read later than its LOAD says, as long as nothing has been stored in between.
    private static void CoverLoads(Block block, int[] uses)
    {
        HashSet<Tetrad> waiting = [];
        foreach (var tetrad in block)
        {
            foreach (var operand in tetrad.Operands)
            {
                if (operand is Tetrad load && waiting.Remove(load))
                    Cover(load);
            }
            if (tetrad.Opcode.HasAny(Traits.Writes))
                waiting.Clear();
            else if (tetrad is { Opcode: Opcode.Load, First: Address } && uses[tetrad.Id] == 1)
                waiting.Add(tetrad);
        }
    }
}
