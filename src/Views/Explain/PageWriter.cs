using System.Text.Json;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>Writes one of the things that the page's scripts can draw. Page/data.d.ts describes them all.</summary>
internal delegate void Widget(PageWriter page);

/// <param name="Places">All that it belongs to, the nearest first.</param>
/// <param name="Cells">If there are fewer than its table has columns, the last one spans the rest.</param>
internal sealed record PageRow(Location[] Places, params Cell[] Cells);

/// <summary>Writes the page's data. It counts the user's files as one text, so a place is just two numbers.</summary>
internal sealed class PageWriter(Utf8JsonWriter json, PageText text)
{
    public Utf8JsonWriter Json { get; } = json;

    public PageText Text { get; } = text;

    public static Widget Note(string text) => Of("note", page => page.Json.WriteString("text", text));

    public static Widget Beside(params IEnumerable<Widget> parts) => Group("beside", parts);

    /// <summary>Side by side, and each scrolls by itself to what is chosen.</summary>
    public static Widget Panes(params IEnumerable<Widget> parts) => Group("panes", parts);

    public static Widget Stacked(params IEnumerable<Widget> parts) => Group("stacked", parts);

    /// <param name="alsoAt">Gives, for the origin of a row, the other places that the row belongs to.</param>
    public static Widget Table(Sheet sheet, Func<Location, IEnumerable<Location>>? alsoAt = null) =>
        Table(sheet.Title, [.. sheet.Columns.Select(column => column.Heading)], RowsOf(sheet, alsoAt));

    public static Widget Table(string title, string[] headings, IEnumerable<PageRow> rows) => Of("table", page =>
    {
        page.Json.WriteString("title", title);
        page.Json.WriteStrings("headings", headings);
        page.WriteRows("rows", rows);
    });

    public static Widget Memory(Sheet storage, NameUses uses) => Of("memory", page =>
    {
        page.Json.WriteString("title", storage.Title);
        page.WriteRows("rows", RowsOf(storage, uses.Of));
    });

    public static Widget Of(string kind, Action<PageWriter> writeProperties) => page =>
    {
        page.Json.WriteStartObject();
        page.Json.WriteString("kind", kind);
        writeProperties(page);
        page.Json.WriteEndObject();
    };

    public bool Shows(Location place) => Text.Find(place) is not null;

    /// <summary>Null for what stems from no text on the page, such as the library's.</summary>
    public void WriteSpan(Location? place, bool evenIfEmpty = false)
    {
        if (place is { } known && (evenIfEmpty || known.Span.Length > 0) && Text.Find(known) is { } span)
            Json.WriteNumbers(null, [span.Start, span.End]);
        else
            Json.WriteNullValue();
    }

    public void WriteSpans(IEnumerable<Location> places) => Json.WriteArray(
        null, places.Where(place => Shows(place) && place.Span.Length > 0).Distinct(), place => WriteSpan(place));

    /// <summary>Writes a list of rows, each of which is a list that starts with a span.</summary>
    public void WriteRows<T>(string name, IEnumerable<T> rows, Func<T, Location?> origin, Action<T> writeRest) =>
        Json.WriteArray(name, rows, row =>
        {
            Json.WriteStartArray();
            WriteSpan(origin(row));
            writeRest(row);
            Json.WriteEndArray();
        });

    public void WriteRows(string name, IEnumerable<PageRow> rows) => Json.WriteArray(name, rows, row =>
    {
        Json.WriteStartArray();
        WriteSpans(row.Places);
        Array.ForEach(row.Cells, WriteCell);
        Json.WriteEndArray();
    });

    private static IEnumerable<PageRow> RowsOf(Sheet sheet, Func<Location, IEnumerable<Location>>? alsoAt) =>
        sheet.Rows.Select(row =>
            new PageRow(row.Origin is { } origin ? [origin, .. alsoAt?.Invoke(origin) ?? []] : [], row.Cells));

    private static Widget Group(string layout, IEnumerable<Widget> parts) => Of("group", page =>
    {
        page.Json.WriteString("layout", layout);
        page.Json.WriteArray("parts", parts, part => part(page));
    });

    // An address is shown as it is spelled, not as the number that it stands for.
    private void WriteCell(Cell cell)
    {
        if (cell.Value is long && long.TryParse(cell.Text, out _))
            cell.Write(Json);
        else
            Json.WriteStringValue(cell.Text);
    }
}
