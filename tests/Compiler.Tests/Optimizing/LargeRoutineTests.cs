namespace MiniCompiler.Tests.Optimizing;

/// <summary>Shapes on which phases 4 and 5 could take quadratic time. bench/ has their times.</summary>
public class LargeRoutineTests
{
    private const int Many = 600;

    private static readonly string Variables = Each(k => $"v{k}: INTEGER;");
    private static readonly string Sum = Each(k => $"s := s BXOR v{k};");

    [Fact]
    public void Variables_do_not_all_get_a_phi_at_each_of_many_joins()
    {
        var body = $"{Each(k => $"IF n > {k} THEN v{k} := m;")} {Each(_ => "END;")} {Sum} RETURN s";
        var phis = Optimized.Of(body, locals: Variables).ReasonsOf("ssa").Count();
        Assert.InRange(phis, 1, Many * Many / 6);
    }

    [Fact]
    public void Among_too_many_variables_those_of_an_inner_loop_leave_memory()
    {
        var choices = Each(k => $"IF n > {k} THEN v{k} := m END;");
        var body = $"{choices} {Sum} FOR i := 1 TO n DO s := s BXOR i END; RETURN s";
        var reasons = Optimized.Of(body, locals: Variables).ReasonsOf("ssa").ToList();
        Assert.InRange(reasons.Count, 1, Many / 2);
        Assert.Contains(reasons, reason => reason.StartsWith("several values of s ", StringComparison.Ordinal));
    }

    [Fact]
    public void Not_all_invariants_of_a_long_loop_are_kept_alive_through_it()
    {
        var body = $"FOR i := 1 TO n DO {Each(k => $"IF (m BXOR {k}) = i THEN g := {k} END;")} END; RETURN 0";
        Assert.InRange(Optimized.Of(body).ReasonsOf("hoist").Count(), 1, Many / 2);
    }

    [Fact]
    public void A_large_join_keeps_the_right_values_as_it_loses_its_ways_in()
    {
        var arms = Each(k => $"ELSIF i = {k} THEN s := {3 * k}");
        var optimized = Optimized.Of($"i := 417; IF i < 0 THEN s := n {arms} END; RETURN s");
        Assert.Contains("1251", Assert.Single(optimized.History.Optimized.Lines).ToString());
    }

    private static string Each(Func<int, string> text) => string.Join('\n', Enumerable.Range(1, Many).Select(text));
}
