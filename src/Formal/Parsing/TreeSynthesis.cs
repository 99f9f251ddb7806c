using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>Builds a tree from rules that somebody claims to be a parse, and checks each of them on the way.</summary>
internal static class TreeSynthesis
{
    /// <summary>If the rules end too soon, the nonterminals that are still open are leaves.</summary>
    public static ParseTree FromLeftParse(Grammar grammar, List<Rule> rules, Budget budget) =>
        ParseTree.FromLeftParse(Checked(grammar.Start, rules, isLeftmost: true, budget));

    /// <summary>A right parse, read backwards, is the rightmost derivation.</summary>
    public static ParseTree FromRightParse(Grammar grammar, List<Rule> rules, Budget budget) =>
        ParseTree.FromRightParse(
            Checked(grammar.Start, [.. Enumerable.Reverse(rules)], isLeftmost: false, budget).Reverse());

    // The derivation, and then a null for each nonterminal that it leaves open.
    private static IEnumerable<Rule?> Checked(Symbol start, List<Rule> derivation, bool isLeftmost, Budget budget)
    {
        Stack<Symbol> open = new([start]);
        foreach (var (step, rule) in derivation.Index())
        {
            budget.For("the tree").Store(10 * rule.Right.Count);
            var place = isLeftmost ? step + 1 : derivation.Count - step;
            if (!open.TryPop(out var next) || next != rule.Left)
            {
                var obstacle = next is null
                    ? "no nonterminal is left"
                    : $"the {(isLeftmost ? "leftmost" : "rightmost")} nonterminal is {next}";
                throw new UnsuitableException(
                    $"this is no {(isLeftmost ? "left" : "right")} parse: "
                    + $"in place {place} it has rule {rule.Number}, {rule}, but {obstacle}",
                    isLeftmost ? null : "a right parse is the rightmost derivation backwards",
                    rule.Place);
            }
            foreach (var nonterminal in isLeftmost ? rule.Nonterminals.Reverse() : rule.Nonterminals)
                open.Push(nonterminal);
        }
        return [.. derivation, .. new Rule?[open.Count]];
    }
}
