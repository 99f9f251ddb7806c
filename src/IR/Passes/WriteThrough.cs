namespace MiniCompiler.IR;

/// <summary>
/// Keeps memory up to date for a variable that is to live in temporaries, by a store after each assignment. The store
/// for a short branch waits until the ways have joined: inside, it would keep the branch from becoming a SELECT, and
/// the step of a FOR loop from being recognised.
/// </summary>
internal sealed class WriteThrough(Routine routine)
{
    private const int LongestShortBranch = 8;

    private readonly HashSet<(Block Join, Address Home)> atJoins = [];

    public void After(Tetrad assignment, Address variable, Address home)
    {
        if (!EndsShortBranch(assignment))
        {
            routine.InsertAssignment(assignment.Next!, home, variable);
            return;
        }
        var join = assignment.Block!.Successors[0];
        var first = join.First!;
        while (first.Opcode == Opcode.Phi)
            first = first.Next!;
        if (atJoins.Add((join, home)))
            routine.InsertAssignment(first, home, variable);
    }

    private static bool EndsShortBranch(Tetrad assignment)
    {
        if (assignment.Block is not { Predecessors: [{ Last.Opcode: Opcode.JumpIfFalse }], Last.Opcode: Opcode.Jump })
            return false;
        var (length, isAfter) = (0, false);
        foreach (var tetrad in assignment.Block)
        {
            if (++length > LongestShortBranch || tetrad.Opcode.IsCall || (isAfter && MayLookAtMemory(tetrad)))
                return false;
            isAfter |= tetrad == assignment;
        }
        return true;
    }

    private static bool MayLookAtMemory(Tetrad tetrad) => tetrad.MayFail || tetrad.Opcode is Opcode.Load or Opcode.Copy;
}
