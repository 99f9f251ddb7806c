using CsCheck;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Workbench.Tests;

/// <summary>Comparison, intersection, difference and complement, against the words themselves.</summary>
public class LanguageLaws
{
    private static readonly List<string> Words = Oracle.Sorted(Samples.Words(4));

    [Fact]
    public void A_comparison_finds_the_first_word_that_differs() =>
        Samples.Grammars(40).Zip(Samples.Grammars(40).Reverse()).Check(pair =>
        {
            var (first, second) = (Bench.Grammar(pair.First), Bench.Grammar(pair.Second));
            var (x, y) = (Oracle.Language(first, 5), Oracle.Language(second, 5));
            var expected = Oracle.Sorted(x.Except(y).Union(y.Except(x))).FirstOrDefault();
            var found = new Comparison(Language.Of(first), Language.Of(second), 5, new()).Counterexample;

            Assert.Equal(expected, found is { Word.Count: <= 5 } ? string.Concat(found.Word) : null);
            Assert.True(expected is null || x.Contains(expected) == found!.IsInFirst);
        });

    [Fact]
    public void A_grammar_over_one_letter_has_a_finite_automaton() => Samples.Grammars(25).Check(text =>
    {
        var grammar = Bench.Grammar(text.Replace('b', 'a'));
        var automaton = ParikhAutomaton.Of(Formal.Grammars.UselessSymbols.Remove(grammar), new());

        Assert.Equal(
            Oracle.Language(grammar, 12),
            Enumerable.Range(0, 13).Select(length => new string('a', length)).Where(word => Accepts(automaton, word)));
    });

    [Fact]
    public void A_grammar_and_a_finite_automaton() => Samples.Grammars(30).Zip(Samples.Expressions(45)).Check(pair =>
    {
        var (grammar, finite) = (Bench.Grammar(pair.First), Minimal(pair.Second));
        var words = Oracle.Language(grammar, 4).ToLookup(word => Accepts(finite, word));

        Assert.Equal(words[true], Oracle.Language(RegularIntersection.Of(grammar, finite, new()), 4));
        Assert.Equal(words[false], Oracle.Language(RegularIntersection.Minus(grammar, finite, new()), 4));
    });

    [Fact]
    public void A_pushdown_and_a_finite_automaton() => Samples.PushdownAutomata(30).Zip(Samples.Automata(30)).Check(
        pair =>
        {
            var (pushdown, finite) = (Read(pair.First).Pushdown!, Read(pair.Second).Finite!);
            var words = Words.Where(word => Oracle.Accepts(pushdown, word)).ToLookup(word => Accepts(finite, word));
            var both = RegularIntersection.Of(pushdown, finite, new());
            var rest = RegularIntersection.Minus(pushdown, finite, new());

            Assert.Equal(words[true], Words.Where(word => Oracle.Accepts(both, word)));
            Assert.Equal(words[false], Words.Where(word => Oracle.Accepts(rest, word)));
        });

    [Fact]
    public void The_difference_of_finite_automata() => Samples.Automata(40).Zip(Samples.Expressions(40)).Check(pair =>
    {
        var (first, second) = (Read(pair.First).Finite!, Minimal(pair.Second));
        var difference = AutomatonClosure.Difference(second, first, new());

        Assert.Equal(
            Words.Where(word => Accepts(second, word) && !Accepts(first, word)),
            Words.Where(word => Accepts(difference, word)));
    });

    [Fact]
    public void The_complement_of_a_deterministic_pushdown_automaton() => DeterministicAutomata(60).Check(text =>
    {
        var automaton = Read(text).Pushdown!;
        var complement = PushdownComplement.Of(automaton, ["a", "b"], new());

        Assert.Null(complement.CompetingMoves(new()));
        Assert.Equal(
            Words.Where(word => !new PushdownRun(automaton, Bench.Word(word), new()).IsAccepted),
            Words.Where(word => new PushdownRun(complement, Bench.Word(word), new()).IsAccepted));
    });

    [Fact]
    public void A_rejected_run_ends_only_where_no_new_ε_move_applies() => Samples.PushdownAutomata(40).Check(text =>
    {
        var automaton = Read(text).Pushdown!;
        foreach (var word in Samples.Words(2).Where(word => !Oracle.Accepts(automaton, word)))
        {
            var run = new PushdownRun(automaton, Bench.Word(word), new());
            var (state, _, stack, _) = run.Configurations().Last();
            var possible = automaton.Moves.Where(move =>
                move.From == state && move.Input is null && stack.Take(move.Pop.Count).SequenceEqual(move.Pop));

            Assert.Empty(possible.Except(run.Moves));
        }
    });

    // Each state and top has an ε-move, which may loop, or else moves that read.
    private static IEnumerable<string> DeterministicAutomata(int count)
    {
        string[] places = ["p {0} Z", "p {0} Y", "q {0} Z", "q {0} Y", "r {0} Z", "r {0} Y"];
        var outcome = Gen.Select(Gen.Char["pqr"], Gen.String[Gen.Char["ZY"], 0, 2], (to, push) => $"{to} {push}");
        return Samples.Of(
            count,
            from inputs in Gen.OneOf("ε", "ab", "ab", "a", "b").Array[places.Length]
            from outcomes in outcome.Array[2 * places.Length]
            from acceptance in Gen.OneOf("final state", "final state", "empty stack", "both")
            let moves = places.Zip(inputs).SelectMany(each => each.Second, (each, input) =>
                each.First.Replace("{0}", $"{input}")).Zip(outcomes, (before, after) => $"{before} -> {after}")
            select $"start: p ; accept: q ; by: {acceptance} ; {string.Join(" ; ", moves)}");
    }

    private static Machine Read(string text) => AnyFile.ReadMachine(Bench.Reading(text));

    private static FiniteAutomaton Minimal(string regex) =>
        new MinimalForm(FiniteAutomaton.Of(RegexReader.Read(regex), new()), new()).Result;

    private static bool Accepts(FiniteAutomaton automaton, string word) =>
        automaton.Accepts(WordReader.Characters(word), new());
}
