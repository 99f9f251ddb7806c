using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using MiniCompiler.Interpreter.Machine;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter;

// The procedures of lib/internal/Primitives.def, and marks. Nothing that the program passes is trusted.
internal sealed unsafe partial class PolizInterpreter
{
    private const int LongestFileName = 32 << 10;

    /// <summary>What a shell says of a native program that a closed pipe has ended.</summary>
    private const int BrokenPipeStatus = 141;

    /// <summary>The instructions that have filled in a mark. Low holds 1 plus an instruction's index here.</summary>
    private readonly List<nint> marks = [];

    /// <summary>A Primitives.Mark. It lies in the program's memory, so it holds no pointer of the host's.</summary>
    private readonly record struct Mark(long FrameOffset, long Number, long StackTop);

    private Failure? CallPrimitive(Instruction* at, Procedure procedure)
    {
        var arguments = OperandsOf(at, procedure.Parameters.Count);
        long result = 0;
        switch (procedure.Primitive)
        {
            case Primitive.Read:
                if (!state->CanWrite(arguments[1], arguments[2]))
                    return Failure.BadAddress;
                result = files.Read(arguments[0], Buffer(arguments[1], arguments[2]));
                break;
            case Primitive.Write:
                if (!state->CanRead(arguments[1], arguments[2]))
                    return Failure.BadAddress;
                result = files.Write(arguments[0], Buffer(arguments[1], arguments[2]));
                if (files.HasBrokenPipe)
                    outcome = new RunOutcome(BrokenPipeStatus);
                else if (files.IsOverLimit && !hasHitLimit)
                    return Failure.TooMuchOutput(options.MaxOutput!.Value);
                break;
            case Primitive.Open or Primitive.Remove:
                if (!memory.TryReadString(arguments[0], LongestFileName, out var bytes))
                    return Failure.BadAddress;
                var name = Encoding.UTF8.GetString(bytes);
                result = procedure.Primitive == Primitive.Open ? files.Open(name, arguments[1]) : files.Remove(name);
                break;
            case Primitive.Close:
                files.Close(arguments[0]);
                break;
            case Primitive.Seek:
                result = files.Seek(arguments[0], arguments[1], arguments[2]);
                break;
            case Primitive.Grow:
                var growth = memory.GrowHeap((ulong)arguments[0], out var address);
                if (growth == Growth.OverLimit)
                    return TooMuchMemory();
                result = growth == Growth.Granted ? address : 0;
                break;
            case Primitive.Exit:
                var status = OperatingSystem.IsWindows() ? (int)arguments[0] : (byte)arguments[0];
                outcome = new RunOutcome(hasHitLimit ? RunError.Status : status, error);
                break;
            case Primitive.Argument:
                result = (ulong)arguments[0] < (ulong)image.ArgumentAddresses.Count
                    ? image.ArgumentAddresses[(int)arguments[0]]
                    : 0;
                break;
            case Primitive.Clock:
                result = (options.Host.Clock.GetUtcNow() - DateTimeOffset.UnixEpoch).Ticks
                    * TimeSpan.NanosecondsPerTick;
                break;
            case Primitive.IsTerminal:
                result = arguments[0] == 1 && options.OutputIsTerminal ? 1 : 0;
                break;
            case Primitive.EndsLinesWithCrLf:
                result = OperatingSystem.IsWindows() ? 1 : 0;
                break;
            case Primitive.ActiveCalls:
                var capacity = (uint)arguments[1];
                if (!state->CanWrite(arguments[0], sizeof(long) * (long)capacity))
                    return Failure.BadAddress;
                result = ListActiveCalls(at, arguments[0], capacity);
                break;
            case Primitive.Resume:
                return Resume(at, arguments[0]);
            default:
                throw new UnreachableException(procedure.Name);
        }
        memory[at->A] = result;
        return null;
    }

    private Span<byte> Buffer(long address, long size) => memory.Bytes(address, (int)Math.Min(size, int.MaxValue));

    private long ListActiveCalls(Instruction* at, long sites, long capacity)
    {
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
        return count;
    }

    private Failure? FillMark(Instruction* at)
    {
        var address = memory[at->B];
        if (!state->CanWrite(address, sizeof(Mark)))
            return Failure.BadAddress;
        if (at->Low == 0)
        {
            marks.Add((nint)at);
            at->Low = marks.Count;
        }
        var mark = new Mark(state->Frame - memory.BottomFrame, at->Low, state->StackTop);
        Unsafe.WriteUnaligned(memory.Base + address, mark);
        return null;
    }

    // The mark counts only if its frame is active, and belongs to the procedure that its label is in.
    private Failure? Resume(Instruction* at, long address)
    {
        if (hasHitLimit || !state->CanRead(address, sizeof(Mark)))
            return Failure.BadAddress;
        var mark = Unsafe.ReadUnaligned<Mark>(memory.Base + address);
        if (mark.Number < 1 || mark.Number > marks.Count || !memory.IsInStack(mark.StackTop))
            return Failure.BadAddress;

        var marker = (Instruction*)marks[(int)mark.Number - 1];
        var calls = new CallStack(at, state->Frame);
        while (calls.Frame - memory.BottomFrame != mark.FrameOffset)
        {
            if (!calls.MoveOut())
                return Failure.BadAddress;
        }
        if (calls.Note.Subroutine != marker->Note!.Subroutine)
            return Failure.BadAddress;

        state->Frame = calls.Frame;
        state->Next = marker->Target;
        state->StackTop = mark.StackTop;
        (error, nestedFailures, memory.IsReserveOpen) = (null, 0, false);
        return null;
    }
}
