using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using MiniCompiler.CodeGen;
using MiniCompiler.Driver;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Cli;

/// <summary>What the commands that take a program share: their options, and the way through phases 1 to 3.</summary>
internal sealed class SourceOptions
{
    private readonly Option<string[]> folders = new("-I")
    {
        Description = "One more folder to look for modules in, before minic's own library",
        HelpName = "folder",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
    };

    private readonly Option<Encoding?> encoding = new("--encoding")
    {
        Description = "The encoding of the source files, such as cp866, if minic's guess is wrong",
        HelpName = "name",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = ParseEncoding,
    };

    private readonly Option<Margins?> margins = new("--margins")
    {
        Description = "The columns that hold a PL/I program, such as 2,72 for cards",
        HelpName = "first,last",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = ParseMargins,
    };

    private readonly Option<bool> noInclude = Choice.Flag("--no-include", "Read no further file of a PL/I program");

    private readonly Option<Target> target = Choice.Option(
        "--target", "The system to compile for; the default is this one",
        [.. Target.All.Select(each => (each.Name, each))]);

    private readonly Option<bool> noChecks = Choice.Flag("--no-checks", "Leave out the run-time checks");
    private readonly Option<bool> textbook = Choice.Flag("-O0", "The textbook translation: one production a tetrad");
    private readonly Option<bool> optimized = Choice.Flag("-O2", "Optimise; this is the default");

    public Argument<string> File { get; } = new("file") { Description = "The program's main file" };

    /// <summary>What decides how the files are read.</summary>
    public Option[] Reading => [folders, encoding, margins, noInclude];

    /// <summary>What decides the POLIZ.</summary>
    public Option[] Translating => [noChecks, .. Reading];

    /// <summary>What decides the machine code.</summary>
    public Option[] Compiling => [textbook, optimized, target, .. Translating];

    public Option<Encoding?> EncodingOption => encoding;

    public Option TargetOption => target;

    public bool NamesTarget(ParseResult parsed) => parsed.GetValue(target) is not null;

    public CompilationOptions Read(ParseResult parsed)
    {
        if (Help.StrayOption(parsed) is { } stray && !Path.Exists(stray))
            throw Help.Refuse(parsed, $"there is no option '{stray}'");
        var options = new CompilationOptions
        {
            Checks = !parsed.GetValue(noChecks),
            Code = new CodeOptions(Optimizes: parsed.Tokens.LastOrDefault(IsLevel)?.Value != textbook.Name),
            ModuleFolders = parsed.GetValue(folders) ?? [],
            Encoding = parsed.GetValue(encoding),
            Margins = parsed.GetValue(margins),
            AllowsIncludes = !parsed.GetValue(noInclude),
        };
        if (options.ModuleFolders.FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing)
            throw new UsageException($"there is no folder '{missing}' to look for modules in");
        return parsed.GetValue(target) is { } named ? options with { Target = named } : options;

        static bool IsLevel(Token token) => token is { Type: TokenType.Option, Value: ['-', 'O', _] };
    }

    /// <summary>Analyses a whole program and prints its messages. Null if there are errors.</summary>
    public Compilation? AnalyseProgram(ParseResult parsed, Terminal terminal, bool allowsIncludes = true)
    {
        var options = Read(parsed);
        options = options with { AllowsIncludes = options.AllowsIncludes && allowsIncludes };
        var compilation = Analyse(parsed.GetRequiredValue(File), options);
        compilation.RequireProgram();
        Report(compilation.Messages, terminal);
        return compilation.HasErrors ? null : compilation;
    }

    public static Compilation Analyse(string path, CompilationOptions options)
    {
        // That a file is missing says more than that its name is odd.
        if (System.IO.File.Exists(path))
            FrontEndOf(path);
        return Compilation.Analyse(path, options);
    }

    public static FrontEnd FrontEndOf(string path) => FrontEnd.Of(path) ?? throw new UsageException(
        $"the name '{path}' does not tell the language: end it in "
        + string.Join(" or ", FrontEnd.All.Select(each => $"{each.Suffixes[0]} for {each.Name}")));

    public static void Report(MessageList messages, Terminal terminal)
    {
        if (messages.Shown.Count == 0)
            return;
        var renderer = new DiagnosticRenderer(terminal.Error, terminal.UsesColour);
        foreach (var diagnostic in messages.Shown)
            renderer.Write(diagnostic);
        if (messages.LeftOut > 0)
            terminal.Error.WriteLine($"minic: {messages.LeftOut} more after these {MessageList.MostShown} messages");
        terminal.Error.Flush();
    }

    private static Margins? ParseMargins(ArgumentResult result)
    {
        var found = Margins.Parse(result.Tokens[^1].Value);
        if (found is null)
            result.AddError($"--margins needs two rising columns from 1 to {Margins.WidestLine}, such as 2,72");
        return found;
    }

    private static Encoding? ParseEncoding(ArgumentResult result)
    {
        var name = result.Tokens[^1].Value;
        var found = SourceDecoder.FindEncoding(name);
        if (found is null)
            result.AddError($"there is no encoding '{name}': try utf-8, cp866, windows-1251 or windows-1252");
        return found;
    }
}
