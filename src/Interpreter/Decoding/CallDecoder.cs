using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// Decodes calls, and makes and leaves a procedure's frame. Arguments are computed into neighbouring registers on top
/// of the caller's frame, and the callee's frame begins just above them.
/// </summary>
internal sealed class CallDecoder(Decoding decoding, PlaceDecoder places)
{
    private readonly ProgramImage image = decoding.Image;
    private readonly Subroutine subroutine = decoding.Subroutine;
    private readonly EntryStack stack = decoding.Stack;
    private readonly CodeBuilder code = decoding.Code;

    public void EmitPrologue()
    {
        var procedure = subroutine.Procedure;
        if (procedure == image.Program.Source.Report)
            code.Emit(Halt.Instance, b: subroutine.Argument(0)).Note = stack.NoteOf(Cause.Report);
        var last = procedure.Locals.FindLast(local => local.Kind == VariableKind.Local && Home.SuitsRegister(local));
        if (last is not null)
        {
            var count = image.HomeOf(last).Register!.Value.Slot + 1 - Subroutine.FirstLocal;
            code.Emit(ClearLocals.Instance, Register.InFrame(Subroutine.FirstLocal)).Span = count;
        }
        if (subroutine.BlockSize is { } size)
            FillBlock(size);
    }

    public void EmitReturn(Register result)
    {
        if (subroutine.BlockSize is not null)
            code.Emit(Operate<ReleaseStack, Local, Local, Local>.Instance, b: Subroutine.Block);
        code.Emit(result.IsGlobal ? Return<Global>.Instance : Return<Local>.Instance, b: result);
    }

    public void DecodeCall(Procedure callee)
    {
        switch (callee.Primitive)
        {
            case Primitive.None:
                var frame = stack.PopArguments(callee.Parameters.Count);
                if (callee.Parent is { } parent)
                {
                    var link = Register.InFrame(frame.Slot + Subroutine.Link.Slot);
                    stack.EmitMove(link, places.BlockOf(parent, link));
                }
                EmitCall(Halt.Instance, frame, stack.NoteOf(Cause.Call) with { Callee = callee });
                if (callee.Result != Scalar.None)
                    stack.PushResult();
                break;
            case Primitive.SquareRoot:
                var argument = stack.PopValue();
                code.Compute<SquareRoot>(stack.NextHome, argument);
                stack.PushResult();
                break;
            case Primitive.Move:
                places.DecodeBulk<CopyBytes>();
                break;
            case Primitive.Fill:
                places.DecodeBulk<FillBytes>();
                break;
            default:
                DecodeHalt(Cause.Primitive, callee.Parameters.Count, callee.Result);
                break;
        }
    }

    // argument... callee CALL
    public void DecodeIndirectCall(int argumentCount, Scalar result)
    {
        stack.SettleForCall(stack.Depth - 1);
        var callee = stack.PopValue();
        var frame = stack.PopArguments(argumentCount);
        var handler = callee.IsGlobal ? CallIndirect<Global>.Instance : CallIndirect<Local>.Instance;
        ref var call = ref EmitCall(handler, frame, stack.NoteOf(Cause.IndirectCall));
        (call.B, call.Low) = (callee, argumentCount);
        unsafe
        {
            (call.Offset, call.Span) = ((long)image.Entries, image.Program.Procedures.Count);
        }
        if (result != Scalar.None)
            stack.PushResult();
    }

    /// <summary>An item that the slow path carries out, with its operands in the registers from B on.</summary>
    public void DecodeHalt(Cause cause, int operandCount, Scalar result)
    {
        stack.PopArguments(operandCount);
        code.EmitResult(Halt.Instance, stack.NextHome, stack.NextHome).Note = stack.NoteOf(cause);
        if (result != Scalar.None)
            stack.PushResult();
    }

    public void DecodeStackBlock()
    {
        var size = stack.PopValue();
        EmitTakeStack(stack.NextHome, size);
        stack.PushResult();
    }

    public void DecodePrivateCopy()
    {
        var (source, size, copy) = (stack.ValueAt(stack.Depth - 2), stack.ValueAt(stack.Depth - 1), stack.NextHome);
        EmitTakeStack(copy, size);
        code.Perform<CopyBytes>(copy, source, size).Note = stack.NoteOf(Cause.Access);
        stack.Drop(2);
        stack.Push(new Held(copy));
    }

    private void FillBlock(long size)
    {
        EmitTakeStack(Subroutine.Block, image.Constant(size));
        if (subroutine.KeepsLink)
            places.EmitAccess(Access.Store, Scalar.UInt64, Subroutine.Link, new(Subroutine.Block, 0), depth: 0);

        var parameters = subroutine.Procedure.Parameters;
        for (var i = 0; i < parameters.Count; i++)
        {
            if (!Home.SuitsRegister(parameters[i]))
                Store(subroutine.Argument(i), parameters[i]);
        }
        foreach (var local in subroutine.Procedure.Locals)
        {
            if (local is { Kind: VariableKind.Local, Scalar: not Scalar.None } && !Home.SuitsRegister(local))
                Store(stack.Zero, local);
        }

        void Store(Register value, Variable variable) =>
            places.EmitAccess(Access.Store, variable.Scalar, value, places.PlaceOf(variable), depth: 0);
    }

    private void EmitTakeStack(Register address, Register size)
    {
        ref var take = ref code.Compute<TakeStack>(address, size);
        (take.Span, take.Note) = (subroutine.Grace, stack.NoteOf(Cause.StackBlock));
    }

    // A direct call starts as a Halt. The slow path decodes the callee, and then makes it a Call.
    private ref Instruction EmitCall(Handler handler, Register frame, Note note)
    {
        ref var call = ref code.EmitResult(handler, stack.NextHome);
        (call.Stride, call.Note) = (frame.Code, note);
        return ref call;
    }
}
