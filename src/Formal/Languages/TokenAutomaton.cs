using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Formal.Languages;

/// <summary>
/// The minimal DFA of some patterns: regular expression, NFA, subsets, minimisation. Characters that no state tells
/// apart then share a column. Pattern i has the outcome i + 1; of two that match equally much, the earlier wins.
/// </summary>
internal sealed class TokenAutomaton
{
    public TokenAutomaton(
        IEnumerable<Pattern> patterns, IReadOnlyList<string> alphabet, bool ignoresCase, Budget budget)
    {
        var known = alphabet.ToHashSet();
        Dfa = Minimisation.Run(
            SubsetConstruction.Run(Nfa.SideBySide([.. patterns.Select(NfaOf)]), observer: null, budget));
        Classes =
        [
            .. Enumerable.Range(0, alphabet.Count)
                .GroupBy(symbol => Dfa.Moves.Select(row => row[symbol]).ToArray(), SequenceComparer.Instance)
                .Select(symbols => symbols.ToList()),
        ];

        Nfa NfaOf(Pattern pattern)
        {
            budget.LookUp(alphabet.Count);
            var items = ignoresCase ? pattern.WithBefore.Select(InBothCases) : pattern.WithBefore;
            return NfaConstruction.Run([.. items], alphabet, observer: null, budget);
        }

        RegexItem InBothCases(RegexItem item) =>
            item with { Symbols = [.. item.Symbols.Union(item.Symbols.SelectMany(Cases).Where(known.Contains))] };
    }

    /// <summary>The characters of Latin-1, and one more that stands for all the others.</summary>
    public static IReadOnlyList<string> Latin1 { get; } = [.. Enumerable.Range(0, 257).Select(char.ConvertFromUtf32)];

    public Dfa Dfa { get; }

    /// <summary>For each column, its characters as indices into the alphabet.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Classes { get; }

    public static IEnumerable<string> Cases(string symbol) => [symbol.ToUpperInvariant(), symbol.ToLowerInvariant()];
}
