using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>What the passes on loops need first.</summary>
internal static class Loops
{
    /// <summary>Gives each loop a preheader: the one block outside that leads to it, and leads nowhere else.</summary>
    public static void AddPreheaders(Routine routine)
    {
        // The new blocks have no order yet, so all entries are found before the first is added.
        List<(Block Header, List<Block> Entries)>? lacking = null;
        foreach (var loop in routine.Flow.Loops)
        {
            if (FindPreheader(loop) is null)
                (lacking ??= []).Add((loop.Header, loop.Header.Predecessors.FindAll(block => !loop.Contains(block))));
        }
        foreach (var (header, entries) in lacking ?? [])
            AddPreheader(routine, header, entries);
    }

    public static Block? FindPreheader(Loop loop)
    {
        Block? entry = null;
        foreach (var predecessor in loop.Header.Predecessors)
        {
            if (loop.Contains(predecessor))
                continue;
            if (entry is not null || predecessor.Last.Opcode != Opcode.Jump)
                return null;
            entry = predecessor;
        }
        return entry;
    }

    /// <summary>Sets the effects of each loop: those of its tetrads, but for the ones to be left out.</summary>
    public static void FindEffects(Routine routine, Summaries summaries, Predicate<Tetrad>? leavesOut = null)
    {
        foreach (var loop in routine.Flow.Loops)
            loop.Effects = default;
        foreach (var block in routine.Flow.Blocks)
        {
            if (block.Loop is not { } loop)
                continue;
            var effects = loop.Effects;
            foreach (var tetrad in block)
            {
                if (leavesOut?.Invoke(tetrad) != true)
                    summaries.AddEffects(tetrad, ref effects);
            }
            loop.Effects = effects;
        }
        foreach (var loop in routine.Flow.Loops)
            loop.Parent?.Effects |= loop.Effects;
    }

    private static void AddPreheader(Routine routine, Block header, List<Block> entries)
    {
        var preheader = routine.NewBlock();
        foreach (var phi in header.Phis)
        {
            var values = entries.ConvertAll(entry => phi.Operands[header.IndexOf(entry)]);
            var value = values.TrueForAll(values[0].IsSameAs)
                ? values[0]
                : preheader.Append(routine.NewTetrad(Opcode.Phi, phi.Type, phi, [.. values]));
            phi.Operands[header.IndexOf(entries[0])] = value;
        }
        preheader.Append(routine.NewImplicit(Opcode.Jump, Scalar.None, header.First!));
        preheader.Successors.Add(header);
        preheader.Predecessors.AddRange(entries);
        foreach (var entry in entries)
            entry.Successors[entry.Successors.IndexOf(header)] = preheader;
        header.ReplacePredecessor(entries[0], preheader);
        header.RemovePredecessors(entries.ToHashSet().Contains);
        routine.ForgetFlow();
    }
}
