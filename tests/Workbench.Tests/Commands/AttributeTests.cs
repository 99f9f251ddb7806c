using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

public class AttributeTests
{
    [Fact]
    public void The_binary_numbers_of_the_course()
    {
        var answer = Json(
            Minic.Run(
                "grammar", "attributes", Repository.PathOf("examples/workbench/binary.txt"), "101.01", "--format",
                "json"));

        Assert.Equal(5.25, (double)answer["attributes"]!["value"]!);
    }

    [Theory]
    [InlineData("0.1 + 0.2", "0.3")]
    [InlineData("1 - 2 - 3 * 4 / 8", "-2.5")]
    [InlineData("-2 ^ 2 ^ 3", "-256")]
    [InlineData("(1 + 2) ^ -1", "1/3")]
    [InlineData("max(1, min(5, 4))", "4")]
    [InlineData("-7 div 2 + -7 mod 2 + abs(-1)", "-2")]
    [InlineData("1 < 2 and not 2 = 3 or false", "true")]
    [InlineData("if a.text = 'a' then 'x' + \"\\\"y\" else 1 / 0", "\"x\\\"y\"")]
    [InlineData("1 + 2 || 'b' || (1 >= 2)", "\"3bfalse\"")]
    [InlineData("length('привет') * number('1.5e1')", "90")]
    [InlineData("put(put({}, 'y', 1), a.text, true)", "{a: true, y: 1}")]
    [InlineData("has({}, 'x') and get({}, 'x') > 0", "false")]
    public void Formulas(string formula, string value) =>
        Assert.EndsWith($"S.v = {value}\n", Run("grammar attributes", $"S -> a ; S.v = {formula}", "a").Succeeded());

    [Fact]
    public void An_equation_belongs_to_the_alternative_above_it() => Assert.EndsWith(
        "S.n = 3\n", Run("grammar attributes", "S -> a S ; S.n = S1.n + 1 ; | b ; S.n = 1", "aab").Succeeded());

    [Fact]
    public void The_notation_of_the_course() => Assert.EndsWith("δ(S) = 5.25\n", Run("grammar attributes", """
        (1) S → L.L
          δ(S) = δ(L1) + δ(L₂)/2^l(L2)
        (2) L → LB
          l(L) = l(L1) + 1, δ(L) = 2 ∗ δ(L1) + δ(B)
        (3) L → B
          δ(L) = δ(B), l(L) = 1
        (4) B → 0
          δ(B) = 0
        (5) B → 1
          δ(B) = 1
        """, "101.01").Output);

    [Theory]
    [InlineData("E → E1 + T ; E.v = E1.v + T.v ; E → T ; E.v = T.v ; T → 2 ; T.v = 2", "2+2+2", "E.v = 6")]
    [InlineData("L->L1 ; L.v = 2 * L1.v + 1 ; L->0 ; L.v = 0", "011", "L.v = 3")]
    [InlineData(
        """
        (1) S → L1.L2 δ(S) = δ(L1) + δ(L2)/2^l(L2)
        (2) S → L δ(S) = δ(L)
        (3) L1 → L2B l(L1) = l(L2) + 1, δ(L1) = 2 ∗ δ(L2) + δ(B)
        (4) L → B δ(L) = δ(B), l(L) = 1
        (5) B → 0 δ(B) = 0
        (6) B → 1 δ(B) = 1
        """, "101.01", "δ(S) = 5.25")]
    public void Indices_may_stand_in_the_rule(string grammar, string word, string result) =>
        Assert.EndsWith($"{result}\n", Run("grammar attributes", grammar, word).Output);

    [Theory]
    [InlineData("aabbcc", 0, "Accepted: all conditions hold.")]
    [InlineData("aabcc", 1, "Rejected: at symbol 1, the condition count(a.text) = count(b.text) does not hold.")]
    [InlineData("abcc", 1, "Rejected: at symbol 1, 2 times c.")]
    public void Conditions_narrow_the_language(string word, int status, string verdict)
    {
        var outcome = Run("grammar attributes", """
            S -> {a} {b} {c}
                condition count(a.text) = count(b.text)
                condition count(a.text) = count(c.text) else count(c.text) || " times c"
            """, word);

        Assert.Equal(status, outcome.Status);
        Assert.EndsWith($"{verdict}\n", outcome.Output);
    }

    [Theory]
    [InlineData("sum(D.v)", "60")]
    [InlineData("max(D.v) - min(D.v) + last(D.v)", "40")]
    [InlineData("join(D.v, '-') || first(D.v)", "\"30-10-2030\"")]
    public void What_stands_in_brackets_inherits_and_is_gathered(string formula, string value) => Assert.EndsWith(
        $"S.v = {value}\n",
        Run(
            "grammar attributes",
            $"S -> D {{D}} ; D.w = 10 ; S.v = {formula} ; "
            + "D -> 1 ; D.v = D.w ; | 2 ; D.v = 2 * D.w ; | 3 ; D.v = 3 * D.w",
            "312").Succeeded());

    // One subtree of A leads from i to s, the other from j to t. Only their union would close a cycle.
    [Theory]
    [InlineData("A.s = 0 ; A.t = A.j", false, null)]
    [InlineData("A.s = A.i ; A.t = A.j", true, "xb")]
    public void The_test_for_circularity_is_exact(string second, bool isCircular, string? word)
    {
        var answer = Json(
            "grammar attributes",
            $"S -> x A ; A.i = A.t ; A.j = A.s ; A -> a ; A.s = A.i ; A.t = 0 ; A -> b ; {second}");

        Assert.Equal((isCircular, false), ((bool)answer["circular"]!, (bool)answer["stronglyNoncircular"]!));
        Assert.Equal(word, answer["word"]?.Joined());
    }

    [Theory]
    [InlineData("S -> A ; A.in = A.out ; A -> a ; A.out = A.in + 1", "the definition is circular")]
    [InlineData("S -> a ; S.v = S.v", "the definition is circular")]
    [InlineData("S -> a ; S.v = 1 ; S -> b", "has no equation for S.v")]
    [InlineData("S -> a ; S.v = S.w", "no equation defines S.w")]
    [InlineData("S -> A ; δ(S) = δ(A) ; A -> a", "δ(A) is read as the attribute δ of A")]
    [InlineData("S -> a ; S.v = 1 ; S.v = 2", "already defines")]
    [InlineData("S -> A ; A.v = 1 ; A -> a ; A.v = 2", "both synthesised and inherited")]
    [InlineData("S -> A A ; S.v = A.v ; A -> a ; A.v = 1", "does not name one nonterminal")]
    [InlineData("S -> a ; S.v = 1 +", "expected a number")]
    [InlineData("S -> a ; S.v = 1 / 0", "divides by zero")]
    [InlineData("S -> a ; S.v = 'a' + 1", "cannot take a string and a number")]
    [InlineData("S -> a ; S.v = 'a", "never closed")]
    [InlineData("S -> a ; S.v = sin(1)", "there is no function 'sin'")]
    [InlineData("S -> a ; S.v = a.size", "a terminal has the attributes")]
    [InlineData("S -> [a] ; S.v = a.text", "stands in brackets")]
    [InlineData("S -> a ; condition a.text", "not a truth value")]
    [InlineData("S -> a ; S.v = 9 ^ 9 ^ 9", "passed the limit")]
    public void A_faulty_definition_is_an_error(string text, string message)
    {
        var outcome = Run("grammar attributes", text, "a");

        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }
}
