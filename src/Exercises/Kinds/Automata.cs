using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Problems;

namespace MiniCompiler.Exercises;

/// <summary>Give something else for the language of a finite automaton.</summary>
internal abstract class FromAutomaton(string name, string summary, string what, string notation) : Kind(name, summary)
{
    public sealed override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        sheet.Say($"Give {what} for the language of this automaton.");
        FiniteAutomata.Show(Given(task, budget), sheet, budget);
        sheet.Say(notation);
    }

    protected static FiniteAutomaton Given(TaskFile task, Budget budget) =>
        task.Machine("automaton", budget).AsFinite(budget);
}

internal sealed class Determinise() : FromAutomaton(
    "determinise", "Make an automaton deterministic", "a deterministic automaton", FiniteAutomata.Notation)
{
    public override Draft? Invent(Dice dice, Level level, Budget budget) =>
        RandomAutomata.Nondeterministic(
            dice, level.Pick(3, 4, 5), level.Pick(6, 8, 9), level.Pick(0, 0, 2), budget) is var nfa
        && FiniteAutomata.Choices(nfa).Count() >= level.Pick(1, 2, 3) && RandomAutomata.IsTrim(nfa, budget)
        && level.Admits(new Determinisation(nfa, budget).Subsets.Count, 4..4, 6..7, 8..10)
        && new MinimalForm(nfa, budget).Result.Names.Count >= level.Pick(3, 5, 6)
            ? RandomAutomata.DraftOf(nfa)
            : null;

    public override Key Solve(TaskFile task, Budget budget)
    {
        var subsets = new Determinisation(Given(task, budget), budget);
        return FiniteAutomata.KeyOf(subsets.Result, AutomatonView.Of(subsets, budget).Steps, budget);
    }

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var (nfa, given) = (Given(task, budget), FiniteAutomata.Read(answer, budget));
        var form = FormCheck.Of(FiniteAutomata.Choices(given), FiniteAutomata.Choices(nfa).Count());
        return LanguageCheck.Mark(Language.Of(nfa), Language.Of(given), form, budget);
    }
}

internal sealed class Minimise() : FromAutomaton(
    "minimise", "Minimise a deterministic automaton", "a minimal deterministic automaton", FiniteAutomata.Notation)
{
    public override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        var classes = level.Pick(3, 4, 5);
        var dfa = RandomAutomata.WithTwins(dice, level.Pick(5, 7, 9), classes, budget);
        return RandomAutomata.IsTrim(dfa, budget) && new MinimalForm(dfa, budget).Result.Names.Count == classes
            ? RandomAutomata.DraftOf(dfa)
            : null;
    }

    public override Key Solve(TaskFile task, Budget budget)
    {
        var minimal = new MinimalForm(Given(task, budget), budget, keepsSteps: true);
        return FiniteAutomata.KeyOf(minimal.Result, AutomatonView.Of(minimal, budget).Steps, budget);
    }

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var (dfa, given) = (Given(task, budget), FiniteAutomata.Read(answer, budget));
        var form = FormCheck.Of(Flaws(given, budget), Flaws(dfa, budget).Count());
        return LanguageCheck.Mark(Language.Of(dfa), Language.Of(given), form, budget);
    }

    // A complete automaton needs one dead state, so one is no flaw.
    private static IEnumerable<string> Flaws(FiniteAutomaton automaton, Budget budget)
    {
        if (!automaton.IsDeterministic)
            return FiniteAutomata.Choices(automaton);
        var minimal = new MinimalForm(automaton, budget, keepsSteps: true);
        var twins = minimal.Partitions.LastOrDefault()?.SelectMany(block => block.Skip(1), (block, state) =>
            $"No word tells state {minimal.Names[state]} from state {minimal.Names[block[0]]}.");
        var reached = Graphs.Reach(automaton.Starts, state => automaton.MovesFrom[state].Select(move => move.To));
        var dead = automaton.NamesOf(reached).Except(automaton.Trimmed(budget).Names);
        return
        [
            .. automaton.NamesOf(automaton.States.Except(reached)).Select(name => $"No word leads to state {name}."),
            .. dead.Skip(1).Select(name => $"From neither {dead.First()} nor {name} is any word accepted."),
            .. twins ?? [],
        ];
    }
}

internal sealed class AutomatonToExpression() : FromAutomaton(
    "to-expression", "Turn an automaton into a regular expression", "a regular expression", Expressions.Notation)
{
    public override Draft? Invent(Dice dice, Level level, Budget budget) =>
        RandomAutomata.Nondeterministic(dice, level.Pick(3, 3, 4), level.Pick(5, 6, 8), 0, budget) is var automaton
        && RandomAutomata.IsTrim(automaton, budget) && new MinimalForm(automaton, budget).Result.Names.Count >= 3
        && Expressions.For(automaton, budget).Answer is var key && key.Count(sign => sign == '*') >= 2
        && level.Admits(key.Count(char.IsLetter), 4..6, 7..11, 12..18)
            ? RandomAutomata.DraftOf(automaton)
            : null;

    public override Key Solve(TaskFile task, Budget budget) => Expressions.For(Given(task, budget), budget);

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget) =>
        Expressions.Mark(Language.Of(Given(task, budget)), answer, budget);
}
