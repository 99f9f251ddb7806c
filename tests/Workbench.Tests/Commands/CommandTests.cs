using System.Text.Json.Nodes;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

public class CommandTests
{
    internal static readonly string[] Tour =
    [
        "grammar check expressions.txt", "grammar words expressions.txt --max-length 3",
        "grammar ambiguity ambiguous.txt",
        "grammar transform nullable.txt --to cnf", "grammar combine ll2.txt --star", "grammar first ll2.txt -k 2",
        "grammar follow ll2.txt", "grammar local ll2.txt -k 2", "grammar ll ll2.txt -k 2", "grammar lr ambiguous.txt",
        "grammar precedence expressions.txt --kind floyd", "grammar parse ll2.txt bba",
        "grammar parse ll2.txt bba --method ll -k 2",
        "grammar parse brackets.txt ⊥(*+)⊥ --method wirth", "grammar parse expressions.txt a+a --method floyd",
        "grammar parse ll2.txt bba --method right-parser", "grammar parse anbncn.txt abc",
        "grammar pump expressions.txt (a)",
        "grammar attributes binary.txt 1.1", "grammar diagram statements.txt", "regex a*b --to min",
        "automaton redundant.txt --to regex",
        "automaton ends-in-ab.txt --run aab", "automaton ends-in-ab.txt --equals redundant.txt",
        "automaton ends-in-ab.txt --pump aab",
        "automaton anbn.txt --to empty-stack", "automaton anbn.txt --run aab",
    ];

    [Fact]
    public Task The_working_of_each_command() => Verify(
        string.Join(
            '\n',
            Tour.Select(line => $"$ minic {line} --steps\n{Example(line, "--steps", "--format", "text").Output}")));

    [Fact]
    public Task Json_keys() => Verify(string.Join('\n', Tour.Select(line =>
        $"{line}: {string.Join(' ', Keys(Json(Example(line, "--format", "json")), "").Distinct())}")));

    [Fact]
    public Task Markdown_and_latex() => Verify(
        Example("grammar parse ll1.txt a --method ll --steps --format markdown").Output
        + Example("grammar ll ll2.txt --format latex").Output);

    [Theory]
    [InlineData("grammar parse", Expressions, "a --method ll", "--to no-left-recursion")]
    [InlineData("grammar parse", "S -> a b | a c", "ab --method ll", "--to left-factored")]
    [InlineData("grammar parse", Expressions, "a --method cyk", "--to cnf")]
    [InlineData("grammar parse", Expressions, "a --method wirth", "stratify")]
    [InlineData("grammar parse", "S -> a S b | ε", "ab --method floyd", "--to no-epsilon")]
    [InlineData("grammar parse", "S -> S S | a", "a --method lalr", "ambiguity")]
    [InlineData("grammar precedence", "S -> S S | a", "--kind floyd", "--to operator")]
    [InlineData("grammar generate", Expressions, "--limit 5", "--to no-left-recursion")]
    [InlineData("grammar first", "S -> A b ; A b -> b b", "-k 1", "context-free")]
    [InlineData("automaton", "S -> a S b | ε", "--to dfa", "--to pda")]
    public void A_method_that_does_not_suit_says_what_would_help(
        string command, string grammar, string options, string advice)
    {
        var outcome = Run(command, grammar, options.Split(' '));

        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Matches(@"^stdin:\d+:\d+: error: .* \[unsuitable-method\]", outcome.Error);
        Assert.Contains(advice, outcome.Error);
    }

    [Theory]
    [InlineData("grammar first expressions.txt -k 0")]
    [InlineData("grammar words expressions.txt --max-length many")]
    [InlineData("grammar check missing.txt")]
    [InlineData("grammar combine expressions.txt")]
    [InlineData("grammar transform expressions.txt --to substituted --symbol Q")]
    [InlineData("automaton anbn.txt --run ab --to pda")]
    [InlineData("automaton anbn.txt --run ab --format svg")]
    public void Wrong_usage(string line) => Assert.Equal(2, Example(line).Status);

    [Fact]
    public void The_output_never_replaces_the_input_and_its_suffix_chooses_the_format()
    {
        using var scratch = new Scratch();
        var grammar = scratch.Write("g.txt", "S -> a\n");

        Assert.Equal(2, Minic.Run("grammar", "transform", grammar, "--to", "cnf", "-o", grammar).Status);
        Assert.Equal("", Minic.Run("automaton", grammar, "-o", scratch.PathOf("g.dot")).Succeeded());
        Assert.StartsWith("digraph", File.ReadAllText(scratch.PathOf("g.dot")));
    }

    internal static Outcome Example(string line, params string[] more) => Minic.Run(
        [
            .. line.Split(' ').Select(word => word.EndsWith(".txt", StringComparison.Ordinal)
                ? Repository.PathOf($"examples/workbench/{word}")
                : word),
            .. more,
        ]);

    private static IEnumerable<string> Keys(JsonNode? node, string path) => node switch
    {
        JsonArray items => items.SelectMany(item => Keys(item, path)),
        JsonObject properties =>
            properties.SelectMany(each => Keys(each.Value, $"{path}{each.Key}.").Prepend(path + each.Key)),
        _ => [],
    };
}
