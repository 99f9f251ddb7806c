using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// At -O0 every temporary lives in the frame. A slot is free again after the last tetrad that reads it, so a frame
/// needs only as many as its most complex statement.
/// </summary>
internal sealed class TemporarySlots : Placement
{
    private readonly int[] slots;
    private readonly int count;

    public TemporarySlots(Routine routine)
    {
        var usesLeft = routine.CountUses();
        slots = new int[routine.TetradLimit];
        var free = new Stack<int>();
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                foreach (var operand in tetrad.Operands)
                {
                    if (operand is Tetrad temporary && --usesLeft[temporary.Id] == 0)
                        free.Push(slots[temporary.Id]);
                }
                if (tetrad.Type == Scalar.None)
                    continue;
                slots[tetrad.Id] = free.TryPop(out var slot) ? slot : count++;
                if (usesLeft[tetrad.Id] == 0)
                    free.Push(slots[tetrad.Id]);
            }
        }
    }

    public override int SlotCount => count;

    public int SlotOf(Tetrad temporary) => slots[temporary.Id];

    public override Place PlaceOf(Tetrad temporary, Tetrad user) => ResultOf(temporary);

    public override Place ResultOf(Tetrad tetrad) => Place.InSlot(SlotOf(tetrad));
}
