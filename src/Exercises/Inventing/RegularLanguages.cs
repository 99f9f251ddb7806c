using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Exercises;

/// <summary>
/// Regular languages over a and b that can be told in words: some conditions, all of which must hold.
/// </summary>
internal static class RegularLanguages
{
    private const string Any = "(a|b)";

    /// <summary>Null if one of the conditions adds nothing to the others.</summary>
    public static (string Description, FiniteAutomaton Minimal)? Invent(Dice dice, int conditionCount, Budget budget)
    {
        var conditions = Dice.Several(conditionCount, () => Condition(dice, budget));
        var automata = conditions.ConvertAll(condition => condition.Automaton);
        var whole = AllOf(automata, budget);
        var isNeedless = conditionCount > 1 && automata.Exists(left =>
            new Equivalence(whole, AllOf(automata.Except([left]), budget), budget).Counterexample is null);
        if (isNeedless || Graphs.Cycles(whole.States, state => whole.MovesFrom[state].Select(move => move.To)) is [])
            return null;
        var phrases = conditions.ConvertAll(condition => condition.Words);
        var list = phrases is [var only] ? only : $"{string.Join(", ", phrases[..^1])}, and {phrases[^1]}";
        return ($"The words over {{a, b}} that {list}.", whole);
    }

    private static FiniteAutomaton AllOf(IEnumerable<FiniteAutomaton> automata, Budget budget) => new MinimalForm(
        automata.Aggregate((one, other) => AutomatonClosure.Intersection(one, other, budget)), budget).Result;

    private static (string Words, FiniteAutomaton Automaton) Condition(Dice dice, Budget budget)
    {
        var (x, y) = dice.Pick(("a", "b"), ("b", "a"));
        var word = string.Concat(Dice.Several(dice.Between(1, 3), () => dice.Pick(x, y)));
        var (count, one) = (dice.Between(1, 3), $"({y}*{x})");
        var letters = $"{count} letter{(count > 1 ? "s" : "")} {x}";
        var (yes, no, expression) = dice.Pick(
            ($"start with {word}", $"do not start with {word}", $"{word}{Any}*"),
            ($"end with {word}", $"do not end with {word}", $"{Any}*{word}"),
            ($"contain {word}{x}", $"do not contain {word}{x}", $"{Any}*{word}{x}{Any}*"),
            ($"have an even number of letters {x}", $"have an odd number of letters {x}", $"({one}{one})*{y}*"),
            ("have an even length", "have an odd length", $"({Any}{Any})*"),
            ($"have a number of letters {x} that 3 divides", $"have a number of letters {x} that 3 does not divide",
                $"({one}{one}{one})*{y}*"),
            ($"have at least {letters}", $"have fewer than {letters}", $"{Times(one, count)}{Any}*"),
            ($"have exactly {letters}", $"do not have exactly {letters}", $"{Times(one, count)}{y}*"),
            ($"have {x} as their second letter", $"do not have {x} as their second letter", $"{Any}{x}{Any}*"),
            ($"have {x} as their last letter but one", $"do not have {x} as their last letter but one",
                $"{Any}*{x}{Any}"),
            ($"have {y} right after every {x}", $"have some {x} with no {y} right after it", $"({y}|{x}{y})*"));
        var automaton = FiniteAutomaton.Of(RegexReader.Read(expression), budget);
        return dice.Chance(65)
            ? (yes, new MinimalForm(automaton, budget).Result)
            : (no, AutomatonClosure.Complement(automaton, [x, y], budget));
    }

    private static string Times(string expression, int count) => string.Concat(Enumerable.Repeat(expression, count));
}
