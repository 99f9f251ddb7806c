using System.Text;

namespace MiniCompiler.Tests.Library;

/// <summary>What a case cannot show: the error stream, the status, arguments, a failing system.</summary>
public sealed class RuntimeTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("x := RealMath.sqrt(-2.0)", "sqrt(-2.0) is not defined")]
    [InlineData("x := RealMath.ln(0.0)", "ln(0.0) is not defined")]
    [InlineData("x := RealMath.arcsin(1.5)", "arcsin(1.5) is not defined")]
    [InlineData("x := RealMath.arccos(-1.5)", "arccos(-1.5) is not defined")]
    [InlineData("x := RealMath.exp(710.0)", "exp(710.0) is too large")]
    [InlineData("x := MathLib.power(-8.0, 0.5)", "power(-8.0, 0.5) is not defined")]
    [InlineData("x := MathLib.power(0.0, -1.0)", "power(0.0, -1.0) is not defined")]
    [InlineData("x := MathLib.power(10.0, 309.0)", "power(10.0, 309.0) is too large")]
    [InlineData("x := MAX(REAL); x := MathLib.sin(x * x)", "sin(Infinity) is not defined")]
    [InlineData("i := RealMath.round(2147483647.5)", "round(2147483647.5) is too large")]
    [InlineData("i := MathLib.entier(-1.0E20)", "entier(-1.0E+20) is too large")]
    [InlineData("i := WholeConv.ValueInt('x')", "the string is not a number")]
    [InlineData("FIO.WriteLine(FIO.StdIn)", "the file is not open for writing")]
    [InlineData("i := ORD(FIO.ReadChar(FIO.OpenToRead('')))", "the file is not open for reading")]
    [InlineData("SeqFile.Reread(FIO.StdIn)", "the channel is not an open file")]
    [InlineData("libc.printf('%s', 1)", "a field of the format is unknown, or lacks an argument that suits it")]
    [InlineData("Assertion.Assert(i = 1)", "the assertion does not hold")]
    [InlineData("libc.printf('%d')", "a field of the format is unknown, or lacks an argument that suits it")]
    public void AMisuseIsReportedAtTheCall(string statement, string message)
    {
        var outcome = Minic.Run("run", Program($"""
            IMPORT RealMath, MathLib, WholeConv, FIO, SeqFile, Assertion, libc;
            VAR x: REAL; i: INTEGER;
            BEGIN
            {statement}
            """));
        Assert.Equal(3, outcome.Status);
        Assert.Contains(
            outcome.Error.Split('\n'),
            line => line.Contains("Probe.mod:5:", StringComparison.Ordinal)
                && line.EndsWith($"runtime error: {message}", StringComparison.Ordinal));
    }

    [PeerFact("sh", Peers.LinuxX64)]
    public void AnExhaustedHeapIsARunTimeError()
    {
        var outcome = RunNatively("ulimit -v 400000; ./probe", """
            FROM SYSTEM IMPORT ADDRESS;
            IMPORT Storage, libc;
            VAR block: ADDRESS;
            BEGIN
              libc.printf("%d %d", Storage.Available(1000000000), libc.malloc(1000000000) = NIL);
              LOOP Storage.ALLOCATE(block, 100000) END
            """);
        Assert.Equal((3, "0 1"), (outcome.Status, outcome.Output));
        Assert.Matches(@"Probe\.mod:7:\d+: runtime error: out of memory", outcome.Error);
    }

    [Fact]
    public void ArgumentsReachEveryModuleThatOffersThem()
    {
        var program = Program("""
            IMPORT Args, Arguments, Lib, ProgramArgs, TextIO, libc;
            VAR text: ARRAY [0..3] OF CHAR; count: SHORTCARD; table: Arguments.ArgTable;
            BEGIN
              Arguments.GetArgs(count, table);
              libc.printf("%d %d %d %s ", Args.Narg(), Lib.ParamCount(), count, table^[3]^);
              libc.printf("%d%s ", Args.GetArg(text, 3), text); libc.printf("%d%s ", Args.GetArg(text, 4), text);
              WHILE ProgramArgs.IsArgPresent() DO
                TextIO.ReadString(ProgramArgs.ArgChan(), text); libc.printf("[%s]", text); ProgramArgs.NextArg
              END
            """);
        var output = Minic.Run("run", program, "--", "a b", "", "longer").Succeeded();
        Assert.Equal("4 3 4 longer 1long 0 [a b][][long]", output);
    }

    [Fact]
    public void TheClockShowsTheTimeInUtc()
    {
        var program = Program("""
            IMPORT SysClock, libc;
            VAR t: SysClock.DateTime;
            BEGIN
              SysClock.GetClock(t);
              libc.printf("%d-%d-%d %d:%d:%d.%03d", t.year, t.month, t.day, t.hour, t.minute, t.second, t.fractions);
              t.month := 2; t.day := 29;
              t.year := 2000; libc.printf("|%d", SysClock.IsValidDateTime(t));
              t.year := 1900; libc.printf("%d", SysClock.IsValidDateTime(t))
            """);
        var before = DateTime.UtcNow.AddMilliseconds(-1);
        var output = Minic.Run("run", program).Succeeded().Split('|');
        Assert.InRange(DateTime.Parse(output[0]), before, DateTime.UtcNow);
        Assert.Equal("10", output[1]);
    }

    [Fact]
    public void HaltOfTheRunTimeModuleWritesItsMessageAndUsesTheChosenStatus()
    {
        var outcome = Minic.Run("run", Program("""
            IMPORT M2RTS;
            BEGIN
              M2RTS.ExitOnHalt(5); M2RTS.Halt("file.mod", 12, "Sort", "no room")
            """));
        Assert.Equal(new Outcome(5, "", "file.mod:12: Sort: no room\n"), outcome);
    }

    [Fact]
    public void CrLfIsOneLineEndWhereverTheBufferEnds()
    {
        var program = Program("""
            FROM InOut IMPORT Done, EOL, Read, WriteCard;
            VAR ch: CHAR; lines, others: CARDINAL;
            BEGIN
              lines := 0; others := 0; Read(ch);
              WHILE Done DO IF ch = EOL THEN INC(lines) ELSE INC(others) END; Read(ch) END;
              WriteCard(lines, 0); WriteCard(others, 7)
            """);
        var input = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("\0\r\n", 40_000)) + "\r");
        Assert.Equal("40001  40000", Minic.RunWithInput(input, "run", program).Succeeded());
    }

    [PeerFact("sh", Peers.LinuxX64)]
    public void OutputAndErrorsKeepTheirOrder()
    {
        var outcome = RunNatively("./probe 2>&1", """
            IMPORT InOut, StdError;
            BEGIN
              InOut.Write("a"); StdError.Write("b"); InOut.Write("c"); StdError.WriteString("d"); StdError.WriteLn;
              InOut.Write("e"); StdError.Write("f")
            """);
        Assert.Equal("abcd\nef", outcome.Succeeded());
    }

    [PeerFact("sh", Peers.LinuxX64)]
    public void AProgramEndsWhenItsOutputIsRefused()
    {
        var outcome = RunNatively("./probe >&-", "IMPORT InOut; BEGIN LOOP InOut.WriteLn END");
        Assert.Equal(new Outcome(3, "", "runtime error: the output cannot be written\n"), outcome);
    }

    private string Program(string text) => scratch.Write("Probe.mod", $"MODULE Probe;\n{text}\nEND Probe.\n");

    private Outcome RunNatively(string command, string text)
    {
        Minic.Run(Program(text), "-o", scratch.PathOf("probe")).Succeeded();
        return Peers.Run(scratch.Folder, "sh", "-c", command);
    }
}
