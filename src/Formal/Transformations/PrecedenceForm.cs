using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Formal.Grammars;

/// <summary>
/// Searches for a simple precedence grammar of the same language. Not every language has one, and curing one
/// obstacle may raise another, so it goes on from whichever grammar so far has the fewest.
/// </summary>
internal sealed class PrecedenceForm(Budget budget)
{
    private const int MostGrammarsTried = 400;

    private readonly PriorityQueue<Attempt, (int Obstacles, int Rules, int Age)> open = new();
    private readonly HashSet<string> seen = [];

    public static Grammar Of(Grammar grammar, Budget budget, Working? working = null)
    {
        var start = UselessSymbols.Remove(EpsilonRules.Remove(grammar, budget));
        if (start != grammar)
            working?.Note("Without ε-rules and useless symbols", start);
        var steps = new PrecedenceForm(budget.For("the search for a precedence grammar")).Search(start);
        steps.ForEach(step => working?.Note(step.Title, step.Grammar));
        return steps is [.., var last] ? last.Grammar : start;
    }

    private List<Cure> Search(Grammar start)
    {
        Add(start, null);
        var obstacle = open.Peek().Matrix.Obstacles().FirstOrDefault();
        while (open.TryDequeue(out var attempt, out var rank))
        {
            if (rank.Obstacles == 0)
                return Trail<Cure>.ToList(attempt.Cures);
            foreach (var cure in seen.Count < MostGrammarsTried ? Cures(attempt.Matrix) : [])
                Add(cure.Grammar, new(attempt.Cures, cure));
        }
        throw new UnsuitableException(
            $"stratification and substitution lead to no simple precedence grammar: {obstacle.Problem}",
            "not every language has one; see with 'minic grammar ambiguity' whether the grammar is ambiguous",
            obstacle.Rule?.Place);
    }

    private void Add(Grammar grammar, Trail<Cure>? cures)
    {
        budget.Store(grammar.Rules.Sum(rule => 100L + 50 * rule.Right.Count));
        if (!seen.Add(string.Join('\n', grammar.Rules.Select(rule => $"{rule.Left} -> {rule.Right}"))))
            return;
        var matrix = new PrecedenceMatrix(grammar, PrecedenceKind.Wirth, budget);
        var repeated = grammar.Rules.Count - grammar.Rules.DistinctBy(rule => rule.Right).Count();
        open.Enqueue(new(matrix, cures), (matrix.Conflicts.Count() + repeated, grammar.Rules.Count, seen.Count));
    }

    private IEnumerable<Cure> Cures(PrecedenceMatrix matrix) =>
        matrix.SameRightSides() is { } rules ? CuresOfRepetition(matrix.Grammar, rules) : CuresOfConflict(matrix);

    // With X1 -> X in X's place, X = Y and X < Y become X > Y. With Y1 -> Y in Y's place, X = Y becomes X < Y.
    // The new nonterminal may also take all that stands before X, or after Y.
    private static IEnumerable<Cure> CuresOfConflict(PrecedenceMatrix matrix)
    {
        var (x, relations, y) = matrix.Conflicts.First();
        var cutsAfterX = relations.HasFlag(Precedence.Greater);
        var conflict = string.Join(" and ", PrecedenceMatrix.Signs(relations).Select(sign => $"{x} {sign} {y}"));
        foreach (var takesAll in (bool[])[false, true])
        {
            var grammar = Stratify(matrix.Grammar, right =>
                Enumerable.Range(1, Math.Max(0, right.Count - 1))
                    .Where(gap => right[gap - 1] == x && (right[gap] == y || (cutsAfterX && Starts(right[gap]))))
                    .Select(gap => (Range?)(cutsAfterX
                        ? (takesAll ? 0 : gap - 1)..gap
                        : gap..(takesAll ? right.Count : gap + 1)))
                    .FirstOrDefault());
            yield return new($"Stratified, since {conflict}", grammar);
        }

        bool Starts(Symbol symbol) => symbol.IsNonterminal && matrix.Leftmost[symbol].Contains(y);
    }

    // A rule A -> α can go if α is written wherever A may stand.
    private IEnumerable<Cure> CuresOfRepetition(Grammar grammar, List<Rule> rules)
    {
        foreach (var gone in rules.Where(rule => rule.Left != grammar.Start && !rule.Right.Contains(rule.Left)).Take(3))
        {
            var rest = grammar.Rules.Where(rule => rule != gone).SelectMany(
                rule => Substitution.Variants(
                    rule.Right, symbol => symbol == gone.Left ? [[symbol], gone.Right] : null, budget),
                (rule, right) => (rule.Left, Right: right));
            yield return new(
                $"With {gone} substituted, since another rule has that right side",
                UselessSymbols.Remove(Grammar.Of(grammar.Start, rest.Where(rule => !rule.Right.Equals([rule.Left])))));
        }
    }

    /// <summary>Gives the chosen part of each right side a nonterminal whose only rule derives it.</summary>
    private static Grammar Stratify(Grammar grammar, Func<Word, Range?> partOf)
    {
        var names = grammar.FreshNames();
        var alone = grammar.Rules.Where(rule => rule.Left != grammar.Start && grammar.RulesOf(rule.Left).Count() == 1)
            .ToDictionary(rule => rule.Right, rule => rule.Left);
        Dictionary<Word, Symbol> strata = [];
        var rules = grammar.Rules.Select(rule => (rule.Left, Right: Cut(rule.Right))).ToList();

        // Whatever else derived such a part in one step now does so in two, or its right side would be repeated.
        var diverted = rules.Select(rule => strata.TryGetValue(rule.Right, out var stratum) && stratum != rule.Left
            ? (rule.Left, Word.Of([stratum]))
            : rule);
        var added = strata.Where(each => !alone.ContainsKey(each.Key)).Select(each => (each.Value, each.Key));
        return Grammar.Of(grammar.Start, diverted.Concat(added));

        Word Cut(Word right)
        {
            if (partOf(right) is not { } range)
                return right;
            var part = right[range];
            if (!strata.TryGetValue(part, out var stratum))
            {
                var stem = part is [{ IsNonterminal: true } only] ? only.Name : "X";
                stratum = strata[part] = alone.GetValueOrDefault(part) ?? Symbol.Nonterminal(names.Numbered(stem));
            }
            return [.. right[..range.Start], stratum, .. right[range.End..]];
        }
    }

    private sealed record Cure(string Title, Grammar Grammar);

    private sealed record Attempt(PrecedenceMatrix Matrix, Trail<Cure>? Cures);
}
