using MiniCompiler.Formal.Notations;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

/// <summary>Grammars that are typed as a textbook prints them.</summary>
public class CourseNotationTests
{
    private const string Sums = "S → BA ; A → +BA | ε ; B → DC ; C → ×DC | ε ; D → (S) | a";

    [Theory]
    [InlineData("E → E or T|T ; T → a|(E)|not T", "E -> E or T | T ; T -> a | '(' E ')' | not T")]
    [InlineData("S ⇒ S + F (2.1) ; S ⇒ F (2.2) ; F ⇒ (S) (2.3)", "S -> S + F | F ; F -> '(' S ')'")]
    [InlineData("S -> (a b)* (c | d) ( S )", "S -> {a b} (c | d) '(' S ')'")]
    [InlineData("S -> ( S ) | [ S ] | ε", "S -> '(' S ')' | '[' S ']' | ε")]
    [InlineData("S → ⊥ (AB) ⊥ ; A → [A]|* ; B → +", "S -> ⊥ '(' A B ')' ⊥ ; A -> '[' A ']' | * ; B -> +")]
    [InlineData("C → 0|1|...|3|0C|1C| . . . |3C", "C -> 0 | 1 | 2 | 3 | 0 C | 1 C | 2 C | 3 C")]
    [InlineData("I → aI1| … |cI1 ; I1 → 0|2|...|6", "I -> a I1 | b I1 | c I1 ; I1 -> 0 | 2 | 4 | 6")]
    [InlineData("D -> 1..3 | x", "D -> 1 | 2 | 3 | x")]
    [InlineData("D = \"a\"..\"c\" .", "D -> a | b | c")]
    [InlineData("S ↦ aA, ; A ↦ bS | ε.", "S -> a A ; A -> b S | ε")]
    [InlineData("S → AB | BA , ; A → a, ; B → b", "S -> A B | B A ; A -> a ; B -> b")]
    [InlineData("S → aSb | ε.", "S -> a S b | ε")]
    [InlineData("S → xT ; T → Ty | z.", "S -> x T ; T -> T y | z")]
    [InlineData("1. S → xT, ; 2. T → Ty ; 3. T → 0|...|2.", "S -> x T ; T -> T y ; T -> 0 | 1 | 2")]
    [InlineData("S → N.N ; N → 1N | 1.", "S -> N . N ; N -> 1 N | 1 '.'")]
    [InlineData("P = {S → xT, T → Ty, ; T → z}.", "S -> x T ; T -> T y | z")]
    [InlineData("B₁ → B₂B₂, B₂ → x", "B₁ -> B₂ B₂ ; B₂ -> x")]
    [InlineData("№ Rule ; (1) S → xS|y ; (3.12)", "S -> x S | y")]
    [InlineData("S → D ; D → 1 ; D → 2 ; . . . . . ; D → 5", "S -> D ; D -> 1 | 2 | 3 | 4 | 5")]
    [InlineData("S → aSa|...|cSc|ε", "S -> a S a | b S b | c S c | ε")]
    [InlineData("S → xS|yT ′ ; T ′ → z", "S -> x S | y T′ ; T′ -> z")]
    [InlineData("S → 7′S | 7′7′ ; 7′ → 7", "S -> 7′ S | 7′ 7′ ; 7′ -> 7")]
    [InlineData("S → A;\nA → aA|a", "S -> A ';' ; A -> a A | a")]
    [InlineData("S → bA, S → aB, A → a, B → b.", "S -> b A | a B ; A -> a ; B -> b")]
    [InlineData("1. S → 10S0 S → aA ; A → bA A → a", "S -> 1 0 S 0 | a A ; A -> b A | a")]
    [InlineData("T -> T -> T | int", "T -> T '->' T | int")]
    [InlineData("S → aS|bC ; C → cC| ⊥ F", "S -> a S | b C ; C -> c C | ⊥ F ; F -> ε")]
    [InlineData("S → aB ; B → cF|dF", "S -> a B ; B -> c F | d F ; F -> ε")]
    [InlineData("S → if B then S else S | s ; B → B∧B | a", "S -> if B then S else S | s ; B -> B ∧ B | a")]
    [InlineData("S → XY ; X → a ; Y → bY c|bc", "S -> X Y ; X -> a ; Y -> b Y c | b c")]
    [InlineData("I → C|IC|ID", "I -> 'C' | I 'C' | I 'D'")]
    [InlineData("〈ряд чисел〉 ::= 〈ч 〉〈ряд чисел〉|стоп ; 〈ч〉 ::= 1", "<ряд чисел> -> ч <ряд чисел> | стоп ; ч -> 1")]
    [InlineData("«ряд» ::= «пусто» | «шаг» «ряд» ; «пусто» ::= ε", "ряд -> пусто | шаг ряд ; пусто -> ε")]
    [InlineData("<имя> ::= @[[<ряд>]] ; <ряд> ::= K{,K}", "имя -> @ ['[' ряд ']'] ; ряд -> 'K' {, 'K'}")]
    [InlineData(
        "〈шаг〉 ::= {@:}@:=@[(K)]; ; 〈знак〉 ::= =|#|<=", "шаг -> {@ :} @ := @ ['(' 'K' ')'] ';' ; знак -> = | '#' | <=")]
    [InlineData(
        "(1) 〈цикл〉 ::= WHILE〈край〉DO ; END ; (2) 〈край〉 ::= [K1..K2]",
        "цикл -> WHILE край DO END ; край -> '[' K1 .. K2 ']'")]
    public void It_means_these_plain_rules(string printed, string plain)
    {
        var meant = Json("grammar transform", plain, "--notation", "plain");

        Assert.Equal(meant["rules"]!.ToJsonString(), Json("grammar transform", printed)["rules"]!.ToJsonString());
    }

    [Fact]
    public void A_capital_without_rules_is_a_dead_end()
    {
        const string Text = "S → aA|bD|qP ; A → c ; D → bA|fK ; P → cR ; R → dK";

        SameRules("S -> a A | b D ; A -> c ; D -> b A", Run("grammar transform", Text, "--to", "no-useless").Output);
        Assert.Equal("K P R", Sorted(Json("grammar check", Text)["unproductive"].Flat()));
        Assert.Equal("", Json("grammar check", Text, "--notation", "plain")["unproductive"].Flat());
        Assert.True((bool)Json("grammar check", "S → aB", "--notation", "course")["empty"]!);
    }

    [Theory]
    [InlineData("<ч> ::= -<ц>|0<ц>| . . . |9<ц> ; <ц> ::= 0<ц>|1<ц>| . . . |9<ц>|.", "-123.", "earley")]
    [InlineData("S → ⊥A.B⊥ ; A → aA|a ; B → (B)|C ; C → 0|1|...|9|0C|1C|...|9C", "⊥aa.(((039)))⊥", "floyd")]
    [InlineData("<врж> ::= <м>|<врж>+<м>|<врж>*<м> ; <м> ::= (<врж>)|I|C", "(I+I)*C", "earley")]
    [InlineData("S → ⊥ (AB) ⊥ ; A → [A]|* ; B → [B]|+", "⊥([[*]][+])⊥", "wirth")]
    [InlineData("S → if B then S else S|s|q ; B → B∧B|a|b", "if a∧b then s else q", "earley")]
    [InlineData(Sums, "a×(a+a)", "ll")]
    public void Its_words_are_accepted(string text, string word, string method) =>
        Assert.Equal(0, Run("grammar parse", text, "--method", method, "--", word).Status);

    [Fact]
    public void Only_the_automaton_command_takes_a_rule_for_an_equation()
    {
        const string Text = "S = a S + b";

        Assert.Equal("S -> a S + b\n", Run("grammar transform", Text).Succeeded());
        Assert.Contains("'minic automaton' reads it as equations", Run("grammar check", Text).Error);
        Assert.Equal(0, RunWithSecond("grammar equals", Text, "--", "S -> a S").Status);
        HasLanguage("a*b", Text);
    }

    [Fact]
    public void An_automaton_grammar_ends_in_its_final_state() =>
        Assert.Equal(0, Run("automaton", "S → aS|bC ; C → bC|⊥F", "--run", "ab⊥").Status);

    [Theory]
    [InlineData("S → aSbS | bSаS | λ", "1:14: warning: 'а' has the Cyrillic letter")]
    [InlineData("D -> D – n | n", "1:8: warning: '–' is a typeset dash")]
    [InlineData("S -> a S b | &", "1:14: warning: '&' is not read as the empty word")]
    [InlineData("S -> a S b | %empty", "1:14: warning: '%empty' is not read as the empty word")]
    [InlineData("O → +|-| . . .", "1:10: warning: these dots are read as a terminal")]
    [InlineData("S → Sa | b.", "1:11: warning: this final '.' is read as punctuation")]
    [InlineData("S -> Sa | b.", "1:12: warning: this final point is read as a terminal")]
    [InlineData("S → S.a | b.", "1:12: warning: this final point is read as a terminal")]
    [InlineData("S → xT ; ... ; T → y", "2:1: warning: these dots are read as terminals")]
    [InlineData("S → 00|...|99|SS", "1:8: warning: these dots are read as a terminal")]
    [InlineData("list -> item+ ; item -> a b", "1:9: warning: 'item+' is not read as a repetition")]
    [InlineData("n -> n + [0-9] | ε", "1:11: warning: '0-9' is not read as a class")]
    [InlineData("S ↦ a", " note: read as the course's notation (--notation course)")]
    [InlineData(Sums, " note: round brackets that group nothing are read as terminals")]
    public void What_was_taken_is_said(string text, string message) =>
        Assert.StartsWith($"stdin:{message}", Run("grammar check", text).Error);

    [Theory]
    [InlineData("L -> L a ,\nM -> b ,\nN -> c .", "L -> L a , ; M -> b , ; N -> c .")]
    [InlineData("S -> A1 b | if-then | . . .", "S -> A1 b ; S -> if-then ; S -> . . .")]
    [InlineData("E = E - T | T . ; T = \"a\" .", "E -> E - T ; E -> T ; T -> a")]
    [InlineData("E = E / T | T ; T = \"a\"", "E -> E / T ; E -> T ; T -> a")]
    [InlineData("<e> ::= <e><e>+ | a", "e -> e e + ; e -> a")]
    [InlineData(
        "<s> ::= \"if\" [else-part] ; else-part ::= \"else\"",
        "s -> if s1 ; else-part -> else ; s1 -> else-part ; s1 -> ε")]
    [InlineData("Сумма -> Сумма о a | a", "Сумма -> Сумма о a ; Сумма -> a")]
    public void The_plain_notation_keeps_its_meaning(string text, string rules)
    {
        var reading = Reading(text);

        Assert.Equal(rules, string.Join(" ; ", AnyFile.ReadGrammar(reading).Grammar.Rules));
        Assert.Empty(reading.Notes);
    }

    [Theory]
    [InlineData("S -> A '.' ; A -> b '.'")]
    [InlineData("S -> A 'a,' ; A -> b 'b.'")]
    [InlineData("S -> 'S+S' a | '1..3' | '&' | '–' | '〈x〉'")]
    public void What_is_printed_reads_back_without_a_word(string text)
    {
        var printed = Run("grammar transform", text).Output;

        Assert.Equal(new Outcome(0, printed, ""), Run("grammar transform", printed));
        SameRules(text, printed);
    }
}
