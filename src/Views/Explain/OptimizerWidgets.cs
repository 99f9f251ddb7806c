using MiniCompiler.IR;
using static MiniCompiler.Views.PageWriter;

namespace MiniCompiler.Views;

/// <summary>What the explain page draws of the tetrads, before phase 4 and in it.</summary>
internal static class OptimizerWidgets
{
    public static Widget TetradsAndTriads(RoutineHistory history) => Table(
        "", ["N", "Operator", "Operand 1", "Operand 2", "Result", "As a triad"],
        history.Tetrads.Lines.Zip(history.Triads.Lines, (tetrad, triad) => new PageRow(
            Provenance.Of(tetrad).Places, tetrad.Number, tetrad.Operator, tetrad.First, tetrad.Second, tetrad.Result,
            $"{triad.Operator},{triad.First},{triad.Second}")));

    /// <summary>A block within a call of the library joins the box before it.</summary>
    public static Widget FlowGraph(Listing listing) => Of("graph", page =>
    {
        var rows = listing.Blocks.SelectMany(block => block.Lines
            .Select(line => (Block: block, Source: Provenance.Of(line), Text: $"{line.Number,3}  {line}", Opens: false))
            .Prepend((Block: block, Source: Provenance.None, Text: $"{block.Label}:", Opens: true))).ToList();
        List<List<Stretch>> boxes = [];
        Dictionary<string, int> boxOf = [];
        foreach (var stretch in new Outline(rows.Select(row => (row.Source, row.Text))).Stretches())
        {
            if (rows[stretch.First].Opens && !stretch.IsFolded)
                boxes.Add([]);
            boxes[^1].Add(stretch);
            for (var row = stretch.First; row <= stretch.Last; row++)
                boxOf[rows[row].Block.Label] = boxes.Count - 1;
        }

        page.Json.WriteObjects("blocks", boxes.Index(), box =>
        {
            var (first, last) = (box.Item[0].First, box.Item[^1].Last);
            var label = rows[first].Block.Label;
            var targets = rows[first..(last + 1)].Where(row => row.Opens).SelectMany(row => row.Block.Successors)
                .Where(target => target == label || boxOf[target] != box.Index);
            page.Json.WriteString("label", label);
            page.Json.WriteNumbers("successors", targets.Select(target => boxOf[target]).Distinct());
            page.WriteRows("lines", box.Item.Skip(1).Select(
                line => new PageRow(line.Places, line.IsFolded ? $"     {line.Caption}" : rows[line.First].Text)));
        });
    });

    public static Widget Passes(RoutineHistory history) => history.Passes.Count == 0
        ? Note("The optimiser leaves this procedure as it is: an exception or a jump may enter it from elsewhere.")
        : Of("passes", page => page.Json.WriteObjects("passes", PassesView.Compare(history, context: 1), each =>
        {
            page.Json.WriteString("name", each.Pass.Name);
            page.Json.WriteString("summary", each.Pass.Summary);
            var outline = new Outline(each.Changes.Select(change => (
                change.Tetrad is { } tetrad ? Provenance.Of(tetrad) : Provenance.None,
                change.After ?? change.Before ?? "")));
            page.Json.WriteArray("rows", outline.Stretches(), stretch =>
            {
                var change = stretch.IsFolded ? Folded(stretch, each.Changes) : each.Changes[stretch.First];
                page.Json.WriteStartArray();
                page.WriteSpans(stretch.Places);
                page.Json.WriteStringValue(change.Before);
                page.Json.WriteStringValue(change.After);
                page.Json.WriteStringValue(change.Why);
                page.Json.WriteEndArray();
            });
        }));

    private static Change Folded(Stretch stretch, List<Change> all)
    {
        var (changes, text) = (all.GetRange(stretch.First, stretch.Count), $"  {stretch.Caption}");
        var (before, after) = (changes.Exists(c => c.Before is not null), changes.Exists(c => c.After is not null));
        return new Change(
            null, before ? text : null, after ? text : null,
            before && changes.Exists(change => change.IsNews) ? "changes in the library's code" : "");
    }
}
