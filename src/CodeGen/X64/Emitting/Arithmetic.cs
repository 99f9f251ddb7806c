using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The sums, products and shifts that no template can express. The result may share its register with any operand.
/// </summary>
internal sealed class Arithmetic(CodeWriter code, Moves moves, Operands operands, Routine routine)
{
    /// <summary>LEA adds into a third register, and so saves a move.</summary>
    public static bool SuitsLea(Tetrad sum, Operands operands)
    {
        var (work, first) = (operands.WorkFor(sum), operands.RegisterHolding(sum.First));
        if (sum.Trap is not null || first == None || first == work)
            return false;
        return sum.Second is Constant { Value: > int.MinValue and <= int.MaxValue }
            || (sum.Opcode == Opcode.Add && operands.RegisterHolding(sum.Second) is not None and var second
            && second != work);
    }

    public static bool HasShortFactor(Tetrad product) =>
        product is { Trap: null, Second: Constant { Value: var factor } }
        && (factor == (int)factor || product.Type.Size < 8 || long.IsPow2(factor));

    public void SumByLea(Tetrad tetrad)
    {
        var first = MachineOperand.Memory(0, operands.RegisterHolding(tetrad.First));
        operands.DeliverAddress(tetrad, tetrad.Second is Constant constant
            ? first with { Value = tetrad.Opcode == Opcode.Add ? constant.Value : -constant.Value }
            : first with { Index = operands.RegisterHolding(tetrad.Second) });
    }

    public void ScaledSum(Tetrad tetrad)
    {
        var product = (Tetrad)tetrad.Second;
        var start = tetrad.First is Constant constant && constant.Value == (int)constant.Value
            ? MachineOperand.Memory(0, None, constant.Value)
            : MachineOperand.Memory(0, operands.InRegister(tetrad.First, Scratch));
        var (index, scale) = (operands.InRegister(product.First, AddressScratch), ((Constant)product.Second).Value);
        operands.DeliverAddress(tetrad, start with { Index = index, Scale = (byte)scale });
    }

    public void ProductByConstant(Tetrad tetrad)
    {
        var (work, type, factor) = (operands.WorkFor(tetrad), tetrad.Type, ((Constant)tetrad.Second).Value);
        Scale(work, operands.Stored(tetrad.First, work), type.Size == 8 ? factor : (int)factor, type);
        moves.Narrow(work, work, type);
        operands.Deliver(tetrad, work);
    }

    /// <summary>Any element: what an addressing mode cannot do is done in the scratch register first.</summary>
    public void Element(Tetrad tetrad)
    {
        var index = operands.RegisterHolding(tetrad.Second);
        if (index == None || (tetrad.Second.Type is { IsSigned: true, Size: < 8 } && !tetrad.IsNatural))
            operands.FetchWide(index = Scratch, tetrad.Second);

        var scale = 1;
        if (tetrad.Third is Constant { Value: > 0 and <= int.MaxValue and var stride })
        {
            scale = (int)Math.Min(stride & -stride, 8);
            scale = stride / scale is 1 or 3 or 5 or 9 ? scale : 1;
            if (stride != scale)
                Scale(Scratch, index, stride / scale, Scalar.Int64);
            index = stride != scale ? Scratch : index;
        }
        else
        {
            moves.Fetch(Scratch, index, Scalar.Int64);
            code.Emit(Mnemonic.Imul, index = Scratch, operands.Stored(tetrad.Third, AddressScratch));
        }
        var start = operands.MemoryAt(tetrad.First, tetrad.Offset, size: 0);
        operands.DeliverAddress(tetrad, start with { Index = index, Scale = (byte)scale });
    }

    public void Shift(Mnemonic mnemonic, Tetrad tetrad)
    {
        var type = tetrad.Type;
        var work = tetrad.Second is Constant ? operands.WorkFor(tetrad) : Scratch;
        operands.Fetch(work, tetrad.First);
        if (mnemonic == Mnemonic.Shr && type.IsSigned)
            moves.Narrow(work, work, Scalars.Whole(type.Size, signed: false));

        if (tetrad.Second is Constant)
        {
            code.Emit(mnemonic, work.For(type), CountOf(tetrad));
        }
        else
        {
            // The count must be in CL, which may be somebody else's once registers are allocated.
            var borrows = routine.IsInSsaForm && operands.RegisterHolding(tetrad.Second) != RCX;
            if (borrows)
                code.Emit(Mnemonic.Mov, RDX, RCX);
            operands.Fetch(RCX, tetrad.Second);
            code.Emit(mnemonic, work.For(type), CL);
            if (borrows && operands.WorkFor(tetrad) != RCX)
                code.Emit(Mnemonic.Mov, RCX, RDX);
        }
        if (mnemonic == Mnemonic.Shl || type.IsSigned)
            moves.Narrow(work, work, type);
        operands.Deliver(tetrad, work);
    }

    /// <summary>That of a shift by a constant, as the processor would take it from CL.</summary>
    public static long CountOf(Tetrad shift) =>
        ((Constant)shift.Second).Value & (8 * Registers.WidthOf(shift.Type) - 1);

    /// <summary>Multiplies by a constant; by LEA or a shift where one does it.</summary>
    private void Scale(Register target, in MachineOperand source, long factor, Scalar type)
    {
        if (factor is 2 or 3 or 5 or 9 && source.Form == OperandForm.Register)
        {
            var register = source.Register.Sized(8);
            code.Emit(Mnemonic.Lea, target.For(type),
                MachineOperand.Memory(0, register) with { Index = register, Scale = (byte)(factor - 1) });
        }
        else if (long.IsPow2(factor))
        {
            moves.Fetch(target, source, type);
            code.Emit(Mnemonic.Shl, target.For(type), long.Log2(factor));
        }
        else
        {
            code.Emit(Mnemonic.Imul, target.For(type), source, factor);
        }
    }
}
