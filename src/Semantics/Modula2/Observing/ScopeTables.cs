using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The symbol tables in words, for the views.</summary>
internal static class ScopeTables
{
    public static List<ScopeTable> Describe(Analysis analysis)
    {
        List<ScopeTable> tables = [];
        foreach (var unit in analysis.Modules.Units.OrderBy(unit => unit.Module != analysis.MainModule))
        {
            var heading = unit == unit.Module.Definition ? "DEFINITION MODULE"
                : unit.Module.Definition is null ? "MODULE"
                : "IMPLEMENTATION MODULE";
            Add(heading, unit.Scope, unit.Tree.Root.Location, 0, unit, tables);
        }
        return tables;
    }

    private static void Add(string heading, Scope scope, Location place, int depth, Unit unit, List<ScopeTable> tables)
    {
        var rows = scope.Declared.ConvertAll(symbol => Row(DeclaredInfo.Of(symbol, unit.Environment)));
        tables.Add(new ScopeTable($"{heading} {scope.Name}", depth, unit.Source.IsLibrary, rows) { Location = place });
        foreach (var symbol in scope.Declared)
        {
            if (symbol is ProcedureSymbol { Scope: { } inner, Whole: { } whole })
                Add("PROCEDURE", inner, whole.Location, depth + 1, unit, tables);
            else if (symbol is LocalModuleSymbol module)
                Add("MODULE", module.Inside.Scope, module.Syntax.Location, depth + 1, unit, tables);
        }
    }

    private static SymbolRow Row(SymbolInfo symbol)
    {
        var (kind, type, detail) = symbol.Describe();
        return new SymbolRow(symbol.Spelling, kind, type, detail, symbol.Declaration!.Value);
    }
}
