using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Labs;

/// <summary>
/// The automaton grammar of a state graph: a state is a nonterminal, and an edge from A to B on a is the rule A -> a B.
/// Guards are left out, since no such grammar can count brackets.
/// </summary>
internal static class AutomatonGrammar
{
    /// <summary>As in the course, every word ends with a mark.</summary>
    public const string EndMark = "⊥";

    public static Grammar Of(StateGraph graph)
    {
        var nonterminals = graph.States.Select(state => Symbol.Nonterminal($"<{state}>")).ToList();
        var rules = graph.Edges.OrderBy(edge => edge.From).SelectMany(graph.SymbolsOf, (edge, token) =>
        {
            var terminal = Symbol.Terminal(token == Token.End ? EndMark : token);
            var isLast = graph.States[edge.To] == StateGraph.Final;
            return (nonterminals[edge.From], Word.Of(isLast ? [terminal] : [terminal, nonterminals[edge.To]]));
        });
        return Grammar.Of(nonterminals[0], rules);
    }
}
