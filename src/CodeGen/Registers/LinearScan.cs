using System.Numerics;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Linear-scan register allocation with splitting. It takes the live intervals in the order in which they start and
/// gives each a register that is free for it. When there is none, whatever is used least in the loop at hand goes
/// to the frame for a while, and its remainder queues again. Every production can take its operands from memory, so
/// no interval ever has to get a register.
/// </summary>
internal sealed partial class LinearScan(
    AllocatedRegisters registers, Positions positions, Liveness liveness, CallPoint[] calls)
{
    private const int None = LiveInterval.None, Never = LiveInterval.Never;

    /// <summary>How many calls ahead one decision looks, so that the work stays linear.</summary>
    private const int CallHorizon = 48;

    /// <summary>
    /// For each register, its pieces that have not ended: at most one is alive, the others are in a hole.
    /// </summary>
    private readonly List<Piece>?[] holders = new List<Piece>?[32];
    private readonly PriorityQueue<Piece, int> remainders = new();
    private int nextCall;

    public uint UsedRegisters { get; private set; }

    /// <param name="intervals">In the order in which they start.</param>
    public void Run(List<LiveInterval> intervals)
    {
        foreach (var interval in intervals)
        {
            while (remainders.TryPeek(out _, out var from) && from <= interval.From)
                Allocate(remainders.Dequeue());
            Allocate(interval.FirstPiece);
        }
        while (remainders.TryDequeue(out var remainder, out _))
            Allocate(remainder);
    }

    private void Allocate(Piece piece)
    {
        if (!IsWorthLoading(piece))
            return;
        var candidates = piece.Interval.Definition.Type == Scalar.Real ? registers.Real : registers.Whole;
        var crossing = CallsCrossedBy(piece);
        if (crossing.Destroyed != 0)
        {
            // Saving a register round a rare call is cheaper than having the prologue save one more.
            var safe = candidates & ~crossing.Destroyed;
            var savingCost = 2 * crossing.Frequency;
            if (TakeFree(piece, savingCost < 1 ? safe & (UsedRegisters | ~registers.Kept) : safe))
                return;
            var weight = piece.Interval.Weight(piece.From, crossing.Horizon, positions);
            if (savingCost >= 1 && TakeByEviction(piece, safe, worth: Math.Min(savingCost, weight) / 2))
                return;
            if (savingCost < weight || savingCost < 1)
                Requeue(piece, SplitPoint(piece, crossing.Horizon));
            else if (!EndBeforeCall(piece, crossing.First))
                return;
        }

        if (!TakeFree(piece, candidates) && !TakeByEviction(piece, candidates, worth: double.MaxValue))
            Spill(piece, piece.From);
    }

    /// <summary>To load a value for a single use is no better than to use it where it lies.</summary>
    private bool IsWorthLoading(Piece piece) => piece == piece.Interval.FirstPiece
        || piece.From % Positions.Step != 0
        || positions.StartOf(positions.BlockAt(piece.From)) == piece.From
        || piece.Interval.Weight(piece.From, piece.To, positions) > positions.FrequencyAt(piece.From);

    private (uint Destroyed, double Frequency, int First, int Horizon) CallsCrossedBy(Piece piece)
    {
        while (nextCall < calls.Length && calls[nextCall].Position < piece.From)
            nextCall++;
        var (destroyed, frequency, first, count) = (0u, 0.0, Never, 0);
        for (var i = NextCallCrossed(piece, nextCall); i < calls.Length; i = NextCallCrossed(piece, i + 1))
        {
            if (count++ == CallHorizon)
                return (~registers.Kept, frequency, first, Positions.Floor(calls[i].Position));
            destroyed |= calls[i].Destroys;
            frequency += positions.FrequencyAt(calls[i].Position);
            first = Math.Min(first, calls[i].Position);
        }
        return (destroyed, frequency, first, piece.To);
    }

    /// <summary>
    /// The index of the first call, from this index on, during which the piece is alive; else their number.
    /// </summary>
    public int NextCallCrossed(Piece piece, int index)
    {
        while (index < calls.Length && calls[index].Position < piece.To)
        {
            var alive = piece.Interval.NextAlive(Math.Max(calls[index].Position, piece.From));
            if (alive == calls[index].Position)
                return index;
            var (low, high) = (index + 1, calls.Length);
            while (low < high)
            {
                var middle = (low + high) >>> 1;
                (low, high) = calls[middle].Position < alive ? (middle + 1, high) : (low, middle);
            }
            index = low;
        }
        return calls.Length;
    }

    /// <summary>Takes a register that is free for the whole piece: one that saves a move, else a cheap one.</summary>
    private bool TakeFree(Piece piece, uint candidates)
    {
        var interval = piece.Interval;
        var earlier = piece == interval.FirstPiece ? None : interval.PieceAt(piece.From - 1).Register;
        var partner = interval.Partner is { } value
            ? liveness.IntervalOf(value)?.PieceAt(piece.From - 1).Register
            : null;
        var cheap = candidates & (UsedRegisters | ~registers.Kept);
        return TakeFirstFree(piece, cheap & MaskOf(earlier))
            || TakeFirstFree(piece, cheap & MaskOf(interval.Hint))
            || TakeFirstFree(piece, cheap & MaskOf(partner ?? None))
            || TakeFirstFree(piece, candidates & ~registers.Kept)
            || TakeFirstFree(piece, cheap & registers.Kept)
            || TakeFirstFree(piece, candidates & ~cheap);
    }

    private bool TakeFirstFree(Piece piece, uint candidates)
    {
        for (; candidates != 0; candidates &= candidates - 1)
        {
            var register = BitOperations.TrailingZeroCount(candidates);
            if (IsFree(register, piece))
            {
                Assign(piece, register);
                return true;
            }
        }
        return false;
    }

    private bool IsFree(int register, Piece piece)
    {
        foreach (var holder in HoldersOf(register, piece.From))
        {
            if (Overlap(piece, holder) != Never)
                return false;
        }
        return true;
    }

    /// <summary>Forgets the pieces that have ended before the position, or have lost the register.</summary>
    private List<Piece> HoldersOf(int register, int position)
    {
        var pieces = holders[register] ??= [];
        for (var i = pieces.Count - 1; i >= 0; i--)
        {
            if (pieces[i].To <= position || pieces[i].Register != register)
                pieces.RemoveAt(i);
        }
        return pieces;
    }

    private void Assign(Piece piece, int register)
    {
        piece.Register = register;
        (holders[register] ??= []).Add(piece);
        UsedRegisters |= MaskOf(register);
    }

    private static int Overlap(Piece piece, Piece holder) =>
        holder.Interval.NextOverlap(piece.Interval, piece.From, Math.Min(piece.To, holder.To));

    private static uint MaskOf(int register) => register == None ? 0 : 1u << register;
}
