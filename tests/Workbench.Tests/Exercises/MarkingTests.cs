using MiniCompiler.Exercises;
using MiniCompiler.Text;

namespace MiniCompiler.Workbench.Tests.Exercises;

/// <summary>
/// The rules of partial credit, and answers as students write them, on tasks as a teacher writes them.
/// </summary>
public class MarkingTests
{
    private const string Chomsky = "kind: chomsky-form\n== grammar\nS -> a S b | a b";
    private const string Even = "kind: automaton\ntext: An even number of a.\n== language\nS -> a a S | ε";
    private const string Twins = "kind: minimise\n== automaton\nstart: p\naccept: q r\np a -> q\np b -> r";
    private const string Sum = "kind: tetrads\nfragment: x := (a + b) * -c";
    private const string Loop = "kind: triads\nfragment: WHILE i < n DO i := i + 2 END";
    private const string Predict = "kind: ll1-table\n== grammar\nS -> a S b | ε";
    private const string Derive = "kind: derivation\nword: ab\n== grammar\nS -> A B\nA -> a | b\nB -> b";
    private const string Echo = "kind: program\ntext: Print 7.\ninput 1: 1\noutput 1: 7\ninput 2: 2\noutput 2: 7";
    private const string Start = "MODULE M; FROM InOut IMPORT ReadInt, WriteInt; VAR n: INTEGER; BEGIN ReadInt(n); ";

    [Theory]
    [InlineData(Chomsky, "S->AT|AB\nT->SB\nA->a\nB->b", 100, "up to 18 symbols")]
    [InlineData(Chomsky, "S -> a S b | a b", 0, "The language is right.")]
    [InlineData(Chomsky, "S -> A S B | A B\nA -> a\nB -> b", 30, "The rule S -> A S B has neither")]
    [InlineData(Chomsky, "S -> A B\nA -> a\nB -> b", 5, "is aabb: your answer lacks it")]
    [InlineData(Chomsky, "S -> (", 0, "Line 1")]
    [InlineData(Even, "start: p\naccept: p\np a -> q\nq a -> p", 100, "Right.")]
    [InlineData(Even, "start: p\naccept: p\np a -> q\np a -> r\nq a -> p", 60, "p has several moves on a")]
    [InlineData(
        Twins, "start: p\naccept: q\np a -> q\np b -> q\nq a -> d\nq b -> d\nd a -> d\nd b -> d", 100, "Right.")]
    [InlineData(Twins, "start: p\naccept: q r\np a -> q\np b -> r", 0, "No word tells state r from state q")]
    [InlineData(Sum, "@ c _ T\n+ b a U\n* T U x", 100, "run on 400")]
    [InlineData(Sum, "+,a,b,M1\n-,c,,M2\n*,M1,M3,M4\n:=,M4,,x", 60, "uses M3 in line 3")]
    [InlineData(Loop, "1. <,i,n\n2. УПЛ,(1),(6)\n3. +,2,i\n4. :=,(3),i\n5. БП,(1)", 100, "Right.")]
    [InlineData(Loop, "<=,i,n\nJF,(1),6\n+,i,2\n:=,i,(3)\nJMP,1", 0, "your answer gives i = ")]
    [InlineData("kind: poliz\nfragment: A+(-B+C*D)", "A0B-CD*++", 100, "Right.")]
    [InlineData(Predict, "M[S,a] = S → aSb\nM[S,b] = ε\nM(S,$) = 2", 100, "Right.")]
    [InlineData(Predict, "   a  b  $\nS  1  -  2", 66, "M[S, b]: it lacks 1 rule")]
    [InlineData(Derive, "1 2 4", 100, "Right.")]
    [InlineData(Derive, "S => AB => Ab => ab", 26, "not the leftmost one")]
    [InlineData(Derive, "S => AB => bB => bb", 26, "After step 2 the word can no longer be reached")]
    [InlineData(Echo, Start + "WriteInt(n + 6, 9) END M.", 50, "On the input '2', it prints '8' instead of '7'")]
    [InlineData(Echo, Start + "LOOP END END M.", 0, "were not run")]
    [InlineData(Echo, Start + "n := m END M.", 0, "does not compile")]
    public void An_answer_gets_its_points_and_true_feedback(string task, string answer, int score, string feedback)
    {
        var verdict = KindTests.Mark(Task(task), answer);

        Assert.Contains(feedback, string.Join(' ', verdict.Feedback));
        Assert.Equal(score, verdict.Score);
    }

    [Fact]
    public void A_rule_that_shows_only_in_a_long_word_is_found()
    {
        var task = Task("kind: grammar\ntext: All.\n== language\nS -> a S a | b S b | c");

        var verdict = KindTests.Mark(task, $"S -> a S a | b S b | c | {string.Join(' ', Enumerable.Repeat('a', 30))}");

        Assert.Contains(new string('a', 30), verdict.Feedback[0]);
    }

    [Fact]
    public void A_program_has_no_files()
    {
        const string Program = """
            MODULE M; IMPORT FIO, InOut; VAR f: FIO.File;
            BEGIN f := FIO.OpenToWrite("x"); IF NOT FIO.IsNoError(f) THEN InOut.WriteInt(7, 0) END END M.
            """;

        Assert.Equal(100, KindTests.Mark(Task(Echo), Program).Score);
    }

    private static TaskFile Task(string parts) => new(new SourceFile("t.task", $"minic task 1\n{parts}"));
}
