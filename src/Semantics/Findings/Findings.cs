using MiniCompiler.Parser;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics;

/// <summary>One place where a name is written.</summary>
internal sealed record Occurrence(Location Name, SymbolInfo Symbol, bool IsDeclaration);

/// <summary>
/// The observer that keeps all that phase 3 tells it, once each. Ask it when the phase has ended. A position is one
/// between two characters, as a cursor's is, so it touches a name at either end.
/// </summary>
internal sealed class Findings : ISemanticObserver
{
    private readonly OrderedDictionary<Location, Occurrence> names = [];
    private readonly OrderedDictionary<SyntaxNode, ExpressionAttributes> expressions = [];
    private readonly List<(Location Extent, Func<IEnumerable<SymbolInfo>> Visible)> scopes = [];

    public IEnumerable<Occurrence> Names => names.Values;

    /// <summary>Operands first.</summary>
    public IEnumerable<ExpressionAttributes> Expressions => expressions.Values;

    private ILookup<SymbolIdentity, Occurrence> ByIdentity => field ??= Names
        .OrderBy(each => each.Name.File.Name, StringComparer.Ordinal).ThenBy(each => each.Name.Span.Start)
        .ToLookup(each => each.Symbol.Identity);

    public void Declared(Location name, SymbolInfo symbol) => names[name] = new(name, symbol, IsDeclaration: true);

    public void Used(Location name, SymbolInfo symbol) => names.TryAdd(name, new(name, symbol, IsDeclaration: false));

    public void Evaluated(ExpressionAttributes expression) => expressions.TryAdd(expression.Node, expression);

    public void Opened(Location extent, Func<IEnumerable<SymbolInfo>> visible) => scopes.Add((extent, visible));

    public Occurrence? NameAt(Location name) => names.GetValueOrDefault(name);

    public Occurrence? NameAt(SourceFile file, int position) =>
        Names.FirstOrDefault(each => Touches(each.Name, file, position));

    /// <summary>Its declarations and its uses, file by file in the order of the text.</summary>
    public IEnumerable<Occurrence> OccurrencesOf(SymbolInfo symbol) => ByIdentity[symbol.Identity];

    /// <summary>The smallest one there. Just before a period, that is what a member is selected from.</summary>
    public ExpressionAttributes? ExpressionAt(SourceFile file, int position) =>
        Expressions.Where(each => Touches(each.Node.Location, file, position)).MinBy(each => each.Node.Span.Length);

    /// <summary>What each name would stand for there, the nearest declarations first.</summary>
    public IEnumerable<SymbolInfo> VisibleAt(SourceFile file, int position) => scopes
        .Where(scope => Touches(scope.Extent, file, position)).OrderBy(scope => scope.Extent.Span.Length).Take(1)
        .SelectMany(scope => scope.Visible()).DistinctBy(symbol => symbol.Spelling);

    private static bool Touches(Location place, SourceFile file, int position) =>
        place.File == file && place.Span.Start <= position && position <= place.Span.End;
}
