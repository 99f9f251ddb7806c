using System.Diagnostics;
using System.Text;
using MiniCompiler.Interpreter.Machine;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter;

/// <summary>
/// Runs POLIZ. Each procedure is decoded into instructions when it is first called (see <see cref="Decoder"/>), and
/// these run one another until one of them stops. This class is the slow path: it looks at why, does what is needed,
/// and starts them again.
/// <para>Where tail calls are not optimised, a run needs some megabytes of the host's stack.</para>
/// </summary>
internal sealed unsafe partial class PolizInterpreter
{
    /// <summary>The steps that the library may take beyond the limit.</summary>
    public const long LibraryOverrun = 10_000_000;

    /// <summary>The jumps and calls between two visits to the slow path; fewer on a stack that is small.</summary>
    private const int FullFuel = 512, LittleFuel = 4;

    /// <summary>So many failures within the report of another show that the library's variables are spoilt.</summary>
    private const int MostNestedFailures = 3;

    private readonly ProgramImage image;
    private readonly ProgramMemory memory;
    private readonly MachineState* state;
    private readonly RunOptions options;
    private readonly FileTable files;
    private readonly Tracer? tracer;
    private readonly Dictionary<nint, Code> hiddenCalls = [];

    private RunOutcome? outcome;

    /// <summary>The error that Runtime.Fail is dealing with.</summary>
    private RunError? error;

    private int nestedFailures;
    private bool hasHitLimit;

    private PolizInterpreter(ProgramImage image, FileTable files)
    {
        (this.image, this.files, memory, options) = (image, files, image.Memory, image.Options);
        state = memory.State;
        state->StepsLeft = options.MaxSteps ?? long.MaxValue;
        tracer = options.Observer is { } observer ? new Tracer(image, observer) : null;
    }

    public static RunOutcome Run(PolizProgram program, RunOptions options)
    {
        ProgramImage image;
        try
        {
            image = new ProgramImage(program, options);
        }
        catch (OutOfMemoryException)
        {
            return Report(new RunError(LargestVariable(program), Failure.OutOfMemory.Describe()), options);
        }

        using (image)
        using (var files = new FileTable(options))
            return new PolizInterpreter(image, files).Run();
    }

    private static RunOutcome Report(RunError error, RunOptions options)
    {
        options.Error.Write(Encoding.UTF8.GetBytes(error + Environment.NewLine));
        return new RunOutcome(RunError.Status, error);
    }

    private RunOutcome Run()
    {
        var entry = image.Decoded(image.Program.Source.Entry);
        if (memory.IsOverLimit)
            return Report(new RunError(LargestVariable(image.Program), TooMuchMemory().Describe()), options);

        var end = new Instruction { Handler = Halt.Instance, Note = new Note(Cause.End, entry, 0, []) };
        hiddenCalls[0] = Code.Of([end, end], []);
        *(FrameHeader*)state->Frame = new FrameHeader { Call = hiddenCalls[0].Start, Caller = memory.BottomFrame };
        state->Next = entry.Code!.Start;
        var fuel = options.Host.StackSize is null ? LittleFuel : FullFuel;
        var cancellation = options.Host.Cancellation;
        while (outcome is null)
        {
            cancellation.ThrowIfCancellationRequested();
            var next = state->Next;
            var stopped = next->Handler.Run(next, state->Frame, memory.Base, fuel);
            if (stopped == null)
                continue;
            state->Next = stopped + 1;
            if ((FailedCheck(stopped->Note!) ?? CarryOut(stopped)) is { } failure)
                Fail(stopped, failure);
        }
        return outcome;
    }

    private Failure? FailedCheck(Note note)
    {
        foreach (var check in note.Checks)
        {
            var (value, low, high) = (memory[check.Value], memory[check.Low], memory[check.High]);
            var holds = check.IsUnsigned
                ? (ulong)low <= (ulong)value && (ulong)value <= (ulong)high
                : low <= value && value <= high;
            if (!holds)
                return new Failure(check.Trap, note.Place with { Span = check.Span }, value, low, high);
        }
        return null;
    }

    /// <summary>Does what the instruction could not, or tells why it cannot be done.</summary>
    private Failure? CarryOut(Instruction* at)
    {
        var note = at->Note!;
        switch (note.Cause)
        {
            case Cause.Access:
                return Failure.BadAddress;
            case Cause.Operation:
                var (left, right) = (memory[at->B], memory[at->C]);
                if (Arithmetic.Apply(note.Item, left, right, out var result) is { } trap)
                    return new Failure(trap, note.Place, left, right);
                memory[at->A] = result;
                return null;
            case Cause.Failure:
                var values = OperandsOf(at, note.Item.Kind == PolizKind.Case ? 1 : (int)note.Item.Value);
                return new Failure(
                    note.Item.Trap ?? note.Item.Cases!.NoMatch!, note.Place,
                    values.Length > 0 ? values[0] : 0, values.Length > 1 ? values[1] : 0,
                    values.Length > 2 ? values[2] : 0);
            case Cause.Call:
                return PrepareCall(at, image.Decoded(note.Callee!));
            case Cause.IndirectCall:
                return CallIndirectly(at);
            case Cause.StackBlock:
                state->Next = at;
                return StackFailure(memory.GrowStack((ulong)memory[at->B]), note.Subroutine);
            case Cause.Primitive:
                return CallPrimitive(at, note.Item.Procedure);
            case Cause.Mark:
                return FillMark(at);
            case Cause.StepLimit:
                state->StepsLeft = 0;
                return Failure.TooManySteps(options.MaxSteps!.Value);
            case Cause.Observation:
                if (!tracer!.Observe(at))
                    outcome = new RunOutcome(Status: null);
                return null;
            case Cause.End:
                outcome = error is null ? new RunOutcome(Status: 0) : Report(error, options);
                return null;
            default:
                throw new UnreachableException(note.Cause.ToString());
        }
    }

    private ReadOnlySpan<long> OperandsOf(Instruction* at, int count) =>
        new(at->B.Find(state->Frame, memory.Base), count);

    private Failure? PrepareCall(Instruction* call, Subroutine callee)
    {
        (call->Handler, call->Span) = (Call.Instance, callee.Grace);
        call->Target = callee.Code!.Start;
        state->Next = call;
        return MakeRoom(state->Frame + call->Stride, callee);
    }

    private Failure? CallIndirectly(Instruction* call)
    {
        var (note, value) = (call->Note!, memory[call->B]);
        if (value == 0 && note.Item.Trap is { } nilTrap)
            return new Failure(nilTrap, note.Place);
        if ((ulong)(value - ProcedureEntry.FirstValue) >= (ulong)call->Span)
            return Failure.BadProcedure;

        // With the wrong number of arguments, the callee would take some of the caller's frame for its parameters.
        var callee = image.Decoded(image.Program.Procedures[(int)(value - ProcedureEntry.FirstValue)].Procedure);
        var procedure = callee.Procedure;
        var frame = state->Frame + call->Stride;
        if (call->Low != procedure.Parameters.Count + (procedure.Parent is null ? 0 : 1))
            return Failure.BadProcedure;
        if (MakeRoom(frame, callee) is { } overflow)
            return overflow;

        if (procedure.Parent is null)
            image.Entries[procedure.Id] = new ProcedureEntry { Code = callee.Code!.Start, ParameterCount = call->Low };
        else
            *Subroutine.Link.Find(frame, memory.Base) = ((long*)frame)[-call->Low];
        Enter(callee, frame, call);
        return null;
    }

    private void Enter(Subroutine callee, byte* frame, Instruction* call)
    {
        *(FrameHeader*)frame = new FrameHeader { Call = call, Caller = state->Frame };
        state->Frame = frame;
        state->Next = callee.Code!.Start;
    }

    private Failure? MakeRoom(byte* frame, Subroutine callee) =>
        frame > state->FrameLimit + callee.Grace ? StackFailure(memory.GrowFrames(frame), callee) : null;

    private Failure? StackFailure(Growth growth, Subroutine subroutine) => growth switch
    {
        Growth.Granted => null,
        Growth.OverLimit => TooMuchMemory(),
        _ when subroutine.Procedure.Module.IsLibrary => new Failure(Trap.StackOverflow),
        _ => new Failure(Trap.StackOverflow, subroutine.Procedure.Declaration),
    };

    private Failure TooMuchMemory() => Failure.TooMuchMemory(options.MaxMemory!.Value);

    /// <summary>Calls Runtime.Fail, as if the instruction were a call. If that is past hope, ends the run.</summary>
    private void Fail(Instruction* at, Failure failure)
    {
        var note = at->Note!;
        var place = failure.Place ?? new CallStack(at, state->Frame).FindUserPlace()
            ?? image.Program.MainBody.Declaration;
        var (isNested, isLimit) = (error is not null, failure.Trap.Kind == TrapKind.Limit);
        var reported = new RunError(place, failure.Describe()) { IsLimit = isLimit };

        var fail = image.Decoded(image.Program.Source.Fail);
        var frame = state->Frame + sizeof(long) * (note.Subroutine.SlotCount + fail.Procedure.Parameters.Count + 1);
        memory.IsReserveOpen = true;
        if (fail.Items.Length == 0 || hasHitLimit || MakeRoom(frame, fail) is not null
            || (isNested && note.Subroutine.Procedure.Module.IsLibrary && ++nestedFailures > MostNestedFailures))
        {
            outcome = Report(error ?? reported, options);
            return;
        }

        (error, hasHitLimit) = (isLimit ? reported : error ?? reported, isLimit);
        ReadOnlySpan<long> arguments = [image.Site(place, failure.Trap), failure.A, failure.B, failure.C];
        arguments.CopyTo(new Span<long>((long*)frame - arguments.Length, arguments.Length));
        Enter(fail, frame, HiddenCall(at));
    }

    // A frame names the call that made it. This stands in for one, and ends the run should Runtime.Fail return.
    private Instruction* HiddenCall(Instruction* failed)
    {
        if (!hiddenCalls.TryGetValue((nint)failed, out var code))
        {
            var note = failed->Note! with { Cause = Cause.End, Checks = [] };
            var unused = Register.InFrame(note.Subroutine.SlotCount);
            var call = new Instruction { Handler = Halt.Instance, Note = note, A = unused };
            hiddenCalls[(nint)failed] = code = Code.Of([call, call], []);
        }
        return code.Start;
    }

    // The place to blame when memory runs out before the program has started.
    private static Location LargestVariable(PolizProgram program) =>
        program.Variables.Where(each => each is { Kind: VariableKind.Global, Module.IsLibrary: false })
            .MaxBy(each => each.Type.Size)?.Declaration ?? program.MainBody.Declaration;
}
