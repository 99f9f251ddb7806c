using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Linear-scan register allocation with splitting. It takes the live intervals in the order in which they start and
/// gives each a register that is free for it. When there is none, whatever is used least in the loop at hand goes
/// to the frame for a while, and its remainder queues again. A value that an instruction needs in a register is
/// pinned for that one tetrad: it gets a register whatever that costs, and nobody can take it away.
/// </summary>
internal sealed class LinearScan(
    MachineDescription machine, RegisterSet reserved, Positions positions, Liveness liveness, CallPoints calls)
{
    private const int None = LiveInterval.None, Never = LiveInterval.Never;

    /// <summary>How many calls ahead one decision looks, so that the work stays linear.</summary>
    private const int CallHorizon = 48;

    private readonly RegisterSet kept = machine.Convention.Kept;
    private readonly RegisterHolders holders = new();
    private readonly Splitter splitter = new(positions);
    private int nextCall;

    /// <summary>Those whose first use would make the prologue save them.</summary>
    private RegisterSet Costly => kept - holders.Used;

    /// <param name="intervals">In the order in which they start.</param>
    /// <returns>The registers that it has used.</returns>
    public RegisterSet Run(List<LiveInterval> intervals)
    {
        foreach (var interval in intervals)
        {
            while (splitter.TakeRemainder(startingBy: interval.From) is { } remainder)
                Allocate(remainder);
            Allocate(interval.FirstPiece);
        }
        while (splitter.TakeRemainder(startingBy: Never) is { } remainder)
            Allocate(remainder);
        return holders.Used;
    }

    private void Allocate(Piece piece)
    {
        var candidates = machine.ClassOf(piece.Interval.Definition.Type).Allocated - reserved;
        if (IsWorthLoading(piece))
            Choose(piece, candidates);
        if (piece.Register != None || !piece.IsPinnedAt(piece.From))
            return;

        splitter.Requeue(piece, Positions.Floor(piece.From) + Positions.Step);
        if (!TakeFree(piece, candidates) && !TakeByEviction(piece, candidates, double.MaxValue, need: double.MaxValue))
            throw new InvalidOperationException("a pattern needs more registers than the machine has");
    }

    /// <summary>Gives the piece, or the start of it, a register if that pays.</summary>
    private void Choose(Piece piece, RegisterSet candidates)
    {
        var crossing = CallsCrossedBy(piece);
        if (!crossing.Destroyed.IsEmpty)
        {
            // Saving a register round a rare call is cheaper than having the prologue save one more.
            var safe = candidates - crossing.Destroyed;
            var savingCost = 2 * crossing.Frequency;
            if (TakeFree(piece, savingCost < 1 ? safe - Costly : safe))
                return;
            var weight = piece.Interval.Weight(piece.From, crossing.Horizon, positions);
            if (savingCost >= 1 && TakeByEviction(piece, safe, worth: Math.Min(savingCost, weight) / 2))
                return;
            if (savingCost < weight || savingCost < 1)
                splitter.EndBy(piece, crossing.Horizon);
            else if (!splitter.EndBeforeCall(piece, crossing.First))
                return;
        }

        if (!TakeFree(piece, candidates) && !TakeByEviction(piece, candidates, worth: double.MaxValue))
            splitter.Spill(piece, piece.From);
    }

    /// <summary>
    /// To load a value for a single use is no better than to use it where it lies, if that can be done.
    /// </summary>
    private bool IsWorthLoading(Piece piece) => piece == piece.Interval.FirstPiece
        || piece.From % Positions.Step != 0
        || positions.StartOf(positions.BlockAt(piece.From)) == piece.From
        || piece.Interval.NextPin(piece.From) < piece.To
        || piece.Interval.Weight(piece.From, piece.To, positions) > positions.FrequencyAt(piece.From);

    private (RegisterSet Destroyed, double Frequency, int First, int Horizon) CallsCrossedBy(Piece piece)
    {
        while (nextCall < calls.Count && calls[nextCall].Position < piece.From)
            nextCall++;
        var (destroyed, frequency, first, count) = (default(RegisterSet), 0.0, Never, 0);
        for (var i = calls.NextCrossed(piece, nextCall); i < calls.Count; i = calls.NextCrossed(piece, i + 1))
        {
            if (count++ == CallHorizon)
                return (new RegisterSet(ulong.MaxValue) - kept, frequency, first, Positions.Floor(calls[i].Position));
            destroyed |= calls[i].Destroys;
            frequency += positions.FrequencyAt(calls[i].Position);
            first = Math.Min(first, calls[i].Position);
        }
        return (destroyed, frequency, first, piece.To);
    }

    /// <summary>Takes a register that is free for the whole piece: one that saves a move, else a cheap one.</summary>
    private bool TakeFree(Piece piece, RegisterSet candidates)
    {
        var interval = piece.Interval;
        var earlier = piece == interval.FirstPiece ? None : interval.PieceAt(piece.From - 1).Register;
        var partner = interval.Partner is { } value
            ? liveness.IntervalOf(value)?.PieceAt(piece.From - 1).Register
            : null;
        var cheap = candidates - Costly;
        return holders.TakeFirstFree(piece, cheap & SetOf(earlier))
            || holders.TakeFirstFree(piece, cheap & SetOf(interval.Hint))
            || holders.TakeFirstFree(piece, cheap & SetOf(partner ?? None))
            || holders.TakeFirstFree(piece, candidates - kept)
            || holders.TakeFirstFree(piece, cheap & kept)
            || holders.TakeFirstFree(piece, candidates - cheap);
    }

    /// <summary>Takes the register whose holders need it least, if they need it less than the piece does.</summary>
    /// <param name="worth">What having a register saves at most.</param>
    /// <param name="need">In place of the piece's own.</param>
    private bool TakeByEviction(Piece piece, RegisterSet candidates, double worth, double? need = null)
    {
        var loop = positions.BlockAt(piece.From).Loop;
        var (from, to) = loop is null ? (piece.From, positions.End) : (positions.StartOf(loop), positions.EndOf(loop));
        var (best, least) = (None, need ?? Need(piece, from, to).Density);
        foreach (var register in candidates)
        {
            var (weight, density, isPinned) = (0.0, 0.0, false);
            foreach (var holder in holders.Of(register, piece.From))
            {
                if (!piece.Meets(holder))
                    continue;
                var loss = Need(holder, from, to);
                (weight, density) = (weight + loss.Weight, density + loss.Density);
                isPinned |= holder.IsPinnedAt(piece.From) && holder.Interval.IsAliveAt(piece.From);
            }
            var isBarred = isPinned || (need is null && holders.IsCrowded(register, piece.From));
            if (density < least && weight < worth && !isBarred)
                (best, least) = (register, density);
        }
        if (best == None)
            return false;
        Evict(best, piece);
        holders.Assign(piece, best);
        return true;
    }

    private void Evict(int register, Piece newcomer)
    {
        foreach (var holder in holders.Of(register, newcomer.From))
        {
            if (!newcomer.Meets(holder))
                continue;
            if (holder.Interval.IsAliveAt(newcomer.From))
                splitter.Spill(holder, newcomer.From);
            else
                splitter.Requeue(holder, newcomer.From);
        }
    }

    /// <summary>
    /// How often a piece is used in a stretch, and that for each position during which it takes a register.
    /// </summary>
    private (double Weight, double Density) Need(Piece piece, int from, int to)
    {
        (from, to) = (Math.Max(from, piece.From), Math.Min(to, piece.To));
        var weight = piece.Interval.Weight(from, to, positions);
        return (weight, weight / (Math.Max(to - from, 0) + 4 * Positions.Step));
    }

    private static RegisterSet SetOf(int register) => register == None ? default : RegisterSet.Of(register);
}
