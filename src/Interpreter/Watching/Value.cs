using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter;

/// <summary>
/// A piece of a paused program's data, in the terms of its type. Parts are read only when they are asked for, so an
/// array of a million elements or a ring of pointers costs nothing.
/// </summary>
/// <param name="Address">Null for a variable that no address can lead to.</param>
internal abstract record Value(DataType Type, long? Address)
{
    /// <summary>As a debugger shows it on one line.</summary>
    public sealed override string ToString() => ValueText.Of(this);

    /// <summary>A number, a character, a member of an enumeration, a small set or a procedure.</summary>
    internal sealed record Simple(DataType Type, long? Address, long Bits) : Value(Type, Address);

    /// <param name="Follow">Gives null for NIL, for a wild pointer, and for one that may point to anything.</param>
    internal sealed record Pointer(DataType Type, long? Address, long Bits, Func<Value?> Follow) : Value(Type, Address);

    /// <param name="At">Takes an index as the program would write it.</param>
    internal sealed record Array(
        DataType Type, long? Address, DataType Element, long Low, long Count, Func<long, Value> At)
        : Value(Type, Address)
    {
        public IEnumerable<Value> Elements
        {
            get
            {
                for (long number = 0; number < Count; number++)
                    yield return At(Low + number);
            }
        }
    }

    internal sealed record Record(DataType Type, long? Address, IEnumerable<(string Name, Value Value)> Fields)
        : Value(Type, Address);

    /// <summary>What has no parts and fits no register, such as a large set.</summary>
    internal sealed record Bytes(DataType Type, long? Address, byte[] Content) : Value(Type, Address);

    /// <summary>It does not lie in the program's memory.</summary>
    internal sealed record Unreadable(DataType Type, long? Address) : Value(Type, Address);
}
