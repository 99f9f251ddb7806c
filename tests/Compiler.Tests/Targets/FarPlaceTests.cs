namespace MiniCompiler.Tests.Targets;

/// <summary>Fields that lie gigabytes into their records, and arrays with the least and the greatest bounds.</summary>
public sealed class FarPlaceTests : IDisposable
{
    public const string Output = """
          4  5  7 -8t
          5 10  7 -8t
          9 10  7  8t
         11 10  8  8t
        ba 1cb 2dc 3
         33 22 11  0  2 -3  2a
          3 204

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_interpreter_reaches_them() =>
        Assert.Equal(Output.ReplaceLineEndings("\n"), Minic.Run("run", Programs.PathOf("FarPlaces")).Succeeded());

    [PeerTheory(Peers.LinuxX64)]
    [InlineData("-O0")]
    [InlineData("-O2")]
    [InlineData("-O2", "--no-checks")]
    [InlineData("-O0", "-g")]
    public void Native_code_reaches_them(params string[] options)
    {
        var program = scratch.Compile(Programs.PathOf("FarPlaces"), "far", options);
        Assert.Equal(Output.ReplaceLineEndings("\n"), Peers.Run(scratch.Folder, program).Succeeded());
    }

    [PeerFact(Peers.LinuxX64, "nasm", "ld")]
    public void Nasm_takes_their_addresses_without_a_warning()
    {
        scratch.Compile(Programs.PathOf("FarPlaces"), "far.asm");
        var outcome = Shell.Run(scratch.Folder, "nasm -Werror -f elf64 far.asm && ld far.o -o far && ./far");
        Assert.Equal(Output.ReplaceLineEndings("\n"), outcome.Succeeded());
    }

    [PeerFact("dosbox", "nasm")]
    public void The_8086_reaches_its_own()
    {
        var source = Programs.PathOf("FarWords");
        Assert.All(DosBox.Run(new(source, "-O0"), new(source, "-O2")),
            outcome => Assert.Equal("  2  8  9\n", outcome.Succeeded()));
    }
}
