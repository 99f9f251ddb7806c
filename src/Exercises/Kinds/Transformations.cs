using MiniCompiler.Formal.Problems;

namespace MiniCompiler.Exercises;

/// <summary>Give a grammar for the same language that has a certain form.</summary>
/// <param name="demand">That form, as the end of a sentence.</param>
internal abstract class Transformation(string name, string summary, string demand) : Kind(name, summary)
{
    protected const string StartMayVanish = "; the start symbol may have an ε-rule if no rule uses it";

    public sealed override Draft? Invent(Dice dice, Level level, Budget budget) =>
        Candidate(dice, level) is { } grammar && Flaws(grammar).Any()
        && Suits(grammar, Transform(grammar, budget, null), level)
            ? RandomGrammars.DraftOf(grammar)
            : null;

    public sealed override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        sheet.Say($"Give a grammar for the same language {demand}.");
        sheet.Listing(null, RandomGrammars.Lines(task.Grammar(budget)));
    }

    public sealed override Key Solve(TaskFile task, Budget budget)
    {
        var working = new Working();
        var result = Transform(task.Grammar(budget), budget, working);
        return new(RandomGrammars.Lines(result), GrammarView.Of(result, working).Steps);
    }

    public sealed override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var (grammar, given) =
            (task.Grammar(budget), AnyFile.ReadGrammar(answer.Reading(budget)).Grammar.AsContextFree());
        var form = FormCheck.Of(Flaws(given), Flaws(grammar).Count());
        return LanguageCheck.Mark(Language.Of(grammar), Language.Of(given), form, budget);
    }

    protected abstract Grammar? Candidate(Dice dice, Level level);

    protected abstract Grammar Transform(Grammar grammar, Budget budget, Working? working);

    /// <summary>Whether there is as much to do as the level promises.</summary>
    protected abstract bool Suits(Grammar grammar, Grammar result, Level level);

    /// <summary>A sentence for each thing that breaks the form.</summary>
    protected abstract IEnumerable<string> Flaws(Grammar grammar);

    protected static IEnumerable<string> Rules(Grammar grammar, Func<Rule, bool> breaks, string why) => grammar.Rules
        .Where(rule => breaks(rule) && !Forms.IsPermittedEpsilonRule(grammar, rule))
        .Select(rule => $"The rule {rule} {why}.");
}

internal sealed class RemoveUseless() : Transformation(
    "useless-symbols", "Remove the useless symbols of a grammar", "that has no unproductive and no unreachable symbol")
{
    protected override Grammar? Candidate(Dice dice, Level level) =>
        (new RandomGrammars(level.Pick(4, 5, 7), level.Pick(7, 10, 14)) { TerminalPercent = 50 }).Any(dice);

    protected override Grammar Transform(Grammar grammar, Budget budget, Working? working) =>
        UselessSymbols.Remove(grammar, working);

    // Both steps have work to do. From the middle level on, their order matters too.
    protected override bool Suits(Grammar grammar, Grammar result, Level level) =>
        result.Nonterminals.Count == level.Pick(2, 3, 4) && result.Rules.Count >= level.Pick(3, 5, 7)
        && !grammar.Nonterminals.All(grammar.Productive.Contains) && Recursion.Cyclic(grammar) is []
        && grammar.Nonterminals.Except(result.Nonterminals).Any(each =>
            grammar.Productive.Contains(each) && grammar.Reachable.Contains(each) == level > Level.Easy);

    protected override IEnumerable<string> Flaws(Grammar grammar) =>
        UselessSymbols.Find(grammar).Where(symbol => symbol.IsNonterminal)
            .Select(symbol => grammar.Productive.Contains(symbol)
            ? $"{symbol} is in no derivation of a word."
            : $"{symbol} derives no word.");
}

internal sealed class RemoveEpsilonRules() : Transformation(
    "epsilon-rules", "Remove the ε-rules of a grammar", $"that has no ε-rules{StartMayVanish}")
{
    protected override Grammar? Candidate(Dice dice, Level level) =>
        (new RandomGrammars(level.Pick(3, 3, 4), level.Pick(5, 6, 8)) { EpsilonPercent = 25, ShortestRight = 2 })
            .Clean(dice);

    protected override Grammar Transform(Grammar grammar, Budget budget, Working? working) =>
        EpsilonRules.Remove(grammar, budget, working);

    protected override bool Suits(Grammar grammar, Grammar result, Level level) =>
        grammar.Nonterminals.All(each => grammar.RulesOf(each).Any(rule => rule.Right.Any(symbol => symbol.IsTerminal)))
        && level.Admits(grammar.Nonterminals.Count(grammar.Nullable.Contains), 1..1, 2..2, 3..4)
        && level.Admits(result.Rules.Count, 6..8, 9..12, 14..20);

    protected override IEnumerable<string> Flaws(Grammar grammar) =>
        Rules(grammar, rule => rule.Right is [], "is an ε-rule");
}

internal sealed class RemoveUnitRules() : Transformation(
    "unit-rules", "Remove the unit rules of a grammar", "that has no rule of the form A -> B")
{
    protected override Grammar? Candidate(Dice dice, Level level) =>
        (new RandomGrammars(level.Pick(3, 4, 5), level.Pick(6, 8, 10)) { TerminalPercent = 45 }).Clean(dice);

    protected override Grammar Transform(Grammar grammar, Budget budget, Working? working) =>
        UnitRules.Remove(grammar, budget, working);

    protected override bool Suits(Grammar grammar, Grammar result, Level level) =>
        Flaws(grammar).Count() == level.Pick(2, 3, 4) && level.Admits(result.Rules.Count, 7..9, 10..13, 15..20);

    protected override IEnumerable<string> Flaws(Grammar grammar) =>
        Rules(grammar, rule => rule.IsUnit, "is a unit rule");
}

internal sealed class RemoveLeftRecursion() : Transformation(
    "left-recursion", "Remove the left recursion of a grammar", "that has no left recursion, direct or indirect")
{
    protected override Grammar? Candidate(Dice dice, Level level) =>
        (new RandomGrammars(level.Pick(2, 3, 3), level.Pick(5, 6, 7)) { TerminalPercent = 60 }).Clean(dice);

    protected override Grammar Transform(Grammar grammar, Budget budget, Working? working) =>
        LeftRecursionRemoval.Of(grammar, epsilonFree: false, budget, working);

    // From the middle level on, the recursion goes through several nonterminals.
    protected override bool Suits(Grammar grammar, Grammar result, Level level) =>
        Recursion.LeftRecursiveGroups(grammar).Max(group => group.Count) == level.Pick(1, 2, 3)
        && Flaws(grammar).Count() >= 2 && level.Admits(result.Rules.Count, 7..7, 7..10, 10..16);

    protected override IEnumerable<string> Flaws(Grammar grammar) => Recursion.LeftRecursive(grammar)
        .Select(symbol => $"{symbol} derives a form that starts with {symbol}.");
}

internal sealed class LeftFactor() : Transformation(
    "left-factoring", "Left-factor a grammar",
    "in which no two alternatives of a nonterminal start with the same symbol")
{
    protected override Grammar? Candidate(Dice dice, Level level) =>
        new RandomGrammars(level.Pick(2, 2, 3), level.Pick(4, 6, 9))
        {
            ShortestRight = 2,
            LongestRight = 4,
            TerminalPercent = 75,
        }.Clean(dice);

    protected override Grammar Transform(Grammar grammar, Budget budget, Working? working) =>
        LeftFactoring.Of(grammar, budget, working);

    protected override bool Suits(Grammar grammar, Grammar result, Level level) =>
        result.Nonterminals.Count - grammar.Nonterminals.Count == level.Pick(1, 3, 4)
        && Recursion.LeftRecursive(grammar) is [];

    protected override IEnumerable<string> Flaws(Grammar grammar) => grammar.Rules.Where(rule => rule.Right is not [])
        .GroupBy(rule => (rule.Left, First: rule.Right[0])).Where(rules => rules.Count() > 1)
        .Select(rules => $"Several alternatives of {rules.Key.Left} start with {rules.Key.First}.");
}

internal sealed class ToChomskyForm() : Transformation(
    "chomsky-form", "Bring a grammar to Chomsky form",
    $"in Chomsky form, with rules A -> B C and A -> a{StartMayVanish}")
{
    protected override Grammar? Candidate(Dice dice, Level level) =>
        new RandomGrammars(level.Pick(2, 3, 3), level.Pick(4, 5, 6))
        {
            Terminals = 2,
            EpsilonPercent = level.Pick(0, 0, 15),
        }.Clean(dice);

    protected override Grammar Transform(Grammar grammar, Budget budget, Working? working) =>
        ChomskyForm.Of(grammar, perOccurrence: false, budget, working);

    protected override bool Suits(Grammar grammar, Grammar result, Level level) =>
        grammar.Rules.Any(rule => rule.Right.Count > 2) && grammar.Rules.Any(rule => rule.IsUnit) == level > Level.Easy
        && Forms.IsEpsilonFree(grammar) == level < Level.Hard && level.Admits(result.Rules.Count, 7..9, 10..12, 14..20);

    protected override IEnumerable<string> Flaws(Grammar grammar) => Rules(
        grammar,
        rule => rule.Right is not ([{ IsTerminal: true }] or [{ IsNonterminal: true }, { IsNonterminal: true }]),
        "has neither two nonterminals nor one terminal on its right");
}

internal sealed class ToGreibachForm() : Transformation(
    "greibach-form", "Bring a grammar to Greibach form",
    $"in Greibach form, where each right side is a terminal and then only nonterminals{StartMayVanish}")
{
    protected override Grammar? Candidate(Dice dice, Level level) =>
        (new RandomGrammars(level.Pick(2, 3, 3), level.Pick(4, 5, 5)) { Terminals = 2 }).Clean(dice);

    protected override Grammar Transform(Grammar grammar, Budget budget, Working? working) =>
        GreibachForm.Of(grammar, budget, working);

    protected override bool Suits(Grammar grammar, Grammar result, Level level) =>
        grammar.Rules.Count(rule => rule.Right[0].IsNonterminal) >= level.Pick(1, 2, 2)
        && Recursion.LeftRecursive(grammar).Count > 0 == (level == Level.Hard)
        && level.Admits(result.Rules.Count, 6..8, 8..11, 12..18);

    protected override IEnumerable<string> Flaws(Grammar grammar) => Rules(
        grammar, rule => rule.Right is not [{ IsTerminal: true }, .. var rest] || rest.Any(symbol => symbol.IsTerminal),
        "does not have one terminal and then only nonterminals on its right");
}
