using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The operations on vectors, in SSE2. Those that load, store or move one are the same as for a scalar.
/// </summary>
internal sealed class Vectors(CodeWriter code, Moves moves, Operands operands)
{
    public void Operate(Tetrad tetrad)
    {
        var (work, first, second) = operands.Arrange(tetrad);
        operands.Fetch(work, first);
        code.Emit(MnemonicOf(tetrad), work, operands.RegisterHolding(second));
        operands.Deliver(tetrad, work);
    }

    // Each unpacking doubles the part of the register that is filled.
    public void Broadcast(Tetrad tetrad)
    {
        var (work, lane) = (operands.WorkFor(tetrad), tetrad.First.Type);
        if (lane == Scalar.Real)
            moves.Fetch(work, operands.Read(tetrad.First), lane);
        else
            code.Emit(Movq, work, operands.InRegister(tetrad.First, Machine.Scratch));
        ReadOnlySpan<Mnemonic> unpackings = [Punpcklbw, Punpcklwd, Punpckldq, Punpcklqdq];
        foreach (var unpacking in unpackings[int.Log2(lane.Size)..])
            code.Emit(unpacking, work, work);
        operands.Deliver(tetrad, work);
    }

    private static Mnemonic MnemonicOf(Tetrad tetrad) => (tetrad.Opcode, tetrad.Type) switch
    {
        (Opcode.Add, Scalar.Int8x16) => Paddb,
        (Opcode.Add, Scalar.Int16x8) => Paddw,
        (Opcode.Add, Scalar.Int32x4) => Paddd,
        (Opcode.Add, Scalar.Int64x2) => Paddq,
        (Opcode.Add, Scalar.Realx2) => Addpd,
        (Opcode.Subtract, Scalar.Int8x16) => Psubb,
        (Opcode.Subtract, Scalar.Int16x8) => Psubw,
        (Opcode.Subtract, Scalar.Int32x4) => Psubd,
        (Opcode.Subtract, Scalar.Int64x2) => Psubq,
        (Opcode.Subtract, Scalar.Realx2) => Subpd,
        (Opcode.Multiply, Scalar.Realx2) => Mulpd,
        (Opcode.Divide, Scalar.Realx2) => Divpd,
        (Opcode.BitAnd, _) => Pand,
        (Opcode.BitOr, _) => Por,
        (Opcode.BitXor, _) => Pxor,
        _ => throw new ArgumentOutOfRangeException(nameof(tetrad)),
    };
}
