using System.CommandLine;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Generator;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>Recursive descent: <c>minic grammar diagram</c> and <c>generate</c>.</summary>
internal sealed class DescentCommands(Terminal terminal) : GrammarSubcommands(terminal)
{
    public Command Diagram()
    {
        var command = new DocumentedCommand(
            "diagram",
            "Its syntax diagrams, as SVG; as text, the director sets at their forks.",
            "minic grammar diagram statements.txt -o statements.svg")
        {
            GrammarPath,
        };
        return new WorkbenchCommand(Terminal, command, Drawings) { DefaultFormat = OutputFormat.Svg }.Answers(job =>
        {
            var written = Read(job);
            return DiagramView.Of(written.Productions(), () => RecursiveDescent.Sets(written, job.Budget), job.Budget);
        });
    }

    public Command Generate() => Define("generate", "A recursive-descent parser in C#.", "statements.txt -o Parser.cs")
        .Writes(
            job => (StandaloneParser.Write(RecursiveDescent.CheckedSets(Read(job), job.Budget)), false),
            readsFiles: true);
}
