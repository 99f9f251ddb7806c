using System.Text.Json;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary><c>grammar ll</c>: the strong table, the full tables, and their conflicts.</summary>
internal sealed class LLView(FollowSets follow, LLTable strong, LLTable? full, Budget budget)
{
    // A wider table would be nearly all blanks. The director sets say the same.
    private const int MostColumns = 300;

    private readonly FirstSets first = strong.First;
    private readonly LLExamples examples = new(strong.First, budget);

    private bool IsStrong => strong.Conflicts is [];

    // For k = 1 the two notions coincide.
    private bool? IsLL => IsStrong || first.K == 1 ? IsStrong : full is null ? null : full.Conflicts is [];

    public Answer Answer => new(ShowResult, WriteJson) { Steps = ShowSteps };

    private void ShowSteps(Report report)
    {
        SetsView.Rounds(report, $"FIRST{first.K}", first.Grammar, first);
        SetsView.Rounds(report, $"FOLLOW{first.K}", first.Grammar, follow);
        report.Table(
            null,
            ["Nonterminal", $"FIRST{first.K}", $"FOLLOW{first.K}"],
            first.Grammar.Nonterminals.Select(each =>
                new[] { each.Name, Spell.Set(first[each]), Spell.Set(follow[each]) }));
    }

    public void ShowTables(Report report)
    {
        var directors = strong.Rows.SelectMany(row => row.Directors).OrderBy(each => each.Key.Number);
        report.Table(
            "Rules",
            ["No.", "Rule", "Director set"],
            directors.Select(each => new[] { $"{each.Key.Number}", $"{each.Key}", Spell.Set(each.Value) }));
        ShowTable(report, strong, first.K == 1 ? "LL(1) table" : $"Strong LL({first.K}) table");
        if (full is not null)
            ShowTable(report, full, $"Full LL({first.K}) tables");
        if (UselessSymbols.Find(first.Grammar) is [_, ..] useless)
            report.Say($"These nonterminals take part in no word, yet count above: {Spell.List(useless)}.");
    }

    private void ShowResult(Report report)
    {
        ShowTables(report);
        report.Say(IsLL switch
        {
            true =>
            [
                first.K == 1
                    ? "The grammar is LL(1)."
                    : $"The grammar is LL({first.K}), {(IsStrong ? "and" : "but not")} strong.",
            ],
            false => [$"The grammar is not LL({first.K}).", $"Hint: {LLParser.Advice(first.Grammar, first.K)}."],
            null => [$"The grammar is not strong LL({first.K})."],
        });
    }

    private void ShowTable(Report report, LLTable table, string title)
    {
        List<Word> columns =
        [
            .. table.Rows.SelectMany(row => row.Cells.Keys).Distinct().OrderBy(word => word is []).ThenBy(word => word),
        ];
        if (columns.Count <= MostColumns)
        {
            report.Table(
                $"{title} (ε is the end of the input)",
                ["", .. columns.Select(Spell.Word)],
                table.Rows.Select<LLRow, string[]>(row =>
                [
                    Name(row),
                    .. columns.Select(column =>
                        string.Join(" / ", row.Cells.GetValueOrDefault(column)?.Select(rule => Cell(row, rule)) ?? [])),
                ]));
        }
        else if (!table.IsStrong)
        {
            report.Table(title, ["Row", "Entry", "Lookaheads"], table.Rows.SelectMany(
                row => row.Directors, (row, each) => new[] { Name(row), Cell(row, each.Key), Spell.Set(each.Value) }));
        }
        if (table.Conflicts.Count > 0)
        {
            report.Table(
                "Conflicts",
                ["Row", "Lookahead", "Rules", "An input that reaches it"],
                table.Conflicts.Select(conflict => new[]
                {
                    conflict.Row.Name, Spell.Word(conflict.Lookahead), Spell.Numbers(conflict.Rules),
                    Spell.Example(examples.Prefix(conflict), conflict.Lookahead),
                }));
        }

        string Name(LLRow row) =>
            table.IsStrong ? row.Name : $"{row.Name} = ({row.Nonterminal}, {Spell.Set(row.Following)})";

        string Cell(LLRow row, Rule rule) => table.IsStrong
            ? $"{rule.Number}"
            : $"{string.Join(' ', table.Expansion(row, rule).DefaultIfEmpty("ε"))}, {rule.Number}";
    }

    private void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumber("k", first.K);
        if (IsLL is { } isLL)
            json.WriteBoolean("ll", isLL);
        else
            json.WriteNull("ll");
        json.WriteBoolean("strong", IsStrong);
        WriteRows(json, "table", strong);
        if (full is not null)
            WriteRows(json, "tables", full);
        WriteConflicts(json, "conflicts", full ?? strong);
        WriteConflicts(json, "strongConflicts", strong);
    }

    private void WriteRows(Utf8JsonWriter json, string key, LLTable table) => json.WriteObjects(key, table.Rows, row =>
    {
        json.WriteString("name", row.Name);
        json.WriteString("nonterminal", row.Nonterminal.Name);
        json.WriteWords("following", row.Following);
        json.WriteObjects("cells", row.Cells.OrderBy(cell => cell.Key), cell =>
        {
            budget.For("the output").Store(50 + cell.Value.Sum(rule => 5L * rule.Right.Count));
            json.WriteSymbols("lookahead", cell.Key);
            json.WriteRuleNumbers("rules", cell.Value);
            if (!table.IsStrong)
                json.WriteArray("expansions", cell.Value, rule => json.WriteStrings(null, table.Expansion(row, rule)));
        });
    });

    private void WriteConflicts(Utf8JsonWriter json, string key, LLTable table) =>
        json.WriteObjects(key, table.Conflicts, conflict =>
        {
            json.WriteString("row", conflict.Row.Name);
            json.WriteString("nonterminal", conflict.Row.Nonterminal.Name);
            json.WriteSymbols("lookahead", conflict.Lookahead);
            json.WriteRuleNumbers("rules", conflict.Rules);
            json.WriteSymbols("example", examples.Prefix(conflict)?.Concat(conflict.Lookahead));
        });
}
