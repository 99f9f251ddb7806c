using MiniCompiler.Formal.Automata;

namespace MiniCompiler.Exercises;

/// <summary>Finite automata on sheets, in keys and as answers.</summary>
internal static class FiniteAutomata
{
    public const string Notation =
        "Write the lines 'start: p' and 'accept: q', and moves such as 'p a -> q'; or a table; or use JFLAP.";

    public static FiniteAutomaton Read(Submission answer, Budget budget) =>
        AnyFile.ReadMachine(answer.Reading(budget)).Finite
            ?? throw new UnsuitableException("it is no finite automaton");

    public static void Show(FiniteAutomaton automaton, Report report, Budget budget)
    {
        AutomatonView.ShowTable(report, null, automaton);
        report.Figure(null, [], () => StateDiagram.Of(automaton, budget));
    }

    public static Key KeyOf(FiniteAutomaton automaton, Action<Report>? working, Budget budget) =>
        new(AutomatonWriter.Lines(automaton), working + (report => Show(automaton, report, budget)));

    /// <summary>A sentence for each place where it is not deterministic.</summary>
    public static IEnumerable<string> Choices(FiniteAutomaton automaton) =>
    [
        .. automaton.Starts.Count == 1 ? [] : new[] { "It should have one start state." },
        .. from targets in automaton.Targets
           where targets.Key.Symbol is null || targets.Count() > 1
           select targets.Key.Symbol is { } symbol
               ? $"It is not deterministic: state {automaton.Names[targets.Key.From]} has several moves on {symbol}."
               : $"It is not deterministic: state {automaton.Names[targets.Key.From]} has an ε-move.",
    ];
}
