using System.CommandLine;
using MiniCompiler.Driver;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;

namespace MiniCompiler.Cli;

/// <summary>One run of a workbench command: its options, its budget, and the inputs that it has opened.</summary>
internal sealed class Job(
    ParseResult parsed, Terminal terminal, Budget budget, ReadingOptions options, string? encodingName, bool showsSteps)
{
    private readonly List<Reading> readings = [];
    private SourceFile? first;

    public ParseResult Parsed => parsed;

    public Budget Budget => budget;

    public bool ShowsSteps => showsSteps;

    public DiagnosticBag Messages { get; } = new();

    public List<string> Inputs { get; } = [];

    /// <summary>Where a message about the input as a whole points: its first line that is no comment.</summary>
    public Location Subject => new(first!, Enumerable.Range(1, first!.LineCount).Select(first.SpanOfLine)
        .Where(line => first.Text.AsSpan(line.Start, line.Length).TrimStart() is [not '#', ..])
        .Select(line => new TextSpan(line.Start, line.Start)).FirstOrDefault());

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    /// <summary>The one of these options that was given, if any.</summary>
    public Option? OneOf(Option[] options) =>
        Array.FindAll(options, option => parsed.GetResult(option) is { Implicit: false }) switch
        {
            [var one, var another, ..] => throw new UsageException($"{one.Name} and {another.Name} exclude each other"),
            var given => given.FirstOrDefault(),
        };

    /// <summary>The two sides of <c>a=FILE</c>. The symbol may itself be an equals sign.</summary>
    public static (string Symbol, string Operand) Replacement(string text, IEnumerable<string> alphabet) =>
        text.Length > 1 && text.IndexOf('=', 1) is > 0 and var sign && alphabet.Contains(text[..sign])
            ? (text[..sign], text[(sign + 1)..])
            : throw new UsageException(
                "--substitute needs a terminal of the language, then '=' and what to put for it");

    /// <summary>A file, or for <c>-</c> the standard input.</summary>
    public Reading Open(string path)
    {
        var encoding = encodingName is null ? null : SourceDecoder.FindEncoding(encodingName)
            ?? throw new UsageException($"there is no encoding '{encodingName}': try utf-8, cp866 or windows-1251");
        Inputs.AddRange(path == "-" ? [] : [path]);
        var bytes = path == "-" ? ReadStandardInput() : Files.Read(path);
        var reading = Open(SourceDecoder.Decode(path == "-" ? "stdin" : path, bytes, encoding), OpenBeside);
        if (encoding is null)
            reading.WarnOfDoubtfulEncoding(bytes);
        return reading;

        Reading? OpenBeside(string name) =>
            path != "-" && Path.Join(Path.GetDirectoryName(path), name) is var other && File.Exists(other)
                ? Open(other)
                : null;
    }

    public Reading Open(SourceFile file, Func<string, Reading?>? openBeside = null)
    {
        first ??= file;

        // A second file has its own start symbol, and its own notation if it cannot be in the one that was named.
        var own = readings is [] ? options : options with { Start = null };
        if (readings is not [] && !Suits(own.Notation, file))
            own = own with { Notation = null };
        readings.Add(new Reading(file, own, Messages, budget) { OpenBeside = openBeside });
        return readings[^1];
    }

    /// <summary>How each file was read, and then the warnings and the error.</summary>
    public void WriteMessages()
    {
        foreach (var reading in readings)
        {
            foreach (var note in reading.Notes)
                terminal.Error.WriteLine(Excerpt.Printable($"{reading.File.Name}: note: {note}"));
        }
        var renderer = new DiagnosticRenderer(terminal.Error, terminal.UsesColour);
        foreach (var diagnostic in Messages.All)
            renderer.Write(diagnostic);
        terminal.Error.Flush();
    }

    public Word ReadWord(string text, IEnumerable<string> alphabet) => WordReader.Read(text, alphabet, budget);

    private bool Suits(Notation? notation, SourceFile file) => notation?.ReadGrammar is { } read
        && new Reading(file, options, new DiagnosticBag(), budget).Accepts(read);

    private byte[] ReadStandardInput()
    {
        var bytes = new byte[InputFile.LargestSize + 1];
        var length = terminal.InputBytes.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length <= InputFile.LargestSize
            ? bytes[..length]
            : throw new UsageException($"the input is larger than minic's limit of {InputFile.LargestSize >> 20} MB");
    }
}
