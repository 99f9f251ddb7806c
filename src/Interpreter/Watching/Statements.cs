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

/// <summary>The statements of the user's modules, and which of them are breakpoints.</summary>
internal sealed unsafe class Statements
{
    private readonly List<Statement> all = [];
    private readonly Dictionary<(Procedure, int), Statement> byPosition = [];

    /// <summary>By the numbers of the statements. Instructions point into it.</summary>
    private readonly bool[] isBreakpoint;

    public Statements(PolizProgram program)
    {
        foreach (var source in program.Procedures.Where(source => !source.Procedure.Module.IsLibrary))
        {
            foreach (var (position, place) in new StatementFinder(source).Find())
            {
                var statement = new Statement(all.Count, source.Procedure, position, place.Original);
                all.Add(byPosition[(source.Procedure, position)] = statement);
            }
        }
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
}
