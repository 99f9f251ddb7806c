namespace MiniCompiler.Semantics.Modula2;

/// <summary>Writes the procedure that a program starts in.</summary>
internal static class ProgramBuilder
{
    // initial values;  the body of each module, after those that it imports;  main;  Runtime.Stop(0)
    /// <param name="main">What to run after the modules' bodies: the program of another language.</param>
    public static BoundProgram Build(IEnumerable<ModuleSymbol> roots, Procedure? main, Analysis analysis)
    {
        var runtime = analysis.Modules.LoadBundled(LibraryNames.RuntimeModule);
        List<Procedure> steps = [];
        foreach (var unit in analysis.Modules.Units)
        {
            if (unit.Prologue.Count == 0)
                continue;
            var prologue = unit.Environment.Frame.Procedure;
            prologue.Body = Code.Block(unit.Prologue, default);
            steps.Add(prologue);
        }

        HashSet<ModuleSymbol> visited = [];
        AddBodies(runtime, visited, steps);
        foreach (var root in roots)
            AddBodies(root, visited, steps);
        if (main is not null)
            steps.Add(main);

        List<BoundStatement> calls = [];
        foreach (var step in steps)
            calls.Add(Code.Call(step, default));
        var success = new BoundConstant(0, analysis.Types.Integer.Scalar, default);
        calls.Add(Code.Call(analysis.Library.Runtime("Stop"), default, success));
        var entry = new Procedure("Start", runtime.Bound, runtime.Declaration!.Value)
        {
            RunsOnce = true,
            Body = Code.Block(calls, default),
        };
        return new BoundProgram(analysis.Types.Model, entry, analysis.Library.Runtime("Fail"), analysis.Options.Checks)
        {
            Report = analysis.Library.Runtime("Report"),
            Flush = analysis.Library.FlushAll,
        };
    }

    private static void AddBodies(ModuleSymbol module, HashSet<ModuleSymbol> visited, List<Procedure> steps)
    {
        if (!visited.Add(module))
            return;
        foreach (var imported in module.Imports)
            AddBodies(imported, visited, steps);
        if (module.Body is { } body)
            steps.Add(body);
    }
}
