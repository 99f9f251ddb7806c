using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Problems;

/// <summary>
/// Post's correspondence problem: a sequence of pairs whose upper words spell the same as their lower ones. It is
/// undecidable, so the search is bounded. All that matters of a partial solution is what one row has beyond the other.
/// </summary>
internal sealed class PostSearch
{
    public PostSearch(IReadOnlyList<(Word Upper, Word Lower)> pairs, int mostPairs, Budget budget)
    {
        (Pairs, budget) = (pairs, budget.For("the search for a solution"));
        if (pairs.All(pair => pair.Upper.Count > pair.Lower.Count)
            || pairs.All(pair => pair.Upper.Count < pair.Lower.Count))
        {
            return; // the shorter row never catches up
        }

        // One of the two words of an overhang is empty.
        HashSet<(Word, Word)> seen = [];
        Queue<(Word Upper, Word Lower, int Count, Trail<int>? Chosen)> pending = new([([], [], 0, null)]);
        while (pending.TryDequeue(out var partial))
        {
            if (partial.Count == mostPairs)
            {
                UpTo = mostPairs;
                return;
            }
            foreach (var (index, pair) in pairs.Index())
            {
                var (upper, lower) = (partial.Upper + pair.Upper, partial.Lower + pair.Lower);
                budget.Store(2L * (upper.Count + lower.Count));
                var common = Math.Min(upper.Count, lower.Count);
                if (!upper[..common].Equals(lower[..common]) || !seen.Add((upper[common..], lower[common..])))
                    continue;
                var chosen = new Trail<int>(partial.Chosen, index);
                if (upper.Count == lower.Count)
                {
                    Solution = Trail<int>.ToList(chosen);
                    return;
                }
                pending.Enqueue((upper[common..], lower[common..], partial.Count + 1, chosen));
            }
        }
    }

    public IReadOnlyList<(Word Upper, Word Lower)> Pairs { get; }

    /// <summary>A shortest one, as positions in <see cref="Pairs"/>; null if none was found.</summary>
    public List<int>? Solution { get; }

    /// <summary>The bound, if the search stopped there; null if the answer is exact.</summary>
    public int? UpTo { get; }
}
