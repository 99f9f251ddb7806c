using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

public class LimitTests
{
    private const int Many = 100_000;

    private static readonly string Nullables =
        $"S -> {Join(30, i => $"N{i}", " ")} ; {Join(30, i => $"N{i} -> a{i} | ε", " ; ")}";

    private static readonly string Doublings = $"{Join(60, i => $"N{i} -> N{i + 1} N{i + 1}", " ; ")} ; N60 -> ε";

    private static readonly string LongMemory =
        $"start: 0 ; accept: 30 ; 0 a,b 0 ; 0 a 1 ; {Join(29, i => $"{i + 1} a,b {i + 2}", " ; ")}";

    private static readonly string Dense = $"start: 0 ; accept: 0 ; {Join(400, i => $"{i / 20} s{i} {i % 20}", " ; ")}";

    public static TheoryData<string, string, string> Explosions => new()
    {
        { "grammar transform", Nullables, "--to no-epsilon" },
        { "grammar words", "S -> a S | b S | ε", "--max-length 2000000000" },
        { "grammar ambiguity", "S -> a S | b S | ε", "--max-length 40" },
        { "grammar first", "S -> a S | b S | ε", "-k 40" },
        { "grammar parse", "S -> A S | a ; A A -> A", "b" },
        { "grammar parse", Doublings, "ε" },
        { "grammar check", $"S -> {Join(1000, i => $"t{i}", " | ")}", "--steps" },
        { "grammar combine", "S -> a", "--power 2000000000" },
        { "automaton", LongMemory, "--to min" },
        { "automaton", "start: p ; accept: f ; p ~ -> p a R ; p ~ -> p b R", "--run a" },
        { "automaton", $"start: p ; {Join(100, i => $"p 一..唀 q{i}", " ; ")}", "--to nfa" },
        { "grammar splits", "S -> a S | ε", new string('a', 300) },
        { "automaton", Dense, "--to regex" },
        { "automaton", Dense, "--format svg" },
    };

    [Theory]
    [MemberData(nameof(Explosions))]
    public void An_explosion_stops_at_the_limit_and_names_the_option(string command, string text, string options)
    {
        var outcome = Run(command, text, [.. options.Split(' '), "--limit", "1"]);

        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Matches(@"passed the limit of 1 million steps \[work-limit\](.|\n)*--limit 10;", outcome.Error);
    }

    [Fact]
    public void The_option_raises_the_limit() => Assert.Equal(
        [1, 0],
        new[] { "1", "10" }.Select(limit =>
            Run("grammar words", "S -> a S | b S | ε", "--max-length", "12", "--limit", limit).Status));

    [Fact]
    public void A_finite_language_ends_the_list_of_words() =>
        Assert.Equal("a bb", WordsOf("S -> a | b b", int.MaxValue));

    [Theory]
    [InlineData("grammar check", "S -> ", "[ ", "a", " ]", "limit of 200")]
    [InlineData("automaton", "{\"start\": ", "[", "", "]", "not well-formed JSON")]
    [InlineData("automaton", "<structure>", "<a>", "", "</a>", "limit of 100")]
    public void Deep_nesting_is_a_message(
        string command, string head, string opener, string middle, string closer, string message) =>
        Assert.Contains(
            message, Run(command, head + Join(Many, _ => opener, "") + middle + Join(Many, _ => closer, "")).Error);

    [Fact]
    public void Nesting_below_the_limits_works()
    {
        Assert.Equal("ε a", WordsOf($"S -> {Join(200, _ => "[", " ")} a {Join(200, _ => "]", " ")}", 3));
        Assert.True((bool)Regex($"{new string('(', Many)}a{new string(')', Many)}", "--run", "a")["accepted"]!);
        Assert.Contains(
            "limit of 1000", Run("grammar attributes", $"S -> a ; S.v = {new string('(', Many)}1", "a").Error);
    }

    [Fact]
    public void Brackets_count_as_the_rules_that_they_become() => Assert.Contains(
        "reading the file passed the limit", Run("grammar check", $"S -> {Join(Many, _ => "[ a ]", " ")}").Error);

    [Fact]
    public void A_JFLAP_file_may_be_one_long_line() => Assert.Contains(
        "100,000 rules",
        Run("grammar check", $"<structure><type>grammar</type>{Join(Many, _ => "<production/>", "")}</structure>")
            .Error);

    [Fact]
    public void A_tree_may_be_as_deep_as_the_word_is_long() => Assert.Equal(
        Many,
        Json("grammar parse", "S -> S a | a", new string('a', Many), "--method", "lalr")["leftParse"]!.AsArray().Count);

    [Fact]
    public void A_long_chain_of_nonterminals_needs_no_stack()
    {
        var chain = Enumerable.Range(0, Many).Select(i => Formal.Grammars.Symbol.Nonterminal($"N{i}")).ToList();
        var grammar = Formal.Grammars.Grammar.Of(
            chain[0], chain.Select((left, i) => (left, Formal.Grammars.Word.Of([chain[(i + 1) % Many]]))));

        Assert.Equal(Many, Formal.Grammars.Recursion.LeftRecursive(grammar).Count);
    }

    private static string Join(int count, Func<int, string> part, string separator) =>
        string.Join(separator, Enumerable.Range(0, count).Select(part));
}
