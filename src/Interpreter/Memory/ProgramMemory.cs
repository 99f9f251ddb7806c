using System.Runtime.InteropServices;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>How a request for more memory has ended.</summary>
internal enum Growth { Granted, Exhausted, OverLimit }

/// <summary>
/// One block of the host's memory, which the system supplies only as it is touched. An address of the program is an
/// offset from <see cref="Base"/> and is checked at every use, so nothing to the left of it can be reached.
/// <code>
/// frames of registers | global registers | state || no access | read-only | globals | stack | heap ...
///                                                 Base
/// </code>
/// </summary>
internal sealed unsafe class ProgramMemory : IDisposable
{
    /// <summary>
    /// How far the library, and a procedure that calls none, may pass the limit of a stack. An overflow is then
    /// reported in the procedure that recurses.
    /// </summary>
    public const long Grace = 64 << 10;

    private const long MostFrames = 512L << 20, MostStack = 256L << 20, MostHeap = 4L << 30;

    /// <summary>What the report of a run-time error may use beyond all limits.</summary>
    private const long Reserve = 1 << 20;

    private const long Chunk = 64 << 10, Spare = 16;

    private readonly byte* block;
    private readonly long framesSize, stackStart, stackSize, heapEnd;
    private long heapTop, budget;

    /// <param name="largestFrame">No frame of registers has more bytes.</param>
    /// <param name="free">The bytes that the host can spare.</param>
    /// <exception cref="OutOfMemoryException">The host has no room even for the global variables.</exception>
    public ProgramMemory(StaticLayout layout, long largestFrame, long? limit, long free)
    {
        stackStart = layout.End;
        var globalsSize = layout.End - layout.WritableStart;
        budget = limit - globalsSize ?? long.MaxValue;

        var most = Math.Min(MostHeap, limit ?? MostHeap) & ~7L;
        var aboveFrames = Reserve + Grace + 2 * largestFrame + layout.RegistersSize;
        var room = free - aboveFrames - (stackStart + Reserve + Grace + 2 * Spare);
        if (room < 0)
            throw new InsufficientMemoryException();

        // The frames get at most an eighth of the room, and the stack a sixteenth. A system that refuses so much is
        // asked for less.
        for (room = Math.Min(room, 2 * MostHeap); block == null; room -= room / 4)
        {
            framesSize = Math.Min(Math.Min(MostFrames, most), room / 8) & ~7L;
            stackSize = Math.Min(Math.Min(MostStack, most), room / 16) & ~7L;
            heapTop = stackStart + stackSize + Reserve + Grace + Spare;
            heapEnd = heapTop + (Math.Min(most, room - framesSize - stackSize) & ~7L);
            block = Allocate(framesSize + aboveFrames + heapEnd + Spare, isLastTry: room < Reserve);
            Base = block + framesSize + aboveFrames;
        }

        *State = new MachineState
        {
            WritableStart = layout.WritableStart,
            StackTop = stackStart,
            StackLimit = stackStart,
            FrameLimit = block,
            Frame = block,
        };
        MakeValidUpTo(heapTop);
    }

    public byte* Base { get; }

    public MachineState* State => MachineState.Of(Base);

    public byte* BottomFrame => block;

    public bool IsOverLimit => budget < 0;

    /// <summary>While a run-time error is reported, the stacks may grow into their reserve.</summary>
    public bool IsReserveOpen
    {
        get;
        set
        {
            field = value;
            if (!value && State->FrameLimit > block + framesSize)
                State->FrameLimit = block + framesSize;
            if (!value)
                State->StackLimit = Math.Min(State->StackLimit, stackStart + stackSize);
        }
    }

    /// <summary>A register, as the current frame sees it.</summary>
    public ref long this[Register register] => ref *register.Find(State->Frame, Base);

    /// <summary>So many neighbouring registers.</summary>
    public ReadOnlySpan<long> Registers(Register first, int count) => new(first.Find(State->Frame, Base), count);

    /// <summary>The caller has made sure that the bytes are valid.</summary>
    public Span<byte> Bytes(long address, int size) => new(Base + address, size);

    public bool IsInStack(long address) => address >= stackStart && address <= State->StackLimit + Grace + Spare;

    public bool IsInHeap(long address) => address >= stackStart + stackSize + Reserve + Grace && address < heapTop;

    /// <summary>The bytes before the first 0, but at most so many; false if they run out of the memory.</summary>
    public bool TryReadString(long address, int most, out ReadOnlySpan<byte> text)
    {
        var size = State->CanRead(address) ? (int)Math.Min(heapTop - address, most) : 0;
        var length = Bytes(address, size).IndexOf((byte)0);
        text = Bytes(address, length < 0 ? size : length);
        return length >= 0 || size == most;
    }

    public Growth GrowHeap(ulong size, out long address)
    {
        address = heapTop;
        var growth = Spend(size, room: heapEnd - heapTop, overdraft: 0);
        if (growth == Growth.Granted)
            MakeValidUpTo(heapTop + (((long)size + 7) & ~7));
        return growth;
    }

    /// <summary>Moves the limit of the frames, so that one may begin here.</summary>
    public Growth GrowFrames(byte* frame)
    {
        var needed = (ulong)Math.Max(0, frame - State->FrameLimit);
        var growth = GrowStack(needed, block + framesSize - State->FrameLimit, out var more);
        State->FrameLimit += more;
        return growth;
    }

    /// <summary>Moves the limit of the stack, so that this many bytes fit on top.</summary>
    public Growth GrowStack(ulong size)
    {
        var needed = (long)Math.Min(size, long.MaxValue / 2) + State->StackTop - State->StackLimit;
        var growth = GrowStack((ulong)needed, stackStart + stackSize - State->StackLimit, out var more);
        State->StackLimit += more;
        return growth;
    }

    public void Dispose() => NativeMemory.Free(block);

    private static byte* Allocate(long size, bool isLastTry)
    {
        try
        {
            return (byte*)NativeMemory.AllocZeroed((nuint)Math.Min((ulong)size, nuint.MaxValue));
        }
        catch (OutOfMemoryException) when (!isLastTry)
        {
            return null;
        }
    }

    // The stacks grow a chunk at a time only so that the budget sees them.
    private Growth GrowStack(ulong needed, long room, out long more)
    {
        var reserve = IsReserveOpen ? Reserve : 0;
        var size = Math.Max(needed, (ulong)Math.Clamp(room + reserve, 0, Chunk));
        var growth = Spend(size, room + reserve, reserve);
        more = growth == Growth.Granted ? (long)size : 0;
        return growth;
    }

    private Growth Spend(ulong size, long room, long overdraft)
    {
        var isLimited = budget != long.MaxValue;
        if (isLimited && size > (ulong)Math.Max(0, budget + overdraft))
            return Growth.OverLimit;
        if (size > (ulong)Math.Max(0, room))
            return Growth.Exhausted;
        if (isLimited)
            budget -= (long)size;
        return Growth.Granted;
    }

    private void MakeValidUpTo(long end)
    {
        heapTop = end;
        State->ReadableSize = end - MachineState.FirstAddress;
        State->WritableSize = end - State->WritableStart;
    }
}
