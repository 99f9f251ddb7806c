using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Views;

/// <summary>
/// Parse trees side by side. Every subtree has a strip of its own, so the leaves read from left to right.
/// </summary>
internal sealed class TreeDrawing : IDrawing
{
    private const double Gap = 14, BetweenTrees = 50, Branch = 30;

    // In preorder, so a parent comes before its children.
    private readonly List<Node> nodes = [];
    private readonly Dictionary<ParseTree, Node> nodeOf = [];

    /// <param name="notesOf">More lines for a node, such as its attributes.</param>
    public TreeDrawing(
        IEnumerable<ParseTree> trees, Budget budget, Func<ParseTree, IEnumerable<string>>? notesOf = null)
    {
        List<Node> path = [];
        foreach (var (tree, depth) in trees.SelectMany(tree => tree.Preorder()))
        {
            budget.For("the drawing").Store(100);
            path.RemoveRange(depth, path.Count - depth);
            path.Add(
                Add(
                    path.LastOrDefault(),
                    [tree.Symbol.Name, .. notesOf?.Invoke(tree) ?? []],
                    isLeaf: tree.Rule is null));
            nodeOf[tree] = path[^1];
            if (tree.Rule is { Right: [] })
                Add(path[^1], ["ε"], isLeaf: true);
        }
    }

    public Part PartOf(ParseTree tree) => Part.Node(nodeOf[tree].Number);

    /// <summary>A node, its children and the branches to them.</summary>
    public List<Part> Production(ParseTree tree) =>
    [
        PartOf(tree),
        .. nodeOf[tree].Children.SelectMany(child => new[] { Part.Branch(child.Number), Part.Node(child.Number) }),
    ];

    public string DrawOn(Canvas canvas)
    {
        var rowHeight = nodes.Max(node => node.Lines.Count) * Canvas.LineHeight + Branch;
        foreach (var node in Enumerable.Reverse(nodes))
        {
            node.Width = Math.Max(
                node.Lines.Max(Canvas.WidthOf) + Gap + (node.IsLeaf ? 10 : 0), node.Children.Sum(child => child.Width));
        }
        double right = 0;
        foreach (var node in nodes)
        {
            if (node.Depth == 0)
                (node.Left, right) = (right, right + node.Width + BetweenTrees);
            var next = node.Left + (node.Width - node.Children.Sum(child => child.Width)) / 2;
            foreach (var child in node.Children)
                (child.Left, next) = (next, next + child.Width);
        }

        foreach (var node in Enumerable.Reverse(nodes))
        {
            var (top, half) = (node.Depth * rowHeight, node.Lines.Max(Canvas.WidthOf) / 2);
            var middle =
                node.Children is [var first, ..] ? (first.X + node.Children[^1].X) / 2 : node.Left + node.Width / 2;
            node.X = Math.Clamp(middle, node.Left + half, node.Left + node.Width - half);
            var height = node.Lines.Count * Canvas.LineHeight;
            var foot = Canvas.Point(node.X, top + height + 3);
            foreach (var child in node.Children)
            {
                canvas.Part = Part.Branch(child.Number);
                canvas.Path($"M{foot}L{Canvas.Point(child.X, top + rowHeight - 3)}");
            }
            canvas.Part = Part.Node(node.Number);
            if (node.IsLeaf)
                canvas.Box(node.X - half - 7, top - 3, 2 * half + 14, height + 6, 11, "#fff6dc");
            foreach (var (index, line) in node.Lines.Index())
            {
                var style = index > 0 ? TextStyle.Note : TextStyle.Plain;
                canvas.Text(node.X, top + (index + 0.5) * Canvas.LineHeight, line, style);
            }
        }
        return canvas.Finish(
            "Parse tree", 0, 0, right - BetweenTrees, (nodes.Max(node => node.Depth) + 1) * rowHeight - Branch);
    }

    public string ToDot() => string.Join('\n',
    [
        "digraph tree {",
        "  ordering=out;",
        "  edge [arrowhead=none];",
        .. nodes.Select(node =>
            $"  n{node.Number} [label={Dot.Label(node.Lines)}, shape={(node.IsLeaf ? "oval" : "plaintext")}];"),
        .. nodes.SelectMany(node => node.Children, (node, child) => $"  n{node.Number} -> n{child.Number};"),
        "}",
    ]);

    private Node Add(Node? parent, List<string> lines, bool isLeaf)
    {
        nodes.Add(new Node(nodes.Count, parent?.Depth + 1 ?? 0, lines, isLeaf));
        parent?.Children.Add(nodes[^1]);
        return nodes[^1];
    }

    private sealed record Node(int Number, int Depth, List<string> Lines, bool IsLeaf)
    {
        public List<Node> Children { get; } = [];

        public double Left { get; set; }

        public double Width { get; set; }

        public double X { get; set; }
    }
}
