using System.Runtime.InteropServices;
using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Puts moves that must seem to happen all at once into an order: those of arguments, parameters, phis and the pieces
/// of live intervals. A move is ready when no other still reads its target. If none is ready, they form cycles.
/// </summary>
internal sealed class ParallelMoves(MachineDescription machine)
{
    private readonly List<Move> waiting = [];

    public void Add(in Move move)
    {
        if (move.To != move.From)
            waiting.Add(move);
    }

    /// <summary>Gives the next move to make, until there are none.</summary>
    public bool TryTake(out Move next)
    {
        var ready = 0;
        while (ready < waiting.Count && IsStillRead(waiting[ready].To))
            ready++;
        if (ready < waiting.Count)
        {
            next = waiting[ready];
            waiting.RemoveAt(ready);
            return true;
        }
        next = waiting.Count == 0 ? default : BreakCycle();
        return waiting.Count > 0;
    }

    private bool IsStillRead(Place place)
    {
        foreach (ref readonly var move in CollectionsMarshal.AsSpan(waiting))
        {
            if (move.From == place)
                return true;
        }
        return false;
    }

    // When nothing is ready, each place is read by exactly one move. One of them reads a scratch copy instead.
    private Move BreakCycle()
    {
        var move = waiting[0];
        var scratch = Place.InRegister(machine.ClassOf(move.Type).Scratch);
        waiting[0] = move with { From = scratch };
        return move with { To = scratch };
    }
}
