using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Whole-number division. Nearly always neither operand is negative, and then all four kinds are one unsigned DIV.
/// </summary>
internal sealed class Divisions(CodeWriter code, Moves moves, Operands operands, Checks checks, Routine routine)
{
    public void OfNaturals(Tetrad tetrad)
    {
        DivideUnsigned(Prepare(tetrad));
        Deliver(tetrad);
    }

    // IDIV cuts toward zero. If that leaves a negative remainder, DIV is one less, and MOD one divisor more.
    public void ByPositive(Tetrad tetrad)
    {
        var (divisor, quotient, remainder) = (Prepare(tetrad), RAX.For(tetrad.Type), RDX.For(tetrad.Type));
        DivideSigned(divisor, tetrad.Type);
        if (tetrad.Opcode == Opcode.Div)
        {
            code.Emit(Mnemonic.Sar, remainder, 8 * Registers.WidthOf(tetrad.Type) - 1);
            code.Emit(Mnemonic.Add, quotient, remainder);
        }
        else if (tetrad.Opcode == Opcode.Mod)
        {
            // The sum carries just if the remainder is negative.
            code.Emit(Mnemonic.Mov, quotient, remainder);
            code.Emit(Mnemonic.Add, quotient, divisor);
            code.Emit(Mnemonic.Cmovb, remainder, quotient);
        }
        Deliver(tetrad);
    }

    public void OfAny(Tetrad tetrad)
    {
        var (divisor, done) = (Prepare(tetrad), new Symbol(null));
        code.Emit(Mnemonic.Mov, RDX.For(tetrad.Type), RAX.For(tetrad.Type));
        code.Emit(Mnemonic.Or, RDX.For(tetrad.Type), divisor);
        code.BeginCold(ConditionCode.s);
        WithNegatives(tetrad, divisor, done);
        code.EndCold();
        DivideUnsigned(divisor);
        code.Place(done);
        Deliver(tetrad);
    }

    /// <summary>Brings the dividend to RAX, and gives the divisor.</summary>
    private MachineOperand Prepare(Tetrad tetrad)
    {
        var divisor = Divisor(tetrad.Second);
        operands.Fetch(RAX, tetrad.First);
        return divisor;
    }

    // Both scratch registers are taken. At -O0 all others are free; at -O2 only a bare address is not ready, and
    // the bytes below RSP can hold that for a moment.
    private MachineOperand Divisor(Operand operand)
    {
        if (operand is Constant constant)
            return operands.Pooled(constant.Value, constant.Type);
        if (!routine.IsInSsaForm || operand is Tetrad)
            return operands.Stored(operand, RCX);
        var place = MachineOperand.Memory(Frame.SlotSize, RSP, -Frame.SlotSize);
        moves.Spill(place, operands.InRegister(operand, Scratch), operand.Type);
        return place;
    }

    private void Deliver(Tetrad tetrad) =>
        operands.Deliver(tetrad, tetrad.Opcode is Opcode.Divide or Opcode.Div ? RAX : RDX);

    private void DivideUnsigned(in MachineOperand divisor)
    {
        code.Emit(Mnemonic.Xor, EDX, EDX);
        code.Emit(Mnemonic.Div, divisor);
    }

    private void DivideSigned(in MachineOperand divisor, Scalar type)
    {
        code.Emit(type.Size == 8 ? Mnemonic.Cqo : Mnemonic.Cdq);
        code.Emit(Mnemonic.Idiv, divisor);
    }

    private void WithNegatives(Tetrad tetrad, in MachineOperand divisor, Symbol done)
    {
        var type = tetrad.Type;
        var (quotient, remainder) = (RAX.For(type), RDX.For(type));
        Symbol byMinusOne = new(null), byNegative = new(null);
        code.Emit(Mnemonic.Cmp, divisor, -1);
        code.JumpIf(ConditionCode.e, byMinusOne);
        DivideSigned(divisor, type);
        if (tetrad.Opcode is Opcode.Div or Opcode.Mod)
        {
            // With a negative remainder, the Euclidean quotient is one further out.
            code.Emit(Mnemonic.Cmp, remainder, 0);
            code.JumpIf(ConditionCode.ge, done);
            code.Emit(Mnemonic.Cmp, divisor, 0);
            code.JumpIf(ConditionCode.l, byNegative);
            code.Emit(Mnemonic.Sub, quotient, 1);
            code.Emit(Mnemonic.Add, remainder, divisor);
            code.JumpTo(done);
            code.Place(byNegative);
            code.Emit(Mnemonic.Add, quotient, 1);
            code.Emit(Mnemonic.Sub, remainder, divisor);
        }
        code.JumpTo(done);

        // IDIV would fault on the least number divided by -1.
        code.Place(byMinusOne);
        code.Emit(Mnemonic.Xor, EDX, EDX);
        code.Emit(Mnemonic.Neg, quotient);
        if (tetrad.Trap is not null)
        {
            code.JumpIf(checks.Overflowed(type, RAX).Opposite, done);
            checks.Fail(tetrad);
            return;
        }
        moves.Narrow(RAX, RAX, type);
        code.JumpTo(done);
    }
}
