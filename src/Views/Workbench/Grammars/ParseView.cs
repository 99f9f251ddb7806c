using System.Text.Json;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary><c>grammar parse</c>: the verdict, the parses and the tree, with the working of each method.</summary>
internal static class ParseView
{
    public static Answer Of(Grammar grammar, ParseOutcome result, Budget budget, Action<Report> showMethod) => new(
        report =>
        {
            if (result.Tree is not { } tree)
            {
                report.Say($"Rejected: {result.Reason}.");
                return;
            }
            report.Say(
                "Accepted.",
                $"Left parse:  {Spell.Numbers(tree.LeftParse())}",
                $"Right parse: {Spell.Numbers(tree.RightParse())}");
            report.Listing(null, TreeLines(tree.AsWritten()));
        },
        json =>
        {
            json.WriteBoolean("accepted", result.Tree is not null);
            WriteParse(json, "leftParse", result.Tree?.LeftParse());
            WriteParse(json, "rightParse", result.Tree?.RightParse());
            json.WriteString("reason", result.Reason);
        })
    {
        IsNegative = result.Tree is null,
        Drawing = () => new TreeDrawing([Accepted(result).AsWritten()], budget),
        Steps = report =>
        {
            report.RuleTable(grammar);
            showMethod(report);
            if (result.Tree is not { } tree)
                return;
            ShowDerivation(report, tree, isRightmost: false, budget);
            ShowDerivation(report, tree, isRightmost: true, budget);
        },
    };

    /// <summary>For a grammar of type 0 or 1, which has derivations but no trees.</summary>
    public static Answer OfSearch(PhraseGrammar grammar, List<(int Rule, Word Form)>? derivation) => new(
        report =>
        {
            report.Say(derivation is null ? "Rejected: no derivation leads to it." : "Accepted.");
            if (derivation is not null)
                ShowDerivation(report, "A shortest derivation", grammar.Start, derivation);
        },
        json =>
        {
            json.WriteBoolean("accepted", derivation is not null);
            json.WriteNull("leftParse");
            json.WriteObjects("derivation", derivation ?? [], step =>
            {
                json.WriteNumber("rule", step.Rule);
                json.WriteSymbols("form", step.Form);
            });
        })
    {
        IsNegative = derivation is null,
    };

    public static ParseTree Accepted(ParseOutcome result) =>
        result.Tree ?? throw new UnsuitableException($"the word has no tree, since it is rejected: {result.Reason}");

    public static void ShowDerivation(Report report, ParseTree tree, bool isRightmost, Budget budget)
    {
        ShowDerivation(
            report, $"{(isRightmost ? "Rightmost" : "Leftmost")} derivation", tree.Symbol,
            tree.Derivation(isRightmost, budget).Select(step => (step.Rule.Number, step.Form)));
        report.Lights(() => ParseWalks.Derivation(tree, isRightmost, budget));
    }

    public static void ShowTrace(Report report, Trace trace, ParseTree? tree, Budget budget)
    {
        var rows = trace.Moves.Select(move => new[] { move.Stack, move.Input, move.Action });
        report.Table("Moves", ["Stack", "Input", "Action"], rows);
        report.Lights(() => ParseWalks.Moves(trace, tree, budget));
    }

    public static void ShowTable(Report report, CykTable table)
    {
        var length = table.Word.Count;
        report.Table(
            "CYK table: the nonterminals that derive the substring of a length from a start",
            ["Length", .. table.Word.Select((symbol, start) => $"{start + 1}: {symbol}")],
            Enumerable.Range(1, length).Select<int, string[]>(row =>
                [$"{row}", .. Enumerable.Range(0, length - row + 1).Select(start => Spell.Set(table[start, row]))]));
        report.Lights(() => ParseWalks.Cyk(table, (start, count) => (count - 1, start + 1)));
    }

    public static void ShowTableByEnd(Report report, CykTable table)
    {
        report.Table(
            "CYK table: the nonterminals that derive the substring from a start to an end",
            ["Start", .. table.Word.Select((symbol, end) => $"{end + 1}: {symbol}")],
            table.Word.Select<Symbol, string[]>((symbol, start) =>
            [
                $"{start + 1}: {symbol}",
                .. table.Word.Select((_, end) => end < start ? "" : Spell.Set(table[start, end - start + 1])),
            ]));
        report.Lights(() => ParseWalks.Cyk(table, (start, length) => (start, start + length)));
    }

    public static void ShowChart(Report report, EarleyChart chart) => report.Table(
        "Earley's sets",
        ["Set", "Item", "From", "By"],
        chart.Sets.SelectMany((items, set) => items.Select((item, index) =>
            new[] { index == 0 ? $"{set}" : "", $"{item.Rule}", $"{item.Origin}", item.Operation })));

    /// <summary>
    /// Indented, a node a line. Beyond a depth that no screen has room for, the depth is given as a number.
    /// </summary>
    public static IEnumerable<string> TreeLines(ParseTree tree, Func<ParseTree, string>? noteOf = null)
    {
        const int DeepestDrawn = 40;
        List<int> childrenToCome = [];
        foreach (var (node, depth) in tree.Preorder())
        {
            childrenToCome.RemoveRange(depth, childrenToCome.Count - depth);
            if (depth > 0)
                childrenToCome[^1]--;
            var margin = depth > DeepestDrawn
                ? $"(depth {depth}) "
                : string.Concat(
                    childrenToCome.Select((count, level) =>
                        level < depth - 1 ? count > 0 ? "│  " : "   " : count > 0 ? "├─ " : "└─ "));
            var epsilon = node.Rule is { Right: [] } ? " ─ ε" : "";
            yield return $"{margin}{node.Symbol}{epsilon}  {noteOf?.Invoke(node)}".TrimEnd();
            childrenToCome.Add(node.Children.Count);
        }
    }

    private static void ShowDerivation(
        Report report, string title, Symbol start, IEnumerable<(int Rule, Word Form)> steps) =>
        report.Table(
            title, ["Rule", "Form"],
            steps.Select(step => new[] { $"{step.Rule}", $"{step.Form}" }).Prepend(["", start.Name]));

    private static void WriteParse(Utf8JsonWriter json, string key, List<Rule>? rules)
    {
        if (rules is null)
            json.WriteNull(key);
        else
            json.WriteRuleNumbers(key, rules);
    }
}
