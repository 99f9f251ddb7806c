namespace MiniCompiler.Exercises;

/// <summary>
/// Random choices that a seed fixes on every machine and in every version of .NET, which <see cref="Random"/> does not
/// promise. The generator is SplitMix64.
/// </summary>
internal sealed class Dice(string seed)
{
    private ulong state = Hash(seed);

    /// <summary>FNV-1a, since the hash of a string changes from run to run.</summary>
    public static ulong Hash(string text) =>
        text.Aggregate(0xCBF29CE484222325, (hash, character) => (hash ^ character) * 0x100000001B3);

    /// <summary>Both ends may come up.</summary>
    public int Between(int least, int most)
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return least + (int)((bits ^ (bits >> 31)) % (ulong)(most - least + 1));
    }

    public bool Chance(int percent) => Between(1, 100) <= percent;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[Between(0, choices.Count - 1)];

    public List<T> Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => Between(0, int.MaxValue - 1))];

    public static List<T> Several<T>(int count, Func<T> make) => [.. Enumerable.Range(0, count).Select(_ => make())];
}

internal static class Levels
{
    extension(Level level)
    {
        public T Pick<T>(T easy, T medium, T hard) =>
            level switch { Level.Easy => easy, Level.Medium => medium, _ => hard };

        /// <summary>Whether a measure of difficulty lies in the level's range.</summary>
        public bool Admits(int measure, Range easy, Range medium, Range hard) =>
            level.Pick(easy, medium, hard) is var range && measure >= range.Start.Value && measure <= range.End.Value;
    }
}
