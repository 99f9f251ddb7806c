using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>
/// In set j: the part of the rule before the dot derives the word from <paramref name="origin"/> to j.
/// </summary>
/// <param name="previous">The item from which the dot was moved, in the first way that was found.</param>
/// <param name="child">The complete item of the nonterminal that the dot was moved over.</param>
internal sealed class EarleyItem(DottedRule rule, int origin, EarleyItem? previous, EarleyItem? child)
{
    public DottedRule Rule => rule;

    public int Origin => origin;

    public EarleyItem? Previous => previous;

    public EarleyItem? Child => child;

    /// <summary>There is a second way to get this item, or a second complete item for the same phrase.</summary>
    public bool HasRival { get; set; }

    public string Operation => previous is null ? "predict" : child is null ? "scan" : "complete";
}

/// <summary>Earley's algorithm, which parses a word or a sentential form by any context-free grammar.</summary>
internal sealed class EarleyChart
{
    private readonly List<Dictionary<Symbol, List<EarleyItem>>> waiting = [];
    private readonly Grammar grammar;
    private readonly Word word;
    private readonly Budget budget;

    public EarleyChart(Grammar grammar, Word word, Budget budget)
    {
        (this.grammar, this.word, this.budget) = (grammar, word, budget.For("Earley's algorithm"));
        List<EarleyItem> items =
            [.. grammar.RulesOf(grammar.Start).Select(rule => new EarleyItem(new(rule, 0), 0, null, null))];
        for (var position = 0; ; position++)
        {
            Sets.Add(items);
            waiting.Add([]);
            PredictAndComplete(items, position);
            if (position == word.Count || !waiting[position].TryGetValue(word[position], out var scanned))
                break;
            items = scanned.ConvertAll(item => new EarleyItem(item.Rule.Advanced, item.Origin, item, null));
        }
    }

    public Grammar Grammar => grammar;

    public Word Word => word;

    /// <summary>One for each position, up to the first symbol that cannot be scanned.</summary>
    public List<List<EarleyItem>> Sets { get; } = [];

    public ParseOutcome Parse()
    {
        var whole = Sets[^1]
            .Find(item => item.Rule.Next is null && item.Origin == 0 && item.Rule.Rule.Left == grammar.Start);
        if (word.Equals([grammar.Start]))
            return ParseOutcome.Accept(new ParseTree(grammar.Start)) with { IsAmbiguous = whole is not null };
        if (whole is null || Sets.Count <= word.Count)
        {
            var expected = waiting[^1].Keys.Where(symbol => symbol.IsTerminal).Select(terminal => Word.Of([terminal]));
            return ParseOutcome.Unexpected(word, Sets.Count - 1, whole is null ? expected : expected.Append([]));
        }

        // Each item points to older ones only, so even a grammar with cycles gives a finite tree.
        List<Rule?> leftParse = [];
        Stack<EarleyItem?> pending = new([whole]);
        var isAmbiguous = false;
        while (pending.TryPop(out var complete))
        {
            leftParse.Add(complete?.Rule.Rule);
            for (var item = complete; item is not null; item = item.Previous)
            {
                budget.Spend(30);
                isAmbiguous |= item.HasRival;

                // A nonterminal that was scanned has no child, and stays a leaf.
                if (item.Previous?.Rule.Next is { IsNonterminal: true })
                    pending.Push(item.Child);
            }
        }
        return ParseOutcome.Accept(ParseTree.FromLeftParse(leftParse)) with { IsAmbiguous = isAmbiguous };
    }

    private void PredictAndComplete(List<EarleyItem> items, int position)
    {
        var known = items.ToDictionary(item => (item.Rule, item.Origin));

        // An item that comes to wait for a nonterminal after that has been completed as ε must still be moved on.
        Dictionary<(Symbol, int Origin), EarleyItem> completed = [];
        for (var i = 0; i < items.Count; i++)
        {
            budget.Store();
            var item = items[i];
            if (item.Rule.Next is { } next)
            {
                var waiters = waiting[position].At(next);
                waiters.Add(item);
                foreach (var rule in waiters.Count == 1 ? grammar.RulesOf(next) : [])
                    Add(new(rule, 0), position, null, null);
                if (completed.TryGetValue((next, position), out var empty))
                    Add(item.Rule.Advanced, item.Origin, item, empty);
            }
            else if (completed.TryAdd((item.Rule.Rule.Left, item.Origin), item))
            {
                foreach (var waiter in waiting[item.Origin].GetValueOrDefault(item.Rule.Rule.Left) ?? [])
                    Add(waiter.Rule.Advanced, waiter.Origin, waiter, item);
            }
            else
            {
                completed[(item.Rule.Rule.Left, item.Origin)].HasRival = true;
            }
        }

        void Add(DottedRule rule, int origin, EarleyItem? previous, EarleyItem? child)
        {
            budget.LookUp();
            if (known.TryGetValue((rule, origin), out var same))
                same.HasRival |= previous is not null;
            else
                items.Add(known[(rule, origin)] = new(rule, origin, previous, child));
        }
    }
}
