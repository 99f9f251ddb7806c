using System.CommandLine;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic explain FILE</c>: all phases as one page. A program with errors gets a page too.</summary>
internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var source = new SourceOptions();
        var output = new Option<string>("-o", "--output")
        {
            Description = "The page to write; the default is the program's name with .html",
            HelpName = "file",
        };
        var input = new Option<string>("--input") { Description = "What the program reads", HelpName = "file" };
        var command = new DocumentedCommand(
            "explain", "Write a page on which all seven phases can be watched.",
            "minic explain Squares.mod", "minic explain Euclid.mod --input Euclid.in -o euclid.html")
        {
            source.File, output, input, source.TargetOption, source.Translating,
        };
        command.SetAction(parsed =>
        {
            var (path, inputPath) = (parsed.GetRequiredValue(source.File), parsed.GetValue(input));
            var stdin = inputPath is null ? [] : Files.Read(inputPath);
            var observed = new Observations();
            var compilation = SourceOptions.Analyse(path, observed.Watch(source.Read(parsed)));
            var inspection = new Inspection(compilation, all: false);
            if (inspection.Trees.Sum(tree => tree.Tokens.Length) > ExplainPage.MostTokens)
            {
                throw new UsageException(
                    $"a page holds at most {ExplainPage.MostTokens:N0} tokens, so use 'minic show' instead");
            }

            observed.Finish(inspection, stdin);
            Files.WriteText(
                parsed.GetValue(output) ?? $"{Path.GetFileNameWithoutExtension(path)}.html",
                compilation.Reader.Paths.Append(inputPath ?? path),
                terminal,
                page => ExplainPage.Write(page, inspection, observed));
            SourceOptions.Report(compilation.Messages, terminal);
            if (observed.Run?.Error is { } error)
                terminal.Error.WriteLine($"minic: the run on the page ends in an error: {error}");
            return compilation.HasErrors ? ExitStatus.BadInput : ExitStatus.Done;
        });
        return command;
    }
}
