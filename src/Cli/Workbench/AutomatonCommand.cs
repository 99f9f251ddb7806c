using System.CommandLine;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic automaton FILE</c>: converts, combines, compares and runs automata of every kind.</summary>
internal static class AutomatonCommand
{
    public static readonly OutputFormat[] Formats =
        [OutputFormat.Svg, OutputFormat.Dot, OutputFormat.Jff, OutputFormat.List];

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("file")
        {
            Description = "Moves, a table, JSON, a JFLAP file, a grammar or equations; - is the standard input",
        };
        var options = new AutomatonOptions(
            "file",
            Read,
            ("right-parser", ToRightParser),
            ("mealy", (job, machine) => TransducerView.Of(machine.AsTransducer().ToMealy(), job.Budget)),
            ("moore", (job, machine) => TransducerView.Of(machine.AsTransducer().ToMoore(job.Budget), job.Budget)));
        var accept = Choice.Option<Acceptance?>(
            "--accept", "How a pushdown automaton accepts, whatever its file says",
            ("final-state", Acceptance.FinalState), ("empty-stack", Acceptance.EmptyStack), ("both", Acceptance.Both));
        var labels = Choice.Option<Labels?>(
            "--labels",
            "What a JFLAP label such as a,b is",
            ("strings", Labels.Strings),
            ("expressions", Labels.Expressions));
        var command = new DocumentedCommand(
            "automaton", "Convert, combine, compare and run automata, transducers and Turing machines.",
            "minic automaton ends-in-ab.txt --to min --steps",
            "minic automaton ends-in-ab.txt -o ends-in-ab.svg",
            "minic automaton anbn.txt --run aabb --steps")
        {
            file,
        };
        foreach (var option in (Option[])[.. options.All, options.MaxSteps, accept, labels])
            command.Add(option);
        return new WorkbenchCommand(terminal, command, Formats) { Labels = labels }.Answers(job =>
        {
            var machine = Read(job, job.Get(file));
            return options.Answer(
                job,
                job.Get(accept) is { } acceptance
                    ? new(machine.AsPushdown(job.Budget) with { Acceptance = acceptance })
                    : machine);
        });
    }

    private static Machine Read(Job job, string path) => AnyFile.ReadMachine(job.Open(path));

    private static Answer ToRightParser(Job job, Machine machine) => PushdownView.Of(
        PushdownParsers.Right(
            machine.Source
            ?? throw new UnsuitableException(
                "only a grammar has a right parser", "convert this with --to grammar first")),
        job.Budget);
}
