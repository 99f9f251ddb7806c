using System.CommandLine;
using MiniCompiler.Exercises;
using MiniCompiler.Formal;
using MiniCompiler.Text;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic exercise</c>: homework, from the sheets to the scores.</summary>
internal static class ExerciseCommand
{
    public static Command Create(Terminal terminal)
    {
        var sheets = new SheetCommands(terminal);
        return new DocumentedCommand(
            "exercise", "Set homework, and mark it.",
            "minic exercise new chomsky-form --variants 30 --seed 2026 -o week5",
            "minic exercise mark week5 handed-in -o marks")
        {
            List(terminal), sheets.New(), sheets.Sheets(), new MarkCommand(terminal).Create(),
        };
    }

    /// <summary>Runs a command, and reports a fault of a task as any other mistake in a file.</summary>
    public static int Reporting(Terminal terminal, Func<int> run)
    {
        try
        {
            return run();
        }
        catch (NotationException fault)
        {
            new DiagnosticRenderer(terminal.Error, terminal.UsesColour).Write(fault.Diagnostic);
            return ExitStatus.BadInput;
        }
    }

    /// <summary>A task, or all in a folder in the order of their names. Each has been checked.</summary>
    public static List<TaskFile> ReadTasks(string path)
    {
        var paths = Directory.Exists(path) ? Directory.GetFiles(path, $"*{TaskFile.Suffix}") : [path];
        var tasks = paths.Order(StringComparer.Ordinal)
            .Select(each => new TaskFile(SourceDecoder.Decode(each, Files.Read(each)))).ToList();
        tasks.ForEach(Marker.Check);
        return tasks is [] ? throw new UsageException($"the folder '{path}' has no {TaskFile.Suffix} file") : tasks;
    }

    private static DocumentedCommand List(Terminal terminal)
    {
        var output = new OutputOptions(OutputFormat.Json, OutputFormat.Markdown, OutputFormat.Latex);
        var command = new DocumentedCommand("list", "The kinds of exercise.", "minic exercise list")
        {
            output.Format, output.File,
        };
        command.SetAction(
            parsed => output.Write(parsed, [], terminal, text => WriteKinds(text, output.FormatOf(parsed))));
        return command;
    }

    private static void WriteKinds(TextWriter output, OutputFormat format)
    {
        if (format != OutputFormat.Json)
        {
            Catalogue.Kinds.Aggregate(
                new Table("kind", "exercise"), (table, kind) => table.Add(kind.Name, kind.Summary))
                .Write(output, format);
            return;
        }
        Json.WriteObject(output, json => json.WriteObjects("kinds", Catalogue.Kinds, kind =>
        {
            json.WriteString("name", kind.Name);
            json.WriteString("summary", kind.Summary);
        }));
    }
}
