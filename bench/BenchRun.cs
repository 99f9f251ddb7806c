namespace MiniCompiler.Bench;

/// <summary>One subject of the benchmark. A new one is a class in Sections/ and an entry in Program.cs.</summary>
internal interface ISection
{
    /// <summary>Its name on the command line.</summary>
    string Name { get; }

    /// <summary>Prints the details, and hands the ratios to <see cref="BenchRun.Conclude"/>.</summary>
    void Run(BenchRun run);
}

/// <summary>What the sections share: the tools, the way to measure, and the summary of ratios and targets.</summary>
internal sealed class BenchRun(Tools tools, IReadOnlyList<Workload> workloads, int runs)
{
    private readonly List<(string What, string Against, double Ratio, double Target)> conclusions = [];

    public Tools Tools => tools;

    public IReadOnlyList<Workload> Workloads => workloads;

    public bool HasFailed { get; private set; }

    /// <summary>The best CPU time of each command. They take turns, so that a busy spell hits them alike.</summary>
    public double[] BestSeconds(params Invocation[] commands)
    {
        var best = commands.Select(command => command.CpuSeconds()).ToArray();
        for (var run = 1; run < runs; run++)
            best = [.. commands.Zip(best, (command, seconds) => Math.Min(seconds, command.CpuSeconds()))];
        return best;
    }

    /// <summary>Reports a failure of the step and goes on, so that one wrong program does not hide the rest.</summary>
    public void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (BenchException failure)
        {
            HasFailed = true;
            Console.Error.WriteLine($"FAILED: {failure.Message}");
        }
    }

    public void Conclude(string what, string against, double ratio, double target) =>
        conclusions.Add((what, against, ratio, target));

    public void ConcludeMean(string what, string against, IReadOnlyList<double> ratios, double target)
    {
        if (ratios.Count > 0)
            Conclude(what, against, Math.Exp(ratios.Average(Math.Log)), target);
    }

    public void ConcludeWorst(string against, IReadOnlyList<double> ratios, double target)
    {
        if (ratios.Count > 0)
            Conclude("  the worst program", against, ratios.Max(), target);
    }

    public void PrintSummary()
    {
        Console.WriteLine($"\n{"What",-52}{"Against",-26}{"Ratio",8}{"At most",9}");
        foreach (var (what, against, ratio, target) in conclusions)
            Console.WriteLine($"{what,-52}{against,-26}{ratio,8:F3}{target,9:F2}{(ratio > target ? "  MISSED" : "")}");
        if (HasFailed)
            Console.WriteLine("Some commands FAILED, and are left out of these ratios.");
    }
}
