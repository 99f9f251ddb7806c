using MiniCompiler.RandomPrograms.Comparison;
using MiniCompiler.RandomPrograms.Generation;

namespace MiniCompiler.RandomPrograms;

/// <summary>A run over many seeds. Each failing program is reported and kept; the first few are shrunk.</summary>
internal sealed class Campaign(MinicRunner minic, Profile profile, Voice[] voices, DirectoryInfo keep, int toShrink)
{
    private const int SeedsPerFullTrial = 8;

    private int tried, trapped, failed;

    /// <summary>Most programs then go only to the optimiser, where most faults are.</summary>
    public bool IsQuick { get; init; }

    /// <summary>True if all voices agreed on all programs.</summary>
    public bool Run(IEnumerable<int> seeds, int jobs)
    {
        Parallel.ForEach(seeds, new ParallelOptions { MaxDegreeOfParallelism = jobs },
            () => Directory.CreateTempSubdirectory("minic-random-"),
            (seed, _, folder) =>
            {
                Try(seed, new Comparer(minic, folder.FullName));
                return folder;
            },
            folder => folder.Delete(recursive: true));
        Console.WriteLine($"{tried} programs, of which {trapped} fail a check; {failed} with a disagreement");
        return failed == 0;
    }

    private void Try(int seed, Comparer comparer)
    {
        var program = ProgramGenerator.Generate(seed, profile);
        var verdict = comparer.Compare(
            program, IsQuick && seed % SeedsPerFullTrial != 0 ? voices.Where(voice => voice.IsDefault) : voices);
        if (verdict.Trapped)
            Interlocked.Increment(ref trapped);
        if (verdict.Finding is { } finding)
        {
            Report(program, finding, $"{profile}{seed}.mod");
            if (Interlocked.Increment(ref failed) <= toShrink)
                Report(program, Shrink(program, finding, comparer), $"{profile}{seed}.small.mod");
        }
        if (Interlocked.Increment(ref tried) % 1000 == 0)
            Console.WriteLine($"{tried} programs so far");
    }

    private static Finding Shrink(Code program, Finding finding, Comparer comparer)
    {
        Voice[] culprit = finding.Culprit is null ? [] : [finding.Culprit];
        new Shrinker(program, () =>
        {
            var now = comparer.Compare(program, culprit).Finding;
            if (now is null || now.Culprit != finding.Culprit || now.Symptom != finding.Symptom)
                return false;
            finding = now;
            return true;
        }).Shrink();
        return finding;
    }

    private void Report(Code program, Finding finding, string file)
    {
        keep.Create();
        var path = Path.Combine(keep.ToString(), file);
        File.WriteAllText(path, program.ToString());
        Console.WriteLine($"{path}: {finding.Culprit?.Name ?? "interpreter"}: {finding.Symptom}: {finding.Detail}");
    }
}
