using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>What a stop for the tracer shows.</summary>
[Flags]
internal enum Sight
{
    /// <summary>A procedure starts.</summary>
    Entry = 1,

    /// <summary>An item has run. If it is an assignment, the value is in B.</summary>
    Step = 2,

    /// <summary>The top of the stack is new. If it is a value, it is in B.</summary>
    Push = 4,
}

/// <summary>
/// Adds the instructions that only some runs ask for: a counter before each block, a stop before each statement, and
/// a stop after each item. A plain run gets none of them.
/// </summary>
internal sealed class Probes(Decoding decoding)
{
    /// <summary>The steps that the library may take beyond the limit, so that it can still report the error.</summary>
    private const long LibraryOverrun = 10_000_000;

    private readonly PolizCursor cursor = decoding.Cursor;
    private readonly EntryStack stack = decoding.Stack;
    private readonly CodeBuilder code = decoding.Code;
    private readonly Procedure procedure = decoding.Subroutine.Procedure;
    private readonly bool countsSteps = decoding.Image.Options.MaxSteps is not null;
    private readonly Statements? statements =
        decoding.Subroutine.Procedure.Module.IsLibrary ? null : decoding.Image.Statements;

    /// <summary>The value that the item at hand assigns, if it does.</summary>
    private Register assigned;

    public bool ShowsItems => statements is not null && decoding.Image.Options.Watch == Watch.Items;

    /// <summary>Every item must then be decoded just once, in its own place.</summary>
    public bool AreAny => countsSteps || statements is not null;

    public void AtEntry()
    {
        // Clearing the locals is filling memory, and counts as that does.
        var cleared = countsSteps ? procedure.Locals.Count(local => local.Scalar != Scalar.None) : 0;
        if (cleared * sizeof(long) / MachineState.BytesPerStep is > 0 and var steps)
            EmitCount(steps);
        if (ShowsItems)
            EmitSight(Sight.Entry, depth: 0, stack.Zero);
    }

    public unsafe void BeforeItem()
    {
        if (countsSteps && cursor.StartsBlock(cursor.Position))
            CountBlock();
        if (statements?.StartingAt(procedure, cursor.Position) is { } statement)
        {
            ref var stop = ref code.Emit(StatementStop.Instance);
            (stop.Offset, stop.Note) = ((long)statements.BreakpointFlagOf(statement), stack.NoteOf(Cause.Statement));
        }
        if (!ShowsItems)
            return;

        if (LeadsElsewhere(cursor.Current))
            EmitSight(Sight.Step, stack.Depth - StackEffect.Pops(cursor.Current), stack.Zero);
        assigned = cursor.Current.Kind == PolizKind.Assign ? stack.ValueAt(stack.Depth - 1) : stack.Zero;
    }

    public void AfterItem()
    {
        if (!ShowsItems)
            return;
        stack.Settle(stack.Depth);
        var step = LeadsElsewhere(cursor.Current) ? 0 : Sight.Step;
        if (StackEffect.Pushes(cursor.Current))
            EmitSight(step | Sight.Push, stack.Depth, stack.RegisterOf(stack.Top) ?? stack.Zero);
        else if (step != 0)
            EmitSight(step, stack.Depth, assigned);
    }

    /// <summary>Such an item is shown before it runs, with its operands gone.</summary>
    private static bool LeadsElsewhere(in PolizItem item) =>
        item.Kind is PolizKind.JumpIfFalse or PolizKind.Jump or PolizKind.Case or PolizKind.Return
            or PolizKind.CallIndirect or PolizKind.Fail
        || item is { Kind: PolizKind.Call, Procedure.Module.IsLibrary: false };

    private void CountBlock()
    {
        var end = cursor.Position + 1;
        while (!cursor.StartsBlock(end))
            end++;
        EmitCount(end - cursor.Position);
    }

    private void EmitCount(int steps)
    {
        ref var count = ref code.Emit(CountSteps.Instance);
        (count.Stride, count.Note) = (steps, stack.NoteOf(Cause.StepLimit));
        count.Low = procedure.Module.IsLibrary ? -LibraryOverrun : 0;
    }

    private void EmitSight(Sight sight, int depth, Register value)
    {
        ref var stop = ref code.Emit(Halt.Instance, b: value);
        (stop.Low, stop.Span, stop.Note) = (depth, (long)sight, stack.NoteOf(Cause.Item));
    }
}
