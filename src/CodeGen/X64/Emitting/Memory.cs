using Iced.Intel;
using MiniCompiler.IR;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>The addresses that one addressing mode computes, and the copying of a few bytes.</summary>
internal sealed class Memory(CodeWriter code, Operands operands, Frame frame)
{
    private const int WidestMove = 16;

    public void AddressOf(Tetrad tetrad) =>
        operands.DeliverAddress(tetrad, tetrad.Opcode == Opcode.Frame ? frame.Area : operands.ModeFor(tetrad));

    public void Copy(Tetrad tetrad)
    {
        for (var done = 0; done < tetrad.Offset;)
        {
            var size = 1 << int.Log2(Math.Min((int)tetrad.Offset - done, WidestMove));
            var (mnemonic, register) = size == WidestMove
                ? (Mnemonic.Movups, RealScratch)
                : (Mnemonic.Mov, Scratch.Sized(size));
            code.Emit(mnemonic, register, operands.MemoryAt(tetrad.Second, done, size));
            code.Emit(mnemonic, operands.MemoryAt(tetrad.First, done, size), register);
            done += size;
        }
    }
}
