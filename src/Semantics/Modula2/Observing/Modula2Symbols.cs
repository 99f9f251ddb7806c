using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>A symbol, as an observer sees it.</summary>
/// <param name="viewer">Where it is named, which decides whether an opaque type shows its fields.</param>
internal sealed class DeclaredInfo(Symbol symbol, Environment viewer)
    : SymbolInfo(symbol.Spelling, KindOf(symbol), symbol.Declaration)
{
    public override SymbolInfo? Promise =>
        symbol is DeclaredSymbol { Promise: { } promise } ? Of(promise, viewer) : null;

    public override IEnumerable<SymbolInfo> Members => symbol is AnyModuleSymbol module
        ? AllOf(module.Exports, viewer)
        : FieldInfo.AllOf(Type, viewer);

    public override IEnumerable<SymbolInfo> Parameters => ParameterInfo.AllOf(Type, viewer);

    private ModulaType? Type => symbol switch
    {
        ConstantSymbol { Value: { Role: Role.Procedure, Symbol: ProcedureSymbol meant } } => meant.Type,
        ConstantSymbol constant => constant.Value.Type,
        TypeSymbol named => named.Type,
        VariableSymbol variable => variable.Type,
        ProcedureSymbol procedure => procedure.Type,
        _ => null,
    };

    public static SymbolInfo Of(Symbol symbol, Environment viewer) => symbol is ParameterSymbol parameter
        ? new ParameterInfo(parameter.Parameter, parameter.Declaration, viewer)
        : new DeclaredInfo(symbol, viewer);

    /// <summary>A name stands for nothing if its import failed, or if minic lacks its feature.</summary>
    public static bool MeansSomething(Symbol symbol) => symbol is not (ErrorSymbol or UnsupportedSymbol);

    public static IEnumerable<SymbolInfo> AllOf(Scope scope, Environment viewer) => scope.Symbols.Where(MeansSomething)
        .OrderBy(symbol => symbol.Spelling, StringComparer.Ordinal).Select(symbol => Of(symbol, viewer));

    public override SymbolWords Describe()
    {
        var (type, detail) = symbol switch
        {
            ConstantSymbol { Value: var value } =>
                (value.Role < Role.Type ? value.Type.Name : "", Constants.Format(value) ?? ""),
            ValueSymbol value => (value.Type.Name, $"{value.Value}"),
            TypeSymbol named => (named.Type.Declaration == named.Declaration ? named.Type.Structure : named.Type.Name,
                Bytes(named.Type)),
            StandardType standard => (standard.Type.Name, Bytes(standard.Type)),
            VariableSymbol variable => (variable.Type.Name, Bytes(variable.Type)),
            ProcedureSymbol procedure => (procedure.Type.Name, ""),
            _ => ("", ""),
        };
        return new SymbolWords(symbol.Kind, type, detail);
    }

    public static string Bytes(ModulaType type) => type.Size == 1 ? "1 byte" : $"{type.Size} bytes";

    private static SymbolKind KindOf(Symbol symbol) => symbol switch
    {
        AnyModuleSymbol => SymbolKind.Module,
        TypeSymbol or StandardType => SymbolKind.Type,
        ConstantSymbol or ValueSymbol => SymbolKind.Constant,
        VariableSymbol => SymbolKind.Variable,
        ProcedureSymbol or StandardProcedure => SymbolKind.Procedure,
        _ => SymbolKind.Other,
    };
}

internal sealed class FieldInfo(Field part, Environment viewer)
    : SymbolInfo(part.Spelling, SymbolKind.Field, part.Declaration.Location)
{
    public override IEnumerable<SymbolInfo> Members => AllOf(part.Type, viewer);

    public override IEnumerable<SymbolInfo> Parameters => ParameterInfo.AllOf(part.Type, viewer);

    public static IEnumerable<SymbolInfo> AllOf(ModulaType? type, Environment viewer) =>
        type is not null && viewer.Reveal(type) is RecordType record
            ? record.Fields.Select(each => new FieldInfo(each, viewer))
            : [];

    public override SymbolWords Describe() =>
        new("field", part.Type.Name, $"{DeclaredInfo.Bytes(part.Type)} at offset {part.Offset}");
}

/// <summary>A parameter has a symbol only inside a body, but a name in every heading.</summary>
internal sealed class ParameterInfo(Parameter parameter, Location? declaration, Environment viewer)
    : SymbolInfo(parameter.Name, SymbolKind.Parameter, declaration)
{
    public override IEnumerable<SymbolInfo> Members => FieldInfo.AllOf(parameter.Type, viewer);

    public override IEnumerable<SymbolInfo> Parameters => AllOf(parameter.Type, viewer);

    public static IEnumerable<SymbolInfo> AllOf(ModulaType? type, Environment viewer) => type is ProcedureType procedure
        ? procedure.Signature.Parameters.Select(each => new ParameterInfo(each, each.Token?.Location, viewer))
        : [];

    public override SymbolWords Describe() => new("parameter", parameter.Type.Name, parameter.Mode switch
    {
        ParameterMode.Variable => "by reference",
        ParameterMode.Constant => "by value, read-only",
        _ => "by value",
    });
}
