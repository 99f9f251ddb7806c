namespace MiniCompiler.Formal.Grammars;

/// <summary>
/// The expansion of EBNF that suits an LR parser. The usual one makes the parser reduce where a pair of brackets ends,
/// perhaps before it can know that it does end. Here the nonterminal of the brackets takes over the rest of the rule,
/// so nothing is reduced before the written rule is complete:
/// <code>
/// A -> x N y    N -> a N | ε      becomes      A -> x N    N -> a N | y
/// </code>
/// </summary>
internal static class TailForm
{
    /// <summary>The rules keep their numbers; new ones come last.</summary>
    public static Grammar Of(Grammar grammar, Budget budget)
    {
        var brackets = grammar.Rules.Where(rule => rule.IsForBrackets).Select(rule => rule.Left).ToHashSet();
        var names = grammar.FreshNames();
        var nextNumber = grammar.Rules.Max(rule => rule.Number) + 1;
        List<Rule> rules = [];

        // Each pair of brackets is used once, apart from the loop's own end, so the rules form a tree to walk down.
        Queue<(Rule Rule, Word Tail)> pending =
            new(grammar.Rules.Where(rule => !rule.IsForBrackets).Select(rule => (rule, Word.Empty)));
        while (pending.TryDequeue(out var next))
        {
            var (rule, tail) = next;
            var loops = rule.IsForBrackets && rule.Right is [.., var last] && last == rule.Left;
            var (own, after) = loops ? (rule.Right[..^1], [rule.Left]) : (rule.Right, tail);
            budget.Store(own.Count);
            var place = own.TakeWhile(symbol => !brackets.Contains(symbol)).Count();
            if (place == own.Count)
            {
                rules.Add(WithRight(rule, own + after));
                continue;
            }
            rules.Add(WithRight(rule, own[..(place + 1)]));
            var rest = own[(place + 1)..];
            if (rest.Count + after.Count > 1 || rest.Any(brackets.Contains))
            {
                var left = Symbol.Nonterminal(names.Numbered(rule.Left.Name));
                pending.Enqueue((new(nextNumber++, left, rest, rule.Place) { IsForBrackets = true }, after));
                (rest, after) = ([left], []);
            }
            foreach (var inner in grammar.RulesOf(own[place]))
                pending.Enqueue((inner, rest + after));
        }
        return new(grammar.Start, [.. rules.OrderBy(rule => rule.Number)]);
    }

    private static Rule WithRight(Rule rule, Word right) =>
        new(rule.Number, rule.Left, right, rule.Place) { IsForBrackets = rule.IsForBrackets };
}
