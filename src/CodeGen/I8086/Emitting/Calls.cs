using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>Calls, and the making and ending of frames. Support/StartUp.asm states the calling convention.</summary>
internal sealed class Calls(
    CodeWriter code, Operands operands, Failures failures, Routine routine, Frame frame, ProgramSymbols symbols)
{
    /// <summary>A few frames of less than this fit the reserve beyond the stack's limit.</summary>
    private const int SmallFrame = 256;

    public void Call(Tetrad call)
    {
        failures.NoteCallSite();
        var isDirect = call.Opcode == Opcode.Call;
        foreach (var argument in isDirect ? call.Operands : call.Operands[..^1])
            operands.PushValue(operands.ValueOf(argument));
        if (!isDirect)
            operands.Fetch(AX, operands.ValueOf(call.Operands[^1]));
        code.Emit(Mnemonic.Call, isDirect ? symbols.AddressOf(call.Callee) : AX);

        if (call.Type == Scalar.Real)
            code.Emit(Fstp, frame.HomeOf(call));
        else if (call.Type != Scalar.None)
            code.Emit(Mov, operands.ValueOf(call).Word().Operand, AX);
        if (call.Type.Size == 4)
            code.Emit(Mov, operands.ValueOf(call).Word(2).Operand, DX);
    }

    public void Return(Tetrad tetrad)
    {
        if (tetrad.Operands is [{ Type: Scalar.Real } real])
        {
            code.Emit(Fld, operands.ValueOf(real).Operand);
            code.Emit(Wait);
        }
        else if (tetrad.Operands is [var whole])
        {
            operands.Fetch(AX, operands.ValueOf(whole));
            if (whole.Type.Size == 4)
                operands.Fetch(DX, operands.ValueOf(whole).Word(2));
        }
        code.Emit(Mov, SP, BP);
        code.Emit(Pop, BP);
        code.Emit(frame.ArgumentsSize == 0 ? new Instruction(Ret) : new Instruction(Ret, frame.ArgumentsSize));
    }

    // No hardware guards the stack, so it is checked even in a program without checks.
    public void Prologue()
    {
        code.Emit(Push, BP);
        code.Emit(Mov, BP, SP);
        var size = frame.Size;
        if (frame.HasCallSite)
        {
            code.Emit(Xor, AX, AX);
            code.Emit(Push, AX);
            size -= 2;
        }

        var limit = MachineOperand.Memory(2, symbols.Support.Resolve("stack.limit").Symbol!);
        if (size >= SmallFrame)
        {
            var overflow = failures.StackOverflow();
            code.Emit(Mov, AX, SP);
            code.Emit(Sub, AX, (ushort)size);
            code.JumpTo(overflow, Jb);
            code.Emit(Cmp, AX, limit);
            code.JumpTo(overflow, Jb);
        }
        else if (!routine.Procedure.Module.IsLibrary)
        {
            code.Emit(Cmp, SP, limit);
            code.JumpTo(failures.StackOverflow(), Jb);
        }
        if (size > 0)
            code.Emit(Sub, SP, (ushort)size);
    }

    public void PrepareVariables()
    {
        if (routine.IsInSsaForm)
            return;
        foreach (var (index, parameter) in routine.Parameters.Index().Where(pair => pair.Item.IsShared))
            operands.Move(operands.ValueOf(parameter.Name), new(frame.Argument(index), parameter.Variable.Scalar));

        var scalars =
            routine.Locals.FindAll(local => local.Variable is { Kind: VariableKind.Local, Scalar: not Scalar.None });
        if (scalars.Count > 0)
            code.Emit(Xor, AX, AX);
        foreach (var local in scalars.Select(local => operands.ValueOf(local.Name)))
        {
            for (var offset = 0; offset < local.Type.Size; offset += 2)
                code.Emit(Mov, local.Word(offset).Operand, local.Type.Size == 1 ? AL : AX);
        }
    }
}
