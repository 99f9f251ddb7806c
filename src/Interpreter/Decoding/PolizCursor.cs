using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>How control comes to a position.</summary>
internal enum Arrival : byte { InOrder, ByJump, ByJumpWithValue }

/// <summary>A place in the POLIZ of one procedure, with all its items and where its jumps lead.</summary>
internal sealed class PolizCursor(PolizItem[] items)
{
    private readonly Arrival[] arrivals = FindArrivals(items);

    /// <summary>From 1; 0 on entry to the procedure.</summary>
    public int Position { get; set; }

    /// <summary>The position after the last item.</summary>
    public int End => items.Length + 1;

    public ref readonly PolizItem Current => ref items[Position - 1];

    public ref readonly PolizItem this[int position] => ref items[position - 1];

    public Arrival ArrivalAt(int position) => arrivals[position];

    /// <summary>So many items, if they exist and no jump leads to any but the first; otherwise none.</summary>
    public ReadOnlySpan<PolizItem> Straight(int start, int length) =>
        start + length <= End && !arrivals.AsSpan(start + 1, length - 1).ContainsAnyExcept(Arrival.InOrder)
            ? items.AsSpan(start - 1, length)
            : [];

    public bool StartsBlock(int position) =>
        position == 1 || position >= End || arrivals[position] != Arrival.InOrder
        || this[position - 1].Kind is PolizKind.JumpIfFalse or PolizKind.Jump or PolizKind.Return;

    private static Arrival[] FindArrivals(PolizItem[] items)
    {
        var arrivals = new Arrival[items.Length + 2];
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i].Kind == PolizKind.Position)
            {
                var way = items[i + 1].Type == Scalar.None ? Arrival.ByJump : Arrival.ByJumpWithValue;
                Arrive((int)items[i].Value, way);
            }
            else if (items[i] is { Cases: { } table })
            {
                Arrive(table.Otherwise, Arrival.ByJump);
                foreach (var range in table.Ranges)
                    Arrive(range.Position, Arrival.ByJump);
            }
        }
        return arrivals;

        void Arrive(int position, Arrival way) =>
            arrivals[position] = way > arrivals[position] ? way : arrivals[position];
    }
}
