using System.Text.RegularExpressions;

namespace MiniCompiler.Compiler.Tests;

/// <summary>PL/I's messages and limits. What its programs print is tested by the cases in tests/cases/pli.</summary>
public class PliTests
{
    private const int Many = 100_000;

    [Fact]
    public Task The_wording()
    {
        var path = Repository.PathOf("tests/Compiler.Tests/Pli/Mistakes.pli");
        return Verify(Minic.Run("check", path).Error.Replace(path, "Mistakes.pli"));
    }

    [Theory]
    [InlineData("dcl a(2) fixed; i = 3; a(i) = 1;", "SUBSCRIPTRANGE: subscript 3 is outside 1:2")]
    [InlineData("i = 2; begin; dcl a(0:i) fixed; a(i + 1) = 1; end;", "SUBSCRIPTRANGE: subscript 3 is outside 0:2")]
    [InlineData("put list (substr('abc', 2, 3));", "STRINGRANGE: length 3 is outside 0..2")]
    [InlineData("put list (25 + 1/3);", "FIXEDOVERFLOW")]
    [InlineData("dcl n fixed bin(31) init(65536); put list (n * n);", "FIXEDOVERFLOW")]
    [InlineData("dcl d fixed(3,1); d = 100;", "SIZE")]
    [InlineData("put edit (1000) (f(3));", "SIZE")]
    [InlineData("x = 1e200; x = x * x;", "OVERFLOW")]
    [InlineData("put list (1 / i);", "ZERODIVIDE")]
    [InlineData("on zdiv; put list (1 / x);", "ZERODIVIDE")]
    [InlineData("i = '1x';", "CONVERSION: '1x' is not a number")]
    [InlineData("x = sqrt(-1);", "ERROR: SQRT")]
    [InlineData("select (i); when (1); end;", "ERROR: no WHEN matches")]
    [InlineData("dcl c fixed ctl; c = 1;", "ERROR: c has not been allocated")]
    [InlineData("signal condition(mine);", "CONDITION(MINE)")]
    [InlineData("dcl w fixed(31) init(9999999999999999999999999999999); put list (w + 1);", "FIXEDOVERFLOW")]
    [InlineData("dcl w fixed(16); w = 1e16;", "SIZE")]
    [InlineData("dcl w fixed(20); put list (1 / w);", "ZERODIVIDE")]
    [InlineData("dcl e entry variable; call e;", "ERROR: e has no value")]
    [InlineData("dcl e entry variable; e = q; call e(x); q: proc (n); end;", "ERROR: the procedure in e has other")]
    [InlineData("on error; i = 40000;", "SIZE")]
    [InlineData("on error i = 'again'; signal error;", "CONVERSION")]
    [InlineData("call q('ab'); q: proc (s); dcl s char(*), t char(3) def s; end;", "ERROR: 't' is larger")]
    [InlineData("x = random(0);", "ERROR: the seed of RANDOM")]
    public void A_run_time_error_names_its_condition_and_ends_the_line(string statements, string message)
    {
        var outcome = Run("run", $"put list ('open');\n{statements}");

        Assert.Equal((3, "open\n"), (outcome.Status, outcome.Output));
        Assert.Matches($@"P\.pli:3:\d+: runtime error: {Regex.Escape(message)}", outcome.Error);
    }

    [Theory]
    [InlineData("dcl a area(100), o offset(a), n fixed based(o); allocate n in(a);", "AREA")]
    [InlineData("dcl t task, e event; attach q thread(t); wait (e);", "multitasking")]
    [InlineData("dcl w widechar(3); w = 'a';", "WIDECHAR")]
    [InlineData("dcl g generic (q when (fixed)); call g(1);", "GENERIC")]
    [InlineData("q: proc; r: entry; end;", "ENTRY")]
    [InlineData("x = erf(x);", "ERF")]
    public void What_is_outside_the_subset_gets_one_error_that_names_it(string statements, string feature) =>
        Assert.Matches($"{feature}.* is not supported", Assert.Single(Errors(Run("check", statements))));

    [Theory]
    [InlineData("count 4 is 24;", "does not belong here")]
    [InlineData("i = ;", "expected an expression after '='")]
    [InlineData("do i = 1 to; end;", "expected an expression after 'to'")]
    [InlineData("call;", "expected a procedure's name")]
    [InlineData("do while i < 3; end;", "expected '(' after 'while'")]
    [InlineData("get list i, x;", "expected '(' after 'list'")]
    [InlineData("select (i); when 1 x = 1; end;", "expected '(' after 'when'")]
    [InlineData("f: proc returns (fixed); return i + 1; end;", "expected '(' after 'return'")]
    [InlineData("if i = 1 then x = 1; i = 2; else i = 3;", "this ELSE belongs to no IF")]
    [InlineData("print 'i is', i;", "PL/I has no statement 'print'")]
    [InlineData("while i < 3 do; i = 4; end;", "a loop starts with DO")]
    [InlineData("while (i < 3); i = 4; end;", "a loop starts with DO")]
    [InlineData("i := 1;", "'=' for assignment")]
    [InlineData("if i == 1 then stop;", "'=' for equality")]
    [InlineData("if i != 1 then stop;", "'^='")]
    [InlineData("work(i);\nwork: proc (n); end;", "expected CALL")]
    [InlineData("i = 1\nx = 2;", "expected ';'")]
    [InlineData("  do i = 1 to 2;\n    x = i;\n  put list (x);", "END")]
    public void A_slip_gets_one_error(string statements, string message) =>
        Assert.Contains(message, Assert.Single(Errors(Run("check", statements))));

    [Theory]
    [InlineData("i = ", "(", "1", ")", ";")]
    [InlineData("i = 1", " + i", "", "", ";")]
    [InlineData("", "do; ", "", "end; ", "")]
    [InlineData("", "if i = 1 then; else ", ";", "", "")]
    [InlineData("dcl ", "(", "a", ")", ";")]
    [InlineData("put edit (i) (", "2(", "a", ")", ");")]
    public void What_goes_too_deep_gets_a_message(string start, string open, string core, string close, string end)
    {
        var text = string.Concat(start, Repeat(_ => open), core, Repeat(_ => close), end);

        Assert.Matches("too-deeply|too-long|too-complex", Assert.Single(Errors(Run("check", text))));
    }

    [Fact]
    public void Long_lists_work()
    {
        var outcome = Run("run", $"dcl a({Many}) fixed bin(31) init({Repeat(k => $"{k},")[..^1]});"
            + $"{Repeat(k => $"l{k}: ")} put list (trim(a({Many})));");

        Assert.Equal($"{Many - 1}\n", outcome.Succeeded());
    }

    [Fact]
    public void A_program_with_a_changed_word_is_compiled_or_refused()
    {
        var random = new Random(7);
        using var scratch = new Scratch();
        var sources = Directory.GetFiles(Repository.PathOf("tests/cases/pli"), "*.pli", SearchOption.AllDirectories);
        foreach (var path in sources.Order(StringComparer.Ordinal))
        {
            var text = File.ReadAllText(path);
            var words = Regex.Matches(text, @"\w+|'[^']*'|\S");
            for (var round = 0; round < 4; round++)
            {
                var (old, other) = (words[random.Next(words.Count)], words[random.Next(words.Count)]);
                var mutant = text.Remove(old.Index, old.Length).Insert(old.Index, round % 4 == 0 ? "" : other.Value);
                var outcome = Minic.Run(scratch.Write("P.pli", mutant), "-O0", "-o", scratch.PathOf("P.asm"));

                Assert.True(outcome.Status == (Errors(outcome).Count > 0 ? 1 : 0), $"{outcome.Error}\n{mutant}");
            }
        }
    }

    private static string Repeat(Func<int, string> part) => string.Concat(Enumerable.Range(0, Many).Select(part));

    private static List<string> Errors(Outcome outcome) =>
        [.. outcome.Error.Split('\n').Where(line => line.Contains(": error: "))];

    private static Outcome Run(string command, string statements)
    {
        using var scratch = new Scratch();
        var text = $"p: proc options(main); dcl i fixed bin, x float;\n{statements}\nend;\n";
        return Minic.Run(command, scratch.Write("P.pli", text));
    }
}
