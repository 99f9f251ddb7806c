using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// The calls that instructions cannot make by themselves: of a procedure that is not decoded yet, or needs more
/// stack, and those that the interpreter makes of its own accord.
/// </summary>
internal sealed unsafe class Linkage(ProgramImage image)
{
    private readonly ProgramMemory memory = image.Memory;
    private readonly MachineState* state = image.Memory.State;

    /// <summary>A frame names the call that made it. These stand in for one, and stop on the return.</summary>
    private readonly Dictionary<(nint At, Cause OnReturn), Code> hiddenCalls = [];

    public void EnterProgram()
    {
        var entry = image.Decoded(image.Program.Source.Entry);
        var end = new Instruction { Handler = Halt.Instance, Note = new Note(Cause.End, entry, 0, []) };
        var call = hiddenCalls[(0, Cause.End)] = Code.Of([end, end], []);
        Enter(entry, memory.BottomFrame, call.Start);
    }

    /// <summary>Makes the instruction a real call, and has it run again.</summary>
    public Failure? PrepareCall(Instruction* call)
    {
        var callee = image.Decoded(call->Note!.Callee!);
        (call->Handler, call->Span) = (Call.Instance, callee.Grace);
        call->Target = callee.Code!.Start;
        state->Next = call;
        return MakeRoom(state->Frame + call->Stride, callee);
    }

    public Failure? CallIndirectly(Instruction* call)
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

    /// <summary>Makes room for a block on the stack, and has the instruction run again.</summary>
    public Failure? GrowStack(Instruction* at)
    {
        state->Next = at;
        return StackFailure(memory.GrowStack((ulong)memory[at->B]), at->Note!.Subroutine);
    }

    /// <summary>Enters a procedure as if the instruction had called it, unless the stack has no room.</summary>
    public bool TryCall(Procedure procedure, ReadOnlySpan<long> arguments, Instruction* at, Cause onReturn)
    {
        var callee = image.Decoded(procedure);
        var frame = state->Frame + sizeof(long) * (at->Note!.Subroutine.SlotCount + arguments.Length + 1);
        if (callee.Items.Length == 0 || MakeRoom(frame, callee) is not null)
            return false;
        arguments.CopyTo(new Span<long>((long*)frame - arguments.Length, arguments.Length));
        Enter(callee, frame, HiddenCall(at, onReturn));
        return true;
    }

    private Instruction* HiddenCall(Instruction* at, Cause onReturn)
    {
        if (!hiddenCalls.TryGetValue(((nint)at, onReturn), out var code))
        {
            var note = at->Note! with { Cause = onReturn, Checks = [] };
            var unused = Register.InFrame(note.Subroutine.SlotCount);
            var call = new Instruction { Handler = Halt.Instance, Note = note, A = unused };
            hiddenCalls[((nint)at, onReturn)] = code = Code.Of([call, call], []);
        }
        return code.Start;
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
        Growth.OverLimit => Failure.TooMuchMemory(image.Options.MaxMemory!.Value),
        _ when subroutine.Procedure.Module.IsLibrary => new Failure(Trap.StackOverflow),
        _ => new Failure(Trap.StackOverflow, subroutine.Procedure.Declaration),
    };
}
