using Pattern = System.Text.RegularExpressions.Regex;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

/// <summary>
/// The conflicts that an author has settled by precedence, and those that only EBNF's expansion makes.
/// </summary>
public class LRConflictTests
{
    private const string Operators = """
        %nonassoc '<'
        %left '-'
        %precedence NEG
        %right '^'
        %%
        e: e '<' e | e '-' e | '-' e %prec NEG | e '^' e | 'n';
        """;

    [Theory]
    [InlineData("n-n-n", "2 2 5 5 5")]
    [InlineData("n^n^n", "4 5 4 5 5")]
    [InlineData("n-n^n", "2 5 4 5 5")]
    [InlineData("-n-n", "2 3 5 5")]
    [InlineData("-n^n", "3 4 5 5")]
    public void Precedence_chooses_the_tree(string word, string leftParse) => Assert.Equal(
        leftParse,
        Json(Run("grammar parse", Operators, "--method", "lalr", "--format", "json", "--", word))["leftParse"].Flat());

    [Fact]
    public void Precedence_is_heeded_without_a_method_unless_conflicts_are_left()
    {
        Assert.Equal("2 2 5 5 5", Json("grammar parse", Operators, "n-n-n")["leftParse"].Flat());
        Assert.Equal("4 5 4 5 5", Json("grammar parse", Operators, "n^n^n")["leftParse"].Flat());
        Assert.StartsWith("Rejected", Run("grammar parse", Operators, "n<n<n").Output);
        Assert.StartsWith("Accepted", Run("grammar parse", Operators.Replace("'n';", "'n' | e e;"), "n<n<n").Output);
    }

    [Fact]
    public void An_operator_that_does_not_associate_cannot_be_chained() =>
        Assert.StartsWith("Rejected", Run("grammar parse", Operators, "n<n<n", "--method", "lalr").Output);

    [PeerFact("bison")]
    public void States_and_conflicts_are_counted_as_by_bison()
    {
        using var scratch = new Scratch();
        var random = new Random(3);
        foreach (var text in Enumerable.Range(0, 40).Select(_ => RandomYacc(random)).Prepend(Operators))
        {
            var path = scratch.Write("g.y", text);
            Peers.Run(Path.GetDirectoryName(path)!, "bison", "-Wnone", "--report=state", "g.y").Succeeded();
            var report = File.ReadAllText(Path.ChangeExtension(path, "output"));
            var counts = Json("grammar lr", text)["bison"]!;

            Assert.Equal(
                (text, Pattern.Count(report, @"(?m)^State \d+$"), Sum("shift"), Sum("reduce")),
                (text, (int)counts["states"]!, (int)counts["shiftReduce"]!, (int)counts["reduceReduce"]!));

            int Sum(string kind) =>
                Pattern.Matches(report, $@"(\d+) {kind}/reduce").Sum(found => int.Parse(found.Groups[1].Value));
        }
    }

    [Theory]
    [InlineData("Row = \"x\" {\",\" \"x\"} [\",\"] .", "x,x,")]
    [InlineData("S -> {a} b | {a} c", "aac")]
    [InlineData("S -> [a] b | b c | {a [d]} a e", "adaae")]
    public void Brackets_make_no_conflict(string text, string word)
    {
        Assert.Empty(Json("grammar lr", text)["conflicts"]!.AsArray());
        Assert.Equal(0, Run("grammar parse", text, word, "--method", "lalr").Status);
    }

    [Fact]
    public void The_tail_form_keeps_the_language_and_LL1()
    {
        var random = new Random(5);
        for (var round = 0; round < 150; round++)
        {
            var text = $"S -> {RandomEbnf(random, 3)} | e T ; T -> c {RandomEbnf(random, 2)}";
            var (usual, budget) = (Grammar(text), new Budget());
            var tail = TailForm.Of(usual, budget);

            Assert.Equal(WordGenerator.Words(usual, 4, budget), WordGenerator.Words(tail, 4, budget));
            Assert.True(!IsLL1(usual) || IsLL1(tail), text);
        }

        static bool IsLL1(Grammar grammar) => new FirstSets(grammar, 1, new()) is var first
            && LLTable.Strong(first, new FollowSets(first, new()), new()).Conflicts.Count == 0;
    }

    [Theory]
    [InlineData("earley")]
    [InlineData("lalr")]
    public void A_tree_has_no_nodes_for_brackets(string method) => Assert.EndsWith(
        "Row\n├─ Cell\n│  └─ x\n├─ ,\n└─ Cell ─ ε\n",
        Run("grammar parse", "Row -> Cell {, Cell} [!] ; Cell -> [x]", "x,", "--method", method).Output);

    private static string RandomEbnf(Random random, int depth) => string.Join(
        ' ',
        Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(depth == 0 ? 4 : 7) switch
        {
            4 => $"[ {RandomEbnf(random, depth - 1)} ]",
            5 => $"{{ {RandomEbnf(random, depth - 1)} }}",
            6 => $"( {RandomEbnf(random, depth - 1)} | {RandomEbnf(random, depth - 1)} )",
            var letter => $"{"abdT"[letter]}",
        }));

    private static string RandomYacc(Random random)
    {
        string[] kinds = ["left", "right", "nonassoc", "precedence", "token"];
        string[] parts = ["s", "s", "t", "u", "A", "B", "C", "{ }"];
        var declarations = "ABC".Select(token => $"%{kinds[random.Next(kinds.Length)]} {token}\n");
        return $"{string.Concat(declarations)}%%\ns: 'x' | {Right()} | {Right()};\n"
            + $"t: {Right()} | {Right()};\nu: {Right()};\n";

        string Right() =>
            string.Join(' ', random.GetItems(parts, random.Next(4))) + (random.Next(5) == 0 ? " %prec B" : "");
    }
}
