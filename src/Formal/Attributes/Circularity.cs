using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Languages;
using Arcs = System.Collections.Generic.HashSet<(string Synthesised, string Inherited)>;

namespace MiniCompiler.Formal.Attributes;

/// <summary>Attributes of a rule that depend on each other, if the subtrees below it are chosen so.</summary>
/// <param name="Word">One whose tree has the cycle; null if none is at hand.</param>
internal sealed record AttributeCycle(AttributeRule Rule, List<AttributeUse> Members, Word? Word);

/// <summary>
/// Knuth's test whether any tree of an attribute grammar has a cycle. All that matters of a subtree is which of its
/// root's synthesised attributes depend on which inherited ones, and there are only finitely many such graphs.
/// </summary>
internal sealed class Circularity
{
    private const int LongestExample = 200;

    private readonly AttributeGrammar grammar;
    private readonly Grammar plain;
    private readonly List<AttributeRule> useful;
    private readonly Budget budget;
    private readonly Dictionary<Symbol, List<Subtree>> subtrees = [];

    public Circularity(AttributeGrammar grammar, Budget budget)
    {
        (this.grammar, this.budget) = (grammar, budget.For("the test for circularity"));
        var rules = new DiagramRules(grammar.Productions, loopsLeft: true);
        plain = UselessSymbols.Remove(rules.Grammar);
        var kept = plain.Rules.ToHashSet();
        useful = grammar.Rules.FindAll(rule => rules.RulesOf(rule.Written.Right).Any(kept.Contains));

        // With one merged graph for each nonterminal the test is quick, and can err only towards a cycle.
        IsStronglyNoncircular = Search(merges: true) is null;
        Cycle = IsStronglyNoncircular ? null : Search(merges: false);
    }

    public bool IsStronglyNoncircular { get; }

    public AttributeCycle? Cycle { get; }

    /// <summary>
    /// All that stands in brackets is taken to be there at once. So where it inherits, a cycle may be one of no tree.
    /// </summary>
    public bool IsExact => Cycle is null || !useful.Exists(rule => rule.Occurrences.Exists(occurrence =>
        occurrence.IsInBrackets && grammar.AttributesOf(occurrence.Symbol).ContainsValue(true)));

    /// <summary>Nothing is inherited.</summary>
    public bool IsSAttributed => grammar.Rules.TrueForAll(rule => rule.Equations.Keys.All(each => each.Position == 0));

    /// <summary>A symbol inherits only from what its parent inherits, and from the symbols to its left.</summary>
    public bool IsLAttributed => grammar.Rules.TrueForAll(rule => rule.Equations.All(equation =>
        equation.Key.Position == 0 || equation.Value.Uses.All(use =>
            use.Position == 0 ? grammar.AttributesOf(rule.Left)[use.Name] : use.Position < equation.Key.Position)));

    /// <summary>The graphs that the subtrees of a nonterminal can have, but for those within another.</summary>
    public IEnumerable<Arcs> GraphsOf(Symbol nonterminal) => subtrees.At(nonterminal).Select(subtree => subtree.Arcs);

    private AttributeCycle? Search(bool merges)
    {
        subtrees.Clear();
        var users = useful.SelectMany(rule => rule.OnTheRight, (rule, same) => (same.Key, rule))
            .ToLookup(use => use.Key, use => use.rule);
        Queue<AttributeRule> pending = new(useful);
        HashSet<AttributeRule> waiting = [.. useful];
        while (pending.TryDequeue(out var rule))
        {
            waiting.Remove(rule);
            foreach (var children in Combinations(rule))
            {
                var needs = Dependencies(rule, children);
                if (Graphs.Cycles(needs.Select(each => each.Key), use => needs[use]) is [var members, ..])
                    return new(rule, members, merges ? null : InContext(rule.Left, WordOf(children)));
                if (!Add(rule.Left, new(Summary(rule, needs), WordOf(children)), merges))
                    continue;
                foreach (var user in users[rule.Left].Where(waiting.Add))
                    pending.Enqueue(user);
            }
        }
        return null;
    }

    // Each way to choose a known subtree for every symbol on the right side.
    private IEnumerable<List<Subtree>> Combinations(AttributeRule rule)
    {
        List<List<Subtree>> choices = [.. rule.Occurrences.Skip(1).Select(ChoicesFor)];
        var chosen = new int[choices.Count];
        for (var isDone = choices.Exists(each => each is []); !isDone;)
        {
            yield return [.. choices.Select((each, index) => each[chosen[index]])];
            var wheel = 0;
            while (wheel < chosen.Length && ++chosen[wheel] == choices[wheel].Count)
                chosen[wheel++] = 0;
            isDone = wheel == chosen.Length;
        }
    }

    private List<Subtree> ChoicesFor(Occurrence occurrence)
    {
        budget.Store(subtrees.At(occurrence.Symbol).Count);
        return occurrence.IsInBrackets ? [new([.. GraphsOf(occurrence.Symbol).SelectMany(arcs => arcs)], null)]
            : occurrence.Symbol.IsTerminal ? [new([], [occurrence.Symbol])]
            : [.. subtrees.At(occurrence.Symbol)];
    }

    private ILookup<AttributeUse, AttributeUse> Dependencies(AttributeRule rule, List<Subtree> children)
    {
        List<(AttributeUse From, AttributeUse To)> arcs =
        [
            .. rule.Equations.SelectMany(equation => equation.Value.Uses, (equation, use) => (equation.Key, use)),
            .. children.SelectMany((child, index) => child.Arcs.Select(arc =>
                (new AttributeUse(index + 1, arc.Synthesised), new AttributeUse(index + 1, arc.Inherited)))),
        ];
        budget.Store(100 + 10L * children.Count + arcs.Count * (50L + 5 * grammar.AttributesOf(rule.Left).Count));
        return arcs.ToLookup(arc => arc.From, arc => arc.To);
    }

    private Arcs Summary(AttributeRule rule, ILookup<AttributeUse, AttributeUse> needs) =>
    [
        .. from target in rule.Equations.Keys
           where target.Position == 0
           from source in Graphs.Reach([target], use => needs[use])
           where source.Position == 0 && grammar.AttributesOf(rule.Left)[source.Name]
           select (target.Name, source.Name),
    ];

    // A graph that is part of another can close no cycle that the other could not.
    private bool Add(Symbol nonterminal, Subtree subtree, bool merges)
    {
        var known = subtrees.At(nonterminal);
        budget.LookUp((long)known.Count * (1 + subtree.Arcs.Count));
        if (known.Exists(other => subtree.Arcs.IsSubsetOf(other.Arcs)))
            return false;
        if (merges)
            subtree.Arcs.UnionWith(known.SelectMany(other => other.Arcs));
        known.RemoveAll(other => other.Arcs.IsSubsetOf(subtree.Arcs));
        known.Add(subtree);
        return true;
    }

    private static Word? WordOf(List<Subtree> children) =>
        children.Sum(child => child.Word?.Count ?? LongestExample + 1L) > LongestExample
            ? null
            : [.. children.SelectMany(child => child.Word!)];

    // A word of the language in which a nonterminal derives the given one.
    private Word? InContext(Symbol nonterminal, Word? word)
    {
        Dictionary<Symbol, (Rule Rule, int Position)> parents = [];
        Graphs.Layers([plain.Start], left => plain.RulesOf(left).SelectMany(rule =>
            rule.Right.Where((symbol, position) => symbol != plain.Start && parents.TryAdd(symbol, (rule, position)))));
        while (word?.Count <= LongestExample && nonterminal != plain.Start)
        {
            var (rule, position) = parents[nonterminal];
            (word, nonterminal) = (rule.Right[..position] + word + rule.Right[(position + 1)..], rule.Left);
        }
        return word?.Count <= LongestExample ? new ShortestWords(plain).Of(word, budget) : null;
    }

    /// <param name="Word">What one subtree with this graph derives.</param>
    private sealed record Subtree(Arcs Arcs, Word? Word);
}
