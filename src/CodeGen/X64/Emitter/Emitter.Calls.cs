using System.Runtime.InteropServices;
using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Convention;

namespace MiniCompiler.CodeGen.X64;

// Calls, and the making and ending of frames.
internal sealed partial class Emitter
{
    private const int PageSize = 4096;

    public static ReadOnlySpan<Operand> ArgumentsOf(Tetrad call) =>
        call.Opcode == Opcode.CallIndirect ? call.Operands[..^1] : call.Operands;

    public void Call(Tetrad call)
    {
        NoteCallSite();
        SaveRegisters();
        var arguments = new Arguments();
        foreach (var argument in ArgumentsOf(call))
        {
            var register = arguments.Next(argument.Type);
            AddMove(register == None ? Frame.Outgoing(arguments.OnStack - 1) : register, Read(argument), argument.Type);
        }
        if (call.Opcode == Opcode.CallIndirect)
            AddMove(Callee, Read(call.Operands[^1]), routine.AddressType);
        FinishMoves();
        Emit(Mnemonic.Call,
            call.Opcode == Opcode.Call ? MachineOperand.AddressOf(symbols.SymbolOf(call.Callee)) : Callee);
        if (call.Type != Scalar.None)
            Deliver(call, ResultFor(call.Type));
        RestoreRegisters();
    }

    public void Move(Tetrad copy)
    {
        SaveRegisters();
        AddMove(RDI, Read(copy.First), routine.AddressType);
        CallMove(copy.Second, new Constant(copy.Offset, routine.AddressType));
    }

    public void StackBlock(Tetrad tetrad)
    {
        GrowStack(tetrad.First);
        DeliverAddress(tetrad, MachineOperand.Memory(0, RSP, frame.ArgumentsSize));
    }

    public void PrivateCopy(Tetrad tetrad)
    {
        var block = MachineOperand.Memory(0, RSP, frame.ArgumentsSize);
        SaveRegisters();
        GrowStack(tetrad.Second);
        AddMove(RDI, block, routine.AddressType);
        CallMove(tetrad.First, tetrad.Second);
        DeliverAddress(tetrad, block);
    }

    public void Mark(Tetrad mark)
    {
        var address = InRegister(mark.First, AddressScratch);
        Emit(Mnemonic.Mov, MachineOperand.Memory(8, address), RBP);
        Emit(Mnemonic.Mov, MachineOperand.Memory(8, address, 8), RSP);
        Emit(Mnemonic.Mov, MachineOperand.Memory(8, address, 16),
            MachineOperand.AddressOf(layout.LabelOf(mark.Landing)));
    }

    public void Return(Tetrad tetrad)
    {
        foreach (var result in tetrad.Operands)
            Fetch(ResultFor(result.Type), result);
        if (!frame.Needs.HasPointer && frame.Size > 0)
            Emit(Mnemonic.Add, RSP, frame.Size);
        for (var register = R15; register >= RBX; register--)
        {
            if ((frame.Needs.Saved & register.Mask) == 0)
                continue;
            if (frame.Needs.HasPointer)
                Emit(Mnemonic.Mov, register, frame.SaveOf(register));
            else
                Emit(Mnemonic.Pop, register);
        }
        if (frame.Needs.HasPointer)
            Emit(Mnemonic.Leave);
        Emit(Mnemonic.Ret);
    }

    public void Stop() => Emit(Mnemonic.Ud2);

    private void Prologue()
    {
        if (frame.Needs.HasPointer)
        {
            Emit(Mnemonic.Push, RBP);
            Emit(Mnemonic.Mov, RBP, RSP);
        }
        if (frame.Needs.HasCallSite)
            Emit(Mnemonic.Push, 0);
        foreach (var register in frame.SavedRegisters())
            Emit(Mnemonic.Push, register);

        if (frame.Size >= PageSize)
        {
            Emit(Mnemonic.Lea, Scratch, MachineOperand.Memory(0, RSP, -frame.Size));
            LowerStackToScratch();
        }
        else
        {
            // Small frames that cannot pile up fit into the reserve beyond the limit.
            if (symbols.HasChecks && routine.MayRecur && !routine.Procedure.Module.IsLibrary)
                CheckStack(RSP);
            if (frame.Size > 0)
                Emit(Mnemonic.Sub, RSP, frame.Size);
        }

        if (allocation is null)
            StoreArguments();
        else
            ReceiveArguments(allocation);
    }

    private void StoreArguments()
    {
        var arguments = new Arguments();
        foreach (var parameter in routine.Parameters)
        {
            var type = parameter.Variable.Scalar;
            var register = arguments.Next(type);
            if (register == None)
                Fetch(register = ScratchFor(type), Resize(frame.Incoming(arguments.OnStack - 1), WidthOf(type)), type);
            Emit(register.IsReal ? Mnemonic.Movsd : Mnemonic.Mov, frame.HomeOf(parameter, type.Size),
                register.Sized(type.Size));
        }
        foreach (var local in routine.Locals)
        {
            if (local.Variable is { Kind: VariableKind.Local, Scalar: not Scalar.None and var type })
                Emit(Mnemonic.Mov, frame.HomeOf(local, type.Size), 0);
        }
    }

    private void ReceiveArguments(Allocation allocation)
    {
        var arguments = new Arguments();
        var next = routine.Entry.First!;
        for (var i = 0; next.Opcode == Opcode.Parameter; i++)
        {
            var type = routine.Parameters[i].Variable.Scalar;
            var register = arguments.Next(type);
            if (next.Offset != i)
                continue;
            if (allocation.IntervalOf(next) is { } interval)
            {
                var source = Resize(register == None ? frame.Incoming(arguments.OnStack - 1) : register, WidthOf(type));
                AddMove(PlaceOf(interval.FirstPiece), source, type);
                if (interval is { IsStoredAtDefinition: true, FirstPiece.Register: not LiveInterval.None })
                    AddMove(frame.Temporary(interval.Slot), source, type);
            }
            next = next.Next!;
        }
        FinishMoves();
    }

    private void GrowStack(Operand size)
    {
        Fetch(Scratch, size);
        Emit(Mnemonic.Neg, Scratch);
        Emit(Mnemonic.And, Scratch, -Frame.SlotSize);
        Emit(Mnemonic.Add, Scratch, RSP);
        LowerStackToScratch();
    }

    private void LowerStackToScratch()
    {
        CheckStack(Scratch);
        if (symbols.Platform.NeedsStackProbes)
        {
            var probe = new Symbol(null);
            Place(probe);
            Emit(Mnemonic.Sub, RSP, PageSize);
            Emit(Mnemonic.Test, MachineOperand.Memory(4, RSP), EAX);
            Emit(Mnemonic.Cmp, RSP, Scratch);
            JumpIf(ConditionCode.g, probe);
        }
        Emit(Mnemonic.Mov, RSP, Scratch);
    }

    private void CheckStack(Register top)
    {
        var here = origin;
        Emit(Mnemonic.Cmp, top, MachineOperand.Memory(8, symbols.Platform.StackLimit));
        BeginCold(ConditionCode.l);
        origin = routine.Procedure.Declaration;
        Fail(Trap.StackOverflow);
        origin = here;
        EndCold();
    }

    private void CallMove(Operand source, Operand size)
    {
        AddMove(RSI, Read(source), source.Type);
        AddMove(RCX, Read(size), size.Type);
        FinishMoves();
        Emit(Mnemonic.Call, MachineOperand.AddressOf(symbols.SymbolOf(Primitive.Move, nameof(Primitive.Move))));
        RestoreRegisters();
    }

    /// <summary>Leaves in the frame which call is being made, for the list of active calls.</summary>
    private void NoteCallSite()
    {
        if (frame.Needs.HasCallSite && !routine.Procedure.Module.IsLibrary)
            Emit(Mnemonic.Mov, Frame.CallSite, symbols.Storage.CallSite(origin, routine.Procedure).Value);
    }

    private void SaveRegisters()
    {
        foreach (var piece in CollectionsMarshal.AsSpan(allocation?.SavedAround(position)))
        {
            if (!piece.Interval.IsStoredAtDefinition)
                Spill(frame.Temporary(piece.Interval.Slot), RegisterOf(piece.Register));
        }
    }

    private void RestoreRegisters()
    {
        foreach (var piece in CollectionsMarshal.AsSpan(allocation?.SavedAround(position)))
        {
            var register = RegisterOf(piece.Register);
            Fetch(register, frame.Temporary(piece.Interval.Slot), register.IsReal ? Scalar.Real : Scalar.UInt64);
        }
    }
}
