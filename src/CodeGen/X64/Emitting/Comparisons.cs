using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>A comparison leaves its answer in the flags, and says which condition to ask for.</summary>
internal sealed class Comparisons(CodeWriter code, Moves moves, Operands operands)
{
    public static bool TestsBits(Tetrad comparison) =>
        comparison.First is Tetrad { IsCovered: true, Opcode: Opcode.BitAnd };

    /// <summary>Gives the answer as a Boolean value.</summary>
    public void Evaluate(Tetrad tetrad)
    {
        var work = operands.WorkFor(tetrad);
        code.Emit(Compare(tetrad.Opcode, tetrad.First, tetrad.Second).Set, AL);
        code.Emit(Mnemonic.Movzx, work.Sized(4), AL);
        operands.Deliver(tetrad, work);
    }

    public void Select(Tetrad tetrad)
    {
        var (work, type, chosen, other) = (operands.WorkFor(tetrad), tetrad.Type, tetrad.Second, tetrad.Third);
        var condition = Test(tetrad.First);
        if (operands.RegisterHolding(chosen) == work)
            (chosen, other, condition) = (other, chosen, condition.Opposite);

        var source = operands.Read(chosen);
        if (source.Form == OperandForm.Immediate || !Operands.IsPlain(source))
            source = Through(RDX, source, type);
        moves.Fetch(work, operands.Read(other), type);
        code.Emit(condition.Move, work.For(type), source);
        operands.Deliver(tetrad, work);
    }

    /// <summary>Gives the condition that holds if a Boolean operand is true.</summary>
    public ConditionCode Test(Operand condition) =>
        condition is Tetrad { IsCovered: true, Opcode.IsComparison: true } comparison
        ? Compare(comparison.Opcode, comparison.First, comparison.Second)
        : Compare(Opcode.NotEqual, condition, new Constant(0, condition.Type));

    public ConditionCode Compare(Opcode relation, Operand first, Operand second)
    {
        if (first.Type == Scalar.Real)
            return CompareReals(relation, first, second);
        if (first is Tetrad { IsCovered: true, Opcode: Opcode.BitAnd } mask)
            return relation == Opcode.Equal ? TestBits(mask).Opposite : TestBits(mask);
        CompareWholes(first, second);
        return Conditions.Of(relation, first.Type.IsSigned);
    }

    public void CompareWholes(Operand first, Operand second)
    {
        var (left, right) = (operands.Read(first), operands.Read(second));
        if (left is { Form: OperandForm.Memory, Size: > 0 } && right.Form == OperandForm.Immediate)
            right = Operands.Resize(right, left.Size);
        else if (left.Form == OperandForm.Immediate || !Operands.IsPlain(left)
            || (left.Form == right.Form && left.Form == OperandForm.Memory))
            left = Through(RAX, left, first.Type);
        Compare(left, Operands.IsPlain(right) ? right : Through(RDX, right, first.Type));
    }

    public void Compare(in MachineOperand left, in MachineOperand right)
    {
        if (left.Form == OperandForm.Register && right is { Form: OperandForm.Immediate, Value: 0, Symbol: null })
            code.Emit(Mnemonic.Test, left, left);
        else
            code.Emit(Mnemonic.Cmp, left, right);
    }

    /// <summary>
    /// A value lies in low..high if value - low, taken as unsigned, is at most high - low. This compares those, leaves
    /// the value as it is, and gives the register that holds the difference.
    /// </summary>
    public Register CompareWithRange(Register value, long low, long high, Scalar type)
    {
        if (low != 0 && (type.Size <= 4 || -low == (int)-low))
        {
            code.Emit(Mnemonic.Lea, RDX.For(type), MachineOperand.Memory(0, value, (int)-low));
        }
        else if (low != 0)
        {
            moves.Fetch(RDX, value, type);
            code.Emit(Mnemonic.Sub, RDX, operands.Pooled(low, type));
        }
        var difference = low == 0 ? value : RDX;
        Compare(difference.For(type), operands.Immediate(high - low, type));
        return difference;
    }

    private Register Through(Register scratch, in MachineOperand source, Scalar type)
    {
        moves.Fetch(scratch, source, type);
        return scratch.For(type);
    }

    // If an operand is not a number, UCOMISD says "below", "equal" and "parity" at once. So only "above" is asked for.
    private ConditionCode CompareReals(Opcode relation, Operand first, Operand second)
    {
        if (relation is Opcode.Less or Opcode.LessOrEqual)
            (relation, first, second) = (relation.Mirrored, second, first);
        var left = operands.InRegister(first, RealScratch);
        code.Emit(Mnemonic.Ucomisd, left, operands.Read(second));
        if (relation is not (Opcode.Equal or Opcode.NotEqual))
            return Conditions.Of(relation, signed: false);
        code.Emit(Mnemonic.Sete, AL);
        code.Emit(Mnemonic.Setnp, DL);
        code.Emit(Mnemonic.Test, AL, DL);
        return relation == Opcode.Equal ? ConditionCode.ne : ConditionCode.e;
    }

    /// <summary>Gives the condition that holds if a covered BAND is not zero.</summary>
    private ConditionCode TestBits(Tetrad mask)
    {
        var (bits, number) = mask switch
        {
            { Second: Tetrad { IsCovered: true, Opcode: Opcode.ShiftLeft } bit } => (mask.First, bit.Second),
            { First: Tetrad { IsCovered: true, Opcode: Opcode.ShiftRight } shift } => (shift.First, shift.Second),
            _ => (mask.First, null),
        };
        var left = operands.InRegister(bits, RAX).For(mask.Type);
        if (number is null)
        {
            var right = operands.Source(mask.Second, RDX);
            if (right.Form == OperandForm.Memory)
                code.Emit(Mnemonic.Test, right, left);
            else
                code.Emit(Mnemonic.Test, left, right);
            return ConditionCode.ne;
        }
        code.Emit(Mnemonic.Bt, left, number is Constant constant
            ? constant.Value & (mask.Type.Bits - 1)
            : (MachineOperand)operands.InRegister(number, RDX).For(mask.Type));
        return ConditionCode.b;
    }
}
