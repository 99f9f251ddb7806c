using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>What a stop for the observer shows.</summary>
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

// The instructions that are added only on demand: those that count steps, and those that stop for an observer.
internal sealed partial class Decoder
{
    private bool StartsBlock(int at) =>
        at == 1 || at > items.Length || arrivals[at] != Arrival.InOrder
        || ItemAt(at - 1).Kind is PolizKind.JumpIfFalse or PolizKind.Jump or PolizKind.Return;

    // Clearing the locals is filling memory, and counts as that does.
    private void CountEntry()
    {
        var cleared = subroutine.Procedure.Locals.Count(local => local.Scalar != Scalar.None);
        if (cleared * sizeof(long) / MachineState.BytesPerStep is > 0 and var steps)
            EmitCount(steps);
    }

    private void CountBlock()
    {
        var end = position + 1;
        while (!StartsBlock(end))
            end++;
        EmitCount(end - position);
    }

    // The library may overrun the limit, so that it is seldom stopped half-way and can still report the error.
    private void EmitCount(int steps)
    {
        ref var count = ref code.Emit(CountSteps.Instance);
        (count.Stride, count.Note) = (steps, NoteOf(Cause.StepLimit));
        count.Low = subroutine.Procedure.Module.IsLibrary ? -PolizInterpreter.LibraryOverrun : 0;
    }

    private void DecodeObserved(in PolizItem item)
    {
        var pushes = item.Kind is PolizKind.Position or PolizKind.Count || (item.Type != Scalar.None
            && item.Kind is not (PolizKind.Assign or PolizKind.Drop or PolizKind.Jump or PolizKind.Case
                or PolizKind.Return));

        // An item that leads elsewhere is shown before it does so, with its operands gone.
        int? popped = item.Kind switch
        {
            PolizKind.JumpIfFalse => 2,
            PolizKind.Jump or PolizKind.Case => 1,
            PolizKind.Return => item.Type == Scalar.None ? 0 : 1,
            PolizKind.Call when item.Procedure is { Module.IsLibrary: false } callee => callee.Parameters.Count,
            PolizKind.CallIndirect => (int)item.Value + 1,
            PolizKind.Fail => (int)item.Value,
            _ => null,
        };
        if (popped is not null)
            EmitObservation(Sight.Step, Depth - popped.Value);
        var assigned = item.Kind == PolizKind.Assign ? ValueAt(Depth - 1) : zero;
        Decode(item);
        Settle(Depth);

        // What the library has been given to write must show at this step, and not when its buffer is full.
        if (item.Kind == PolizKind.CallIndirect || item is { Kind: PolizKind.Call, Procedure.Module.IsLibrary: true })
            FlushOutput();
        if (popped is null || pushes)
            EmitObservation((popped is null ? Sight.Step : 0) | (pushes ? Sight.Push : 0), Depth, assigned);
    }

    private void FlushOutput()
    {
        if (image.FlushAll is { } flush)
            DecodeCall(flush);
    }

    private void EmitObservation(Sight sight, int depth, Register? assigned = null)
    {
        var top = sight.HasFlag(Sight.Push) ? RegisterOf(Top) : assigned;
        ref var stop = ref code.Emit(Halt.Instance, b: top ?? zero);
        (stop.Low, stop.Span, stop.Note) = (depth, (long)sight, NoteOf(Cause.Observation));
    }
}
