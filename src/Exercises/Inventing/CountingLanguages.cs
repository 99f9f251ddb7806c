namespace MiniCompiler.Exercises;

/// <summary>
/// Context-free languages such as { a^(2n) b^(n+m) c^m }. Each counter ties a run of letters on the left to one on the
/// right, or counts a single run. The ties nest or follow each other, and never cross.
/// </summary>
internal sealed class CountingLanguages(Dice dice)
{
    private readonly List<(Symbol Left, Word Right)> rules = [];
    private readonly List<string> conditions = [];
    private readonly List<(Symbol Letter, List<string> Counts)> runs = [];

    /// <param name="ties">The counters that stand in two places.</param>
    public (string Description, Grammar Grammar) Invent(int ties, int singles)
    {
        var start = Symbol.Nonterminal("S");
        var body = Sequence(dice.Shuffled(Enumerable.Range(0, ties + singles).Select(counter => counter < ties)));
        var powers = runs.Select(run => string.Join('+', run.Counts) switch
        {
            "1" => $"{run.Letter}",
            [var only] => $"{run.Letter}^{only}",
            var sum => $"{run.Letter}^({sum})",
        });
        return (
            $"The words {string.Join(' ', powers)}, where {string.Join(" and ", conditions)}.",
            Grammar.Of(start, [(start, body), .. rules.OrderBy(rule => rule.Left.Name, StringComparer.Ordinal)]));
    }

    /// <param name="counters">True for a tie.</param>
    private Word Sequence(List<bool> counters)
    {
        if (counters is [])
            return [];
        var inside = counters[0] ? dice.Between(0, counters.Count - 1) : 0;
        return [Counter(counters[0], counters[1..(1 + inside)]), .. Sequence(counters[(1 + inside)..])];
    }

    // A -> x A y | inner      or, from 1 on,      A -> x A y | x inner y
    private Symbol Counter(bool isTie, List<bool> inner)
    {
        var (name, symbol) = ("nmkj"[conditions.Count], Symbol.Nonterminal($"{"ABCD"[conditions.Count]}"));
        var least = dice.Between(0, 1);
        conditions.Add($"{name} ≥ {least}");
        var left = Run($"{name}", mayJoin: true);
        var middle = inner is [] && isTie && dice.Chance(30) ? Run("", mayJoin: false) : Sequence(inner);
        var right = isTie ? Run($"{name}", mayJoin: inner is not []) : [];
        rules.Add((symbol, [.. left, symbol, .. right]));
        rules.Add((symbol, least == 0 ? middle : left + middle + right));
        return symbol;
    }

    /// <summary>The letters for one step of a counter; without one, a fixed run.</summary>
    private Word Run(string counter, bool mayJoin)
    {
        var times = dice.Pick(1, 1, 1, 2, 2, 3);
        var joins = mayJoin && runs is [.., var last] && !last.Counts[^1].EndsWith(counter, StringComparison.Ordinal)
            && dice.Chance(40);
        if (!joins)
            runs.Add((Symbol.Terminal($"{"abc"[runs.Count % 3]}"), []));
        runs[^1].Counts.Add(times == 1 && counter != "" ? counter : $"{times}{counter}");
        return [.. Enumerable.Repeat(runs[^1].Letter, times)];
    }
}
