namespace MiniCompiler.Tests.Optimizing;

/// <summary>
/// Each pass beside a case in which it must hold back. The random programs test that results stay right.
/// </summary>
public class PassTests
{
    private const string Sum = "PROCEDURE Sum(v: ARRAY OF INTEGER): INTEGER;";

    [Theory]
    // Folding and jumps.
    [InlineData("i := 6; s := i * 7; IF s = 42 THEN RETURN s END; RETURN n DIV m", "JF", 0)]
    [InlineData("i := MAX(INTEGER); RETURN i + 1", "+", 1)]
    [InlineData("i := 3; CASE i OF 1: RETURN n | 2: RETURN m ELSE RETURN 0 END", "CASE", 0)]
    [InlineData("IF (n < m) AND (n > 0) THEN WriteInt(n, 0) END; RETURN 0", "AND", 0)]
    // Common subexpressions and loads.
    [InlineData("RETURN (n * m) DIV (m * n + 1)", "*", 1)]
    [InlineData("a[n] := m; b[m] := 0; RETURN a[n]", "LOAD", 0)]
    [InlineData("a[n] := m; a[m] := 0; RETURN a[n]", "LOAD", 1)]
    [InlineData("q := head; s := g; q^.key := 0; RETURN s + g", "LOAD", 2)]
    [InlineData("q := head; s := h; q^.key := 0; RETURN s + h", "LOAD", 3)]
    [InlineData("r := pair; r.x := r.y; RETURN r.x", "COPY", 0)]
    // Checks.
    [InlineData("FOR i := 1 TO 100 DO a[i] := i END; RETURN 0", "CHECK", 0)]
    [InlineData("FOR i := 1 TO 101 DO a[i] := i END; RETURN 0", "CHECK", 1)]
    [InlineData("FOR i := 100 TO 0 BY -1 DO a[i] := i END; RETURN 0", "CHECK", 1)]
    [InlineData("IF (n >= 1) AND (n < 100) THEN RETURN a[n + 1] END; RETURN 0", "CHECK", 0)]
    [InlineData("IF (n >= 1) AND (n <= 100) THEN RETURN a[n + 1] END; RETURN 0", "CHECK", 1)]
    [InlineData("RETURN a[n MOD 100 + 1]", "CHECK", 0)]
    [InlineData("RETURN a[n REM 100 + 1]", "CHECK", 1)]
    [InlineData("q := head; WHILE q # NIL DO s := q^.key; q := q^.next END; RETURN s", "NOTNIL", 0)]
    [InlineData("q := head; WHILE q # NIL DO q := q^.next^.next END; RETURN 0", "NOTNIL", 1)]
    // Division, selection and loops.
    [InlineData("RETURN n DIV 10", "DIV", 0)]
    [InlineData("IF n < m THEN s := n ELSE s := m END; RETURN s", "SELECT", 1)]
    [InlineData("IF n < m THEN s := n DIV m ELSE s := m END; RETURN s", "SELECT", 0)]
    [InlineData("FOR i := 1 TO 3 DO a[i] := n END; RETURN 0", "PHI", 0)]
    [InlineData("IF n = 0 THEN RETURN m END; RETURN P(n - 1, m)", "CALL", 0)]
    public void A_body_keeps_so_many_tetrads_of_a_kind(string body, string symbol, int count) =>
        Assert.Equal(count, Optimized.Of(body).Count(symbol));

    [Theory]
    [InlineData("FOR i := 1 TO n DO a[i] := b[i] END; RETURN 0", true)]
    [InlineData("FOR i := 2 TO 100 DO a[i] := a[i - 1] END; RETURN 0", false)]
    public void A_loop_is_done_in_vectors_if_its_rounds_are_independent(string body, bool isVectorized) =>
        Assert.Equal(isVectorized, Optimized.Of(body).Code.Steps.SelectMany(step => step.Code)
            .Any(line => line.Format(new()).StartsWith("movups", StringComparison.Ordinal)));

    [Fact]
    public void Inlining_lets_a_variable_that_was_passed_by_reference_leave_memory()
    {
        var optimized = Optimized.Of(
            "Swap(n, m); RETURN n - m",
                "PROCEDURE Swap(VAR x, y: INTEGER); VAR t: INTEGER; BEGIN t := x; x := y; y := t END Swap;");
        Assert.Equal(
            ["PARAM", "PARAM", "-", "RETURN"], optimized.History.Optimized.Lines.Select(line => line.Operator));
    }

    [Theory]
    [InlineData("INC(g, i)", true)]
    [InlineData("INC(g, i); WriteInt(call(i, i), 0)", false)]
    public void A_global_stays_in_a_temporary_unless_a_call_may_change_it(string statements, bool isPromoted) =>
        Assert.Equal(
            isPromoted, Optimized.Of($"FOR i := 1 TO n DO {statements} END; RETURN 0").ReasonsOf("promote").Any());

    [Theory]
    [InlineData("a[i] := n * m", true)]
    [InlineData("IF b[i] > 0 THEN a[i] := n * m END", false)]
    public void What_can_overflow_leaves_a_loop_only_if_the_first_round_computes_it(string statement, bool isHoisted) =>
        Assert.Equal(
            isHoisted, Optimized.Of($"FOR i := 1 TO 100 DO {statement} END; RETURN 0").ReasonsOf("hoist").Any());

    [Theory]
    [InlineData("BEGIN Count; RETURN v[0] END Sum;", 0)]
    [InlineData("BEGIN Count; a[1] := 0; RETURN v[0] END Sum;", 1)]
    public void An_array_is_copied_only_if_it_could_change(string body, int calls) => Assert.Equal(
        calls, Optimized.Of("RETURN Sum(a)", $"PROCEDURE Count; BEGIN INC(g) END Count; {Sum} {body}").Count("CALL"));

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void A_sum_of_recursive_calls_becomes_a_loop_only_if_it_is_unchecked(bool checks, bool keepsCall) =>
        Assert.Equal(
        keepsCall,
            Optimized.Of("IF n = 0 THEN RETURN 0 END; RETURN n + P(n - 1, m)", checks: checks).Count("CALL") > 0);

    [Fact]
    public void A_pass_tells_its_reason() => Assert.Contains(
        Optimized.Of("FOR i := 1 TO 100 DO a[i] := i END; RETURN 0").ReasonsOf("ranges"),
        reason => reason.StartsWith("i (", StringComparison.Ordinal)
            && reason.EndsWith("is in 1..100, so the check goes", StringComparison.Ordinal));

    [Fact]
    public void When_registers_run_out_what_the_loop_does_not_use_goes_to_the_frame()
    {
        var names = Enumerable.Range(1, 20).Select(number => $"v{number}").ToList();
        var code = Optimized.Of(
            $"{string.Concat(names.Select((name, index) => $"{name} := b[{index + 1}]; "))}"
            + $"FOR i := 1 TO n DO s := s * 3 + i END; RETURN s + {string.Join(" + ", names)}",
            checks: false, locals: $"{string.Join(", ", names)}: INTEGER;").Code;
        Assert.Contains(code.LiveRanges, range => range.Pieces.Any(piece => piece.Register is null));
        var product = Assert.Single(code.Steps, step => step.Pattern == "*,x,n,M");
        Assert.StartsWith("lea ", Assert.Single(product.Code).Format(new()));
    }
}
