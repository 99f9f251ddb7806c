using MiniCompiler.CodeGen;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Tests.Generating;

/// <summary>The checker accepts what the allocator makes, and refuses it once one answer has been changed.</summary>
public class AllocationCheckerTests
{
    private static readonly List<Planned> Routines =
        Planned.All("tests/cases/language/Pressure.mod", CodeGen.X64.Machine.Description);

    [Fact]
    public void An_allocation_that_is_handed_on_unchanged_is_accepted()
    {
        Assert.Contains(Routines, routine => routine.Placement.SlotCount > 0);
        Assert.All(Routines, routine => routine.Check(new Spoilt(routine.Placement)));
    }

    [Fact]
    public void An_operand_that_is_read_from_a_slot_it_never_came_to_is_caught() => AssertAllCaught(
        (routine, tetrad) => Patterns.LeavesOf(tetrad).Count > 0 && tetrad.Opcode != Opcode.Phi,
        (placement, tetrad) => new Spoilt(placement)
        {
            Read = (user, place) => user == tetrad ? Place.InSlot(placement.SlotCount) : place,
        },
        "never comes to");

    [Fact]
    public void A_result_that_takes_the_register_of_a_value_still_needed_is_caught() => AssertAllCaught(
        (routine, tetrad) => tetrad is { Type.IsWhole: true, Opcode: not (Opcode.Phi or Opcode.Parameter) }
            && OtherInputOfNext(routine.Placement, tetrad).IsRegister,
        (placement, tetrad) => new Spoilt(placement)
        {
            Backup = (definition, place) => definition == tetrad ? OtherInputOfNext(placement, tetrad) : place,
        },
        "is overwritten");

    [Fact]
    public void A_register_that_is_not_restored_after_a_call_is_caught() => AssertSomeCaught(
        (routine, call) => !routine.Placement.RestoresAfter(call).IsEmpty,
        (placement, call) => new Spoilt(placement) { Restores = (tetrad, moves) => tetrad == call ? [] : moves },
        "is overwritten");

    [Fact]
    public void Moves_that_are_missing_on_an_edge_are_caught() => AssertSomeCaught(
        (routine, jump) => jump.Opcode == Opcode.Jump && !routine.Placement.MovesAtEnd(jump.Block!).IsEmpty,
        (placement, jump) => new Spoilt(placement) { AtEnd = (block, moves) => block == jump.Block ? [] : moves },
        "");

    [Fact]
    public void A_move_that_is_too_narrow_is_caught() => AssertSomeCaught(
        (routine, jump) => jump.Opcode == Opcode.Jump && routine.Placement.MovesAtEnd(jump.Block!).ToArray()
            .Any(move => move is { From.IsNone: false, Type: Scalar.Int32 or Scalar.Int64 or Scalar.UInt64 }),
        (placement, jump) => new Spoilt(placement)
        {
            AtEnd = (_, moves) =>
                [.. moves.Select(move => move.Type.IsWhole ? move with { Type = Scalar.Int8 } : move)],
        },
        "is cut short");

    [Fact]
    public void A_register_that_the_prologue_does_not_hear_of_is_caught() => AssertAllCaught(
        (routine, tetrad) => tetrad == routine.Plan.Routine.Entry.Last && !routine.Placement.UsedRegisters.IsEmpty,
        (placement, _) => new Spoilt(placement) { Used = _ => default },
        "is not there");

    /// <summary>The place of a whole number that was computed before a tetrad, and is read by the one after.</summary>
    private static Place OtherInputOfNext(Placement placement, Tetrad tetrad) =>
        tetrad.Next is { } next && placement.MovesBefore(next).IsEmpty && placement.RestoresAfter(tetrad).IsEmpty
        && Patterns.LeavesOf(next).Find(leaf => leaf != tetrad && leaf.Type.IsWhole) is { } other
            ? placement.PlaceOf(other, next)
            : Place.None;

    private static void AssertAllCaught(
        Func<Planned, Tetrad, bool> suits, Func<Placement, Tetrad, Placement> spoil, string message)
    {
        var faults = Faults(suits, spoil);
        Assert.NotEmpty(faults);
        Assert.All(faults, fault => Assert.Contains(message, fault));
    }

    // A move may be needless, as when a value comes back to a register that nothing has touched.
    private static void AssertSomeCaught(
        Func<Planned, Tetrad, bool> suits, Func<Placement, Tetrad, Placement> spoil, string message)
    {
        var faults = Faults(suits, spoil);
        var caught = faults.Count(fault => fault?.Contains(message) == true);
        Assert.True(2 * caught > faults.Count, $"only {caught} of {faults.Count} were caught");
    }

    /// <summary>What the checker says of each of some spoilt allocations; null where it accepts one.</summary>
    private static List<string?> Faults(Func<Planned, Tetrad, bool> suits, Func<Placement, Tetrad, Placement> spoil) =>
    [
        .. from routine in Routines
           from tetrad in routine.Tetrads.Where(tetrad => suits(routine, tetrad)).Take(4)
           select Record.Exception(() => routine.Check(spoil(routine.Placement, tetrad)))?.Message,
    ];

    private sealed class Spoilt(Placement sound) : Placement
    {
        public Func<Tetrad, Place, Place> Read { get; init; } = (_, place) => place;

        public Func<Tetrad, Place, Place> Backup { get; init; } = (_, place) => place;

        public Func<Tetrad, Move[], Move[]> Restores { get; init; } = (_, moves) => moves;

        public Func<Block, Move[], Move[]> AtEnd { get; init; } = (_, moves) => moves;

        public Func<RegisterSet, RegisterSet> Used { get; init; } = used => used;

        public override int SlotCount => sound.SlotCount;

        public override RegisterSet UsedRegisters => Used(sound.UsedRegisters);

        public override Place PlaceOf(Tetrad temporary, Tetrad user) => Read(user, sound.PlaceOf(temporary, user));

        public override Place ResultOf(Tetrad tetrad) => sound.ResultOf(tetrad);

        public override Place BackupOf(Tetrad tetrad) => Backup(tetrad, sound.BackupOf(tetrad));

        public override ReadOnlySpan<Move> MovesBefore(Tetrad tetrad) => sound.MovesBefore(tetrad);

        public override ReadOnlySpan<Move> MovesAtEnd(Block block) => AtEnd(block, [.. sound.MovesAtEnd(block)]);

        public override ReadOnlySpan<Move> SavesBefore(Tetrad call) => sound.SavesBefore(call);

        public override ReadOnlySpan<Move> RestoresAfter(Tetrad call) => Restores(call, [.. sound.RestoresAfter(call)]);
    }
}
