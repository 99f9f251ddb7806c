using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;


/// <summary>
/// Finds the array parameters that may stand for scattered elements: a column, or one member in an array of
/// structures. Only these take the strides of their arguments, so all others are indexed as cheaply as a variable.
/// </summary>
internal static class StridedParameters
{
    /// <param name="ofEntries">The parameters of the procedures that are used as values.</param>
    public static void Mark(List<Passing> passings, List<VariableSymbol> ofEntries, Analysis analysis)
    {
        var onward = passings.ToLookup(passing => passing.Variable.Root);
        var pending = new Stack<Passing>(passings.Where(IsScattered));
        while (pending.TryPop(out var passing))
        {
            if (passing.Parameter is { } parameter)
                Reach(parameter);
            else if (!analysis.EntriesTakeStrides)
                TakeEntries();
        }

        void TakeEntries()
        {
            analysis.EntriesTakeStrides = true;
            ofEntries.ForEach(Reach);
        }

        void Reach(VariableSymbol parameter)
        {
            if (parameter is not { IsStrided: false, Storage: StorageClass.Parameter, Attributes.Bounds: not null })
                return;
            parameter.IsStrided = true;
            foreach (var next in onward[parameter])
                pending.Push(next);
            if (!analysis.EntriesTakeStrides && ofEntries.Contains(parameter))
                TakeEntries();
        }
    }

    private static bool IsScattered(Passing passing)
    {
        var inherited = 0;
        for (var outer = passing.Variable.Parent; outer is not null; outer = outer.Parent)
            inherited += outer.Attributes.Bounds?.Count ?? 0;
        List<SyntaxNode> subscripts = NameRules.SubscriptsOf(passing.Syntax.Parts);
        var chosen = subscripts.TakeWhile(node => node.Kind != NodeKind.Star).Count();
        return chosen < inherited || subscripts.Skip(chosen).Any(node => node.Kind != NodeKind.Star)
            || passing.Variable.Attributes is { Storage.Kind: TokenKind.Defined, Bounds: not null };
    }
}
