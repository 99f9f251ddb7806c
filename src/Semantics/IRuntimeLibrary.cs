namespace MiniCompiler.Semantics;

/// <summary>
/// The bundled modules, for a front end whose code calls them. A procedure takes only scalars: a larger result's
/// address first, an address for whatever is VAR or no scalar, and the last index after an open array.
/// </summary>
internal interface IRuntimeLibrary
{
    Procedure FindProcedure(string module, string name);

    Variable FindVariable(string module, string name);

    DataType FindType(string module, string name);

    /// <summary>
    /// The program that starts all modules that were asked for, runs <paramref name="main"/> and stops.
    /// </summary>
    BoundProgram BuildProgram(Procedure main);
}
