using MiniCompiler.RandomPrograms.Generation;

namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>
/// A random PL/I program: episodes on one topic, each of which runs by itself and may end in a condition.
/// </summary>
internal sealed record PliProgram(string Topic, IReadOnlyList<Episode> Episodes)
{
    /// <summary>Stands for the path of a file that the program may write.</summary>
    public const string DataSet = "random.dat";

    private const int EpisodeCount = 8;
    private const string Divider = "--";

    public static readonly (string Name, Action<Dice, Episode> Write)[] Topics =
    [
        ("operators", (dice, episode) => new NumberEpisodes(dice, episode).Operators()),
        ("long constants", (dice, episode) => new NumberEpisodes(dice, episode).LongConstants()),
        ("ADD to DIVIDE", (dice, episode) => new NumberEpisodes(dice, episode).Precisions()),
        ("MOD to MAX", (dice, episode) => new NumberEpisodes(dice, episode).Remainders()),
        ("rounding", (dice, episode) => new NumberEpisodes(dice, episode).Roundings()),
        ("float digits", FloatEpisodes.Write),
        ("strings", (dice, episode) => new StringEpisodes(dice, episode).Write()),
        ("cross-sections", SectionEpisodes.Write),
        ("binary fractions", ScaledEpisodes.BinaryFractions),
        ("pictures", ScaledEpisodes.Pictures),
        ("pointers", StorageEpisodes.Pointers),
        ("keyed files", StorageEpisodes.KeyedFiles),
    ];

    public string Source => $"""
        random: proc options(main);
          dcl line char(200) var, one fixed bin(31) static init(1);
          open file(sysprint) linesize(2000);
          {string.Concat(Episodes.Select((_, i) => $"call try(e{i}); "))}
          try: proc (episode);
            dcl episode entry;
            on size, fixedoverflow begin; put skip edit ('{ConditionException.TooLarge.Message}') (a); go to done; end;
            on zerodivide begin; put skip edit ('{ConditionException.ZeroDivide.Message}') (a); go to done; end;
            on error begin; put skip edit ('error') (a); go to done; end;
            call episode;
            done: put skip edit ('{Divider}') (a);
          end;
        {string.Concat(Episodes.Select(Procedure))}end;

        """;

    /// <summary>Neighbouring seeds take the topics in turn.</summary>
    public static PliProgram Generate(int seed)
    {
        var (dice, (topic, write)) = (new Dice(seed), Topics[(uint)seed % Topics.Length]);
        var episodes = Enumerable.Range(0, EpisodeCount).Select(_ => new Episode()).ToList();
        episodes.ForEach(episode => write(dice, episode));
        return new PliProgram(topic, episodes);
    }

    /// <summary>The first episode that printed a wrong line, and what was wrong; null if all is right.</summary>
    public (Episode Episode, string Detail)? FindFault(string output)
    {
        var lines = new Queue<string>(output.Split('\n'));
        foreach (var episode in Episodes)
        {
            foreach (var (i, expected) in episode.Output.Append(Divider).Index())
            {
                if (!lines.TryDequeue(out var actual) || actual != expected)
                    return (episode, $"line {i + 1} must be '{expected}', but is '{actual}'");
            }
        }
        return null;
    }

    private static string Procedure(Episode episode, int number) =>
        $"  e{number}: proc;\n{string.Concat(episode.Statements.Select(statement => $"    {statement}\n"))}  end;\n";
}
