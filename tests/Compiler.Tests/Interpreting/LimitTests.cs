namespace MiniCompiler.Tests.Interpreting;

public class LimitTests
{
    [Theory]
    [InlineData("LOOP END", "--max-steps", "100000", "more than 100000 steps")]
    [InlineData("LOOP big := other END", "--max-steps", "100000", "more than 100000 steps")]
    [InlineData("LOOP NEW(p) END", "--max-memory", "16", "more than 16 MB")]
    [InlineData("Sink", "--max-memory", "16", "more than 16 MB")]
    [InlineData("LOOP WriteString('') ; WriteLn END", "--max-output", "1000", "more than 1000 bytes")]
    public void No_handler_catches_a_limit(string runaway, string option, string limit, string message)
    {
        var outcome = Programs.Run(
            $"""
            VAR p: POINTER TO ARRAY [0..999] OF CHAR; big, other: ARRAY [1..1000000] OF CHAR;
            PROCEDURE Sink; BEGIN Sink END Sink;
            BEGIN WriteString("before");
              {runaway}
            EXCEPT WriteString("caught"); RETRY
            FINALLY WriteString("finally"); LOOP END
            """,
            option, limit);
        Assert.Matches($@"^P\.mod:[35]:\d+: runtime error: .*{message}", outcome.RuntimeError());
        Assert.Equal("before", outcome.Output.TrimEnd());
    }

    [Fact]
    public void A_step_is_an_item_of_POLIZ()
    {
        // i 0 := and 1000 rounds of   i i 1 + := i 1000 = top JF
        const string Text = "VAR i: INTEGER; BEGIN i := 0; REPEAT i := i + 1 UNTIL i = 1000";
        Assert.Equal(3, Programs.Run(Text, "--max-steps", "10000").Status);
        Assert.Equal(0, Programs.Run(Text, "--max-steps", "10500").Status);
    }

    [Fact]
    public void Clearing_many_locals_takes_steps()
    {
        var locals = string.Join(',', Enumerable.Range(1, 8_000).Select(i => $"v{i}"));
        var text = $"VAR i: INTEGER; PROCEDURE Q; VAR {locals}: INTEGER; END Q; BEGIN FOR i := 1 TO 100 DO Q END";
        Assert.Equal(3, Programs.Run(text, "--max-steps", "100000").Status);
        Assert.Equal(0, Programs.Run(text, "--max-steps", "105000").Status);
    }

    [Fact]
    public void Output_is_cut_at_the_limit_exactly()
    {
        const string Text = "BEGIN WriteString('0123456789')";
        Assert.Equal("0123456789", Programs.Run(Text, "--max-output", "10").Succeeded());
        var outcome = Programs.Run(Text, "--max-output", "9");
        Assert.Equal("012345678", outcome.Output);
        Assert.StartsWith("P.mod:", outcome.RuntimeError());
    }

    [Fact]
    public void Global_variables_count_as_memory()
    {
        const string Text =
            "VAR a: ARRAY [1..1073741824] OF CHAR; BEGIN a[HIGH(a)] := 'x'; WriteInt(ORD(a[HIGH(a)]), 1)";
        Assert.Equal("120", Programs.Run(Text).Succeeded());
        Assert.Matches("^P.mod:2:5: .*more than 1000 MB", Programs.Run(Text, "--max-memory", "1000").RuntimeError());
    }

    [Fact]
    public void Files_can_be_forbidden()
    {
        using var scratch = new Scratch();
        var text = $"""
            IMPORT FIO; VAR f: FIO.File;
            BEGIN f := FIO.OpenToWrite("{scratch.PathOf("made")}"); WriteInt(ORD(FIO.IsNoError(f)), 1)
            """;
        Assert.Equal("0", Programs.Run(text, "--no-files").Succeeded());
        Assert.False(File.Exists(scratch.PathOf("made")));
        Assert.Equal("1", Programs.Run(text).Succeeded());
        Assert.True(File.Exists(scratch.PathOf("made")));
    }

    [Fact]
    public void Recursion_may_go_a_million_deep() => Assert.Equal("1000000", Programs.Run("""
        PROCEDURE Depth(n: INTEGER): INTEGER; VAR spare: ARRAY [0..9] OF INTEGER;
        BEGIN spare[0] := 1; IF n = 0 THEN RETURN 0 END; RETURN Depth(n - 1) + spare[0] END Depth;
        BEGIN WriteInt(Depth(1000000), 1)
        """).Succeeded());

    [Fact]
    public void An_overflow_is_reported_in_the_procedure_that_recurses_and_can_be_caught()
    {
        var outcome = Programs.Run("""
            PROCEDURE Leaf; VAR a: ARRAY [0..9] OF CHAR; BEGIN a[0] := "x" END Leaf;
            PROCEDURE Sink; VAR a: ARRAY [0..99999] OF CHAR; BEGIN a[0] := "x"; Leaf; WriteString(""); Sink END Sink;
            PROCEDURE Try; BEGIN Sink EXCEPT WriteString("caught "); RETURN END Try;
            BEGIN Try; Try; Sink
            """);
        Assert.Equal("caught caught ", outcome.Output);
        Assert.StartsWith("P.mod:3:11: runtime error: stack overflow", outcome.RuntimeError());
    }

    [Theory]
    [InlineData("--max-steps", "many")]
    [InlineData("--max-memory", "-1")]
    public void A_limit_must_be_a_number(string option, string limit) =>
        Assert.Equal(2, Programs.Run("", option, limit).Status);

    [Fact]
    public void Long_sums_and_long_chains_run()
    {
        var sum = string.Join('+', Enumerable.Repeat("n", 5_000));
        var chain = string.Concat(Enumerable.Range(1, 5_000).Select(i => $"ELSIF n = {i} THEN n := {-i}\n"));
        var text = $"VAR n: INTEGER; BEGIN n := 1; n := {sum}; IF n = 0 THEN {chain} END; WriteInt(n, 1)";
        Assert.Equal("-5000", Programs.Run(text).Succeeded());
    }
}
