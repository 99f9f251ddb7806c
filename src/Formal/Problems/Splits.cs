using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Problems;

/// <summary>A word as u v w x y, by the four places where it is cut. The regular lemma has no w and x.</summary>
internal sealed record Split(Word Word, int V, int W, int X, int Y)
{
    public Word[] Parts => [Word[..V], Word[V..W], Word[W..X], Word[X..Y], Word[Y..]];

    public Word Pumped(int times) =>
        [.. Word[..V], .. Repeat(Word[V..W], times), .. Word[W..X], .. Repeat(Word[X..Y], times), .. Word[Y..]];

    private static IEnumerable<Symbol> Repeat(Word part, int times) =>
        Enumerable.Repeat(part, times).SelectMany(each => each);
}

/// <summary>The marked positions of a word in Ogden's lemma.</summary>
/// <param name="positions">From 0.</param>
internal sealed class Marks(int length, IReadOnlySet<int> positions)
{
    // How many are marked before each place.
    private readonly List<int> before = Enumerable.Range(0, length).Aggregate(
        new List<int> { 0 },
        (counts, position) =>
        {
            counts.Add(counts[^1] + (positions.Contains(position) ? 1 : 0));
            return counts;
        });

    public int Count => before[^1];

    public int Between(int start, int end) => before[end] - before[start];

    /// <summary>w has a mark, and so have both u and v, or both x and y.</summary>
    public bool Allow(Split split) => Between(split.W, split.X) > 0
        && ((Between(0, split.V) > 0 && Between(split.V, split.W) > 0)
            || (Between(split.X, split.Y) > 0 && Between(split.Y, length) > 0));
}

/// <summary>The ways to split a word that each pumping lemma allows, and what becomes of them.</summary>
internal static class Splits
{
    public static readonly int[] Powers = [0, 2, 3, 4];

    /// <summary>x y z, where y is not empty and x y has at most so many symbols.</summary>
    public static IEnumerable<Split> Regular(Word word, int constant) =>
        from start in Places(0, Math.Min(constant, word.Count))
        from end in Places(start + 1, Math.Min(constant, word.Count))
        select new Split(word, start, end, end, end);

    /// <summary>v x is not empty, and v w x has at most so many symbols.</summary>
    public static IEnumerable<Split> ContextFree(Word word, int constant, Budget budget) =>
        All(word, (start, end) => end - start <= constant, budget)
            .Where(split => split.V < split.W || split.X < split.Y);

    /// <summary>v w x has at most so many marked positions.</summary>
    public static IEnumerable<Split> Ogden(Word word, Marks marks, int constant, Budget budget) =>
        All(word, (start, end) => marks.Between(start, end) <= constant, budget).Where(marks.Allow);

    /// <summary>
    /// Each split with the first of the <see cref="Powers"/> that leads out of the language; null if none does.
    /// </summary>
    public static List<(Split Split, int? Power)> Refute(IEnumerable<Split> splits, Language language, Budget budget)
    {
        Dictionary<Word, bool> known = [];
        return [.. splits.Select(split => (split, Powers.Cast<int?>().FirstOrDefault(power => !Stays(split, power))))];

        bool Stays(Split split, int? power)
        {
            var word = split.Pumped(power!.Value);
            budget.For("the list of splits").Store(word.Count);
            return known.TryGetValue(word, out var stays) ? stays : known[word] = language.Contains(word, budget);
        }
    }

    /// <summary>
    /// Of the splits at two nodes of a tree with one nonterminal, the one that Ogden's lemma allows with the fewest
    /// marks in v w x; null if there is none.
    /// </summary>
    public static Pumping? InTree(ParseTree tree, Word word, Marks marks, Budget budget)
    {
        (Symbol Repeated, Split Split, int Marked)? best = null;
        List<(Symbol Symbol, int Start, int End)> path = [];
        var position = 0;
        foreach (var (node, depth) in tree.Preorder())
        {
            budget.For("the search for a split").LookUp(depth);
            path.RemoveRange(depth, path.Count - depth);
            foreach (var outer in path.Where(ancestor => ancestor.Symbol == node.Symbol))
            {
                var split = new Split(word, outer.Start, position, position + node.Length, outer.End);
                var marked = marks.Between(outer.Start, outer.End);
                if (marks.Allow(split) && marked <= (best?.Marked ?? int.MaxValue))
                    best = (node.Symbol, split, marked);
            }
            path.Add((node.Symbol, position, position + node.Length));
            position += node.Symbol.IsTerminal ? 1 : 0;
        }
        return best is (var repeated, { Parts: [var u, var v, var w, var x, var y] }, _)
            ? new Pumping(repeated, u, v, w, x, y)
            : null;
    }

    private static IEnumerable<Split> All(Word word, Func<int, int, bool> isShort, Budget budget)
    {
        foreach (var v in Places(0, word.Count))
        {
            foreach (var y in Places(v + 1, word.Count).TakeWhile(end => isShort(v, end)))
            {
                budget.For("the list of splits").LookUp((long)(y - v) * (y - v));
                foreach (var split in Places(v, y).SelectMany(w => Places(w, y), (w, x) => new Split(word, v, w, x, y)))
                    yield return split;
            }
        }
    }

    private static IEnumerable<int> Places(int first, int last) => Enumerable.Range(first, last - first + 1);
}
