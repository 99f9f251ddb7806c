using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

// Jumps. A plain JMP is an instruction that does no work, so the decoder looks at where it leads, and where it can
// it puts a copy of that in the JMP's place.
internal sealed partial class Decoder
{
    /// <summary>Of <c>v last &lt; m JF v v step + := top JMP</c>.</summary>
    private const int ForStepLength = 12;

    private const int LongestChain = 8, LongestCopiedTest = 20;

    /// <summary>The most entries of a jump table for each range of labels. A sparser CASE is searched.</summary>
    private const int SparsestTable = 32;

    /// <summary>Whether every item must be decoded just once, in its own place.</summary>
    private bool IsLiteral => isObserved || isCounted;

    private void DecodeJump(int target, bool carriesValue)
    {
        Settle(Depth);
        if (carriesValue)
        {
            BringHome(Depth - 1);
            Drop(1);
        }
        if (carriesValue || Depth > 0 || IsLiteral)
        {
            code.Jump(target);
            return;
        }

        for (var i = 0; i < LongestChain && IsJumpAt(target); i++)
            target = (int)ItemAt(target).Value;
        if (TryDecodeForStep(target))
            target += ForStepLength;
        else if (target < position)
            target = CopyLoopTest(target);

        if (target > items.Length)
            EmitReturn(zero);
        else if (target != position + 1)
            code.Jump(target);
    }

    private bool IsJumpAt(int at) =>
        at < items.Length && ItemAt(at).Kind == PolizKind.Position
        && ItemAt(at + 1) is { Kind: PolizKind.Jump, Type: Scalar.None };

    // n: c m JF body n JMP m:   runs as   c m JF n: body c n JT m:
    // Gives the position where control goes on if the copy does not jump.
    private int CopyLoopTest(int start)
    {
        var end = start;
        while (end < start + LongestCopiedTest && end < position && IsPartOfExpression(ItemAt(end).Kind))
            end++;
        if (!IsStraight(start, end - start + 2) || ItemAt(end + 1).Kind != PolizKind.JumpIfFalse)
            return start;

        var here = position;
        for (position = start; position < end; position++)
            Decode(ItemAt(position));
        DecodeBranch(end + 2, when: true);
        position = here;
        return (int)ItemAt(end).Value;
    }

    private static bool IsPartOfExpression(PolizKind kind) =>
        kind is PolizKind.Constant or (>= PolizKind.Count and <= PolizKind.RangeCheck);

    /// <summary>The test, the step and the jump at the end of a FOR loop are one instruction.</summary>
    private bool TryDecodeForStep(int start)
    {
        if (IsLiteral || Depth > 0 || start + ForStepLength > items.Length + 1
            || items.AsSpan(start - 1, ForStepLength) is not
            [
            { Kind: PolizKind.Variable, Loads: true, Variable: var control },
            { Kind: PolizKind.Constant or PolizKind.Variable } last,
            { Kind: PolizKind.Operator, Operator: Operator.Less or Operator.Greater, Type: var type } test,
            { Kind: PolizKind.Position } exit, { Kind: PolizKind.JumpIfFalse },
            { Kind: PolizKind.Variable } target, { Kind: PolizKind.Variable, Loads: true } source,
            { Kind: PolizKind.Constant, Value: > 0 and var step },
            { Kind: PolizKind.Operator, Operator: Operator.Add or Operator.Subtract } stepping,
            { Kind: PolizKind.Assign }, { Kind: PolizKind.Position } top, { Kind: PolizKind.Jump },
            ]
            || target.Variable != control || source.Variable != control || exit.Value != start + ForStepLength
            || !type.IsWhole || !IsStraight(start, ForStepLength) || image.HomeOf(control).Register is not { } b)
        {
            return false;
        }

        var rises = test.Operator == Operator.Less;
        var room = rises ? type.ValueOf(type.Max) - type.ValueOf(last.Value) : type.ValueOf(last.Value) - type.Min;
        var cannotOverflow = rises == (stepping.Operator == Operator.Add)
            && (step == 1 || (last.Kind == PolizKind.Constant && room >= step - 1));
        var limit = last.Kind == PolizKind.Constant ? image.Constant(last.Value)
            : last.Loads ? image.HomeOf(last.Variable).Register
            : null;
        if (!cannotOverflow || limit is not { } c)
            return false;

        var handler = (rises, type) switch
        {
            (true, Scalar.UInt64) => Handlers.ForStep<Below>(b, c),
            (true, _) => Handlers.ForStep<Less>(b, c),
            (false, Scalar.UInt64) => Handlers.ForStep<Reversed<Below>>(b, c),
            (false, _) => Handlers.ForStep<Reversed<Less>>(b, c),
        };
        code.EmitWithTarget(handler, b, c, (int)top.Value).Stride = rises ? step : -step;
        return true;
    }

    private void DecodeCase(CaseTable table)
    {
        Settle(Depth - 1);
        var selector = PopValue();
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
            code.Emit(Halt.Instance, b: selector).Note = NoteOf(Cause.Failure);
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

    private void DecodeMark(int label)
    {
        Settle(Depth - 1);
        code.EmitWithTarget(Halt.Instance, PopValue(), default, label).Note = NoteOf(Cause.Mark);
    }
}
