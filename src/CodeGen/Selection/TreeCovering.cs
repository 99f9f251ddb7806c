using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Finds the larger patterns of -O2 by maximal munch: each tetrad, from last to first, covers as much of what
/// computes its operands as one instruction can do. See <see cref="Patterns"/> for how that is recorded.
/// </summary>
internal sealed class TreeCovering(Routine routine, MachineDescription machine, Displacements displacements)
{
    /// <summary>How far a load may move to join its user.</summary>
    private const int LoadReach = 8;

    private readonly int[] useCounts = routine.CountUses();
    private Tetrad root = null!;

    public void Run()
    {
        // Phis go first, because they can use what stands further down.
        var blocks = routine.Flow.Blocks;
        foreach (var block in blocks)
        {
            foreach (var phi in block.Phis)
                CoverConversions(root = phi);
        }

        for (var i = blocks.Length - 1; i >= 0; i--)
        {
            for (var tetrad = blocks[i].Last; tetrad is not null; tetrad = tetrad.Previous)
            {
                if (tetrad.HasEffect || useCounts[tetrad.Id] > 0 || tetrad.Opcode == Opcode.Phi)
                {
                    Munch(root = tetrad);
                    continue;
                }
                Count(tetrad, -1);
                blocks[i].Remove(tetrad);
            }
        }
    }

    /// <summary>
    /// Whether a conversion leaves a register as it is. There, a number of up to 32 bits is extended to 32 by its
    /// signedness, and the upper half is zero.
    /// </summary>
    private static bool ChangesNoBits(Tetrad conversion)
    {
        var (from, to) = (conversion.First.Type, conversion.Type);
        return from.IsWhole && to.IsWhole && to.Size switch
        {
            8 => from.Size == 8 || !from.IsSigned || conversion.IsNatural,
            4 => from.Size <= 4,
            _ => from.Size < to.Size && (to.IsSigned || !from.IsSigned),
        };
    }

    private void Munch(Tetrad tetrad)
    {
        switch (tetrad.Opcode)
        {
            case Opcode.Phi:
                return;
            case Opcode.Load or Opcode.Store or Opcode.Field or Opcode.Outer or Opcode.Element:
                if (tetrad.Opcode == Opcode.Store && machine.Has(Features.MemoryUpdate))
                    CoverUpdate(tetrad);
                tetrad.First = CoverAddress(tetrad.First, displacements.Of(tetrad), tetrad.Opcode == Opcode.Element);
                break;
            case Opcode.Copy when !machine.CallsMove(tetrad):
                tetrad.First = CoverAddress(tetrad.First, displacement: tetrad.Offset, hasIndex: false);
                tetrad.Second = CoverAddress(tetrad.Second, displacement: tetrad.Offset, hasIndex: false);
                break;
            case Opcode.JumpIfFalse or Opcode.Select:
                if (tetrad.First is Tetrad { Opcode.IsComparison: true } comparison
                    && (comparison.Block == root.Block || comparison.Second is Constant))
                    tetrad.First = Cover(comparison);
                break;
            case Opcode.Equal or Opcode.NotEqual when machine.Has(Features.BitTest)
                && tetrad.Second is Constant { Value: 0 }
                && tetrad.First is Tetrad { Opcode: Opcode.BitAnd } mask && IsOnlyForRoot(mask):
                tetrad.First = Take(mask);
                CoverBit(mask);
                break;
            case Opcode.Add when tetrad is { Trap: null, Type.IsWhole: true }
                && machine.Has(Features.ScaledSum) && CoverScaling(tetrad):
                break;
            case Opcode.Add or Opcode.Subtract or Opcode.Multiply or Opcode.BitAnd or Opcode.BitOr or Opcode.BitXor:
            case var _ when tetrad.Opcode.IsComparison || (tetrad.Opcode.IsDivision && tetrad.Type == Scalar.Real):
                if (machine.Has(Features.MemoryOperand) && !tetrad.Type.IsVector)
                    CoverLoad(tetrad);
                break;
        }
        CoverConversions(tetrad);
    }

    /// <param name="displacement">What the addressing mode already holds, as is <paramref name="hasIndex"/>.</param>
    private Operand CoverAddress(Operand address, long displacement, bool hasIndex)
    {
        if (address is not Tetrad part)
            return address;
        // An element that was moved out of the loop is a good base as it is, unless the array needs no register.
        var isIndexed = !hasIndex && part.Opcode == Opcode.Element && machine.CanIndex(part)
            && (part.First is Address || part.Block!.Loop == root.Block!.Loop);
        if (!isIndexed && part.Opcode is not (Opcode.Field or Opcode.Outer))
            return address;
        (displacement, hasIndex) = (displacement + displacements.Of(part), hasIndex || isIndexed);
        if (!machine.Addressing.Reaches(displacement, hasIndex))
            return address;
        var covered = Take(part);
        covered.First = CoverAddress(covered.First, displacement, hasIndex);
        CoverConversions(covered);
        return covered;
    }

    // One operand of an instruction may lie in memory.
    private void CoverLoad(Tetrad tetrad)
    {
        if (tetrad.Second is Tetrad second && IsCoverableLoad(second))
            tetrad.Second = Cover(second);
        else if (tetrad.First is Tetrad first && IsCoverableLoad(first) && tetrad.Opcode != Opcode.Subtract)
            tetrad.First = Cover(first);
    }

    // a[i] := a[i] + x   becomes   ADD [a + i], x
    private void CoverUpdate(Tetrad store)
    {
        if (store.Second is not Tetrad { Trap: null, Type.IsWhole: true } change || !IsOnlyForRoot(change)
            || change.Opcode is not (Opcode.Add or Opcode.Subtract or Opcode.BitAnd or Opcode.BitOr or Opcode.BitXor))
            return;
        if (change.Opcode.IsCommutative && ReadsTarget(change.Second))
            (change.First, change.Second) = (change.Second, change.First);
        if (!ReadsTarget(change.First))
            return;
        store.Second = Take(change);
        var load = Take((Tetrad)change.First);
        Count(load, -1);
        load.SetOperands();
        CoverConversions(change);

        bool ReadsTarget(Operand operand) =>
            operand is Tetrad load && IsCoverableLoad(load) && load.First == store.First && load.Offset == store.Offset;
    }

    // x + y * 4   becomes   LEA [x + y * 4]
    private bool CoverScaling(Tetrad sum)
    {
        if (IsScaling(sum.First))
            (sum.First, sum.Second) = (sum.Second, sum.First);
        if (!IsScaling(sum.Second))
            return false;
        CoverConversions(Take((Tetrad)sum.Second));
        return true;

        bool IsScaling(Operand operand) =>
            operand is Tetrad { Opcode: Opcode.Multiply, Trap: null, Second: Constant { Value: > 1 } scale } product
            && machine.Addressing.HasScale(scale.Value) && IsOnlyForRoot(product);
    }

    // (s SHR n) BAND 1   and   s BAND (1 SHL n)   become   BT s, n
    private void CoverBit(Tetrad mask)
    {
        if (mask.First is Tetrad { Opcode: Opcode.ShiftLeft, First: Constant { Value: 1 } })
            (mask.First, mask.Second) = (mask.Second, mask.First);
        if (mask.Type.Size >= 4 && mask.Second is Tetrad { Opcode: Opcode.ShiftLeft, First: Constant { Value: 1 } } bit)
            mask.Second = Cover(bit);
        else if (mask is
        {
            Type.Size: >= 4, First: Tetrad { Opcode: Opcode.ShiftRight } shift,
            Second: Constant { Value: 1 }
        })
            mask.First = Cover(shift);
        CoverConversions(mask);
    }

    private void CoverConversions(Tetrad tetrad)
    {
        foreach (ref var operand in tetrad.Operands)
        {
            if (operand is Tetrad { Opcode: Opcode.Convert, IsCovered: false } conversion
                && Patterns.ValueOf(conversion.First) is not null && ChangesNoBits(conversion))
                operand = Cover(conversion);
        }
    }

    private bool IsCoverableLoad(Tetrad load)
    {
        if (load.Opcode != Opcode.Load || !IsOnlyForRoot(load))
            return false;
        var between = load.Next!;
        for (var distance = 0; between != root; distance++, between = between.Next!)
        {
            if (distance == LoadReach || between.Opcode.HasAny(Traits.Writes))
                return false;
        }
        return true;
    }

    private bool IsOnlyForRoot(Tetrad tetrad) => tetrad.Block == root.Block && useCounts[tetrad.Id] == 1;

    private Tetrad Cover(Tetrad tetrad)
    {
        var isShared = useCounts[tetrad.Id] > 1 || tetrad.Block != root.Block;
        var covered = Take(tetrad);
        // What a copy reads, the original reads too: it can only cover what costs nothing to do twice.
        if (isShared && covered.Opcode != Opcode.Load)
            CoverConversions(covered);
        else
            Munch(covered);
        return covered;
    }

    /// <summary>Takes a tetrad out of its block; if it has other users too, a copy of it.</summary>
    private Tetrad Take(Tetrad tetrad)
    {
        if (--useCounts[tetrad.Id] == 0)
        {
            tetrad.Block!.Remove(tetrad);
        }
        else
        {
            Count(tetrad, +1);
            tetrad = tetrad.WithId(tetrad.Id);
        }
        tetrad.IsCovered = true;
        return tetrad;
    }

    private void Count(Tetrad user, int change)
    {
        foreach (var operand in user.Operands)
        {
            if (operand is Tetrad used)
                useCounts[used.Id] += change;
        }
    }
}
