using MiniCompiler.Fuzz;

namespace MiniCompiler.Tests;

/// <summary>A short run of tools/Fuzz.</summary>
public sealed class FuzzTests
{
    [Theory]
    [InlineData("modula2", 60), InlineData("pli", 60), InlineData("fragments", 300), InlineData("grammars", 300)]
    [InlineData("expressions", 200), InlineData("automata", 200), InlineData("jflap", 200), InlineData("labs", 1000)]
    [InlineData("languages", 150), InlineData("machines", 200), InlineData("notations", 300)]
    [InlineData("poliz", 200)]
    public void A_mutant_gets_a_result_or_a_located_message(string reader, int inputs)
    {
        using var fuzzer = new Fuzzer(Reader.All.Single(each => each.Name == reader), seed: 1);
        while (fuzzer.Inputs < inputs)
            fuzzer.TryOne();

        Assert.Empty(fuzzer.Findings.Select(finding =>
            $"minic {string.Join(' ', finding.Arguments)}\n{finding.Fault}\n{finding.Mutant.Text}"));
        Assert.InRange(fuzzer.ValidInputs, 1, inputs - 1);
    }

    [Theory]
    [InlineData("check", 1, "", "something is wrong", "without a located message")]
    [InlineData("check", 1, "", "P.mod:1:1: error: x [no-such-code]", "does not know the code")]
    [InlineData("check --format json", 0, "{", "", "json is malformed")]
    [InlineData("automaton --format svg", 0, "<svg>", "", "svg is malformed")]
    public void A_bad_ending_is_noticed(string command, int status, string output, string error, string fault) =>
        Assert.Contains(fault, new Ending(command.Split(' '), status, output, error).Fault());

    [Fact]
    public void A_bug_is_noticed_though_a_program_may_end_with_the_same_status()
    {
        var ending = new Ending(["run"], 70, "", "minic: internal error in phase 3: x");

        Assert.Null(ending.Fault());
        Assert.Contains("phase 3", (ending with { Stop = new InvalidOperationException() }).Fault());
    }

    [Fact]
    public void A_wrong_command_line_is_noticed() =>
        Assert.Contains("command line is wrong", Ending.Of(["check", "--no-such-option"], "").Fault());
}
