using MiniCompiler.Text;

namespace MiniCompiler.Semantics;

/// <summary>One declared name, with its <see cref="SymbolWords"/>.</summary>
internal sealed record SymbolRow(string Name, string Kind, string Type, string Detail, Location Location);

/// <summary>The symbol table of one block, for the views.</summary>
/// <param name="Name">Such as <c>PROCEDURE Swap</c>.</param>
/// <param name="Depth">0 for a module's outermost scope.</param>
internal sealed record ScopeTable(string Name, int Depth, bool IsLibrary, IReadOnlyList<SymbolRow> Rows)
{
    /// <summary>The whole text of its module or procedure.</summary>
    public Location Location { get; init; }
}
