using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>
/// The least k for which a grammar is LL(k). Whether there is one is undecidable, so the search is bounded.
/// </summary>
/// <param name="K">Null if none was found.</param>
/// <param name="IsStrong">The grammar is strong LL(k) for that k.</param>
/// <param name="Failures">A conflict for each k that was tried in vain, from 1 on.</param>
/// <param name="LeftRecursive">A nonterminal that rules out every k.</param>
internal sealed record LeastLookahead(int? K, bool IsStrong, List<LLConflict> Failures, Symbol? LeftRecursive = null)
{
    /// <summary>It ends early where the tables outgrow the budget, and leaves some of that for the answer.</summary>
    public static LeastLookahead Find(Grammar grammar, int greatest, Budget budget)
    {
        grammar = UselessSymbols.Remove(grammar);
        if (Recursion.LeftRecursive(grammar) is [var culprit, ..])
            return new(null, false, [], culprit);
        List<LLConflict> failures = [];
        for (var k = 1; failures.Count < greatest; k++)
        {
            if (budget.Attempt(budget.Left / 2, share => LLTable.Smallest(grammar, k, share)) is not { } table)
                break;
            if (table.Conflicts is [])
                return new(k, table.IsStrong, failures);
            failures.Add(table.Conflicts[0]);
        }
        return new(null, false, failures);
    }
}
