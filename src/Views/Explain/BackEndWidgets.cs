using MiniCompiler.CodeGen;
using MiniCompiler.IR;
using MiniCompiler.Text;
using static MiniCompiler.Views.PageWriter;

namespace MiniCompiler.Views;

/// <summary>What the explain page draws of phases 4 to 6.</summary>
internal static class BackEndWidgets
{
    public static Widget FlowGraph(Listing listing) => Of("graph", page =>
    {
        var numbers = listing.Blocks.Index().ToDictionary(each => each.Item.Label, each => each.Index);
        page.Json.WriteObjects("blocks", listing.Blocks, block =>
        {
            page.Json.WriteString("label", block.Label);
            page.Json.WriteNumbers("successors", block.Successors.Distinct().Select(label => numbers[label]));
            page.WriteLines("lines", block.Lines.Select(line => ((Location?)line.Origin, $"{line.Number,3}  {line}")));
        });
    });

    public static Widget Passes(RoutineHistory history) => history.Passes.Count == 0
        ? Note("The optimiser leaves this procedure as it is: an exception or a jump may enter it from elsewhere.")
        : Of("passes", page => page.Json.WriteObjects("passes", PassesView.Compare(history, context: 1), each =>
        {
            page.Json.WriteString("name", each.Pass.Name);
            page.Json.WriteString("summary", each.Pass.Summary);
            page.WriteRows("rows", each.Changes, change => change.Origin, change =>
            {
                page.Json.WriteStringValue(change.Before);
                page.Json.WriteStringValue(change.After);
                page.Json.WriteStringValue(change.Why);
            });
        }));

    public static Widget Memory(Sheet storage, NameUses uses) => Of("memory", page =>
    {
        page.Json.WriteString("title", storage.Title);
        page.WriteRows(storage, uses.Of);
    });

    public static Widget Productions(RoutineCode code)
    {
        var names = new SymbolNames();
        var sheet = new Sheet("steps", "", "Tetrads", "Production", "Instructions");
        foreach (var step in code.Steps)
        {
            var instructions = step.Code.Select(instruction => instruction.Format(names).Trim());
            sheet.Add(OriginOf(step), string.Join('\n', TextOf(step)), step.Pattern, string.Join('\n', instructions));
        }
        return Table(sheet);
    }

    public static Widget LiveRanges(RoutineCode code) => code.LiveRanges.Count == 0
        ? Note("No value is given a register of its own here.")
        : Of("ranges", page =>
        {
            page.WriteLines("lines", code.Steps.Select(step => (OriginOf(step), string.Join('\n', TextOf(step)))));
            page.Json.WriteObjects("values", code.LiveRanges, range =>
            {
                page.Json.WriteString("name", range.Name);
                page.Json.WriteArray("pieces", Joined(range.Pieces), piece =>
                {
                    page.Json.WriteStartArray();
                    page.Json.WriteNumberValue(piece.First);
                    page.Json.WriteNumberValue(piece.Last);
                    page.Json.WriteStringValue(piece.Register ?? $"[{range.Name.Split(' ')[0]}]");
                    page.Json.WriteEndArray();
                });
            });
        });

    // A range is cut at the end of each block, which is no gap to the eye.
    private static List<LivePiece> Joined(IEnumerable<LivePiece> pieces)
    {
        List<LivePiece> joined = [];
        foreach (var piece in pieces)
        {
            if (joined is [.., var last] && last.Register == piece.Register && piece.First <= last.Last + 1)
                joined[^1] = last with { Last = Math.Max(last.Last, piece.Last) };
            else
                joined.Add(piece);
        }
        return joined;
    }

    private static Location? OriginOf(CodeStep step) =>
        step is { Label: null, Tetrads: [.., var root] } ? root.Origin : null;

    private static IEnumerable<string> TextOf(CodeStep step)
    {
        var tetrads = step.Tetrads.Select(tetrad => $"  {tetrad}");
        return step.Label is null ? tetrads : tetrads.Prepend($"{step.Label}:");
    }
}
