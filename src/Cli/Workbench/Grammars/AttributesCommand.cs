using System.CommandLine;
using MiniCompiler.Formal.Attributes;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar attributes</c>.</summary>
internal sealed class AttributesCommand(Terminal terminal) : GrammarSubcommands(terminal)
{
    private const int MostViolationsShown = 100;

    public Command Create()
    {
        var input = new InputText();
        var command = Define(
            "attributes", "Evaluate attributes on a word's tree; with no word, test for circularity.",
            "binary.txt 101.01", input.Symbols, Drawings);
        return command.Answers(job =>
        {
            var reading = job.Open(job.Get(GrammarPath));
            var written = AnyFile.ReadGrammar(reading);
            var grammar = new AttributeGrammar(written, reading);
            return input.Read(job, job.Get(GrammarPath)) is not { } source
                ? CircularityView.Of(grammar, new Circularity(grammar, job.Budget))
                : written.Language is { } language ? OnText(job, grammar, language, source)
                : OnWord(job, grammar, written, source);
        });
    }

    private static Answer OnWord(Job job, AttributeGrammar grammar, WrittenGrammar written, SourceFile source)
    {
        var word = WordOf(job, source.Text.TrimEnd('\r', '\n'), written.Grammar.Terminals);
        var tree = new WrittenTree(grammar.Written);
        var outcome = new DiagramRules(grammar.Productions, loopsLeft: true).Parse(word, tree, job.Budget);
        InputText.WarnOfAmbiguity(job, outcome, job.Subject);
        return outcome.Tree is null
            ? ParseView.Of(written.Grammar.AsContextFree(), outcome, job.Budget, _ => { })
            : new AttributeView(new AttributedTree(grammar, tree, null, job.Budget), null, job.Budget).Answer;
    }

    private static Answer OnText(Job job, AttributeGrammar grammar, OwnLanguage language, SourceFile source)
    {
        var (text, tree) = (language.Scan(source), new WrittenTree(language.Rules));
        var outcome = language.Parse(text, tree);
        InputText.Report(job, text, outcome);
        var view = new TextView(text, outcome, job.Budget);
        if (outcome.Tree is null)
            return view.Answer;
        var attributed = new AttributedTree(grammar, tree, text, job.Budget);
        foreach (var violation in attributed.Violations.Take(MostViolationsShown))
            job.Messages.Add(Diagnostic.Error("not-in-language", text.PlaceOf(violation.Start), violation.Message));
        return new AttributeView(attributed, view, job.Budget).Answer;
    }
}
