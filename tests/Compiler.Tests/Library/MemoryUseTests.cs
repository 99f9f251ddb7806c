namespace MiniCompiler.Tests.Library;

/// <summary>How much memory programs take, and how much they get under a limit.</summary>
public sealed class MemoryUseTests : IDisposable
{
    private const string Heading = """
        MODULE P; IMPORT FIO, InOut; FROM Storage IMPORT ALLOCATE, DEALLOCATE, Available;
        TYPE Node = POINTER TO RECORD next: Node END;
        VAR list, node: Node; size, i: CARDINAL;
        PROCEDURE Push(size: CARDINAL); BEGIN ALLOCATE(node, size); node^.next := list; list := node END Push;
        PROCEDURE Clear; BEGIN WHILE list # NIL DO node := list; list := list^.next; DEALLOCATE(node, 0) END END Clear;
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("FOR size := 256 TO 512 BY 16 DO FOR i := 1 TO 4000000 DIV size DO Push(size) END; Clear END")]
    [InlineData("FOR size := 40 TO 1 BY -1 DO FOR i := 1 TO 40 DIV size DO Push(100000 * size) END; Clear END")]
    [InlineData("FOR i := 1 TO 120000 DO Push(100) END; Clear; Push(10000000)")]
    public void Freed_memory_serves_other_sizes(string phases) =>
        Assert.Equal(0, Minic.Run("run", Program($"BEGIN {phases}"), "--max-memory", "20").Status);

    [Fact]
    public void A_sweep_reports_a_block_that_was_freed_twice()
    {
        var outcome = Minic.Run("run", Program("""
            VAR a, b: Node;
            BEGIN
              NEW(a); NEW(b); node := a; DISPOSE(a); DISPOSE(b); DISPOSE(node);
              FOR i := 1 TO 100 DO Push(100000) END
            """));

        Assert.Contains("runtime error: a block of the heap has been freed twice", outcome.Error);
    }

    [PeerTheory(Peers.LinuxX64, "bash")]
    [InlineData("VAR a: ARRAY [0..999], [0..99999] OF INTEGER; BEGIN FOR i := 0 TO 999 DO a[i, 0] := 1 END")]
    [InlineData("VAR a: POINTER TO ARRAY [0..999], [0..99999] OF INTEGER;"
        + "BEGIN NEW(a); FOR i := 0 TO 999 DO a^[i, 0] := 1 END")]
    [InlineData("BEGIN FOR size := 8 TO 512 BY 8 DO FOR i := 1 TO 10000000 DIV size DO Push(size) END; Clear END")]
    public void What_is_not_in_use_is_not_resident(string text)
    {
        var peak = RunNatively("./p", $"""
            VAR f: FIO.File; line: ARRAY [0..99] OF CHAR;
            {text};
              f := FIO.OpenToRead("/proc/self/status");
              REPEAT FIO.ReadString(f, line) UNTIL (line[0] = "V") AND (line[2] = "H");
              InOut.WriteString(line)
            """, "-O0");

        Assert.InRange(int.Parse(peak["VmHWM:".Length..^"kB".Length]), 1_000, 60_000);
    }

    [PeerFact(Peers.LinuxX64, "bash")]
    public void The_heap_gets_most_of_any_limit_and_can_be_used_again_when_it_is_full()
    {
        var output = RunNatively("for limit in 100 262 530; do (ulimit -v ${limit}000; ./p); done", """
            PROCEDURE Fill(size: CARDINAL);
            BEGIN
              i := 0;
              WHILE Available(size) DO Push(size); INC(i) END;
              InOut.WriteCard(i * (size DIV 1024), 10); Clear
            END Fill;
            BEGIN Fill(8 * 1024 * 1024); Fill(1024 * 1024)
            """);

        var sizes = output.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(int.Parse).Chunk(2);
        Assert.All(sizes.Zip([100, 262, 530]), each =>
            Assert.All(each.First, size => Assert.InRange(size, 550 * each.Second, 1000 * each.Second)));
        Assert.Equal(3, sizes.Count());
    }

    private string Program(string text) => scratch.Write("P.mod", $"{Heading}\n{text}\nEND P.\n");

    private string RunNatively(string command, string text, params string[] options)
    {
        Minic.Run([Program(text), "-o", scratch.PathOf("p"), .. options]).Succeeded();
        return Shell.Run(scratch.Folder, command).Succeeded();
    }
}
