using System.CommandLine;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>Sentential forms: <c>minic grammar phrases</c> and <c>tree</c>.</summary>
internal sealed class FormCommands(Terminal terminal) : GrammarSubcommands(terminal)
{
    public Command Phrases()
    {
        var form = new Argument<string>("form") { Description = "A sentential form, written like a word" };
        var command = Define(
            "phrases", "The phrases and the handle of a sentential form.", "expressions.txt 'E+T*F'", [form], Drawings);
        return command.Answers(job =>
        {
            var grammar = ReadContextFree(job);
            var given = FormReader.Read(job.Get(form), grammar.Symbols, job.Budget);
            return FormView.WithPhrases(new EarleyChart(grammar, given, job.Budget), job.Budget);
        });
    }

    public Command Tree()
    {
        var left = Options.Value("--left-parse", "numbers", "The rules of the leftmost derivation");
        var right = Options.Value("--right-parse", "numbers", "The rules of the rightmost derivation, backwards");
        var command = Define(
            "tree", "The tree and the word of a parse.", "expressions.txt --left-parse '2 3 4 6 6'", [left, right],
            Drawings);
        return command.Answers(job =>
        {
            var isRightmost = right == (job.OneOf([left, right])
                ?? throw new UsageException("give the rules' numbers with --left-parse or --right-parse"));
            var grammar = ReadContextFree(job);
            var tree = isRightmost
                ? TreeSynthesis.FromRightParse(grammar, RulesIn(job.Get(right)!, grammar), job.Budget)
                : TreeSynthesis.FromLeftParse(grammar, RulesIn(job.Get(left)!, grammar), job.Budget);
            return FormView.OfParse(grammar, tree, isRightmost, job.Budget);
        });
    }

    // 2 3 4 or (2, 3, 4); also 234, if every rule's number is one digit.
    private static List<Rule> RulesIn(string text, Grammar grammar)
    {
        var count = grammar.Rules.Count;
        var numbers = text.Split([' ', '\t', '\r', '\n', ',', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        if (count < 10 && numbers is [var digits] && digits.All(char.IsAsciiDigit))
            numbers = [.. digits.Select(char.ToString)];
        if (numbers is [])
            throw new UsageException("a parse has the number of at least one rule");
        return
        [
            .. numbers.Select(each => int.TryParse(each, out var number) && number >= 1 && number <= count
                ? grammar.Rules[number - 1]
                : throw new UsageException($"{Reading.Quote(each)} is no rule's number: they are 1 to {count}")),
        ];
    }
}
