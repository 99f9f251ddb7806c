namespace MiniCompiler.Semantics.Modula2;

/// <summary>What translated code uses of the bundled library without importing it.</summary>
internal sealed class LibraryNames(Analysis analysis)
{
    public const string RuntimeModule = "Runtime", PrimitivesModule = "Primitives";

    public Variable Caller => field ??= Find<VariableSymbol>(RuntimeModule, "caller").Bound;

    public Variable Handlers => field ??= Find<VariableSymbol>(RuntimeModule, "handlers").Bound;

    public RecordType Handler => field ??= (RecordType)Find<TypeSymbol>(RuntimeModule, "Handler").Type;

    public Procedure FlushAll => Find<ProcedureSymbol>("Channels", "FlushAll").Bound;

    public Procedure Runtime(string name) => Find<ProcedureSymbol>(RuntimeModule, name).Bound;

    public Procedure Primitive(string name) => Find<ProcedureSymbol>(PrimitivesModule, name).Bound;

    public Field FieldOf(RecordType record, string name) =>
        record.Find(analysis.Names.Find(name)) ?? throw new InvalidOperationException($"{record} has no field {name}.");

    public T Find<T>(string module, string name) where T : Symbol =>
        analysis.Modules.LoadBundled(module).Exports.FindHere(analysis.Names.Find(name)) as T
        ?? throw new InvalidOperationException($"The library lacks {module}.{name}.");
}
