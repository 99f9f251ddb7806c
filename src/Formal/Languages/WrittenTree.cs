using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;

namespace MiniCompiler.Formal.Languages;

/// <summary>
/// A tree by the rules as they were written, which a parser builds from the top down. A node's children are all the
/// boxes that were passed in its diagram, whatever brackets they stand in. Its rule has the written rule's number.
/// </summary>
internal sealed class WrittenTree(IReadOnlyList<WrittenRule> rules)
{
    private readonly Dictionary<Diagram, int> indexOfWay = rules.Select(rule => rule.Right).Positions();
    private readonly Dictionary<string, int> firstIndexOf = rules.Index()
        .DistinctBy(each => each.Item.Left[0]).ToDictionary(each => each.Item.Left[0].Name, each => each.Index);
    private readonly Dictionary<ParseTree, (Diagram Box, int Start)> origins = [];
    private readonly Stack<(Diagram Box, int Start, int Index, List<ParseTree> Children)> open = [];
    private ParseTree? lastClosed;
    private int leaves;

    public ParseTree Root => lastClosed ?? throw new InvalidOperationException("the tree has not been built");

    /// <summary>One diagram for each nonterminal, whose ways are the rules themselves. The start comes first.</summary>
    public static List<Production> ProductionsOf(IReadOnlyList<WrittenRule> rules, Symbol start) =>
    [
        .. rules.GroupBy(rule => rule.Left[0], rule => rule.Right).OrderBy(ways => ways.Key != start)
            .Select(ways => new Production(ways.Key.Name, WrittenGrammar.ChoiceOf([.. ways]))),
    ];

    public Diagram BoxOf(ParseTree node) => origins[node].Box;

    /// <summary>The number of leaves to the left of a node.</summary>
    public int StartOf(ParseTree node) => origins[node].Start;

    public void Open(Diagram.Nonterminal box) => open.Push((box, leaves, firstIndexOf[box.Name], []));

    /// <summary>Is told each way that is taken at a fork, and keeps those that are whole rules.</summary>
    public void Take(Diagram? way)
    {
        if (way is not null && indexOfWay.TryGetValue(way, out var index))
            open.Push(open.Pop() with { Index = index });
    }

    public void AddLeaf(Diagram.Terminal box) => Add(new ParseTree(Symbol.Terminal(box.Name)), box, leaves++);

    public void Close()
    {
        var (box, start, index, children) = open.Pop();
        var rule = new Rule(
            index + 1, rules[index].Left[0], [.. children.Select(child => child.Symbol)], rules[index].Place);
        Add(lastClosed = new ParseTree(rule, children), box, start);
    }

    private void Add(ParseTree node, Diagram box, int start)
    {
        origins[node] = (box, start);
        if (open.TryPeek(out var parent))
            parent.Children.Add(node);
    }
}
