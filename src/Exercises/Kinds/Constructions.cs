using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Exercises;

/// <summary>Describe a language that is told in words. The task's part <c>language</c> is not shown.</summary>
/// <param name="what">What is to be constructed.</param>
/// <param name="notation">How to write it.</param>
internal abstract class Construction(string name, string summary, string what, string notation) : Kind(name, summary)
{
    public sealed override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        sheet.Say([$"Construct {what} for this language.", .. task.Lines("text")]);
        sheet.Say(notation);
    }

    protected static Machine Wanted(TaskFile task, Budget budget) => task.Machine("language", budget);

    protected static Verdict Compare(TaskFile task, Language given, FormCheck form, Budget budget) =>
        LanguageCheck.Mark(Wanted(task, budget).AsLanguage(budget), given, form, budget);

    protected static Draft DraftOf(string description, FiniteAutomaton automaton) => new(
        Shapes.Of(automaton), ("text", description), ("language", string.Join('\n', AutomatonWriter.Lines(automaton))));

    protected static Draft InventContextFree(Dice dice, Level level, Budget budget)
    {
        var (description, grammar) = new CountingLanguages(dice).Invent(level.Pick(1, 2, 3), level.Pick(1, 0, 0));
        grammar = UselessSymbols.Remove(UnitRules.Remove(grammar, budget));
        return new(
            Shapes.Of(grammar), ("text", description), ("language", string.Join('\n', RandomGrammars.Lines(grammar))));
    }
}

internal sealed class ConstructExpression() : Construction(
    "expression", "Construct a regular expression for a language", "a regular expression", Expressions.Notation)
{
    public override Draft? Invent(Dice dice, Level level, Budget budget) =>
        RegularLanguages.Invent(dice, level.Pick(dice.Between(1, 2), 2, 3), budget) is var (description, automaton)
        && level.Admits(Expressions.For(automaton, budget).Answer.Count(char.IsLetter), 4..7, 8..13, 14..22)
            ? DraftOf(description, automaton)
            : null;

    public override Key Solve(TaskFile task, Budget budget) =>
        Expressions.For(new MinimalForm(Wanted(task, budget).AsFinite(budget), budget).Result, budget);

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget) =>
        Expressions.Mark(Wanted(task, budget).AsLanguage(budget), answer, budget);
}

internal sealed class ConstructAutomaton() : Construction(
    "automaton", "Construct a deterministic automaton for a language", "a deterministic finite automaton",
    FiniteAutomata.Notation)
{
    public override Draft? Invent(Dice dice, Level level, Budget budget) =>
        RegularLanguages.Invent(dice, level.Pick(dice.Between(1, 2), 2, 3), budget) is var (description, automaton)
        && level.Admits(automaton.Names.Count, 3..4, 5..6, 7..9)
            ? DraftOf(description, automaton)
            : null;

    public override Key Solve(TaskFile task, Budget budget) =>
        FiniteAutomata.KeyOf(new MinimalForm(Wanted(task, budget).AsFinite(budget), budget).Result, null, budget);

    // The right language in a nondeterministic automaton is most of the work.
    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var given = FiniteAutomata.Read(answer, budget);
        var form = given.IsDeterministic ? FormCheck.Met : new([.. FiniteAutomata.Choices(given)], Progress: 1);
        return Compare(task, Language.Of(given), form, budget);
    }
}

internal sealed class ConstructGrammar() : Construction(
    "grammar", "Construct a context-free grammar for a language", "a context-free grammar",
    "Write rules such as S -> a S b | ε, with those of the start symbol first.")
{
    public override Draft Invent(Dice dice, Level level, Budget budget) => InventContextFree(dice, level, budget);

    public override Key Solve(TaskFile task, Budget budget) =>
        new(RandomGrammars.Lines(Wanted(task, budget).AsGrammar(budget)));

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget) => Compare(
        task, Language.Of(AnyFile.ReadGrammar(answer.Reading(budget)).Grammar.AsContextFree()), FormCheck.Met, budget);
}

internal sealed class ConstructPushdown() : Construction(
    "pushdown", "Construct a pushdown automaton for a language", "a pushdown automaton",
    "Write the lines 'start: p', 'stack: Z', and 'accept: q' or 'by: empty stack', and moves such as 'p a Z -> q A Z'.")
{
    public override Draft Invent(Dice dice, Level level, Budget budget) => InventContextFree(dice, level, budget);

    public override Key Solve(TaskFile task, Budget budget)
    {
        var (wanted, automaton) = (Wanted(task, budget), Wanted(task, budget).AsPushdown(budget));
        return new(
            AutomatonWriter.Lines(automaton with { Moves = [.. automaton.Moves.Select(Silent)] }),
            wanted.Source is not { } grammar ? null : report => report.Listing(
                "The automaton expands the nonterminal on top of its stack by a rule of this grammar",
                RandomGrammars.Lines(grammar)));

        static Move Silent(Move move) => move with { Output = null };
    }

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget) =>
        AnyFile.ReadMachine(answer.Reading(budget)) is { Pushdown: not null } given
            ? Compare(task, given.AsLanguage(budget), FormCheck.Met, budget)
            : new(0, "The answer is not a pushdown automaton.");
}
