using MiniCompiler.Lexer;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The bundled modules, which are written in Modula-2, for the front end of another language.</summary>
/// <param name="names">The table that <paramref name="source"/> parses with.</param>
internal sealed class Modula2Library(
    NameTable names, IModuleSource source, CheckOptions options, DiagnosticBag diagnostics) : IRuntimeLibrary
{
    private readonly Analysis analysis = new(names, source, options, diagnostics);

    public Procedure FindProcedure(string module, string name) =>
        analysis.Library.Find<ProcedureSymbol>(module, name).Bound;

    public Variable FindVariable(string module, string name) =>
        analysis.Library.Find<VariableSymbol>(module, name).Bound;

    public DataType FindType(string module, string name) => analysis.Library.Find<TypeSymbol>(module, name).Type;

    public BoundProgram BuildProgram(Procedure main)
    {
        analysis.Modules.LoadBundled(LibraryNames.RuntimeModule);
        analysis.Modules.CheckAll();
        var program = ProgramBuilder.Build([.. analysis.Modules.Units.Select(unit => unit.Module)], main, analysis);
        analysis.IsFinished = true;
        return program;
    }
}
