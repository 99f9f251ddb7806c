namespace MiniCompiler.Tests.Semantics;

public sealed class LimitTests
{
    [Fact]
    public void A_long_sum_is_translated() =>
        Assert.Empty(Check("VAR n: INTEGER;", $"n := 0; n := 1{Times(49_000, _ => " + n")}"));

    [Fact]
    public void A_longer_one_gets_one_error() =>
        Assert.Equal(["expression-too-long"], Check("VAR n: INTEGER;", $"n := 0; n := 1{Times(51_000, _ => " + n")}"));

    [Fact]
    public void A_long_chain_of_forward_references_gets_one_error() =>
        Assert.Equal(["too-complex"], Check($"CONST {Times(70_000, i => $"c{i} = c{i + 1};")} c70000 = 0;"));

    [Fact]
    public void A_string_cannot_be_doubled_for_ever() => Assert.Equal(
        ["data-too-large"], Check($"CONST s0 = 'ab'; {Times(60, i => $"s{i + 1} = s{i} + s{i};")}"));

    [Fact]
    public void Many_labels_are_checked_for_clashes() => Assert.Equal(
        ["duplicate-label"], Check("VAR n: INTEGER;", $"n := 0; CASE n OF 77777 {Times(100_000, i => $", {i}")}: END"));

    [Fact]
    public void Many_unknown_names_among_many_known_ones_take_no_long_search() => Assert.Equal(
        100, Check($"CONST {Times(2_000, i => $"known{i} = 0;")}", Times(20_000, i => $"unknown{i};")).Length);

    [Fact]
    public void The_search_for_modules_ends_when_no_more_failures_would_be_shown() => Assert.InRange(
        Checked.Text("P.mod", $"MODULE P; {Times(100_000, i => $"IMPORT M{i};")} END P.").Messages.Errors, 100, 101);

    [Fact]
    public void A_variable_may_take_a_gigabyte_and_a_pointer_may_claim_more() => Assert.Empty(Check(
        "VAR a: ARRAY [1..1000000000] OF CHAR; p: POINTER TO ARRAY CARDINAL OF REAL;",
        "a := ''; p := NIL; p^[7] := 0.0"));

    private static string Times(int count, Func<int, string> text) =>
        string.Concat(Enumerable.Range(0, count).Select(text));

    private static string[] Check(string declarations, string statements = "") =>
        Checked.Codes(("P.mod", $"MODULE P; {declarations} BEGIN {statements} END P."));
}
