using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>The procedures of lib/internal/Primitives.def. Nothing that the program passes is trusted.</summary>
internal sealed unsafe class Primitives(ProgramImage image, FileTable files, Failures failures)
{
    private const int LongestFileName = 32 << 10;

    /// <summary>What a shell says of a native program that a closed pipe has ended.</summary>
    private const int BrokenPipeStatus = 141;

    /// <summary>The clock's nanoseconds must still fit a word.</summary>
    private static readonly TimeSpan MostSkipped = TimeSpan.FromDays(36_500);

    private readonly ProgramMemory memory = image.Memory;
    private readonly MachineState* state = image.Memory.State;
    private readonly RunOptions options = image.Options;
    private TimeSpan skipped;

    public Marks Marks { get; } = new(image.Memory, failures);

    private DateTimeOffset Now => options.Host.Clock.GetUtcNow() + skipped;

    /// <summary>The arguments lie from B on, and a result goes to A.</summary>
    public Incident? Call(Instruction* at)
    {
        var procedure = at->Note!.Item.Procedure;
        var arguments = memory.Registers(at->B, procedure.Parameters.Count);
        return procedure.Primitive switch
        {
            Primitive.Read => Read(at, arguments[0], arguments[1], arguments[2]),
            Primitive.Write => Write(at, arguments[0], arguments[1], arguments[2]),
            Primitive.Open or Primitive.Remove when !memory.TryReadString(arguments[0], LongestFileName, out _) =>
                Failure.BadAddress,
            Primitive.Open => Give(at, files.Open(NameAt(arguments[0]), arguments[1])),
            Primitive.Remove => Give(at, files.Remove(NameAt(arguments[0]))),
            Primitive.Close => Close(arguments[0]),
            Primitive.Seek => Give(at, files.Seek(arguments[0], arguments[1], arguments[2])),
            Primitive.Grow => Grow(at, (ulong)arguments[0]),
            Primitive.Exit => Exit(OperatingSystem.IsWindows() ? (int)arguments[0] : (byte)arguments[0]),
            Primitive.Argument => Give(at, image.ArgumentAddresses.ElementAtOrDefault((int)arguments[0])),
            Primitive.Clock => Give(at, Nanoseconds(Now - DateTimeOffset.UnixEpoch)),
            Primitive.Sleep => Sleep(TimeSpan.FromMilliseconds(Math.Max(0, (int)arguments[0]))),
            Primitive.IsTerminal => Give(at, arguments[0] == FileTable.StandardOutput && options.OutputIsTerminal),
            Primitive.EndsLinesWithCrLf => Give(at, OperatingSystem.IsWindows()),
            Primitive.ActiveCalls => ListActiveCalls(at, arguments[0], (uint)arguments[1]),
            Primitive.Resume => Marks.Resume(at, arguments[0]),
            _ => throw new UnreachableException(procedure.Name),
        };
    }

    private static long Nanoseconds(TimeSpan time) => time.Ticks * TimeSpan.NanosecondsPerTick;

    private Incident? Give(Instruction* at, bool result) => Give(at, result ? 1 : 0);

    private Incident? Give(Instruction* at, long result)
    {
        memory[at->A] = result;
        return null;
    }

    private Incident? Read(Instruction* at, long handle, long address, long size)
    {
        if (!state->CanWrite(address, size))
            return Failure.BadAddress;
        if (handle != FileTable.StandardInput || options.Input is not TypedInput { IsAwaited: true })
            return Give(at, files.Read(handle, Buffer(address, size)));
        state->Next = at;
        return new Pause.ForInput();
    }

    private Incident? Write(Instruction* at, long handle, long address, long size)
    {
        if (!state->CanRead(address, size))
            return Failure.BadAddress;
        var written = files.Write(handle, Buffer(address, size));
        return files.HasBrokenPipe ? new Pause.Ended(new RunOutcome(BrokenPipeStatus))
            : files.IsOverLimit && !failures.HasHitLimit ? Failure.TooMuchOutput(options.MaxOutput!.Value)
            : Give(at, written);
    }

    // A limit on steps is meant to bound the time too, so under one the program only believes that it has waited.
    private Incident? Sleep(TimeSpan time)
    {
        if (options.MaxSteps is not null)
            skipped = TimeSpan.FromTicks(Math.Min((skipped + time).Ticks, MostSkipped.Ticks));
        else if (options.Host.Cancellation.WaitHandle.WaitOne(time))
            options.Host.Cancellation.ThrowIfCancellationRequested();
        return null;
    }

    private Incident? Close(long handle)
    {
        files.Close(handle);
        return null;
    }

    private Incident? Grow(Instruction* at, ulong size) => memory.GrowHeap(size, out var address) switch
    {
        Growth.Granted => Give(at, address),
        Growth.Exhausted => Give(at, 0),
        _ => Failure.TooMuchMemory(options.MaxMemory!.Value),
    };

    private Pause.Ended Exit(int status) =>
        new(new RunOutcome(failures.HasHitLimit ? RunError.Status : status, failures.Reported));

    private Incident? ListActiveCalls(Instruction* at, long sites, long capacity)
    {
        if (!state->CanWrite(sites, sizeof(long) * capacity))
            return Failure.BadAddress;
        long count = 0;
        for (var calls = new CallStack(at, state->Frame); calls.MoveOut();)
        {
            if (!calls.IsInUserModule)
                continue;
            if (count < capacity)
            {
                var site = image.Site(calls.Note.Place, new Trap(TrapKind.Call, calls.Note.Subroutine.Procedure.Name));
                Unsafe.WriteUnaligned(memory.Base + sites + sizeof(long) * count, site);
            }
            count++;
        }
        return Give(at, count);
    }

    private Span<byte> Buffer(long address, long size) => memory.Bytes(address, (int)Math.Min(size, int.MaxValue));

    private string NameAt(long address)
    {
        memory.TryReadString(address, LongestFileName, out var name);
        return Encoding.UTF8.GetString(name);
    }
}
