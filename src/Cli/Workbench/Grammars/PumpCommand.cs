using System.CommandLine;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar pump</c>.</summary>
internal sealed class PumpCommand(Terminal terminal) : GrammarSubcommands(terminal)
{
    public Command Create()
    {
        var command = Define(
            "pump", "Split a word as the pumping lemma does.", "expressions.txt '(a)'", [GivenWord], Drawings);
        return command.Answers(job =>
        {
            var grammar = ReadContextFree(job);
            var given = WordOf(job, job.Get(GivenWord), grammar.Terminals);
            var tree = ParseView.Accepted(new EarleyChart(grammar, given, job.Budget).Parse());
            var split = Pumping.Find(tree, given)
                ?? throw new UnsuitableException(
                    "no nonterminal derives itself and more in the tree of this word", "try a longer word");
            return TreeViews.Pumping(tree, split, job.Budget);
        });
    }
}
