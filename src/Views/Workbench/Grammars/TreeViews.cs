using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary>The answers that are read off parse trees: ambiguity and the pumping split.</summary>
internal static class TreeViews
{
    /// <param name="searched">Where the search looked, such as "up to length 8".</param>
    public static Answer Ambiguity(Grammar grammar, Ambiguity? found, string searched, Budget budget)
    {
        List<ParseTree> trees = found is null ? [] : [found.First, found.Second];
        if (trees is [var first, var second]
            && first.LeftParse().Zip(second.LeftParse(), (x, y) => x.Number - y.Number)
                .FirstOrDefault(order => order != 0) > 0)
        {
            trees.Reverse();
        }

        // Where two trees differ only within EBNF's brackets, the nodes for those must stay.
        var shown = trees.ConvertAll(tree => tree.AsWritten());
        if (shown is [var one, var other] && ParseView.TreeLines(one).SequenceEqual(ParseView.TreeLines(other)))
            shown = trees;
        var verdict = found is null
            ? $"No word {searched} has two trees."
            : $"The grammar is ambiguous: {Spell.Word(found.Word)} has two trees.";
        return new Answer(
            report =>
            {
                report.Say(
                    found is null
                        ?
                        [
                            verdict,
                            "That is no proof: ambiguity is undecidable. A table without conflicts would be one.",
                        ]
                        : [verdict]);
                foreach (var (tree, drawn) in trees.Zip(shown))
                    report.Listing($"Left parse: {Spell.Numbers(tree.LeftParse())}", ParseView.TreeLines(drawn));
            },
            json =>
            {
                json.WriteSymbols("word", found?.Word);
                json.WriteArray("leftParses", trees, tree => json.WriteRuleNumbers(null, tree.LeftParse()));
            })
        {
            Drawing = () => found is null
                ? throw new UnsuitableException($"there is nothing to draw: no word {searched} has two trees")
                : new TreeDrawing(shown, budget),
            Steps = report =>
            {
                report.RuleTable(grammar);
                trees.ForEach(tree => report.Table(
                    "Leftmost derivation", ["Rule", "Form"],
                    tree.Derivation(rightmost: false, budget)
                        .Select(step => new[] { $"{step.Rule.Number}", $"{step.Form}" })));
            },
        };
    }

    /// <summary>Whether one word has two trees.</summary>
    public static Answer Ambiguity(Grammar grammar, ParseOutcome outcome, Ambiguity? found, Budget budget)
    {
        var answer = Ambiguity(grammar, found, "that was tried", budget);
        var verdict = outcome.Tree is null
            ? $"The word is not in the language: {outcome.Reason}."
            : "The word has just one tree. Another word may have two.";
        return answer with
        {
            Result = found is null ? report => report.Say(verdict) : answer.Result,
            JsonProperties = answer.JsonProperties + (json => json.WriteBoolean("accepted", outcome.Tree is not null)),
            IsNegative = outcome.Tree is null,
        };
    }

    public static Answer Pumping(ParseTree tree, Pumping split, Budget budget) => PumpingView.Of(
        $"{split.Repeated} derives v {split.Repeated} x, so u v^i w x^i y is in the language for every i.",
        split.Repeated.Name,
        [("u", split.U), ("v", split.V), ("w", split.W), ("x", split.X), ("y", split.Y)],
        split.Pumped) with
    {
        Steps = report => report.Listing("Tree", ParseView.TreeLines(tree)),
        Drawing = () => new TreeDrawing([tree], budget),
    };
}
