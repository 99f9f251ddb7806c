using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

// Calls, and the two ends of a procedure. Arguments are computed into neighbouring registers on top of the caller's
// frame, and the callee's frame begins just above them.
internal sealed partial class Decoder
{
    private void DecodeEntry()
    {
        var procedure = subroutine.Procedure;
        if (isCounted)
            CountEntry();
        var last = procedure.Locals.FindLast(local => local.Kind == VariableKind.Local && Home.SuitsRegister(local));
        if (last is not null)
        {
            var count = image.HomeOf(last).Register!.Value.Slot + 1 - Subroutine.FirstLocal;
            code.Emit(ClearLocals.Instance, Register.InFrame(Subroutine.FirstLocal)).Span = count;
        }
        if (subroutine.BlockSize is { } size)
            FillBlock(size);
        if (isObserved)
            EmitObservation(Sight.Entry, depth: 0);
    }

    private void FillBlock(long size)
    {
        EmitTakeStack(Subroutine.Block, image.Constant(size));
        if (subroutine.KeepsLink)
            EmitAccess(Access.Store, Scalar.UInt64, Subroutine.Link, new MemoryPlace(Subroutine.Block, 0), depth: 0);

        var parameters = subroutine.Procedure.Parameters;
        for (var i = 0; i < parameters.Count; i++)
        {
            if (!Home.SuitsRegister(parameters[i]))
                EmitAccess(Access.Store, parameters[i].Scalar, subroutine.Argument(i), PlaceOf(parameters[i]), 0);
        }
        foreach (var local in subroutine.Procedure.Locals)
        {
            if (local is { Kind: VariableKind.Local, Scalar: not Scalar.None } && !Home.SuitsRegister(local))
                EmitAccess(Access.Store, local.Scalar, zero, PlaceOf(local), depth: 0);
        }
    }

    private void EmitReturn(Register result)
    {
        if (subroutine.BlockSize is not null)
            code.Emit(Operate<ReleaseStack, Local, Local, Local>.Instance, b: Subroutine.Block);
        code.Emit(result.IsGlobal ? Return<Global>.Instance : Return<Local>.Instance, b: result);
    }

    private void DecodeCall(Procedure callee)
    {
        switch (callee.Primitive)
        {
            case Primitive.None:
                var frame = PopArguments(callee.Parameters.Count);
                if (callee.Parent is { } parent)
                {
                    var link = Register.InFrame(frame.Slot + Subroutine.Link.Slot);
                    EmitMove(link, BlockOf(parent, link));
                }
                EmitCall(Halt.Instance, frame, NoteOf(Cause.Call) with { Callee = callee });
                if (callee.Result != Scalar.None)
                    PushResult();
                break;
            case Primitive.SquareRoot:
                var argument = PopValue();
                code.Compute<SquareRoot>(NextHome, argument);
                PushResult();
                break;
            case Primitive.Move:
                DecodeBulk<CopyBytes>();
                break;
            case Primitive.Fill:
                DecodeBulk<FillBytes>();
                break;
            default:
                DecodeHalt(Cause.Primitive, callee.Parameters.Count, callee.Result);
                break;
        }
    }

    // argument... callee CALL
    private void DecodeIndirectCall(int argumentCount, Scalar result)
    {
        SettleForCall(Depth - 1);
        var callee = PopValue();
        var frame = PopArguments(argumentCount);
        var handler = callee.IsGlobal ? CallIndirect<Global>.Instance : CallIndirect<Local>.Instance;
        ref var call = ref EmitCall(handler, frame, NoteOf(Cause.IndirectCall));
        (call.B, call.Low) = (callee, argumentCount);
        unsafe
        {
            (call.Offset, call.Span) = ((long)image.Entries, image.Program.Procedures.Count);
        }
        if (result != Scalar.None)
            PushResult();
    }

    // A direct call starts as a Halt. The slow path decodes the callee, and then makes it a Call.
    private ref Instruction EmitCall(Handler handler, Register frame, Note note)
    {
        ref var call = ref code.EmitResult(handler, NextHome);
        (call.Stride, call.Note) = (frame.Code, note);
        return ref call;
    }

    /// <summary>An item that the slow path carries out, with its operands in the registers from B on.</summary>
    private void DecodeHalt(Cause cause, int operandCount, Scalar result)
    {
        PopArguments(operandCount);
        code.EmitResult(Halt.Instance, NextHome, NextHome).Note = NoteOf(cause);
        if (result != Scalar.None)
            PushResult();
    }

    /// <summary>Leaves the arguments from <see cref="NextHome"/> on, and gives the register after them.</summary>
    private Register PopArguments(int count)
    {
        var first = Depth - count;
        SettleForCall(first);
        var slot = count == 0 ? NextHome.Slot : stack[first].Home.Slot;
        for (var index = first; index < Depth; index++)
        {
            var argument = Register.InFrame(slot++);
            Evaluate(index, argument);
            stack[index] = stack[index] with { Entry = new Held(argument) };
        }
        Drop(count);
        subroutine.SlotCount = Math.Max(subroutine.SlotCount, slot + Subroutine.FirstLocal);
        return Register.InFrame(slot);
    }
}
