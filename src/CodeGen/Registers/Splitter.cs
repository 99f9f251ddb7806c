using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Cuts the pieces that must give way, and keeps the queue of their remainders. It cuts at the edges of loops
/// wherever possible, so that the loads and stores between the pieces run outside. A stay in the frame ends before
/// the next tetrad at which the value is pinned.
/// </summary>
internal sealed class Splitter(Positions positions)
{
    /// <summary>How many uses are looked at to find the ends of a stay in the frame.</summary>
    private const int UseHorizon = 32;

    private readonly PriorityQueue<Piece, int> remainders = new();

    public Piece? TakeRemainder(int startingBy) =>
        remainders.TryPeek(out _, out var from) && from <= startingBy ? remainders.Dequeue() : null;

    /// <summary>Ends a piece at a position, and lets the rest of it queue.</summary>
    public void Requeue(Piece piece, int position)
    {
        if (position > piece.From && position < piece.To && piece.Interval.Split(piece, position) is { } rest)
            remainders.Enqueue(rest, rest.From);
    }

    public void EndBy(Piece piece, int latest) => Requeue(piece, SplitPoint(piece, latest));

    /// <summary>Has a piece lie in the frame at a position, and for as long before and after as is best.</summary>
    public void Spill(Piece piece, int position)
    {
        var interval = piece.Interval;
        var (start, resume) = (Positions.Floor(position), Positions.Floor(position) + Positions.Step);
        if (positions.BlockAt(position).Loop is { } loop && piece.From <= positions.StartOf(loop))
        {
            // It goes round the loop. In the frame for the whole round, it needs no load on the way back.
            start = Math.Max(StartOfStay(interval, loop, position), interval.UnpinnedSince(start));
            resume = NextUseInOtherLoop(interval, resume, position);
        }

        var inFrame = start <= piece.From ? piece : interval.Split(piece, start)!;
        inFrame.Register = LiveInterval.None;
        RequeueAtNextUse(inFrame, resume, position);
    }

    /// <summary>Ends a piece before a call, and lets its remainder queue for the next use after it.</summary>
    /// <returns>Whether the shortened piece still wants a register.</returns>
    public bool EndBeforeCall(Piece piece, int call)
    {
        var (end, resume) = (SplitPoint(piece, Positions.Floor(call)), Positions.Floor(call) + Positions.Step);
        if (end <= piece.From
            || piece.Interval.Weight(piece.From, end + 1, positions) <= positions.FrequencyAt(piece.From))
        {
            RequeueAtNextUse(piece, resume, call);
            return false;
        }
        var rest = piece.Interval.Split(piece, end)!;
        if (rest.IsPinnedAt(rest.From) || (positions.BlockAt(call).Loop is { } loop && end <= positions.StartOf(loop)))
            remainders.Enqueue(rest, rest.From);
        else
            RequeueAtNextUse(rest, resume, call);
        return true;
    }

    private int StartOfStay(LiveInterval interval, Loop loop, int position)
    {
        var uses = interval.Uses;
        var next = interval.UseIndex(Positions.Floor(position));
        var previous = next - 1;
        for (; previous >= 0 && uses[previous] >= positions.StartOf(loop); previous--)
        {
            if (positions.LoopAround(uses[previous], notAround: position) is { } inner)
                return positions.EndOf(inner);
            if (next - previous > UseHorizon)
                return Positions.Floor(position);
        }

        // It also stays out of the loops further out that do not use it.
        while (loop.Parent is { } outer && interval.From < positions.StartOf(outer)
            && interval.UseIndex(positions.StartOf(outer)) == interval.UseIndex(positions.EndOf(outer)))
            loop = outer;
        return positions.StartOf(loop);
    }

    private int NextUseInOtherLoop(LiveInterval interval, int from, int position)
    {
        var uses = interval.Uses[interval.UseIndex(from)..];
        var loop = positions.BlockAt(position).Loop;
        for (var i = 0; i < uses.Length; i++)
        {
            if (i == UseHorizon || positions.BlockAt(uses[i]).Loop != loop)
                return Positions.Floor(uses[i]);
        }
        return positions.End;
    }

    /// <summary>
    /// Where to cut a piece that must end by a position: before the loops that start on the way there.
    /// </summary>
    private int SplitPoint(Piece piece, int latest) =>
        latest < piece.To && positions.LoopAround(latest, notAround: piece.From) is { } loop
            ? positions.StartOf(loop)
            : latest;

    private void RequeueAtNextUse(Piece inFrame, int from, int position)
    {
        var interval = inFrame.Interval;
        var end = Positions.Floor(interval.NextPin(Positions.Floor(inFrame.From) + Positions.Step));
        if (interval.Uses[interval.UseIndex(from)..] is [var use, ..])
        {
            var loop = positions.LoopAround(use, notAround: position);
            end = Math.Min(end, loop is null ? Positions.Floor(use) : positions.StartOf(loop));
        }
        Requeue(inFrame, end);
    }
}
