using MiniCompiler.Driver;
using MiniCompiler.Exercises;
using MiniCompiler.Hosting;
using MiniCompiler.Text;

namespace MiniCompiler.Cli;

/// <summary>
/// Reads students' files from the disk and has them marked, side by side. No file can stop the others.
/// </summary>
internal sealed class Submissions(List<TaskFile> tasks, TeachersCommand? command)
{
    private const int Deepest = 6, MostFilesForATask = 20;

    /// <summary>The files that were found, which no output may replace.</summary>
    public List<string> Inputs { get; } = [];

    public List<Score> MarkFiles(string[] paths)
    {
        if (Array.Find(paths, Directory.Exists) is { } folder)
            throw new UsageException($"'{folder}' is a folder: name one folder, or only files");
        Inputs.AddRange(paths);
        var names = new Handins(tasks, FirstLine);
        return MarkAll(
            [.. paths.Select(path => new Handin(Path.GetFileNameWithoutExtension(path), names.TaskOf(path), [path]))],
            folder: "");
    }

    public List<Score> MarkFolder(string folder)
    {
        // A link could lead to the key, or to another student's work.
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = Deepest,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        var root = new DirectoryInfo(folder);
        var paths = root.EnumerateFileSystemInfos("*", options).Select(entry =>
            Path.GetRelativePath(folder, entry.FullName).Replace(Path.DirectorySeparatorChar, '/')
            + (entry is DirectoryInfo ? "/" : "")).ToList();
        Inputs.AddRange(paths.Select(path => Path.Join(folder, path)));
        var handins = new Handins(tasks, path => FirstLine(Path.Join(folder, path))).Sort(paths, root.Name);
        return handins is []
            ? throw new UsageException($"the folder '{folder}' has no submission")
            : MarkAll(handins, folder);
    }

    private List<Score> MarkAll(List<Handin> handins, string folder)
    {
        var scores = new Score[handins.Count];
        Parallel.For(0, scores.Length, index => scores[index] = Host.Local.Run(() => Mark(handins[index], folder)));
        return [.. scores];
    }

    private Score Mark(Handin handin, string folder)
    {
        var (student, task, paths) = handin;
        if (paths is [])
            return new(student, task?.Name ?? "", "", new(0, "Nothing was handed in."));
        if (task is null)
        {
            return new(student, "", paths[0], new(
                0, "Nothing tells which task this answers.",
                $"Put the task's name into the file's, or start it with a line such as '# task {tasks[0].Name}'."));
        }

        var scores = paths.Take(MostFilesForATask).Select(path =>
            new Score(student, task.Name, path,
                MarkFile(task, Path.Join(folder, path), hasOwnFolder: folder != "" && path.Contains('/'))));
        var best = scores.MaxBy(score => score.Verdict.Score)!;
        string[] remark = paths.Count > 1 ? [$"This is the best of {paths.Count} files."] : [];
        return best with { Verdict = best.Verdict with { Feedback = [.. best.Verdict.Feedback, .. remark] } };
    }

    private Verdict MarkFile(TaskFile task, string path, bool hasOwnFolder)
    {
        try
        {
            var modules = hasOwnFolder ? new DirectoryInfo(Path.GetDirectoryName(path)!).GetFiles() : [];
            return Marker.Mark(task, new Submission(Handins.WithoutStatement(Read(path)))
            {
                Modules =
                [
                    .. modules.Where(file => FrontEnd.Of(file.Name) is not null && file.LinkTarget is null
                        && file.Length <= Marker.LargestAnswer).Take(MostFilesForATask)
                            .Select(file => Read(file.FullName)),
                ],
                Command = command is null ? null : input => command.Run(path, input),
            });
        }
        catch (IOException failure)
        {
            return new(0, $"The file cannot be marked: {failure.Message}.");
        }
        catch (Exception bug) when (bug is not UsageException)
        {
            return new(0, $"minic has failed on this answer, so a teacher should mark it: {bug.Message}");
        }
    }

    private static SourceFile Read(string path)
    {
        // A pipe has no length, and would be waited for.
        var bytes = new FileInfo(path) is { Exists: true, Length: 0 } ? [] : Files.Read(path);
        if (bytes.Length > Marker.LargestAnswer)
            throw new IOException($"it is larger than {Marker.LargestAnswer >> 10} KB");
        var file = SourceDecoder.Decode(Path.GetFileName(path), bytes);
        return file.Text.Contains('\0') || bytes is [0x25, 0x50, 0x44, 0x46, ..] or [0x89, 0x50, 0x4E, 0x47, ..]
            ? throw new IOException("it is not plain text")
            : file;
    }

    private static string FirstLine(string path)
    {
        try
        {
            var file = Read(path);
            return file.TextOf(file.SpanOfLine(1));
        }
        catch (IOException)
        {
            return "";
        }
    }
}
