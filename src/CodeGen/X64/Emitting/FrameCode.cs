using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>Makes, grows and ends the frame that <see cref="Frame"/> has laid out. Only this code moves RSP.</summary>
internal sealed class FrameCode(
    CodeWriter code, Moves moves, Operands operands, Transfers transfers, Failures failures, RoutinePlan plan,
    Frame frame, ProgramSymbols symbols)
{
    private const int PageSize = 4096;

    private readonly Routine routine = plan.Routine;

    public void Prologue()
    {
        if (frame.Needs.HasPointer)
        {
            code.Emit(Mnemonic.Push, RBP);
            code.Emit(Mnemonic.Mov, RBP, RSP);
        }
        if (frame.Needs.HasCallSite)
            code.Emit(Mnemonic.Push, 0);
        foreach (var register in frame.SavedRegisters)
            code.Emit(Mnemonic.Push, register);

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
        if (!frame.Needs.HasPointer && frame.Size > 0)
            code.Emit(Mnemonic.Add, RSP, frame.Size);
        for (var i = frame.SavedRegisters.Count - 1; i >= 0; i--)
        {
            if (frame.Needs.HasPointer)
                code.Emit(Mnemonic.Mov, frame.SavedRegisters[i], frame.SaveOf(i));
            else
                code.Emit(Mnemonic.Pop, frame.SavedRegisters[i]);
        }
        if (frame.Needs.HasPointer)
            code.Emit(Mnemonic.Leave);
        code.Emit(Mnemonic.Ret);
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
        failures.Report(Trap.StackOverflow);
        code.Origin = here;
        code.EndCold();
    }
}
