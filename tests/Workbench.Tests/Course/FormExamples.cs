using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

/// <summary>The course's questions on sentential forms, lookahead and precedence grammars.</summary>
public class FormExamples
{
    private const string NotStrong = "S -> a A a a | b A b a ; A -> b | ε";
    private const string Statements = "S -> a = E | a : S | b ; E -> a | c";

    [Theory]
    [InlineData("A b", "1", "b")]
    [InlineData("Aa", "2", "a ba")]
    [InlineData("", "1", "ε")]
    public void First_of_a_string(string form, string k, string set) =>
        Assert.Equal(set, Json("grammar first", NotStrong, "--of", form, "-k", k)["first"].Flat());

    [Theory]
    [InlineData("S -> a S | b", 1)]
    [InlineData(NotStrong, 2)]
    [InlineData("S -> a a a a b | a a a a c", 5)]
    [InlineData(Expressions, null)]
    [InlineData("S -> A | B ; A -> a A b | 0 ; B -> a B b b | 1", null)]
    public void The_least_k(string grammar, int? k) =>
        Assert.Equal(k, (int?)Json("grammar ll", grammar, "--least", "--limit", "2")["k"]);

    [Fact]
    public void An_almost_ll1_parser_looks_further_only_at_a_conflict()
    {
        var answer = Json("grammar parse", Statements, "a:b", "--method", "almost-ll1", "--steps");

        Assert.Equal("2 3", answer["leftParse"].Flat());
        Assert.Single(answer.Step("Moves", 2).Split(" / "), action => action.Contains("second symbol"));
        Assert.True((bool)Json("grammar ll", Statements, "--almost")["almost"]!);
        Assert.False((bool)Json("grammar ll", NotStrong, "--almost")["almost"]!);
    }

    [Theory]
    [InlineData("--left-parse", "(2, 3, 4, 6, 5, 1, 2, 4, 6, 4, 6)")]
    [InlineData("--right-parse", "64642641532")]
    public void The_tree_of_a_parse(string option, string parse) =>
        Assert.Equal("a*(a+a)", Json("grammar tree", Expressions, option, parse)["word"].Joined());

    [Theory]
    [InlineData("2 3 4", 1, "sentential form F * F")]
    [InlineData("2 6", 1, "in place 2 it has rule 6, F -> a, but the leftmost nonterminal is T")]
    [InlineData("2 4 6 6", 1, "no nonterminal is left")]
    [InlineData("2 7", 2, "they are 1 to 6")]
    public void What_is_no_left_parse(string parse, int status, string message)
    {
        var outcome = Run("grammar tree", Expressions, "--left-parse", parse);

        Assert.Equal(status, outcome.Status);
        Assert.Contains(message, outcome.Output + outcome.Error);
    }

    [Theory]
    [InlineData("phrases", Expressions, "E+T*F", "E+T*F T*F", "T*F")]
    [InlineData("parse", Expressions, "E+T*F", "E+T*F T*F", "T*F")]
    [InlineData("phrases", Expressions, "T+a*F", "T T+a*F a a*F", "T a")]
    [InlineData("phrases", "<n> ::= <s> ; <s> ::= <d> <s> | <d> ; <d> ::= 0 | 1", "1〈s〉", "1 1s", "1")]
    [InlineData("phrases", "E -> E + E | a", "E+E+E", "E+E E+E+E E+E", "E+E E+E")]
    public void Phrases_and_the_handle(string command, string grammar, string form, string phrases, string simple)
    {
        var answer = Json($"grammar {command}", grammar, form);

        Assert.Equal((phrases, simple), (answer["phrases"].Flat(), answer["simplePhrases"].Flat()));
        Assert.Equal(simple.Split(' ')[0], answer["handle"].Joined());
    }

    [Fact]
    public void What_is_no_sentential_form_has_no_phrases() =>
        Assert.Equal(1, Run("grammar phrases", Expressions, "T+E").Status);

    [Theory]
    [InlineData("S -> A x ; A -> a A | a", "aax")]
    [InlineData("E -> E or T | T ; T -> T and M | M ; M -> a | '(' E ')' | not M", "not ( a or a ) and a")]
    [InlineData("S -> 0 S 1 1 | 0 1 1", "001111")]
    [InlineData("S -> E ; E -> T | T B E | '(' E ')' ; T -> a | b | c ; B -> + | - | * | /", "a*(b+c)")]
    [InlineData(Expressions, "a*(a+a)")]
    public void Conversion_to_a_precedence_grammar(string grammar, string word)
    {
        var converted = Run("grammar transform", grammar, "--to", "precedence").Succeeded();

        Assert.Equal(WordsOf(grammar, 5), WordsOf(converted, 5));
        Assert.True((bool)Json("grammar parse", converted, word, "--method", "wirth")["accepted"]!);
    }

    [Fact]
    public void Palindromes_have_no_precedence_grammar() => Assert.Contains(
        "error:", Run("grammar transform", "S -> a S a | b S b | a | b", "--to", "precedence", "--limit", "2").Error);

    [Theory]
    [InlineData("zzz", 1, "The word is not in the language: at symbol 1")]
    [InlineData("a+a", 0, "The word has just one tree")]
    [InlineData("a+a*a", 0, "The grammar is ambiguous")]
    public void The_ambiguity_of_one_word(string word, int status, string verdict)
    {
        var outcome = Run("grammar ambiguity", "E -> E + E | E * E | '(' E ')' | a", "--word", word);

        Assert.Equal(status, outcome.Status);
        Assert.StartsWith(verdict, outcome.Output);
    }

    [Theory]
    [InlineData("S -> A D ; A -> a b A c | ε ; D -> d d D | ε", true)]
    [InlineData("S -> a B | ε ; B -> b S | b a B", true)]
    [InlineData("S -> a S | b S | ε", false)]
    [InlineData("S -> A S | ε ; A -> a b | a b a", false)]
    public void A_bounded_language(string grammar, bool isBounded) =>
        Assert.Equal(isBounded, (bool)Json("grammar check", grammar)["bounded"]!);

    [Theory]
    [InlineData("ambiguity", "(1) E → E+E ; (2) E → (E) ; (3) E → a", "--word=zzz", "is not in the language")]
    [InlineData("parse", "(1) E → E+T ; (2) E → T ; (3) T → T*F|F ; (4) F → (E)|a", "E+T*F", "The handle is T * F")]
    [InlineData("generate", "S → aAaa | bAba ; A → b | ε", "--language=c", "SEES(\"b\", \"a\", \"a\")")]
    public void Rules_as_the_course_prints_them(string command, string grammar, string argument, string result) =>
        Assert.Contains(result, Run($"grammar {command}", grammar, argument).Output);

    [Fact]
    public void Unreachable_symbols_removed_first_leave_a_useless_one()
    {
        const string Given = "S -> 0 | A ; A -> B A ; B -> 1";
        var reachable = Run("grammar transform", Given, "--to", "no-unreachable").Succeeded();

        SameRules("S -> 0 ; B -> 1", Run("grammar transform", reachable, "--to", "no-unproductive").Succeeded());
    }
}
