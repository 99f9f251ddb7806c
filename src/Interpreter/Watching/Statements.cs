using System.Runtime.InteropServices;
using MiniCompiler.Interpreter.Machine;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter;

/// <summary>A place where a run can stop: a simple statement, or the test of a compound one.</summary>
/// <param name="Number">Its index among all of the program's.</param>
/// <param name="Position">Of its first item.</param>
internal sealed record Statement(int Number, Procedure Procedure, int Position, Location Place);

/// <summary>
/// The statements of the user's modules, and which of them are breakpoints. POLIZ does not mark statements, and need
/// not: one starts where the stack is empty, and the item that empties the stack again has its place in the source.
/// </summary>
internal sealed unsafe class Statements
{
    private readonly List<Statement> all = [];
    private readonly Dictionary<(Procedure, int), Statement> byPosition = [];

    /// <summary>By the numbers of the statements. Instructions point into it.</summary>
    private readonly bool[] isBreakpoint;

    public Statements(PolizProgram program)
    {
        foreach (var source in program.Procedures.Where(source => !source.Procedure.Module.IsLibrary))
            Find(source.Procedure, new PolizCursor(source.Items));
        isBreakpoint = GC.AllocateArray<bool>(all.Count, pinned: true);
    }

    public Statement? StartingAt(Procedure procedure, int position) =>
        byPosition.GetValueOrDefault((procedure, position));

    /// <summary>Where a breakpoint on a line belongs: at the first statement on that line, or after it.</summary>
    public Statement? OnLine(SourceFile file, int line) =>
        all.Where(each => each.Place.File == file && each.Place.Line >= line)
            .MinBy(each => (each.Place.Line, each.Number));

    public void SetBreakpoint(Statement statement, bool isSet = true) => isBreakpoint[statement.Number] = isSet;

    internal bool* BreakpointFlagOf(Statement statement) =>
        (bool*)Marshal.UnsafeAddrOfPinnedArrayElement(isBreakpoint, statement.Number);

    private static bool Overlap(TextSpan a, TextSpan b) => a.Start < b.End && b.Start < a.End;

    private void Find(Procedure procedure, PolizCursor items)
    {
        var loopHeads = LoopHeads(items);
        Location? last = null;
        for (var (start, end, depth) = (1, 1, 0); end < items.End; end++)
        {
            depth += StackEffect.Growth(items[end]);
            if (depth > 0)
                continue;

            // Phase 3 makes some statements into several, and a condition into several tests.
            var place = procedure.Declaration with { Span = items[end].Span };
            var continues = last is { } earlier && earlier.Line == place.Line && Overlap(earlier.Span, place.Span);
            if (place.Span.Length > 0 && !ClosesStatement(items, start) && (!continues || loopHeads.Contains(start)))
            {
                all.Add(byPosition[(procedure, start)] = new Statement(all.Count, procedure, start, place));
                last = place;
            }
            start = end + 1;
        }
    }

    // The JMP for an ELSE or an END has the place of its whole statement, which holds what comes before it.
    private static bool ClosesStatement(PolizCursor items, int start) =>
        start > 1 && items[start].Kind == PolizKind.Position && items[start + 1].Kind == PolizKind.Jump
        && items[start].Value != start && Overlap(items[start - 1].Span, items[start].Span);

    // Each round of a loop must pass a statement, or an endless one could not be interrupted.
    private static HashSet<int> LoopHeads(PolizCursor items) =>
    [
        .. Enumerable.Range(1, items.End - 1)
            .Where(position => items[position] is { Kind: PolizKind.Position } item && item.Value <= position)
            .Select(position => (int)items[position].Value),
    ];
}
