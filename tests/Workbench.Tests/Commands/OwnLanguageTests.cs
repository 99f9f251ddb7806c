using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

/// <summary>Grammar files with tokens, and real text.</summary>
public class OwnLanguageTests
{
    internal const string Tiny = """
        LANGUAGE Tiny IGNORECASE .
        TOKENS
          name "a name" = /[a-zа-я][a-zа-я0-9]*/ .
          integer "a number" = /[0-9]+/ | /[0-9]+/ BEFORE ".." .
          real = /[0-9]+\.[0-9]*/ .
          string = /«[^»]*»/ .
        COMMENTS FROM "(*" TO "*)" NESTED . IGNORE /--[^\n]*/ .
        UNRESERVED "stop" .
        PRODUCTIONS
          Program = body:Statement {";" Statement} endOfText .
          Statement = name ":=" Value | name ":" "integer" | "stop"
            | "если" Value "то" Statement [!() "иначе" Statement] .
          Value = integer [".." integer] | real | string | name | "??/" | "\" .
        """;

    private static readonly string Calc = Repository.PathOf("examples/workbench/Calc.grammar");

    [Theory]
    [InlineData("check")]
    [InlineData("words --max-length 3")]
    [InlineData("ambiguity --max-length 5")]
    [InlineData("transform --to no-epsilon")]
    [InlineData("combine --star")]
    [InlineData("first")]
    [InlineData("follow")]
    [InlineData("local")]
    [InlineData("ll")]
    [InlineData("lr")]
    [InlineData("precedence")]
    [InlineData("diagram")]
    [InlineData("generate")]
    public void Each_command_reads_the_grammar_of_modula2(string command)
    {
        var outcome = Minic.Run(["grammar", .. command.Split(' '), Repository.PathOf("grammars/Modula2.grammar")]);

        Assert.Equal(0, outcome.Status);
        Assert.NotEmpty(outcome.Output);
        Assert.Equal(command != "generate", outcome.Error.Contains("ignores the peeks"));
    }

    [Fact]
    public void Real_text_is_pumped() => Assert.Equal(
        "если integer то", Json("grammar pump", Tiny, "если 12 то stop")["v"].Flat());

    [Theory]
    [InlineData("Modula2", "*.mod")]
    [InlineData("Pli", "*.pli")]
    public void The_examples_parse_by_the_grammar_of_their_language(string language, string pattern)
    {
        var grammar = Repository.PathOf($"grammars/{language}.grammar");
        var programs = Directory.GetFiles(Repository.PathOf("examples"), pattern, SearchOption.AllDirectories);

        Assert.NotEmpty(programs);
        Assert.All(programs.Order().Take(3), program =>
            Assert.StartsWith("Accepted.", Minic.Run("grammar", "parse", grammar, "--input", program).Succeeded()));
    }

    [Theory]
    [InlineData("x := 1..20 -- so far", "name:x :=::= integer:1 ..:.. integer:20")]
    [InlineData("Ёж := 1. (* a (* b *) *)", null)]
    [InlineData("ЕСЛИ «а б» То STOP", "если:ЕСЛИ string:«а б» то:То stop:STOP")]
    [InlineData("stop : Integer", "name:stop ::: \"integer\":Integer")]
    public void Tokens(string text, string? leaves)
    {
        var answer = Json("grammar parse", Tiny, text);
        var found = answer["nodes"]!.AsArray().Where(node => node!["text"] is not null)
            .Select(node => $"{node!["symbol"]}:{node["text"]}");

        Assert.Equal(leaves, (bool)answer["accepted"]! ? string.Join(' ', found) : null);
    }

    [Theory]
    [InlineData("x := 1;\ny := 2 z", "text:2:8: error: expected '..', ';' or the end, found 'z'")]
    [InlineData("x :=", "text:1:5: error: expected '??/', '\\', a number, a name, real or string, found the end")]
    [InlineData("x := 1 ? 2", "text:1:8: error: no token starts with '?'")]
    [InlineData("x := 1 (* (* *)", "text:1:8: error: this comment is never closed")]
    public void An_error_in_the_text_is_located(string text, string message)
    {
        var outcome = Run("grammar parse", Tiny, text);

        Assert.Equal(1, outcome.Status);
        Assert.StartsWith(message, outcome.Error);
    }

    [Theory]
    [InlineData("earley")]
    [InlineData("ll")]
    [InlineData("lalr")]
    public void A_method_parses_the_tokens(string method)
    {
        Assert.Equal(0, Minic.Run("grammar", "parse", Calc, "print 1 + x;", "--method", method).Status);
        Assert.StartsWith(
            "text:1:11: error", Minic.Run("grammar", "parse", Calc, "print 1 + ;", "--method", method).Error);
    }

    [Fact]
    public void Left_recursion_and_ambiguity_are_left_to_earley()
    {
        var outcome = Run("grammar attributes", """
            LANGUAGE Sums . TOKENS number = /[0-9]+/ . PRODUCTIONS
            E = E "+" E
                E.v = E1.v + E2.v
              | number
                E.v = number.value .
            """, "10+20+12");

        Assert.EndsWith("E.v = 42\n", outcome.Output);
        Assert.Contains("[two-trees]", outcome.Error);
    }

    [Fact]
    public void Attributes_run_a_program_from_a_file_and_locate_its_mistakes()
    {
        using var scratch = new Scratch();
        var good = scratch.Write("good", "let x = 2; # two\nprint x * (x + 0.5);");
        var bad = scratch.Write("bad", "\nprint y;");

        var answer = Json(Minic.Run("grammar", "attributes", Calc, "--input", good, "--format", "json"));
        var outcome = Minic.Run("grammar", "attributes", Calc, "--input", bad);

        Assert.Equal("5\n", (string?)answer["attributes"]!["output"]);
        Assert.Equal(1, outcome.Status);
        Assert.Contains("bad:2:7: error: y is not defined", outcome.Error);
    }

    [Fact]
    public void Text_may_nest_to_any_depth()
    {
        var text = $"print {new string('(', 8000)}1{new string(')', 8000)};";

        Assert.True((bool)Json(Minic.Run("grammar", "parse", Calc, text, "--format", "json"))["accepted"]!);
    }

    [Theory]
    [InlineData("""TOKENS name = /\w+/ . PRODUCTIONS S = name .""", "'w' here is just that character")]
    [InlineData("""COMMENTS IGNORE /--.*/ . PRODUCTIONS S = "w" .""", "'.' here is just that character")]
    [InlineData("""PRODUCTIONS S = endOfText "w" .""", "endOfText can only end")]
    [InlineData("""TOKENS name = /w/ . PRODUCTIONS name = "w" .""", "cannot have a production")]
    [InlineData("""PRODUCTIONS S = "w""", "expected '.'")]
    public void What_would_be_misread_is_told(string rest, string message) =>
        Assert.Contains(message, Run("grammar parse", $"LANGUAGE L . {rest}", "w").Error);

    [Fact]
    public void Limits_are_kept()
    {
        var words = string.Join(' ', Enumerable.Range(0, 2001).Select(number => $"\"w{number}\""));

        Assert.Contains("limit of 2,000", Run("grammar check", $"LANGUAGE L . PRODUCTIONS S = {words} .").Error);
        Assert.Contains(
            "limit of 200", Run("grammar check", $"LANGUAGE L . PRODUCTIONS S = {new string('(', 9999)}").Error);
    }
}
