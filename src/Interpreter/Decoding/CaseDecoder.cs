using MiniCompiler.IR;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>Decodes a CASE into one jump: through a table if its labels are dense, else by a search.</summary>
internal sealed class CaseDecoder(Decoding decoding)
{
    /// <summary>The most entries of a jump table for each range of labels.</summary>
    private const int SparsestTable = 32;

    private readonly EntryStack stack = decoding.Stack;
    private readonly CodeBuilder code = decoding.Code;

    public void Decode(CaseTable table)
    {
        stack.Settle(stack.Depth - 1);
        var selector = stack.PopValue();
        var otherwise = table.NoMatch is null ? table.Otherwise : code.NewLabel();
        if (table.Ranges is [{ Low: var low }, ..] and [.., { High: var high }])
        {
            var isDense = (ulong)(high - low) < (ulong)table.Ranges.Length * SparsestTable;
            var (targets, bounds) =
                isDense ? (Tabulate(table.Ranges, otherwise), []) : Partition(table.Ranges, otherwise);
            var handler = (isDense, selector.IsGlobal) switch
            {
                (true, false) => JumpByTable<Local>.Instance,
                (true, true) => JumpByTable<Global>.Instance,
                (false, false) => JumpBySearch<Local>.Instance,
                (false, true) => JumpBySearch<Global>.Instance,
            };
            ref var jump = ref code.Emit(handler, b: selector);
            jump.Offset = code.AddTable(targets, bounds);
            (jump.Low, jump.Span) = (low, isDense ? high - low : bounds.Count);
        }
        else
        {
            code.Jump(otherwise);
        }

        if (table.NoMatch is not null)
        {
            code.Place(otherwise);
            code.Emit(Halt.Instance, b: selector).Note = stack.NoteOf(Cause.Failure);
        }
    }

    private static List<long> Tabulate(CaseRange[] ranges, int otherwise)
    {
        List<long> targets = [];
        foreach (var (low, high, target) in ranges)
        {
            while (targets.Count <= high - ranges[0].Low)
                targets.Add(targets.Count < low - ranges[0].Low ? otherwise : target);
        }
        targets.Add(otherwise);
        return targets;
    }

    // Where two ranges touch, the empty gap between them has the second one's bound, and so is never found.
    private static (List<long> Targets, List<long> Bounds) Partition(CaseRange[] ranges, int otherwise)
    {
        List<long> targets = [], bounds = [];
        foreach (var (low, high, target) in ranges)
        {
            targets.Add(target);
            bounds.Add(low - ranges[0].Low);
            if (high + 1 == ranges[0].Low)
                break; // the labels cover all 64 bits
            targets.Add(otherwise);
            bounds.Add(high + 1 - ranges[0].Low);
        }
        return (targets, bounds);
    }
}
