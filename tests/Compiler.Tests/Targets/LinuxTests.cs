using System.Text;
using LibObjectFile.Elf;

namespace MiniCompiler.Tests.Targets;

public sealed class LinuxTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [PeerFact(Peers.LinuxX64)]
    public void BlocksAreMovedAndFilled() => Assert.Equal(Programs.BlocksOutput, Run(Compile("Blocks")).Succeeded());

    [PeerFact(Peers.LinuxX64)]
    public void ThePrimitivesWork()
    {
        string[] arguments = ["файл.txt", "two words", ""];
        Assert.Equal(Programs.MachineOutput(arguments), Run(Compile("Machine"), arguments).Succeeded());
    }

    [PeerFact(Peers.LinuxX64)]
    public void HardwareFaultsAreRunTimeErrors()
    {
        var program = Compile("Faults", "--no-checks");
        foreach (var (input, message) in Programs.Faults)
            Programs.AssertFault(Peers.RunWithInput(Encoding.ASCII.GetBytes(input), scratch.Folder, program), message);
    }

    [PeerTheory(Peers.LinuxX64, "bash")]
    [InlineData("")]
    [InlineData("trap '' PIPE;")]
    public void AClosedPipeEndsAProgramQuietly(string setUp)
    {
        var source = scratch.Write("Yes.mod", """
            MODULE Yes; IMPORT InOut; BEGIN LOOP InOut.Write("y"); InOut.WriteLn END END Yes.
            """);
        scratch.Compile(source, "yes");
        Assert.Equal(new Outcome(141, "y\n", ""), Run("bash", "-c", $"{setUp} set -o pipefail; ./yes | head -1"));
    }

    [PeerTheory(Peers.LinuxX64, "bash")]
    [InlineData("ulimit -v 65536")]
    [InlineData("ulimit -d 60000")]
    public void AProgramStartsWithLittleMemory(string limit) =>
        Assert.Equal(Programs.BlocksOutput, Run("bash", "-c", $"{limit}; {Compile("Blocks")}").Succeeded());

    [PeerFact(Peers.LinuxX64, "bash")]
    public void TheHeapGrowsUntilMemoryRunsOut()
    {
        var source = scratch.Write("Heap.mod", """
            MODULE Heap; IMPORT InOut; FROM Storage IMPORT ALLOCATE, Available;
            TYPE List = POINTER TO RECORD next: List; number: CARDINAL; room: ARRAY [1..4000] OF CHAR END;
            VAR list, node: List; count: CARDINAL;
            BEGIN
              WHILE Available(SIZE(node^)) DO
                NEW(node); INC(count); node^.number := count; node^.next := list; list := node
              END;
              InOut.WriteCard(count, 0);
              WHILE list # NIL DO
                IF list^.number # count THEN HALT(1) END;
                DEC(count); list := list^.next
              END
            END Heap.
            """);
        var count = int.Parse(Run("bash", "-c", $"ulimit -v 120000; {scratch.Compile(source, "heap")}").Succeeded());
        Assert.InRange(count, 14000, 18000); // the stack takes a quarter
    }

    [PeerFact(Peers.LinuxX64, "ld")]
    public void AnObjectFileLinks()
    {
        scratch.Compile(Programs.PathOf("Blocks"), "blocks.o");
        Assert.Equal(new Outcome(0, "", ""), Run("ld", "blocks.o", "-o", "blocks"));
        Assert.Equal(Programs.BlocksOutput, Run(scratch.PathOf("blocks")).Succeeded());
        AssertNothingIsWritableAndExecutable(scratch.PathOf("blocks"));
    }

    [Fact]
    public void AnExecutableIsSafeAndTheSameEachTime()
    {
        var first = File.ReadAllBytes(Compile("Machine"));
        var second = Compile("Machine");
        Assert.Equal(first, File.ReadAllBytes(second));
        AssertNothingIsWritableAndExecutable(second);

        var file = ElfFile.Read(new MemoryStream(first));
        Assert.All(file.Segments.Where(segment => segment.SizeInMemory > 0), segment => Assert.Contains(
            file.Sections,
            section => (section.VirtualAddress, section.Position) == (segment.VirtualAddress, segment.Position)));
    }

    [PeerFact(Peers.LinuxX64)]
    public void AGlobalArrayMayTakeAGigabyte()
    {
        var program = scratch.Compile(WriteLarge(1 << 30), "large");
        Assert.True(new FileInfo(program).Length < 100_000);
        Assert.Equal("az", Run(program).Succeeded());
    }

    [Fact]
    public void GlobalsBeyondTheLimitAreAnError()
    {
        var outcome = Minic.Run(WriteLarge(2_000_000_000), "--target", "linux-x64", "-o", scratch.PathOf("large"));
        Assert.Equal(1, outcome.Status);
        Assert.Contains("Large.mod:2:5: error:", outcome.Error);
    }

    [PeerFact(Peers.LinuxX64, "nasm", "ld")]
    public void NamesAndCommentsCannotConfuseNasm()
    {
        var source = scratch.Write("odd %name.mod", """
            MODULE rax; IMPORT InOut; VAR byte: INTEGER;
            PROCEDURE mov; PROCEDURE mov; BEGIN InOut.WriteString('a"b;\') END mov; BEGIN mov END mov;
            BEGIN byte := 1; (* ends in \
            *) mov; InOut.WriteInt(byte, 0) END rax.
            """);
        scratch.Compile(source, "odd.asm", "-O0");
        Assert.Equal(new Outcome(0, "", ""), Run("nasm", "-f", "elf64", "odd.asm"));
        Assert.Equal(new Outcome(0, "", ""), Run("ld", "odd.o", "-o", "odd"));
        Assert.Equal("a\"b;\\1", Run(scratch.PathOf("odd")).Succeeded());
    }

    private static void AssertNothingIsWritableAndExecutable(string path)
    {
        using var stream = File.OpenRead(path);
        var segments = ElfFile.Read(stream).Segments;
        Assert.Contains(segments, segment => segment.Type.Value == ElfNative.PT_GNU_STACK);
        const uint Both = ElfNative.PF_W | ElfNative.PF_X;
        Assert.DoesNotContain(segments, segment => (segment.Flags.Value & Both) == Both);
    }

    private string WriteLarge(int size) => scratch.Write("Large.mod", $"""
        MODULE Large; IMPORT InOut;
        VAR a: ARRAY [1..{size}] OF CHAR; i: CARDINAL;
        BEGIN
          a[1] := "a"; a[{size}] := "z";
          FOR i := 1 TO {size} BY {size - 1} DO InOut.Write(a[i]) END
        END Large.
        """);

    private string Compile(string name, params string[] options) =>
        scratch.Compile(Programs.PathOf(name), name, ["--target", "linux-x64", .. options]);

    private Outcome Run(string program, params string[] arguments) => Peers.Run(scratch.Folder, program, arguments);
}
