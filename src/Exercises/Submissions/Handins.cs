using System.Text.RegularExpressions;

namespace MiniCompiler.Exercises;

/// <summary>One row of a score sheet, before it is marked.</summary>
/// <param name="Task">Null if nothing tells which.</param>
/// <param name="Paths">What the student has handed in for it; none if it is missing.</param>
internal sealed record Handin(string Student, TaskFile? Task, IReadOnlyList<string> Paths);

/// <summary>Tells from the names in a folder of submissions whose each file is, and which task it answers.</summary>
/// <param name="firstLineOf">The start of a file, where a student may name the task.</param>
internal sealed partial class Handins(IReadOnlyList<TaskFile> tasks, Func<string, string> firstLineOf)
{
    /// <param name="paths">Below the folder, with slashes. That of an empty folder ends in one.</param>
    /// <param name="folderName">Stands for the student where the files have no other name than their tasks'.</param>
    public List<Handin> Sort(IEnumerable<string> paths, string folderName)
    {
        var students = paths.Where(path => !IsClutter(path)).Order(StringComparer.Ordinal)
            .Select(path => (Path: path, Task: path.EndsWith('/') ? null : TaskOf(path)))
            .GroupBy(each => StudentOf(each.Path, each.Task) is not "" and var name ? name : folderName).ToList();

        // Tasks of one kind are variants, of which a student does one, unless somebody has done several.
        var owed = tasks.GroupBy(task => task.Kind).SelectMany(variants =>
            students.Exists(files => files.Select(file => file.Task).Intersect(variants).Count() > 1)
                ? variants.Select(task => new[] { task })
                : [[.. variants]]).ToList();
        return
        [
            .. from files in students
               let strays = files.Where(file => file.Task is null && !file.Path.EndsWith('/')).Select(file => file.Path)
               from variants in owed
               let task = variants.FirstOrDefault(each => files.Any(file => file.Task == each))
               select task is null
                   ? new Handin(files.Key, variants is [var only] && !strays.Any() ? only : null, [.. strays])
                   : new Handin(files.Key, task, [.. files.Where(file => file.Task == task).Select(file => file.Path)]),
        ];
    }

    /// <summary>Blanks a first line that names the task, since it is no part of any notation.</summary>
    public static SourceFile WithoutStatement(SourceFile file) => Statement().IsMatch(file.TextOf(file.SpanOfLine(1)))
        ? new(file.Name, file.Text[file.SpanOfLine(1).End..])
        : file;

    // What archives, systems and minic itself leave about.
    private static bool IsClutter(string path) =>
        path.Split('/').Any(name => name is ['.', ..] or ['~', '$', ..] or "__MACOSX")
        || Path.GetFileName(path).ToLowerInvariant() is "thumbs.db" or "desktop.ini" or "minic.json"
        || Path.GetExtension(path) is TaskFile.Suffix or ".def" || OwnFile().IsMatch(path);

    private static string WithoutPlatformMarks(string name) => PlatformMark().Replace(name, " ");

    public TaskFile? TaskOf(string path)
    {
        if (tasks is [var only])
            return only;
        var names = Path.ChangeExtension(path, null).Split('/').Reverse().Select(WithoutPlatformMarks);
        var stated = Statement().Match(firstLineOf(path)).Groups["task"].Value;
        return names.Prepend(stated).Select(name => Named(name) is [var task] ? task : null)
            .FirstOrDefault(task => task is not null);
    }

    private List<TaskFile> Named(string name) =>
        tasks.Where(task => Words(task.Name).SequenceEqual(Words(name))).ToList() is [_, ..] exactly
            ? exactly
            : [.. tasks.Where(task => Words(task.Name) is [_, ..] words && Words(name).AsSpan().IndexOf(words) >= 0)];

    private static string[] Words(string name) =>
        [.. Word().Matches(name).Select(word => word.Value.TrimStart('0').ToUpperInvariant())];

    // A folder has a student's name. So has a loose file, beside that of its task.
    private static string StudentOf(string path, TaskFile? task)
    {
        var isLoose = !path.Contains('/');
        var top = isLoose ? Path.GetFileNameWithoutExtension(path) : path.Split('/')[0];
        if (PlatformMark().Match(top) is { Success: true } mark)
            return top[..mark.Index];
        var taskWords = isLoose && task is not null ? Words(task.Name) : [];
        var name = Word().Replace(top, word => taskWords.Contains(Words(word.Value)[0]) ? "" : word.Value);
        return (isLoose ? TaskWord().Replace(name, "") : name).Trim(' ', '_', '-', '.', '(', ')');
    }

    [GeneratedRegex(@"\p{L}[\p{L}\p{M}]*|[0-9]+")]
    private static partial Regex Word();

    // Moodle's "_12345_assignsubmission_file_", and Canvas's "_12345_67890_".
    [GeneratedRegex(@"_[0-9]+_assignsubmission_[a-z]+_?|(_LATE)?_[0-9]{3,}_[0-9]{3,}_")]
    private static partial Regex PlatformMark();

    [GeneratedRegex(
        @"^\W{0,9}(task|variant|задание|задача|вариант|завдання|варіант)[ :#№]{1,9}(?<task>\w[\w-]*)\W{0,9}$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Statement();

    [GeneratedRegex(
        @"(^|[ _.-])(task|variant|var|v|задание|вариант|завдання|варіант)[ _.-]*$", RegexOptions.IgnoreCase)]
    private static partial Regex TaskWord();

    [GeneratedRegex(@"^((sheets|keys)\.(html|md|tex)|scores\.(txt|csv|json)|feedback/.*)$")]
    private static partial Regex OwnFile();
}
