using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

internal sealed class CheckResult(BoundProgram? program, Analysis analysis)
{
    /// <summary>Null if there are errors, or if the main file is no program module.</summary>
    public BoundProgram? Program { get; } = program;

    /// <summary>The scopes of all modules, each followed by those inside it.</summary>
    public IReadOnlyList<ScopeTable> Scopes => field ??= ScopeTables.Describe(analysis);
}

/// <summary>
/// Phase 3 for Modula-2: checks a module and all that it imports, and translates them to the bound tree.
/// <para>
/// It is written as an attribute grammar. Each method in Rules/ is the rule for one production: its parameters are
/// the inherited attributes (the <see cref="Environment"/> and the expected type), and its result holds the
/// synthesised ones (<see cref="Attributes"/>: role, type, constant value and code). A name is visible in its whole
/// block, so the attributes of a declaration are evaluated on demand, when the name is first used.
/// </para>
/// </summary>
internal static class Modula2Checker
{
    public static CheckResult Check(
        SourceUnit main, IModuleSource source, CheckOptions options, DiagnosticBag diagnostics)
    {
        var analysis = new Analysis(main.Tree.Names, source, options, diagnostics);
        if (main.Tree.Root.IsAbsent)
            return new CheckResult(null, analysis);

        var module = analysis.Modules.LoadMain(main);
        var isProgram = module.Definition is null;
        if (isProgram)
            analysis.Modules.LoadBundled(LibraryNames.RuntimeModule);
        analysis.Modules.CheckAll();

        var program = isProgram && !diagnostics.HasErrors ? ProgramBuilder.Build([module], null, analysis) : null;
        analysis.IsFinished = true;
        return new CheckResult(diagnostics.HasErrors ? null : program, analysis);
    }
}
