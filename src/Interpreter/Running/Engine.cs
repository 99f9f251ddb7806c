namespace MiniCompiler.Interpreter.Machine;

/// <summary>What keeps the instructions from going straight on: a failure, a pause, or a return.</summary>
internal abstract record Incident;

/// <summary>A procedure that the interpreter itself has called has returned.</summary>
internal sealed record Returned : Incident;

/// <summary>
/// The main loop. Instructions run one another until one of them stops; the <see cref="SlowPath"/> then does what is
/// needed, and the loop starts them again unless the run is to pause.
/// </summary>
internal sealed unsafe class Engine : IDisposable
{
    /// <summary>
    /// The jumps and calls between two rounds of the loop. Where tail calls are not optimised each takes some of the
    /// host's stack, so a host with a small one gets few.
    /// </summary>
    private const int FullFuel = 512, LittleFuel = 4;

    /// <summary>How long an interrupted run may take to come to a statement.</summary>
    private const int MostRoundsToStatement = 1_000;

    private static readonly byte* EveryFrame = (byte*)nuint.MaxValue;

    private readonly MachineState* state;
    private readonly FileTable files;
    private readonly Linkage linkage;
    private readonly Failures failures;
    private readonly SlowPath slowPath;
    private bool pausesAfterItems;

    /// <summary>The instruction that the run has paused at; null before it starts, and after an interruption.</summary>
    private Instruction* standing;

    public Engine(ProgramImage image)
    {
        (Image, files, linkage) = (image, new FileTable(image.Options), new Linkage(image));
        failures = new Failures(image, linkage);
        slowPath = new SlowPath(image, linkage, failures, new Primitives(image, files, failures));
        state = image.Memory.State;
        state->StepsLeft = image.Options.MaxSteps ?? long.MaxValue;
        linkage.EnterProgram();
    }

    public ProgramImage Image { get; }

    public CallStack? Calls => standing == null ? null : new CallStack(standing, state->Frame);

    private bool IsWatched => Image.Options.Watch != Watch.Nothing;

    /// <param name="from">The frame that a stride over or out starts in, if the program has got so far.</param>
    public void Aim(Stride stride, CallFrame? from)
    {
        pausesAfterItems = stride == Stride.Item;
        state->LastWatchedFrame = stride is Stride.All or Stride.Item ? null
            : from is null ? EveryFrame
            : stride == Stride.Over ? from.Registers
            : ((FrameHeader*)from.Registers)->Caller;
    }

    public Pause Advance(Func<bool>? interrupts)
    {
        var pause = (Pause)Run(interrupts);
        return IsWatched && pause is not (Pause.Ended or Pause.ForInput or Pause.Interrupted)
            ? Flush() ?? pause
            : pause;
    }

    public void Dispose()
    {
        files.Dispose();
        Image.Dispose();
    }

    private Incident Run(Func<bool>? interrupts)
    {
        var memory = Image.Memory.Base;
        var cancellation = Image.Options.Host.Cancellation;
        var fuel = Image.Options.Host.StackSize is null ? LittleFuel : FullFuel;
        var roundsSinceInterruption = 0;
        while (true)
        {
            var next = state->Next;
            standing = next->Handler.Run(next, state->Frame, memory, fuel);
            if (standing != null && CarryOut(standing) is { } incident)
                return incident;

            standing = null;
            cancellation.ThrowIfCancellationRequested();
            if (roundsSinceInterruption == 0 && interrupts?.Invoke() is not true)
                continue;
            if (!IsWatched || ++roundsSinceInterruption > MostRoundsToStatement)
                return new Pause.Interrupted();
            state->LastWatchedFrame = EveryFrame;
        }
    }

    private Incident? CarryOut(Instruction* stopped)
    {
        state->Next = stopped + 1;
        return slowPath.CarryOut(stopped) switch
        {
            Failure failure => failures.Raise(stopped, failure),
            Pause.AfterItem when !pausesAfterItems => null,
            var other => other,
        };
    }

    /// <summary>Has the library empty its buffers, at no cost in steps. Gives the pause if that goes wrong.</summary>
    private Pause? Flush()
    {
        var saved = *state;
        var at = standing;
        if (Image.Program.Source.Flush is not { } flush || !linkage.TryCall(flush, [], at, Cause.Return))
            return null;
        if (Run(interrupts: null) is Pause pause)
            return pause;
        state->Next = saved.Next;
        state->StepsLeft = saved.StepsLeft;
        standing = at;
        return null;
    }
}
