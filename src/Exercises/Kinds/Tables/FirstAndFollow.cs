using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Exercises;

internal sealed class FirstAndFollow() : Tabulation(
    "first-follow", "Find the FIRST and FOLLOW sets of a grammar", "FIRST(A) = {a, ε}", "member")
{
    public override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        var sizes = new RandomGrammars(level.Pick(3, 4, 5), level.Pick(5, 7, 10)) { Terminals = level.Pick(3, 4, 5) };
        if ((sizes with { EpsilonPercent = 20, ShortestRight = 2, TerminalPercent = 45 }).Clean(dice) is not { } grammar
            || grammar.Nonterminals.Count(grammar.Nullable.Contains) != level.Pick(1, 2, 3))
        {
            return null;
        }
        var first = new FirstSets(grammar, 1, budget);
        var follow = new FollowSets(first, budget);
        var sets = grammar.Nonterminals.SelectMany(each => new[] { Spell.Set(first[each]), Spell.Set(follow[each]) });
        return sets.Distinct().Count() >= level.Pick(5, 6, 8)
            ? RandomGrammars.DraftOf(grammar)
            : null;
    }

    public override Key Solve(TaskFile task, Budget budget)
    {
        var first = new FirstSets(task.Grammar(budget), 1, budget);
        var follow = new FollowSets(first, budget);
        return new([.. Lines("FIRST", first), .. Lines("FOLLOW", follow)],
            SetsView.First(first).Steps + SetsView.Follow(first, follow).Steps);

        IEnumerable<string> Lines(string name, WordSetRounds sets) =>
            first.Grammar.Nonterminals.Select(
                each => $"{name}({each}) = {Spell.Set(sets[each].Order().Select(Written))}");
    }

    protected override string Question(TaskFile task, Grammar grammar, Budget budget) =>
        "Find FIRST and FOLLOW of each nonterminal. In FOLLOW, write the end of the input as ε or $.";

    protected override void Enter(WrittenCell cell, Grammar grammar, Cells table)
    {
        var set = cell.Column.TrimEnd('1', '₁', '_').ToUpperInvariant();
        if (set is not ("FIRST" or "FOLLOW"))
            throw AnswerMessages.NotLike(cell.Place, Example);
        table.Add(
            $"{set}({Nonterminal(cell.Row, cell.Place, grammar)})",
            CellReader.Members(cell.Content).Select(member => Lookahead(member, grammar)));
    }
}
