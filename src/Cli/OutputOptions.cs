using System.CommandLine;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>--format</c> and <c>-o</c>, whose suffix either chooses the format or is refused.</summary>
/// <param name="formats">Those that the command has besides text.</param>
internal sealed class OutputOptions(params OutputFormat[] formats)
{
    private static readonly (string Suffix, OutputFormat Format)[] Suffixes =
    [
        (".txt", OutputFormat.Text), (".json", OutputFormat.Json), (".md", OutputFormat.Markdown),
        (".tex", OutputFormat.Latex), (".svg", OutputFormat.Svg), (".tikz", OutputFormat.Tikz),
        (".dot", OutputFormat.Dot), (".gv", OutputFormat.Dot), (".jff", OutputFormat.Jff), (".csv", OutputFormat.Csv),
        (".html", OutputFormat.Html),
    ];

    // No text can be such a file. Any other unknown suffix is the user's own name for a text file.
    private const string BinarySuffixes =
        ".png .jpg .jpeg .gif .bmp .webp .tif .tiff .emf .pdf .ps .eps .doc .docx .odt .rtf .xls .xlsx .ppt .pptx .zip";

    // These can hold some of the formats, but only --format can tell which.
    private const string MarkupSuffixes = ".htm .xml";

    public Option<OutputFormat> Format { get; } = Choice.Format(formats);

    public Option<string> File { get; } =
        Options.Value("-o", "file", "Write to this file; its suffix can stand for --format");

    /// <exception cref="UsageException">The file's suffix promises what the command cannot write.</exception>
    public OutputFormat FormatOf(ParseResult parsed, OutputFormat usual = OutputFormat.Text)
    {
        var suffix = Path.GetExtension(parsed.GetValue(File))?.ToLowerInvariant();
        if (BinarySuffixes.Split(' ').Contains(suffix))
            throw Refusal(suffix);
        if (parsed.GetResult(Format) is { Implicit: false })
            return parsed.GetValue(Format);
        if (Array.Find(Suffixes, each => each.Suffix == suffix) is { Suffix: not null } known)
            return Has(known.Format) ? known.Format : throw Refusal(suffix);
        return MarkupSuffixes.Split(' ').Contains(suffix) ? throw Refusal(suffix) : usual;
    }

    /// <summary>Writes to the file, whole or not at all, or else to stdout.</summary>
    public void Write(ParseResult parsed, IEnumerable<string> inputs, Terminal terminal, Action<TextWriter> write) =>
        Files.WriteText(parsed.GetValue(File), inputs, terminal, text => Latex.Write(text, FormatOf(parsed), write));

    /// <summary>The command as it was given, without its folders and the options of this class.</summary>
    public string TitleOf(ParseResult parsed)
    {
        var words = parsed.Tokens.Select(token => token.Value).ToList();
        foreach (var name in (string[])[File.Name, Format.Name])
        {
            if (words.IndexOf(name) is >= 0 and var place && place + 1 < words.Count)
                words.RemoveRange(place, 2);
        }
        var shortened = words.Select(word => System.IO.File.Exists(word) ? Path.GetFileName(word) : word);
        return string.Join(' ', shortened.Prepend("minic"));
    }

    private bool Has(OutputFormat format) => format == OutputFormat.Text || formats.Contains(format);

    private UsageException Refusal(string? suffix) => new($"this command cannot write a {suffix} file; it writes "
        + string.Join(", ", Suffixes.Where(each => Has(each.Format)).Select(each => each.Suffix)));
}
