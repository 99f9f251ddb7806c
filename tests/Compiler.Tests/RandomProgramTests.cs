using MiniCompiler.RandomPrograms.Comparison;
using MiniCompiler.RandomPrograms.Generation;
using static MiniCompiler.RandomPrograms.Comparison.Processes;

namespace MiniCompiler.Compiler.Tests;

/// <summary>A short run of tools/RandomPrograms, whose README says how to make a long one.</summary>
public sealed class RandomProgramTests
{
    [PeerFact(Peers.LinuxX64)]
    public void The_interpreter_and_native_code_agree()
    {
        var verdicts = Agree(Profile.Full, Voice.Native(RunMinicHere), seeds: 16);
        Assert.InRange(verdicts.Count(verdict => verdict.Trapped), 1, verdicts.Count / 2);
    }

    [PeerFact(Peers.LinuxX64, "gm2")]
    public void The_interpreter_and_gm2_agree() =>
        Assert.DoesNotContain(Agree(Profile.Portable, [Voice.Gm2], seeds: 3), verdict => verdict.Trapped);

    [PeerFact("dosbox")]
    public void The_interpreter_and_the_8086_agree() =>
        Assert.Contains(Agree(Profile.Narrow, [Voice.Dos(RunMinicHere)[1]], seeds: 2), verdict => !verdict.Trapped);

    [Fact]
    public void A_seed_always_gives_the_same_program()
    {
        string Text(int seed) => ProgramGenerator.Generate(seed, Profile.Full).ToString();
        Assert.Equal(Text(7), Text(7));
        Assert.NotEqual(Text(7).Split('\n')[1..], Text(8).Split('\n')[1..]);
    }

    [Fact]
    public void A_planted_fault_is_found_and_shrunk()
    {
        using var scratch = new Scratch();
        var comparer = new Comparer(RunMinicHere, scratch.Folder);
        var faulty = new Voice("DIV for MOD", source =>
            RunMinicHere("run", scratch.Write("Faulty.mod",
                File.ReadAllText(source).Replace(" MOD 65521)", " DIV 65521)"))));
        var program = ProgramGenerator.Generate(3, Profile.Narrow);
        var lines = program.Walk().Count();
        bool Fails() => comparer.Compare(program, [faulty]).Finding?.Culprit == faulty;

        Assert.True(Fails());
        new Shrinker(program, Fails).Shrink();
        Assert.True(Fails());
        Assert.InRange(program.Walk().Count(), 1, lines / 3);
    }

    private static List<Verdict> Agree(Profile profile, Voice[] voices, int seeds)
    {
        using var scratch = new Scratch();
        var comparer = new Comparer(RunMinicHere, scratch.Folder);
        return [.. Enumerable.Range(1, seeds).Select(seed =>
        {
            var verdict = comparer.Compare(ProgramGenerator.Generate(seed, profile), voices);
            Assert.True(verdict.Finding is null, $"seed {seed}: {verdict.Finding}");
            return verdict;
        })];
    }
}
