namespace MiniCompiler.Formal.Grammars;

/// <summary>
/// Floyd's operator form: no ε-rules, and no two nonterminals side by side. The second of two, B, is spelled out so
/// that a terminal comes first: by its own alternatives if they allow it, and otherwise as a or a B1 for each first
/// terminal a. The new B1 is a tail: it derives what follows a in the longer words of B.
/// </summary>
internal sealed class OperatorForm(Grammar grammar, Budget budget)
{
    private readonly FreshNames names = grammar.FreshNames();
    private readonly OrderedDictionary<(Symbol Whole, Symbol First), Symbol> tails = [];
    private readonly Dictionary<Symbol, List<Word>> spellings = [];

    public static Grammar Of(Grammar grammar, Budget budget, Working? working = null)
    {
        var start = UselessSymbols.Remove(EpsilonRules.Remove(grammar, budget));
        if (start != grammar)
            working?.Note("Without ε-rules and useless symbols", start);
        var form = new OperatorForm(start, budget.For("operator form"));
        var result = form.Build();
        if (form.spellings.Count > 0)
            working?.Note("What takes a nonterminal's place after another", form.spellings, [.. form.spellings.Keys]);
        return result;
    }

    private Grammar Build()
    {
        var rules = grammar.Rules.SelectMany(rule => Separated(rule.Right), (rule, right) => (rule.Left, right))
            .ToList();
        for (var done = 0; done < tails.Count; done++)
        {
            var ((whole, first), tail) = tails.GetAt(done);
            var rests = grammar.RulesOf(whole).SelectMany(rule => After(first, rule.Right)).ToList();
            rules.AddRange(rests.Where(rest => rest is not []).SelectMany(Separated, (_, right) => (tail, right)));
        }
        return UselessSymbols.Remove(Grammar.Of(grammar.Start, rules));
    }

    private List<Word> Separated(Word right)
    {
        List<Word> heads = [[]];
        foreach (var symbol in right)
        {
            heads = [.. heads.SelectMany(
                head => head is [.., { IsNonterminal: true }] && symbol.IsNonterminal ? Spelled(symbol) : [[symbol]],
                Join)];
        }
        return heads;
    }

    private List<Word> Spelled(Symbol nonterminal)
    {
        if (spellings.TryGetValue(nonterminal, out var known))
            return known;
        var rules = grammar.RulesOf(nonterminal).ToList();
        return spellings[nonterminal] = rules.TrueForAll(rule => rule.Right[0].IsTerminal && Forms.IsOperatorRule(rule))
            ? rules.ConvertAll(rule => rule.Right)
            : [.. Firsts(nonterminal).SelectMany(first => After(first, [nonterminal]), (a, rest) => Join([a], rest))];
    }

    /// <summary>The forms that derive what follows a terminal in those words of a form that start with it.</summary>
    private IEnumerable<Word> After(Symbol first, Word form)
    {
        var (head, rest) = (form[0], form[1..]);
        if (Reached(head, rule => rule.Right.Count == 1).Contains(first))
            yield return rest;
        if (head.IsTerminal || !Firsts(head).Contains(first))
            yield break;
        if (!tails.ContainsKey((head, first)))
            tails[(head, first)] = Symbol.Nonterminal(names.Numbered(head.Name));
        yield return Join([tails[(head, first)]], rest);
    }

    private IEnumerable<Symbol> Firsts(Symbol symbol) => Reached(symbol, _ => true).Where(each => each.IsTerminal);

    // The symbols that come to stand first if only some of the rules are applied.
    private List<Symbol> Reached(Symbol symbol, Func<Rule, bool> applies) =>
    [
        .. Graphs.Reach([symbol], each =>
        {
            budget.LookUp(1 + grammar.RulesOf(each).Count());
            return grammar.RulesOf(each).Where(applies).Select(rule => rule.Right[0]);
        }),
    ];

    private Word Join(Word head, Word rest)
    {
        budget.Store(10 + head.Count + rest.Count);
        return head + rest;
    }
}
