using System.Runtime.CompilerServices;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>What instructions need besides their operands. It lies just below address 0 of the memory.</summary>
internal unsafe struct MachineState
{
    /// <summary>No address below this is valid, so NIL plus a small offset is caught as any wild pointer is.</summary>
    public const int FirstAddress = 1 << 20;

    /// <summary>Copying or filling this many bytes counts as one step.</summary>
    public const int BytesPerStep = 64;

    /// <summary>The next statement in this frame, or in one below it, pauses the run.</summary>
    public byte* LastWatchedFrame;

    public long ReadableSize, WritableStart, WritableSize;

    /// <summary>Addresses in the stack of the program's memory, which grows upward.</summary>
    public long StackTop, StackLimit;

    /// <summary>The last place where a frame of registers may begin.</summary>
    public byte* FrameLimit;

    public long StepsLeft;

    /// <summary>Where to go on after a stop.</summary>
    public Instruction* Next;

    public byte* Frame;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MachineState* Of(byte* memory) => (MachineState*)memory - 1;

    // A scalar that starts at a valid address may reach past the last one: some spare bytes follow it.

    public readonly bool CanRead(long address) => (ulong)(address - FirstAddress) < (ulong)ReadableSize;

    public readonly bool CanWrite(long address) => (ulong)(address - WritableStart) < (ulong)WritableSize;

    public readonly bool CanRead(long address, long size) => Holds(ReadableSize, address - FirstAddress, size);

    public readonly bool CanWrite(long address, long size) => Holds(WritableSize, address - WritableStart, size);

    public void CountBulk(long size) => StepsLeft -= (long)((ulong)size / BytesPerStep);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(long total, long offset, long size) =>
        size == 0 || ((ulong)size <= (ulong)total && (ulong)offset <= (ulong)(total - size));
}
