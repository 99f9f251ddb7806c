using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// Decodes jumps. A plain JMP is an instruction that does no work, so this looks at where it leads, and where it can
/// it puts a copy of that in the JMP's place.
/// </summary>
/// <param name="copies">Whether it may copy items, and take several together.</param>
internal sealed class JumpDecoder(Decoding decoding, ExpressionDecoder expressions, CallDecoder calls, bool copies)
{
    /// <summary>Of <c>v last &lt; m JF v v step + := top JMP</c>.</summary>
    private const int ForStepLength = 12;

    private const int LongestChain = 8, LongestCopiedTest = 20;

    private readonly ProgramImage image = decoding.Image;
    private readonly PolizCursor cursor = decoding.Cursor;
    private readonly EntryStack stack = decoding.Stack;
    private readonly CodeBuilder code = decoding.Code;

    /// <summary>Pops a condition, and jumps if it has the given value.</summary>
    public void DecodeBranch(int label, bool when)
    {
        stack.Settle(stack.Depth - 1);
        if (stack.Top is not Known { Value: var known })
        {
            ConditionCode.EmitBranch(code, stack.PopCondition(), when, label);
            return;
        }
        stack.Drop(1);
        if (known != 0 == when)
            code.Jump(label);
    }

    public void DecodeJump(int target, bool carriesValue)
    {
        stack.Settle(stack.Depth);
        if (carriesValue)
        {
            stack.BringHome(stack.Depth - 1);
            stack.Drop(1);
        }
        if (carriesValue || stack.Depth > 0 || !copies)
        {
            code.Jump(target);
            return;
        }

        for (var i = 0; i < LongestChain && IsJumpAt(target); i++)
            target = (int)cursor[target].Value;
        if (TryDecodeForStep(target))
            target += ForStepLength;
        else if (target < cursor.Position)
            target = CopyLoopTest(target);

        if (target >= cursor.End)
            calls.EmitReturn(stack.Zero);
        else if (target != cursor.Position + 1)
            code.Jump(target);
    }

    public void DecodeMark(int label)
    {
        stack.Settle(stack.Depth - 1);
        code.EmitWithTarget(Halt.Instance, stack.PopValue(), default, label).Note = stack.NoteOf(Cause.Mark);
    }

    /// <summary>If the end of a FOR loop starts at the cursor, decodes it and moves to its last item.</summary>
    public bool TryPassForStep()
    {
        if (!copies || !TryDecodeForStep(cursor.Position))
            return false;
        cursor.Position += ForStepLength - 1;
        return true;
    }

    private bool IsJumpAt(int at) =>
        at + 1 < cursor.End && cursor[at].Kind == PolizKind.Position
        && cursor[at + 1] is { Kind: PolizKind.Jump, Type: Scalar.None };

    // n: c m JF body n JMP m:   runs as   c m JF n: body c n JT m:
    // Gives the position where control goes on if the copy does not jump.
    private int CopyLoopTest(int start)
    {
        var (here, end) = (cursor.Position, start);
        while (end < start + LongestCopiedTest && end < here && ExpressionDecoder.Knows(cursor[end].Kind))
            end++;
        if (cursor.Straight(start, end - start + 2) is not [.., { Kind: PolizKind.JumpIfFalse }])
            return start;

        for (cursor.Position = start; cursor.Position < end; cursor.Position++)
            expressions.Decode(cursor.Current);
        DecodeBranch(end + 2, when: true);
        cursor.Position = here;
        return (int)cursor[end].Value;
    }

    /// <summary>The test, the step and the jump at the end of a FOR loop are one instruction.</summary>
    private bool TryDecodeForStep(int start)
    {
        if (stack.Depth > 0 || cursor.Straight(start, ForStepLength) is not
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
            || !type.IsWhole || image.HomeOf(control).Register is not { } b)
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
}
