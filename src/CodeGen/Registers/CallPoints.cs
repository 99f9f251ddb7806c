using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>A place where a tetrad destroys registers while others' values are alive.</summary>
internal readonly record struct CallPoint(int Position, RegisterSet Destroys);

/// <summary>Those of a routine, in order.</summary>
internal readonly struct CallPoints(CallPoint[] calls)
{
    public int Count => calls.Length;

    public CallPoint this[int index] => calls[index];

    /// <summary>The index of the first call, from this index on, during which the piece is alive; else Count.</summary>
    public int NextCrossed(Piece piece, int index)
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
}
