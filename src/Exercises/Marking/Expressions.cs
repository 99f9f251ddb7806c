using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Exercises;

/// <summary>Regular expressions as answers.</summary>
internal static class Expressions
{
    public const string Notation = "Write | or + for union, * for iteration, and ε for the empty word.";

    public static Key For(FiniteAutomaton automaton, Budget budget)
    {
        List<(string, string)> steps = [];
        var expression = Equations.Solve(automaton, plusIsUnion: false, budget, steps);
        return new(expression, report =>
        {
            AutomatonView.ShowTable(report, "The automaton", automaton);
            AutomatonView.Regex(expression, steps, () => expression).Steps!(report);
        });
    }

    /// <summary>A plus may be a union or an iteration.</summary>
    public static Verdict Mark(Language wanted, Submission answer, Budget budget)
    {
        var isJflap = answer.Text.StartsWith("<?xml", StringComparison.Ordinal);
        var text = isJflap ? new JflapReader(answer.Reading(budget)).ReadExpression() : answer.Text;
        var place = new Location(new SourceFile(answer.File.Name, text), new TextSpan(0, text.Length));
        return isJflap || !text.Contains('+')
            ? MarkAs(plusIsUnion: isJflap)
            : Verdict.Better(() => MarkAs(plusIsUnion: true), () => MarkAs(plusIsUnion: false));

        Verdict MarkAs(bool plusIsUnion) => LanguageCheck.Mark(
            wanted, Language.Of(FiniteAutomaton.Of(RegexReader.Read(place, new RegexOptions(plusIsUnion)), budget)),
            FormCheck.Met, budget);
    }
}
