using System.Runtime.CompilerServices;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>The places that a program may go on from after an exception, or a jump out of a procedure.</summary>
internal sealed unsafe class Marks(ProgramMemory memory, Failures failures)
{
    private readonly MachineState* state = memory.State;

    /// <summary>The instructions that have filled in a mark. Low holds 1 plus an instruction's index here.</summary>
    private readonly List<nint> marks = [];

    /// <summary>A Primitives.Mark. It lies in the program's memory, so it holds no pointer of the host's.</summary>
    private readonly record struct Mark(long FrameOffset, long Number, long StackTop);

    public Failure? Fill(Instruction* at)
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
    public Failure? Resume(Instruction* at, long address)
    {
        if (failures.HasHitLimit || !state->CanRead(address, sizeof(Mark)))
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
        failures.Recover();
        return null;
    }
}
