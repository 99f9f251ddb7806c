namespace MiniCompiler.Tests.Poliz;

public class FragmentMistakeTests
{
    [Theory]
    [InlineData("", "1:1: error: expected an operand, but found the end of the fragment")]
    [InlineData("a b", "1:3: error: expected an operator, but found 'b'")]
    [InlineData("a+*b", "1:3: error: expected an operand, but found '*'")]
    [InlineData("a++b", "1:3: error: expected an operand, but found '+'")]
    [InlineData("a+", "1:3: error: expected an operand, but found the end of the fragment")]
    [InlineData("(a+b", "1:5: error: expected ')', but found the end of the fragment")]
    [InlineData("a+b)", "1:4: error: there is nothing for this ')' to belong to")]
    [InlineData("A[i)", "1:4: error: expected ']', but found ')'")]
    [InlineData("a,b", "1:2: error: there is nothing for this ',' to belong to")]
    [InlineData("a:=(b;c:=1)", "1:6: error: expected ')', but found ';'")]
    [InlineData("IF a THEN IF b THEN c:=1 END; d:=2", "1:35: error: expected 'END', but found the end of the fragment")]
    [InlineData("IF a DO b:=1 END", "1:6: error: expected 'THEN', but found 'DO'")]
    [InlineData("WHILE a DO b:=1 ELSE c:=1 END", "1:17: error: expected 'END', but found 'ELSE'")]
    [InlineData("a:=1 END", "1:6: error: there is nothing for this 'END' to belong to")]
    [InlineData("IF a THEN END b:=1", "1:15: error: expected ';', but found 'b'")]
    [InlineData("a+b:=1", "1:4: error: ':=' must follow the variable that starts a statement")]
    [InlineData("(a):=1", "1:4: error: ':=' must follow the variable that starts a statement")]
    [InlineData("a:=b:=1", "1:5: error: ':=' must follow the variable that starts a statement")]
    [InlineData("a=1; b:=2", "1:1: error: this expression is not a statement")]
    [InlineData("A[1]+A", "1:6: error: 'A' has no index here, but one index elsewhere")]
    [InlineData("a+$", "1:3: error: '$' has no place in a fragment")]
    [InlineData("if a then begin b:=1", "1:21: error: expected 'END', but found the end of the fragment")]
    [InlineData("if a then begin b:=1 end c:=2", "1:26: error: expected ';', but found 'c'")]
    [InlineData("if (a or (b) then c:=1", "1:14: error: expected ')', but found 'then'")]
    [InlineData("FOR i:=1 TO n BY k DO END", "1:18: error: expected a number other than 0, but found 'k'")]
    [InlineData("FOR i:=1 DO END", "1:10: error: expected 'TO', but found 'DO'")]
    public void A_mistake_is_located(string fragment, string message)
    {
        var outcome = Minic.Run("translate", fragment);
        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("poliz", "a +", "1:3: error: '+' lacks an operand")]
    [InlineData("poliz", "a b c +", "1:1: error: no operator takes the value that this 'a' leaves on the stack")]
    [InlineData("poliz", "1 a :=", "1:5: error: the first operand of ':=' must be a variable")]
    [InlineData("poliz", "a 5 JF b 1 :=", "1:3: error: no statement starts at position 5")]
    [InlineData("poliz", "a b JF", "1:3: error: expected a position, but found 'b'")]
    [InlineData("poliz", "( a b + )", "1:1: error: '(' has no place in a Polish form")]
    [InlineData("poliz", "6 JMP a 1 :=", "1:3: error: this jump belongs to no IF, WHILE or REPEAT")]
    [InlineData("prefix", "+ a", "1:1: error: '+' lacks an operand")]
    [InlineData("prefix", "[", "1:2: error: expected the number of indices")]
    public void A_mistake_in_a_Polish_form_is_located(string form, string fragment, string message)
    {
        var outcome = Minic.Run("translate", fragment, "--from", form, "--to", "infix");
        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("x:=2.5", "--run", "", "fragment:1:4: error: '2.5' is not a decimal whole number that fits 64 bits")]
    [InlineData("x:=70000", "--to", "asm", "fragment:1:4: error: '70000' is not a decimal whole number that fits 16")]
    [InlineData("x:=a", "--run", "a", "--run:1:2: error: expected '='")]
    [InlineData("x:=a", "--run", "a=1,b=", "--run:1:7: error: expected an operand")]
    public void Numbers_must_suit_the_machine(string fragment, string option, string value, string message)
    {
        var outcome = Minic.Run("translate", fragment, option, value);
        Assert.Equal(1, outcome.Status);
        Assert.StartsWith(message, outcome.Error);
    }

    [Theory]
    [InlineData("(", "1", ")", 1)]
    [InlineData("1+(", "1", ")", 20_001)]
    [InlineData("", "1", "+1", 20_001)]
    [InlineData("NOT ", "1", "", 1)]
    [InlineData("", "1", " AND 1", 1)]
    public void Depth_is_no_obstacle(string before, string middle, string after, long result)
    {
        var fragment =
            string.Concat([.. Enumerable.Repeat(before, 20_000), middle, .. Enumerable.Repeat(after, 20_000)]);
        var run = TranslateTests.Translate(fragment, "--to", "tetrads", "--run");
        Assert.Equal(result, run.GetProperty("result").GetInt64());
    }
}
