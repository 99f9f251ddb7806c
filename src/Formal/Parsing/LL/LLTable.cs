using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>
/// Which rule to expand by, for each lookahead. The strong table has a row for each nonterminal, whose context is its
/// FOLLOWk set; the full table has a row for each pair of a nonterminal and one of its LOCALk sets.
/// </summary>
internal sealed class LLTable
{
    private readonly Dictionary<Symbol, LLRow> strongRows;

    private LLTable(FirstSets first, bool isStrong, IEnumerable<LLRow> rows, Budget budget)
    {
        (First, IsStrong, Rows) = (first, isStrong, [.. rows]);
        strongRows = isStrong ? Rows.ToDictionary(row => row.Nonterminal) : [];
        foreach (var row in Rows)
        {
            foreach (var rule in first.Grammar.RulesOf(row.Nonterminal))
            {
                var directors = row.Directors[rule] = first.Concatenate(first.Of(rule.Right), row.Following);
                budget.For($"the LL({first.K}) table").Store(10 * directors.Count);
                foreach (var lookahead in directors)
                    row.Cells.At(lookahead).Add(rule);
            }
        }
    }

    public FirstSets First { get; }

    public bool IsStrong { get; }

    /// <summary>The first is that of the start symbol.</summary>
    public List<LLRow> Rows { get; }

    public List<LLConflict> Conflicts => field ??=
    [
        .. from row in Rows
           from cell in row.Cells
           where cell.Value.Count > 1
           select new LLConflict(row, cell.Key, cell.Value),
    ];

    public static LLTable Strong(FirstSets first, FollowSets follow, Budget budget) => new(
        first, isStrong: true, first.Grammar.Nonterminals.Select(each => new LLRow(each, follow[each], null)), budget);

    public static LLTable Strong(Grammar grammar, int k, Budget budget)
    {
        var first = new FirstSets(grammar, k, budget);
        return Strong(first, new FollowSets(first, budget), budget);
    }

    /// <summary>The strong table, unless it has conflicts that the full tables might not have.</summary>
    public static LLTable Smallest(Grammar grammar, int k, Budget budget) =>
        Strong(grammar, k, budget) is var strong
        && k > 1 && strong.Conflicts.Count > 0 && Recursion.LeftRecursive(grammar) is []
            ? Full(strong.First, budget)
            : strong;

    public static LLTable Full(FirstSets first, Budget budget) => new(
        first, isStrong: false,
        LocalSets.Pairs(first, budget).Select(pair => new LLRow(pair.Nonterminal, pair.Following, pair)), budget);

    /// <summary>A nonterminal's row in a strong table.</summary>
    public LLRow RowOf(Symbol nonterminal) => strongRows[nonterminal];

    /// <summary>The row that goes on the stack for a position of a right side; null for a terminal.</summary>
    public LLRow? RowAt(LLRow row, Rule rule, int position) => IsStrong
        ? strongRows.GetValueOrDefault(rule.Right[position])
        : row.Pair!.Successors[rule][position] is { } pair ? Rows[pair.Number] : null;

    /// <summary>A right side as it goes on the stack.</summary>
    public IEnumerable<string> Expansion(LLRow row, Rule rule) =>
        rule.Right.Select((symbol, position) => RowAt(row, rule, position)?.Name ?? symbol.Name);
}

internal sealed class LLRow(Symbol nonterminal, WordSet following, LocalPair? pair)
{
    public Symbol Nonterminal => nonterminal;

    public WordSet Following => following;

    /// <summary>Null in a strong table.</summary>
    public LocalPair? Pair => pair;

    public string Name => pair is null ? nonterminal.Name : $"T{pair.Number}";

    /// <summary>FIRSTk(α) ⊕ Following, for each rule A -> α.</summary>
    public Dictionary<Rule, WordSet> Directors { get; } = [];

    public Dictionary<Word, List<Rule>> Cells { get; } = [];
}

internal sealed record LLConflict(LLRow Row, Word Lookahead, List<Rule> Rules);
