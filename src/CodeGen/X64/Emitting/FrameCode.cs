using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Makes, grows and ends the frame that <see cref="Frame"/> has laid out. Only this code moves RSP, and it writes the
/// unwind records as it does.
/// </summary>
internal sealed class FrameCode(
    CodeWriter code, Moves moves, Operands operands, Transfers transfers, Failures failures, RoutinePlan plan,
    Frame frame, ProgramSymbols symbols)
{
    private const int PageSize = 4096;

    private readonly Routine routine = plan.Routine;

    /// <summary>The bytes that the prologue has pushed so far.</summary>
    private int pushed;

    public void Prologue()
    {
        if (frame.Needs.HasPointer)
        {
            Push(RBP);
            code.Emit(Mnemonic.Mov, RBP, RSP);
            code.Note(Unwinding.HasFramePointer);
        }
        if (frame.Needs.HasCallSite)
            Push(0);
        foreach (var register in frame.SavedRegisters)
            Push(register);

        if (frame.Size >= PageSize)
        {
            code.Emit(Mnemonic.Lea, Scratch, MachineOperand.Memory(0, RSP, -frame.Size));
            LowerStackToScratch();
        }
        else
        {
            // Small frames that cannot pile up fit into the reserve beyond the limit.
            if (symbols.HasChecks && routine.MayRecur && !routine.Procedure.Module.IsLibrary)
                CheckStack(RSP);
            if (frame.Size > 0)
                code.Emit(Mnemonic.Sub, RSP, frame.Size);
        }
        NoteStackUsed(pushed + frame.Size);

        var arrivals = Arguments.Arriving(routine, Description.Convention);
        if (routine.IsInSsaForm)
            ReceiveArguments(arrivals);
        else
            StoreArguments(arrivals);
    }

    public void Return(Tetrad tetrad)
    {
        foreach (var result in tetrad.Operands)
            operands.Fetch(ResultFor(result.Type), result);
        code.Note(Unwinding.Remember);
        if (frame.Needs.HasPointer)
            LeaveFrame();
        else
            PopFrame();
        code.Emit(Mnemonic.Ret);
        code.Note(Unwinding.Recall);
    }

    public void StackBlock(Tetrad tetrad) => operands.DeliverAddress(tetrad, Grow(tetrad.First));

    /// <summary>Adds a block whose size is known at run time, and gives its address.</summary>
    public MachineOperand Grow(Operand size)
    {
        operands.Fetch(Scratch, size);
        code.Emit(Mnemonic.Neg, Scratch);
        code.Emit(Mnemonic.And, Scratch, -Frame.SlotSize);
        code.Emit(Mnemonic.Add, Scratch, RSP);
        LowerStackToScratch();
        return MachineOperand.Memory(0, RSP, frame.ArgumentsSize);
    }

    private void Push(in MachineOperand value)
    {
        code.Emit(Mnemonic.Push, value);
        pushed += Frame.SlotSize;
        if (pushed == Frame.SlotSize || !frame.Needs.HasPointer)
            code.Note(Unwinding.StackUsed(pushed));
        if (value.Form == OperandForm.Register)
            code.Note(Unwinding.Saved(value.Register, pushed));
    }

    private void LeaveFrame()
    {
        for (var i = frame.SavedRegisters.Count - 1; i >= 0; i--)
            code.Emit(Mnemonic.Mov, frame.SavedRegisters[i], frame.SaveOf(i));
        code.Emit(Mnemonic.Leave);
        code.Note(Unwinding.StackUsed(0));
    }

    private void PopFrame()
    {
        if (frame.Size > 0)
            code.Emit(Mnemonic.Add, RSP, frame.Size);
        code.Note(Unwinding.StackUsed(pushed));
        for (var i = frame.SavedRegisters.Count - 1; i >= 0; i--)
        {
            code.Emit(Mnemonic.Pop, frame.SavedRegisters[i]);
            code.Note(Unwinding.StackUsed(Frame.SlotSize * i));
        }
    }

    private void NoteStackUsed(long bytes)
    {
        if (!frame.Needs.HasPointer)
            code.Note(Unwinding.StackUsed(bytes));
    }

    private void StoreArguments(Place[] arrivals)
    {
        for (var i = 0; i < arrivals.Length; i++)
        {
            var (parameter, type) = (routine.Parameters[i], routine.Parameters[i].Variable.Scalar);
            var register = arrivals[i].IsRegister ? Registers.WithNumber(arrivals[i].Number) : ScratchFor(type);
            moves.Fetch(register, frame.At(arrivals[i], type), type);
            code.Emit(Moves.For(type), frame.HomeOf(parameter, type.Size), register.Sized(type.Size));
        }
        foreach (var local in routine.Locals)
        {
            if (local.Variable is { Kind: VariableKind.Local, Scalar: not Scalar.None and var type })
                code.Emit(Mnemonic.Mov, frame.HomeOf(local, type.Size), 0);
        }
    }

    private void ReceiveArguments(Place[] arrivals)
    {
        for (var parameter = routine.Entry.First!; parameter.Opcode == Opcode.Parameter; parameter = parameter.Next!)
        {
            foreach (var place in (ReadOnlySpan<Place>)[
                plan.Placement.ResultOf(parameter), plan.Placement.BackupOf(parameter)])
            {
                if (!place.IsNone)
                    transfers.Add(new Move(place, arrivals[parameter.Offset], parameter.Type));
            }
        }
        transfers.Finish();
    }

    private void LowerStackToScratch()
    {
        CheckStack(Scratch);
        if (symbols.Platform.NeedsStackProbes)
        {
            var probe = new Symbol(null);
            code.Place(probe);
            code.Emit(Mnemonic.Sub, RSP, PageSize);
            code.Emit(Mnemonic.Test, MachineOperand.Memory(4, RSP), EAX);
            code.Emit(Mnemonic.Cmp, RSP, Scratch);
            code.JumpIf(ConditionCode.g, probe);
        }
        code.Emit(Mnemonic.Mov, RSP, Scratch);
    }

    private void CheckStack(Register top)
    {
        var here = code.Origin;
        code.Emit(Mnemonic.Cmp, top, MachineOperand.Memory(8, symbols.Platform.StackLimit));
        code.BeginCold(ConditionCode.l);
        code.Origin = routine.Procedure.Declaration;

        // It lies behind the body, but runs before the frame is whole.
        code.Note(Unwinding.Remember);
        NoteStackUsed(pushed);
        failures.Report(Trap.StackOverflow);
        code.Note(Unwinding.Recall);
        code.Origin = here;
        code.EndCold();
    }
}
