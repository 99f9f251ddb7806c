using System.CommandLine;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>
/// What the workbench's commands share: their common options, and the way from an answer to the output.
/// </summary>
internal sealed class WorkbenchCommand
{
    private static readonly OutputFormat[] TableFormats =
        [OutputFormat.Json, OutputFormat.Markdown, OutputFormat.Latex, OutputFormat.Html];

    private readonly Option<bool> steps = Choice.Flag("--steps", "Show the working");
    private readonly Option<int> limit = Options.Number(
        "--limit", 1, Budget.DefaultMillions, "Stop a construction after so many million steps");
    private readonly Option<bool> compact = Choice.Flag(
        "--compact", "Each character of a rule is a symbol, as in S->aSb");
    private readonly Option<bool> spaced = Choice.Flag("--spaced", "Only blanks separate the symbols of a rule");
    private readonly Option<string> encoding = Options.Value(
        "--encoding", "name", "The file's encoding, such as cp866, if minic's guess is wrong");
    private readonly Option<Brackets?> brackets = Choice.Option<Brackets?>(
        "--brackets",
        "What unquoted brackets in a rule are",
        ("ebnf", Brackets.Ebnf),
        ("terminals", Brackets.Terminals));
    private readonly Option<Notation?> notation = Choice.Option<Notation?>(
        "--notation",
        "How the file is written, if minic's guess is wrong",
        [.. AnyFile.Notations.Select(each => (each.Name, each))]);
    private readonly Option<string> start = Options.Value(
        "--start", "name", "A grammar's start symbol, if it is not the first left side");

    private readonly OutputOptions output;
    private readonly Terminal terminal;

    /// <param name="formats">Beyond those that every command has.</param>
    public WorkbenchCommand(Terminal terminal, Command command, params OutputFormat[] formats)
    {
        OutputFormat[] tikz = formats.Contains(OutputFormat.Svg) ? [OutputFormat.Tikz] : [];
        (this.terminal, Command, output) =
            (terminal, command, new OutputOptions([.. TableFormats, .. formats, .. tikz]));
    }

    public Command Command { get; }

    public OutputFormat DefaultFormat { get; init; }

    /// <summary>Only a command that reads JFLAP's automata has this option.</summary>
    public Option<Labels?>? Labels { get; init; }

    /// <summary>Adds the common options after the command's own, and sets what it does.</summary>
    public Command Answers(Func<Job, Answer> answer, bool readsFiles = true) => Writes(
        job => answer(job) is var found && Render(found, job) is { } text
            ? (text, found.IsNegative)
            : throw new UsageException(
                $"this result has no form '{FormatOf(job.Parsed).ToString().ToLowerInvariant()}'"),
        readsFiles, steps, output.Format);

    public Command Writes(Func<Job, (string Text, bool IsNegative)> write, bool readsFiles, params Option[] more)
    {
        Option[] reading = readsFiles ? [notation, start, compact, spaced, brackets, encoding] : [];
        foreach (var option in (Option[])[.. more, output.File, limit, .. reading])
            Command.Add(option);
        Command.SetAction(parsed => Run(parsed, write));
        return Command;
    }

    private int Run(ParseResult parsed, Func<Job, (string Text, bool IsNegative)> write)
    {
        if (parsed.GetValue(compact) && parsed.GetValue(spaced))
            throw new UsageException("--compact and --spaced exclude each other");
        var isPage = FormatOf(parsed) == OutputFormat.Html;
        if (isPage && !Command.Options.Contains(steps))
            throw new UsageException("this command has no steps, so it cannot write a page");
        var options = new ReadingOptions(
            parsed.GetValue(compact) ? true : parsed.GetValue(spaced) ? false : null,
            parsed.GetValue(brackets),
            Labels is null ? null : parsed.GetValue(Labels),
            parsed.GetValue(notation),
            parsed.GetValue(start));
        var job = new Job(
            parsed, terminal, new Budget(parsed.GetValue(limit)), options, parsed.GetValue(encoding),
            isPage || parsed.GetValue(steps));
        var (text, isNegative) = ((string?)null, true);
        try
        {
            (text, isNegative) = write(job);
        }
        catch (NotationException error)
        {
            job.Messages.Add(error.Diagnostic);
        }
        catch (UnsuitableException refusal)
        {
            job.Messages.Add(refusal.ToDiagnostic(job.Subject));
        }
        catch (LimitException stop)
        {
            var higher = Math.Min(10L * parsed.GetValue(limit), int.MaxValue);
            var hint = $"raise it with --limit, as in --limit {higher}; time and memory grow in proportion";
            job.Messages.Add(Diagnostic.Error("work-limit", job.Subject, stop.Message, hint));
        }

        job.WriteMessages();
        if (text is not null)
            output.Write(parsed, job.Inputs, terminal, writer => writer.Write(text));
        return isNegative ? ExitStatus.BadInput : ExitStatus.Done;
    }

    private string? Render(Answer answer, Job job) => FormatOf(job.Parsed) == OutputFormat.Html
        ? answer.Page(output.TitleOf(job.Parsed), job.Budget)
        : answer.Render(FormatOf(job.Parsed), job.ShowsSteps, job.Budget);

    private OutputFormat FormatOf(ParseResult parsed) => output.FormatOf(parsed, DefaultFormat);
}
