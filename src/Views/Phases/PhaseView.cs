using System.Text.Json;

namespace MiniCompiler.Views;

/// <summary>What <c>minic show</c> prints: for people, or as the properties of one JSON object.</summary>
internal sealed record PhaseView(Action<TextWriter, OutputFormat> WriteText, Action<Utf8JsonWriter> WriteProperties)
{
    public static PhaseView Of(params Sheet[] sheets) => new(
        (output, format) => Table.WriteAll(output, format, Filled(sheets).Select(sheet => sheet.ToTable())),
        json => Array.ForEach(sheets, sheet => sheet.Write(json)));

    /// <summary>A view for each file, scope or procedure. In JSON they are a list of named objects.</summary>
    public static PhaseView Each(string key, IEnumerable<(string Name, PhaseView View)> parts) => new(
        (output, format) => WriteAll(output, format, parts.Select(part => part.View)),
        json => json.WriteObjects(key, parts, part =>
        {
            json.WriteString("name", part.Name);
            part.View.WriteProperties(json);
        }));

    public static PhaseView All(params PhaseView[] views) => new(
        (output, format) => WriteAll(output, format, views),
        json => Array.ForEach(views, view => view.WriteProperties(json)));

    public void Write(TextWriter output, OutputFormat format)
    {
        if (format == OutputFormat.Json)
            Json.WriteObject(output, WriteProperties);
        else
            Latex.Write(output, format, text => WriteText(text, format));
    }

    /// <summary>Lines whose layout is their meaning, such as a tree or assembly code.</summary>
    public static void WriteVerbatim(TextWriter output, OutputFormat format, IEnumerable<string> lines)
    {
        var (opener, indent, closer) = format switch
        {
            OutputFormat.Markdown => (null, "    ", null),
            OutputFormat.Latex => (@"\begin{verbatim}", "", @"\end{verbatim}"),
            _ => ((string?)null, "", (string?)null),
        };
        if (opener is not null)
            output.WriteLine(opener);
        foreach (var line in lines.Select(Table.Printable))
            output.WriteLine($"{indent}{(closer is null ? line : line.Replace(closer, @"\end {verbatim}"))}".TrimEnd());
        if (closer is not null)
            output.WriteLine(closer);
    }

    // An empty table is worth its room only if there is nothing else.
    private static IEnumerable<Sheet> Filled(Sheet[] sheets) =>
        sheets.Where(sheet => sheet.Rows.Count > 0).DefaultIfEmpty(sheets[0]);

    private static void WriteAll(TextWriter output, OutputFormat format, IEnumerable<PhaseView> views)
    {
        foreach (var (index, view) in views.Index())
        {
            if (index > 0)
                output.WriteLine();
            view.WriteText(output, format);
        }
    }
}
