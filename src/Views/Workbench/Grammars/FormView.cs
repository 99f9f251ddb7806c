using System.Text.Json;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary><c>grammar phrases</c> and <c>tree</c>: a form's phrases, and the form that a parse derives.</summary>
internal static class FormView
{
    public static Answer WithPhrases(EarleyChart chart, Budget budget)
    {
        var (outcome, phrases) = (chart.Parse(), Phrases.Of(chart, budget));
        var parse = ParseView.Of(chart.Grammar, outcome, budget, report => ParseView.ShowChart(report, chart));
        return parse with
        {
            Result = outcome.Tree is { } tree ? report => Show(report, tree, phrases, outcome) : parse.Result,
            JsonProperties = parse.JsonProperties + (json => Write(json, phrases)),
        };
    }

    /// <param name="isRightmost">The tree was given by its right parse.</param>
    public static Answer OfParse(Grammar grammar, ParseTree tree, bool isRightmost, Budget budget)
    {
        Word form = [.. tree.Leaves().Select(leaf => leaf.Symbol)];
        return new Answer(
            report =>
            {
                report.Say(form.IsTerminal
                    ? $"The word is {Spell.Word(form)}."
                    : $"The parse is not complete: it derives the sentential form {form}.");
                report.Listing(null, ParseView.TreeLines(tree.AsWritten()));
            },
            json =>
            {
                json.WriteSymbols("word", form.IsTerminal ? form : null);
                json.WriteSymbols("form", form);
                json.WriteRuleNumbers("leftParse", tree.LeftParse());
                json.WriteRuleNumbers("rightParse", tree.RightParse());
            })
        {
            IsNegative = !form.IsTerminal,
            Drawing = () => new TreeDrawing([tree.AsWritten()], budget),
            Steps = report =>
            {
                report.RuleTable(grammar);
                ParseView.ShowDerivation(report, tree, isRightmost, budget);
            },
        };
    }

    private static void Show(Report report, ParseTree tree, List<Phrase> phrases, ParseOutcome outcome)
    {
        report.Say(tree.Leaves().All(leaf => leaf.Symbol.IsTerminal) ? "Accepted." : "Accepted as a sentential form.");
        report.Listing(null, ParseView.TreeLines(tree.AsWritten()));
        if (outcome.IsAmbiguous)
            report.Say("It has more trees than this one. The phrases are those of them all.");
        if (phrases.Find(phrase => phrase.IsSimple) is not { } handle)
        {
            report.Say("The start symbol alone has no phrases and no handle.");
            return;
        }
        report.Table("Phrases", ["From", "Phrase", "Of", "Simple, by rule"], phrases.Select(phrase => new[]
        {
            $"{phrase.Start + 1}", $"{phrase.Symbols}", Spell.List(phrase.Nonterminals), Spell.Numbers(phrase.SimpleBy),
        }));
        report.Say($"The handle is {handle.Symbols}, from symbol {handle.Start + 1}: {handle.SimpleBy[0]}.");
    }

    private static void Write(Utf8JsonWriter json, List<Phrase> phrases)
    {
        var simple = phrases.FindAll(phrase => phrase.IsSimple);
        json.WriteArray("phrases", phrases, phrase => json.WriteSymbols(null, phrase.Symbols));
        json.WriteArray("simplePhrases", simple, phrase => json.WriteSymbols(null, phrase.Symbols));
        json.WriteSymbols("handle", simple.FirstOrDefault()?.Symbols);
    }
}
