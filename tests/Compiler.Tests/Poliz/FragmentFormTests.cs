using CsCheck;
using static MiniCompiler.Tests.Poliz.TranslateTests;

namespace MiniCompiler.Tests.Poliz;

/// <summary>Fragments as books print them, and the three orders of their operators.</summary>
public class FragmentFormTests
{
    private static readonly Gen<string> Expression = Gen.Recursive<string>((depth, inner) => depth > 3
        ? Gen.OneOf("a", "b", "7", "TRUE")
        : Gen.OneOf(
            Gen.OneOf("a", "b", "7"),
            inner.Select(operand => $"(-{operand})"),
            inner.Select(operand => $"(NOT {operand})"),
            Gen.Select(inner, inner, (i, j) => $"A[{i},{j}]"),
            Gen.Select(
                inner, Gen.OneOf("+", "-", "*", "/", "MOD", "<", "=", "AND", "OR"), inner,
                (left, sign, right) => $"({left} {sign} {right})")));

    private static readonly Gen<string> Statement = Gen.Recursive<string>((depth, inner) => depth > 3
        ? Expression.Select(value => $"a:={value}")
        : Gen.OneOf(
            Expression.Select(value => $"A[b,1]:={value}"),
            Gen.Select(inner, inner, (first, second) => $"{first}; {second}"),
            Gen.Select(Expression, inner, (test, body) => $"IF {test} THEN {body} END"),
            Gen.Select(Expression, inner, inner, (test, one, other) => $"IF {test} THEN {one} ELSE {other} END"),
            Gen.Select(Expression, inner, (test, body) => $"WHILE {test} DO {body} END"),
            Gen.Select(Expression, inner, (test, body) => $"REPEAT {body} UNTIL {test}"),
            Gen.Select(Expression, inner, (limit, body) => $"FOR b:=1 TO {limit} DO {body} END")));

    [Fact]
    public void Each_form_reads_back_as_the_same_POLIZ() => Gen.OneOf(Expression, Statement).Sample(
        text =>
        {
            var poliz = Poliz(text);
            var prefix = Joined(Translate(text, "--to", "prefix").GetProperty("prefix"));
            var infix = Translate(poliz, "--from", "poliz", "--to", "infix").GetProperty("infix").GetString()!;

            Assert.Equal(poliz, Poliz(prefix, "--from", "prefix"));
            Assert.Equal(poliz, Poliz(infix));
        },
        seed: "0000000000001", iter: 150, threads: 1);

    [Theory]
    [InlineData("if a then b:=1 end", "IF a THEN b:=1 END")]
    [InlineData("if a then begin b:=1; c:=2; end; d:=3", "IF a THEN b:=1; c:=2 END; d:=3")]
    [InlineData("if a then b:=1; else c:=2; d:=3;", "IF a THEN b:=1 ELSE c:=2 END; d:=3")]
    [InlineData("if a then if b then c:=1 else c:=2", "IF a THEN IF b THEN c:=1 ELSE c:=2 END END")]
    [InlineData("if a then while b do c:=1 else c:=2", "IF a THEN WHILE b DO c:=1 END ELSE c:=2 END")]
    [InlineData("Begin repeat if a then b:=1 until not c End.", "REPEAT IF a THEN b:=1 END UNTIL NOT c")]
    [InlineData("IF a THEN b:=1; c:=2 ELSE d:=3", "IF a THEN b:=1; c:=2 ELSE d:=3 END")]
    [InlineData("for i:=n downto 1 do s:=s+i", "i:=n; WHILE i>=1 DO s:=s+i; i:=i-1 END")]
    [InlineData("FOR i:=9 TO 0 BY -3 DO END", "i:=9; WHILE i>=0 DO i:=i-3 END")]
    [InlineData("x := a − b × c ≤ d (* a (* nested *) remark *)", "x := a - b * c <= d")]
    [InlineData("x := a mod b", "x := a MOD b")]
    public void A_printed_form_means_what_the_plain_one_does(string printed, string plain) =>
        Assert.Equal(Poliz(plain), Poliz(printed));

    [Fact]
    public void A_word_in_lower_case_is_a_name_where_that_makes_sense() =>
        Assert.Equal("end mod to + :=", Poliz("end := mod + to"));

    [Theory]
    [InlineData("WHILE c DO a:=1; b:=2", "1:16: warning: as there is no END, 'DO' governs only")]
    [InlineData("A:=1; b:=А", "1:10: warning: 'А' looks like an earlier name")]
    public void A_doubtful_reading_gets_a_warning(string fragment, string warning) =>
        Assert.Contains(warning, Minic.Run("translate", fragment).Error);

    [Theory]
    [InlineData("n:=3; FOR i:=1 TO n DO n:=n+1; s:=s+i END", 6)]
    [InlineData("i:=2; FOR i:=1 TO i+2 DO s:=s+i END", 10)]
    [InlineData("A[0]:=2; FOR i:=1 TO A[0] DO FOR j:=i TO 3 DO A[0]:=9; s:=s+1 END END", 5)]
    public void The_limit_of_a_FOR_is_computed_once(string fragment, int sum) =>
        Assert.Equal(sum, Translate(fragment, "--run").GetProperty("variables").GetProperty("s").GetInt32());

    [Theory]
    [InlineData("AB@CD*++", "A+(-B+C*D)")]
    [InlineData("abcd*bc-/+10-:=", "a:=b+c*d/(b-c)-10")]
    [InlineData("Aijk+2[", "A[i,j+k]")]
    [InlineData("234*+", "2+3*4")]
    [InlineData("sum x1 +", "sum+x1")]
    [InlineData("xy<a0<>AND13УПЛb1:=", "IF (x<y) AND (a<>0) THEN b:=1 END")]
    public void POLIZ_is_read_with_or_without_blanks(string poliz, string infix) =>
        Assert.Equal($"{infix}\n", Minic.Run("translate", poliz, "--from", "poliz", "--to", "infix").Succeeded());

    [Fact]
    public void The_jumps_can_have_the_names_that_the_course_gives_them()
    {
        const string Loop = "WHILE a DO JF:=1 END";

        Assert.Equal("a 9 УПЛ JF 1 := 1 БП", Poliz(Loop, "--names", "cyrillic"));
        Assert.Equal(
            "УПЛ,a,4, :=,1,,JF БП,1,,",
            Joined(Translate(Loop, "--to", "tetrads", "--names", "cyrillic").GetProperty("tetrads")));
        Assert.Contains(
            " УПЛ", Minic.Run("show", "poliz", Repository.PathOf("examples/Euclid.mod"), "--names", "cyrillic").Output);
    }

    private static string Poliz(string fragment, params string[] options) =>
        Joined(Translate(fragment, options).GetProperty("poliz"));
}
