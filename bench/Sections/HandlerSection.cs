namespace MiniCompiler.Bench.Sections;

/// <summary>What a handler that is never entered costs: each program against its twin without one.</summary>
internal sealed class HandlerSection : ISection
{
    private const double Target = 1.2;

    public string Name => "handlers";

    public void Run(BenchRun run)
    {
        var table = new DetailTable("Handlers that are not entered: CPU seconds", "with", "without", "ratio");
        foreach (var workload in run.Workloads.Where(workload => workload.Modules is []))
        {
            var end = $"END {workload.Name}.";
            Compare(workload, ".mod", text => text.Replace(end, $"EXCEPT HALT\n{end}"), text => text);
            if (File.Exists(workload.Source(".pli")))
                Compare(workload, ".pli", WithOnUnit, text => text);
        }

        // Here the handler is in the procedure with the loops, and reads their variables.
        var guarded = new Workload("Guarded", NativeSize: 10_000);
        Compare(guarded, ".mod", text => text, text => WithoutLines(text, "EXCEPT"));
        Compare(guarded, ".pli", text => text, text => WithoutLines(text, "on endfile"));
        run.ConcludeMean("Code with a handler", "without", table.Column("ratio"), Target);
        run.ConcludeWorst("without", table.Column("ratio"), Target);

        void Compare(Workload workload, string extension, Func<string, string> with, Func<string, string> without) =>
            run.Guard(() =>
            {
                var plain = new Invocation(Build(run, workload, extension, without, "Plain"))
                {
                    Input = workload.NativeInput,
                };
                plain = plain with { ExpectedOutput = plain.Run() };
                var handled = plain with { Program = Build(run, workload, extension, with, "Handled") };
                var seconds = run.BestSeconds(handled, plain);
                table.Add(workload.Name + extension, [.. seconds, seconds[0] / seconds[1]]);
            });
    }

    private static string Build(
        BenchRun run, Workload workload, string extension, Func<string, string> change, string prefix)
    {
        var path = Path.Combine(Folders.Work("sources"), prefix + workload.Name + extension);
        File.WriteAllText(path, change(File.ReadAllText(workload.Source(extension))));
        return run.Tools.BuildWithMinic(path);
    }

    private static string WithOnUnit(string text) => text
        .Insert(text.IndexOf("put skip", StringComparison.Ordinal), "done: ")
        .Insert(text.IndexOf("get list", StringComparison.Ordinal), "on endfile(sysin) go to done; ");

    private static string WithoutLines(string text, string mark) =>
        string.Join('\n', text.Split('\n').Where(line => !line.Contains(mark, StringComparison.Ordinal)));
}
