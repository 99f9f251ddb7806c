using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using LibObjectFile.PE;

namespace MiniCompiler.Tests.Targets;

public sealed class WindowsTests(Wine wine) : IClassFixture<Wine>, IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [PeerFact("wine", "wineserver")]
    public void ThePrimitivesWorkAndLinesEndInCrLf()
    {
        string[] arguments = ["файл.txt", "two words", "", "a\"b", @"c\ d\", @"e\\""f", @"g\h"];
        Assert.Equal(
            Programs.MachineOutput(arguments), wine.Run(scratch, "", Compile("Machine"), arguments).Succeeded());
        Assert.EndsWith("too much  1\r\n", File.ReadAllText(scratch.PathOf("stdout")));
    }

    [PeerFact("wine", "wineserver")]
    public void FarFieldsAndExtremeBoundsAreReached() => Assert.Equal(
        FarPlaceTests.Output.ReplaceLineEndings("\n"), wine.Run(scratch, "", Compile("FarPlaces")).Succeeded());

    [PeerFact("wine", "wineserver")]
    public void HardwareFaultsAreRunTimeErrors()
    {
        var program = Compile("Faults", "--no-checks");
        foreach (var (input, message) in Programs.Faults)
            Programs.AssertFault(wine.Run(scratch, input, program), message);
    }

    [PeerFact("wine", "wineserver")]
    public void AStackOverflowOfLargeFramesHasAPlace()
    {
        var outcome = wine.Run(scratch, "s", Compile("Faults"));
        Programs.AssertFault(outcome, "stack overflow");
        Assert.Contains("Faults.mod:8:", outcome.Error);
    }

    [PeerFact("wine", "wineserver")]
    public void AStackOverflowCanBeHandledAgainAndAgain()
    {
        var program = CompileText("""
            MODULE P; IMPORT InOut; VAR n, i: INTEGER;
            PROCEDURE Down(depth: INTEGER): INTEGER;
            VAR a: ARRAY [0..99] OF INTEGER;
            BEGIN a[depth MOD 100] := depth; n := Down(depth + 1); RETURN a[n MOD 100] END Down;
            PROCEDURE Try; BEGIN n := Down(0) EXCEPT InOut.WriteInt(i, 2); RETURN END Try;
            BEGIN FOR i := 1 TO 3 DO Try END END P.
            """, "--no-checks");
        Assert.Equal(" 1 2 3", wine.Run(scratch, "", program).Succeeded());
    }

    [PeerFact("wine", "wineserver", "script")]
    public void TheConsoleCanBeOpenedForWriting()
    {
        var program = CompileText("""
            MODULE P; IMPORT StreamFile, TextIO;
            VAR console: StreamFile.ChanId; result: StreamFile.OpenResults;
            BEGIN
              StreamFile.Open(console, "CON", StreamFile.write + StreamFile.old, result);
              TextIO.WriteString(console, "written"); StreamFile.Close(console)
            END P.
            """);
        Assert.Contains("written", wine.RunOnConsole(scratch, program));
    }

    [PeerFact("wine", "wineserver")]
    public void CtrlCPutsTheCodePageBack()
    {
        var program = CompileText("""
            MODULE P; IMPORT FIO; VAR file: FIO.File;
            BEGIN file := FIO.OpenToWrite("started"); LOOP END END P.
            """);
        var pages = Regex.Matches(wine.TraceUntilCtrlC(scratch, program), @"Call KERNEL32.SetConsoleOutputCP\((\w+)");
        Assert.Equal([true, false], pages.Select(call => Convert.ToInt32(call.Groups[1].Value, 16) == 65001));
    }

    [Fact]
    public void TheNamesOfImportsLieAtEvenAddresses()
    {
        using var stream = File.OpenRead(Compile("Machine"));
        var imports = PEFile.Read(stream).Directories.Import!.Entries[0].ImportLookupTable;
        var names = Assert.IsType<PEImportLookupTable64>(imports).Entries.Select(entry => entry.HintName).ToList();
        Assert.NotEmpty(names);
        Assert.All(names, name => Assert.Equal(0u, (name.Container!.RVA + name.RVO) % 2));
    }

    [PeerFact("nasm")]
    public void NasmAcceptsTheSource()
    {
        scratch.Compile(Programs.PathOf("Machine"), "machine.asm", "--target", "windows-x64");
        Assert.Equal(new Outcome(0, "", ""), Peers.Run(scratch.Folder, "nasm", "-f", "win64", "machine.asm"));
    }

    [Fact]
    public void AProgramImportsOnlyKernel32AndCannotRunItsData()
    {
        using var stream = File.OpenRead(Compile("Machine"));
        var file = PEFile.Read(stream);
        Assert.Equal(
            ["KERNEL32.dll"], file.Directories.Import!.Entries.Select(entry => entry.ImportDllNameLink.Resolve()));
        const SectionCharacteristics Both = SectionCharacteristics.MemWrite | SectionCharacteristics.MemExecute;
        Assert.DoesNotContain(file.Sections, section => section.Characteristics.HasFlag(Both));
        Assert.True(file.OptionalHeader.DllCharacteristics.HasFlag(DllCharacteristics.NxCompatible));
    }

    private string Compile(string name, params string[] options) =>
        scratch.Compile(Programs.PathOf(name), $"{name}.exe", ["--target", "windows-x64", .. options]);

    private string CompileText(string text, params string[] options) =>
        scratch.Compile(scratch.Write("P.mod", text), "P.exe", ["--target", "windows-x64", .. options]);
}
