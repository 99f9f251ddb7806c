using System.CommandLine;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>What the subcommands of <c>minic grammar</c> share: their arguments, and how these are read.</summary>
internal abstract class GrammarSubcommands(Terminal terminal)
{
    protected static readonly OutputFormat[] Drawings = [OutputFormat.Svg, OutputFormat.Dot];

    protected Terminal Terminal => terminal;

    protected Argument<string> GrammarPath { get; } =
        new("file") { Description = "A grammar, as text or from JFLAP; - is the standard input" };

    protected Argument<string> GivenWord { get; } =
        new("word") { Description = "Its symbols, with blanks between them where needed; '' is ε" };

    protected Option<int> Lookahead { get; } = Options.Number("-k", 1, 1, "How many symbols to look ahead");

    protected static Word WordOf(Job job, string text, IEnumerable<Formal.Grammars.Symbol> terminals) =>
        job.ReadWord(text, terminals.Select(terminal => terminal.Name));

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

    protected WrittenGrammar Read(Job job) => AnyFile.ReadGrammar(job.Open(job.Get(GrammarPath)));

    protected Grammar ReadContextFree(Job job) => Read(job).Grammar.AsContextFree();
}
