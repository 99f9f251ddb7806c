using System.Collections.Immutable;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;
using static MiniCompiler.Formal.Diagrams.Diagram;

namespace MiniCompiler.Generator;

/// <summary>What a value in the tree can be. In a sound grammar it is not both a token and a node.</summary>
internal sealed record Shape(bool IsSingle, bool IsList, bool HasTokens, ImmutableSortedSet<string> Kinds)
{
    public static Shape Nothing { get; } = new(false, false, false, []);

    public static Shape Token { get; } = new(true, false, true, []);

    public bool IsMixed => (IsSingle && IsList) || (HasTokens && Kinds.Count > 0);

    public static Shape Node(string kind) => new(true, false, false, [kind]);

    public Shape Or(Shape other) =>
        new(IsSingle || other.IsSingle, IsList || other.IsList, HasTokens || other.HasTokens, Kinds.Union(other.Kinds));
}

/// <param name="Production">The production of the same name, or else the first that makes such a node.</param>
internal sealed record NodeShape(string Kind, string Production, OrderedDictionary<string, Shape> Fields);

/// <summary>Infers the kinds of node, their fields, and what each production and each label yields.</summary>
internal sealed class TreeShapes
{
    private readonly GrammarFile grammar;
    private readonly Dictionary<string, Shape> results;
    private bool hasGrown;

    public TreeShapes(GrammarFile grammar)
    {
        this.grammar = grammar;
        results = grammar.Rules.ToDictionary(rule => rule.Name, _ => Shape.Nothing);
        foreach (var rule in grammar.Rules)
        {
            foreach (var arrow in rule.Body.Walk().OfType<Arrow>())
            {
                if (!Nodes.ContainsKey(arrow.Kind) || arrow.Kind == rule.Name)
                    Nodes[arrow.Kind] = new NodeShape(arrow.Kind, rule.Name, []);
            }
        }
        do
        {
            hasGrown = false;
            foreach (var rule in grammar.Rules)
                Widen(results, rule.Name, ShapeOf(rule.Body));
        }
        while (hasGrown);

        var mixedNodes = Nodes.Values.Where(node => node.Fields.Values.Any(shape => shape.IsMixed));
        var mixed = results.Keys.Where(name => results[name].IsMixed).Concat(mixedNodes.Select(n => n.Production));
        if (mixed.Select(grammar.RuleNamed).FirstOrDefault() is { } faulty)
            throw GrammarFile.Error(faulty.Location, $"a value in {faulty.Name} mixes tokens, nodes or lists");
    }

    public OrderedDictionary<string, NodeShape> Nodes { get; } = [];

    public Shape this[Nonterminal callee] => results[callee.Name];

    /// <summary>
    /// The boxes whose values a production's body, or a label's, yields: its nonterminals and classes of tokens, or,
    /// where it has none, its keywords and signs.
    /// </summary>
    public IReadOnlySet<Diagram> ValuesIn(Diagram region)
    {
        static IEnumerable<Diagram> Boxes(Diagram diagram) =>
            diagram is Terminal or Nonterminal or Arrow ? [diagram] : diagram.Parts.SelectMany(Boxes);

        var boxes = Boxes(region).ToHashSet();
        var values = boxes.Where(box => box is not Terminal terminal || grammar.TokenNamed(terminal.Name).IsClass);
        return values.Any() ? values.ToHashSet() : boxes;
    }

    /// <summary>Whether it can yield more than one value. With an arrow, each value replaces the one before.</summary>
    public bool IsList(Diagram region)
    {
        var values = ValuesIn(region);

        int Count(Diagram diagram) => diagram switch
        {
            _ when values.Contains(diagram) => 1,
            Choice => diagram.Parts.Max(Count),
            Repetition loop => 2 * Count(loop.Body),
            _ => diagram.Parts.Sum(Count),
        };

        return !values.Any(value => value is Arrow) && Count(region) > 1;
    }

    private Shape ShapeOf(Diagram region)
    {
        var values = ValuesIn(region);
        if (!IsList(region))
            return After(region, Shape.Nothing, values);
        var items = values.Aggregate(Shape.Nothing, (shape, box) => shape.Or(After(box, Shape.Nothing, values)));
        return items with { IsSingle = false, IsList = true };
    }

    /// <summary>The shape of the latest value after a diagram, given that before it.</summary>
    private Shape After(Diagram diagram, Shape before, IReadOnlySet<Diagram> values)
    {
        switch (diagram)
        {
            case Terminal:
                return values.Contains(diagram) ? Shape.Token : before;
            case Nonterminal callee:
                return this[callee];
            case Arrow arrow:
                if (arrow.Field is { } field)
                    Widen(Nodes[arrow.Kind].Fields, field, before);
                foreach (var labelled in Labelled.In(arrow.Body))
                    Widen(Nodes[arrow.Kind].Fields, labelled.Label, ShapeOf(labelled.Body));
                return Shape.Node(arrow.Kind);
            case Choice:
                return diagram.Parts.Aggregate(Shape.Nothing, (shape, part) => shape.Or(After(part, before, values)));
            case Option option:
                return before.Or(After(option.Body, before, values));
            case Repetition loop:
                var afterOnce = before.Or(After(loop.Body, before, values));
                return afterOnce.Or(After(loop.Body, afterOnce, values));
            default:
                return diagram.Parts.Aggregate(before, (shape, part) => After(part, shape, values));
        }
    }

    private void Widen(IDictionary<string, Shape> shapes, string name, Shape shape)
    {
        var old = shapes.TryGetValue(name, out var known) ? known : Shape.Nothing;
        var wider = shapes[name] = old.Or(shape);
        hasGrown |= wider.Kinds.Count > old.Kinds.Count || wider with { Kinds = old.Kinds } != old;
    }
}
