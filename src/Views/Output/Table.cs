using System.Globalization;
using System.Text;

namespace MiniCompiler.Views;

/// <summary>Rows of plain text under headings, for a terminal, a Markdown page or a LaTeX slide.</summary>
internal sealed class Table(params string[] headings)
{
    // One very long cell must not push all the other rows apart.
    private const int WidestColumn = 100;

    private readonly List<string[]> rows = [];

    public string? Title { get; init; }

    public IReadOnlyList<string> Headings => headings;

    public IReadOnlyList<string[]> Rows => rows;

    /// <summary>Cells that are left out at the end are empty. A cell is always one line.</summary>
    public Table Add(params string[] cells)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(cells.Length, headings.Length);
        var row = new string[headings.Length];
        for (var column = 0; column < row.Length; column++)
            row[column] = column < cells.Length ? Printable(cells[column]) : "";
        rows.Add(row);
        return this;
    }

    public void Write(TextWriter output, OutputFormat format = OutputFormat.Text)
    {
        // Columns of whole numbers are set flush right.
        var flushRight = new bool[headings.Length];
        for (var column = 0; column < flushRight.Length; column++)
            flushRight[column] = IsNumeric(column);
        Action<TextWriter, bool[]> write = format switch
        {
            OutputFormat.Text => WriteText,
            OutputFormat.Markdown => WriteMarkdown,
            OutputFormat.Latex => WriteLatex,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        write(output, flushRight);
    }

    /// <summary>Writes several tables with a blank line between them.</summary>
    public static void WriteAll(TextWriter output, OutputFormat format, params IEnumerable<Table> tables)
    {
        var isFirst = true;
        foreach (var table in tables)
        {
            if (!isFirst)
                output.WriteLine();
            table.Write(output, format);
            isFirst = false;
        }
    }

    /// <summary>Control characters would break the layout or drive the terminal, so their pictures stand in.</summary>
    public static string Printable(string text) => text.Any(char.IsControl)
        ? string.Concat(text.Select(c => c == '\t' ? ' ' : c < ' ' ? (char)('␀' + c) : char.IsControl(c) ? '␡' : c))
        : text;

    private bool IsNumeric(int column) =>
        rows.Exists(row => row[column] != "")
        && rows.TrueForAll(row => row[column] == "" || Int128.TryParse(row[column], out _));

    private void WriteText(TextWriter output, bool[] flushRight)
    {
        var widths = Array.ConvertAll(headings, Width);
        foreach (var row in rows)
        {
            for (var column = 0; column < widths.Length; column++)
                widths[column] = Math.Max(widths[column], Math.Min(Width(row[column]), WidestColumn));
        }

        if (Title is not null)
            output.WriteLine(Printable(Title));
        var line = new StringBuilder();
        WriteRow(headings);
        WriteRow(Array.ConvertAll(widths, width => new string('-', width)));
        rows.ForEach(WriteRow);

        void WriteRow(string[] cells)
        {
            line.Clear();
            for (var column = 0; column < cells.Length; column++)
            {
                var padding = Math.Max(0, widths[column] - Width(cells[column]));
                var before = flushRight[column] ? padding : 0;
                line.Append(' ', before).Append(cells[column]).Append(' ', padding - before + 2);
            }
            output.WriteLine(line.ToString().TrimEnd());
        }
    }

    private void WriteMarkdown(TextWriter output, bool[] flushRight)
    {
        if (Title is not null)
            output.WriteLine($"**{Markup.Markdown(Title)}**{output.NewLine}");
        WriteRow(headings.Select(Markup.Markdown));
        WriteRow(flushRight.Select(right => right ? "--:" : "---"));
        rows.ForEach(row => WriteRow(row.Select(Markup.Markdown)));

        void WriteRow(IEnumerable<string> cells) => output.WriteLine($"| {string.Join(" | ", cells)} |");
    }

    private void WriteLatex(TextWriter output, bool[] flushRight)
    {
        if (Title is not null)
            output.WriteLine($@"\par\noindent\textbf{{{Latex.Escape(Title)}}}\par");
        output.WriteLine($@"\begin{{tabular}}{{{string.Concat(flushRight.Select(right => right ? 'r' : 'l'))}}}");
        WriteRow(headings);
        output.WriteLine(@"\hline");
        rows.ForEach(WriteRow);
        output.WriteLine(@"\end{tabular}");

        void WriteRow(string[] cells) => output.WriteLine($@"{string.Join(" & ", cells.Select(Latex.Escape))} \\");
    }

    private static int Width(string text) =>
        Ascii.IsValid(text) ? text.Length : new StringInfo(text).LengthInTextElements;
}
