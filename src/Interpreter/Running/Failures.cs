using System.Text;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// Run-time errors. As in native code they go to Runtime.Fail, which finds a handler or reports them. Where that is
/// past hope, the interpreter reports the error itself and ends the run.
/// </summary>
internal sealed unsafe class Failures(ProgramImage image, Linkage linkage)
{
    /// <summary>So many failures within the report of another show that the library's variables are spoilt.</summary>
    private const int MostNested = 3;

    private const int LongestMessage = 4 << 10;

    private readonly ProgramMemory memory = image.Memory;

    /// <summary>The error that Runtime.Fail is dealing with.</summary>
    private RunError? pending;

    private int nested;

    /// <summary>No handler may take over any more.</summary>
    public bool HasHitLimit { get; private set; }

    /// <summary>The first error that the library has reported, or else the limit that it has.</summary>
    public RunError? Reported { get; private set; }

    public static Pause.Ended EndWith(RunError error, RunOptions options)
    {
        options.Error.Write(Encoding.UTF8.GetBytes(error + Environment.NewLine));
        return new Pause.Ended(new RunOutcome(RunError.Status, error));
    }

    /// <summary>Calls Runtime.Fail, as if the instruction were a call, or else ends the run.</summary>
    public Pause.Ended? Raise(Instruction* at, Failure failure)
    {
        var place = failure.Place ?? UserPlace(at);
        var error = new RunError(place.Original, failure.Describe())
        {
            IsLimit = failure.Trap.Kind == TrapKind.Limit,
        };
        var isSpoilt = pending is not null && at->Note!.Subroutine.Procedure.Module.IsLibrary && ++nested > MostNested;

        memory.IsReserveOpen = true;
        ReadOnlySpan<long> arguments = [image.Site(place, failure.Trap), failure.A, failure.B, failure.C];
        if (HasHitLimit || isSpoilt || !linkage.TryCall(image.Program.Source.Fail, arguments, at, Cause.End))
            return EndWith(pending ?? error, image.Options);
        (pending, HasHitLimit) = (error.IsLimit ? error : pending ?? error, error.IsLimit);
        return null;
    }

    /// <summary>A handler has taken over.</summary>
    public void Recover() => (pending, nested, memory.IsReserveOpen) = (null, 0, false);

    /// <summary>Runtime.Report has been called. It also sees the errors that the library finds by itself.</summary>
    public Pause.AtError BeforeReport(Instruction* at)
    {
        var arguments = memory.Registers(at->B, 4);
        var (site, kind, text, high) = (arguments[0], (TrapKind)arguments[1], arguments[2], arguments[3]);
        memory.TryReadString(text, (int)Math.Clamp(high + 1, 0, LongestMessage), out var message);
        var error = new RunError(
            (image.PlaceOf(site) ?? UserPlace(at)).Original,
            (kind == TrapKind.Raised ? "unhandled exception: " : "") + Encoding.UTF8.GetString(message));
        error = error with { IsLimit = kind == TrapKind.Limit };
        Reported = error.IsLimit ? error : Reported ?? error;
        return new Pause.AtError(error);
    }

    /// <summary>The program's entry has returned; or Runtime.Fail has, which leaves the error unreported.</summary>
    public Pause.Ended EndByReturn() =>
        pending is null ? new Pause.Ended(new RunOutcome(Status: 0)) : EndWith(pending, image.Options);

    private Location UserPlace(Instruction* at) =>
        new CallStack(at, memory.State->Frame).FindUserPlace() ?? image.Program.MainBody.Declaration;
}
