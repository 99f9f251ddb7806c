namespace MiniCompiler.Formal.Grammars;

/// <summary>
/// Whether a language is bounded: a subset of w1* ... wk* for some words. By Ginsburg and Spanier it is just if, for
/// each useful nonterminal, the words u with A ⇒* u A v are all powers of one word, and so are the words v.
/// </summary>
internal sealed class Boundedness
{
    private readonly Grammar grammar;
    private readonly ShortestWords shortest;
    private readonly Budget budget;

    private Boundedness(Grammar grammar, Budget budget) =>
        (this.grammar, shortest, this.budget) = (grammar, new(grammar), budget);

    public static bool IsBounded(Grammar grammar, Budget budget)
    {
        budget = budget.For("the test whether the language is bounded");
        grammar = UselessSymbols.Remove(EpsilonRules.Remove(grammar, budget));
        return new Boundedness(grammar, budget).GrowsByPowersOnTheLeft()
            && new Boundedness(Reversed(grammar), budget).GrowsByPowersOnTheLeft();
    }

    private static Grammar Reversed(Grammar grammar) =>
        Grammar.Of(grammar.Start, grammar.Rules.Select(rule => (rule.Left, rule.Right.Reversed())));

    private bool GrowsByPowersOnTheLeft() =>
        Graphs.Cycles(grammar.Nonterminals, grammar.Successors).TrueForAll(GrowsByPowers);

    // Each rule A -> α B β within a group of mutually recursive nonterminals is an arc from A to B that adds α.
    private bool GrowsByPowers(List<Symbol> group)
    {
        var members = group.ToHashSet();
        var arcs = group.SelectMany(grammar.RulesOf).SelectMany(ArcsOf).ToLookup(arc => arc.From);
        if (arcs.SelectMany(same => same).FirstOrDefault(arc => arc.Added.Count > 0) is not { } growing)
            return true;

        // One tour gives the period. Every other must then spell it too, passing each member at the same phase.
        var paths = PathsFrom(growing.To, arcs);
        var period = Root(Shortest([.. FormOf(paths[growing.From]), .. growing.Added]));
        var phases = paths.ToDictionary(path => path.Key, path => After(0, FormOf(path.Value), period));
        List<(Word Form, int Phase)> forms = [];
        foreach (var arc in arcs.SelectMany(same => same))
        {
            if (After(phases[arc.From], arc.Added, period) != phases[arc.To])
                return false;
            forms.Add((arc.Added, phases[arc.From]));
        }
        return Spell(forms, period);

        IEnumerable<Arc> ArcsOf(Rule rule) =>
            from each in rule.Right.Index()
            where members.Contains(each.Item)
            select new Arc(rule.Left, Paid(rule.Right[..each.Index]), each.Item);
    }

    private static Dictionary<Symbol, Trail<Arc>?> PathsFrom(Symbol root, ILookup<Symbol, Arc> arcs)
    {
        Dictionary<Symbol, Trail<Arc>?> paths = new() { [root] = null };
        Graphs.Layers(
            [root], from => arcs[from].Where(arc => paths.TryAdd(arc.To, new(paths[from], arc))).Select(arc => arc.To));
        return paths;
    }

    // Whether all the words of each form are pieces of the endless repetition of a period, from the form's phase on.
    private bool Spell(List<(Word Form, int Phase)> forms, Word period)
    {
        HashSet<(Symbol, int)> seen = [];
        for (var i = 0; i < forms.Count; i++)
        {
            var phase = forms[i].Phase;
            foreach (var symbol in Paid(forms[i].Form))
            {
                var next = After(phase, [symbol], period);
                if (symbol.IsTerminal && symbol != period[phase])
                    return false;
                foreach (var rule in seen.Add((symbol, phase)) ? grammar.RulesOf(symbol) : [])
                {
                    if (After(phase, rule.Right, period) != next)
                        return false;
                    forms.Add((rule.Right, phase));
                }
                phase = next;
            }
        }
        return true;
    }

    private int After(int phase, Word form, Word period) => (phase + Shortest(form).Count) % period.Count;

    private Word Shortest(Word form) => shortest.Of(form, budget)
        ?? throw new LimitException("the test whether the language is bounded meets words that are too long");

    // The shortest word of which this one is a power.
    private Word Root(Word word) => word[..Enumerable.Range(1, word.Count).First(length =>
        word.Count % length == 0 && Paid(word).Span[length..].SequenceEqual(word.Span[..^length]))];

    private Word FormOf(Trail<Arc>? path) => Paid([.. Trail<Arc>.ToList(path).SelectMany(arc => arc.Added)]);

    private Word Paid(Word word)
    {
        budget.Store(word.Count);
        return word;
    }

    private sealed record Arc(Symbol From, Word Added, Symbol To);
}
