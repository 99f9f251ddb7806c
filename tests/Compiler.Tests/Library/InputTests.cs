using System.Text;

namespace MiniCompiler.Tests.Library;

/// <summary>However the input was saved, a program reads the same text.</summary>
public sealed class InputTests : IDisposable
{
    private const string Echo = """
        MODULE P; IMPORT InOut; VAR ch: CHAR;
        BEGIN InOut.Read(ch); WHILE InOut.Done DO InOut.Write(ch); InOut.Read(ch) END END P.
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("P.mod", "MODULE P; FROM InOut IMPORT ReadInt, WriteInt; VAR a, b: INTEGER;"
        + "BEGIN ReadInt(a); ReadInt(b); WriteInt(a + b, 1) END P.")]
    [InlineData("P.mod", "MODULE P; FROM Terminal2 IMPORT ReadInt, WriteInt; VAR a, b: INTEGER;"
        + "BEGIN ReadInt(a); ReadInt(b); WriteInt(a + b, 1) END P.")]
    [InlineData("P.mod", "MODULE P; FROM SWholeIO IMPORT ReadInt, WriteInt; IMPORT STextIO; VAR a, b: INTEGER;"
        + "BEGIN ReadInt(a); STextIO.SkipLine; ReadInt(b); WriteInt(a + b, 1) END P.")]
    [InlineData("p.pli", " p: proc options(main); dcl (a, b) fixed; get list(a, b); put edit(a + b)(f(2)); end;")]
    [InlineData("p.pli", " p: proc options(main); dcl (a, b) fixed;"
        + " get edit(a, b)(f(2), skip, f(2)); put edit(a + b)(f(2)); end;")]
    public void Numbers_are_read_from_every_form(string name, string program)
    {
        var path = scratch.Write(name, program);
        byte[][] inputs =
        [
            [.. "20\r22\r"u8], [.. "\f20\f\n\f22\f"u8],
            Saved("20\r\n22", Encoding.Unicode), Saved("20\r22\r", Encoding.BigEndianUnicode),
        ];

        Assert.All(inputs, input => Assert.Equal("42", Minic.RunWithInput(input, "run", path).Succeeded().Trim()));
    }

    [Fact]
    public void Utf16_becomes_Utf8_wherever_a_buffer_ends()
    {
        var text = string.Concat(Enumerable.Repeat("aя€\U0001F600\U0010FFFD\n", 9_000)) + "x";
        var input = Saved(text.Replace("\n", "\r\n"), Encoding.Unicode);

        Assert.Equal(text, Minic.RunWithInput(input, "run", scratch.Write("P.mod", Echo)).Succeeded());
    }

    [PeerFact(Peers.LinuxX64, "bash")]
    public void Utf16_may_come_a_byte_at_a_time_and_be_cut_short()
    {
        Minic.Run(scratch.Write("P.mod", Echo), "-o", scratch.PathOf("p")).Succeeded();

        var outcome = Shell.Run(scratch.Folder, """
            for byte in ff fe 41 00 3d d8 00 de 00 dc 42 00 43; do printf "\x$byte"; sleep 0.01; done | ./p
            """);

        Assert.Equal("A\U0001F600\uFFFDB\uFFFD", outcome.Succeeded());
    }

    [Fact]
    public void Positions_in_a_file_of_Utf16_count_its_own_bytes()
    {
        var data = scratch.Write("data", Saved("яa\r\nsecond\r\n", Encoding.Unicode));
        var path = scratch.Write("P.mod", $"""
            MODULE P; IMPORT RndFile, TextIO, libc;
            VAR f: RndFile.ChanId; result: RndFile.OpenResults; line: ARRAY [0..9] OF CHAR; second: RndFile.FilePos;
            PROCEDURE Line; BEGIN TextIO.ReadString(f, line); TextIO.SkipLine(f); libc.printf("%s ", line) END Line;
            BEGIN
              RndFile.OpenOld(f, "{data}", RndFile.read, result);
              Line; second := RndFile.CurrentPos(f); Line;
              RndFile.SetPos(f, second); Line; RndFile.SetPos(f, 0); Line; libc.printf("%d", second)
            END P.
            """);

        Assert.Equal("яa second second яa 10", Minic.Run("run", path).Succeeded());
    }

    private static byte[] Saved(string text, Encoding encoding) =>
        [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
}
