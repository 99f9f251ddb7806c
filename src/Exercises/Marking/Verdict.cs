namespace MiniCompiler.Exercises;

/// <param name="Score">From 0 to 100. Only a right answer gets 100.</param>
/// <param name="Feedback">Sentences for the student, which do not give the key away.</param>
internal sealed record Verdict(int Score, params IReadOnlyList<string> Feedback)
{
    public const int Full = 100;

    public static Verdict Right(params string[] remarks) => new(Full, ["Right.", .. remarks]);

    /// <summary>For an answer that is not right: a share, from 0 to 1, of so many points, rounded down.</summary>
    public static Verdict Partly(double share, int points, params IEnumerable<string> feedback) =>
        new(Math.Min(Full - 1, (int)(Math.Clamp(share, 0, 1) * points + 1e-9)), [.. feedback]);

    /// <summary>Of two readings of an answer, the student meant the one that is better for them.</summary>
    public static Verdict Better(Func<Verdict> usual, Func<Verdict> other)
    {
        var first = Try(usual);
        return first?.Score != Full && Try(other) is { } second && second.Score > (first?.Score ?? -1)
            ? second
            : first ?? usual();

        static Verdict? Try(Func<Verdict> mark)
        {
            try
            {
                return mark();
            }
            catch (NotationException)
            {
                return null;
            }
        }
    }

    /// <summary>What two sets have in common, as a share of all that they have.</summary>
    public static double Overlap<T>(IEnumerable<T> one, IEnumerable<T> other) =>
        one.Union(other).Count() is > 0 and var all ? (double)one.Intersect(other).Count() / all : 0;
}
