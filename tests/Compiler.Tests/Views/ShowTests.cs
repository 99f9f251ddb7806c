using System.Text.Json;
using System.Text.RegularExpressions;

namespace MiniCompiler.Compiler.Tests;

public sealed partial class ShowTests : IDisposable
{
    private const string Sample = """
        MODULE Sample;
        VAR row: ARRAY [1..3] OF INTEGER; i: INTEGER;
        BEGIN
          i := 1;
          WHILE i <= 3 DO
            row[i] := 2 * i + 1;
            i := i + 1
          END
        END Sample.
        """;

    // The later phases are shown on less, since every improvement to them changes what they print.
    private const string Tiny = """
        MODULE Tiny;
        VAR n: INTEGER;
        BEGIN
          n := 6; HALT(n * 7)
        END Tiny.
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("tokens")]
    [InlineData("syntax")]
    [InlineData("symbols")]
    [InlineData("poliz")]
    [InlineData("tetrads")]
    [InlineData("triads")]
    public Task The_front_end(string phase) => Verify(Show(Sample, phase)).UseParameters(phase);

    [Fact]
    public Task The_optimiser() => Verify(Show(Tiny, "optimized", "--passes"));

    [Theory]
    [InlineData("storage")]
    [InlineData("asm")]
    public Task The_back_end(string phase) =>
        Verify(PlaceAfterLibrary().Replace(Show(Tiny, phase, "-O0", "--no-checks"), "#")).UseParameters(phase);

    [Fact]
    public void Storage_tells_what_became_of_each_variable_that_has_no_place()
    {
        var shown = Show("""
            MODULE M; FROM InOut IMPORT ReadInt, WriteInt;
            VAR n, i, sum, spare: INTEGER;
            PROCEDURE Next(x: INTEGER): INTEGER; VAR step: INTEGER; BEGIN step := 3; RETURN x * x + step END Next;
            BEGIN ReadInt(n); sum := 0; FOR i := 1 TO n DO sum := sum + Next(i) END; WriteInt(sum, 1) END M.
            """, "storage");

        Assert.Matches(@"\nsum +INTEGER +in r", shown);
        Assert.Matches(@"\nspare +INTEGER +gone: no code", shown);
        Assert.Matches(@"\nx +INTEGER +in r", shown);
        Assert.Matches(@"\nstep +INTEGER +gone: its values are constants", shown);
    }

    [Fact]
    public void The_bytes_that_are_shown_are_those_of_the_executable()
    {
        var shown = JsonDocument.Parse(Show(Sample, "code", "-O0", "--format", "json"))
            .RootElement.GetProperty("procedures")[0];
        Minic.Run(scratch.PathOf("Sample.mod"), "-O0", "--target", "linux-x64", "-o", scratch.PathOf("x")).Succeeded();

        var bytes = string.Concat(shown.GetProperty("code").EnumerateArray().Select(line => line.GetProperty("bytes")));
        Assert.InRange(bytes.Length, 100, 2000);
        Assert.Contains(bytes.Replace(" ", ""), Convert.ToHexString(File.ReadAllBytes(scratch.PathOf("x"))));
        Assert.Contains(shown.GetProperty("relocations").EnumerateArray(),
            each => $"{each.GetProperty("symbol")}".EndsWith("row", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("terminals", "WHILE")]
    [InlineData("grammar", "WhileStatement = \"WHILE\" Expression \"DO\" StatementSequence \"END\" .")]
    [InlineData("productions", "imul")]
    public void A_permanent_table_needs_no_program(string table, string entry) =>
        Assert.Contains(entry, Minic.Run("show", table, "--target", "linux-x64").Succeeded());

    [Theory]
    [InlineData("tokens")]
    [InlineData("symbols")]
    [InlineData("poliz")]
    [InlineData("optimized")]
    [InlineData("storage")]
    [InlineData("code")]
    public void The_library_is_shown_only_with_all(string phase)
    {
        Assert.DoesNotContain("Runtime", Show(Sample, phase, "-O0", "--no-checks"));
        Assert.Contains("Runtime", Show(Sample, phase, "-O0", "--all"));
    }

    [Theory]
    [InlineData("tokens", "IDN(2)")]
    [InlineData("syntax", "Assignment")]
    [InlineData("poliz", null)]
    public void A_program_with_errors_shows_the_phases_that_it_reaches(string phase, string? part)
    {
        var outcome = Minic.Run("show", phase, scratch.Write("M.mod", "MODULE M; BEGIN n := 1 ? END M."));

        Assert.Equal(1, outcome.Status);
        Assert.Contains(": error:", outcome.Error);
        Assert.Matches(part is null ? "^$" : Regex.Escape(part), outcome.Output);
    }

    [Fact]
    public void A_deep_tree_takes_room_in_proportion_to_its_size()
    {
        var terms = string.Join(" + ", Enumerable.Repeat("n", 5000));
        var sum = $"MODULE M; VAR n: INTEGER; BEGIN n := 0; n := {terms} END M.";

        Assert.InRange(Show(sum, "syntax").Length, 100_000, 2_000_000);
    }

    [Theory]
    [InlineData("linux-x64")]
    [InlineData("windows-x64")]
    [InlineData("dos-8086")]
    public void Every_view_and_the_page_work_for_every_target(string target)
    {
        var program = Repository.PathOf("examples/Shapes.mod");
        string[] phases = ["poliz", "tetrads", "optimized", "storage", "asm", "code"];

        Assert.All(phases, phase =>
            Assert.Contains("Area", Minic.Run("show", phase, program, "-O0", "--target", target).Succeeded()));
        Assert.Contains("pond    7.07", Minic.Run("explain", program, "--target", target, "-o", "-").Succeeded());
    }

    [Fact]
    public void The_page_of_two_hundred_lines_is_under_two_megabytes()
    {
        var procedures = Enumerable.Range(1, 14).Select(n => $"""
            PROCEDURE Sort{n}(last: INTEGER);
              VAR i, j, kept: INTEGER;
            BEGIN
              FOR i := 2 TO last DO
                kept := row[i];
                j := i;
                WHILE (j > 1) AND (row[j - 1] MOD {n + 1} > kept) DO
                  row[j] := row[j - 1];
                  DEC(j)
                END;
                row[j] := kept + i
              END;
              InOut.WriteInt(row[last], 6)
            END Sort{n};

            """);
        var calls = string.Join(";\n", Enumerable.Range(1, 14).Select(n => $"Sort{n}({50 + n})"));
        var source = scratch.Write("M.mod", $"""
            MODULE M; IMPORT InOut; VAR row: ARRAY [1..99] OF INTEGER;
            {string.Concat(procedures)}BEGIN {calls} END M.
            """);

        Assert.InRange(Minic.Run("explain", source, "-o", "-").Succeeded().Length, 100_000, 2_000_000);
    }

    // Sites and globals are numbered on from those of the library, which are not the subject here.
    [GeneratedRegex(@"(?<=\[rbp-8\], )\d+|^[ \d]+(?=  \.\.\.|  n )", RegexOptions.Multiline)]
    private static partial Regex PlaceAfterLibrary();

    private string Show(string source, params string[] arguments) => scratch.Relative(Minic
        .Run(["show", arguments[0], scratch.Write("Sample.mod", source), "--target", "linux-x64", .. arguments[1..]])
        .Succeeded());
}
