using System.CommandLine;
using MiniCompiler.Driver;
using MiniCompiler.Hosting;
using MiniCompiler.Text;

namespace MiniCompiler.Cli;

/// <summary>Picks the command, runs it, and turns whatever stops it into one line and an exit status.</summary>
internal static class CommandLine
{
    private const int BrokenPipe = 32;

    // Only the command that is named is built, so a long list costs nothing at start-up.
    private static readonly (string Name, Func<Terminal, Command> Create)[] Commands =
    [
        (CompileCommand.Name, CompileCommand.Create),
        ("run", RunCommand.Create),
        ("check", CheckCommand.Create),
        ("translate", TranslateCommand.Create),
        ("show", ShowCommand.Create),
        ("explain", ExplainCommand.Create),
        ("lab", LabCommand.Create),
        ("help", HelpCommand.Create),
        ("completion", CompletionCommand.Create),
        ("grammar", GrammarCommand.Create),
        ("regex", RegexCommand.Create),
        ("automaton", AutomatonCommand.Create),
        ("exercise", ExerciseCommand.Create),
    ];

    private static readonly ParserConfiguration Syntax =
        new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    public static IEnumerable<string> Names => Commands.Select(command => command.Name);

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var status = Host.Local.Run(() => Dispatch(arguments, terminal));
            terminal.Flush();
            return status;
        }
        catch (Exception stop)
        {
            return Report(stop, arguments.FirstOrDefault(), terminal);
        }
    }

    /// <summary>The tree of commands: all of them, or only the one with the given name.</summary>
    public static Command Tree(Terminal terminal, string? only = null)
    {
        var root = Help.Root();
        foreach (var (name, create) in Commands)
        {
            if (only is null || only == name)
                root.Subcommands.Add(create(terminal));
        }
        return root;
    }

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        if (arguments.Length == 0)
            arguments = ["--help"];
        var named = Array.Find(Commands, command => command.Name == arguments[0]).Name;
        if (named is null && arguments[0] is not ("--help" or "-h" or "--version"))
        {
            RejectUnknownCommand(arguments[0]);
            (named, arguments) = (CompileCommand.Name, [CompileCommand.Name, .. arguments]);
        }
        var parsed = Tree(terminal, named).Parse(arguments, Syntax);
        if (parsed.Errors.Count > 0)
            throw Help.Refuse(parsed);
        return parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });
    }

    private static void RejectUnknownCommand(string word)
    {
        if (Path.HasExtension(word) || word.StartsWith('-') || Path.Exists(word))
            return;
        throw new UsageException(Spelling.Suggest(word, Names) is { } meant
            ? $"there is no command or file '{word}'; did you mean '{meant}'?"
            : $"there is no command or file '{word}' (see 'minic --help')");
    }

    /// <summary>Says in one line what stopped a command, and gives the exit status for it.</summary>
    public static int Report(Exception stop, string? command, Terminal terminal)
    {
        terminal.Stop = stop;
        var (message, status) = stop switch
        {
            IOException { HResult: BrokenPipe } => (null, ExitStatus.Done),
            UsageException or IOException => (stop.Message, ExitStatus.Usage),
            OutOfMemoryException => ("out of memory", ExitStatus.Usage),
            InternalErrorException bug => (BugReport(bug.Phase, bug.InnerException ?? bug), ExitStatus.InternalError),
            _ => (BugReport($"'minic {command}'", stop), ExitStatus.InternalError),
        };
        try
        {
            if (message is not null)
                terminal.Error.WriteLine($"minic: {Excerpt.Printable(message.ReplaceLineEndings(" "))}");
            if (status == ExitStatus.InternalError && Environment.GetEnvironmentVariable("MINIC_DEBUG") is not null)
                terminal.Error.WriteLine(stop);
            terminal.Flush();
        }
        catch (IOException)
        {
            // The streams themselves have failed; only the status can tell.
        }
        return status;
    }

    private static string BugReport(string phase, Exception cause) =>
        $"internal error in {phase}: {cause.Message.TrimEnd('.')}. This is a bug in minic {Help.Version}: please send "
        + "this line and your input to its issue tracker (MINIC_DEBUG=1 adds a stack trace).";
}
