namespace MiniCompiler.Formal.Grammars;

internal static class UselessSymbols
{
    /// <summary>
    /// Unproductive symbols go first, since that can make others unreachable. The rules that stay keep their numbers.
    /// An empty language is left with no rules.
    /// </summary>
    public static Grammar Remove(Grammar grammar, Working? working = null)
    {
        grammar = RemoveUnproductive(grammar, working);
        working?.Note("Reachable nonterminals, once the unproductive ones are gone", grammar.Reachable);
        return RemoveUnreachable(grammar);
    }

    public static Grammar RemoveUnproductive(Grammar grammar, Working? working = null)
    {
        working?.Note("Productive nonterminals", grammar.Productive);
        return grammar.Where(rule => rule.Nonterminals.All(grammar.Productive.Contains));
    }

    public static Grammar RemoveUnreachable(Grammar grammar, Working? working = null)
    {
        working?.Note("Reachable nonterminals", grammar.Reachable);
        return grammar.Where(rule => grammar.Reachable.Contains(rule.Left));
    }

    public static List<Symbol> Find(Grammar grammar) =>
        [.. grammar.Nonterminals.Except(Remove(grammar).Rules.Select(rule => rule.Left))];

    /// <summary>
    /// Drops the rules that mention a nonterminal without rules, and so on. Written out, such a symbol would be taken
    /// for a terminal.
    /// </summary>
    public static Grammar RemoveUndefined(Grammar grammar)
    {
        var rulesLeft = grammar.Nonterminals.ToDictionary(left => left, left => grammar.RulesOf(left).Count());
        HashSet<Rule> dropped = [];
        Graphs.Layers(
            grammar.Nonterminals.Where(left => rulesLeft[left] == 0),
            undefined => grammar.Uses[undefined]
                .Where(rule => dropped.Add(rule) && --rulesLeft[rule.Left] == 0)
                .Select(rule => rule.Left));
        return grammar.Where(rule => rulesLeft[grammar.Start] > 0 && !dropped.Contains(rule));
    }
}
