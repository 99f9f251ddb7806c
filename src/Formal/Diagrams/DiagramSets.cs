using static MiniCompiler.Formal.Diagrams.Diagram;

namespace MiniCompiler.Formal.Diagrams;

/// <summary>
/// Nullable, FIRST, FOLLOW and the director sets of syntax diagrams. Each is a least fixed point, in which a
/// production is looked at again only when something that it depends on has grown.
/// </summary>
internal sealed class DiagramSets
{
    /// <summary>In a FOLLOW or director set: the input may end here.</summary>
    public const string EndOfInput = "";

    private readonly Dictionary<string, Production> byName;
    private readonly ILookup<string, Production> users;
    private readonly HashSet<string> nullable = [];
    private readonly HashSet<string> productive = [];
    private readonly Dictionary<string, HashSet<string>> first;
    private readonly Dictionary<Diagram, HashSet<string>> follow = [];

    /// <param name="productions">One for each nonterminal that they use.</param>
    public DiagramSets(IReadOnlyList<Production> productions)
    {
        Productions = productions;
        byName = productions.ToDictionary(production => production.Name);
        users = productions.SelectMany(user => Callees(user).Select(callee => (callee, user)))
            .ToLookup(use => use.callee, use => use.user);
        first = productions.ToDictionary(production => production.Name, _ => new HashSet<string>());
        foreach (var diagram in productions.SelectMany(production => production.Body.Walk()))
            follow[diagram] = [];

        Solve(p => !nullable.Contains(p.Name) && IsNullable(p.Body) && nullable.Add(p.Name) ? users[p.Name] : []);
        Solve(p => !productive.Contains(p.Name) && IsProductive(p.Body) && productive.Add(p.Name) ? users[p.Name] : []);
        Solve(p => Grow(first[p.Name], First(p.Body)) ? users[p.Name] : []);
        follow[productions[0].Body].Add(EndOfInput);
        Solve(SpreadFollow);
    }

    public IReadOnlyList<Production> Productions { get; }

    public IEnumerable<Fork> Forks => Productions.SelectMany(production => ForksIn(production, production.Body));

    public IEnumerable<Conflict> Conflicts => Forks.SelectMany(fork => fork.Conflicts);

    /// <summary>Those that derive no word. If there are none, left recursion always shows as a conflict.</summary>
    public IEnumerable<Production> Unproductive => Productions.Where(p => !productive.Contains(p.Name));

    public Production this[string name] => byName[name];

    public static IEnumerable<string> Callees(Production production) =>
        production.Body.Walk().OfType<Nonterminal>().Select(callee => callee.Name).Distinct();

    /// <summary>What the ways of a fork lead through. [a | b] and {a | b} are one fork each.</summary>
    public static IReadOnlyList<Diagram> BodiesOf(Diagram fork) =>
        fork is not Choice && fork.Parts[0] is Choice inner ? inner.Parts : fork.Parts;

    public bool IsNullable(Diagram diagram) => diagram switch
    {
        Terminal => false,
        Nonterminal callee => nullable.Contains(callee.Name),
        Option or Repetition => true,
        Choice => diagram.Parts.Any(IsNullable),
        _ => diagram.Parts.All(IsNullable),
    };

    /// <summary>The boxes that can be met first, without looking into nonterminals.</summary>
    public IEnumerable<Diagram> LeadingBoxes(Diagram diagram) => diagram switch
    {
        Terminal or Nonterminal => [diagram],
        Sequence => diagram.Parts.Take(diagram.Parts.TakeWhile(IsNullable).Count() + 1).SelectMany(LeadingBoxes),
        _ => diagram.Parts.SelectMany(LeadingBoxes),
    };

    public IReadOnlySet<string> First(Diagram diagram) => LeadingBoxes(diagram)
        .SelectMany(box => box is Nonterminal callee ? first[callee.Name] : ((Terminal)box).Accepts.AsEnumerable())
        .ToHashSet();

    /// <summary>For a nonterminal, ask for its production's body.</summary>
    public IReadOnlySet<string> Follow(Diagram diagram) => follow[diagram];

    /// <summary>The ways at a choice, an option or a repetition.</summary>
    public IReadOnlyList<Way> WaysOf(Diagram fork)
    {
        var ways = BodiesOf(fork).Select(body => new Way(body, Directors(body), IsNullable(body)));
        return fork is Choice ? [.. ways] : [.. ways, new Way(null, Follow(fork), IsNullable: true)];
    }

    private IReadOnlySet<string> Directors(Diagram diagram) =>
        IsNullable(diagram) ? First(diagram).Concat(Follow(diagram)).ToHashSet() : First(diagram);

    private bool IsProductive(Diagram diagram) => diagram switch
    {
        Terminal or Option or Repetition => true,
        Nonterminal callee => productive.Contains(callee.Name),
        Choice => diagram.Parts.Any(IsProductive),
        _ => diagram.Parts.All(IsProductive),
    };

    private IEnumerable<Fork> ForksIn(Production production, Diagram diagram)
    {
        if (diagram is not (Choice or Option or Repetition))
            return diagram.Parts.SelectMany(part => ForksIn(production, part));
        var ways = WaysOf(diagram);
        return ways.Select(way => way.Body).OfType<Diagram>().SelectMany(body => ForksIn(production, body))
            .Prepend(new Fork(production, diagram, ways));
    }

    /// <summary>Hands FOLLOW down from each part to its parts; returns the productions whose FOLLOW grew.</summary>
    private List<Production> SpreadFollow(Production production)
    {
        List<Production> grown = [];
        foreach (var diagram in production.Body.Walk())
        {
            if (diagram is Nonterminal callee && Grow(follow[byName[callee.Name].Body], follow[diagram]))
                grown.Add(byName[callee.Name]);

            IReadOnlySet<string> after = follow[diagram];
            foreach (var part in diagram.Parts.Reverse())
            {
                follow[part].UnionWith(diagram is Repetition ? after.Concat(First(part)) : after);
                if (diagram is Sequence)
                    after = Directors(part);
            }
        }
        return grown;
    }

    private static bool Grow(HashSet<string> set, IEnumerable<string> more)
    {
        var count = set.Count;
        set.UnionWith(more);
        return set.Count > count;
    }

    /// <param name="update">Brings one production up to date, and returns those that this may affect.</param>
    private void Solve(Func<Production, IEnumerable<Production>> update)
    {
        var pending = new Queue<Production>(Productions);
        HashSet<Production> waiting = [.. Productions];
        while (pending.TryDequeue(out var production))
        {
            waiting.Remove(production);
            foreach (var affected in update(production).Where(waiting.Add))
                pending.Enqueue(affected);
        }
    }
}
