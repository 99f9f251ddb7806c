using MiniCompiler.RandomPrograms.Comparison;

namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>
/// Holds the interpreter and native code against the oracle, and counts the faulty programs by topic.
/// </summary>
internal sealed class PliCampaign(MinicRunner minic, IEnumerable<Voice> compiled, DirectoryInfo keep)
{
    private readonly Voice[] voices =
        [new("interpreter", source => minic("run", source)), .. compiled.Where(voice => voice.HasChecks)];

    /// <summary>True if every program printed what it must.</summary>
    public bool Run(IEnumerable<int> seeds)
    {
        var folder = Directory.CreateTempSubdirectory("minic-random-");
        List<(string Topic, bool IsRight)> verdicts = [];
        foreach (var seed in seeds)
        {
            var program = PliProgram.Generate(seed);
            var fault = FindFault(program, folder.FullName);
            verdicts.Add((program.Topic, fault is null));
            if (fault is var (culprit, detail))
            {
                keep.Create();
                var path = Path.Combine(keep.ToString(), $"Pli{seed}.pli");
                File.WriteAllText(path, culprit.Source);
                Console.WriteLine($"{path}: {detail}");
            }
        }
        folder.Delete(recursive: true);
        foreach (var topic in verdicts.GroupBy(verdict => verdict.Topic, verdict => verdict.IsRight))
            Console.WriteLine($"{topic.Key}: {topic.Count(isRight => !isRight)} of {topic.Count()} programs are wrong");
        return verdicts.TrueForAll(verdict => verdict.IsRight);
    }

    /// <summary>What went wrong, with the program cut down to the episode that shows it; null if nothing did.</summary>
    public (PliProgram Culprit, string Detail)? FindFault(PliProgram program, string folder)
    {
        var source = Path.Combine(folder, "Random.pli");
        File.WriteAllText(source, program.Source.Replace(PliProgram.DataSet, Path.Combine(folder, PliProgram.DataSet)));
        foreach (var voice in voices)
        {
            var ending = voice.Run(source);
            if (ending.Status != 0)
                return (program, $"{voice.Name}: status {ending.Status}: {ending.Error.Split('\n')[0]}");
            if (program.FindFault(ending.Output) is var (episode, detail))
                return (program with { Episodes = [episode] }, $"{voice.Name}: {detail}");
        }
        return null;
    }
}
