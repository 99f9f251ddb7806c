using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>Makes the moves between places that the allocation and the calling convention ask for.</summary>
internal sealed class Transfers(Moves moves, Operands operands, Placement placement, Frame frame)
{
    private readonly ParallelMoves parallel = new(Description);

    /// <summary>Notes a move for <see cref="Finish"/>.</summary>
    public void Add(in Move move) => parallel.Add(move);

    /// <summary>The same for an operand of the tetrad at hand.</summary>
    public void Add(Place target, Operand operand) => parallel.Add(placement.MoveOf(operand, operands.Root, target));

    /// <summary>Makes all the moves that have been noted, as if at once.</summary>
    public void Finish()
    {
        while (parallel.TryTake(out var move))
            Make(move);
    }

    public void MakeAtOnce(ReadOnlySpan<Move> all)
    {
        if (all.IsEmpty)
            return;
        foreach (var move in all)
            Add(move);
        Finish();
    }

    public void MakeInTurn(ReadOnlySpan<Move> all)
    {
        foreach (var move in all)
            Make(move);
    }

    private void Make(in Move move)
    {
        var source = move.Value is { } value ? operands.Read(value) : frame.At(move.From, move.Type);

        // From memory to memory it goes through the scratch register that a broken cycle does not use.
        var register = move.To.IsRegister ? Registers.WithNumber(move.To.Number)
            : move.From.IsRegister ? Registers.WithNumber(move.From.Number)
            : move.Type.IsWhole ? AddressScratch : MaskScratch;
        moves.Fetch(register, source, move.Type);
        if (!move.To.IsRegister)
            moves.Spill(frame.At(move.To), register, move.Type);
    }
}
