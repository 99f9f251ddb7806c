namespace MiniCompiler.Tests.Optimizing;

/// <summary>A procedure with a handler is optimised, and keeps in memory only what the handler may read.</summary>
public class HandlerTests
{
    private const string Loop = "s := 0; FOR i := 1 TO 100 DO s := s + a[i] END; RETURN s";

    [Theory]
    [InlineData("RETURN 0", "")]
    [InlineData("RETURN s", "s")]
    [InlineData("s := 1; RETURN s", "")]
    [InlineData("IF m > 0 THEN s := 1 END; RETURN s + i", "i m s")]
    [InlineData("RETRY", "")]
    public void Only_what_is_alive_at_the_landing_is_kept_in_the_frame(string handler, string kept) => Assert.Equal(
        kept,
        string.Join(' ', Optimized.Of($"{Loop} EXCEPT {handler}").ReasonsOf("ssa")
            .Where(reason => reason.StartsWith("a handler may read", StringComparison.Ordinal))
            .Select(reason => reason.Split(' ', ',')[4]).Order()));

    [Theory]
    [InlineData($"{Loop} EXCEPT RETURN s + i", "CHECK", 0)]
    [InlineData("FOR i := 1 TO n DO IF a[i] > s THEN s := a[i] END END; RETURN 0 EXCEPT RETURN s", "SELECT", 1)]
    [InlineData("FOR i := 1 TO 100 DO a[i] := n END; RETURN 0 EXCEPT RETURN i", "BROADCAST", 1)]
    [InlineData("IF n = 0 THEN RETURN m END; RETURN P(n - 1, m) EXCEPT RETURN 0", "MARK", 1)]
    public void The_passes_work_beside_a_handler(string body, string symbol, int count) =>
        Assert.Equal(count, Optimized.Of(body).Count(symbol));

    [Theory]
    [InlineData("s := s + a[i]", 2)]
    [InlineData("s := s + a[i]; g := g - b[i]", 6)]
    [InlineData("s := s + a[i]; WriteInt(s, 1)", 0)]
    public void A_loop_without_calls_stores_for_the_handler_only_when_a_check_fails(string round, int count) =>
        Assert.Equal(count, Optimized.Of(
            $"s := 0; FOR i := 1 TO 100 DO {round} END; RETURN s EXCEPT RETURN s + i").Count("ONFAIL"));
}
