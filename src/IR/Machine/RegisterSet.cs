using System.Numerics;

namespace MiniCompiler.IR;

/// <summary>Registers are numbers below 64, which each machine gives in its own way.</summary>
internal readonly record struct RegisterSet(ulong Bits)
{
    public const int Limit = 64;

    public bool IsEmpty => Bits == 0;

    public int Count => BitOperations.PopCount(Bits);

    public static RegisterSet Of(int register) => new(1UL << register);

    public static RegisterSet operator |(RegisterSet a, RegisterSet b) => new(a.Bits | b.Bits);

    public static RegisterSet operator &(RegisterSet a, RegisterSet b) => new(a.Bits & b.Bits);

    public static RegisterSet operator -(RegisterSet a, RegisterSet b) => new(a.Bits & ~b.Bits);

    public bool Contains(int register) => (Bits >> register & 1) != 0;

    public Enumerator GetEnumerator() => new(Bits);

    /// <summary>Goes from the lowest number up.</summary>
    internal struct Enumerator(ulong rest)
    {
        public int Current { get; private set; }

        public bool MoveNext()
        {
            if (rest == 0)
                return false;
            Current = BitOperations.TrailingZeroCount(rest);
            rest &= rest - 1;
            return true;
        }
    }
}
