using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Formal.Problems;

/// <summary>A word that is in only one of two languages.</summary>
/// <param name="IsShortest">False if the search for a shorter one was too long to finish.</param>
internal sealed record Counterexample(Word Word, bool IsInFirst, bool IsShortest = true);

/// <summary>
/// Whether two languages are the same. That is decided for two regular ones, and for a regular one and that of a
/// deterministic pushdown automaton. In general it is undecidable, so the words are compared length by length.
/// </summary>
internal sealed class Comparison
{
    public const int UsualLength = 12;

    private const long StepsForUsualLength = 30_000_000;
    private const long StepsForProof = 15_000_000;

    private readonly Language first, second;
    private readonly Budget budget;

    /// <param name="maxLength">
    /// Null is <see cref="UsualLength"/>, or as much of that as a part of the budget allows.
    /// </param>
    public Comparison(Language first, Language second, int? maxLength, Budget budget)
    {
        (this.first, this.second, this.budget) = (first, second, budget.For("the comparison"));
        Alphabet = [.. first.Alphabet.Union(second.Alphabet).Order(StringComparer.Ordinal)];
        var (one, other) = (FiniteAutomatonOf(first), FiniteAutomatonOf(second));
        if (one is not null && other is not null)
        {
            Automata = new Equivalence(one, other, budget);
            Counterexample = Automata.Counterexample is { } word ? new(word, Automata.FirstAccepts) : null;
            return;
        }

        if (maxLength is null)
            TryToCompareUpTo(UsualLength);
        CompareUpTo(maxLength ?? 0, this.budget);
        var isDecided = Counterexample is not null
            || (first is ContextFreeLanguage left && other is not null && Decide(left, other, isFirst: true))
            || (second is ContextFreeLanguage right && one is not null && Decide(right, one, isFirst: false));
        UpTo = isDecided ? null : Counts.Count - 1;
    }

    public IReadOnlyList<string> Alphabet { get; }

    /// <summary>Null if none was found.</summary>
    public Counterexample? Counterexample { get; private set; }

    /// <summary>The length up to which the languages agree; null if the answer is exact.</summary>
    public int? UpTo { get; }

    /// <summary>The working, if both languages are regular.</summary>
    public Equivalence? Automata { get; }

    /// <summary>The working otherwise: for each length from 0, the number of words in each language.</summary>
    public List<(int First, int Second)> Counts { get; } = [];

    private FiniteAutomaton? FiniteAutomatonOf(Language language) =>
        budget.Attempt(StepsForProof, part => Tuple.Create(language.FindFiniteAutomaton(part)))?.Item1;

    private void TryToCompareUpTo(int length) => budget.Attempt(StepsForUsualLength, part =>
    {
        CompareUpTo(length, part);
        return this;
    });

    private void CompareUpTo(int maxLength, Budget allowed)
    {
        while (Counterexample is null && Counts.Count <= maxLength)
        {
            allowed.Store(Counts.Count);
            var firsts = first.WordsOfLength(Counts.Count, Alphabet, allowed).ToHashSet();
            var seconds = second.WordsOfLength(Counts.Count, Alphabet, allowed).ToHashSet();
            Counts.Add((firsts.Count, seconds.Count));
            if (firsts.Except(seconds).Concat(seconds.Except(firsts)).Min() is { } word)
                Counterexample = new(word, firsts.Contains(word));
        }
    }

    // L \ R is context-free, so it can be tested for emptiness. So can R \ L, if L has a complement.
    private bool Decide(ContextFreeLanguage language, FiniteAutomaton regular, bool isFirst)
    {
        var surplus = budget.Attempt(
            StepsForProof, part => RegularIntersection.Minus(language.Grammar, regular, part));
        var lack = language.Automaton is { } automaton
            ? budget.Attempt(StepsForProof, part => Tuple.Create(Lack(automaton, regular, part)))?.Item1
            : null;
        var found = new[] { ShortestOf(surplus, isFirst), ShortestOf(lack, !isFirst) }.MinBy(each => each?.Word);
        if (found is null)
            return IsEmpty(surplus) && IsEmpty(lack);

        var isShortest = surplus is not null && lack is not null;
        if (!isShortest)
            TryToCompareUpTo(found.Word.Count);
        Counterexample ??= found with { IsShortest = isShortest || Counts.Count >= found.Word.Count };
        return true;

        static bool IsEmpty(Grammar? grammar) => grammar is not null && !grammar.Productive.Contains(grammar.Start);
    }

    private Grammar? Lack(PushdownAutomaton automaton, FiniteAutomaton regular, Budget allowed) =>
        PushdownComplement.Find(automaton, Alphabet, allowed) is { } complement
            ? RegularIntersection.Of(PushdownGrammar.Of(complement, allowed), regular, allowed)
            : null;

    private Counterexample? ShortestOf(Grammar? grammar, bool isInFirst) =>
        grammar is not null && new ShortestWords(grammar).Of([grammar.Start], budget) is { } word
            ? new(word, isInFirst)
            : null;
}
