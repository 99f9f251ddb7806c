using MiniCompiler.Interpreter.Machine;

namespace MiniCompiler.Interpreter;

/// <summary>Why a run stands still. If it is watched, all that it has written so far is in its streams.</summary>
internal abstract record Pause : Incident
{
    /// <summary>A stride or an interruption has led to the statement, or it is a breakpoint.</summary>
    internal sealed record BeforeStatement(Statement Statement, bool IsBreakpoint) : Pause;

    internal sealed record AfterItem(RunStep Step) : Pause;

    /// <summary>The program reads, and its <see cref="TypedInput"/> has nothing yet.</summary>
    internal sealed record ForInput : Pause;

    /// <summary>
    /// The run is not watched, or no statement came soon. It stands anywhere, so it shows no frames and its output may
    /// lag.
    /// </summary>
    internal sealed record Interrupted : Pause;

    /// <summary>No handler has taken the error. Its frames are still there; going on reports it.</summary>
    internal sealed record AtError(RunError Error) : Pause;

    internal sealed record Ended(RunOutcome Outcome) : Pause;
}
