using System.CommandLine;
using MiniCompiler.Exercises;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic exercise mark</c>: some answers to one task, or a folder of submissions.</summary>
internal sealed class MarkCommand(Terminal terminal)
{
    private readonly Argument<string> tasks = new("task") { Description = "A task, or a folder of them" };

    private readonly Argument<string[]> answers = new("answers")
    {
        Description = "Files with answers, or a folder with a file or a folder for each student",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
    };

    private readonly Option<string> command = Options.Value(
        "--command", "line", "Runs an analyser in another language, with {} for its file, as in 'python3 {}'");

    private readonly Option<int> seconds = Options.Number(
        "--time-limit", 1, 2, "The seconds that --command has for a test");

    private readonly Option<char?> separator = Choice.Option<char?>(
        "--separator", "For CSV; Excel wants a semicolon where the decimal sign is a comma",
        ("comma", ','), ("semicolon", ';'));

    private readonly OutputOptions output =
        new(OutputFormat.Json, OutputFormat.Csv, OutputFormat.Markdown, OutputFormat.Latex);

    public Command Create()
    {
        output.File.Description =
            "A file, whose suffix can stand for --format; or a folder, for all forms and the feedback";
        var mark = new DocumentedCommand(
            "mark", "Mark answers by their meaning.",
            "minic exercise mark week3/01.task mine.txt", "minic exercise mark week3 handed-in -o marks")
        {
            tasks, answers, output.Format, output.File, separator, command, seconds,
        };
        mark.SetAction(parsed => ExerciseCommand.Reporting(terminal, () => Run(parsed)));
        return mark;
    }

    private int Run(ParseResult parsed)
    {
        var (read, paths) =
            (ExerciseCommand.ReadTasks(parsed.GetRequiredValue(tasks)), parsed.GetRequiredValue(answers));
        var folder = paths is [var only] && Directory.Exists(only) ? only : null;
        var runner = parsed.GetValue(command) is { } line ? new TeachersCommand(line, parsed.GetValue(seconds)) : null;
        var marking = new Submissions(read, runner);
        var sheet = new ScoreSheet(folder is null ? marking.MarkFiles(paths) : marking.MarkFolder(folder));

        var comma = parsed.GetValue(separator) ?? ',';
        if (parsed.GetValue(output.File) is { } target and not "-"
            && (Directory.Exists(target) || !Path.HasExtension(target)))
        {
            Files.WriteFolder(target, sheet.AllFiles(comma), replaces: true);
            sheet.Write(terminal.Out, output.FormatOf(parsed), comma);
        }
        else
        {
            output.Write(parsed, [parsed.GetRequiredValue(tasks), .. marking.Inputs], terminal, text =>
            {
                if (folder is null && output.FormatOf(parsed) == OutputFormat.Text)
                    sheet.WriteFeedback(text);
                else
                    sheet.Write(text, output.FormatOf(parsed), comma);
            });
        }
        return sheet.IsPerfect ? ExitStatus.Done : ExitStatus.BadInput;
    }
}
