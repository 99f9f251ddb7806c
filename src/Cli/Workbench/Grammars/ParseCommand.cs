using System.CommandLine;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar parse</c>.</summary>
internal sealed class ParseCommand(Terminal terminal) : GrammarSubcommands(terminal)
{
    private delegate Answer Method(Job job, Grammar grammar, Word word);

    public Command Create()
    {
        var full = Choice.Flag("--full", "With ll: use the full tables even where the strong one would do");
        var method = Choice.Option<Method?>(
            "--method", "How to parse; the default is earley, and for types 0 and 1 a search of the derivations",
            ("earley", ByEarley), ("cyk", ByCyk),
            (
                "ll",
                Traced((job, grammar, given, trace) =>
                    LLParser.Parse(grammar, given, job.Get(Lookahead), job.Get(full), job.Budget, trace))),
            (
                "almost-ll1",
                Traced((job, grammar, given, trace) => LLParser.ParseAlmostLL1(grammar, given, job.Budget, trace))),
            ("lr0", ByLR(LRKind.LR0)), ("slr", ByLR(LRKind.Slr)), ("lalr", ByLR(LRKind.Lalr)),
            ("lr1", ByLR(LRKind.LR1)),
            ("wirth", Traced((job, grammar, given, trace) => WirthParser.Parse(grammar, given, job.Budget, trace))),
            ("floyd", Traced((job, grammar, given, trace) => FloydParser.Parse(grammar, given, job.Budget, trace))),
            ("left-parser", ByPushdown(isRightParser: false)), ("right-parser", ByPushdown(isRightParser: true)));
        var command = Define(
            "parse", "Parse a word or a sentential form.", "expressions.txt 'a*(a+a)' --method slr --steps",
            [GivenWord, method, Lookahead, full], Drawings);
        return command.Answers(job =>
        {
            var grammar = Read(job).Grammar;
            var given = WordOf(job, job.Get(GivenWord), grammar.Terminals);
            var chosen = job.Get(method) ?? ByEarley;
            if (chosen == ByEarley && given.Except(grammar.Terminals).Any())
                given = FormOf(job, grammar) ?? given;
            return grammar.IsContextFree || job.Get(method) is not null
                ? chosen(job, grammar.AsContextFree(), given)
                : ParseView.OfSearch(grammar, FormSearch.Derive(grammar, given, job.Budget));
        });
    }

    private Word? FormOf(Job job, PhraseGrammar grammar) =>
        FormReader.Read(job.Get(GivenWord), grammar.Symbols, job.Budget) is { IsTerminal: false } form ? form : null;

    private static Answer ByEarley(Job job, Grammar grammar, Word word)
    {
        var chart = new EarleyChart(grammar, word, job.Budget);
        return word.IsTerminal
            ? ParseView.Of(grammar, chart.Parse(), job.Budget, report => ParseView.ShowChart(report, chart))
            : FormView.WithPhrases(chart, job.Budget);
    }

    private static Answer ByCyk(Job job, Grammar grammar, Word word)
    {
        var table = new CykTable(grammar, word, job.Budget);
        return ParseView.Of(grammar, table.Parse(), job.Budget, report => ParseView.ShowTable(report, table));
    }

    private static Method ByLR(LRKind kind) =>
        Traced((job, grammar, word, trace) => LRParser.Parse(grammar, word, kind, job.Budget, trace));

    private static Method ByPushdown(bool isRightParser) => (job, grammar, word) =>
    {
        var run = new PushdownRun(
            isRightParser ? PushdownParsers.Right(grammar) : PushdownParsers.Left(grammar), word, job.Budget);
        return ParseView.Of(
            grammar, PushdownParsers.Result(run, isRightParser), job.Budget,
            report => PushdownView.ShowConfigurations(report, run, topOnLeft: !isRightParser, job.Budget));
    };

    private static Method Traced(Func<Job, Grammar, Word, Trace?, ParseOutcome> parse) => (job, grammar, word) =>
    {
        var trace = new Trace(word, job.Budget);
        return ParseView.Of(
            grammar,
            parse(job, grammar, word, job.ShowsSteps ? trace : null),
            job.Budget,
            report => ParseView.ShowTrace(report, trace));
    };
}
