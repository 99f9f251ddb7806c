using MiniCompiler.Lexer;
using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Tells where a function of the program may be called, and so change a variable in the middle of an expression. It
/// goes by the names alone, whatever their scopes, so it can answer before the text has been translated.
/// </summary>
internal sealed class FunctionCalls
{
    /// <summary>The indices of the tokens that may name a function, in rising order.</summary>
    private readonly List<int> places;

    public FunctionCalls(SyntaxTree tree, IEnumerable<Block> blocks)
    {
        HashSet<Name> names =
        [
            .. blocks.SelectMany(block => block.Symbols)
                .Where(
                    symbol => symbol is ProcedureSymbol { Inside.IsFunction: true } or VariableSymbol { IsEntry: true })
                .Select(symbol => symbol.Name.Name),
        ];
        var count = names.Count == 0 ? 0 : tree.Root.LastToken.Index;
        places = [.. Enumerable.Range(0, count).Where(index => names.Contains(tree.TokenAt(index).Name))];
    }

    public bool MayBeIn(SyntaxNode first, SyntaxNode last)
    {
        var next = places.BinarySearch(first.FirstToken.Index);
        return next >= 0 || (~next < places.Count && places[~next] <= last.LastToken.Index);
    }
}
