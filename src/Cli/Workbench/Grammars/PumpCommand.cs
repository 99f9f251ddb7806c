using System.CommandLine;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar pump</c> finds one split of a word, and <c>splits</c> tries them all.</summary>
internal sealed class PumpCommand(Terminal terminal) : GrammarSubcommands(terminal)
{
    private readonly Option<string> marked = Options.Value(
        "--marked", "positions", "The marked positions of Ogden's lemma, from 1, as in 1-3,7");

    public Command Create()
    {
        var command = Define(
            "pump", "Split a word as the pumping lemma does.", "expressions.txt '(a)'", [GivenWord, marked], Drawings);
        return command.Answers(job =>
        {
            var written = Read(job);
            var grammar = written.Grammar.AsContextFree();
            var given = WordOf(job, job.Get(GivenWord), written);
            var tree = ParseView.Accepted(new EarleyChart(grammar, given, job.Budget).Parse());
            var split = MarksOf(job, given) is { } marks
                ? Splits.InTree(tree, given, marks, job.Budget) ?? throw new UnsuitableException(
                    "the tree of this word has no split with marks where Ogden's lemma needs them",
                    "mark more positions, or try a longer word")
                : Pumping.Find(tree, given) ?? throw new UnsuitableException(
                    "no nonterminal derives itself and more in the tree of this word", "try a longer word");
            return TreeViews.Pumping(tree, split, job.Budget);
        });
    }

    public Command CreateSplits()
    {
        var constant = Options.Value("--constant", "n", "The lemma's constant; by default as large as the word allows");
        var regular = Choice.Flag("--regular", "Take the lemma for regular languages");
        var command = Define(
            "splits",
            "Pump every split of a word, to refute that a language is context-free or regular.",
            "anbncn.txt aabbcc --constant 2",
            [GivenWord, constant, regular, marked]);
        return command.Answers(job =>
        {
            var lemma = job.OneOf([regular, marked]);
            var language = GrammarOrAutomaton(job, job.Get(GrammarPath)).AsLanguage(job.Budget);
            var word = job.ReadWord(job.Get(GivenWord), language.Alphabet);
            var marks = MarksOf(job, word);
            var bound = Constant(job.Get(constant), largest: marks?.Count ?? word.Count);
            if (!language.Contains(word, job.Budget))
                throw new UnsuitableException("the word is not in the language, so the lemma says nothing about it");
            var splits = lemma == regular ? Splits.Regular(word, bound)
                : marks is null ? Splits.ContextFree(word, bound, job.Budget)
                : Splits.Ogden(word, marks, bound, job.Budget);
            return SplitsView.Of(Splits.Refute(splits, language, job.Budget), bound, lemma == regular);
        });
    }

    private static int Constant(string? text, int largest) =>
        int.TryParse(text ?? $"{largest}", out var constant) && constant >= 1 && constant <= largest
            ? constant
            : throw new UsageException(
                $"the constant should be from 1 to the number of symbols or marks, which is {largest}");

    private Marks? MarksOf(Job job, Word word)
    {
        return job.Get(marked) is { } text
            ? new Marks(word.Count, text.Split(',').SelectMany(Positions).ToHashSet())
            : null;

        IEnumerable<int> Positions(string range) =>
            range.Replace("..", "-").Split('-') is { Length: <= 2 } ends
            && int.TryParse(ends[0], out var first) && int.TryParse(ends[^1], out var last)
            && first >= 1 && first <= last && last <= word.Count
                ? Enumerable.Range(first - 1, last - first + 1)
                : throw new UsageException($"--marked needs positions from 1 to {word.Count}, as in 1-3,7");
    }
}
