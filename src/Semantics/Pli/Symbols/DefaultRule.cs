using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>One RANGE of a DEFAULT statement: attributes for the names whose declarations leave them out.</summary>
/// <param name="Ranges">The least and the greatest start of a name. Both are empty for *.</param>
/// <param name="Sizes">What VALUE lists: types with the precisions or lengths that they are to have.</param>
internal sealed record DefaultRule(
    List<(string Low, string High)> Ranges, AttributeSet Attributes, List<AttributeSet> Sizes)
{
    // DefaultRule = "RANGE" Bounds {DefaultSizes | Attribute} .
    public static DefaultRule Read(DefaultRuleSyntax node, Block block, Messages report)
    {
        var sizes = node.Attributes.Where(attribute => attribute.Kind == NodeKind.DefaultSizes)
            .SelectMany(list => list.AsDefaultSizes().Descriptors)
            .Select(size => AttributeSet.Read([(size.Bounds, size.Attributes)], block, report));
        return new DefaultRule(
            [.. node.Names.Select(range => RangeOf(range, report))],
            AttributeSet.Read(node.Attributes, block, report), [.. sizes]);
    }

    /// <summary>The rules that hold for a name in a block, the innermost first.</summary>
    public static List<DefaultRule> For(SyntaxToken name, Block block) =>
        [.. block.Outward().SelectMany(scope => scope.Defaults).Where(rule => rule.Covers(name.Word))];

    public static void CompleteType(AttributeSet attributes, SyntaxToken name, List<DefaultRule> rules)
    {
        rules.ForEach(rule => attributes.InheritType(rule.Attributes));
        foreach (var size in rules.SelectMany(rule => rule.Sizes).Where(size => size.Kind == attributes.Kind))
        {
            if (attributes.IsString || TypeRules.FormOf(attributes, name) == TypeRules.FormOf(size, name))
                attributes.InheritSize(size);
        }
    }

    public static void Complete(VariableSymbol variable)
    {
        var (attributes, rules) = (variable.Attributes, For(variable.Name, variable.Block));
        var isScalar = variable.Members.Count == 0 && attributes.Kind != TokenKind.Like && !variable.IsTyped;
        if (isScalar)
            CompleteType(attributes, variable.Name, rules);
        if (variable.Root.IsParameter || attributes.Values is not null || variable.Root.Attributes.Overlaid is not null)
            return;
        if (variable.Parent is null)
            rules.ForEach(rule => attributes.InheritStorage(rule.Attributes));
        if (isScalar)
            rules.ForEach(rule => attributes.InheritInitial(rule.Attributes));
    }

    private bool Covers(string word) => Ranges.Exists(range =>
        string.CompareOrdinal(word, 0, range.Low, 0, range.Low.Length) >= 0
        && string.CompareOrdinal(word, 0, range.High, 0, range.High.Length) <= 0);

    private static (string Low, string High) RangeOf(SyntaxNode node, Messages report)
    {
        var (low, high) = node.Kind == NodeKind.Range ? (node.AsRange().Low, node.AsRange().High) : (node, node);
        if (IsName(low) && IsName(high))
            return (low.FirstToken.Word, high.FirstToken.Word);
        if (node.Kind != NodeKind.Star)
            report.BadRange(node);
        return ("", "");

        static bool IsName(SyntaxNode end) => end.Kind == NodeKind.Reference && end.FirstToken == end.LastToken;
    }
}
