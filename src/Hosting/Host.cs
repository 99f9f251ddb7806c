namespace MiniCompiler.Hosting;

/// <summary>
/// All that compiling and running ask of the world outside. Nothing else in the driver or the interpreter reaches it,
/// so the same code serves a command line, an editor and a browser.
/// <code>
/// Host.Local                                                                 the command line
/// Host.Local with { Files = new UnsavedFiles(...), Cancellation = token }    an editor
/// new Host(new MemoryFiles())                                                a browser
/// </code>
/// </summary>
internal sealed record Host(FileSystem Files)
{
    private const int LargestStack = 512 << 20;

    /// <summary>This machine: its disk, its threads, and the memory that it allows the process.</summary>
    public static Host Local { get; } = new(new DiskFiles())
    {
        StackSize = (int)Math.Min(Environment.Is64BitProcess ? LargestStack : LargestStack / 4, AddressSpace.Limit / 8),
        FreeMemory = AddressSpace.Free,
    };

    /// <summary>
    /// The bytes of stack for a thread to do the work on. Null where there are no threads: the work is then done on
    /// the caller's stack, which is taken to be small.
    /// </summary>
    public int? StackSize { get; init; }

    /// <summary>The bytes that a run may reserve at this moment. A browser really takes what is reserved.</summary>
    public Func<long> FreeMemory { get; init; } = () => 64 << 20;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Ends a compilation or a run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Does work that may recurse as deep as a program nests.</summary>
    public T Run<T>(Func<T> work)
    {
        Cancellation.ThrowIfCancellationRequested();
        return StackSize is { } size ? LargeStack.Run(work, size) : work();
    }
}
