using System.Text.Json;
using MiniCompiler.Formal;

namespace MiniCompiler.Views;

/// <summary>
/// One HTML file that steps through a working and ends at its result. A table is taken row by row unless it has a
/// <see cref="Walk"/>, and any other block as a whole. Page/data.d.ts describes the data.
/// </summary>
internal sealed class SteppingPage
{
    /// <summary>Of one table or listing.</summary>
    private const int MostRows = 2_000, MostSteps = 2_000;

    private static readonly OfflinePage Page = new(
        "Stepping/steps.html",
        ["Page/frame.css", "Stepping/steps.css"],
        ["Page/dom.js", "Page/preferences.js", "Stepping/stage.js", "Stepping/steps.js"]);

    private readonly Utf8JsonWriter json;
    private readonly List<Func<IDrawing>> drawings = [];

    private SteppingPage(Utf8JsonWriter json) => this.json = json;

    /// <param name="drawing">It stands beside the blocks that have none of their own.</param>
    public static string Of(string title, Report working, Report result, Func<IDrawing>? drawing)
    {
        var data = Json.Compact(json => new SteppingPage(json).Write(title, working, result, drawing));
        return Texts.Of(text => Page.Write(text, data));
    }

    private static Walk WalkOf(Report.Block block) => block.Walk?.Invoke()
        ?? new Walk(block.Table?.Rows.Select((_, row) => new Moment(row)) ?? [new Moment()]);

    private void Write(string title, Report working, Report result, Func<IDrawing>? drawing)
    {
        json.WriteStartObject();
        json.WriteString("title", Table.Printable(title));
        json.WriteObjects("working", working.Blocks, block => WriteBlock(block, WalkOf(block), drawing));
        json.WriteObjects("result", result.Blocks, block => WriteBlock(block, new Walk([new Moment()]), drawing));

        // They come last, since one that is too large uses the budget up.
        json.WriteObjects("drawings", drawings, WriteDrawing);
        json.WriteEndObject();
    }

    private void WriteBlock(Report.Block block, Walk walk, Func<IDrawing>? usualDrawing)
    {
        var rows = block.Table?.Rows ?? [.. block.Lines.Select(line => new[] { line })];
        json.WriteString("kind", block.Table is not null ? "table" : block.IsListing ? "listing" : "sentences");
        json.WriteString("title", block.Title ?? "");
        json.WriteStrings("headings", block.Table?.Headings ?? []);
        json.WriteArray("rows", rows.Take(MostRows), row => json.WriteStrings(null, row));

        var moments = walk.Moments.TakeWhile(moment => moment.Row is null or < MostRows).Take(MostSteps + 1).ToList();
        json.WriteObjects("moments", moments.Take(MostSteps), WriteMoment);
        json.WriteString(
            "omission",
            rows.Count > MostRows ? $"{rows.Count - MostRows} more rows are left out; the text has them all."
            : moments.Count > MostSteps ? $"Only the first {MostSteps} steps of this table are taken."
            : "");

        var own = walk.Drawings is [] && (block.Drawing ?? usualDrawing) is { } only ? [only] : walk.Drawings;
        drawings.AddRange([.. own.Except(drawings)]);
        json.WriteNumbers("drawings", own.Select(drawing => drawings.IndexOf(drawing)));
    }

    private void WriteMoment(Moment moment)
    {
        WriteIfAny("row", moment.Row);
        WriteIfAny("column", moment.Column);
        json.WriteArray("sources", moment.Sources, cell => json.WriteNumbers(null, [cell.Row, cell.Column]));
        WriteParts("lit", moment.Lit);
        WriteParts("made", moment.Made);
        json.WriteArray("groups", moment.Groups, group => WriteParts(null, group));
        json.WriteObjects("strips", moment.Strips, strip =>
        {
            json.WriteString("title", strip.Title);
            json.WriteString("kind", strip.Kind.ToString().ToLowerInvariant());
            json.WriteStrings("cells", strip.Cells.Select(Canvas.Visible));
            json.WriteNumbers("lit", [strip.FirstLit, strip.FirstLit + strip.LitCount]);
        });
    }

    private void WriteParts(string? name, IEnumerable<Part> parts) => json.WriteObjects(name, parts, part =>
    {
        json.WriteNumber("drawing", part.Drawing);
        json.WriteString("name", part.Name);
        WriteIfAny("line", part.Line);
    });

    private void WriteIfAny(string name, int? number)
    {
        if (number is { } value)
            json.WriteNumber(name, value);
    }

    // The drawing is an extra: where it is too large, or there is nothing to draw, the tables will do.
    private void WriteDrawing(Func<IDrawing> drawing)
    {
        try
        {
            json.WriteString("svg", Svg.WithParts(drawing()));
        }
        catch (UnsuitableException refusal)
        {
            json.WriteString("excuse", $"No drawing: {refusal.Message}.");
        }
        catch (LimitException)
        {
            json.WriteString("excuse", "The drawing is too large for the limit on work, which --limit raises.");
        }
    }
}
