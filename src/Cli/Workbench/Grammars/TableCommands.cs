using System.CommandLine;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>The sets and tables of the parsing methods: <c>minic grammar first</c> to <c>precedence</c>.</summary>
internal sealed class TableCommands(Terminal terminal) : GrammarSubcommands(terminal)
{
    private const int GreatestKTried = 20;

    public Command First()
    {
        var of = Options.Value("--of", "symbols", "Only the set of this string of terminals and nonterminals");
        return Define("first", "The sets FIRSTk.", "ll1.txt -k 2 --steps", [Lookahead, of]).Answers(job =>
        {
            var first = FirstSetsOf(job);
            if (job.Get(of) is not { } text)
                return SetsView.First(first);
            var form = FormReader.Read(text, first.Grammar.Symbols, job.Budget);
            return form.Except(first.Grammar.Symbols).FirstOrDefault() is { } unknown
                ? throw new UsageException($"the grammar has no symbol {Reading.Quote(unknown.Name)}")
                : SetsView.First(first, form);
        });
    }

    public Command Follow() => Define("follow", "The sets FOLLOWk.", "ll1.txt --steps", [Lookahead]).Answers(job =>
    {
        var first = FirstSetsOf(job);
        return SetsView.Follow(first, new FollowSets(first, job.Budget));
    });

    public Command Local() =>
        Define("local", "The families of sets LOCALk.", "ll2.txt -k 2", [Lookahead]).Answers(job =>
        {
            var first = FirstSetsOf(job);
            return SetsView.Local(first, LocalSets.Pairs(first, job.Budget));
        });

    public Command LL()
    {
        var full = Choice.Flag("--full", "Build the full tables for k = 1, too");
        var strong = Choice.Flag("--strong", "Build only the strong table");
        var least = Choice.Flag("--least", $"Find the least k, up to that of -k or else {GreatestKTried}");
        var almost = Choice.Flag("--almost", "Settle the conflicts of the LL(1) table by a second symbol");
        var command = Define(
            "ll", "The strong and the full LL(k) tables, and their conflicts.", "ll2.txt -k 2",
            [Lookahead, full, strong, least, almost]);
        return command.Answers(job =>
        {
            if (job.Get(least))
            {
                job.OneOf([least, almost, strong]);
                var greatest = job.OneOf([Lookahead]) is null ? GreatestKTried : job.Get(Lookahead);
                return LookaheadView.Least(LeastLookahead.Find(ReadContextFree(job), greatest, job.Budget));
            }
            job.OneOf([almost, Lookahead]);
            var first = FirstSetsOf(job);
            var follow = new FollowSets(first, job.Budget);
            var wantsFull = job.Get(full) || (first.K > 1 && !job.Get(strong));
            var tables = wantsFull ? LLTable.Full(first, job.Budget) : null;
            var table = LLTable.Strong(first, follow, job.Budget);
            var view = new LLView(follow, table, tables, job.Budget);
            return job.Get(almost)
                ? LookaheadView.Almost(view, table, LLTable.Strong(first.Grammar, 2, job.Budget))
                : view.Answer;
        });
    }

    public Command LR()
    {
        var kind = Choice.Option(
            "--kind", "Which table; the default is lalr", ("lr0", LRKind.LR0), ("slr", LRKind.Slr),
            ("lalr", LRKind.Lalr), ("lr1", LRKind.LR1));
        var command = Define(
            "lr",
            "An LR table, its sets of items and its conflicts.",
            "expressions.txt --kind slr --steps",
            [kind],
            Drawings);
        return command.Answers(job =>
            new LRView(LRTable.AsMeant(ReadContextFree(job), job.Get(kind), job.Budget), job.Budget).Answer);
    }

    public Command Precedence()
    {
        var kind = Choice.Option(
            "--kind",
            "Simple precedence, the default, or operator precedence",
            ("wirth", PrecedenceKind.Wirth),
            ("floyd", PrecedenceKind.Floyd));
        var command = Define(
            "precedence", "The precedence relations and functions.", "expressions.txt --kind floyd", [kind], Drawings);
        return command.Answers(job => new PrecedenceView(
            new PrecedenceMatrix(ReadContextFree(job), job.Get(kind), job.Budget), job.Budget).Answer);
    }

    private FirstSets FirstSetsOf(Job job) => new(ReadContextFree(job), job.Get(Lookahead), job.Budget);
}
