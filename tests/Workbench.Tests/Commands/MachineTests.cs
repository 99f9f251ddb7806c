using System.Text;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

public class MachineTests
{
    private const string Nested = "S -> a S b | ε";

    [Theory]
    [InlineData("p a -> p a R ; p _ -> f _ S", 0, "Accepted, in 3 moves.")]
    [InlineData("p a -> q a R", 1, "Rejected: no run accepts, and the longest halts in q after 1 move.")]
    [InlineData("p a -> q a R ; q a -> p a L", 1, "Rejected: no run accepts, and after 1 move the configurations only")]
    [InlineData("p ~ -> p a R", 1, "No answer: the machine is still running after 50 moves.")]
    [InlineData("p ~ -> p a R ; machine: lba", 1, "Rejected: no run accepts, and the longest halts in p after 2")]
    [InlineData("p ~ -> p a R ; p ~ -> f a R", 0, "Accepted, in 1 move.")]
    public void A_run_of_a_Turing_machine_ends_in_one_of_four_ways(string moves, int status, string verdict)
    {
        var outcome = Run("automaton", $"start: p ; accept: f ; {moves}", "--run", "aa", "--max-steps", "50");

        Assert.StartsWith(verdict, outcome.Output);
        Assert.Equal(status, outcome.Status);
    }

    [Fact]
    public void A_Turing_machine_is_compared_with_a_grammar() => Assert.Equal(
        "The same words up to length 6. Longer ones were not compared.\n",
        RunWithSecond(
            "automaton",
            "start: p ; accept: f ; p a _ -> p a a R R ; p b _ -> q b _ S L ; p _ _ -> q _ _ S L ; "
            + "q b a -> q b a R L ; q _ _ -> f _ _ S S",
            "--equals", Nested, "--max-length", "6").Output);

    [Theory]
    [InlineData("start: p ; p a -> p b R", "a → b, R")]
    [InlineData("start: p ; p a/1 -> p", "a / 1")]
    [InlineData("start: p ; output: p/0 ; p a p", "p/0")]
    [InlineData("start: p ; δ(p, a, Z) = (p, ε, 7)", "a, Z → ε / 7")]
    public void A_drawing_has_all_that_a_move_does(string text, string label) =>
        Assert.Contains(label, Run("automaton", text, "--format", "svg").Succeeded());

    [Fact]
    public void A_rejected_run_goes_on_while_an_ε_move_applies()
    {
        var run = Json("automaton", "start: p ; accept: f ; p a Z -> q Z ; q ε Z -> r 0Z", "--run", "a", "--steps");

        Assert.Equal(("p / q / r", "Z / Z / 0 Z"), (run.Step("The furthest", 0), run.Step("The furthest", 2)));
    }

    [Theory]
    [InlineData(Nested, "aaabbb --regular --constant 3", true, 6)]
    [InlineData(Nested, "aabb --constant 2", false, 23)]
    [InlineData("S -> a S B c | a b c ; c B -> B c ; b B -> b b", "aabbcc --constant 2", true, 37)]
    public void Every_split_is_tried(string grammar, string arguments, bool isRefuted, int count)
    {
        var answer = Json("grammar splits", grammar, arguments.Split(' '));

        Assert.Equal((isRefuted, count), ((bool)answer["refuted"]!, answer["splits"]!.AsArray().Count));
    }

    [Theory]
    [InlineData("1-4", "a")]
    [InlineData("5,6,7,8", "b")]
    public void Ogdens_split_pumps_the_marked_positions(string marks, string pumped)
    {
        var split = Json("grammar pump", "S -> A B ; A -> a A | a ; B -> b B | b", "aaaabbbb", "--marked", marks);

        Assert.Equal(pumped, split["v"].Flat());
    }

    [Theory]
    [InlineData("a/baa ab/aa bba/bb", "A shortest solution: 3 2 3 1\nWord: bbaabbbaa\n")]
    [InlineData("ab/a b/ab", "There is no solution.\n")]
    [InlineData("a/baa ab/aa bba/bb --max-length 3", "No solution has up to 3 pairs. A longer one may exist.\n")]
    public void Posts_problem(string arguments, string answer) =>
        Assert.Equal(answer, Minic.Run(["grammar", "post", .. arguments.Split(' ')]).Output);

    [Theory]
    [InlineData(@"[+-]?[0-9]+(\.[0-9]+)?'?", "-12.5 7' 1. x 3", "yynny")]
    [InlineData(@"(я|\*|\))*⊥", "я*)⊥ ⊥ я ю⊥", "yynn")]
    [InlineData("∅", "a", "n")]
    public void An_analyser_is_compiled_and_run(string regex, string words, string verdicts)
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("Analyser.mod");
        Minic.Run("regex", regex, "--to", "program", "-o", path).Succeeded();
        var outcome = Minic.RunWithInput(Encoding.UTF8.GetBytes(words.Replace(" ", "\r\n")), "run", path);

        Assert.Equal(
            (string.Concat(verdicts.Select(each => each == 'y' ? "accepted\n" : "rejected\n")), ""),
            (outcome.Output, outcome.Error));
    }

    [Fact]
    public void An_analyser_replaces_no_other_program()
    {
        using var scratch = new Scratch();
        var (own, written) = (scratch.Write("Own.mod", "MODULE Own; END Own."), scratch.PathOf("Analyser.mod"));

        Assert.Equal(
            [2, 0, 0],
            new[] { own, written, written }
                .Select(path => Minic.Run("regex", "a", "--to", "program", "-o", path).Status));
    }
}
