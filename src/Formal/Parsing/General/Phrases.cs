using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>The part β of a sentential form α β γ, where S ⇒* α U γ and U ⇒+ β for each nonterminal U.</summary>
/// <param name="Start">The length of α.</param>
/// <param name="SimpleBy">The rules U -> β. A phrase is simple if there is one.</param>
internal sealed record Phrase(int Start, Word Symbols, List<Symbol> Nonterminals, List<Rule> SimpleBy)
{
    public bool IsSimple => SimpleBy.Count > 0;
}

/// <summary>
/// The phrases of a sentential form, from all its trees. They are the complete items of Earley's sets that can be
/// reached by going back from an item that accepts.
/// </summary>
internal static class Phrases
{
    /// <summary>From left to right, the shorter first. So the first simple one is the handle.</summary>
    public static List<Phrase> Of(EarleyChart chart, Budget budget)
    {
        budget = budget.For("the search for phrases");
        var (form, sets) = (chart.Word, chart.Sets);
        if (sets.Count <= form.Count)
            return [];
        HashSet<Item> items =
            [.. sets.SelectMany((set, end) => set.Select(item => new Item(item.Rule, item.Origin, end)))];
        var complete = items.Where(item => item.Rule.Next is null).ToLookup(item => (item.Rule.Rule.Left, item.End));
        var used = Graphs.Reach(complete[(chart.Grammar.Start, form.Count)].Where(item => item.Origin == 0), Parts);
        return
        [
            .. from item in used
               where item.Rule.Next is null
               orderby item.Origin, item.End, item.Rule.Rule.Number
               group item.Rule.Rule by (item.Origin, item.End) into rules
               select PhraseOf(rules.Key.Origin, form[rules.Key.Origin..rules.Key.End], [.. rules]),
        ];

        Phrase PhraseOf(int start, Word symbols, List<Rule> rules)
        {
            budget.Store(symbols.Count);
            return new(
                start, symbols, [.. rules.Select(rule => rule.Left).Distinct()],
                rules.FindAll(rule => rule.Right.Equals(symbols)));
        }

        // A -> α X • β comes from A -> α • X β, and from X itself or a complete item of X.
        IEnumerable<Item> Parts(Item item)
        {
            if (item.Rule.Dot == 0)
                yield break;
            var earlier = new DottedRule(item.Rule.Rule, item.Rule.Dot - 1);
            var scanned = new Item(earlier, item.Origin, item.End - 1);
            if (items.Contains(scanned) && form[scanned.End] == earlier.Next)
                yield return scanned;
            foreach (var child in complete[(earlier.Next!, item.End)])
            {
                budget.LookUp(3);
                if (new Item(earlier, item.Origin, child.Origin) is var waiter && items.Contains(waiter))
                {
                    yield return waiter;
                    yield return child;
                }
            }
        }
    }

    private readonly record struct Item(DottedRule Rule, int Origin, int End);
}
