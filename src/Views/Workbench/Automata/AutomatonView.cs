using MiniCompiler.Formal;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Views;

/// <summary>A finite automaton as a result, and the answers to questions about one.</summary>
internal static class AutomatonView
{
    public static Answer Of(FiniteAutomaton automaton, Budget budget) => new(
        report => ShowTable(report, null, automaton),
        json =>
        {
            budget.For("the output").Store(20L * automaton.Nfa.Transitions.Count);
            json.WriteStrings("states", automaton.Names);
            json.WriteStrings("alphabet", automaton.Alphabet);
            json.WriteStrings("start", automaton.NamesOf(automaton.Starts));
            json.WriteStrings("accepting", automaton.NamesOf(automaton.Accepting));
            json.WriteBoolean("deterministic", automaton.IsDeterministic);
            json.WriteArray("transitions", automaton.Moves, move =>
                json.WriteStrings(null, [automaton.Names[move.From], move.Symbol ?? "", automaton.Names[move.To]]));
        })
    {
        Drawing = () => StateDiagram.Of(automaton, budget),
        Jflap = () => JflapWriter.Write(automaton, budget),
        List = () => AutomatonWriter.Lines(automaton),
        ReadsBack = true,
    };

    public static Answer Of(Determinisation subsets, Budget budget) =>
        Of(subsets.Result, budget).After(report => ShowSubsets(report, subsets, budget));

    public static Answer Of(MinimalForm minimal, Budget budget) =>
        Of(minimal.Result, budget).After(report => ShowPartitions(report, minimal, budget));

    /// <param name="forJflap">Gives the expression in JFLAP's spelling.</param>
    public static Answer Regex(string regex, List<(string Reason, string Equation)>? steps, Func<string> forJflap) =>
        new(report => report.Listing(null, [regex]), json => json.WriteString("regex", regex))
        {
            Steps = report => report.Table(
                "Equations: <q> stands for the words that lead from q to acceptance", ["Step", "Equation"],
                (steps ?? []).Select(step => new[] { step.Reason, step.Equation })),
            Jflap = () => JflapWriter.WriteExpression(forJflap()),
        };

    /// <summary>The result is the first unknown's solution; the working and the JSON have those of all.</summary>
    public static Answer Solution(
        EquationSystem system,
        List<string> solutions,
        List<(string Reason, string Equation)>? steps,
        Func<string> forJflap) => Regex(solutions[0], steps, forJflap) with
        {
            JsonProperties = json =>
            {
                json.WriteString("regex", solutions[0]);
                json.WriteMap(
                    "solutions", system.Unknowns.Zip(solutions), each => json.WriteString(each.First, each.Second));
            },
            Steps = report =>
            {
                report.Table(
                    "Elimination: X = a X + b has the least solution a*b", ["Step", "Equation"],
                    (steps ?? []).Select(step => new[] { step.Reason, step.Equation }));
                report.Listing("Solution", system.Unknowns.Zip(solutions, (name, value) => $"{name} = {value}"));
            },
        };

    public static Answer Program(List<string> lines) => new(
        report => report.Listing(null, lines), json => json.WriteString("program", string.Join('\n', lines) + "\n"));

    public static Answer Run(FiniteAutomaton automaton, Word word, Budget budget)
    {
        var symbols = word.Select(symbol => symbol.Name);
        var isAccepted = automaton.Accepts(symbols, budget);
        return new Answer(
            report => report.Say(isAccepted ? "Accepted." : "Rejected."),
            json => json.WriteBoolean("accepted", isAccepted))
        {
            IsNegative = !isAccepted,
            Steps = report =>
            {
                report.Table(
                    "Run", ["Symbol", "States"],
                    automaton.Run(symbols, budget)
                        .Zip(symbols.Prepend(""), (states, symbol) => new[] { symbol, automaton.SetName(states) }));
                report.Lights(() => AutomatonWalks.Run(automaton, [.. symbols], budget));
            },
        };
    }

    public static Answer Pumping(RegularPumping split) => PumpingView.Of(
        $"y leads from {split.State} back to it, so x y^i z is accepted for every i.",
        split.State,
        [("x", split.Alpha), ("y", split.Beta), ("z", split.Gamma)],
        split.Pumped);

    /// <summary>A row for each state, in the form that reads back: -> marks a start, * an accepting state.</summary>
    public static void ShowTable(Report report, string? title, FiniteAutomaton automaton)
    {
        List<string?> columns = [.. automaton.Alphabet, .. automaton.HasEpsilonMoves ? [null] : Array.Empty<string?>()];
        var starts = automaton.Starts.ToHashSet();
        var names = automaton.Names.Select(FieldLine.Write).ToList();
        report.Table(
            title,
            ["state", .. columns.Select(symbol => symbol is null ? "ε" : FieldLine.Write(symbol))],
            automaton.States.Select<int, string[]>(state =>
            [
                (starts.Contains(state) ? "-> " : "   ") + (automaton.Nfa.IsAccepting(state) ? "* " : "  ")
                + names[state],
                .. columns.Select(symbol =>
                    string.Join(',', automaton.Targets[(state, symbol)].Select(to => names[to]).DefaultIfEmpty("-"))),
            ]));
    }

    private static void ShowSubsets(Report report, Determinisation subsets, Budget budget)
    {
        var (source, dfa) = (subsets.Source, subsets.Dfa);
        ShowTable(report, "The given automaton", source);
        report.Lights(() => Walk.None);
        report.Table("Subsets, in the order in which they are found", ["State", "Subset", .. dfa.Alphabet, "Accepts"],
            subsets.Subsets.Select<IReadOnlyList<int>, string[]>((subset, state) =>
            [
                subsets.Result.Names[state],
                source.SetName(subset),
                .. dfa.Moves[state].Select(to => to == Dfa.None ? "-" : source.SetName(subsets.Subsets[to])),
                Spell.YesOrNo(dfa.IsAccepting(state)),
            ]));
        report.Lights(() => AutomatonWalks.Subsets(subsets, budget));
    }

    private static void ShowPartitions(Report report, MinimalForm minimal, Budget budget)
    {
        if (minimal.Subsets is { } subsets)
            ShowSubsets(report, subsets, budget);
        report.Say($"Dead states: {Names(minimal.Dead)}", $"Unreachable states: {Names(minimal.Unreachable)}");
        report.Lights(() => AutomatonWalks.Useless(minimal, budget));
        report.Table("Partitions", ["Round", "Blocks"],
            minimal.Partitions.Select((blocks, round) => new[] { $"{round}", string.Join(' ', blocks.Select(Names)) }));
        report.Lights(() => AutomatonWalks.Partitions(minimal, budget));
        report.Table(
            "New states", ["State", "Block"],
            (minimal.Partitions.LastOrDefault() ?? [])
                .Select((block, state) => new[] { minimal.Result.Names[state], Names(block) }));
        report.Lights(() => AutomatonWalks.NewStates(minimal, budget));

        string Names(IReadOnlyList<int> states) => Spell.Set(states.Select(state => minimal.Names[state]));
    }
}
