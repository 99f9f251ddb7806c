using System.CommandLine.Parsing;
using System.ComponentModel;
using System.Diagnostics;
using MiniCompiler.Exercises;

namespace MiniCompiler.Cli;

/// <summary>
/// Runs a student's analyser by the line that the teacher gave. No shell reads that line, and the file's name is put
/// into it only after it has been split, so the name stays a name.
/// </summary>
internal sealed class TeachersCommand(string line, int seconds)
{
    private const string Placeholder = "{}";
    private const int MostOutput = 64 << 10;

    private readonly string[] words = line.Contains(Placeholder, StringComparison.Ordinal)
        ? [.. CommandLineParser.SplitCommandLine(line)]
        : throw new UsageException($"--command needs {Placeholder} for the student's file");

    public Reply Run(string path, string input)
    {
        var file = Path.GetFullPath(path);
        var filled = Array.ConvertAll(words, word => word.Replace(Placeholder, file));
        using var process = new Process();
        process.StartInfo = new ProcessStartInfo(filled[0], filled[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            process.Start();
        }
        catch (Win32Exception failure)
        {
            return words[0].Contains(Placeholder, StringComparison.Ordinal)
                ? new("", "it cannot be started") { IsHopeless = true }
                : throw new UsageException(
                    $"cannot start '{words[0]}': {new Win32Exception(failure.NativeErrorCode).Message}");
        }

        var output = new char[MostOutput];
        var (reading, feeding) = (OnOwnThread(() => process.StandardOutput.ReadBlock(output)), OnOwnThread(Feed));
        _ = OnOwnThread(Discard);
        var isInTime = Task.WaitAll([reading, feeding], TimeSpan.FromSeconds(Math.Min(seconds, 3_600)));
        process.Kill(entireProcessTree: true);
        return !isInTime ? new("", $"it does not end within {seconds} s") { IsHopeless = true }
            : reading.Result == MostOutput ? new("", $"it prints more than {MostOutput >> 10} KB") { IsHopeless = true }
            : new(new string(output, 0, reading.Result));

        int Feed()
        {
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            return 0;
        }

        int Discard()
        {
            process.StandardError.BaseStream.CopyTo(Stream.Null);
            return 0;
        }
    }

    // The pool's threads are busy marking. A program may close its end of a pipe whenever it likes.
    private static Task<int> OnOwnThread(Func<int> work) => Task.Factory.StartNew(
        () =>
        {
            try
            {
                return work();
            }
            catch (Exception closed) when (closed is IOException or InvalidOperationException)
            {
                return 0;
            }
        },
        TaskCreationOptions.LongRunning);
}
