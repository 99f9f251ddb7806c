namespace MiniCompiler.Formal.Grammars;

internal static class ReducedForm
{
    /// <summary>
    /// No ε-rules, no unit rules and no useless symbols. In this order no step undoes an earlier one.
    /// </summary>
    public static Grammar Of(Grammar grammar, Budget budget, Working? working = null)
    {
        grammar = Lengthening(grammar, budget, working);
        working?.Note("Without unit rules", grammar);
        return UselessSymbols.Remove(grammar, working);
    }

    /// <summary>No ε-rules and no unit rules: each step adds a symbol to a form, or makes one a terminal.</summary>
    public static Grammar Lengthening(Grammar grammar, Budget budget, Working? working = null)
    {
        grammar = EpsilonRules.Remove(grammar, budget, working);
        working?.Note("Without ε-rules", grammar);
        return UnitRules.Remove(grammar, budget, working);
    }
}
