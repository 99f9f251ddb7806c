using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary>How far a parser must look ahead: <c>grammar ll --least</c> and <c>--almost</c>.</summary>
internal static class LookaheadView
{
    public static Answer Least(LeastLookahead least) => new(
        report => report.Say(least switch
        {
            { K: { } k } =>
                $"The least k is {k}: the grammar is LL({k}), {(least.IsStrong ? "and" : "but not")} strong.",
            { LeftRecursive: { } culprit } => $"The grammar is LL(k) for no k, since {culprit} is left-recursive.",
            _ => $"The grammar is not LL(k) for k up to {least.Failures.Count}, where the search reached its limit.",
        }),
        json =>
        {
            if (least.K is { } k)
                json.WriteNumber("k", k);
            else
                json.WriteNull("k");
            json.WriteBoolean("strong", least.IsStrong);
            json.WriteBoolean("leftRecursive", least.LeftRecursive is not null);
            json.WriteNumber("upTo", least.K ?? least.Failures.Count);
        })
    {
        Steps = report => report.Table(
            "A conflict for each k that is too small",
            ["k", "Nonterminal", "Lookahead", "Rules"],
            least.Failures.Select((conflict, index) => new[]
            {
                $"{index + 1}", conflict.Row.Nonterminal.Name, Spell.Word(conflict.Lookahead),
                Spell.Numbers(conflict.Rules),
            })),
    };

    /// <summary>The LL(1) table, and for its cells with several rules the strong LL(2) table's.</summary>
    public static Answer Almost(LLView view, LLTable one, LLTable two)
    {
        var cells = (
            from rows in one.Rows.Zip(two.Rows)
            from cell in rows.Second.Cells.OrderBy(cell => cell.Key)
            where rows.First.Cells.GetValueOrDefault(cell.Key.Cut(1))?.Count > 1
            select (rows.First.Nonterminal, Lookahead: cell.Key, Rules: cell.Value)).ToList();
        var isAlmost = two.Conflicts is [];
        return view.Answer with
        {
            Result = report =>
            {
                view.ShowTables(report);
                if (cells.Count > 0)
                {
                    report.Table(
                        "Where a cell has several rules, a second symbol decides",
                        ["Row", "Two symbols", "Rules"],
                        cells.Select(cell =>
                            new[] { cell.Nonterminal.Name, Spell.Word(cell.Lookahead), Spell.Numbers(cell.Rules) }));
                }
                report.Say(
                    one.Conflicts is [] ? "The grammar is LL(1), so no cell needs a second symbol."
                    : isAlmost ? "The grammar is almost LL(1)."
                    : "The grammar is not almost LL(1): a second symbol does not settle every conflict.");
            },
            JsonProperties = view.Answer.JsonProperties + (json =>
            {
                json.WriteBoolean("almost", isAlmost);
                json.WriteObjects("secondSymbol", cells, cell =>
                {
                    json.WriteString("nonterminal", cell.Nonterminal.Name);
                    json.WriteSymbols("lookahead", cell.Lookahead);
                    json.WriteRuleNumbers("rules", cell.Rules);
                });
            }),
        };
    }
}
