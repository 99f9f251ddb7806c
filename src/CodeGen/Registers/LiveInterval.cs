using System.Runtime.InteropServices;
using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>The positions from <paramref name="From"/> up to, but without, <paramref name="To"/>.</summary>
internal readonly record struct LiveRange(int From, int To);

/// <summary>
/// Where a value is alive: ranges of <see cref="Positions"/>, with holes between them. The temporaries that a phi
/// joins share one interval if they can.
/// </summary>
internal sealed class LiveInterval(Tetrad definition, LiveRange[] ranges, int[] uses)
{
    public const int Never = int.MaxValue, None = -1;

    private int rangeCount = ranges.Length, useCount = uses.Length;
    private double[]? weightsBefore;
    private List<Piece>? laterPieces;

    /// <summary>The positions, in order, at which it must be in a register.</summary>
    private List<int>? pins;

    /// <summary>The tetrad that gives the value; one of them, if <see cref="IsShared"/>.</summary>
    public Tetrad Definition { get; } = definition;

    public bool IsShared { get; private set; }

    /// <summary>The interval that this one has been merged into.</summary>
    public LiveInterval? Absorber { get; private set; }

    public ReadOnlySpan<LiveRange> Ranges => ranges.AsSpan(0, rangeCount);

    /// <summary>The positions, in order, at which an instruction reads or writes it.</summary>
    public ReadOnlySpan<int> Uses => uses.AsSpan(0, useCount);

    public int From => ranges[0].From;

    public int To => ranges[rangeCount - 1].To;

    /// <summary>The register that it arrives in, or is passed in.</summary>
    public int Hint { get; set; } = None;

    /// <summary>A value whose register would save a move.</summary>
    public Tetrad? Partner { get; set; }

    public Piece FirstPiece { get; set; } = null!;

    public ReadOnlySpan<Piece> LaterPieces => CollectionsMarshal.AsSpan(laterPieces);

    /// <summary>Its slot in the frame.</summary>
    public int Slot { get; set; } = None;

    /// <summary>How often it would be stored, if that were done wherever it leaves a register.</summary>
    public double StoreFrequency { get; set; }

    /// <summary>It is stored once, where it is defined, and so leaves its register at no cost.</summary>
    public bool IsStoredAtDefinition { get; set; }

    /// <summary>The first position, from this one on, at which it is alive.</summary>
    public int NextAlive(int position)
    {
        var index = FirstRangeEndingAfter(position);
        return index == rangeCount ? Never : Math.Max(position, ranges[index].From);
    }

    public bool IsAliveAt(int position) => NextAlive(position) == position;

    /// <summary>The first position in a stretch at which both are alive.</summary>
    public int NextOverlap(LiveInterval other, int from, int to)
    {
        while ((from = NextAlive(from)) < to)
        {
            var next = other.NextAlive(from);
            if (next == from)
                return from;
            from = next;
        }
        return Never;
    }

    /// <summary>The index of the first use at or after a position.</summary>
    public int UseIndex(int position)
    {
        var (low, high) = (0, useCount);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = uses[middle] < position ? (middle + 1, high) : (low, middle);
        }
        return low;
    }

    /// <summary>To be told in the order of the positions.</summary>
    public void RequireRegisterAt(int position)
    {
        if ((pins ??= []) is not [.., var last] || last != position)
            pins.Add(position);
    }

    /// <summary>The first position, from this one on, at which it must be in a register.</summary>
    public int NextPin(int position) =>
        pins is not null && PinsBefore(position) is var index && index < pins.Count ? pins[index] : Never;

    /// <summary>Where the last tetrad before a position that needs it in a register ends; else 0.</summary>
    public int UnpinnedSince(int position) =>
        pins is not null && PinsBefore(position) is > 0 and var count
            ? Positions.Floor(pins[count - 1]) + Positions.Step
            : 0;

    /// <summary>How often it is used in a stretch: what keeping it in memory there would cost.</summary>
    public double Weight(int from, int to, Positions positions)
    {
        if (weightsBefore is null)
        {
            weightsBefore = new double[useCount + 1];
            for (var i = 0; i < useCount; i++)
                weightsBefore[i + 1] = weightsBefore[i] + positions.FrequencyAt(uses[i]);
        }
        return to <= from ? 0 : weightsBefore[UseIndex(to)] - weightsBefore[UseIndex(from)];
    }

    /// <summary>Takes over an interval that nowhere overlaps this one.</summary>
    public void Absorb(LiveInterval other)
    {
        foreach (var range in other.Ranges)
            Insert(ref ranges, ref rangeCount, FirstRangeEndingAfter(range.From), range);
        foreach (var use in other.Uses)
            Insert(ref uses, ref useCount, UseIndex(use), use);
        Hint = Hint == None ? other.Hint : Hint;
        Partner ??= other.Partner;
        (other.Absorber, IsShared) = (this, true);
    }

    public Piece PieceAt(int position)
    {
        var index = PiecesStartedBy(position);
        return index == 0 ? FirstPiece : laterPieces![index - 1];
    }

    /// <summary>Cuts a piece in two, and gives the second part; null if nothing of it is alive from there on.</summary>
    public Piece? Split(Piece piece, int position)
    {
        var from = NextAlive(position);
        if (from >= piece.To)
            return null;
        var rest = new Piece(this, from, piece.To);
        piece.To = position;
        (laterPieces ??= []).Insert(PiecesStartedBy(from), rest);
        return rest;
    }

    private int PinsBefore(int position) => pins!.BinarySearch(position) is var index && index < 0 ? ~index : index;

    private int PiecesStartedBy(int position)
    {
        var (low, high) = (0, laterPieces?.Count ?? 0);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = laterPieces![middle].From <= position ? (middle + 1, high) : (low, middle);
        }
        return low;
    }

    private int FirstRangeEndingAfter(int position)
    {
        var (low, high) = (0, rangeCount);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = ranges[middle].To <= position ? (middle + 1, high) : (low, middle);
        }
        return low;
    }

    private static void Insert<T>(ref T[] items, ref int count, int index, T item)
    {
        if (count == items.Length)
            Array.Resize(ref items, 2 * count + 2);
        items.AsSpan(index, count - index).CopyTo(items.AsSpan(index + 1));
        items[index] = item;
        count++;
    }
}

/// <summary>A stretch of an interval during which the value stays in one place.</summary>
internal sealed class Piece(LiveInterval interval, int from, int to)
{
    public LiveInterval Interval { get; } = interval;

    public int From { get; } = from;

    public int To { get; set; } = to;

    /// <summary>None while it is in the frame.</summary>
    public int Register { get; set; } = LiveInterval.None;

    public Place Place => Register == LiveInterval.None ? Place.InSlot(Interval.Slot) : Place.InRegister(Register);

    /// <summary>Whether the tetrad at a position needs this piece in a register.</summary>
    public bool IsPinnedAt(int position) =>
        Interval.NextPin(Math.Max(Positions.Floor(position), From))
        < Math.Min(Positions.Floor(position) + Positions.Step, To);

    /// <summary>Whether it is anywhere alive together with a piece that has started no later.</summary>
    public bool Meets(Piece earlier) =>
        earlier.Interval.NextOverlap(Interval, From, Math.Min(To, earlier.To)) != LiveInterval.Never;
}
