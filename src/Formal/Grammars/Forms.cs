namespace MiniCompiler.Formal.Grammars;

/// <summary>The forms of grammar that can be told from the look of the rules.</summary>
internal static class Forms
{
    /// <summary>A -> w B or A -> w, where w is a string of terminals.</summary>
    public static bool IsRightLinear(Grammar grammar) =>
        grammar.Rules.All(rule => rule.Right is [] || rule.Right[..^1].IsTerminal);

    /// <summary>A -> B w or A -> w.</summary>
    public static bool IsLeftLinear(Grammar grammar) =>
        grammar.Rules.All(rule => rule.Right is [] || rule.Right[1..].IsTerminal);

    /// <summary>A -> a B or A -> a.</summary>
    public static bool IsAutomatonGrammar(Grammar grammar) => grammar.Rules.All(rule =>
        rule.Right is [{ IsTerminal: true }] or [{ IsTerminal: true }, { IsNonterminal: true }]
        || IsPermittedEpsilonRule(grammar, rule));

    public static bool IsLinear(Grammar grammar) => grammar.Rules.All(rule => rule.Nonterminals.Count() <= 1);

    /// <summary>The nonterminals can be put in an order in which no rule uses an earlier one.</summary>
    public static bool IsSequential(Grammar grammar) =>
        Graphs.Components(grammar.Nonterminals, grammar.Successors).TrueForAll(component => component.Count == 1);

    /// <summary>The alternatives of each nonterminal start with different terminals.</summary>
    public static bool IsSeparated(Grammar grammar) =>
        grammar.Rules.All(rule => rule.Right is [{ IsTerminal: true }, ..]) && IsLeftFactored(grammar);

    /// <summary>No two alternatives of a nonterminal start with the same symbol.</summary>
    public static bool IsLeftFactored(Grammar grammar) =>
        grammar.Rules.DistinctBy(rule => (rule.Left, rule.Right.Cut(1))).Count() == grammar.Rules.Count;

    public static bool IsEpsilonFree(Grammar grammar) =>
        grammar.Rules.All(rule => rule.Right.Count > 0 || IsPermittedEpsilonRule(grammar, rule));

    /// <summary>The first rule that is neither A -> B C nor A -> a.</summary>
    public static Rule? FirstRuleOutsideChomskyForm(Grammar grammar) => grammar.Rules.FirstOrDefault(rule =>
        rule.Right is not ([{ IsTerminal: true }] or [{ IsNonterminal: true }, { IsNonterminal: true }])
        && !IsPermittedEpsilonRule(grammar, rule));

    /// <summary>A terminal, then nonterminals only.</summary>
    public static bool IsInGreibachForm(Grammar grammar) => grammar.Rules.All(rule =>
        (rule.Right is [{ IsTerminal: true }, .. var rest] && rest.All(symbol => symbol.IsNonterminal))
        || IsPermittedEpsilonRule(grammar, rule));

    public static Rule? FirstRuleOutsideOperatorForm(Grammar grammar) =>
        grammar.Rules.FirstOrDefault(rule => !IsOperatorRule(rule));

    /// <summary>No two nonterminals stand side by side.</summary>
    public static bool IsOperatorRule(Rule rule) =>
        !rule.Right.Zip(rule.Right.Skip(1)).Any(pair => pair.First.IsNonterminal && pair.Second.IsNonterminal);

    /// <summary>Where ε-rules are banned, the start symbol may keep one if it stands on no right side.</summary>
    public static bool IsPermittedEpsilonRule(Grammar grammar, Rule rule) =>
        rule.Right.Count == 0 && rule.Left == grammar.Start && !grammar.Uses.Contains(grammar.Start);
}
