using MiniCompiler.Formal.Languages;

namespace MiniCompiler.Generator;

/// <summary>Writes a language's kinds of node, a typed view of each, and their schemas.</summary>
internal static class NodeWriter
{
    public static string Write(GrammarFile grammar, TreeShapes shapes)
    {
        var code = CodeWriter.For(grammar, "Parser", $"MiniCompiler.Lexer.{grammar.Language}", "MiniCompiler.Text");
        var nodes = shapes.Nodes.Values.ToList();
        code.Line();
        code.Block("internal enum NodeKind", () => nodes.ForEach(node => code.Line($"{node.Kind},")));
        code.Line();
        code.Block($"internal static class {grammar.Language}Nodes", () =>
        {
            code.Collection("public static IReadOnlyList<NodeSchema> Schemas => field ??=", nodes.Select(Schema));
            code.Line();
            code.Block(
                "extension(SyntaxToken token)", () => code.Line("public TokenKind Kind => (TokenKind)token.RawKind;"));
            code.Line();
            code.Block("extension(SyntaxNode node)", () =>
            {
                code.Line("public NodeKind Kind => (NodeKind)node.RawKind;");
                foreach (var kind in shapes.Nodes.Keys)
                    code.Line($"public {kind}Syntax As{kind}() => new(node.Checked((int)NodeKind.{kind}));");
            });
        });
        nodes.ForEach(node => WriteView(code, node));
        return code.ToString();
    }

    private static string Schema(NodeShape node)
    {
        var fields = node.Fields.Select(field => $"new(\"{field.Key}\", FieldKind.{FieldKind(field.Value)})");
        return $"new(\"{node.Kind}\", \"{node.Production}\", [{string.Join(", ", fields)}]),";
    }

    private static string FieldKind(Shape shape) => (shape.HasTokens ? "Token" : "Node") + (shape.IsList ? "s" : "");

    private static void WriteView(CodeWriter code, NodeShape node)
    {
        var view = $"{node.Kind}Syntax";
        code.Line();
        code.Block($"internal readonly record struct {view}(SyntaxNode Node) : ISyntax<{view}>", () =>
        {
            foreach (var (number, (label, shape)) in node.Fields.Index())
            {
                var type = TypeOf(shape);
                code.Line($"public {type} {CSharp.Capitalised(label)} => Node.Field<{type}>({number});");
            }
            code.Lines($"""

                public bool IsAbsent => Node.IsAbsent;
                public bool IsPresent => Node.IsPresent;
                public bool HasError => Node.HasError;
                public TextSpan Span => Node.Span;
                public Location Location => Node.Location;
                public static {view} At(SyntaxTree tree, int index) => new(new SyntaxNode(tree, index));
                public static implicit operator SyntaxNode({view} view) => view.Node;
                """);
        });
    }

    private static string TypeOf(Shape shape)
    {
        var item = shape.HasTokens ? "SyntaxToken" : shape.Kinds.Count == 1 ? $"{shape.Kinds[0]}Syntax" : "SyntaxNode";
        return shape.IsList ? $"SyntaxList<{item}>" : item;
    }
}
