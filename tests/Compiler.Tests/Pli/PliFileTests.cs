using System.Text.RegularExpressions;

namespace MiniCompiler.Compiler.Tests;

/// <summary>PL/I programs that write files. Their titles are moved into a scratch folder.</summary>
public class PliFileTests
{
    public static TheoryData<string> Programs => ["StreamFiles", "Pages", "RecordFiles"];

    [Theory]
    [MemberData(nameof(Programs))]
    public void Interpreted(string name)
    {
        using var scratch = new Scratch();

        Assert.Equal(Text($"{name}.out"), Minic.Run("run", Write(scratch, Text($"{name}.pli"))).Succeeded());
    }

    [PeerTheory(Peers.LinuxX64)]
    [MemberData(nameof(Programs))]
    public void Native(string name)
    {
        using var scratch = new Scratch();
        Minic.Run(Write(scratch, Text($"{name}.pli")), "-o", scratch.PathOf("program")).Succeeded();

        Assert.Equal(Text($"{name}.out"), Peers.Run(scratch.Folder, scratch.PathOf("program")).Succeeded());
    }

    [Theory]
    [InlineData("stream print title('d')", "put file(f) edit ('a') (a); put file(f) page edit ('b') (a);", "a\n\fb\n")]
    [InlineData("record title('/d,type(crlf)')", "write file(f) from(s);", "ab\r\n")]
    [InlineData("record title('/d,type(fixed),recsize(3)')", "write file(f) from(s);", "ab ")]
    [InlineData("record title('/d,type(varls)')", "write file(f) from(s);", "\u0002\0ab")]
    [InlineData("record title('d')", "write file(f) from(n);", "minic plain 1\n\u0002\0\u0007\0")]
    [InlineData("direct title('d')", "write file(f) from(s) keyfrom('k');", "minic keyed 1\n\u0001\0k\u0002\0ab")]
    public void What_lies_on_the_disk(string opening, string statements, string bytes)
    {
        using var scratch = new Scratch();

        Run(scratch, $"open file(f) output {opening}; {statements}").Succeeded();

        var written = File.ReadAllText(scratch.PathOf("d"));
        Assert.Equal(bytes, opening.Contains("print") ? written.Replace("\r", "") : written);
    }

    [Theory]
    [InlineData("minic plain 2\n", "F was written by a later version of minic")]
    [InlineData("minic plain 1\n\u0009\0a", "F ends inside a record")]
    [InlineData("minic plain 1\n", "ENDFILE")]
    public void A_data_set_that_cannot_be_read_is_a_run_time_error(string bytes, string message)
    {
        using var scratch = new Scratch();
        scratch.Write("d", bytes);

        var outcome = Run(scratch, "open file(f) record title('d'); read file(f) into(n);");

        Assert.Equal(3, outcome.Status);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void A_grader_can_forbid_files()
    {
        using var scratch = new Scratch();

        Assert.Contains("UNDEFINEDFILE", Run(scratch, "open file(f) output title('d');", "--no-files").Error);
        Assert.False(File.Exists(scratch.PathOf("d")));
    }

    private static string Text(string name) =>
        File.ReadAllText(Repository.PathOf($"tests/Compiler.Tests/Pli/Files/{name}")).ReplaceLineEndings("\n");

    private static string Write(Scratch scratch, string source) =>
        scratch.Write("P.pli", Regex.Replace(source, @"title\('/?", title => $"{title}{scratch.Folder}/"));

    private static Outcome Run(Scratch scratch, string statements, params string[] options)
    {
        var source = $"p: proc options(main); dcl f file, s char(2) init('ab'), n init(7); {statements} end;";
        return Minic.Run(["run", Write(scratch, source), .. options]);
    }
}
