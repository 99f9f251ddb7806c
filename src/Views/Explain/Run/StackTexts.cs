using MiniCompiler.Driver;
using MiniCompiler.Interpreter;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>
/// The stack of each step as the page shows it. To the machine truth is the number 1, so this remembers which entries
/// are truth values, and writes those as the language does.
/// </summary>
internal sealed class StackTexts
{
    private const int MostEntries = 30;

    private readonly string no, yes;
    private readonly HashSet<(string File, TextSpan Span)> conditions;
    private readonly HashSet<(int Depth, int Entry)> truths = [];

    public StackTexts(FrontEnd language, Findings findings)
    {
        (var type, no, yes) = language == FrontEnd.Pli ? ("BIT(1)", "'0'B", "'1'B") : ("BOOLEAN", "FALSE", "TRUE");
        var places = findings.Expressions.Where(each => each.Type == type).Select(each => each.Node.Location);
        conditions = [.. places.Select(place => (place.File.Name, place.Span))];
    }

    public string[] After(RunStep step)
    {
        if (step.ResultEntry is { } result)
        {
            if (GivesTruth(step))
                truths.Add((step.CallDepth, result));
            else
                truths.Remove((step.CallDepth, result));
        }
        return [.. step.Stack.Index().TakeLast(MostEntries).Select(entry =>
            entry.Item is "0" or "1" && truths.Contains((step.CallDepth, entry.Index))
                ? entry.Item == "1" ? yes : no
                : entry.Item)];
    }

    private bool GivesTruth(RunStep step) => step.Item is { Kind: PolizKind.Operator, Operator.IsComparison: true }
        || (step.Item is { Type: Scalars.Boolean, Kind: not PolizKind.Position }
            && conditions.Contains((step.Place.File.Name, step.Item.Span)));
}
