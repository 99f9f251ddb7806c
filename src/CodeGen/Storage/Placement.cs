using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Where the temporaries of a routine live, and the moves between those places. The code for a tetrad is:
/// <code>
///   MovesBefore      all at once
///   SavesBefore      of the registers that a call destroys
///   the production   reads from PlaceOf, and writes to ResultOf and BackupOf; a jump first makes MovesAtEnd
///   RestoresAfter
/// </code>
/// </summary>
internal abstract class Placement
{
    public abstract int SlotCount { get; }

    public virtual RegisterSet UsedRegisters => default;

    /// <param name="user">The root of the pattern that reads it.</param>
    public abstract Place PlaceOf(Tetrad temporary, Tetrad user);

    /// <summary>It may be None if nothing uses the result.</summary>
    public abstract Place ResultOf(Tetrad tetrad);

    /// <summary>A slot that gets a copy of the result, so that it can later leave its register at no cost.</summary>
    public virtual Place BackupOf(Tetrad tetrad) => Place.None;

    public virtual ReadOnlySpan<Move> MovesBefore(Tetrad tetrad) => [];

    /// <summary>All at once. They also do the work of the next block's phis.</summary>
    public virtual ReadOnlySpan<Move> MovesAtEnd(Block block) => [];

    public virtual ReadOnlySpan<Move> SavesBefore(Tetrad call) => [];

    public virtual ReadOnlySpan<Move> RestoresAfter(Tetrad call) => [];

    /// <summary>The move that brings an operand to a place.</summary>
    public Move MoveOf(Operand operand, Tetrad user, Place to) => Patterns.ValueOf(operand) is { } temporary
        ? new Move(to, PlaceOf(temporary, user), operand.Type)
        : new Move(to, Place.None, operand.Type, operand);
}
