using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Formal.Languages;

/// <summary>
/// Syntax diagrams as plain rules that remember where they come from: a fork is a nonterminal, and each of its ways a
/// rule. So what is found out about the rules, a parse or a lookahead, can be said in terms of the diagrams.
/// </summary>
internal sealed class DiagramRules
{
    private readonly List<Rule> rules = [];
    private readonly Dictionary<Rule, (Diagram? Way, List<Diagram> Parts)> origins = [];
    private readonly Dictionary<Diagram, Rule> ruleOfWay = [], exitOf = [];
    private readonly Dictionary<string, Symbol> wideTerminals = [];
    private readonly Queue<(Symbol Left, Diagram Part)> pending = [];
    private readonly FreshNames names;
    private readonly bool loopsLeft;

    /// <param name="loopsLeft">{α} is N -> N α | ε, and not α N, which would slow Earley's algorithm.</param>
    public DiagramRules(IReadOnlyList<Production> productions, bool loopsLeft)
    {
        this.loopsLeft = loopsLeft;
        names = new(productions.SelectMany(DiagramSets.Callees).Concat(productions.Select(each => each.Name)));
        foreach (var production in productions)
        {
            foreach (var way in production.Body is Diagram.Choice ? production.Body.Parts : [production.Body])
                ruleOfWay[way] = Add(Symbol.Nonterminal(production.Name), way, [.. PartsOf(way)]);
        }
        while (pending.TryDequeue(out var next))
            Expand(next.Left, next.Part);
        Grammar = new(Symbol.Nonterminal(productions[0].Name), rules);
    }

    public Grammar Grammar { get; }

    /// <param name="way">Null for the way that skips an option or leaves a repetition.</param>
    public Rule RuleOf(Diagram fork, Diagram? way) => way is null ? exitOf[fork] : ruleOfWay[way];

    /// <summary>The rule of a production's alternative; several, if the production is one pair of brackets.</summary>
    public IEnumerable<Rule> RulesOf(Diagram alternative) =>
        ruleOfWay.TryGetValue(alternative, out var rule) ? [rule] : alternative.Parts.Select(way => ruleOfWay[way]);

    /// <summary>Parses by Earley's algorithm, and builds the tree without the nonterminals of the forks.</summary>
    public ParseOutcome Parse(Word word, WrittenTree tree, Budget budget)
    {
        var outcome = new EarleyChart(Grammar, word, budget).Parse();
        if (outcome.Tree is null)
            return outcome;

        // An entry without a part closes a node.
        Stack<(ParseTree Node, Diagram? Part)> rest = [];
        rest.Push((outcome.Tree, new Diagram.Nonterminal(Grammar.Start.Name)));
        while (rest.TryPop(out var next))
        {
            var (node, part) = next;
            if (part is null)
            {
                tree.Close();
                continue;
            }
            if (part is Diagram.Terminal terminal)
            {
                tree.AddLeaf(terminal);
                continue;
            }
            if (part is Diagram.Nonterminal box)
            {
                tree.Open(box);
                rest.Push((node, null));
            }
            var (way, parts) = origins[node.Rule!];
            tree.Take(way);
            for (var i = parts.Count - 1; i >= 0; i--)
                rest.Push((node.Children[i], parts[i]));
        }
        return outcome with { Tree = tree.Root };
    }

    // The boxes and the forks that stand in a row.
    private static IEnumerable<Diagram> PartsOf(Diagram diagram) =>
        diagram is Diagram.Sequence or Diagram.Annotation ? diagram.Parts.SelectMany(PartsOf) : [diagram];

    private void Expand(Symbol left, Diagram part)
    {
        if (part is Diagram.Terminal wide)
        {
            foreach (var token in wide.Accepts)
                rules.Add(new(rules.Count + 1, left, [Symbol.Terminal(token)]));
            return;
        }
        foreach (var way in DiagramSets.BodiesOf(part))
        {
            List<Diagram> parts = [.. PartsOf(way)];
            if (part is Diagram.Repetition)
                parts.Insert(loopsLeft ? 0 : parts.Count, part);
            ruleOfWay[way] = Add(left, way, parts, again: part);
        }
        if (part is not Diagram.Choice)
            exitOf[part] = Add(left, null, []);
    }

    private Rule Add(Symbol left, Diagram? way, List<Diagram> parts, Diagram? again = null)
    {
        rules.Add(new(rules.Count + 1, left, [.. parts.Select(part => part == again ? left : SymbolOf(part))]));
        origins[rules[^1]] = (way, parts);
        return rules[^1];
    }

    // A terminal that several tokens pass, as a name does where words are unreserved, is a choice of them.
    private Symbol SymbolOf(Diagram part) => part switch
    {
        Diagram.Nonterminal box => Symbol.Nonterminal(box.Name),
        Diagram.Terminal { Accepts.Count: 1 } box => Symbol.Terminal(box.Name),
        Diagram.Terminal box => wideTerminals.GetValueOrDefault(box.Name) ?? (wideTerminals[box.Name] = Invent(box)),
        _ => Invent(part),
    };

    private Symbol Invent(Diagram part)
    {
        var symbol = Symbol.Nonterminal(names.Numbered("N"));
        pending.Enqueue((symbol, part));
        return symbol;
    }
}
