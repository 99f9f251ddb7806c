using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Formal.Grammars;

internal static class StrongForm
{
    /// <summary>
    /// Makes an LL(k) grammar strong: a nonterminal gets a copy for each of its LOCALk sets, so that the FOLLOWk set
    /// of a copy is just that set.
    /// </summary>
    public static Grammar Of(Grammar grammar, int k, Budget budget, Working? working = null)
    {
        grammar = UselessSymbols.Remove(grammar);
        var table = LLTable.Smallest(grammar, k, budget);
        LLParser.RefuseConflicts(table, $"LL({k})");
        if (table.IsStrong)
            return grammar;

        var names = grammar.FreshNames();
        HashSet<Symbol> seen = [];
        var copies = table.Rows.ToDictionary(
            row => row,
            row => seen.Add(row.Nonterminal)
                ? row.Nonterminal
                : Symbol.Nonterminal(names.Numbered(row.Nonterminal.Name)));
        working?.Note(
            $"A copy for each LOCAL{k} set",
            table.Rows.GroupBy(row => row.Nonterminal, row => copies[row], (left, same) => (left, same)));
        return Grammar.Of(
            grammar.Start,
            from row in table.Rows
            from rule in grammar.RulesOf(row.Nonterminal)
            select (copies[row], Right(row, rule)));

        Word Right(LLRow row, Rule rule) =>
        [
            .. rule.Right.Select((symbol, position) =>
                table.RowAt(row, rule, position) is { } next ? copies[next] : symbol),
        ];
    }
}
