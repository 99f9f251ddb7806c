using System.CommandLine;
using MiniCompiler.Interpreter;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic run FILE [-- ARGUMENTS]</c>: the program gets minic's streams, and decides its status.</summary>
internal static class RunCommand
{
    private const int BytesPerMegabyte = 1 << 20;

    public static Command Create(Terminal terminal)
    {
        var source = new SourceOptions();
        var arguments = new Argument<string[]>("arguments")
        {
            Description = "For the program; put -- before them",
            Arity = ArgumentArity.ZeroOrMore,
            CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
        };
        var trace = Choice.Flag("--trace", "Print each POLIZ item and the stack after it, on stderr");
        var steps = Limit("--max-steps", "items", "Stop the program after so many POLIZ items", long.MaxValue / 2);
        var memory = Limit("--max-memory", "MB", "Stop it if it needs more memory", int.MaxValue);
        var output = Limit("--max-output", "bytes", "Stop it if it writes more", long.MaxValue / 2);
        var noFiles = Choice.Flag("--no-files", "Let it open, delete and include no file");
        var command = new DocumentedCommand(
            "run", "Run a program on the POLIZ interpreter.",
            "minic run Hello.mod", "minic run Hello.mod --trace",
            "minic run Hello.mod --max-steps 1000000 --max-memory 64 --max-output 10000 --no-files")
        {
            source.File, arguments, trace, steps, memory, output, noFiles, source.Translating,
        };
        command.SetAction(parsed =>
        {
            if (source.AnalyseProgram(parsed, terminal, !parsed.GetValue(noFiles)) is not { } compilation)
                return ExitStatus.BadInput;

            var options = new RunOptions(terminal.InputBytes, terminal.OutputBytes, terminal.ErrorBytes)
            {
                Arguments = [parsed.GetRequiredValue(source.File), .. parsed.GetValue(arguments) ?? []],
                OutputIsTerminal = terminal.OutputIsTerminal,
                MaxSteps = parsed.GetValue(steps),
                MaxMemory = parsed.GetValue(memory) * BytesPerMegabyte,
                MaxOutput = parsed.GetValue(output),
                AllowsFiles = !parsed.GetValue(noFiles),
            };
            return compilation.Run(options, parsed.GetValue(trace) ? new RunTrace(terminal.Error).Write : null).Status;
        });
        return command;
    }

    private static Option<long?> Limit(string name, string unit, string description, long most) => new(name)
    {
        Description = description,
        HelpName = unit,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            var given = result.Tokens[^1].Value;
            if (!long.TryParse(given, out var limit) || limit < 0)
                result.AddError($"{name} needs a whole number of {unit}, not '{given}'");
            return Math.Min(limit, most);
        },
    };
}
