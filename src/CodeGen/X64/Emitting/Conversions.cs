using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>From one type of number to another.</summary>
internal sealed class Conversions(CodeWriter code, Moves moves, Operands operands)
{
    public void BetweenWholes(Tetrad tetrad)
    {
        var (work, type) = (operands.WorkFor(tetrad), tetrad.Type);
        if (type.Size == 8)
            operands.FetchWide(work, tetrad.First);
        else if (type.Size < 4)
            moves.Narrow(work, operands.InRegister(tetrad.First, work), type);
        else
            code.Emit(Mnemonic.Mov, work.Sized(4), Operands.Resize(operands.Stored(tetrad.First, work), 4));
        operands.Deliver(tetrad, work);
    }

    public void ToReal(Tetrad tetrad)
    {
        var (work, from) = (operands.WorkFor(tetrad), tetrad.First.Type);
        var whole = operands.InRegister(tetrad.First, Scratch);

        // CVTSI2SD keeps half of its target, and would wait for whatever wrote that last.
        code.Emit(Mnemonic.Xorps, work, work);
        code.Emit(Mnemonic.Cvtsi2sd, work, from == Scalar.UInt32 ? whole : whole.For(from));
        if (from == Scalar.UInt64)
            MendUpperHalf(work, whole);
        operands.Deliver(tetrad, work);
    }

    public void FromReal(Tetrad tetrad)
    {
        var work = operands.WorkFor(tetrad);
        code.Emit(Mnemonic.Cvttsd2si, work, operands.Read(tetrad.First));
        if (tetrad.Type.Size == 4)
            code.Emit(Mnemonic.Mov, work.Sized(4), work.Sized(4));
        moves.Narrow(work, work, tetrad.Type);
        operands.Deliver(tetrad, work);
    }

    public void Reinterpret(Tetrad tetrad)
    {
        var work = operands.WorkFor(tetrad);
        code.Emit(Mnemonic.Movq, work, operands.InRegister(tetrad.First, ScratchFor(tetrad.First.Type)));
        operands.Deliver(tetrad, work);
    }

    // From 2^63 on: halve, keeping the last bit for the rounding, convert and double.
    private void MendUpperHalf(Register real, Register whole)
    {
        var done = new Symbol(null);
        code.Emit(Mnemonic.Test, whole, whole);
        code.BeginCold(ConditionCode.s);
        code.Emit(Mnemonic.Mov, RDX, whole);
        moves.Fetch(RAX, whole, Scalar.UInt64);
        code.Emit(Mnemonic.Shr, RAX, 1);
        code.Emit(Mnemonic.And, EDX, 1);
        code.Emit(Mnemonic.Or, RAX, RDX);
        code.Emit(Mnemonic.Cvtsi2sd, real, RAX);
        code.Emit(Mnemonic.Addsd, real, real);
        code.JumpTo(done);
        code.EndCold();
        code.Place(done);
    }
}
