using MiniCompiler.Interpreter.Machine;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter;

/// <summary>
/// One item of POLIZ that has run. A jump, or a call of one of the user's procedures, is shown before the items that
/// it leads to. What the step has written is in the output stream already.
/// </summary>
/// <param name="Position">Of the item in its procedure, from 1.</param>
/// <param name="CallDepth">The number of the user's procedures that are active; 1 in the body of a module.</param>
/// <param name="Stack">
/// From the bottom up. An address is shown by the name of its place, as in the course.
/// It changes when the run goes on.
/// </param>
/// <param name="Store">The place that the item has assigned to, such as <c>a[3]</c>, and its new value.</param>
internal sealed record RunStep(
    Procedure Procedure, int Position, PolizItem Item, int CallDepth, IReadOnlyList<string> Stack,
    (string Place, string Value)? Store)
{
    private const int DeepestShown = 40;

    public Location Place => Procedure.Declaration with { Span = Item.Span };

    /// <summary>Where in the stack the item's result lies, if it has one. A call's may be still to come.</summary>
    public int? ResultEntry => Item switch
    {
        _ when !StackEffect.Pushes(Item) => null,
        { Kind: PolizKind.CallIndirect } or { Kind: PolizKind.Call, Procedure.Module.IsLibrary: false } => Stack.Count,
        _ => Stack.Count - 1,
    };

    /// <summary>A copy of a stack, as text; of a deep one, of its top.</summary>
    public static string[] TopOf<T>(IReadOnlyList<T> stack) => stack.Count <= DeepestShown
        ? [.. stack.Select(entry => $"{entry}")]
        : ["...", .. stack.TakeLast(DeepestShown).Select(entry => $"{entry}")];
}
