namespace MiniCompiler.Tests.Targets;

public sealed class DosTests : IDisposable
{
    private static readonly string[] Levels = ["-O0", "-O2"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [PeerFact("dosbox", "nasm")]
    public void TheExamplesPrintWhatTheInterpreterPrints()
    {
        var sources = Directory.GetFiles(Repository.PathOf("examples"), "*.mod")
            .Where(source => !File.Exists(Path.ChangeExtension(source, "def"))).Order().ToList();
        var runs =
            sources.SelectMany(source => Levels.Select(level => new DosRun(source, level) { Input = InputOf(source) }));
        foreach (var (run, outcome) in runs.Zip(DosBox.Run([.. runs])))
        {
            var expected = Minic.RunWithInput(System.Text.Encoding.UTF8.GetBytes(run.Input), "run", run.Source);
            Assert.Equal((run.Source, expected.Succeeded()), (run.Source, outcome.Succeeded()));
        }
    }

    [PeerFact("dosbox", "nasm")]
    public void ThePrimitivesAndTheChecksWork()
    {
        var failing = scratch.Write("Failing.mod", """
            MODULE Failing;
            VAR a: ARRAY [1..10] OF INTEGER;
            PROCEDURE Set(i: INTEGER); BEGIN a[i] := 1 END Set;
            BEGIN Set(3); Set(-4)
            END Failing.
            """);
        var greedy = scratch.Write("Greedy.mod", """
            MODULE Greedy; FROM Storage IMPORT ALLOCATE;
            VAR p: POINTER TO ARRAY [1..50] OF INTEGER;
            BEGIN LOOP NEW(p); p^[50] := -1 END END Greedy.
            """);
        var faults = Programs.PathOf("Faults");
        var outcomes = DosBox.Run(
            new(Programs.PathOf("Blocks")),
            new(Programs.PathOf("Machine")) { Arguments = "data.txt  two" },
            new(faults, "--no-checks") { Input = "d" },
            new(faults, "--no-checks") { Input = "s" },
            new(faults) { Input = "n" },
            new(failing, "-O0"),
            new(greedy),
            new(faults) { MeetsCtrlC = true });

        Assert.Equal(Programs.BlocksOutput, outcomes[0].Succeeded());
        Assert.Equal(Programs.MachineOutput(["data.txt", "two"]), outcomes[1].Succeeded());
        Programs.AssertFault(outcomes[2], "division by zero");
        Programs.AssertFault(outcomes[3], "stack overflow");
        Assert.Equal(
            Minic.RunWithInput("n"u8.ToArray(), "run", faults).Error.Split('\n')[0], outcomes[4].Error.TrimEnd());
        Assert.Equal(Minic.Run("run", failing), outcomes[5]);
        Assert.Equal(3, outcomes[6].Status);
        Assert.Contains("Greedy.mod:3:12: runtime error: out of memory", outcomes[6].Error);
        Assert.Equal(130, outcomes[7].Status);
    }

    /// <summary>The source starts with "cpu 8086", so this also shows that no later instruction is used.</summary>
    [PeerTheory("nasm")]
    [InlineData("Mandelbrot", "-O0")]
    [InlineData("Postfix", "-O2")]
    [InlineData("Shapes", "-O2")]
    public void NasmMakesTheSameBytes(string example, string level)
    {
        var source = Repository.PathOf($"examples/{example}.mod");
        var ours = scratch.Compile(source, "ours.com", "--target", "dos-8086", level);
        Assert.Contains(
            "\ncpu 8086\n", File.ReadAllText(scratch.Compile(source, "p.asm", "--target", "dos-8086", level)));
        Assert.Equal(new Outcome(0, "", ""), Peers.Run(scratch.Folder, "nasm", "-f", "bin", "p.asm", "-o", "nasm.com"));
        Assert.Equal(File.ReadAllBytes(scratch.PathOf("nasm.com")), File.ReadAllBytes(ours));
    }

    [Theory]
    [InlineData("VAR a, b: ARRAY [1..16000] OF INTEGER; BEGIN a := b; Use(a)", "the global variables take 6")]
    [InlineData("PROCEDURE P; VAR a: ARRAY [1..32000] OF INTEGER; BEGIN Use(a) END P; BEGIN P", "the variables of 'P'")]
    [InlineData("VAR a: ARRAY [1..30000] OF INTEGER; BEGIN Use(a)", "the program does not fit")]
    public void WhatDoesNotFitIsAnError(string block, string message)
    {
        var source = scratch.Write("Big.mod", $"""
            MODULE Big; PROCEDURE Use(VAR a: ARRAY OF INTEGER); BEGIN INC(a[0]) END Use;
            {block} END Big.
            """);
        var outcome = Minic.Run(source, "-O0", "--target", "dos-8086", "-o", scratch.PathOf("big.asm"));
        Assert.Equal(1, outcome.Status);
        Assert.Matches($@"Big\.mod:\d+:\d+: error: {message}", outcome.Error);
        Assert.False(File.Exists(scratch.PathOf("big.asm")));
    }

    [Fact]
    public void AProgramFarTooLongIsRefusedBeforeCodeIsMade()
    {
        var statements = string.Concat(Enumerable.Repeat("n := n + 1;", 25_000));
        var source = scratch.Write("Long.mod", $"MODULE Long; VAR n: INTEGER; BEGIN {statements} END Long.");
        var outcome = Minic.Run(source, "--target", "dos-8086", "-o", scratch.PathOf("long.com"));
        Assert.Matches(@"error: .* items, and the limit is 100,000 \[too-large-for-target\]", outcome.Error);
    }

    private static string InputOf(string source) =>
        Path.ChangeExtension(source, "in") is var path && File.Exists(path) ? File.ReadAllText(path) : "";
}
