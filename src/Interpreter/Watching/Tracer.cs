using System.Runtime.InteropServices;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// Shows a run as the course's stack machine. The instructions stop after each item and tell how deep
/// the stack is and what is new on top; from that the tracer keeps the stack of each active procedure as text.
/// </summary>
internal sealed unsafe class Tracer(ProgramImage image)
{
    private const int LongestName = 40;

    private readonly Stack<Activation> activations = [];

    /// <param name="Types">For each entry that is a variable's place, the variable's type.</param>
    private sealed record Activation(nint Frame, Procedure Procedure, List<string> Stack, List<DataType?> Types);

    /// <returns>Null if the stop was only for the tracer to keep up.</returns>
    public RunStep? Observe(Instruction* at)
    {
        var (note, sight, frame) = (at->Note!, (Sight)at->Span, (nint)image.Memory.State->Frame);
        var firstEnded = sight == Sight.Entry ? frame : frame + 1;
        while (activations.TryPeek(out var top) && top.Frame >= firstEnded)
            activations.Pop();
        if (sight == Sight.Entry)
        {
            activations.Push(new Activation(frame, note.Subroutine.Procedure, [], []));
            return null;
        }

        var (_, procedure, stack, types) = activations.Peek();
        var (item, value, pushes) = (note.Item, image.Memory[at->B], sight.HasFlag(Sight.Push));
        (string, string)? store = item.Kind is PolizKind.Assign or PolizKind.Copy
            ? (stack[^2], item.Kind == PolizKind.Assign ? types[^2]?.Format(value) ?? stack[^1] : stack[^1])
            : null;

        var kept = (int)at->Low - (pushes ? 1 : 0);
        var pushed = pushes ? Describe(note, value, CollectionsMarshal.AsSpan(stack)[kept..]) : null;
        CollectionsMarshal.SetCount(stack, kept);
        CollectionsMarshal.SetCount(types, kept);
        if (pushed is not null)
        {
            stack.Add(pushed);
            types.Add(item is { Kind: PolizKind.Variable, Loads: false } ? item.Variable.Type : null);
        }
        return sight.HasFlag(Sight.Step)
            ? new RunStep(procedure, note.Position, item, activations.Count, stack, store)
            : null;
    }

    private static string Describe(Note note, long value, ReadOnlySpan<string> popped) => note.Item switch
    {
        { Kind: PolizKind.Variable, Loads: true, Variable: var variable } => variable.Type.Format(value),
        { Kind: PolizKind.Constant, Notation: Literal } => $"{value}",
        { Kind: PolizKind.Constant or PolizKind.Position or PolizKind.Count or PolizKind.ProcedureValue } item =>
            PolizPrinter.Text(item),
        { Kind: PolizKind.Variable, Variable: var variable } => Shortened(variable.Name),
        { Kind: PolizKind.Dereference, Loads: false } => Shortened(note.Place.File.TextOf(note.Place.Span)),
        { Kind: PolizKind.Field, Loads: false, Field: var field } => $"{popped[0]}.{field.Name}",
        { Kind: PolizKind.Index or PolizKind.Element, Loads: false } =>
            $"{popped[0]}[{string.Join(',', popped[1..^1])}]",
        { Kind: PolizKind.Operator, Operator.IsComparison: true } => $"{value}",
        var item => PlainType.Of(item.Type).Format(value),
    };

    private static string Shortened(string text) =>
        (text.Length > LongestName ? $"{text[..LongestName]}..." : text).ReplaceLineEndings(" ");
}
