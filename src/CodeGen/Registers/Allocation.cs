using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>The result of register allocation, told by tetrads instead of positions.</summary>
internal sealed class Allocation(
    Positions positions, Liveness liveness, List<LiveInterval> intervals, RegisterSet used, Resolution resolution)
    : Placement
{
    /// <summary>In the order in which they start.</summary>
    public IReadOnlyList<LiveInterval> Intervals => intervals;

    public override int SlotCount => resolution.SlotCount;

    public override RegisterSet UsedRegisters => used;

    public LiveInterval? IntervalOf(Tetrad tetrad) => liveness.IntervalOf(tetrad);

    public override Place PlaceOf(Tetrad temporary, Tetrad user) =>
        IntervalOf(temporary)!.PieceAt(positions.Of(user)).Place;

    public override Place ResultOf(Tetrad tetrad) =>
        IntervalOf(tetrad)?.PieceAt(positions.DefinitionOf(tetrad)).Place ?? Place.None;

    public override Place BackupOf(Tetrad tetrad) =>
        IntervalOf(tetrad) is { IsStoredAtDefinition: true, FirstPiece.Place.IsRegister: true } interval
            ? Place.InSlot(interval.Slot)
            : Place.None;

    public override ReadOnlySpan<Move> MovesBefore(Tetrad tetrad) => resolution.MovesAt(positions.Of(tetrad));

    public override ReadOnlySpan<Move> MovesAtEnd(Block block) => resolution.MovesAtEnd(block);

    public override ReadOnlySpan<Move> SavesBefore(Tetrad call) => resolution.SavesAt(positions.Of(call));

    public override ReadOnlySpan<Move> RestoresAfter(Tetrad call) => resolution.RestoresAt(positions.Of(call));
}
