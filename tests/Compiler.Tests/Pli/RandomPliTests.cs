using MiniCompiler.RandomPrograms.Comparison;
using MiniCompiler.RandomPrograms.Pli;
using static MiniCompiler.RandomPrograms.Comparison.Processes;

namespace MiniCompiler.Compiler.Tests;

/// <summary>A short run of the PL/I half of tools/RandomPrograms.</summary>
public sealed class RandomPliTests
{
    [PeerFact(Peers.LinuxX64)]
    public void A_program_on_each_topic_prints_what_the_oracle_says()
    {
        using var scratch = new Scratch();
        var campaign =
            new PliCampaign(RunMinicHere, [Voice.Native(RunMinicHere)[1]], new DirectoryInfo(scratch.Folder));
        Assert.All(
            Enumerable.Range(0, PliProgram.Topics.Length),
            seed => Assert.Null(campaign.FindFault(PliProgram.Generate(seed), scratch.Folder)?.Detail));
    }

    [Fact]
    public void A_planted_fault_is_found_and_cut_down_to_one_episode()
    {
        using var scratch = new Scratch();
        var faulty = new Voice("REM for MOD", source =>
            RunMinicHere("run", scratch.Write("Faulty.pli", File.ReadAllText(source).Replace("(mod(", "(rem("))));
        var campaign = new PliCampaign(RunMinicHere, [faulty], new DirectoryInfo(scratch.Folder));
        var seed = Array.FindIndex(PliProgram.Topics, topic => topic.Name == "MOD to MAX");

        var fault = campaign.FindFault(PliProgram.Generate(seed), scratch.Folder);

        Assert.StartsWith(faulty.Name, fault?.Detail);
        Assert.Single(fault!.Value.Culprit.Episodes);
    }
}
