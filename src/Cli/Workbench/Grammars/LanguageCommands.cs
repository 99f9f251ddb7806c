using System.CommandLine;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar check</c>, <c>words</c> and <c>ambiguity</c>.</summary>
internal sealed class LanguageCommands(Terminal terminal) : GrammarSubcommands(terminal)
{
    public Command Check() =>
        Define("check", "Its Chomsky type and its decidable properties.", "expressions.txt --steps")
            .Answers(job => CheckView.Of(Read(job).Grammar, job.Budget));

    public Command Words()
    {
        var maxLength = Options.Number("--max-length", 0, 6, "The length of the longest words");
        var command = Define("words", "Its words, shortest first.", "expressions.txt --max-length 3", [maxLength]);
        return command.Answers(job =>
        {
            var (grammar, length) = (Read(job).Grammar, job.Get(maxLength));
            return GrammarView.Words(
                grammar.IsContextFree
                    ? WordGenerator.Words(grammar.AsContextFree(), length, job.Budget)
                    : FormSearch.Words(grammar, length, job.Budget),
                length);
        });
    }

    public Command Ambiguity()
    {
        var maxLength = Options.Number("--max-length", 0, 8, "The length of the longest words to try");
        var only = Options.Value("--word", "word", "Try just this word");
        var command = Define(
            "ambiguity",
            "A shortest word with two trees.",
            "ambiguous.txt --max-length 5",
            [maxLength, only],
            Drawings);
        return command.Answers(job =>
        {
            var written = Read(job);
            var grammar = written.Grammar.AsContextFree();
            if (job.Get(only) is not { } text)
            {
                var length = job.Get(maxLength);
                var shortest = WordGenerator.FindAmbiguity(grammar, length, job.Budget);
                return TreeViews.Ambiguity(grammar, shortest, $"up to length {length}", job.Budget);
            }
            var word = WordOf(job, text, written);
            var outcome = new EarleyChart(grammar, word, job.Budget).Parse();
            var found = outcome.IsAmbiguous ? WordGenerator.FindAmbiguity(grammar, word, job.Budget) : null;
            return TreeViews.Ambiguity(grammar, outcome, found, job.Budget);
        });
    }
}
