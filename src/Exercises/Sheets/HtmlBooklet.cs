using System.Net;

namespace MiniCompiler.Exercises;

/// <summary>A booklet as one page that needs no other file, and that prints with no task cut in two.</summary>
internal static class HtmlBooklet
{
    private const string Style = """
        @page { margin: 18mm; }
        body { font: 11pt/1.4 Georgia, 'Times New Roman', serif; max-width: 174mm; margin: auto; color: #000; }
        section { break-inside: avoid; border-top: 1px dashed #888; padding: 3mm 0 4mm; }
        h1 { font-size: 16pt; }
        h2 { font-size: 13pt; margin: 0 0 2mm; break-after: avoid; }
        h3, caption { font-size: 10pt; font-weight: bold; margin: 0 0 1mm; text-align: left; }
        p { margin: 1.5mm 0; }
        pre, table { font: 9.5pt/1.35 'DejaVu Sans Mono', Menlo, Consolas, monospace; }
        pre { margin: 0; white-space: pre-wrap; }
        figure { display: inline-block; vertical-align: top; max-width: 100%; margin: 1.5mm 8mm 1.5mm 0; }
        table { border-collapse: collapse; }
        th, td { border: 1px solid #999; padding: 0.2mm 2mm; text-align: left; vertical-align: top; }
        th { background: #eee; }
        svg { max-width: 100%; max-height: 120mm; width: auto; height: auto; zoom: 0.8; }
        """;

    public static string Of(Booklet booklet) => string.Join('\n',
    [
        "<!DOCTYPE html>",
        "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">",
        $"{Element("title", booklet.Title)}<style>\n{Style.ReplaceLineEndings("\n")}\n</style></head><body>",
        Element("h1", booklet.Title),
        .. booklet.Pages.SelectMany(page =>
            (string[])[$"<section>{Element("h2", page.Heading)}", .. page.Body.Blocks.Select(Block), "</section>"]),
        "</body></html>\n",
    ]);

    private static string Block(Report.Block block)
    {
        if (block is { Table: null, IsListing: false })
            return string.Concat(block.Lines.Select(line => Element("p", line)));
        var content = block.Table is { } table
            ? $"<table>{Row("th", table.Headings)}{string.Concat(table.Rows.Select(row => Row("td", row)))}</table>"
            : Drawing(block) ?? Element("pre", string.Join('\n', block.Lines));
        return $"<figure>{(block.Title is null ? "" : Element("h3", block.Title))}{content}</figure>";
    }

    private static string? Drawing(Report.Block block)
    {
        try
        {
            return block.Drawing is null ? null : Svg.Of(block.Drawing());
        }
        catch (LimitException)
        {
            return null;
        }
    }

    private static string Row(string tag, IEnumerable<string> cells) =>
        $"<tr>{string.Concat(cells.Select(cell => Element(tag, cell)))}</tr>\n";

    private static string Element(string tag, string text) => $"<{tag}>{WebUtility.HtmlEncode(text)}</{tag}>";
}
