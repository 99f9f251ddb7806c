using System.Text;
using System.Text.RegularExpressions;
using MiniCompiler.Driver;
using MiniCompiler.Hosting;
using MiniCompiler.Interpreter;

namespace MiniCompiler.Exercises;

/// <summary>
/// Runs a student's program on the interpreter, under limits. It sees only the student's own sources, in memory: no
/// file of the teacher's, and no project file.
/// </summary>
internal static partial class ProgramRunner
{
    public const int UsualMillions = 5, MostMillions = 2_000;

    private const int MostMemory = 64 << 20, MostOutput = 64 << 10;

    /// <summary>The language is told by the suffix, or else by the text.</summary>
    public static FrontEnd LanguageOf(SourceFile file) => FrontEnd.All.FirstOrDefault(language =>
        language.Suffixes.Contains(Path.GetExtension(file.Name).ToLowerInvariant()))
        ?? (PliHeading().IsMatch(file.Text) ? FrontEnd.Pli : FrontEnd.Modula2);

    /// <summary>Gives what runs the program on an input, or else its first error.</summary>
    public static (Func<string, Reply>? Run, Diagnostic? Error) Compile(Submission answer, int millions)
    {
        var files = new MemoryFiles();
        foreach (var module in answer.Modules)
            files.WriteText(Path.GetFileName(module.Name), module.Text);
        var main = new SourceFile($"Answer{LanguageOf(answer.File).Suffixes[0]}", answer.File.Text);
        var compilation = Compilation.Analyse(
            main, new CompilationOptions { Host = Host.Local with { Files = files } });
        compilation.RequireProgram();
        return compilation.Messages.Shown.FirstOrDefault(message => message.Severity == Severity.Error) is { } error
            ? (null, error)
            : (input => Run(compilation, input, millions), null);
    }

    private static Reply Run(Compilation compilation, string input, int millions)
    {
        using MemoryStream stdin = new(Encoding.UTF8.GetBytes(input)), stdout = new();
        var outcome = compilation.Run(new RunOptions(stdin, stdout, Stream.Null)
        {
            MaxSteps = millions * 1_000_000L,
            MaxMemory = MostMemory,
            MaxOutput = MostOutput,
            AllowsFiles = false,
        });
        var failure = outcome.Error is { } error ? $"it stops in line {error.Place.Line}: {error.Message}" : null;
        return new(Encoding.UTF8.GetString(stdout.ToArray()), failure) { IsHopeless = outcome.Error?.IsLimit ?? false };
    }

    [GeneratedRegex(@":\s*PROC(EDURE)?\b[^;]{0,200}\bMAIN\b", RegexOptions.IgnoreCase)]
    private static partial Regex PliHeading();
}
