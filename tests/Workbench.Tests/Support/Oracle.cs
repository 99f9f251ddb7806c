using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Workbench.Tests;

/// <summary>The definitions, computed in the most naive way and with none of the product's algorithms.</summary>
internal static class Oracle
{
    public static List<string> Language(Grammar grammar, int maxLength) =>
        Sorted(Trees(grammar, maxLength)[grammar.Start].Keys);

    public static List<string> Sorted(IEnumerable<string> words) =>
        [.. words.OrderBy(word => word.Length).ThenBy(word => word, StringComparer.Ordinal)];

    /// <summary>For each nonterminal its words, each with its number of trees; 2 stands for more, too.</summary>
    public static Dictionary<Symbol, Dictionary<string, int>> Trees(Grammar grammar, int maxLength)
    {
        var trees = grammar.Nonterminals.ToDictionary(each => each, _ => new Dictionary<string, int>());
        for (var total = -1; total < (total = trees.Values.Sum(counts => counts.Values.Sum()));)
        {
            foreach (var left in grammar.Nonterminals)
            {
                trees[left] = Count(
                    grammar.RulesOf(left).SelectMany(
                        rule => rule.Right.Aggregate(Count([("", 1)]), Append), (_, each) => (each.Key, each.Value)));
            }
        }
        return trees;

        Dictionary<string, int> Append(Dictionary<string, int> heads, Symbol symbol) => Count(
            from head in heads
            from tail in symbol.IsTerminal ? new() { [symbol.Name] = 1 } : trees[symbol]
            where head.Key.Length + tail.Key.Length <= maxLength
            select (head.Key + tail.Key, head.Value * tail.Value));

        static Dictionary<string, int> Count(IEnumerable<(string Word, int Trees)> found)
        {
            Dictionary<string, int> counts = [];
            foreach (var (word, more) in found)
                counts[word] = Math.Min(2, counts.GetValueOrDefault(word) + more);
            return counts;
        }
    }

    /// <summary>The word that a left parse derives.</summary>
    public static string Replay(Grammar grammar, IEnumerable<Rule> leftParse)
    {
        List<Symbol> form = [grammar.Start];
        foreach (var rule in leftParse.Select(rule => grammar.Rules[rule.Number - 1]))
        {
            var leftmost = form.FindIndex(symbol => symbol.IsNonterminal);
            Assert.Equal(form[leftmost], rule.Left);
            form = [.. form[..leftmost], .. rule.Right, .. form[(leftmost + 1)..]];
        }
        return string.Concat(form);
    }

    public static bool Accepts(PushdownAutomaton automaton, string word)
    {
        List<(string State, string Unread, string Stack)> reached = [(automaton.Start, word, Spell(automaton.Bottom))];
        for (var i = 0; i < reached.Count; i++)
        {
            var (state, rest, stack) = reached[i];
            var (isFinal, isEmpty) = (automaton.Accepting.Contains(state), stack == "");
            if (rest == ""
                && automaton.Acceptance switch
                {
                    Acceptance.FinalState => isFinal,
                    Acceptance.EmptyStack => isEmpty,
                    _ => isFinal && isEmpty,
                })
            {
                return true;
            }
            foreach (var move in automaton.Moves.Where(move => move.From == state))
            {
                var (input, pop) = (move.Input ?? "", Spell(move.Pop));
                if (rest.StartsWith(input, StringComparison.Ordinal) && stack.StartsWith(pop, StringComparison.Ordinal)
                    && (move.To, rest[input.Length..], Spell(move.Push) + stack[pop.Length..]) is var next
                    && !reached.Contains(next))
                {
                    reached.Add(next);
                }
            }
        }
        return false;

        // With a blank after each symbol, X is no prefix of X1.
        static string Spell(Word stack) => string.Concat(stack.Select(symbol => $"{symbol} "));
    }
}
