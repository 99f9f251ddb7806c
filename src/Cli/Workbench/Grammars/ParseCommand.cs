using System.CommandLine;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar parse</c>.</summary>
internal sealed class ParseCommand(Terminal terminal) : GrammarSubcommands(terminal)
{
    private delegate Parse Method(Job job, Grammar grammar, Word word);

    public Command Create()
    {
        var full = Choice.Flag("--full", "With ll: use the full tables even where the strong one would do");
        var byEnd = Choice.Flag("--by-end", "With cyk: index the table by start and end, not by length and start");
        var method = Choice.Option<Method?>(
            "--method", "How to parse; the default is earley, and for types 0 and 1 a search of the derivations",
            ("earley", ByEarley), ("cyk", ByCyk(byEnd)),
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
        var input = new InputText();
        var command = Define(
            "parse", "Parse a word, a sentential form or real text.", "expressions.txt 'a*(a+a)' --method slr --steps",
            [.. input.Symbols, method, Lookahead, full, byEnd], Drawings);
        return command.Answers(job =>
        {
            var chosen = job.Get(method);
            var written = chosen is null ? ReadWithTokens(job) : Read(job);
            var source = input.Read(job, job.Get(GrammarPath))
                ?? throw new UsageException("give the word to parse, or a file with --input");
            return written.Language is { } language
                ? OnText(job, written, language, language.Scan(source), chosen)
                : OnWord(job, written.Grammar, source.Text.TrimEnd('\r', '\n'), chosen);
        });
    }

    private static Answer OnWord(Job job, PhraseGrammar phrases, string text, Method? method)
    {
        var word = WordOf(job, text, phrases.Terminals);
        if ((method is null || method == ByEarley) && word.Except(phrases.Terminals).Any()
            && FormReader.Read(text, phrases.Symbols, job.Budget) is { IsTerminal: false } form)
        {
            word = form;
        }
        if (!phrases.IsContextFree && method is null)
            return ParseView.OfSearch(phrases, FormSearch.Derive(phrases, word, job.Budget));
        var grammar = phrases.AsContextFree();
        if (!word.IsTerminal)
            return FormView.WithPhrases(new EarleyChart(grammar, word, job.Budget), job.Budget);
        var (outcome, showMethod) = (method ?? DefaultFor(grammar, job.Budget))(job, grammar, word);
        return ParseView.Of(grammar, outcome, job.Budget, showMethod);
    }

    private static Answer OnText(
        Job job, WrittenGrammar written, OwnLanguage language, ScannedText text, Method? method)
    {
        var grammar = written.Grammar.AsContextFree();
        var (outcome, showMethod) = method?.Invoke(job, grammar, text.Word)
            ?? new Parse(language.Parse(text, new WrittenTree(language.Rules)), _ => { });
        InputText.Report(job, text, outcome);
        var view = new TextView(text, outcome, job.Budget);
        return method is null
            ? view.Answer
            : ParseView.Of(grammar, outcome, job.Budget, showMethod).After(view.ShowTokens);
    }

    // Only an LR table heeds yacc's declarations of precedence.
    private static Method DefaultFor(Grammar grammar, Budget budget) =>
        grammar.Precedences is { Count: > 0 }
        && LRTable.AsMeant(UselessSymbols.Remove(grammar), LRKind.Lalr, budget).Conflicts is []
            ? ByLR(LRKind.Lalr)
            : ByEarley;

    private static Parse ByEarley(Job job, Grammar grammar, Word word)
    {
        var chart = new EarleyChart(grammar, word, job.Budget);
        return new(chart.Parse(), report => ParseView.ShowChart(report, chart));
    }

    private static Method ByCyk(Option<bool> byEnd) => (job, grammar, word) =>
    {
        var table = new CykTable(grammar, word, job.Budget);
        Action<Report, CykTable> show = job.Get(byEnd) ? ParseView.ShowTableByEnd : ParseView.ShowTable;
        return new(table.Parse(), report => show(report, table));
    };

    private static Method ByLR(LRKind kind) =>
        Traced((job, grammar, word, trace) => LRParser.Parse(grammar, word, kind, job.Budget, trace));

    private static Method ByPushdown(bool isRightParser) => (job, grammar, word) =>
    {
        var run = new PushdownRun(
            isRightParser ? PushdownParsers.Right(grammar) : PushdownParsers.Left(grammar), word, job.Budget);
        return new(
            PushdownParsers.Result(run, isRightParser),
            report => PushdownView.ShowConfigurations(report, run, topOnLeft: !isRightParser, job.Budget));
    };

    private static Method Traced(Func<Job, Grammar, Word, Trace?, ParseOutcome> parse) => (job, grammar, word) =>
    {
        var trace = new Trace(word, job.Budget);
        var outcome = parse(job, grammar, word, job.ShowsSteps ? trace : null);
        return new(outcome, report => ParseView.ShowTrace(report, trace, outcome.Tree, job.Budget));
    };

    private sealed record Parse(ParseOutcome Outcome, Action<Report> ShowMethod);
}
