using System.Text.Json.Nodes;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

/// <summary>The course's worked examples of CYK, LL(k) and precedence, and the dragon book's figures for LR.</summary>
public class ParsingExamples
{
    private const string Predictive = "S -> B A ; A -> + B A | ε ; B -> D C ; C -> * D C | ε ; D -> '(' S ')' | a";
    private const string NotStrong = "S -> a A a a | b A b a ; A -> b | ε";
    private const string FourTables = "S -> a b A | ε ; A -> S a a | b";
    private const string Brackets = "S -> ⊥ '(' A B ')' ⊥ ; A -> '[' A ']' | * ; B -> '[' B ']' | +";
    private const string Operators = "S -> ⊥ B ⊥ ; B -> B + T | T ; T -> T * M | M ; M -> a | '(' B ')'";

    [Theory]
    [InlineData(
        "S -> A A | A S | b ; A -> S A | A S | a",
        "abaab",
        "A S A A S / SA A S SA / SA S SA / SA SA / SA",
        "1 6 4 3 5 6 2 6 3")]
    [InlineData("S -> A B | B C ; A -> B A | a ; B -> C C | b ; C -> A B | a", "baaba",
        "B AC AC B AC / SA B SC SA / - B B / - SAC / SAC", "2 6 7 4 5 7 4 6 8")]
    public void Cyk(string grammar, string word, string table, string leftParse)
    {
        var answer = Json("grammar parse", grammar, word, "--method", "cyk", "--steps");
        var rows = answer["steps"]![1]!["rows"]!.AsArray()
            .Select(row => row!.AsArray().Skip(1).Select(cell => $"{cell}").Where(cell => cell != "")
                .Select(cell => cell == "{}" ? "-" : string.Concat(cell.Where(char.IsLetter))));

        Assert.Equal(table, string.Join(" / ", rows.Select(row => string.Join(' ', row))));
        Assert.Equal(leftParse, answer["leftParse"].Flat());
    }

    [Fact]
    public void Cyk_by_start_and_end()
    {
        var answer = Json(
            "grammar parse", "S -> A B | A S ; A -> a ; B -> b", "aab", "--method", "cyk", "--by-end", "--steps");

        Assert.Equal("{} / {A} / ", answer.Step("CYK", 2));
        Assert.Equal("{S} / {S} / {B}", answer.Step("CYK", 3));
    }

    [Fact]
    public void Floyd_parses_by_the_operator_form()
    {
        const string Text = "E -> T | T O E ; T -> x ; O -> + | -";
        var form = Run("grammar transform", Text, "--to", "operator").Succeeded();

        Assert.Contains("--to operator", Run("grammar parse", Text, "x", "--method", "floyd").Error);
        SameRules("E -> T | T + E | T - E ; T -> x", form);
        Assert.Equal(0, Run("grammar parse", form, "x+x-x", "--method", "floyd").Status);
    }

    [Theory]
    [InlineData(100, true)]
    [InlineData(99, false)]
    public void Cyk_on_a_long_word(int closers, bool isAccepted) => Assert.Equal(
        isAccepted,
        (bool)Json(
            "grammar parse",
            "S -> A T | A B ; T -> S B ; A -> a ; B -> b",
            new string('a', 100) + new string('b', closers),
            "--method",
            "cyk")["accepted"]!);

    [Theory]
    [InlineData(Predictive, "first", 1, "( a / + ε / ( a / * ε / ( a")]
    [InlineData(Predictive, "first", 2, "a a+ a* (a (( / ε +a +( / a a* (a (( / ε *a *( / a (a ((")]
    [InlineData(Predictive, "follow", 1, ") ε / ) ε / + ) ε / + ) ε / * + ) ε")]
    [InlineData(NotStrong, "first", 2, "aa ab bb / b ε")]
    [InlineData(NotStrong, "follow", 2, "ε / aa ba")]
    [InlineData(FourTables, "first", 2, "ab ε / aa ab b")]
    public void Sets(string grammar, string kind, int k, string sets) => Assert.Equal(
        sets.Split(" / ").Select(Sorted),
        Json($"grammar {kind}", grammar, "-k", $"{k}").AsObject().Select(set => Sorted(set.Value.Flat())));

    [Fact]
    public void Local_sets() => Assert.All(
        Json("grammar local", FourTables, "-k", "2").AsObject(),
        family => Assert.Equal(["ε", "aa"], family.Value!.AsArray().Select(set => set.Flat())));

    [Theory]
    [InlineData(Predictive, "(:1 a:1 / ε:3 ):3 +:2 / (:4 a:4 / ε:6 ):6 *:5 +:6 / (:7 a:8")]
    [InlineData(
        "S -> A c S d A | B d S c B ; A -> a A | ε ; B -> b B | ε",
        "a:1 b:2 c:1 d:2 / ε:4 a:3 c:4 d:4 / ε:6 b:5 c:6 d:6")]
    public void LL1_table(string grammar, string rows)
    {
        var answer = Json("grammar ll", grammar);

        Assert.True((bool)answer["ll"]! && (bool)answer["strong"]!);
        Assert.Equal(rows, Cells(answer["table"], cell => $"{cell["lookahead"].Joined()}:{cell["rules"].Flat()}"));
    }

    [Fact]
    public void LL2_but_not_strong()
    {
        var answer = Json("grammar ll", NotStrong, "-k", "2");

        Assert.Equal((true, false), ((bool)answer["ll"]!, (bool)answer["strong"]!));
        Assert.Equal("ba", Assert.Single(answer["strongConflicts"]!.AsArray())!["lookahead"].Joined());
        Assert.Equal("2 4", Json("grammar parse", NotStrong, "bba", "--method", "ll", "-k", "2")["leftParse"].Flat());
    }

    [Fact]
    public void Full_LL2_tables() => Assert.Equal(
        "ε:ε,2 ab:abT1,1 / b:b,4 aa:T2aa,3 ab:T2aa,3 / aa:ε,2 ab:abT3,1 / aa:T2aa,3 ab:T2aa,3 ba:b,4",
        Cells(
            Json("grammar ll", FourTables, "-k", "2")["tables"],
            cell => $"{cell["lookahead"].Joined()}:{cell["expansions"].Flat()},{cell["rules"].Flat()}"));

    [Fact]
    public void Wirth()
    {
        var answer = Json("grammar precedence", Brackets, "--kind", "wirth", "--steps");
        const string Relations = "⊥=( (=A )=⊥ A=B A=] B=) B=] [=A [=B (<[ (<* A<[ A<+ [<[ [<* [<+ "
            + "]>B ]>) ]>[ ]>] ]>+ *>B *>[ *>] *>+ +>) +>]";
        var parse = Json("grammar parse", Brackets, "⊥([[*]][+])⊥", "--method", "wirth");

        Assert.Equal(Sorted(Relations), Sorted(answer["relations"].Flat()));
        Assert.Equal(("{⊥} / {[, *} / {[, +}", "{⊥} / {], *} / {], +}"), (answer.Step("", 1), answer.Step("", 2)));
        Assert.Equal(("3 2 2 5 4 1", "1 2 2 3 4 5"), (parse["rightParse"].Flat(), parse["leftParse"].Flat()));
        Assert.False((bool)Json("grammar parse", Brackets, "⊥[+]⊥", "--method", "wirth")["accepted"]!);
    }

    [Fact]
    public void Stratification()
    {
        var conflict = Assert.Single(Json("grammar precedence", "S -> A x ; A -> a A | a")["conflicts"]!.AsArray())!;
        var cured = Json("grammar precedence", "S -> A1 x ; A1 -> A ; A -> a A | a");

        Assert.Equal("A = > x", $"{conflict["left"]} {conflict["relations"].Flat()} {conflict["right"]}");
        Assert.Empty(cured["conflicts"]!.AsArray());
        Assert.Superset(new HashSet<string> { "A1=x", "A>x" }, cured["relations"].Flat().Split(' ').ToHashSet());
    }

    [Fact]
    public void Floyd()
    {
        const string Symbols = "⊥+*a()";
        string[] matrix = ["=<<<< ", ">><<<>", ">>><<>", ">>>  >", " <<<<=", ">>>  >"];
        var relations = Symbols.Zip(matrix)
            .SelectMany(row => row.Second.Zip(Symbols, (sign, right) => $"{row.First}{sign}{right}"));
        var answer = Json("grammar precedence", Operators, "--kind", "floyd");

        Assert.Equal(
            Sorted(string.Join(' ', relations.Where(each => each[1] != ' '))), Sorted(answer["relations"].Flat()));
        Assert.Equal(
            ["135515", "124661"],
            "fg".Select(name => string.Concat(Symbols.Select(x => answer["functions"]![$"{name}"]![$"{x}"]))));
        Assert.Equal(
            "1 2 3 5 6 5 7 3 4 5 6 6",
            Json("grammar parse", Operators, "⊥a+(a*a)⊥", "--method", "floyd")["leftParse"].Flat());
    }

    [Theory]
    [InlineData(Expressions, "lr0", 12, 2)]
    [InlineData(Expressions, "slr", 12, 0)]
    [InlineData(Expressions, "lr1", 22, 0)]
    [InlineData("S -> C C ; C -> c C | d", "lr1", 10, 0)]
    [InlineData("S -> C C ; C -> c C | d", "lalr", 7, 0)]
    [InlineData("S -> L = R | R ; L -> * R | id ; R -> L", "slr", 10, 1)]
    [InlineData("S -> L = R | R ; L -> * R | id ; R -> L", "lalr", 10, 0)]
    [InlineData("S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c", "lalr", 13, 2)]
    [InlineData("S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c", "lr1", 14, 0)]
    public void LR_states_and_conflicts(string grammar, string kind, int states, int conflicts)
    {
        var answer = Json("grammar lr", grammar, "--kind", kind);

        Assert.Equal((states, conflicts), (answer["states"]!.AsArray().Count, answer["conflicts"]!.AsArray().Count));
    }

    [Theory]
    [InlineData("lr", "S -> i S e S | i S | a", "iae")]
    [InlineData("ll", "S -> i S E | a ; E -> e S | ε", "iiae")]
    public void A_conflict_comes_with_an_input(string command, string grammar, string input) => Assert.Equal(
        input, Assert.Single(Json($"grammar {command}", grammar)["conflicts"]!.AsArray())!["example"].Joined());

    [Fact]
    public void A_tail_recursion_with_an_epsilon_rule_becomes_a_loop() =>
        Assert.Contains("while (At(\"+\"))", Run("grammar generate", Predictive).Succeeded());

    private static string Cells(JsonNode? table, Func<JsonNode, string> show) => string.Join(
        " / ", table!.AsArray().Select(row => string.Join(' ', row!["cells"]!.AsArray().Select(cell => show(cell!)))));
}
