using Iced.Intel;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Chooses the instruction that moves a value of a type. A number of up to 32 bits is extended to 32 by its
/// signedness, and the upper half of its register is zero. Nothing here changes the flags.
/// </summary>
internal sealed class Moves(CodeWriter code)
{
    public static Mnemonic For(Scalar type) =>
        type.IsVector ? Mnemonic.Movups : type == Scalar.Real ? Mnemonic.Movsd : Mnemonic.Mov;

    /// <param name="source">Memory of size 0 stands for its own address.</param>
    public void Fetch(Register target, in MachineOperand source, Scalar type)
    {
        var sized = target.For(type);
        if (source.Form == OperandForm.Register && source.Register == sized)
            return;
        var mnemonic = source switch
        {
            _ when target.IsReal => source.Form == OperandForm.Register ? Mnemonic.Movaps : For(type),
            { Form: OperandForm.Memory, Size: 0 } => Mnemonic.Lea,
            { Form: OperandForm.Memory, Size: < 4 } => type.IsSigned ? Mnemonic.Movsx : Mnemonic.Movzx,
            _ => Mnemonic.Mov,
        };
        code.Emit(mnemonic, sized, source);
    }

    /// <summary>Fetches a whole number, extended to 64 bits.</summary>
    public void FetchWide(Register target, in MachineOperand source, Scalar type)
    {
        var isSmall = source is { Form: OperandForm.Memory, Size: < 4 };
        if (!type.IsSigned || type.Size == 8)
            Fetch(target, source, type);
        else
            code.Emit(isSmall ? Mnemonic.Movsx : Mnemonic.Movsxd, target, source);
    }

    /// <summary>A slot gets all eight bytes of a scalar's register, so that it can be read at any width.</summary>
    public void Spill(in MachineOperand slot, Register register, Scalar type) =>
        code.Emit(For(type), slot with { Size = (byte)Math.Max(type.Size, Frame.SlotSize) }, register.Sized(8));

    /// <summary>Cuts a number to a type of 8 or 16 bits, and extends it again.</summary>
    public void Narrow(Register target, Register source, Scalar type)
    {
        if (type.Size < 4)
            code.Emit(type.IsSigned ? Mnemonic.Movsx : Mnemonic.Movzx, target.Sized(4), source.Sized(type.Size));
    }
}
