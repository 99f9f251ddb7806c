using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Formal.Languages;

/// <summary>Why recursive descent cannot parse by a production.</summary>
/// <param name="AdviceWithTokens">For a grammar file, whose tokens a transformation would lose.</param>
internal sealed record DescentObstacle(string Production, string Problem, string Advice, string AdviceWithTokens)
{
    /// <summary>The way that is to blame, if it is not the production as a whole.</summary>
    public Diagram? Way { get; init; }
}

/// <summary>
/// How recursive descent decides at each fork of a user's grammar: by the current token where it can, and otherwise by
/// a peek or by the strong LL(k) lookahead of that fork alone.
/// </summary>
internal sealed class DescentPlan
{
    /// <summary>The most tokens that a decision looks at.</summary>
    public const int GreatestK = 6;

    private readonly Dictionary<Diagram, Decision> decisions;
    private readonly DiagramRules rules;
    private Dictionary<Diagram, HashSet<Word>> lookaheads = [];

    /// <param name="greatestK">1 where only peeks may settle a conflict.</param>
    public DescentPlan(IReadOnlyList<Production> productions, int greatestK, Budget budget)
    {
        Sets = RecursiveDescent.Sets(productions, budget);
        decisions = Sets.Forks.ToDictionary(fork => fork.Diagram, fork => Decision.At(fork.Diagram, Sets));
        rules = new DiagramRules(productions, loopsLeft: false);
        Obstacle = FindFault() ?? SettleConflicts(greatestK, budget);
    }

    public DiagramSets Sets { get; }

    /// <summary>Null if the plan works.</summary>
    public DescentObstacle? Obstacle { get; }

    /// <summary>The length of the lookaheads. A shorter one means that the input ends there.</summary>
    public int K { get; private set; } = 1;

    public Decision At(Diagram fork) => decisions[fork];

    /// <summary>For a test without a peek: what must come, from a contested token on, for it to take its way.</summary>
    public HashSet<Word> LookaheadsOf(Test test) => lookaheads[test.Body];

    private DescentObstacle? FindFault()
    {
        if (Sets.Unproductive.FirstOrDefault() is { } idle)
        {
            return new(
                idle.Name, $"{idle.Name} derives no word", "try 'minic grammar transform --to no-useless'",
                "give it an alternative that ends");
        }
        var leftRecursive = Recursion.LeftRecursive(rules.Grammar).Select(symbol => symbol.Name);
        return leftRecursive.Intersect(Sets.Productions.Select(each => each.Name)).FirstOrDefault() is { } name
            ? new(
                name, $"the grammar is not LL(k) for any k: {name} is left-recursive",
                "try 'minic grammar transform --to no-left-recursion'", "write A = b {c} for A = A c | b")
            : null;
    }

    private DescentObstacle? SettleConflicts(int greatestK, Budget budget)
    {
        List<(Fork Fork, Test Test)> contested =
        [
            .. from fork in Sets.Forks
               from test in decisions[fork.Diagram].Tests
               where test.Contested.Count > 0 && (test.Peek is null || Sets.IsNullable(test.Body))
               select (fork, test),
        ];
        var open = contested;
        while (open.Count > 0 && K < greatestK && !open.Exists(each => Sets.IsNullable(each.Test.Body))
            && budget.Attempt(budget.Left / 2, share => LLTable.Strong(rules.Grammar, K + 1, share)) is { } table)
        {
            K++;
            lookaheads = contested.ToDictionary(
                each => each.Test.Body,
                each => Directors(table, each.Fork, each.Test.Body)
                    .Where(word => word is [var first, ..] && each.Test.Contested.Contains(first.Name)).ToHashSet());
            open = contested.FindAll(each => LaterWays(each.Fork, each.Test)
                .Any(later => lookaheads[each.Test.Body].Overlaps(Directors(table, each.Fork, later))));
        }
        return open is [var (culprit, unsettled), ..] ? Conflict(culprit.Production, unsettled, budget) : null;
    }

    private HashSet<Word> Directors(LLTable table, Fork fork, Diagram? way)
    {
        var rule = rules.RuleOf(fork.Diagram, way);
        return table.RowOf(rule.Left).Directors[rule];
    }

    private IEnumerable<Diagram?> LaterWays(Fork fork, Test test) => At(fork.Diagram).Tests
        .SkipWhile(each => each.Body != test.Body).Skip(1).Select(each => (Diagram?)each.Body)
        .Append(At(fork.Diagram).Otherwise);

    private DescentObstacle Conflict(Production production, Test test, Budget budget)
    {
        var token = test.Contested.Order(StringComparer.Ordinal).First() is not DiagramSets.EndOfInput and var name
            ? $"'{name}'"
            : "the end of the input";
        var further = K > 1 ? $", and {K} symbols of lookahead do not tell them apart" : "";
        var advice = K > 1 && LeastLookahead.Find(rules.Grammar, K, budget).K is { } k
            ? $"it is LL({k}), but not strong: try 'minic grammar transform --to strong-ll -k {k}'"
            : Recursion.LeftRecursive(rules.Grammar) is [_, ..]
                ? "what a repetition repeats can be empty, which makes the grammar ambiguous"
                : LLParser.Advice(rules.Grammar);
        return new(
            production.Name, $"the grammar is not LL(1): in {production.Name}, {token} fits two ways{further}", advice,
            "factor out the common start, or put !() before a way that should always win, such as a dangling ELSE")
        {
            Way = test.Body,
        };
    }
}
