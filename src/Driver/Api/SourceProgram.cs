using System.Text;
using MiniCompiler.CodeGen;
using MiniCompiler.Driver;
using MiniCompiler.Interpreter;
using MiniCompiler.Text;

namespace MiniCompiler;

/// <summary>
/// A program that has been read and checked, with all the modules that it imports. One object serves one thread at a
/// time; any number of them can be used side by side.
/// </summary>
public sealed class SourceProgram
{
    private readonly Compilation compilation;

    private SourceProgram(Compilation compilation)
    {
        this.compilation = compilation;
        compilation.RequireProgram();
        Messages = CompilerMessage.ListOf(compilation.Diagnostics.All);
    }

    /// <summary>The errors and warnings in source order, at most a hundred.</summary>
    public IReadOnlyList<CompilerMessage> Messages { get; }

    /// <summary>A program with errors can be neither run nor compiled.</summary>
    public bool HasErrors => compilation.Analysis.Program is null;

    /// <summary>Reads a file, whose suffix tells the language.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static SourceProgram Load(string path, ProgramSettings? settings = null) =>
        new(Compilation.Analyse(path, OptionsOf(settings)));

    /// <summary>The file name tells the language and the folder of the modules, and stands in messages.</summary>
    public static SourceProgram FromText(string text, string fileName, ProgramSettings? settings = null) =>
        new(Compilation.Analyse(new SourceFile(fileName, text), OptionsOf(settings)));

    /// <summary>Runs the program on the interpreter, in this process.</summary>
    /// <exception cref="InvalidOperationException">The program has errors.</exception>
    /// <exception cref="NotSupportedException">It has errors with the interpreter's sizes of numbers.</exception>
    public RunResult Run(RunSettings? settings = null)
    {
        RequireNoErrors();
        if (compilation.Interpretable is not { HasErrors: false } interpretable)
            throw new NotSupportedException("the program is right only with its target's sizes of numbers");
        settings ??= new RunSettings();
        using MemoryStream input = new(Encoding.UTF8.GetBytes(settings.Input)), output = new(), error = new();
        var outcome = interpretable.Run(new RunOptions(input, output, error)
        {
            Arguments = [compilation.Main.Name, .. settings.Arguments],
            MaxSteps = settings.MaxSteps,
            MaxMemory = settings.MaxMemory,
            MaxOutput = settings.MaxOutput,
            AllowsFiles = settings.AllowsFiles,
        });
        return new RunResult(outcome.Status, TextOf(output), TextOf(error));

        static string TextOf(MemoryStream stream) => Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>Translates the program for its target.</summary>
    /// <exception cref="InvalidOperationException">The program has errors.</exception>
    /// <exception cref="NotSupportedException">The program does not fit the target; the message says why.</exception>
    public byte[] Compile(CodeFormat format = CodeFormat.Executable)
    {
        RequireNoErrors();
        var kind = format == CodeFormat.Assembly ? OutputKind.Assembly : OutputKind.Executable;
        return compilation.Emit(kind) ?? throw new NotSupportedException(compilation.Diagnostics.All[^1].Message);
    }

    private static CompilationOptions OptionsOf(ProgramSettings? settings)
    {
        settings ??= new ProgramSettings();
        var options = new CompilationOptions
        {
            Checks = settings.Checks,
            Code = new CodeOptions(settings.Optimizes),
            ModuleFolders = settings.ModuleFolders,
            AllowsIncludes = settings.AllowsIncludes,
        };
        return settings.Target is not { } name ? options : options with
        {
            Target = Target.All.FirstOrDefault(target => target.Name == name)
                ?? throw new ArgumentException($"there is no target '{name}'", nameof(settings)),
        };
    }

    private void RequireNoErrors()
    {
        if (HasErrors)
            throw new InvalidOperationException($"the program has errors: {Messages.First(each => each.IsError)}");
    }
}
