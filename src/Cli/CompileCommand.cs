using System.CommandLine;
using MiniCompiler.CodeGen;
using MiniCompiler.Driver;

namespace MiniCompiler.Cli;

/// <summary><c>minic FILE -o OUTPUT</c>: all seven phases.</summary>
internal static class CompileCommand
{
    public const string Name = "compile";

    public static Command Create(Terminal terminal)
    {
        var source = new SourceOptions();
        var output = new Option<string>("-o", "--output")
        {
            Description = "What to write: NASM text if it ends in .asm, an object file if in .o, else an executable",
            HelpName = "file",
        };
        var debug = Choice.Flag("-g", "Add line numbers and names for gdb");
        var command = new DocumentedCommand(
            Name, "Compile a program. The word 'compile' may be left out.",
            "minic Hello.mod", "minic Hello.mod -O0 -o hello.asm", "minic Hello.mod --target windows-x64 -o hello.exe")
        {
            source.File, output, debug, source.Compiling,
        };
        command.SetAction(parsed =>
        {
            var options = source.Read(parsed);
            options = options with { Code = options.Code with { HasDebugInformation = parsed.GetValue(debug) } };
            var stem = Path.GetFileNameWithoutExtension(parsed.GetRequiredValue(source.File));
            var path = parsed.GetValue(output) ?? stem + options.Target.ExecutableSuffix;
            var kind = KindOf(path);
            if (kind == OutputKind.Executable && !source.NamesTarget(parsed))
                RequireNativeHost(CompilationOptions.NativeTarget);
            if (kind == OutputKind.Object && !options.Target.HasObjectFiles)
                throw new UsageException($"minic writes no object files for {options.Target.Name}; try -o {stem}.asm");
            if (options.Code.HasDebugInformation && !options.Target.HasDebugInformation)
                throw new UsageException($"minic writes no information for debuggers (-g) for {options.Target.Name}");

            var compilation = SourceOptions.Analyse(parsed.GetRequiredValue(source.File), options);
            compilation.RequireProgram();
            var bytes = compilation.HasErrors ? null : compilation.Emit(kind);
            SourceOptions.Report(compilation.Messages, terminal);
            if (bytes is null)
                return ExitStatus.BadInput;
            Files.Write(path, compilation.Reader.Paths, bytes, executable: kind == OutputKind.Executable);
            return ExitStatus.Done;
        });
        return command;
    }

    public static void RequireNativeHost(Target? host)
    {
        if (host is null)
        {
            throw new UsageException(
                "minic makes no executables for this system: use 'minic run FILE' to run the program, '-o FILE.asm' to "
                + "read its code, or --target to compile it for another system");
        }
    }

    private static OutputKind KindOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".asm" or ".nasm" => OutputKind.Assembly,
        ".o" or ".obj" => OutputKind.Object,
        _ => OutputKind.Executable,
    };
}
