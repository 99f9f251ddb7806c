using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

public class GrammarNotationTests
{
    private const string Nested = "S -> a S b ; S -> ε";

    [Theory]
    [InlineData("S → a S b | λ", Nested)]
    [InlineData("# a comment ; S -> a S b  # another ;    | eps", Nested)]
    [InlineData("S -> a S b | ; ''", Nested)]
    [InlineData("S->aSb|ε", Nested)]
    [InlineData("S -> aSb | eps", Nested)]
    [InlineData("<S> ::= a <S> b | ε", Nested)]
    [InlineData("<S>::=a<S>b|ε", Nested)]
    [InlineData("<S> ::= \"a\" <S> ;         \"b\" | \"\"", Nested)]
    [InlineData("S = \"a\" S \"b\" | .", Nested)]
    [InlineData("(* over ; two lines *) ; S ; = 'a', S, ; 'b' (* none: *) | ;", Nested)]
    [InlineData("S = a S b | ε", Nested)]
    [InlineData("S\u00A0->\ta S ‘b’\u200B | ϵ", Nested)]
    [InlineData("S → aSb ∣ 𝜀", Nested)]
    [InlineData(@"S -> a S b | \varepsilon", Nested)]
    [InlineData("1. S -> aSb ; (2) S -> ɛ", Nested)]
    [InlineData("S -> aSBC | aBC ; CB -> BC ; aB -> ab", "S -> a S B C ; S -> a B C ; C B -> B C ; a B -> a b")]
    [InlineData("E -> lambda x E | x", "E -> lambda x E ; E -> x")]
    [InlineData("E->TE' ; E'->+TE'|ε ; T->a", "E -> T E' ; E' -> + T E' ; E' -> ε ; T -> a")]
    [InlineData("S->'('S')'|'#'", "S -> ( S ) ; S -> #")]
    [InlineData("S->A1A2 ; A1->0 ; A2->A11", "S -> A1 A2 ; A1 -> 0 ; A2 -> A1 1")]
    [InlineData("S->aBC ; aB->ab ; CB->BC ; C->c", "S -> a B C ; a B -> a b ; C B -> B C ; C -> c")]
    [InlineData("Sum->Sum+id|id", "Sum -> Sum + id ; Sum -> id")]
    [InlineData("Truth -> true | false", "Truth -> true ; Truth -> false")]
    [InlineData("Выражение -> Выражение плюс имя | имя", "Выражение -> Выражение плюс имя ; Выражение -> имя")]
    [InlineData(
        "<a number> ::= <digit> <a number> ; <digit> ::= digit", "<a number> -> <digit> <a number> ; <digit> -> digit")]
    [InlineData("S -> a < b > c | x <= y | x := y", "S -> a < b > c ; S -> x <= y ; S -> x := y")]
    [InlineData("S -> [qZp] ; [qZp] -> a [qZp] | b", "S -> [qZp] ; [qZp] -> a [qZp] ; [qZp] -> b")]
    [InlineData(
        "S -> a {b} [c | d] | (e | f)",
        "S -> a S1 S2 ; S -> S3 ; S1 -> b S1 ; S1 -> ε ; S2 -> c ; S2 -> d ; S2 -> ε ; S3 -> e ; S3 -> f")]
    [InlineData("S -> 0 | 1 | ... | 3", "S -> 0 ; S -> 1 ; S -> 2 ; S -> 3")]
    [InlineData("S -> ''' \"'\" '\"' '\\'", "S -> ' ' \" \\")]
    public void A_spelling_with_one_reading(string text, string rules)
    {
        var warnings = new DiagnosticBag();

        Assert.Equal(rules, string.Join(" ; ", AnyFile.ReadGrammar(Reading(text, warnings)).Grammar.Rules));
        Assert.Empty(warnings.All);
    }

    [Theory]
    [InlineData("S -> ab | c", "ab c", "--compact", "a.b c")]
    [InlineData("S->ab|c", "a.b c", "--spaced", "ab c")]
    [InlineData("S -> aA | b b ; A -> c", "aA b.b", "--compact", "a.c b.b")]
    [InlineData("<S> ::= a<T> ; <T> ::= ab", "a.a.b", "--spaced", "a.ab")]
    [InlineData("Pair -> a | b | ab", "a ab b", "--compact", "a a.b b")]
    [InlineData("S -> A ; A -> NAME", "NAME", "--spaced", "NAME")]
    [InlineData("S -> a b | ab", "a.b ab", "--spaced", "a.b ab")]
    [InlineData("S->A+id ; A->n", "n.+.id", "--compact", "n.+.i.d")]
    [InlineData("S->a[b]", "a a.b", "--brackets terminals", "a.[.b.]")]
    [InlineData("S -> ( a )", "(.a.)", "--brackets ebnf", "a")]
    [InlineData("S->(A) ; A->a", "(.a.)", "--brackets ebnf", "a")]
    [InlineData("S->[a|b]A ; A->c", "a.c b.c c", "--brackets terminals", "[.a b.].c")]
    public void A_spelling_with_two_readings_names_the_option(
        string text, string words, string option, string otherWords)
    {
        var (guessed, told) = (
            Run("grammar words", text, "--format", "json"),
            Run("grammar words", text, ["--format", "json", .. option.Split(' ')]));

        Assert.Contains(option.Split(' ')[0], guessed.Error);
        Assert.Equal((words, otherWords, ""), (Words(guessed), Words(told), told.Error));

        static string Words(Outcome outcome) => Sorted(
            string.Join(' ', Json(outcome)["words"]!.AsArray().Select(word => string.Join('.', word!.AsArray()))));
    }

    [Theory]
    [InlineData("", "1:1: error: there is no rule")]
    [InlineData("S -> a ; A - b", "2:1: error: this line has no '->'")]
    [InlineData("S -> a ( b", "1:8: error: this '(' is not closed")]
    [InlineData("S -> a ] b", "1:8: error: this ']' closes nothing")]
    [InlineData("S -> 'a", "1:6: error: this quote is not closed")]
    [InlineData("S -> a ; -> b", "2:1: error: a left side should be")]
    [InlineData("S -> a b ; a b -> c", "2:1: error: this left side has no nonterminal")]
    [InlineData("S = a ; A = b .", "2:3: error: the rule before this '=' does not end")]
    [InlineData("start: p ; p a -> p", "1:1: error: this is an automaton")]
    [InlineData("S -> a B", "1:8: warning: B has no rule")]
    [InlineData("S->aSb|lambda", "1:8: warning: 'lambda' is not read as the empty word")]
    [InlineData("S -> a#S | b", "1:7: warning: this '#' starts a comment")]
    [InlineData("S -> a S #", "1:10: warning: this '#' starts a comment")]
    [InlineData("S -> a // one", "1:8: warning: this is read as part of the rule")]
    [InlineData("S -> a | b |", "1:12: warning: the empty alternative")]
    [InlineData("S -> a A ;\nA -> b ;", "1:10: warning: the mark at the end")]
    public void A_slip_is_pointed_at(string text, string message) =>
        Assert.StartsWith($"stdin:{message}", Run("grammar check", text).Error);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("windows-1251")]
    [InlineData("cp866")]
    public void Cyrillic_names_in_any_encoding(string name)
    {
        var encoding = SourceDecoder.FindEncoding(name)!;
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes("Список -> имя Список | конец\r\n")];

        Assert.Equal(
            "имя конец", Json(Minic.RunWithInput(bytes, "grammar", "first", "-", "--format", "json"))["Список"].Flat());
    }

    [Fact]
    public void A_guessed_code_page_is_not_trusted_with_an_epsilon()
    {
        var greek = SourceDecoder.FindEncoding("windows-1253")!.GetBytes("S -> a S | ε");

        Assert.Contains("--encoding", Minic.RunWithInput(greek, "grammar", "check", "-").Error);
        Assert.Equal(
            new Outcome(0, "S -> a S | ε\n", ""),
            Minic.RunWithInput(greek, "grammar", "transform", "-", "--encoding", "windows-1253"));
    }

    [Theory]
    [InlineData("S")]
    [InlineData("aSb")]
    [InlineData("eps")]
    [InlineData("->")]
    [InlineData("...")]
    [InlineData("a b")]
    [InlineData("a|#(")]
    [InlineData("'\"\n\\u0041")]
    [InlineData("x<N>")]
    [InlineData("a∣b")]
    public void Any_terminal_is_printed_so_that_it_reads_back(string name)
    {
        var (start, inner, terminal) = (Symbol.Nonterminal("S"), Symbol.Nonterminal("<N>"), Symbol.Terminal(name));
        foreach (var right in new Word[] { [terminal], [terminal, inner, terminal] })
        {
            var grammar = new PhraseGrammar(start, [new([start], right), new([inner], [start])]);

            Assert.Equal(right, Phrases(string.Join('\n', GrammarWriter.Lines(grammar))).Rules[0].Right);
        }
    }

    [Theory]
    [InlineData("id+id", 0)]
    [InlineData("id + id", 0)]
    [InlineData("", 0)]
    [InlineData("ε", 0)]
    [InlineData("-id", 0)]
    [InlineData("id+x", 1)]
    public void A_word_needs_blanks_only_where_it_would_be_in_doubt(string word, int status) =>
        Assert.Equal(status, Run("grammar parse", "S -> id + id | - id | ε", word).Status);

    [Fact]
    public void A_word_that_splits_in_two_ways_is_refused() =>
        Assert.Contains("splits into symbols in two ways", Run("grammar parse", "S -> a b c | ab c", "abc").Error);
}
