using MiniCompiler.Formal;

namespace MiniCompiler.Views;

/// <summary>Sentences, listings and tables, for a terminal, a Markdown page or LaTeX. Their size is paid for.</summary>
internal sealed class Report(Budget budget)
{
    private readonly Budget budget = budget.For("the output");

    public List<Block> Blocks { get; } = [];

    public bool HasFigure => Blocks.Exists(block => block.Drawing is not null);

    /// <summary>For what has been made already, within limits of its own.</summary>
    public static Report Unlimited() => new(new Budget(int.MaxValue));

    public void Say(params IEnumerable<string> sentences) => Add(null, sentences, isListing: false);

    /// <summary>Text whose layout matters: a grammar, a tree.</summary>
    public void Listing(string? title, IEnumerable<string> lines) => Add(title, lines, isListing: true);

    /// <summary>A drawing where the format can hold one, and otherwise the lines.</summary>
    public void Figure(string? title, IEnumerable<string> lines, Func<IDrawing> drawing) =>
        Add(title, lines, isListing: true, drawing);

    public void Table(string? title, Table table) => Table(title, [.. table.Headings], table.Rows);

    public void Table(string? title, string[] headings, IEnumerable<string[]> rows)
    {
        var table = new Table(Array.ConvertAll(headings, Views.Table.Printable)) { Title = title };
        var widths = Array.ConvertAll(headings, heading => heading.Length);
        foreach (var row in rows)
        {
            budget.Store(4L * headings.Length + row.Sum(cell => (long)cell.Length));
            foreach (var (column, cell) in row.Index())
                widths[column] = Math.Max(widths[column], Math.Min(cell.Length, 100));
            table.Add(row);
        }
        budget.Spend(table.Rows.Count * widths.Sum(width => (long)width) / 2);
        Blocks.Add(new Block(title, table, [], IsListing: false));
    }

    /// <summary>Says how a page steps through the block that was added last. No other format asks.</summary>
    public void Lights(Func<Walk> walk) => Blocks[^1] = Blocks[^1] with { Walk = walk };

    public void Write(TextWriter output, OutputFormat format)
    {
        foreach (var (index, block) in Blocks.Index())
        {
            if (index > 0)
                output.WriteLine();
            block.Table?.Write(output, format);
            foreach (var line in block.Table is null ? Formatted(block, format) : [])
                output.WriteLine(line);
        }
    }

    private static IEnumerable<string> Formatted(Block block, OutputFormat format)
    {
        var (title, _, lines, isListing, drawing) = block;
        string[] titles = title is null ? [] : [title];
        return (format, isListing) switch
        {
            (OutputFormat.Markdown, true) =>
            [
                .. titles.SelectMany(each => new[] { $"**{Markup.Markdown(each)}**", "" }),
                .. lines.Select(line => $"    {line}"),
            ],
            (OutputFormat.Markdown, false) =>
                lines.Select((line, index) => Markup.Markdown(line) + (index < lines.Count - 1 ? "  " : "")),
            (OutputFormat.Latex, _) =>
            [
                .. titles.Select(each => $@"\par\noindent\textbf{{{Latex.Escape(each)}}}\par"),
                .. Drawn(drawing, lines.Select(line => isListing
                    ? $@"\noindent\texttt{{{Latex.Typed(line)}}}\par"
                    : $@"\noindent {Latex.Escape(line)}\par")),
            ],
            _ => [.. titles, .. lines],
        };
    }

    // The drawing is an extra: where it is too large, or there is nothing to draw, the lines will do.
    private static IEnumerable<string> Drawn(Func<IDrawing>? drawing, IEnumerable<string> lines)
    {
        try
        {
            return drawing is null ? lines : Latex.Figure(Tikz.Of(drawing()), lines);
        }
        catch (Exception refusal) when (refusal is UnsuitableException or LimitException)
        {
            return lines;
        }
    }

    private void Add(string? title, IEnumerable<string> lines, bool isListing, Func<IDrawing>? drawing = null)
    {
        List<string> paid = [];
        foreach (var line in lines)
        {
            budget.Store(line.Length);
            paid.Add(Views.Table.Printable(line));
        }
        if (paid.Count > 0 || drawing is not null)
            Blocks.Add(new Block(title is null ? null : Views.Table.Printable(title), null, paid, isListing, drawing));
    }

    /// <summary>It has a table, or else lines.</summary>
    internal sealed record Block(
        string? Title, Table? Table, IReadOnlyList<string> Lines, bool IsListing, Func<IDrawing>? Drawing = null)
    {
        public Func<Walk>? Walk { get; init; }
    }
}
