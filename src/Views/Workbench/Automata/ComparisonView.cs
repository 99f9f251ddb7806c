using MiniCompiler.Formal;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Views;

/// <summary>Whether two languages are the same, and how that was found.</summary>
internal static class ComparisonView
{
    public static Answer Of(Comparison comparison) => new(
        report => report.Say(Verdict(comparison)),
        json =>
        {
            var found = comparison.Counterexample;
            json.WriteBoolean("equal", found is null);
            json.WriteSymbols("counterexample", found?.Word);
            json.WriteString("acceptedBy", found is null ? null : Side(found));
            if (comparison.UpTo is { } length)
                json.WriteNumber("upTo", length);
            else
                json.WriteNull("upTo");
        })
    {
        IsNegative = comparison.Counterexample is not null,
        Steps = report =>
        {
            if (comparison.Automata is { } automata)
                ShowPairs(report, automata);
            else
                ShowCounts(report, comparison);
        },
    };

    private static string Side(Counterexample found) => found.IsInFirst ? "first" : "second";

    private static string Verdict(Comparison comparison) => comparison switch
    {
        { Counterexample: { } found } => $"Not equivalent: only the {Side(found)} accepts {Spell.Word(found.Word)}."
            + (found.IsShortest ? "" : $" They agree up to length {comparison.Counts.Count - 1}."),
        { UpTo: { } length } => $"The same words up to length {length}. Longer ones were not compared.",
        _ => "Equivalent.",
    };

    private static void ShowCounts(Report report, Comparison comparison) => report.Table(
        $"The number of words over {Spell.Set(comparison.Alphabet)}",
        ["Length", "First", "Second"],
        comparison.Counts.Select((words, length) => new[] { $"{length}", $"{words.First}", $"{words.Second}" }));

    private static void ShowPairs(Report report, Equivalence automata)
    {
        AutomatonView.ShowTable(report, "The first, minimised", automata.First);
        AutomatonView.ShowTable(report, "The second, minimised", automata.Second);
        report.Table("Pairs of states", ["Word", "First", "Second"], automata.Pairs.Select(pair => new[]
        {
            Spell.Word([.. Trail<Symbol>.ToList(pair.Word)]), Marked(automata.First, pair.First),
            Marked(automata.Second, pair.Second),
        }));
    }

    private static string Marked(FiniteAutomaton automaton, int state) =>
        state == Dfa.None ? "-" : automaton.Names[state] + (automaton.Nfa.IsAccepting(state) ? " *" : "");
}
