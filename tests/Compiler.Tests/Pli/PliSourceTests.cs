namespace MiniCompiler.Compiler.Tests;

/// <summary>What comes before PL/I's parser: options, cards, the preprocessor and further files.</summary>
public sealed class PliSourceTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("%include missing;", "there is no file 'missing'")]
    [InlineData("%include again;", "more than 32 deep")]
    [InlineData("%dcl a char; %a = 'a + 1'; i = a;", "more than 64 times over")]
    [InlineData("%l: go to l;", "has not ended after")]
    [InlineData("%do forever; %end;", "has not ended after")]
    [InlineData("%dcl a char; %a = 'x'; %l: a = a || a; %go to l;", "characters")]
    [InlineData("%f: proc returns (fixed); return (f()); %end; %n = f();", "nest more than")]
    [InlineData("%n = 1 / 0;", "divides by zero")]
    [InlineData("%n = 'a' + 1;", "needs a whole number")]
    [InlineData("%if n %then;", "does not know 'n'")]
    [InlineData("%do;", "before its %END")]
    [InlineData("%go to nowhere;", "nowhere to go")]
    [InlineData("%note('too old', 8);", "too old")]
    [InlineData("exec sql select a into :b from c; exec sql commit;", "EXEC SQL is not supported")]
    [InlineData("%include dfhaid; exec cics return;", "EXEC CICS is not supported")]
    public void The_preprocessor_stops_at_its_first_error(string text, string message)
    {
        scratch.Write("again.inc", "%include again;");

        var errors = Run("check", Program(text)).Error.Split('\n').Where(line => line.Contains(": error: "));

        Assert.Contains(message, Assert.Single(errors));
    }

    [Theory]
    [InlineData("check", "\n  dcl a fixed float;", "part.inc:2:15: error")]
    [InlineData("run", "\n\n signal error;", "part.inc:3:2: runtime error")]
    [InlineData("run", "%dcl s char; %s = 'signal error';\n    s;", "part.inc:2:5: runtime error")]
    public void A_message_points_into_the_file_that_was_written(string command, string part, string start)
    {
        scratch.Write("part.inc", part);

        Assert.StartsWith(start, Run(command, Program("%include part;")).Error);
    }

    [Theory]
    [InlineData("PART", "part.cpy")]
    [InlineData("syslib(part)", "syslib/PART.inc")]
    [InlineData("syslib(part)", "part.pli")]
    [InlineData("'below/part.txt'", "below/part.txt")]
    [InlineData("part", "more/part.inc")]
    public void An_included_file_is_found(string name, string path)
    {
        Directory.CreateDirectory(scratch.PathOf("more"));
        scratch.Write(path, "display ('found');");

        Assert.Equal("found\n", Run("run", Program($"%include {name};"), "-I", scratch.PathOf("more")).Succeeded());
    }

    [Theory]
    [InlineData("--no-include")]
    [InlineData("--no-files")]
    public void A_grader_can_forbid_further_files(string option)
    {
        scratch.Write("work.pli", "work: proc; end;");

        Assert.Contains("not allowed", Run("run", Program("%include work;"), option).Error);
        Assert.Equal(1, Run("run", Program("call work;"), option).Status);
        Assert.Equal(0, Run("run", Program("call work;")).Status);
    }

    [Fact]
    public void No_output_replaces_an_included_file()
    {
        var part = scratch.Write("part.inc", ";");

        Assert.NotEqual(0, Run("compile", Program("%include part;"), "--target", "linux-x64", "-o", part).Status);
        Assert.Equal(";", File.ReadAllText(part));
    }

    [Fact]
    public void Two_files_with_the_procedure_are_an_error_unless_one_has_its_name()
    {
        scratch.Write("one.pli", "work: proc; end;");
        scratch.Write("two.pli", "work: proc; end;");
        Assert.Contains("is both here and in", Run("check", Program("call work;")).Error);

        scratch.Write("WORK.pli", "work: proc; end;");
        Assert.Equal(0, Run("check", Program("call work;")).Status);
    }

    [Theory]
    [InlineData("source xref or(!) rules(nolaxdcl) limits(extname(31))", "")]
    [InlineData("source, rules(nolaxdcl, ans)", "the option rules(nolaxdcl, ans) is ignored")]
    [InlineData("dft(ebcdic)", "is ignored")]
    [InlineData("margins(72,2)", "MARGINS needs")]
    [InlineData("limits(fixeddec(20))", "LIMITS takes")]
    public void An_option_that_would_change_a_result_is_not_passed_over(string options, string message)
    {
        var outcome = Run("check", $"*process {options};\n{Program("")}");

        Assert.Contains(message, outcome.Error);
        Assert.Equal(message == "", outcome.Error == "");
    }

    [Theory]
    [InlineData("*process not('~');\np: proc options(main); if 1 ~= 2 then display ('~'); end;", "~")]
    [InlineData("p: proc options(main); display ('a\n b'); end;", "a b")]
    [InlineData("1p: proc options(main);\n0display ('a');\n end;", "a")]
    [InlineData(" p: proc options(main); dcl\n1 s, 2 t char(1) init('a');\n display (t); end;", "a")]
    [InlineData("xxp: proc options(main);junk\nxxdisplay ('a'); end;", "a", "--margins", "3,24")]
    public void The_form_of_the_lines(string source, string output, params string[] options) =>
        Assert.Equal($"{output}\n", Run("run", source, options).Succeeded());

    [Fact]
    public void Two_lost_quotes_do_not_make_one_string() =>
        Assert.Contains("unclosed-string", Run("check", Program("display ('a);\ndisplay ('b);")).Error);

    private static string Program(string statements) => $"p: proc options(main);\n{statements}\nend;\n";

    private Outcome Run(string command, string source, params string[] options)
    {
        var outcome = Minic.Run([command, scratch.Write("P.pli", source), .. options]);
        return outcome with { Error = scratch.Relative(outcome.Error) };
    }
}
