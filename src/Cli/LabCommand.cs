using System.CommandLine;
using MiniCompiler.Driver;
using MiniCompiler.Labs;
using MiniCompiler.Text;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic lab N [FILE]</c>: the reference analysers of the ten laboratory assignments.</summary>
internal sealed class LabCommand(Terminal terminal)
{
    private readonly Argument<string?> number = new("variant")
    {
        Description = "The assignment's number, 1 to 10; without it, they are listed",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Argument<string?> file = new("file")
    {
        Description = "The text to analyse; without it, the task is shown",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> steps =
        Choice.Flag("--steps", "Show each state, token and action; without a file, all edges of the state graph");

    private readonly Option<string?> tests = new("--tests")
    {
        Description = "Write test inputs that cover the state graph, with their results, to this folder",
        HelpName = "folder",
    };

    private readonly Option<bool> grammar = Choice.Flag("--grammar", "Show the automaton grammar of the state graph");

    private readonly Option<Alphabet> names = Choice.Names();

    private readonly OutputOptions output = new(
        OutputFormat.Json, OutputFormat.Markdown, OutputFormat.Latex, OutputFormat.Svg, OutputFormat.Dot,
        OutputFormat.Tikz, OutputFormat.Html);

    private readonly SourceOptions source = new();

    public static Command Create(Terminal terminal)
    {
        var lab = new LabCommand(terminal);
        var command = new DocumentedCommand(
            "lab", "Run, draw or test the analyser of a laboratory assignment.",
            "minic lab 6", "minic lab 6 examples/labs/lab6.txt --steps", "minic lab 6 -o lab6.svg",
            "minic lab 6 --tests lab6-tests")
        {
            lab.number, lab.file, lab.steps, lab.grammar, lab.tests, lab.names, lab.output.Format, lab.output.File,
            lab.source.EncodingOption,
        };
        command.SetAction(lab.Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        if (Help.StrayOption(parsed) is { } stray && !Path.Exists(stray))
            throw Help.Refuse(parsed, $"there is no option '{stray}'");
        var (path, form, folder) = (parsed.GetValue(file), output.FormatOf(parsed), parsed.GetValue(tests));
        var needsVariant = folder is not null || parsed.GetValue(grammar) || form.IsDrawing
            || form is OutputFormat.Json or OutputFormat.Html;
        if (parsed.GetValue(number) is null && !needsVariant)
            return Write(parsed, text => LabGraphView.Variants().Write(text, form));

        var variant = FindVariant(parsed.GetValue(number));
        if ((folder is not null || parsed.GetValue(grammar)) && path is not null)
            throw new UsageException($"{(folder is null ? grammar.Name : tests.Name)} takes no file to analyse");
        if (folder is not null)
            return WriteTests(variant, folder);
        if (parsed.GetValue(grammar) && !form.IsDrawing)
            return Write(parsed, text => LabGraphView.WriteAutomatonGrammar(text, variant, form));
        if (path is not null)
            return Analyse(parsed, variant, path);
        if (form == OutputFormat.Html)
            return Write(parsed, text => text.Write(LabPage.OfGraph(output.TitleOf(parsed), variant)));
        return Write(parsed, text => LabGraphView.WriteVariant(text, variant, form, parsed.GetValue(steps)));
    }

    private static Variant FindVariant(string? given) =>
        int.TryParse(given, out var number) && number >= 1 && number <= Variant.All.Count
            ? Variant.All[number - 1]
            : throw new UsageException(
                $"{(given is null ? "name a variant" : $"there is no variant '{given}'")}: choose from 1 to 10");

    private int Analyse(ParseResult parsed, Variant variant, string path)
    {
        var text = SourceDecoder.Decode(path, Files.Read(path), parsed.GetValue(source.EncodingOption));
        var isPage = output.FormatOf(parsed) == OutputFormat.Html;
        var view = new LabView(variant, text, isPage || parsed.GetValue(steps), parsed.GetValue(names));
        var analysis = view.Analysis;
        SourceOptions.Report(
            MessageList.Of(analysis.Error is { } error ? [.. analysis.Warnings, error] : analysis.Warnings), terminal);
        if (isPage)
        {
            Write(parsed, writer => writer.Write(view.Page(output.TitleOf(parsed))));
            return analysis.Error is null ? ExitStatus.Done : ExitStatus.BadInput;
        }

        // The steps up to an error are worth seeing, but must not replace a good file.
        if (analysis.Error is null)
            return Write(parsed, writer => view.Write(writer, output.FormatOf(parsed)));
        if (parsed.GetValue(steps) && parsed.GetValue(output.File) is null)
            Write(parsed, writer => view.Write(writer, output.FormatOf(parsed)));
        return ExitStatus.BadInput;
    }

    private int WriteTests(Variant variant, string folder)
    {
        var files = LabTestFiles.Of(variant);
        Files.WriteFolder(folder, files, replaces: false);
        terminal.Out.WriteLine($"Wrote {files.Count / 2} tests; {Path.Join(folder, LabTestFiles.Index)} lists them.");
        return ExitStatus.Done;
    }

    private int Write(ParseResult parsed, Action<TextWriter> write)
    {
        output.Write(parsed, parsed.GetValue(file) is { } path ? [path] : [], terminal, write);
        return ExitStatus.Done;
    }
}
