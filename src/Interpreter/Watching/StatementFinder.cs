using MiniCompiler.IR;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// Finds the source's statements in the POLIZ of a procedure, which does not mark them. A stretch of items starts
/// where the stack is empty, and has the place of the item that empties it again. Most stretches are statements; the
/// others are further parts of one, or the compiler's own.
/// </summary>
internal sealed class StatementFinder(PolizProcedure source)
{
    private readonly PolizCursor items = new(source.Items);

    /// <summary>What sets up and takes down a handler all has the place of its mark.</summary>
    private readonly HashSet<TextSpan> handlerSpans =
        [.. source.Items.Where(item => item.Kind == PolizKind.Mark).Select(item => item.Span)];

    private readonly HashSet<long> loopHeads =
    [
        .. source.Items.Where((item, index) => item.Kind == PolizKind.Position && item.Value <= index + 1)
            .Select(item => item.Value),
    ];

    public IEnumerable<(int Position, Location Place)> Find()
    {
        Location? last = null;
        for (var (start, end, depth) = (1, 1, 0); end < items.End; end++)
        {
            depth += StackEffect.Growth(items[end]);
            if (depth > 0)
                continue;
            var place = source.Procedure.Declaration with { Span = items[end].Span };
            if (!IsCompilersOwn(start, place.Span) && !(last is { } earlier && Continues(earlier, start, place)))
            {
                yield return (start, place);
                last = place;
            }
            start = end + 1;
        }
    }

    private static bool Holds(TextSpan outer, TextSpan inner) => outer.Start <= inner.Start && inner.End <= outer.End;

    private bool IsCompilersOwn(int start, TextSpan span) =>
        span.Length == 0 || handlerSpans.Contains(span) || ClosesStatement(start) || RegistersProcedure(start, span);

    // The JMP for an ELSE or an END has the place of its whole statement, which holds what comes before it.
    private bool ClosesStatement(int start) =>
        start > 1 && items[start].Kind == PolizKind.Position && items[start + 1].Kind == PolizKind.Jump
        && Holds(items[start].Span, items[start - 1].Span);

    // As is done for a FINALLY part. An argument that the user has written is shorter than its call.
    private bool RegistersProcedure(int start, TextSpan span) =>
        items[start].Kind == PolizKind.ProcedureValue && items[start].Span == span;

    // Phase 3 makes some statements into several, and a condition into several tests. But the body of a loop is no
    // further part of its heading.
    private bool Continues(Location earlier, int start, Location place) =>
        earlier.Line == place.Line
        && (Holds(place.Span, earlier.Span) || (Holds(earlier.Span, place.Span) && !loopHeads.Contains(start)));
}
