using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// The rules that carry names from one scope into another. They run after the names have been collected.
/// </summary>
internal static class ImportRules
{
    private const int LongestAliasChain = 100;

    // Import = ["FROM" name] "IMPORT" NameList ";" .
    public static void Imports(SyntaxList<ImportSyntax> imports, Environment environment)
    {
        foreach (var import in imports)
        {
            var from = import.Module.IsPresent ? FindModule(import.Module, import, environment) : null;
            environment.Observer?.Used(import.Module, from);
            foreach (var name in import.Names)
            {
                if (name.IsMissing)
                    continue;
                var symbol = import.Module.IsAbsent ? FindImported(name, import, environment)
                    : from is null ? null
                    : FindExport(from, name, environment);
                Add(symbol ?? new ErrorSymbol(name), name, environment.Scope, environment);
            }
        }
    }

    /// <summary>Carries out the imports of the local modules in a block, from the outside in.</summary>
    public static void ImportIntoLocalModules(Environment environment)
    {
        foreach (var symbol in environment.Scope.Declared)
        {
            if (symbol is not LocalModuleSymbol module)
                continue;
            Imports(module.Syntax.Imports, module.Inside);
            ImportIntoLocalModules(module.Inside);
            Export(module, environment, isLastChance: true);
        }
    }

    // Export = "EXPORT" ["QUALIFIED"] NameList ";" .
    // This comes before all imports, since a local module may import what a later one exports.
    public static void ExportDeclared(LocalModuleSymbol module, Environment outside) =>
        Export(module, outside, isLastChance: false);

    /// <summary>The symbol for M.name or FROM M IMPORT name; null if there is none, which has been reported.</summary>
    public static Symbol? FindExport(AnyModuleSymbol module, SyntaxToken name, Environment environment)
    {
        var symbol = module.Exports.FindHere(name.Name);
        environment.Observer?.Used(name, symbol);
        if (symbol is null && !module.IsInDoubt)
            environment.Report.NotExported(module, name);
        if (symbol is not UnsupportedSymbol unsupported)
            return symbol;
        environment.Report.NotSupported(unsupported, name.Location);
        return null;
    }

    /// <summary>The enumeration that a type's name stands for, also through aliases. It evaluates nothing.</summary>
    public static EnumerationType? EnumerationNamedBy(Symbol? symbol)
    {
        for (var aliases = 0; aliases < LongestAliasChain; aliases++)
        {
            if (symbol is not TypeSymbol { Definition: { IsPresent: true } definition } type)
                break;
            if (definition.Kind == NodeKind.EnumerationType)
                return type.Environment.Unit.Enumerations[definition.Index];
            symbol = Peek(definition, type.Environment.Scope);
        }
        return null;
    }

    private static Symbol? Peek(SyntaxNode name, Scope scope) => name.Kind switch
    {
        NodeKind.Identifier => scope.Find(name.AsIdentifier().Name.Name),
        NodeKind.Selection when name.AsSelection() is { Operand.Kind: NodeKind.Identifier } selection =>
            (Peek(selection.Operand, scope) as AnyModuleSymbol)?.Exports.FindHere(selection.Field.Name),
        _ => null,
    };

    private static void Export(LocalModuleSymbol module, Environment outside, bool isLastChance)
    {
        var export = module.Syntax.Export;
        if (export.IsAbsent)
            return;
        foreach (var name in export.Names)
        {
            var symbol = module.Inside.Scope.FindHere(name.Name);
            if (name.IsMissing || (symbol is null && !isLastChance))
                continue;
            if (symbol is null)
                outside.Report.ExportNotDeclared(name, module);
            symbol ??= new ErrorSymbol(name);
            Add(symbol, name, module.Exports, outside);
            if (export.Qualified.IsAbsent)
                Add(symbol, name, outside.Scope, outside);
        }
    }

    private static AnyModuleSymbol? FindModule(SyntaxToken name, ImportSyntax import, Environment environment) =>
        environment.Scope.Surrounding?.Find(name.Name) switch
        {
            AnyModuleSymbol module => module,
            ErrorSymbol => null,
            _ => LoadModule(name, import, environment),
        };

    // A local module imports from the block around it. It may also name a bundled module that the block does not.
    private static Symbol? FindImported(SyntaxToken name, ImportSyntax import, Environment environment)
    {
        if (environment.Scope.Surrounding is not { } surrounding)
            return LoadModule(name, import, environment);
        if (surrounding.Find(name.Name) is { } symbol)
            return symbol;
        var analysis = environment.Analysis;
        if (name.Name == analysis.Universe.System.Name || analysis.Modules.Source.BundledNames.Contains(name.Text))
            return LoadModule(name, import, environment);
        environment.Report.Undeclared(name, environment with { Scope = surrounding });
        return null;
    }

    // In a repaired import the name may never have been meant for a module.
    private static ModuleSymbol? LoadModule(SyntaxToken name, ImportSyntax import, Environment environment) =>
        import.HasError && !environment.Analysis.Modules.Source.BundledNames.Contains(name.Text)
            ? null
            : environment.Analysis.Modules.Import(name.Name, name.Location, environment.Unit);

    // An enumeration brings its constants along.
    private static void Add(Symbol symbol, SyntaxToken place, Scope scope, Environment environment)
    {
        environment.Observer?.Used(place, symbol);
        AddOne(symbol, place, scope, environment);
        if (EnumerationNamedBy(symbol) is not { } enumeration)
            return;
        foreach (var constant in enumeration.Constants)
            AddOne(constant, place, scope, environment);
    }

    private static void AddOne(Symbol symbol, SyntaxToken place, Scope scope, Environment environment)
    {
        if (scope.TryAdd(symbol) || symbol is ErrorSymbol)
            return;
        var rival = scope.FindHere(symbol.Name)!;
        if (rival is ErrorSymbol)
            scope.Replace(symbol);
        else if (rival != symbol && symbol is DeclaredSymbol && rival is DeclaredSymbol
            && rival.Declaration?.File != place.Tree.File)
            environment.Analysis.Postpone(() => CheckAliases(symbol, rival, place, scope, environment));
        else if (rival != symbol)
            ReportClash(symbol, rival, place, scope, environment);
    }

    // Two modules may offer one thing under one name, as several do with ChanId and sqrt.
    private static void CheckAliases(
        Symbol symbol, Symbol rival, SyntaxToken place, Scope scope, Environment environment)
    {
        var node = ((DeclaredSymbol)symbol).Syntax;
        var (one, other) =
            (DesignatorRules.Named(symbol, node, environment), DesignatorRules.Named(rival, node, environment));
        var areSame = one.Role == other.Role && one.Type == other.Type
            && (one.Role == Role.Procedure ? one.Symbol == other.Symbol : one.Code == other.Code);
        if (!areSame && !one.IsError && !other.IsError)
            ReportClash(symbol, rival, place, scope, environment);
    }

    // Nobody knows which of the two a use means, so no use is checked.
    private static void ReportClash(
        Symbol symbol, Symbol rival, SyntaxToken place, Scope scope, Environment environment)
    {
        environment.Report.ImportClash(symbol, rival, place);
        if (symbol.Name == place.Name)
            scope.Replace(new ErrorSymbol(place));
    }
}
