using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

public class ComparisonTests
{
    private const string Balanced = "S -> a S b S | b S a S | ε";
    private const string Nested = "S -> a S b | ε";
    private const string Pairs = "start: p ; accept: p ; p a q ; q b p";

    [Theory]
    [InlineData(
        "S -> a S b | b S a | a b S | b a S | S a b | S b a | ε", Balanced,
        "Not equivalent: only the second accepts aabbbbaa.")]
    [InlineData(
        "S -> a S b | b S a | S S | ε", Balanced,
        "The same words up to length 8. Longer ones were not compared.")]
    [InlineData("S -> A S | ε ; A -> a b", Pairs, "Equivalent.")]
    [InlineData("S -> a S a | ε", "S -> a a S | ε", "Equivalent.")]
    [InlineData(
        Nested, "S -> ε | a b | a a b b | a a a b b b | a a a a b b b b",
        "Not equivalent: only the first accepts aaaaabbbbb.")]
    [InlineData(
        "S -> a S B c | a b c ; c B -> B c ; b B -> b b", "S -> a S c | a b c",
        "Not equivalent: only the second accepts aabcc.")]
    [InlineData(
        "start: p ; accept: p ; p a Z -> p X Z ; p a X -> p X X ; p b X -> p X ; p b Z -> p Z", "S -> a S | b S | ε",
        "Equivalent.")]
    public void Any_two_files_are_compared(string first, string second, string verdict)
    {
        using var scratch = new Scratch();
        var outcome = Run("grammar equals", first, scratch.Write("b.txt", Lines(second)), "--max-length", "8");

        Assert.Equal((verdict + "\n", verdict[0] == 'N' ? 1 : 0), (outcome.Output, outcome.Status));
        Assert.Equal(outcome.Output, RunWithSecond("automaton", first, "--equals", second, "--max-length", "8").Output);
    }

    [Fact]
    public void Without_a_length_the_search_goes_as_far_as_it_can_afford()
    {
        const string Wide = "S -> a S b | c S | d S | e S | f S | g S | h S | i S | j S | ε";

        Assert.Equal(12, UpTo(Nested));
        Assert.InRange(UpTo(Wide), 3, 8);

        static int UpTo(string grammar) =>
            (int)Json(RunWithSecond("automaton", grammar, "--equals", grammar, "--format", "json"))["upTo"]!;
    }

    [Theory]
    [InlineData("--intersect", "ε ab abab")]
    [InlineData("--minus", "ba aabb abba baab baba bbaa")]
    public void A_grammar_is_combined_with_an_automaton(string option, string words)
    {
        Assert.Equal(words, WordsOf(RunWithSecond("grammar combine", Balanced, option, Pairs).Succeeded(), 4));
        Assert.Equal(
            words, WordsOf(RunWithSecond("automaton", Balanced, option, Pairs, "--to", "grammar").Succeeded(), 4));
    }

    [Fact]
    public void What_need_not_be_context_free_is_refused()
    {
        Assert.Contains("must be regular", RunWithSecond("grammar combine", Balanced, "--intersect", Nested).Error);
        Assert.Contains("competes", Run("automaton", "start: p ; p a Z -> p ; p a Z -> p Z", "--complement").Error);
    }
}
