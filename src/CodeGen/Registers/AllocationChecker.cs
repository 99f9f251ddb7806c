using System.Runtime.InteropServices;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Proves that every tetrad finds its operands where the allocation says, on every path. It knows nothing of
/// intervals: it runs the moves symbolically, with temporaries in the place of numbers. Each use is a claim that a
/// place holds a value at some moment, and is followed backward to the last write of that place:
/// <code>
///   the value's definition   the claim is proved
///   a move                   the same claim about the move's source, just before it
///   none in this block       the same claim at the end of every predecessor
///   anything else            the allocation is wrong
/// </code>
/// A claim that comes round a loop to itself holds. Debug builds run this on every routine.
/// </summary>
internal sealed class AllocationChecker(
    Routine routine, MachineDescription machine, Placement placement, Func<Tetrad, RegisterSet?> destroyedBy,
    RegisterSet reserved)
{
    private const int EndOfBlock = int.MaxValue;

    /// <summary>For each place, what a block writes there, in order.</summary>
    private readonly Dictionary<(Block, Place), List<Write>> writes = [];
    private readonly Dictionary<Operand, List<Claim>> claims = [];

    /// <summary>For each slot, the first slot of the values that lie in it.</summary>
    private readonly Dictionary<int, int> firstSlots = [];
    private Block block = routine.Entry;
    private int now;

    /// <summary>A Move that has no source and no value destroys its place.</summary>
    private readonly record struct Write(int Time, Move Move);

    private readonly record struct Claim(Block Block, int Time, Place Place);

    public void Run()
    {
        foreach (var each in routine.Flow.Blocks)
        {
            (block, now) = (each, 0);
            foreach (var tetrad in block)
                Read(tetrad);
        }
        foreach (var (value, uses) in claims)
            Prove(value, new Stack<Claim>(uses));
    }

    private void Read(Tetrad tetrad)
    {
        // Phis and parameters are all defined at once, where their block starts.
        if (tetrad.Opcode is Opcode.Phi or Opcode.Parameter)
        {
            Define(tetrad);
            if (tetrad.Opcode == Opcode.Phi && placement.ResultOf(tetrad) is { IsNone: false } place)
            {
                foreach (var (index, operand) in tetrad.Operands.ToArray().Index())
                    AddClaim(Patterns.ValueOf(operand) ?? operand, new(block.Predecessors[index], EndOfBlock, place));
            }
            return;
        }

        MakeAtOnce(placement.MovesBefore(tetrad));
        if (tetrad.Opcode == Opcode.StoreOnFailure)
            return;
        MakeAtOnce(placement.SavesBefore(tetrad));
        now++;
        foreach (var leaf in Patterns.LeavesOf(tetrad))
        {
            var place = placement.PlaceOf(leaf, tetrad);
            Require(place.IsRegister || machine.ConstraintsOf(tetrad).Operands == Constraint.Anywhere,
                leaf, "is not read from a register");
            AddClaim(leaf, new Claim(block, now, place));
        }
        foreach (var register in destroyedBy(tetrad) ?? default)
            AddWrite(new Move(Place.InRegister(register), Place.None, Scalar.None));
        now++;
        Define(tetrad);

        // A check may fail when its result has been written.
        foreach (var store in FailureStores.Of(tetrad).Where(store => !FailureStores.StoresOperand(store)))
        {
            foreach (var leaf in Patterns.LeavesOf(store))
                AddClaim(leaf, new Claim(block, now + 1, placement.PlaceOf(leaf, tetrad)));
        }
        MakeAtOnce(placement.RestoresAfter(tetrad));
        if (tetrad.Opcode == Opcode.Jump)
            MakeAtOnce(placement.MovesAtEnd(block));
    }

    private void Define(Tetrad tetrad)
    {
        if (tetrad.Type == Scalar.None || placement.ResultOf(tetrad) is not { IsNone: false } place)
            return;
        Require(place.IsRegister || machine.ConstraintsOf(tetrad).Result == Constraint.Anywhere,
            tetrad, "is not computed in a register");
        AddWrite(new Move(place, Place.None, tetrad.Type, tetrad));
        if (placement.BackupOf(tetrad) is { IsNone: false } backup)
            AddWrite(new Move(backup, Place.None, tetrad.Type, tetrad));
    }

    private void MakeAtOnce(ReadOnlySpan<Move> moves)
    {
        now++;
        foreach (var move in moves)
        {
            if (move.To != move.From)
                AddWrite(move);
        }
    }

    private void AddWrite(Move move)
    {
        var place = move.To;
        var list = CollectionsMarshal.GetValueRefOrAddDefault(writes, (block, place), out _) ??= [];
        if (list.Count > 0 && list[^1].Time == now)
            throw Fault($"{place} is written twice at once");
        var registers = (machine.ClassOf(move.Type).Allocated & placement.UsedRegisters) - reserved;
        var isAllowed = place.IsRegister ? registers.Contains(place.Number) : TakeSlots(place.Number, move.Type);
        if (move.Type != Scalar.None && !isAllowed)
            throw Fault($"{place} is not there for a value of type {move.Type}");
        list.Add(new Write(now, move));
    }

    /// <summary>Whether the slots exist, and no other value lies partly in them.</summary>
    private bool TakeSlots(int first, Scalar type) =>
        Enumerable.Range(first, Math.Max(type.Size / machine.Model.AddressSize, 1))
            .All(slot => slot < placement.SlotCount && (firstSlots.TryAdd(slot, first) || firstSlots[slot] == first));

    private void AddClaim(Operand value, Claim claim) =>
        (CollectionsMarshal.GetValueRefOrAddDefault(claims, value, out _) ??= []).Add(claim);

    private void Prove(Operand value, Stack<Claim> open)
    {
        // Claims that the same write must meet are the same claim.
        HashSet<Claim> met = [];
        while (open.TryPop(out var claim))
        {
            block = claim.Block;
            var last = LastWriteBefore(claim);
            if (!met.Add(claim with { Time = last?.Time ?? -1 }))
                continue;
            if (last is not var (time, move))
            {
                Require(block != routine.Entry, value, "never comes to", claim.Place);
                foreach (var predecessor in block.Predecessors)
                    open.Push(new Claim(predecessor, EndOfBlock, claim.Place));
            }
            else if (move.From.IsNone)
            {
                Require(move.Value?.IsSameAs(value) == true, value, "is overwritten in", claim.Place);
            }
            else
            {
                Require(move.Type.Size >= value.Type.Size, value, "is cut short on its way to", claim.Place);
                open.Push(new Claim(block, time, move.From));
            }
        }
    }

    private Write? LastWriteBefore(Claim claim)
    {
        if (!writes.TryGetValue((claim.Block, claim.Place), out var list))
            return null;
        var (low, high) = (0, list.Count);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = list[middle].Time < claim.Time ? (middle + 1, high) : (low, middle);
        }
        return low == 0 ? null : list[low - 1];
    }

    private void Require(bool condition, Operand value, string otherwise, Place? place = null)
    {
        if (condition)
            return;
        var name = value is Tetrad tetrad ? $"the result of {tetrad.Opcode} (line {tetrad.Origin.Line})" : "a constant";
        throw Fault($"{name} {otherwise} {place}".TrimEnd());
    }

    private InvalidOperationException Fault(string what) =>
        new($"register allocation of {routine.Procedure.QualifiedName}, block {block.Id}: {what}");
}
