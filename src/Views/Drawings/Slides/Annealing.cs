namespace MiniCompiler.Views;

/// <summary>
/// Simulated annealing: try small changes at random, and keep those that make things better, and at first also some
/// that make them worse.
/// </summary>
internal static class Annealing
{
    /// <summary>For each trial, by how much its change may raise the cost and still be kept.</summary>
    public static IEnumerable<float> Tolerances(int trials, float hottest, float coldest, Random random) =>
        Enumerable.Range(0, trials).Select(trial =>
            -hottest * MathF.Pow(coldest / hottest, (float)trial / trials) * MathF.Log(1 - random.NextSingle()));
}
