namespace MiniCompiler.IR;

/// <summary>
/// Control can come to a handler from any failing check or call, with nothing left in the registers. The flow graph
/// shows that as an edge from the entry, where no temporary has been computed yet and nothing is known of memory:
/// <code>
///   entry:    JMP start, or a landing
///   start:    ...; v := x; home := v; ...
///   landing:  v := home; JMP handler
/// </code>
/// So the passes need not know of handlers. Only a variable that is alive at a landing gets a home in the frame.
/// </summary>
internal static class Landings
{
    /// <summary>Must come before the flow graph is first asked for, which would drop the handlers.</summary>
    public static void AddEdges(Routine routine)
    {
        var (entry, start) = (routine.NewBlock(), routine.Entry);
        routine.EndWithJump(entry, start, start.First!);
        foreach (var block in routine.Blocks)
        {
            foreach (var mark in block)
            {
                if (mark.Opcode != Opcode.Mark)
                    continue;
                var landing = routine.NewBlock();
                routine.EndWithJump(landing, mark.Landing, mark);
                entry.AddEdge(mark.Landing = landing);
            }
        }
        routine.Blocks.Insert(0, entry);
    }

    /// <summary>Gives homes to those that need one, among the variables that are about to leave memory.</summary>
    public static void GiveHomes(PassContext context, List<Address> variables)
    {
        var routine = context.Routine;
        var mentions = FindMentions(routine);
        Dictionary<Address, Address> homes = [];
        foreach (var variable in variables)
        {
            if (!mentions.TryGetValue(variable, out var where) || !IsAliveAtLanding(where, routine))
                continue;
            context.Changed(routine.Entry.Last, $"a handler may read {variable}, so it is also kept in the frame");
            var home = homes[variable] = routine.Variables.NewTemporary(variable.Variable.Name, variable.Variable.Type);
            home.StaysInMemory = true;
            routine.Locals.Add(home);
        }

        var stores = new WriteThrough(routine);
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (tetrad.AssignedVariable is { } variable && homes.TryGetValue(variable, out var home))
                    stores.After(tetrad, variable, home);
            }
        }
        foreach (var (variable, home) in homes)
        {
            routine.InsertAssignment(routine.Start.First!, home, variable);
            foreach (var landing in routine.Entry.Successors.Skip(1))
                routine.InsertAssignment(landing.First!, variable, home);
        }
    }

    /// <summary>In the blocks that a landing leads to, which are those that the start does not dominate.</summary>
    private static Dictionary<Address, Mentions> FindMentions(Routine routine)
    {
        Dictionary<Address, Mentions> mentions = [];
        foreach (var block in routine.Flow.Blocks)
        {
            if (routine.Start.Dominates(block))
                continue;
            foreach (var tetrad in block)
            {
                for (var i = 0; i < tetrad.Operands.Length; i++)
                {
                    if (tetrad.VariableReadAt(i) is { } read && !Of(read).Assigned.Contains(block))
                        Of(read).ReadFirst.Add(block);
                }
                if (tetrad.AssignedVariable is { } assigned)
                    Of(assigned).Assigned.Add(block);
            }
        }
        return mentions;

        Mentions Of(Address variable) =>
            mentions.TryGetValue(variable, out var known) ? known : mentions[variable] = new([], []);
    }

    // A variable is alive on all ways that lead back from a read to an assignment.
    private static bool IsAliveAtLanding(Mentions variable, Routine routine)
    {
        var alive = new HashSet<Block>(variable.ReadFirst);
        var work = new Stack<Block>(alive);
        while (work.TryPop(out var block))
        {
            if (block == routine.Entry)
                return true;
            foreach (var predecessor in block.Predecessors)
            {
                if (!routine.Start.Dominates(predecessor) && !variable.Assigned.Contains(predecessor)
                    && alive.Add(predecessor))
                    work.Push(predecessor);
            }
        }
        return false;
    }

    /// <param name="ReadFirst">The blocks that read a variable before they assign to it.</param>
    private sealed record Mentions(HashSet<Block> ReadFirst, HashSet<Block> Assigned);
}
