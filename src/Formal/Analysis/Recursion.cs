namespace MiniCompiler.Formal.Grammars;

/// <summary>
/// The ways in which a nonterminal can derive itself. Each is a kind of cycle in a graph of nonterminals.
/// </summary>
internal static class Recursion
{
    /// <summary>The nonterminals that can start a right side of each nonterminal, after a nullable prefix.</summary>
    public static Func<Symbol, IEnumerable<Symbol>> LeftCorners(Grammar grammar)
    {
        var nullable = grammar.Nullable;
        return left => grammar.RulesOf(left)
            .SelectMany(rule => rule.Right.Take(rule.Right.TakeWhile(nullable.Contains).Count() + 1))
            .Where(symbol => symbol.IsNonterminal);
    }

    /// <summary>Groups of nonterminals that are left-recursive through each other.</summary>
    public static List<List<Symbol>> LeftRecursiveGroups(Grammar grammar) =>
        Graphs.Cycles(grammar.Nonterminals, LeftCorners(grammar));

    /// <summary>The nonterminals A with A ⇒+ A α.</summary>
    public static List<Symbol> LeftRecursive(Grammar grammar) =>
        [.. grammar.Nonterminals.Intersect(LeftRecursiveGroups(grammar).SelectMany(group => group))];

    /// <summary>The nonterminals A with A ⇒+ α A.</summary>
    public static List<Symbol> RightRecursive(Grammar grammar) => OnCycles(grammar, rule =>
        rule.Right.Reverse().Take(rule.Right.Reverse().TakeWhile(grammar.Nullable.Contains).Count() + 1));

    /// <summary>The nonterminals A with A ⇒+ α A β.</summary>
    public static List<Symbol> Recursive(Grammar grammar) => OnCycles(grammar, rule => rule.Right);

    /// <summary>The nonterminals A with A ⇒+ A.</summary>
    public static List<Symbol> Cyclic(Grammar grammar) => OnCycles(grammar, rule =>
        rule.Right.Where(symbol => !grammar.Nullable.Contains(symbol)).ToList() switch
        {
            [] => rule.Right,
            [var only] => [only],
            _ => Word.Empty,
        });

    /// <summary>The nonterminals A with A ⇒+ α A β, where neither α nor β is empty.</summary>
    public static List<Symbol> SelfEmbedding(Grammar grammar)
    {
        // One tour of a component can take in both an arc that adds to the left and an arc that adds to the right.
        var component = Graphs.Components(grammar.Nonterminals, grammar.Successors).Numbered();
        HashSet<int> growsLeft = [], growsRight = [];
        foreach (var (rule, position) in RecursiveOccurrences(grammar, component))
        {
            if (position > 0)
                growsLeft.Add(component[rule.Left]);
            if (position < rule.Right.Count - 1)
                growsRight.Add(component[rule.Left]);
        }
        growsLeft.IntersectWith(growsRight);
        return [.. grammar.Nonterminals.Where(nonterminal => growsLeft.Contains(component[nonterminal]))];
    }

    /// <summary>
    /// The useful nonterminals with infinite languages: those that lead to some A ⇒+ u A v with a non-empty word uv.
    /// </summary>
    public static HashSet<Symbol> Infinite(Grammar grammar)
    {
        grammar = UselessSymbols.Remove(grammar);
        var solid = Graphs.Reach(grammar.Terminals, Users); // those that derive a word other than ε
        var solidCount = grammar.Rules.ToDictionary(rule => rule, rule => rule.Right.Count(solid.Contains));
        var component = Graphs.Components(grammar.Nonterminals, grammar.Successors).Numbered();
        var pumping = RecursiveOccurrences(grammar, component)
            .Where(each => solidCount[each.Rule] > (solid.Contains(each.Rule.Right[each.Position]) ? 1 : 0));
        return Graphs.Reach(pumping.Select(each => each.Rule.Left), Users);

        IEnumerable<Symbol> Users(Symbol symbol) => grammar.Uses[symbol].Select(rule => rule.Left);
    }

    private static List<Symbol> OnCycles(Grammar grammar, Func<Rule, IEnumerable<Symbol>> successors) =>
    [
        .. grammar.Nonterminals.Intersect(
            Graphs.Cycles(grammar.Nonterminals, left => grammar.RulesOf(left).SelectMany(successors))
                .SelectMany(group => group)),
    ];

    // The places on right sides from which the rule's own left side can be derived again.
    private static IEnumerable<(Rule Rule, int Position)> RecursiveOccurrences(
        Grammar grammar, Dictionary<Symbol, int> component) =>
        from rule in grammar.Rules
        from position in Enumerable.Range(0, rule.Right.Count)
        where rule.Right[position].IsNonterminal && component[rule.Right[position]] == component[rule.Left]
        select (rule, position);
}
