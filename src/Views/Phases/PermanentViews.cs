using MiniCompiler.CodeGen;
using MiniCompiler.Driver;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Generator;

namespace MiniCompiler.Views;

/// <summary>The compiler's tables that are the same for every program.</summary>
internal static class PermanentViews
{
    public static PhaseView Terminals(FrontEnd frontEnd) =>
        PhaseView.Of(TokensView.AllTerminals(frontEnd.Syntax.Lexicon, frontEnd.Name));

    /// <summary>The rules in plain EBNF, without the notes that tell the generator which nodes to build.</summary>
    public static PhaseView Grammar(FrontEnd frontEnd)
    {
        var grammar = GrammarFile.Embedded(frontEnd.Syntax.Name);
        var ebnf = new EbnfWriter(terminal => grammar.TokenNamed(terminal).IsClass);
        return new PhaseView(
            (output, format) => PhaseView.WriteVerbatim(
                output, format, grammar.Rules.SelectMany(rule => ebnf.Lines(rule.Production))),
            json => json.WriteObjects("rules", grammar.Rules, rule =>
            {
                json.WriteString("name", rule.Name);
                json.WriteString("ebnf", ebnf.Text(rule.Body));
            }));
    }

    public static PhaseView Productions(Target target)
    {
        var sheet = new Sheet(
            "productions", $"Code productions for {target.Name}", "Pattern", "Level", "Kind", "Code");
        foreach (var production in target.Productions)
        {
            sheet.Add(
                null, production.Pattern, production.IsForO2 ? "-O2" : "-O0", production.IsByCode ? "code" : "template",
                production.Cold == "" ? production.Code : $"{production.Code} | seldom {production.Cold}");
        }
        return PhaseView.Of(sheet);
    }
}
