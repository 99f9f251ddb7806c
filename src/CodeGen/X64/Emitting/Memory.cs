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

    public static bool NeedsDirection(Tetrad copy) =>
        !(long.IsPow2(copy.Offset) && copy.Offset <= WidestMove) && Access.MayOverrunSource(copy);

    public void Copy(Tetrad copy)
    {
        for (var done = 0; done < copy.Offset; done += PieceOf(copy.Offset - done))
            CopyPiece(copy, done, PieceOf(copy.Offset - done));
    }

    /// <summary>If the target starts inside the source, the pieces are copied from the last to the first.</summary>
    public void CopyEitherWay(Tetrad copy)
    {
        var done = new Symbol(null);
        code.Emit(Mnemonic.Lea, Scratch, operands.MemoryAt(copy.First, 0, 0));
        code.Emit(Mnemonic.Lea, AddressScratch, operands.MemoryAt(copy.Second, 0, 0));
        code.Emit(Mnemonic.Sub, Scratch, AddressScratch);
        code.Emit(Mnemonic.Cmp, Scratch, copy.Offset);
        code.BeginCold(ConditionCode.b);
        for (var left = copy.Offset; left > 0; left -= PieceOf(left))
            CopyPiece(copy, left - PieceOf(left), PieceOf(left));
        code.JumpTo(done);
        code.EndCold();
        Copy(copy);
        code.Place(done);
    }

    private static int PieceOf(long bytes) => 1 << (int)long.Log2(Math.Min(bytes, WidestMove));

    private void CopyPiece(Tetrad copy, long offset, int size)
    {
        var (mnemonic, register) = size == WidestMove
            ? (Mnemonic.Movups, RealScratch)
            : (Mnemonic.Mov, Scratch.Sized(size));
        code.Emit(mnemonic, register, operands.MemoryAt(copy.Second, offset, size));
        code.Emit(mnemonic, operands.MemoryAt(copy.First, offset, size), register);
    }
}
