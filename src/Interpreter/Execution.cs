using MiniCompiler.Interpreter.Machine;
using MiniCompiler.IR;

namespace MiniCompiler.Interpreter;

/// <summary>How far <see cref="Execution.Advance"/> goes, unless something else stops the run first.</summary>
internal enum Stride
{
    /// <summary>To the end.</summary>
    All,

    /// <summary>Over one item of POLIZ.</summary>
    Item,

    /// <summary>To the next statement; into a call, if there is one.</summary>
    Into,

    /// <summary>To the next statement of this procedure, or of one that is waiting for it.</summary>
    Over,

    /// <summary>To the next statement after this procedure has returned.</summary>
    Out,
}

/// <summary>
/// One run of a program, which can stand still and go on. It needs no thread of its own: all of its state is in the
/// program's memory, and it runs only within <see cref="Advance"/>. It starts before the first statement.
/// </summary>
internal sealed class Execution : IDisposable
{
    private readonly RunOptions options;

    /// <summary>Null if there was no memory to load the program into.</summary>
    private readonly Engine? engine;

    private RunState? state;
    private Pause.Ended? end;
    private bool isDisposed;

    public Execution(PolizProgram program, RunOptions options)
    {
        this.options = options;
        try
        {
            engine = new Engine(new ProgramImage(program, options));
            end = engine.Image.Memory.IsOverLimit ? Refuse(Failure.TooMuchMemory(options.MaxMemory!.Value)) : null;
        }
        catch (OutOfMemoryException)
        {
            end = Refuse(Failure.OutOfMemory);
        }

        Pause.Ended Refuse(Failure failure) =>
            Failures.EndWith(new RunError(ProgramImage.LargestVariable(program), failure.Describe()), options);
    }

    /// <summary>The frames, variables and heap as they are now. It is good until the run goes on.</summary>
    public RunState State => state ??= new RunState(Loaded.Image, end is null ? Loaded.Calls : null);

    /// <summary>Where the run can stop, and its breakpoints. Only a run that is watched has them.</summary>
    public Statements Statements =>
        Loaded.Image.Statements ?? throw new InvalidOperationException("the run is not watched");

    private Engine Loaded => isDisposed ? throw new ObjectDisposedException(nameof(Execution))
        : engine ?? throw new InvalidOperationException("the program could not be loaded");

    /// <summary>Goes on until there is a reason to stand still. After the end, it gives the end again.</summary>
    /// <param name="interrupts">
    /// Is asked every few hundred jumps, for a pause button or a slice of time. A run that is watched then goes on to
    /// the next statement.
    /// </param>
    public Pause Advance(Stride stride = Stride.All, Func<bool>? interrupts = null)
    {
        var needed = stride switch { Stride.All => Watch.Nothing, Stride.Item => Watch.Items, _ => Watch.Statements };
        if (options.Watch < needed)
            throw new InvalidOperationException($"the run is not watched closely enough for the stride {stride}");
        if (end is not null)
            return end;

        Loaded.Aim(stride, stride is Stride.Over or Stride.Out ? State.Frames.FirstOrDefault() : null);
        ForgetState();
        var pause = options.Host.Run(() => Loaded.Advance(interrupts));
        end = pause as Pause.Ended;
        return pause;
    }

    /// <summary>Runs to the end, past any breakpoint. It waits for nobody, so typed input ends here.</summary>
    public RunOutcome Finish()
    {
        (options.Input as TypedInput)?.End();
        while (end is null)
            Advance();
        return end.Outcome;
    }

    /// <summary>Runs to the end, and gives each item of the user's modules as it has run.</summary>
    public IEnumerable<RunStep> Steps()
    {
        (options.Input as TypedInput)?.End();
        while (end is null)
        {
            if (Advance(Stride.Item) is Pause.AfterItem { Step: var step })
                yield return step;
        }
    }

    public void Dispose()
    {
        ForgetState();
        if (!isDisposed)
            engine?.Dispose();
        isDisposed = true;
    }

    private void ForgetState()
    {
        state?.Expire();
        state = null;
    }
}
