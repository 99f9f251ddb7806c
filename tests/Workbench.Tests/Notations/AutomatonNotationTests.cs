using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

public class AutomatonNotationTests
{
    private const string States = """<state id="0" name="p"><initial/></state><state id="7"><final/></state>""";

    [Theory]
    [InlineData("start: p ; accept: q ; p a -> p q ; p b -> p")]
    [InlineData("Initial: p ; Final: {q} ; p a,b p ; p a q  # the last symbol")]
    [InlineData("p -a-> p, q ; p -b-> p ; start: p ; accepting: q")]
    [InlineData("state a b ; -> p {p,q} p ; *q - ∅")]
    [InlineData(
        """{"start": 0, "accepting": [2], "transitions": [[0, "a", 0], [0, "b", 0], [0, "", 1], [1, "a", 2]]}""")]
    [InlineData("a b ; -> p p,q p ; *q - -")]
    [InlineData("| δ | a | b | ; |---|---|---| ; | →p | p,q | p | ; | *q | - | - |")]
    [InlineData("start: p ; accept: {q, r} ; δ(p, a) = {p, q} ; δ(p,b)=p ; δ(r, a) = r ; δ(q, a) = ∅")]
    [InlineData("states: {p,q} ; alphabet: {a,b} ; start: p ; accept: q ; (p, a, p) ; p,b,p ; (p, a) -> q")]
    [InlineData("start: p ; accept: q ; p -> p: a,b ; p --a--> q")]
    [InlineData("S -> a S | b S | a")]
    [InlineData("<structure><type>re</type><expression>(a+b+!)*a</expression></structure>")]
    public void Spellings_of_one_automaton(string text) => HasLanguage("(a|b)*a", text);

    [Theory]
    [InlineData("accept: {q} ; δ(p, a, Z) = {(p, AZ)} ; δ(p, a, A) = {(p, AA), (q, A)} ; δ(q, b, A) = (q, ε)")]
    [InlineData("accept: q ; p, a, Z -> p, A Z ; p, a, A -> p, A A ; p,a,A->q,A ; q, b, A -> q, ε")]
    [InlineData("accept: q ; p a Z0 -> p AZ0 ; p a A -> p AA ; p a A -> q A ; q b A -> q ε")]
    public void Spellings_of_one_pushdown_automaton(string text) => Assert.Equal(
        "aa aaa aab aaaa aaab", WordsOf(Run("automaton", $"start: p ; {text}", "--to", "grammar").Succeeded(), 4));

    [Theory]
    [InlineData("start: p ; p a-z -> p", "2:3: warning: 'a-z' is read as one symbol")]
    [InlineData("p a -> q", "1:1: error: no start state")]
    [InlineData("start: p ; p a", "2:1: error: this is not a move")]
    [InlineData("state a b ; -> p p", "2:1: error: this row should have a state and 2 cells")]
    [InlineData("start: p ; accept: g ; p a q", "2:9: warning: 'g' is in no move")]
    [InlineData("start: p ; by: luck ; p a Z -> p", "2:5: error: acceptance is by")]
    [InlineData("{ ; \"start\": [,]}", "2:11: error: this is not well-formed JSON")]
    [InlineData(
        """{"start": [], "accepting": [], "transitions": [[1]]}""", "1:32: error: \"transitions\" should be a list")]
    [InlineData("<structure> ; <type>lsystem</type></structure>", "2:2: error: this needs a JFLAP file of type fa")]
    [InlineData("<structure><type>fa</structure>", "1:22: error: this is not well-formed XML")]
    [InlineData(
        "<!DOCTYPE structure [<!ENTITY e \"fa\">]><structure><type>&e;</type></structure>",
        "1:1: error: a JFLAP file has no document type")]
    public void A_slip_is_pointed_at(string text, string message) =>
        Assert.StartsWith($"stdin:{message}", Run("automaton", text).Error);

    [Theory]
    [InlineData("<read>ab</read>", "ab")]
    [InlineData("<read/>", "ε")]
    [InlineData("<read>λ</read>", "ε")]
    [InlineData("<read>[1-3]</read>", "1|2|3")]
    [InlineData("<read>&lt;</read>", "<")]
    [InlineData("<read>a,b</read>", "a,b")]
    public void Labels_mean_what_they_mean_in_JFLAP(string read, string regex) => HasLanguage(regex, Jflap("fa", read));

    [Fact]
    public void A_label_that_looks_like_a_list_names_the_option()
    {
        Assert.Contains("--labels", Run("automaton", Jflap("fa", "<read>a,b</read>")).Error);
        HasLanguage(
            "a|bb*", Run("automaton", Jflap("fa", "<read>a, bb*</read>"), "--labels", "expressions").Succeeded());
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("z")]
    public void A_JFLAP_pushdown_automaton_starts_with_its_bottom_mark(string mark) => Assert.Equal(
        0, Run("automaton", Jflap("pda", $"<read>ab</read><pop>{mark}</pop><push/>"), "--run", "ab").Status);

    [Fact]
    public void Grammars_and_expressions_go_to_JFLAP_and_back()
    {
        const string Sums = "Sum -> Sum + Term | Term ; Term -> '(' Sum ')' | a | ε";

        Assert.Equal(WordsOf(Sums, 4), WordsOf(Run("grammar transform", Sums, "--format", "jff").Succeeded(), 4));
        HasLanguage("a?(b|cd)*", Minic.Run("regex", "a?(b|cd)*", "--to", "regex", "--format", "jff").Succeeded());
        Assert.Contains("single characters", Run("grammar transform", "S -> if S | a", "--format", "jff").Error);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("list")]
    [InlineData("json")]
    public void Any_symbol_is_written_so_that_it_reads_back(string format)
    {
        const string Odd = """[-,:*#'"{|}()→\n\\]\ \ε\∅""";

        HasLanguage(Odd, Minic.Run("regex", Odd, "--to", "dfa", "--format", format).Succeeded());
        HasLanguage(Odd, Minic.Run("regex", Odd, "--to", "grammar").Succeeded());
        Assert.True((bool)Regex(Odd, "--equals", (string)Regex(Odd, "--to", "regex")["regex"]!)["equal"]!);
    }

    [Theory]
    [InlineData("a+b", "--plus-is-union")]
    [InlineData(@"\d", "[0-9]")]
    [InlineData("a{2}", "itself")]
    [InlineData("a^*", "itself")]
    [InlineData("a+|b+c", null)]
    [InlineData(@"[+.]a\.b+", null)]
    public void An_expression_that_others_read_differently_gets_a_warning(string regex, string? hint)
    {
        var outcome = Minic.Run("regex", regex);

        Assert.Equal((0, hint is null), (outcome.Status, outcome.Error == ""));
        Assert.Contains(hint ?? "", outcome.Error);
    }

    private static string Jflap(string type, string labels) =>
        $"""<?xml version="1.0"?><!--A test.--><structure>&#13;<type>{type}</type><automaton>{States}"""
        + $"<transition><from>0</from><to>7</to>{labels}</transition></automaton></structure>";
}
