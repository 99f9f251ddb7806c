using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

/// <summary>Automata as courses print them, and as JFLAP keeps them.</summary>
public class MachineNotationTests
{
    private const string TwoStates =
        """<state id="0" name="p"><initial/><output>x</output></state><state id="1"><final/><output/></state>""";

    private const string P = "<name>p</name><id>0</id>", Q = "<name>q</name><id>1</id>";

    [Theory]
    [InlineData("start: p ; accept: q ; p 1..9 -> q ; q 0..9 -> q", "[1-9][0-9]*")]
    [InlineData("start: p ; accept: q ; p A..F,a..f,0..9 -> q", "[A-Fa-f0-9]")]
    [InlineData("start: p ; accept: q ; p 0, 1, ..., 9 -> q ; q L, l -> q", "[0-9][Ll]*")]
    [InlineData("start: p ; accept: q ; p a|...|e -> q ; q 0 . . . 3 -> q ; q x | y -> q", "[a-e][0-3xy]*")]
    [InlineData("state 1..3 a ... c ; -> p q q q q ; * q - - - -", "[1-3a-c]")]
    [InlineData("  A B C ; 0 B B C ; 1 A C C ;   0 0 1", "1*00*1[01]*")]
    [InlineData("Q A B ; a B - ; b - B ; 0 1", "ab*")]
    [InlineData("   ⇓    ⇓ ;    A    B  C ; 0  C ; 1       C ;    0    0  1", "0|1")]
    [InlineData("Σ ; N 〈i〉 〈d〉 ; 0 〈d〉 〈d〉 ; . . . 〈d〉 〈d〉 ; 9 〈d〉 〈d〉 ; 0 1", "[0-9]+")]
    [InlineData("X1 = aX1 + bX2 ; X2 = (a + b)*c·X2 + ε", "a*b([ab]*c)*")]
    [InlineData("X1 = a+ bX1. ; (4.2)", "b*a")]
    [InlineData("X = a(X + b) + c,", "a*(ab|c)")]
    [InlineData("S → aS|bC|dC ; C → bC|cC|⊥F", "a*[bd][bc]*⊥")]
    [InlineData("<structure><type>re</type><expression>a?|.</expression></structure>", @"a\?\|\.")]
    [InlineData("<structure><type>re</type><expression>a\\++∅</expression></structure>", @"a\+")]
    public void The_language_is_the_one_that_was_meant(string text, string regex) => HasLanguage(regex, text);

    [Fact]
    public void A_symbol_may_look_like_a_range() => Assert.Equal(
        "+ - .. 1..3",
        Json("automaton", Run("automaton", "start: p ; p -,+,.. -> q ; q '1..3' -> p").Output)["alphabet"].Flat());

    [Theory]
    [InlineData("start: p ; accept: q ; δ(p, a) = (q, 1) ; δ(q, b) = (q, ε)", "ab", "1")]
    [InlineData("start: p ; p a/1 -> p ; p b / 0 -> p", "aba", "1 0 1")]
    [InlineData("start: p ; p a -> p / x y ; p b -> p / ε", "aba", "x y x y")]
    [InlineData("state a b ; -> p q/0 p/1 ; q q/1 p/0", "aab", "0 1 0")]
    [InlineData("state a b ; -> p/0 q p ; q/1 q p", "aab", "0 1 1 0")]
    [InlineData("start: p ; output: p/0 q/1 ; p a q ; q a p", "aa", "0 1 0")]
    [InlineData(
        "start: q ; stack: S ; δ(q, 0, S) = (q, S, 1) ; δ(q, 1, S) = (q, S, 2) ; δ(q, λ, S) = (q, λ, 3)",
        "0010", "1 1 2 1 3")]
    [InlineData(
        "machine: transducer ; start: q ; top: right ; q a ε -> q a / 1 ; q ε Za -> q ε / 2", "a", "1 2")]
    [InlineData(
        "start: q ; stack: E ; δ(q, λ, E) = {(q, (E), 1), (q, x, 2)}, ; δ(q, x, x) = {(q, λ, λ)}, ; "
        + "δ(q, (, () = {(q, λ, λ)}, ; δ(q, ), )) = {(q, λ, λ)}.",
        "((x))", "1 1 2")]
    public void A_transducer_prints(string text, string word, string output)
    {
        string[] copies = [text, Run("automaton", text).Output, Run("automaton", text, "--format", "json").Output];

        Assert.All(copies, copy => Assert.Equal(output, Json("automaton", copy, "--run", word)["output"].Flat()));
    }

    [Theory]
    [InlineData("p a Z0 (q, 0Z0) ; q a 0 (q, 00) ; q b 0 (r, λ) ; r b 0 (r, λ) ; r λ Z0 (f, Z0)")]
    [InlineData("Q A Γ δ ; p a Z0 {(p, 0Z0)} ; p a 0 (p, 00) ; p b 0 (r, λ) ; r b 0 (r, λ) ; r λ Z0 (f, λ), (g, λ)")]
    [InlineData("Q A∪{λ} Γ δ ; p a Z0 (p, 0Z0) ; p a 0 (p, 00) ; p b 0 (r, λ) ; r b 0 (r, λ) ; r λ Z0 (f, λ)")]
    [InlineData("σ(p, ε, Z0) = {(p, SZ0)} ; σ(p, a, S) = {(p, Sb), (p, b)} ; σ(p, b, b) = {(r, ε)} ; "
        + "σ(r, b, b) = {(r, ε)} ; σ(r, ε, Z0) = {(f, ε)}")]
    public void A_pushdown_automaton_as_a_table_or_with_σ(string moves) => Assert.Equal(
        "ab aabb",
        WordsOf(Run("automaton", $"start: p ; accept: f ; stack: Z0 ; {moves}", "--to", "grammar").Succeeded(), 5));

    [Theory]
    [InlineData("start: p ; accept: q ; p x -> p y R ; p _ -> q _ S")]
    [InlineData("start: p ; accept: q ; blank: B ; δ(p,x)=(p,y,R) ; δ(p, B) = {(q, B, L)}")]
    [InlineData("start: p ; accept: q ; p, x -> p, y, R ; p, □ -> q, □, N")]
    [InlineData("start: p ; accept: q ; p x/y,R -> p ; p _/_,S -> q")]
    [InlineData("start: p ; accept: q ; p x -> y R p ; p _ -> _ S q")]
    [InlineData("state x _ ; -> p p,y,R (q,_,L) ; * q - -")]
    [InlineData("start: p ; accept: q ; blank: '#' ; p !'#' -> p y R ; p ~ -> q ~ S ; p x -> p y R ; p '#' -> q ~ S")]
    [InlineData("start: p ; accept: q ; p x _ -> p y x R L ; p _ _ -> q _ _ S S")]
    [InlineData("machine: lba ; start: p ; accept: q ; ends: < > ; p x -> p y R ; p > -> q > L")]
    public void Spellings_of_one_Turing_machine(string text)
    {
        string[] copies = [text, Run("automaton", text).Output, Run("automaton", text, "--format", "json").Output];

        Assert.All(copies, copy => Assert.Equal("y y", Json("automaton", copy, "--run", "xx")["tape"].Flat()));
        Assert.Equal("", Run("automaton", text).Error);
    }

    [Theory]
    [InlineData("start: A ; accept: B ; A b -> A ; А a -> B", "4:1: warning: 'А' has the Cyrillic letter")]
    [InlineData("start: p ; p a Z -> p Z ; p а Z -> p", "3:3: warning: 'а' has the Cyrillic letter")]
    [InlineData("start: p ; p 9..1 -> p", "2:3: error: the range from 9 to 1 runs backwards")]
    [InlineData("start: p ; p 一..龥 -> p", "2:3: error: this range has more than 2,000")]
    [InlineData("start: p ; p 10..15 -> p", "2:3: warning: '10..15' is read as one symbol")]
    [InlineData("start: p ; accept: p ; p a/1 -> p", "3:3: warning: 'a/1' is read as one symbol")]
    [InlineData("Q A B C ; 0 B C ; 0 1 1", "2:1: error: this row should have a symbol and 3 cells")]
    [InlineData("⇓ ; Σ ; Q ; A B C ; 0 B C ; 0 1 1", "5:1: error: this row should have a symbol and 3 cells")]
    [InlineData("⇓ ; A B ; 0 B A ; 0 1", "1:1: error: the columns are not lined up")]
    [InlineData("X = aX + 0", "1:10: warning: '0' is read as a symbol")]
    [InlineData("state a ; -> p p,0", "2:6: warning: '0' has no row")]
    [InlineData("A B ; 0 B D ; 0 1", "2:5: error: 'D' has no column")]
    [InlineData("X = aXb + c", "1:4: error: X must be last in its term")]
    [InlineData("X1 = aX1 + bX2", "1:5: error: the unknown 'X2' has no equation")]
    [InlineData("start: p ; p a -> p B R ; p B -> q a L", "2:10: error: B may be the blank")]
    [InlineData("start: p ; p a -> p a R ; p b -> p a R ; p c -> p # L", "4:1: error: this is not a move of a Turing")]
    [InlineData("start: p ; p a -> p a R ; p a a -> p a a R R", "3:1: error: this move has another number of tapes")]
    [InlineData("machine: mealy ; version: 2 ; start: p", "2:10: error: this minic reads version 1 only")]
    [InlineData("start: p ; output: p/0 ; p a/1 -> p", "3:3: error: a Moore machine prints in its states")]
    public void A_slip_is_pointed_at(string text, string message) =>
        Assert.Contains($"stdin:{message}", Run("automaton", text).Error);

    [Fact]
    public void Brackets_may_be_pushed() => Assert.StartsWith(
        "Accepted",
        Run(
            "automaton", "start: p ; δ(p,(,Z)=(p,(Z) ; δ(p,(,()=(p,(() ; δ(p,),()=(p,ε) ; δ(p,ε,Z)=(p,ε)",
            "--run", "(())").Output);

    [Fact]
    public void There_is_a_limit_to_the_tapes()
    {
        var (symbols, moves) = (string.Concat(Enumerable.Repeat(" a", 17)), string.Concat(Enumerable.Repeat(" R", 17)));

        Assert.Contains("limit of 16", Run("automaton", $"start: p ; p{symbols} -> p{symbols}{moves}").Error);
        Assert.Contains("limit of 16", Run("automaton", Jflap("turing", "<read tape=\"99\"/>")).Error);
    }

    [Fact]
    public void Equations_are_solved_for_every_unknown()
    {
        const string System = "X1 = aX1 + bX2 + c ; X2 = cX1 + aX2 + bX3 ; X3 = b + cX2 + aX3";
        const string Rules = "A -> a A | b B | c ; B -> c A | a B | b C ; C -> b | c B | a C";
        var answer = Json("automaton", System, "--to", "regex", "--steps");

        Assert.Contains("X1 = a*b X2 | a*c", answer.Step("Elimination", 1));
        HasLanguage((string)answer["regex"]!, Rules);
        HasLanguage((string)answer["solutions"]!["X3"]!, $"S -> C ; {Rules}");
    }

    [Theory]
    [InlineData("x(y|ϵ)", "xy?")]
    [InlineData("x(y∣ɛ)", "xy?")]
    [InlineData("x∗⋅y⁺", "x*yy*")]
    public void Typeset_signs_are_the_usual_ones(string typeset, string plain) =>
        Assert.True((bool)Regex(typeset, "--equals", plain)["equal"]!);

    [Theory]
    [InlineData(@"\[a\]", "min")]
    [InlineData(@"a\+", "regex")]
    [InlineData("∅", "regex")]
    public void What_JFLAP_cannot_run_is_not_written(string regex, string form) =>
        Assert.Contains("error: JFLAP", Minic.Run("regex", regex, "--to", form, "--format", "jff").Error);

    [Fact]
    public void JFLAP_gets_no_escapes() => Assert.Contains(
        "<expression>a?</expression>", Minic.Run("regex", @"a\?", "--to", "regex", "--format", "jff").Succeeded());

    [Theory]
    [InlineData("mealy", "<read>a</read><transout>10</transout>", "output", "1 0")]
    [InlineData("moore", "<read>a</read>", "output", "x")]
    [InlineData("turing", "<read>a</read><write>b</write><move>R</move>", "tape", "b")]
    [InlineData("turing", "<read>!b</read><write>~</write><move>S</move>", "tape", "a")]
    public void JFLAPs_machines_run(string type, string labels, string key, string word) =>
        Assert.Equal(word, Json("automaton", Jflap(type, labels), "--run", "a")[key].Flat());

    [Fact]
    public void A_label_that_ends_in_a_blank_gets_a_warning() => Assert.Contains(
        "warning: the label 'x ' ends in a blank",
        Run("automaton", Jflap("fa", "<read>x </read>"), "--run", "x").Error);

    [Theory]
    [InlineData("fsa", "<input>if</input>")]
    [InlineData("pda", "<input>if</input><pop>$</pop><push/>")]
    [InlineData("turing", "<read0>if</read0><write0>□</write0><move0>R</move0><tapes>1</tapes>")]
    public void JFLAP_8_has_automata(string type, string labels)
    {
        var file = $"""<structure type="editor_panel"><structure mode="Custom mode" type="{type}">"""
            + Part("input_alph", "<symbol>if</symbol>") + Part("stack_alph", "<symbol>$</symbol>")
            + Part("BOS_symbol", "<value>$</value>") + Part("state_set", $"<state>{Q}</state><state>{P}</state>")
            + Part("start_state", $"<state>{P}</state>") + Part("final_states", $"<state>{Q}</state>")
            + Part("transition_set", $"<transition><from>{P}</from><to>{Q}</to>{labels}</transition>")
            + "</structure></structure>";

        Assert.Equal([0, 1], new[] { "if", "" }.Select(word => Run("automaton", file, "--run", word).Status));
    }

    [Fact]
    public void JFLAP_8_names_a_grammars_variables_and_start() => Assert.Equal(
        "Xy",
        WordsOf(
            """<structure mode="Default mode" type="grammar">"""
            + Part("variable_alph", "<symbol>s</symbol><symbol>A</symbol>") + Part("start_var", "<value>s</value>")
            + Part("production_set", "<production><rhs>y</rhs><lhs>A</lhs></production>"
                + "<production><rhs>XA</rhs><lhs>s</lhs></production>")
            + "</structure>",
            3));

    [Fact]
    public void JFLAP_8_keeps_the_outputs_of_a_Moore_machine_apart()
    {
        var file = """<structure mode="Default mode" type="moore_machine">"""
            + Part("input_alph", "<symbol>a</symbol>") + Part("output_alph", "<symbol>x</symbol><symbol>y</symbol>")
            + Part("state_set", $"<state>{P}</state><state>{Q}</state>") + Part("start_state", $"<state>{P}</state>")
            + Part("transition_set", $"<transition><from>{P}</from><to>{Q}</to><input>a</input></transition>")
            + Part("output_set", $"<output_func><state>{Q}</state><output>yy</output></output_func>"
                + $"<output_func><state>{P}</state><output>x</output></output_func>")
            + "</structure>";

        Assert.Equal("x y y", Json("automaton", file, "--run", "a")["output"].Flat());
    }

    [Fact]
    public void JFLAP_8_has_expressions() => HasLanguage(
        "(a|b)*a?b",
        """<structure mode="Default mode" type="regex">"""
        + Part("input_alph", "<symbol>a</symbol><symbol>b</symbol>") + Part("exp", "<exp>(a+b)*(a+λ)b</exp>")
        + "</structure>");

    [Theory]
    [InlineData("a+0", true)]
    [InlineData("a(0+1)", false)]
    [InlineData("00*", false)]
    public void A_zero_among_letters_may_be_meant_as_the_empty_set(string regex, bool isInDoubt) => Assert.Equal(
        isInDoubt, Minic.Run("regex", regex, "--plus-is-union").Error.Contains("write ∅", StringComparison.Ordinal));

    private static string Part(string type, string content) => $"""<structure type="{type}">{content}</structure>""";

    private static string Jflap(string type, string labels) =>
        $"<structure><type>{type}</type><automaton>{TwoStates}"
        + $"<transition><from>0</from><to>1</to>{labels}</transition></automaton></structure>";
}
