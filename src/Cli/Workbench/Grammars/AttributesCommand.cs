using System.CommandLine;
using MiniCompiler.Formal.Attributes;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar attributes</c>.</summary>
internal sealed class AttributesCommand(Terminal terminal) : GrammarSubcommands(terminal)
{
    public Command Create()
    {
        var command = Define(
            "attributes", "Evaluate an attribute grammar on a word's tree.", "binary.txt 101.01", [GivenWord],
            Drawings);
        return command.Answers(job =>
        {
            var reading = job.Open(job.Get(GrammarPath));
            var attributed = new AttributeGrammar(AnyFile.ReadGrammar(reading), reading);
            var grammar = attributed.Grammar;
            var word = WordOf(job, job.Get(GivenWord), grammar.Terminals);
            var result = new EarleyChart(grammar, word, job.Budget).Parse();
            return result.Tree is null
                ? ParseView.Of(grammar, result, job.Budget, _ => { })
                : TreeViews.Attributes(new AttributedTree(attributed, result.Tree, job.Budget), job.Budget);
        });
    }
}
