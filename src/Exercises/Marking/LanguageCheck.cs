using MiniCompiler.Formal.Problems;

namespace MiniCompiler.Exercises;

/// <summary>Where an answer lacks the form that was asked for.</summary>
/// <param name="Flaws">A sentence for each.</param>
/// <param name="Progress">From 0 to 1: how much of the way to that form it has gone.</param>
internal sealed record FormCheck(IReadOnlyList<string> Flaws, double Progress)
{
    public static readonly FormCheck Met = new([], 1);

    /// <param name="given">The number of flaws in what the student started from.</param>
    public static FormCheck Of(IEnumerable<string> flaws, int given)
    {
        var list = flaws.ToList();
        return new(list, list is [] ? 1 : Math.Max(0, 1 - (double)list.Count / given));
    }
}

/// <summary>Marks a grammar, an automaton or an expression by its language and its form.</summary>
internal static class LanguageCheck
{
    // Words are compared up to the length at which the language has had so many.
    private const int WordsCompared = 150, ShortestLimit = 6, LongestLimit = 18;

    private const int PointsForLanguageAlone = 60, PointsForWrongLanguage = 50;

    public static Verdict Mark(Language wanted, Language given, FormCheck form, Budget budget)
    {
        var length = LengthFor(wanted, budget);
        var comparison = new Comparison(given, wanted, length, budget);
        var wrong = comparison.Counterexample ?? (comparison.UpTo is null ? null : ByRules(given, wanted, budget));
        var flaws = form.Flaws.Take(2);
        if (wrong is null)
        {
            string[] limit = comparison.UpTo is { } upTo
                ? [$"The languages were compared on all words of up to {upTo} symbols, and on a word for each rule."]
                : [];
            return form.Flaws is []
                ? Verdict.Right(limit)
                : Verdict.Partly(form.Progress, PointsForLanguageAlone, ["The language is right.", .. flaws, .. limit]);
        }

        var word = $"{(wrong.IsShortest ? "A shortest word" : "A word")} that shows it is {Spell.Word(wrong.Word)}";
        var sentence = wrong.IsInFirst
            ? $"The language is wrong. {word}: your answer has it, but should not."
            : $"The language is wrong. {word}: your answer lacks it.";
        var share = Agreement(wanted, given, comparison.Alphabet, length, budget) * form.Progress;
        return Verdict.Partly(share, PointsForWrongLanguage, [sentence, .. flaws]);
    }

    private static int LengthFor(Language wanted, Budget budget)
    {
        var (length, count) = (0, 0);
        while (length < LongestLimit && (length < ShortestLimit || count < WordsCompared))
            count += wanted.WordsOfLength(++length, wanted.Alphabet, budget).Count();
        return length;
    }

    // An answer with far too many words has nothing in common with the language.
    private static double Agreement(
        Language wanted, Language given, IReadOnlyList<string> alphabet, int length, Budget budget)
    {
        List<Word> Words(Language language, Budget allowed) =>
            [.. Enumerable.Range(0, length + 1).SelectMany(each => language.WordsOfLength(each, alphabet, allowed))];

        return budget.Attempt(2_000_000, part => Words(given, part)) is { } words
            ? Verdict.Overlap(words, Words(wanted, budget))
            : 0;
    }

    // A rule that is too many, or too few, may show only in a word that is longer than those compared.
    private static Counterexample? ByRules(Language given, Language wanted, Budget budget) =>
        WordsOfRules(given, budget).Where(word => !wanted.Contains(word, budget))
            .Select(word => new Counterexample(word, IsInFirst: true, IsShortest: false))
            .Concat(WordsOfRules(wanted, budget).Where(word => !given.Contains(word, budget))
                .Select(word => new Counterexample(word, IsInFirst: false, IsShortest: false)))
            .FirstOrDefault();

    private static IEnumerable<Word> WordsOfRules(Language language, Budget budget)
    {
        if (language is not ContextFreeLanguage { Grammar: var all })
            yield break;
        var grammar = UselessSymbols.Remove(all);
        var shortest = new ShortestWords(grammar);
        HashSet<Symbol> reached = [grammar.Start];
        var pending = new Queue<(Word Before, Symbol Nonterminal, Word After)>([([], grammar.Start, [])]);
        while (pending.TryDequeue(out var context))
        {
            foreach (var right in grammar.RulesOf(context.Nonterminal).Select(rule => rule.Right))
            {
                if (shortest.Of(context.Before + right + context.After, budget) is { } word)
                    yield return word;
                foreach (var (place, symbol) in right.Index().Where(each => each.Item.IsNonterminal))
                {
                    if (reached.Add(symbol))
                        pending.Enqueue(
                            (context.Before + right[..place], symbol, right[(place + 1)..] + context.After));
                }
            }
        }
    }
}
