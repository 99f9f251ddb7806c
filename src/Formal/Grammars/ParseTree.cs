namespace MiniCompiler.Formal.Grammars;

/// <summary>
/// A leaf, or a rule with a subtree for each symbol on its right side. Only in the tree of a sentential form can a leaf
/// be a nonterminal.
/// </summary>
internal sealed class ParseTree
{
    public ParseTree(Symbol leaf) => (Symbol, Children, Length) = (leaf, [], 1);

    public ParseTree(Rule rule, IReadOnlyList<ParseTree> children) =>
        (Symbol, Rule, Children, Length) = (rule.Left, rule, children, children.Sum(child => child.Length));

    public Symbol Symbol { get; }

    public Rule? Rule { get; }

    public IReadOnlyList<ParseTree> Children { get; }

    /// <summary>The number of leaves below.</summary>
    public int Length { get; }

    /// <summary>Rebuilds the tree by always expanding the leftmost open leaf. A null leaves it as it is.</summary>
    public static ParseTree FromLeftParse(IEnumerable<Rule?> rules)
    {
        // Read backwards, a left parse names each rule just after its subtrees, the leftmost of them last.
        Stack<ParseTree?> finished = [];
        foreach (var rule in rules.Reverse())
            finished.Push(rule is null ? null : new(rule, Subtrees(rule.Right, finished)));
        return finished.Single()!;
    }

    public static ParseTree FromRightParse(IEnumerable<Rule?> rules)
    {
        Stack<ParseTree?> finished = [];
        foreach (var rule in rules)
        {
            finished.Push(
                rule is null ? null : new(rule, [.. Enumerable.Reverse(Subtrees(rule.Right.Reversed(), finished))]));
        }
        return finished.Single()!;
    }

    /// <summary>
    /// The tree by the rules as they were written: a node for EBNF's brackets gives way to its children.
    /// </summary>
    public ParseTree AsWritten()
    {
        // Read backwards, a node comes just after all that is below it, and that is as many finished trees as it has.
        Stack<ParseTree> finished = [];
        Stack<int> counts = [];
        foreach (var (node, _) in Preorder().Reverse())
        {
            var count = node.Children.Sum(_ => counts.Pop());
            if (node.Rule is { IsForBrackets: true })
            {
                counts.Push(count);
                continue;
            }
            var children = Enumerable.Range(0, count).Select(_ => finished.Pop()).ToList();
            Word right = [.. children.Select(child => child.Symbol)];
            finished.Push(node.Rule is { } rule ? new(new(rule.Number, rule.Left, right, rule.Place), children) : node);
            counts.Push(1);
        }
        return finished.Single();
    }

    /// <summary>Each node before its children, with its depth.</summary>
    public IEnumerable<(ParseTree Node, int Depth)> Preorder(bool fromTheRight = false)
    {
        Stack<(ParseTree Node, int Depth)> pending = new([(this, 0)]);
        while (pending.TryPop(out var next))
        {
            yield return next;
            foreach (var child in fromTheRight ? next.Node.Children : next.Node.Children.Reverse())
                pending.Push((child, next.Depth + 1));
        }
    }

    /// <summary>From left to right.</summary>
    public IEnumerable<ParseTree> Leaves() => Preorder().Select(each => each.Node).Where(node => node.Rule is null);

    /// <summary>The rules of the leftmost derivation.</summary>
    public List<Rule> LeftParse() => [.. Preorder().Select(each => each.Node.Rule).OfType<Rule>()];

    /// <summary>The rules of the rightmost derivation, reversed.</summary>
    public List<Rule> RightParse() =>
        [.. Preorder(fromTheRight: true).Select(each => each.Node.Rule).OfType<Rule>().Reverse()];

    /// <summary>
    /// The sentential forms of the leftmost or rightmost derivation, each with the rule that made it.
    /// </summary>
    public IEnumerable<(Rule Rule, Word Form)> Derivation(bool rightmost, Budget budget)
    {
        List<ParseTree> form = [this];
        foreach (var (node, _) in Preorder(fromTheRight: rightmost))
        {
            if (node.Rule is not { } rule)
                continue;
            var place = form.IndexOf(node);
            form.RemoveAt(place);
            form.InsertRange(place, node.Children);
            budget.For("the derivation").Store(form.Count);
            yield return (rule, [.. form.Select(each => each.Symbol)]);
        }
    }

    private static List<ParseTree> Subtrees(Word symbols, Stack<ParseTree?> finished) =>
        [.. symbols.Select(symbol => (symbol.IsTerminal ? null : finished.Pop()) ?? new ParseTree(symbol))];
}
