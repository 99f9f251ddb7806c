using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Problems;

/// <summary>
/// A finite automaton whose words are those of a grammar but for the order of their letters; over one letter that is
/// the same language. A state is the bag of nonterminals that wait to be expanded. Esparza, Ganty, Kiefer and
/// Luttenberger showed that n m + 1 are enough, for n nonterminals and at most m + 1 of them in a rule.
/// </summary>
internal static class ParikhAutomaton
{
    public static FiniteAutomaton Of(Grammar grammar, Budget budget)
    {
        var number = grammar.Nonterminals.Positions();
        var branching = grammar.Rules.Select(rule => rule.Nonterminals.Count() - 1).Append(0).Max();
        var largest = (long)number.Count * branching + 1;
        var builder = new AutomatonBuilder(budget);
        Dictionary<Word, int> states = [];
        Queue<Word> pending = [];
        builder.Starts.Add(StateOf([grammar.Start]));
        builder.Accepting.Add(StateOf([]));
        while (pending.TryDequeue(out var bag))
        {
            foreach (var rule in bag.Distinct().SelectMany(grammar.RulesOf))
            {
                budget.Store(4 * (bag.Count + rule.Right.Count));
                List<Symbol> next = [.. bag, .. rule.Nonterminals];
                next.Remove(rule.Left);
                if (next.Count > largest)
                    continue;
                builder.AddPath(
                    states[bag],
                    [.. rule.Right.Where(symbol => symbol.IsTerminal).Select(symbol => symbol.Name)],
                    StateOf([.. next.OrderBy(symbol => number[symbol])]));
            }
        }
        return new MinimalForm(builder.Build(), budget).Result;

        int StateOf(Word bag)
        {
            if (states.TryGetValue(bag, out var state))
                return state;
            pending.Enqueue(bag);
            return states[bag] = builder.NewState("P");
        }
    }
}
