using System.Runtime.InteropServices;
using MiniCompiler.Hosting;

namespace MiniCompiler.Cli;

/// <summary>Suits the process's memory to one short compilation, which would spend half of its time on it.</summary>
internal static partial class Heap
{
    private const int FirstStretch = 40 << 20, AdvisedBytes = 256 << 20, LargePage = 2 << 20, UseLargePages = 14;
    private const long RoomyLimit = 2L << 30;

    public static unsafe void Prepare()
    {
        // With little address space, .NET crashes when it is asked for a stretch without collections.
        if (!Environment.Is64BitProcess || AddressSpace.Limit < RoomyLimit)
            return;

        // The first touch of each page is a fault. This is only advice, so it does no harm where it is not taken.
        if (OperatingSystem.IsLinux())
        {
            fixed (byte* next = new byte[1])
                _ = Advise((nint)next & -LargePage, AdvisedBytes, UseLargePages);
        }

        // What the front end makes lives until the back end has read it, so early collections would free nothing.
        _ = GC.TryStartNoGCRegion(FirstStretch);
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nint length, int advice);
}
