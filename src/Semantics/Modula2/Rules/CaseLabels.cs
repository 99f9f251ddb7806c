using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The labels of one CASE statement or variant part.</summary>
/// <param name="type">That of the selector; null if the selector is faulty.</param>
internal sealed class CaseLabels(OrdinalType? type, int arms, Environment environment)
{
    private readonly List<(Interval Values, SyntaxNode Node)> labels = new(arms);

    // CaseLabels = CaseLabel {"," CaseLabel} .
    // CaseLabel = Expression [".." Expression] .
    public Interval[] Add(SyntaxList<SyntaxNode> nodes)
    {
        List<Interval> added = new(nodes.Count);
        foreach (var node in nodes)
        {
            var isRange = node.Kind == NodeKind.Range;
            var low = Value(isRange ? node.AsRange().Low : node);
            var high = isRange ? Value(node.AsRange().High) : low;
            if (low is not { } first || high is not { } last)
                continue;
            if (first > last)
            {
                environment.Report.EmptyRange(node, type!, new Interval(first, last));
                continue;
            }
            added.Add(new Interval(first, last));
            labels.Add((added[^1], node));
        }
        return [.. added];
    }

    /// <summary>
    /// In rising order, a label clashes with an earlier one only if it does with the one that reaches furthest.
    /// </summary>
    public void CheckDistinct()
    {
        if (labels.Count < 2)
            return;
        labels.Sort((one, other) => one.Values.Low != other.Values.Low
            ? one.Values.Low.CompareTo(other.Values.Low)
            : one.Node.Index.CompareTo(other.Node.Index));
        var furthest = labels[0];
        for (var i = 1; i < labels.Count; i++)
        {
            if (labels[i].Values.Low <= furthest.Values.High)
                environment.Report.DuplicateLabel(type!, labels[i].Values.Low, furthest.Node, labels[i].Node);
            if (labels[i].Values.High > furthest.Values.High)
                furthest = labels[i];
        }
    }

    private Int128? Value(SyntaxNode node)
    {
        var label = ExpressionRules.Constant(node, environment, type);
        return type is null ? null : Conversions.ConstantOf(type, label, new Destination(Purpose.Label), environment);
    }
}
