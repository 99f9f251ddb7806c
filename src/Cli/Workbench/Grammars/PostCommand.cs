using System.CommandLine;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Text;
using MiniCompiler.Views;
using Symbol = MiniCompiler.Formal.Grammars.Symbol;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar post</c>.</summary>
internal static class PostCommand
{
    public static Command Create(Terminal terminal)
    {
        var pairs = new Argument<string[]>("pairs")
        {
            Description = "Each is an upper word, a slash and a lower word",
            Arity = ArgumentArity.OneOrMore,
            CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
        };
        var maxLength = Options.Number("--max-length", 1, 20, "The most pairs in a solution");
        var command = new DocumentedCommand(
            "post", "Search for a solution of Post's correspondence problem.", "minic grammar post a/baa ab/aa bba/bb")
        {
            pairs, maxLength,
        };
        return new WorkbenchCommand(terminal, command).Answers(
            job =>
            {
                var text = string.Join(' ', job.Get(pairs));
                job.Open(new SourceFile("pairs", text));
                var given = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(Pair).ToList();
                return PostView.Of(new PostSearch(given, job.Get(maxLength), job.Budget));
            },
            readsFiles: false);
    }

    private static (Word Upper, Word Lower) Pair(string text) => text.Split('/') is [var upper, var lower]
        ? (Letters(upper), Letters(lower))
        : throw new UsageException($"{Reading.Quote(text)} is not a pair: write two words with a slash, as in ab/a");

    private static Word Letters(string text) =>
        text is "ε" or "λ" ? [] : [.. WordReader.Characters(text).Select(Symbol.Terminal)];
}
