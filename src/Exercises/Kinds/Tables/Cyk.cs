using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Exercises;

internal sealed class Cyk() : Tabulation("cyk", "Fill in the CYK table of a word", "T[1, 2] = {S, A}", "nonterminal")
{
    public override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        var letters = new Queue<Symbol>("abab".Select(name => Symbol.Terminal($"{name}")).Take(level.Pick(2, 3, 3)));
        var length = level.Pick(4, 5, 6);
        var sizes = new RandomGrammars(level.Pick(3, 3, 4), level.Pick(5, 7, 9))
        {
            ShortestRight = 2,
            LongestRight = 2,
            TerminalPercent = 0,
            Adjust = (_, right) => dice.Chance(40) && letters.Count > 0 ? [letters.Dequeue()] : right,
        };
        if (sizes.Clean(dice) is not { } grammar
            || WordGenerator.Words(grammar, length, budget).FindAll(word => word.Count == length) is not [_, ..] words)
        {
            return null;
        }
        var word = dice.Pick(words.Order().ToList());
        var members = Filled(new CykTable(grammar, word, budget)).Sum(cell => cell.Members.Count);
        return word.Distinct().Count() > 1 && level.Admits(members, 8..11, 14..20, 22..32)
            ? RandomGrammars.DraftOf(grammar, ("word", Spell.Word(word)))
            : null;
    }

    public override Key Solve(TaskFile task, Budget budget)
    {
        var grammar = task.Grammar(budget);
        var table = new CykTable(grammar, task.Word(grammar, budget), budget);
        return new(
            Filled(table).Select(cell => $"T[{cell.Start + 1}, {cell.Length}] = {Spell.Set(cell.Members)}"),
            report => ParseView.ShowTable(report, table));
    }

    protected override string Question(TaskFile task, Grammar grammar, Budget budget) =>
        $"Fill in the CYK table of {Spell.Word(task.Word(grammar, budget))}. T[i, j] holds the nonterminals "
        + "that derive the j symbols from the i-th on.";

    protected override void Enter(WrittenCell cell, Grammar grammar, Cells table)
    {
        if (!int.TryParse(cell.Row, out var start) || !int.TryParse(cell.Column, out var length))
            throw AnswerMessages.NotLike(cell.Place, Example);
        table.Add($"T[{start}, {length}]", CellReader.Members(cell.Content).SelectMany(member =>
            grammar.Nonterminals.Contains(Symbol.Nonterminal(member)) ? [member] : WordReader.Characters(member)));
    }

    private static IEnumerable<(int Start, int Length, List<Symbol> Members)> Filled(CykTable table) =>
        from length in Enumerable.Range(1, table.Word.Count)
        from start in Enumerable.Range(0, table.Word.Count - length + 1)
        where table[start, length].Any()
        select (start, length, table[start, length].ToList());
}
