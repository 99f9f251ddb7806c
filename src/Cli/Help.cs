using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace MiniCompiler.Cli;

/// <summary>A command whose <c>--help</c> ends with examples: whole lines that start with "minic".</summary>
internal class DocumentedCommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    public void Add(Option[] options) => Array.ForEach(options, Add);
}

/// <summary>What minic says about its own use: <c>--help</c>, <c>--version</c>, and the line for wrong usage.</summary>
internal static class Help
{
    public static string Version => typeof(Help).Assembly.GetName().Version!.ToString(fieldCount: 3);

    public static Command Root()
    {
        var help = new HelpOption("--help", "-h");
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return new DocumentedCommand(
            "minic",
            "A compiler whose seven phases can be watched, and a workbench for grammars and automata.",
            "minic Hello.mod -o hello",
            "minic run Hello.mod",
            "minic show poliz Squares.mod",
            "minic explain Squares.mod -o squares.html",
            "minic compile --help")
        {
            help,
            new VersionOption { Action = new ShowVersion() },
        };
    }

    /// <summary>The first thing that is wrong with a command line, and where to read more.</summary>
    public static UsageException Refuse(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var problem = parsed.UnmatchedTokens switch
        {
            [_, ..] when StrayOption(parsed) is { } option => $"there is no option '{option}'",
            [var word, ..] when command.Subcommands.Count > 0 => $"there is no command '{word}'",
            [var word, ..] => $"the argument '{word}' is one too many",
            _ => parsed.Errors[0].Message.TrimEnd('.'),
        };
        return Refuse(parsed, $"{char.ToLowerInvariant(problem[0])}{problem[1..]}");
    }

    public static UsageException Refuse(ParseResult parsed, string problem) =>
        new($"{problem} (see '{FullName(parsed.CommandResult.Command)} --help')") { IsAboutSyntax = true };

    // The parser takes an unknown option for an argument wherever one is still wanted.
    public static string? StrayOption(ParseResult parsed) => parsed.Tokens
        .TakeWhile(token => token.Type != TokenType.DoubleDash)
        .FirstOrDefault(token => token is { Type: TokenType.Argument, Value: ['-', '-' or > '9', ..] })?.Value;

    public static string FullName(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{FullName(parent)} {command.Name}" : command.Name;

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parsed)
        {
            standard.MaxWidth = 100;
            standard.Invoke(parsed);
            if (parsed.CommandResult.Command is DocumentedCommand { Examples: [_, ..] examples })
            {
                var output = parsed.InvocationConfiguration.Output;
                output.WriteLine("Examples:");
                foreach (var example in examples)
                    output.WriteLine($"  {example}");
            }
            return ExitStatus.Done;
        }
    }

    private sealed class ShowVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parsed)
        {
            parsed.InvocationConfiguration.Output.WriteLine($"minic {Version}");
            return ExitStatus.Done;
        }
    }
}
