using System.CommandLine;
using MiniCompiler.Exercises;
using MiniCompiler.Formal;
using MiniCompiler.Text;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic exercise new</c> and <c>sheets</c>: tasks, with their sheets and keys.</summary>
internal sealed class SheetCommands(Terminal terminal)
{
    private const string AnswerSuffix = ".answer";

    public Command New()
    {
        var kind = Choice.Argument(
            "kind", "One of those that 'minic exercise list' shows",
            [.. Catalogue.Kinds.Select(each => (each.Name, each))]);
        var count = Options.Number("--variants", 1, 1, "How many tasks");
        var seed = Options.Value(
            "--seed", "text", "Any number or word; the same one gives the same files. The default is 1");
        var level = Choice.Option<Level?>(
            "--level", "The default is medium", ("easy", Level.Easy), ("medium", Level.Medium), ("hard", Level.Hard));
        var folder = Options.Value(
            "-o", "folder", "Write the tasks, sheets and keys here; without it, the sheets are printed");
        var command = new DocumentedCommand(
            "new", "Invent variants of an exercise.",
            "minic exercise new ll1-table --variants 25 --seed 7 -o week3", "minic exercise new poliz --level easy")
        {
            kind, count, seed, level, folder,
        };
        command.SetAction(parsed => ExerciseCommand.Reporting(terminal, () => Invent(
            parsed.GetRequiredValue(kind), parsed.GetValue(level) ?? Level.Medium, parsed.GetValue(seed) ?? "1",
            parsed.GetValue(count), parsed.GetValue(folder))));
        return command;
    }

    public Command Sheets()
    {
        var tasks = new Argument<string>("tasks") { Description = "A task, or a folder of them" };
        var folder = Options.Value(
            "-o", "folder", "Write the sheets and keys here; without it, the sheets are printed");
        var command = new DocumentedCommand(
            "sheets", "Check your own tasks, and make their sheets and keys.", "minic exercise sheets week3 -o week3")
        {
            tasks, folder,
        };
        command.SetAction(parsed => ExerciseCommand.Reporting(terminal, () =>
        {
            var read = ExerciseCommand.ReadTasks(parsed.GetRequiredValue(tasks));
            if (parsed.GetValue(folder) is not { } path)
                return Print(read);
            Files.WriteFolder(path, Booklets(read), replaces: true);
            return ExitStatus.Done;
        }));
        return command;
    }

    private int Invent(Kind kind, Level level, string seed, int count, string? folder)
    {
        if (count > Variants.Most)
            throw new UsageException($"--variants should be at most {Variants.Most}");
        var texts = Variants.Of(kind, level, seed).Take(count).ToList();
        if (texts.Count < count)
            throw new UsageException($"only {texts.Count} variants of this kind and level differ in more than names");
        var files = texts.Select((text, index) =>
            new SourceFile($"{index + 1}".PadLeft(count < 100 ? 2 : 3, '0') + TaskFile.Suffix, text)).ToList();
        var tasks = files.ConvertAll(file => new TaskFile(file));
        if (folder is null)
            return Print(tasks);

        var answers = tasks.Select(task => (task.Name + AnswerSuffix, $"{kind.Solve(task, new Budget())!.Answer}\n"));
        Files.WriteFolder(
            folder, [.. files.Select(file => (file.Name, file.Text)), .. answers, .. Booklets(tasks)], replaces: false);
        var sheets = Path.Join(folder, "sheets.html");
        terminal.Out.WriteLine($"Wrote {Spell.Count(count, "task")}. Hand out {sheets}, and keep the rest.");
        return ExitStatus.Done;
    }

    private int Print(List<TaskFile> tasks)
    {
        terminal.Out.Write(Booklet.Sheets(tasks).ToText());
        return ExitStatus.Done;
    }

    private static IEnumerable<(string Name, string Text)> Booklets(List<TaskFile> tasks) =>
        new[] { (Name: "sheets", Booklet: Booklet.Sheets(tasks)), (Name: "keys", Booklet: Booklet.Keys(tasks)) }
            .SelectMany(each => new[]
            {
                ($"{each.Name}.html", HtmlBooklet.Of(each.Booklet)), ($"{each.Name}.md", each.Booklet.ToMarkdown()),
                ($"{each.Name}.tex", each.Booklet.ToLatex()),
            });
}
