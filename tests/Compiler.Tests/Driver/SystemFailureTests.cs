namespace MiniCompiler.Compiler.Tests;

/// <summary>What minic does when the system refuses it room, a stream or memory.</summary>
public sealed class SystemFailureTests : IDisposable
{
    // Otherwise .NET itself needs a large file for its code, and does not start.
    private const string SmallFiles = "export DOTNET_EnableWriteXorExecute=0; ulimit -f 1;";

    private static readonly string Hello = Repository.PathOf("examples/Hello.mod");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [PeerFact(Peers.LinuxX64)]
    public void A_full_disk_is_one_line_and_status_2() => Assert.Equal(
        new Outcome(2, "", "minic: cannot write '/dev/full': no space left on device\n"),
        Minic.Run(Hello, "-o", "/dev/full"));

    [PeerFact(Peers.LinuxX64, "bash")]
    public void A_closed_pipe_ends_minic_quietly_and_a_run_as_it_ends_native_code()
    {
        scratch.Write("Yes.mod", "MODULE Yes; IMPORT InOut; BEGIN LOOP InOut.Write('y'); InOut.WriteLn END END Yes.");

        var outcome = Shell.Run(scratch.Folder, """
            minic run Yes.mod | head -1; echo ${PIPESTATUS[0]}
            minic Yes.mod -o yes; ./yes | head -1; echo ${PIPESTATUS[0]}
            """);

        Assert.Equal(new Outcome(0, "y\n141\ny\n141\n", ""), outcome);
        Assert.Equal("", Shell.Run(scratch.Folder, "minic show tokens Yes.mod --all | head -1").Error);
    }

    [PeerFact(Peers.LinuxX64, "bash")]
    public void A_write_that_fails_halfway_leaves_the_old_file_and_nothing_else()
    {
        var output = scratch.Write("hello", "old");

        var outcome = Shell.Run(scratch.Folder, $"{SmallFiles} minic '{Hello}' -o hello");

        Assert.Equal(new Outcome(2, "", "minic: cannot write 'hello': the system allows no file so large\n"), outcome);
        Assert.Equal([output], Directory.GetFiles(scratch.Folder));
        Assert.Equal("old", File.ReadAllText(output));
    }

    [PeerFact(Peers.LinuxX64, "bash")]
    public void A_signal_while_writing_leaves_the_whole_file_and_nothing_else()
    {
        scratch.Write("Big.mod", """
            MODULE Big; IMPORT InOut; TYPE Table = ARRAY [1..3000000] OF INTEGER; CONST Sevens = Table{7 BY 3000000};
            VAR i: INTEGER; BEGIN InOut.ReadInt(i); InOut.WriteInt(Sevens[i], 1) END Big.
            """);

        var outcome = Shell.Run(scratch.Folder, """
            minic Big.mod -o big &
            until compgen -G '.minic-*' > /dev/null || ! kill -0 $!; do :; done
            kill $!; wait; LC_ALL=C ls -A; echo 3000000 | ./big
            """);

        Assert.Equal("Big.mod\nbig\n7", outcome.Succeeded());
    }

    [PeerTheory(Peers.LinuxX64, "bash")]
    [InlineData($"{SmallFiles} minic show grammar > listing", "minic: cannot write the output: file too large\n")]
    [InlineData("minic show terminals 1< /dev/null", "minic: cannot write the output: bad file descriptor\n")]
    [InlineData("minic check missing.mod 2< /dev/null", "")]
    public void A_stream_that_cannot_be_written_gives_status_2(string script, string message) =>
        Assert.Equal(new Outcome(2, "", message), Shell.Run(scratch.Folder, script));

    [PeerFact(Peers.LinuxX64, "bash", "mkfifo")]
    public void A_named_pipe_is_written_to_and_not_replaced() => Assert.Contains("_start", Shell.Run(
        scratch.Folder,
        $"mkfifo p.asm; timeout 60 cat p.asm & minic '{Hello}' -o p.asm; wait; test -p p.asm").Succeeded());

    // dd leaves the flag on the pipes that it shares with minic.
    [PeerFact(Peers.LinuxX64, "bash", "dd")]
    public void A_run_waits_for_pipes_that_do_not_block()
    {
        scratch.Write("Dots.mod", """
            MODULE Dots; IMPORT InOut; VAR i, n: INTEGER;
            BEGIN InOut.Write("?"); InOut.ReadInt(n); FOR i := 1 TO n DO InOut.Write(".") END END Dots.
            """);

        var outcome = Shell.Run(scratch.Folder, """
            mkfifo answers; exec 3<> answers
            { dd iflag=nonblock oflag=nonblock count=0 status=none; minic run Dots.mod; } <&3 |
                { read -r -n 1; sleep 0.2; echo 300000 >&3; sleep 0.2; wc -c; }
            """);

        Assert.Equal(new Outcome(0, "300000\n", ""), outcome);
    }
}
