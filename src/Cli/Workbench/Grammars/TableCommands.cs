using System.CommandLine;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>The sets and tables of the parsing methods: <c>minic grammar first</c> to <c>precedence</c>.</summary>
internal sealed class TableCommands(Terminal terminal) : GrammarSubcommands(terminal)
{
    public Command First() => Define("first", "The sets FIRSTk.", "ll1.txt -k 2 --steps", [Lookahead])
        .Answers(job => SetsView.First(FirstSetsOf(job)));

    public Command Follow() => Define("follow", "The sets FOLLOWk.", "ll1.txt --steps", [Lookahead]).Answers(job =>
    {
        var first = FirstSetsOf(job);
        return SetsView.Follow(first, new FollowSets(first, job.Budget));
    });

    public Command Local() => Define("local", "The families of sets LOCALk.", "ll2.txt -k 2", [Lookahead]).Answers(job =>
    {
        var first = FirstSetsOf(job);
        return SetsView.Local(first, LocalSets.Pairs(first, job.Budget));
    });

    public Command LL()
    {
        var (full, strong) = (
            Choice.Flag("--full", "Build the full tables for k = 1, too"),
            Choice.Flag("--strong", "Build only the strong table"));
        var command = Define(
            "ll", "The strong and the full LL(k) tables, and their conflicts.", "ll2.txt -k 2", [Lookahead, full, strong]);
        return command.Answers(job =>
        {
            var first = FirstSetsOf(job);
            var follow = new FollowSets(first, job.Budget);
            var wantsFull = job.Get(full) || (first.K > 1 && !job.Get(strong));
            var tables = wantsFull ? LLTable.Full(first, job.Budget) : null;
            return new LLView(follow, LLTable.Strong(first, follow, job.Budget), tables, job.Budget).Answer;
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
            new LRView(new LRTable(ReadContextFree(job), job.Get(kind), job.Budget), job.Budget).Answer);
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
