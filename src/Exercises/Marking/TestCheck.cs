namespace MiniCompiler.Exercises;

/// <summary>Marks a program by test cases. Outputs are compared word by word, so their layout is free.</summary>
internal static class TestCheck
{
    private const int LongestQuotation = 80;

    /// <param name="shareOf">From which tests passed, the share of the points.</param>
    public static Verdict Mark(
        Func<string, Reply> run, List<(string Input, string Output)> tests, Func<bool[], double> shareOf)
    {
        var passes = new bool[tests.Count];
        List<string> faults = [];
        foreach (var (index, (input, expected)) in tests.Index())
        {
            var reply = run(input + "\n");
            passes[index] = reply.Failure is null && Words(reply.Output) == Words(expected);
            if (!passes[index])
            {
                var fault = reply.Failure ?? $"it prints {Quoted(reply.Output)} instead of {Quoted(expected)}";
                faults.Add($"On the input {Quoted(input)}, {fault}.");
            }
            if (reply.IsHopeless)
                return Failed([faults[0], faults[^1], "The tests after that one were not run."]);
        }
        return faults is [] ? Verdict.Right($"It passes all {tests.Count} tests.") : Failed([faults[0]]);

        Verdict Failed(string[] feedback) => Verdict.Partly(
            shareOf(passes), Verdict.Full,
            [$"It passes {passes.Count(pass => pass)} of {tests.Count} tests.", .. feedback]);
    }

    public static Verdict DoesNotCompile(Diagnostic error) =>
        new(0, "The program does not compile.", Marker.Describe(error));

    private static string Words(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static string Quoted(string text) => Words(text) switch
    {
        "" => "nothing",
        { Length: > LongestQuotation } words => $"'{words[..LongestQuotation]}...'",
        var words => $"'{words}'",
    };
}
