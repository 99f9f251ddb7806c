using System.Text.RegularExpressions;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Exercises;

internal sealed partial class PredictiveTable() : Tabulation(
    "ll1-table", "Fill in the LL(1) table of a grammar", "M[A, a] = 2", "rule")
{
    public override Draft? Invent(Dice dice, Level level, Budget budget) =>
        Candidate(dice, level) is var grammar && Forms.IsLeftFactored(grammar)
        && grammar.Rules.Count(rule => rule.Right is [{ IsNonterminal: true }, ..]) >= level.Pick(1, 1, 2)
        && RandomGrammars.IsClean(grammar) && LLTable.Strong(grammar, 1, budget) is { Conflicts: [] } table
        && level.Admits(table.Rows.Sum(row => row.Cells.Count), 6..8, 9..13, 14..20)
            ? RandomGrammars.DraftOf(grammar)
            : null;

    public override Key Solve(TaskFile task, Budget budget)
    {
        var table = LLTable.Strong(task.Grammar(budget), 1, budget);
        var view = new LLView(new FollowSets(table.First, budget), table, null, budget).Answer;
        return new(
            table.Rows.SelectMany(row => row.Cells.OrderBy(cell => cell.Key), (row, cell) =>
                $"M[{row.Nonterminal}, {Written(cell.Key)}] = {Spell.Numbers(cell.Value)}"),
            view.Steps + view.Result);
    }

    protected override string Question(TaskFile task, Grammar grammar, Budget budget) =>
        "Fill in the LL(1) table. A cell holds a rule or its number. Write the end of the input as ε or $.";

    protected override void Enter(WrittenCell cell, Grammar grammar, Cells table)
    {
        var row = Nonterminal(cell.Row, cell.Place, grammar);
        var rules = grammar.RulesOf(Symbol.Nonterminal(row));
        var parts = CellReader.Members(cell.Content.Replace('/', ' '));
        if (!parts.All(part => part.All(char.IsAsciiDigit)))
            parts = NumberOf(cell.Content) is { } only
                ? [only]
                : cell.Content.Split(',', StringSplitOptions.TrimEntries);
        table.Add(
            $"M[{row}, {Lookahead(CellReader.Unquoted(cell.Column), grammar)}]",
            parts.Select(part => part.All(char.IsAsciiDigit) ? part : NumberOf(part) ?? part));

        // Of a rule that is written out, or of which only the right side is.
        string? NumberOf(string text)
        {
            var right = Noise().Replace(text, "");
            right = Lookahead(right, grammar) == "ε" ? "" : right;
            return rules.FirstOrDefault(rule => string.Concat(rule.Right) == right)?.Number.ToString();
        }
    }

    // Hardly any grammar drawn at random is LL(1). Here each rule starts with a terminal at first, and then each
    // nonterminal is put somewhere into a rule of an earlier one.
    private static Grammar Candidate(Dice dice, Level level)
    {
        var nonterminals = "SABCD"[..level.Pick(3, 4, 5)].Select(name => Symbol.Nonterminal($"{name}")).ToList();
        var terminals = "abcdef"[..level.Pick(4, 5, 6)].Select(name => Symbol.Terminal($"{name}")).ToList();
        List<(Symbol Left, List<Symbol> Right)> rules =
        [
            .. nonterminals.Select(left => (left, Dice.Several(dice.Between(1, 2), () => dice.Pick(terminals)))),
            .. dice.Shuffled(nonterminals).Take(level.Pick(1, 1, 2))
                .Select(left => (left, new List<Symbol> { dice.Pick(terminals), dice.Pick(nonterminals) })),
        ];
        foreach (var (index, nonterminal) in nonterminals.Index().Skip(1))
        {
            var right = dice.Pick(rules.FindAll(rule => nonterminals.IndexOf(rule.Left) < index)).Right;
            right.Insert(dice.Between(0, right.Count), nonterminal);
        }
        foreach (var vanishing in dice.Shuffled(nonterminals[1..]).Take(level.Pick(1, 2, 2)))
            rules.Add((vanishing, []));
        return Grammar.Of(
            nonterminals[0],
            rules.OrderBy(rule => nonterminals.IndexOf(rule.Left))
                .Select(rule => (rule.Left, Word.Of([.. rule.Right]))));
    }

    [GeneratedRegex(@"^[^,]*?(->|→|::=)|[\s']")]
    private static partial Regex Noise();
}
