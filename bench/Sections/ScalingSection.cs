using MiniCompiler.Bench.LargeSources;

namespace MiniCompiler.Bench.Sections;

/// <summary>How the cost of compiling at -O2 grows with a program, or one procedure, ten times as long.</summary>
internal sealed class ScalingSection : ISection
{
    public string Name => "scaling";

    public void Run(BenchRun run)
    {
        var table = new DetailTable("Compiling at -O2, as the source grows", "seconds", "megabytes");
        run.Guard(() =>
        {
            var small = Measure(run, table, "20,000 lines", LargeSource.OfLines(20_000).Modula2);
            var large = Measure(run, table, "200,000 lines", LargeSource.OfLines(200_000).Modula2);
            run.Conclude("Time for 200,000 lines", "20,000 lines", large.Seconds / small.Seconds, 12);
            run.Conclude("Memory for 200,000 lines", "20,000 lines", large.Megabytes / small.Megabytes, 11);
        });
        run.Guard(() =>
        {
            var small = Measure(run, table, "2,000 statements", LargeSource.OfOneProcedure(2000).Modula2);
            var large = Measure(run, table, "20,000 statements", LargeSource.OfOneProcedure(20_000).Modula2);
            var ratio = large.Seconds / small.Seconds;
            run.Conclude("Time for one procedure of 20,000 statements", "2,000 statements", ratio, 15);
        });
        foreach (var (name, count, statements) in CrowdedProcedures.Shapes)
        {
            run.Guard(() =>
            {
                var (few, many) = ($"{count / 10:N0} {name}", $"{count:N0} {name}");
                var small = Measure(run, table, few, CrowdedProcedures.Write(count / 10, statements));
                var large = Measure(run, table, many, CrowdedProcedures.Write(count, statements));
                run.Conclude($"Time for {many}", $"{count / 10:N0}", large.Seconds / small.Seconds, 15);
            });
        }
    }

    private static (double Seconds, double Megabytes) Measure(
        BenchRun run, DetailTable table, string label, string source)
    {
        var output = Path.Combine(Folders.Work("compiled"), "program");
        File.Delete(output);
        var compile = run.Tools.Minic(source, "-O2", "-o", output);
        var (seconds, megabytes) = (run.BestSeconds(compile)[0], compile.PeakMegabytes());
        // Free Pascal gives up on the longest procedure, so here the interpreter says what is right.
        var interpreted = run.Tools.Minic("run", source) with { Input = LargeSource.Input };
        new Invocation(output) { Input = LargeSource.Input, ExpectedOutput = interpreted.Run() }.Run();
        table.Add(label, seconds, megabytes);
        return (seconds, megabytes);
    }
}
