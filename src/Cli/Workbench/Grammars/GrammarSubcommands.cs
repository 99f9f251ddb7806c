using System.CommandLine;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>What the subcommands of <c>minic grammar</c> share: their arguments, and how these are read.</summary>
internal abstract class GrammarSubcommands(Terminal terminal)
{
    protected static readonly OutputFormat[] Drawings = [OutputFormat.Svg, OutputFormat.Dot];

    protected Terminal Terminal => terminal;

    protected Argument<string> GrammarPath { get; } =
        new("file") { Description = "A grammar, in any notation; - is the standard input" };

    protected Argument<string> GivenWord { get; } =
        new("word") { Description = "Its symbols, with blanks between them where needed; '' is ε" };

    protected Option<int> Lookahead { get; } = Options.Number("-k", 1, 1, "How many symbols to look ahead");

    protected static Word WordOf(Job job, string text, IEnumerable<Formal.Grammars.Symbol> terminals) =>
        job.ReadWord(text, terminals.Select(terminal => terminal.Name));

    /// <summary>For a grammar with tokens, the tokens of a text.</summary>
    protected static Word WordOf(Job job, string text, WrittenGrammar written) =>
        written.Language?.Scan(new SourceFile("text", text)).Word ?? WordOf(job, text, written.Grammar.Terminals);

    protected static Machine GrammarOrAutomaton(Job job, string path) =>
        AnyFile.ReadMachine(job.Open(path), takesEquations: false);

    /// <param name="own">Its arguments after the grammar, and its options.</param>
    /// <param name="formats">Beyond those that every command has.</param>
    protected WorkbenchCommand Define(
        string name,
        string description,
        string example,
        System.CommandLine.Symbol[]? own = null,
        OutputFormat[]? formats = null)
    {
        var command = new DocumentedCommand(name, description, $"minic grammar {name} {example}") { GrammarPath };
        foreach (var argument in (own ?? []).OfType<Argument>())
            command.Add(argument);
        foreach (var option in (own ?? []).OfType<Option>())
            command.Add(option);
        return new WorkbenchCommand(terminal, command, formats ?? []);
    }

    /// <summary>For a command that goes by the plain rules alone.</summary>
    protected WrittenGrammar Read(Job job)
    {
        var reading = job.Open(job.Get(GrammarPath));
        var written = AnyFile.ReadGrammar(reading);
        if (written.Language is { } language && (language.HasPeeks || language.File.Tokens.Any(t => t.IsUnreserved)))
            reading.Note("this result ignores the peeks, and takes every keyword as reserved");
        return written;
    }

    protected WrittenGrammar ReadWithTokens(Job job) => AnyFile.ReadGrammar(job.Open(job.Get(GrammarPath)));

    protected Grammar ReadContextFree(Job job) => Read(job).Grammar.AsContextFree();
}
