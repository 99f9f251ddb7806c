using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Formal.Automata;

/// <summary>
/// A regular expression for an automaton. Each state is an unknown, the words that lead from it to acceptance; its
/// moves make its equation. X = aX | b has the least solution a*b, and the system goes by Gaussian elimination.
/// </summary>
internal sealed class Equations
{
    // Up to this size the unknowns go in their own order, as by hand. Beyond it, that would give huge expressions.
    private const int SolvedInOrder = 6;

    // The key of the term without an unknown.
    private const int Constant = -1;

    private readonly IReadOnlyList<string> names;
    private readonly bool plusIsUnion;
    private readonly Budget budget;
    private readonly Expressions make;
    private readonly List<Dictionary<int, Expression>> terms;
    private readonly List<HashSet<int>> users; // the unsolved equations in which each unknown occurs
    private readonly List<(string Reason, string Equation)>? steps;

    private Equations(
        EquationSystem system, string origin, bool plusIsUnion, Budget budget, List<(string, string)>? steps)
    {
        (names, make) = (system.Unknowns, system.Make);
        (this.plusIsUnion, this.budget, this.steps) = (plusIsUnion, budget, steps);
        terms = [.. names.Select(_ => new Dictionary<int, Expression>())];
        users = [.. names.Select(_ => new HashSet<int>())];
        foreach (var (state, sum) in system.Sums.Index())
        {
            sum.ForEach(term => AddTerm(state, term.Factor, term.Unknown ?? Constant));
            Show(origin, state);
        }
    }

    private IEnumerable<int> Unknowns => Enumerable.Range(0, names.Count);

    /// <param name="steps">Receives each equation as it is set up or changed, with the reason.</param>
    public static string Solve(
        FiniteAutomaton automaton,
        bool plusIsUnion,
        Budget budget,
        List<(string Reason, string Equation)>? steps = null)
    {
        budget = budget.For("the regular expression");
        automaton = automaton.Trimmed(budget).WithOneStart(budget);
        var (make, start) = (new Expressions(budget), automaton.Starts[0]);
        var sums = automaton.States.Select<int, List<Term>>(state =>
        [
            .. automaton.MovesFrom[state].Select(move => new Term(make.Symbol(move.Symbol), move.To)),
            .. automaton.Nfa.IsAccepting(state) ? [new(make.EmptyWord, null)] : Array.Empty<Term>(),
        ]);
        var system = new EquationSystem([.. automaton.Names.Select(name => $"<{name}>")], [.. sums], make);
        var equations = new Equations(system, "from the moves", plusIsUnion, budget, steps);
        var isSmall = automaton.Names.Count <= SolvedInOrder;
        equations.Solve(isSmall ? automaton.States : equations.CheapestFirst(start), start);
        return equations.Solution(start);
    }

    /// <summary>The least solution for each unknown of a system that is given as such.</summary>
    public static List<string> Solve(
        EquationSystem system, bool plusIsUnion, Budget budget, List<(string Reason, string Equation)>? steps = null)
    {
        var equations = new Equations(system, "given", plusIsUnion, budget.For("the solution"), steps);
        equations.Solve(equations.Unknowns, start: 0);
        return [.. equations.Unknowns.Select(equations.Solution)];
    }

    private string Solution(int unknown) =>
        terms[unknown].GetValueOrDefault(Constant, make.EmptySet).ToText(plusIsUnion, budget);

    private void Solve(IEnumerable<int> order, int start)
    {
        List<int> solved = [];
        foreach (var state in order)
        {
            Isolate(state);
            foreach (var user in users[state].Order().ToList())
                Substitute(state, user);
            solved.Add(state);
        }

        // The last equation has no unknown left. Substitute back, as far as the start.
        foreach (var state in solved.SkipWhile(state => state != start).Reverse())
        {
            foreach (var unknown in terms[state].Keys.Where(unknown => unknown != Constant).ToList())
                Substitute(unknown, state);
        }
    }

    // The cost of an unknown is the number of terms that its substitution makes. The start goes last.
    private IEnumerable<int> CheapestFirst(int start)
    {
        PriorityQueue<int, (long Cost, int State)> queue = new(
            Unknowns.Except([start]).Select(state => (state, (Cost(state), state))));
        while (queue.TryDequeue(out var state, out var known))
        {
            budget.Store();
            if (Cost(state) > known.Cost)
                queue.Enqueue(state, (Cost(state), state));
            else
                yield return state;
        }
        yield return start;

        long Cost(int state) => (long)users[state].Count * terms[state].Count;
    }

    // X = a X | b Y | c   becomes   X = a*b Y | a*c
    private void Isolate(int state)
    {
        foreach (var unknown in terms[state].Keys.Where(unknown => unknown != Constant))
            users[unknown].Remove(state);
        if (!terms[state].Remove(state, out var loop))
            return;
        terms[state] = terms[state]
            .ToDictionary(term => term.Key, term => make.Concatenation(make.Star(loop), term.Value));
        Show("solve", state);
    }

    private void Substitute(int state, int user)
    {
        terms[user].Remove(state, out var factor);
        foreach (var (unknown, coefficient) in terms[state])
            AddTerm(user, make.Concatenation(factor!, coefficient), unknown);
        Show($"substitute for {names[state]}", user);
    }

    private void AddTerm(int state, Expression factor, int unknown)
    {
        budget.Store();
        terms[state][unknown] = make.Union(terms[state].GetValueOrDefault(unknown, make.EmptySet), factor);
        if (unknown != Constant)
            users[unknown].Add(state);
    }

    private void Show(string reason, int state)
    {
        if (steps is null)
            return;
        var sum = terms[state].OrderBy(term => (uint)term.Key).Select(term =>
            term.Key == Constant ? term.Value.ToText(plusIsUnion, budget)
            : term.Value.Kind == RegexKind.EmptyWord ? names[term.Key]
            : $"{term.Value.ToText(plusIsUnion, budget, RegexKind.Concatenation)} {names[term.Key]}");
        steps.Add((reason, $"{names[state]} = {string.Join(plusIsUnion ? " + " : " | ", sum.DefaultIfEmpty("∅"))}"));
    }
}
