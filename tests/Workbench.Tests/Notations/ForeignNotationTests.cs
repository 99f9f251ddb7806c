using System.Text;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

/// <summary>Grammars in other tools' notations. Here " ; " is no line break.</summary>
public class ForeignNotationTests
{
    [Theory]
    [InlineData("w3c", "word ::= letter+\nletter ::= \"p\" | \"q\"", 2, "p q pp pq qp qq")]
    [InlineData("w3c", "bit ::= [0-1]", 5, "0 1")]
    [InlineData("w3c", "/* pairs */\nnest ::= \"<\" nest \">\" | \"x\"", 3, "x <x>")]
    [InlineData("w3c", "[1] a ::= (b - 'y') #x21?\n[2] b ::= [x-z] [ VC: none ]", 2, "x z x! z!")]
    [InlineData("w3c", "<n> ::= \"-\"? <d> [<d>]\n<d> ::= \"1\"", 3, "1 -1 11 -11")]
    [InlineData("w3c", "k ::= 'ab' | [a-b]", 2, "a b ab")]
    [InlineData("abnf", "reply = \"yes\" / \"no\"", 5, "no yes")]
    [InlineData("abnf", "; counts\nn = 2*3one [ %x2E.2e ]\nONE = %d49\nn =/ BIT", 4, "0 1 11 111 11..")]
    [InlineData("ebnf", "Pair = 2 * Bit ;\nBit = \"0\" | \"1\" ;", 5, "00 01 10 11")]
    [InlineData("ebnf", "odd run = {odd digit}- ;\nodd digit = digit - '0' ;\ndigit = '0' / '1' ;", 2, "1 11")]
    [InlineData("ebnf", "a = (/ 'x' /), ? blank ? ;", 2, "blank xblank")]
    [InlineData("grammophone", "Seq -> item Seq .\nSeq -> .", 2, "ε item itemitem")]
    [InlineData("grammophone", "S -> ( S ) S | . # nested\nT -> \"a b\" .", 2, "ε ()")]
    [InlineData("yacc", "%token W\n%%\np : p ',' W { n++; /* } */ }\n  | W\n  ;\n%%\nint x = '{';", 3, "W W,W")]
    [InlineData("yacc", "%token N \"n\"\n%start b\n%%\na: \"n\" | %empty\nb[it]: a[x] N '\\n'", 3, @"n\n nn\n")]
    [InlineData("yacc", "list : a | list 'a' ;", 2, "a a'a'")]
    [InlineData("antlr", "grammar P;\npath : STEP ('/' STEP)* ;\nSTEP : [a-z]+ ;", 3, "STEP STEP/STEP")]
    [InlineData(
        "antlr", "grammar P;\nt[int n] returns [int v] : x=A {f(\"}\");} #one ;\ns : t[1] '+'? P EOF ;\nP : '+' ;", 3,
        "A+ A++")]
    [InlineData("antlr", "grammar P;\ns : ~(A | 'b') ;\nA : 'a' ; B : 'b' ; C : 'c' ; W : ' ' -> skip ;", 1, "C")]
    [InlineData("antlr", "lexer grammar L;\nN : D D? ;\nfragment D : '0'..'1' ;\nS : [\\u002B\\-] ;", 1, "+ - 0 1")]
    [InlineData("antlr", "s : 'a'+ ;", 2, "a aa")]
    [InlineData(
        "coco",
        "COMPILER T\nCHARACTERS d = \"01\" .\nTOKENS n = d {d} . plus = '+' .\nPRODUCTIONS\n"
            + "U<out int v> (. v = 0; .) = n .\nT = U<out v> {WEAK \"+\" SYNC n | plus plus} .\nEND T.",
        3, "n n++ n+n")]
    public void Each_is_recognised_and_read(string notation, string text, int length, string words)
    {
        string[] command = ["words", "--max-length", $"{length}", "--format", "json"];
        var (guessed, told) = (Grammar(text, command), Grammar(text, [.. command, "--notation", notation]));

        Assert.Contains($"(--notation {notation})", guessed.Error);
        Assert.Equal((words, words), (Json(guessed)["words"].Flat(), Json(told)["words"].Flat()));
    }

    [Theory]
    [InlineData("grammar G; s : {ok()}? A ;", "predicates")]
    [InlineData("grammar G; e : e '+' e | A ;", "no precedence")]
    [InlineData("grammar G; import Base; s : t ;", "Base.g4 is not beside")]
    [InlineData("COMPILER S PRODUCTIONS S = IF (f()) 'a' | 'a' . END S.", "resolvers")]
    [InlineData("a ::= [a-b]+ - 'ab'", "an exception is left out")]
    [InlineData("a ::= [#x41-#xFFFF]", "only those of ASCII")]
    [InlineData("a = \"x\" / <a word>", "angle brackets")]
    [InlineData("%glr-parser\n%%\na: 'a';", "GLR")]
    [InlineData("%token A\n%%\na: A b;", "'b' has no rule")]
    public void What_is_not_carried_over_is_named(string text, string message)
    {
        var outcome = Grammar(text, "check");

        Assert.Equal(0, outcome.Status);
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("list ::= item+\nitem ::= a | b", "--notation w3c makes it an operator, --notation plain")]
    [InlineData("%%\na: b { c;", "2:6: error: this '{' is not closed")]
    [InlineData("%start b\n%%\na: 'a';", "1:8: error: the start symbol has no rule")]
    [InlineData("grammar G;\na : (B ;", "2:8: error: ')' should stand here")]
    [InlineData("a = %x41\na = %x42", "2:1: error: a already has a rule")]
    [InlineData("a = 201%x41", "above the limit of 200")]
    [InlineData("a ::= #x110000", "not the code of a character")]
    [InlineData("/* */ a ::= 'x' - a", "depends on itself")]
    public void A_doubt_or_a_slip_is_an_error(string text, string message)
    {
        var outcome = Grammar(text, "check");

        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("grammar G; a : ", "A", ")", " ;", 5000, "nest deeper than the limit")]
    [InlineData("grammar G; a : ", "A", ")+", " ;", 100, "passed the limit")]
    [InlineData("a = ", "%x41", ")", "", 5000, "nest deeper than the limit")]
    public void Nesting_has_a_limit(string head, string core, string closer, string tail, int depth, string message)
    {
        var text = head + new string('(', depth) + core + string.Concat(Enumerable.Repeat(closer, depth)) + tail;

        Assert.Contains(message, Grammar(text, "check", "--limit", "5").Error);
    }

    [Fact]
    public void ANTLR_finds_its_lexer_and_its_imports_beside_the_file()
    {
        using var scratch = new Scratch();
        scratch.Write("L.g4", "lexer grammar L; PLUS : '+' ;");
        scratch.Write("Base.g4", "parser grammar Base; import P; sum : OLD ; term : PLUS ;");
        var path = scratch.Write("P.g4", "parser grammar P; options { tokenVocab = L; } import Base; sum : '+' term ;");

        Assert.Equal("++", Json(Minic.Run("grammar", "words", path, "--format", "json"))["words"].Flat());
    }

    [Fact]
    public void Another_start_symbol_can_be_named() =>
        Assert.Equal("b", Json("grammar words", "S -> a A ; A -> b", "--start", "A")["words"].Flat());

    private static Outcome Grammar(string text, params string[] command) =>
        Minic.RunWithInput(Encoding.UTF8.GetBytes(text), ["grammar", command[0], "-", .. command[1..]]);
}
