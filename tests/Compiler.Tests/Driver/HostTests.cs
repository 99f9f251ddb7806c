using MiniCompiler.CodeGen;
using MiniCompiler.Driver;
using MiniCompiler.Hosting;
using MiniCompiler.Interpreter;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Compiler.Tests;

/// <summary>Compiling and running on the hosts that an editor and a browser give.</summary>
public sealed class HostTests
{
    private readonly MemoryFiles files = new(capacity: 100_000);

    public HostTests()
    {
        files.WriteText("app/Main.mod", """
            MODULE Main; IMPORT Doubling, FIO, InOut, SysClock;
            VAR f: FIO.File; line: ARRAY [0..9] OF CHAR; now: SysClock.DateTime;
            BEGIN
              f := FIO.OpenToRead("app/../name.txt"); FIO.ReadString(f, line); FIO.Close(f);
              f := FIO.OpenToWrite("copy.txt"); FIO.WriteString(f, line); FIO.Close(f);
              SysClock.GetClock(now); InOut.WriteInt(Doubling.Twice(now.year), 1)
            END Main.
            """);
        files.WriteText(
            "app/Doubling.def", "DEFINITION MODULE Doubling; PROCEDURE Twice(n: INTEGER): INTEGER; END Doubling.");
        files.WriteText("common/DOUBLING.MOD", Doubling("2 * n"));
        files.WriteText("name.txt", "Niklaus");
    }

    [Fact]
    public void A_program_of_several_modules_compiles_and_runs_from_memory_alone()
    {
        var compilation = Analyse("app/Main.mod", new Host(files) { Clock = new Year1978() });

        Assert.Equal(new Outcome(0, "3956", ""), Run(compilation));
        Assert.Equal("Niklaus"u8, files.ReadBytes("copy.txt"));
        Assert.False(File.Exists("copy.txt"));
        Assert.Equal("\u007FELF"u8, compilation.Emit(OutputKind.Executable).AsSpan(0, 4));
    }

    [Fact]
    public void Unsaved_buffers_hide_files_and_add_to_them()
    {
        Assert.Equal("1979", Output(("common/DOUBLING.MOD", Doubling("n + 1"))));
        Assert.Equal("1977", Output(("./app/Doubling.mod", Doubling("n - 1"))));

        string Output((string Path, string Text) buffer) => Run(Analyse(
            "app/Main.mod",
            new Host(new UnsavedFiles(files, [new(buffer.Path, buffer.Text)])) { Clock = new Year1978() })).Succeeded();
    }

    [Theory]
    [InlineData("app", "cannot read 'app': it is a folder")]
    [InlineData("None.mod", "cannot read 'None.mod': there is no such file")]
    public void A_file_that_is_not_in_memory_is_reported_as_on_a_disk(string path, string message) =>
        Assert.Equal(message, Assert.Throws<FileAccessException>(() => Analyse(path, new Host(files))).Message);

    [Theory]
    [InlineData("LOOP NEW(p) END", "out of memory")]
    [InlineData("Sink", "stack overflow")]
    [InlineData("f := FIO.OpenToWrite('f'); LOOP FIO.WriteLine(f) END", "the output cannot be written")]
    public void A_run_stays_within_a_small_host(string runaway, string message)
    {
        files.WriteText("P.mod", $"""
            MODULE P; IMPORT FIO; VAR f: FIO.File; p: POINTER TO ARRAY [0..9999] OF CHAR;
            PROCEDURE Sink; BEGIN Sink END Sink;
            BEGIN {runaway} END P.
            """);

        var outcome = Run(Analyse("P.mod", new Host(files) { FreeMemory = () => 16 << 20 }));

        Assert.Equal(3, outcome.Status);
        Assert.Contains($"runtime error: {message}", outcome.Error);
    }

    [Fact]
    public void A_compilation_stops_soon_after_it_is_cancelled()
    {
        var statements = string.Concat(Enumerable.Repeat("n := n + 1;", 1_000));
        files.WriteText("P.mod", $"MODULE P; VAR n: INTEGER; BEGIN {statements} END P.");
        using var edit = new CancellationTokenSource();
        var observer = new Canceller(edit, after: 100);
        var host = Host.Local with { Files = files, Cancellation = edit.Token };

        Assert.Throws<OperationCanceledException>(
            () => Compilation.Analyse("P.mod", new CompilationOptions { Host = host, SemanticObserver = observer }));
        Assert.InRange(observer.Seen, 100, 105);
    }

    [Fact]
    public void An_endless_run_can_be_cancelled()
    {
        files.WriteText("P.mod", "MODULE P; BEGIN LOOP END END P.");
        using var stop = new CancellationTokenSource();
        var compilation = Analyse("P.mod", new Host(files) { Cancellation = stop.Token });
        _ = compilation.Poliz;

        stop.CancelAfter(100);

        Assert.Throws<OperationCanceledException>(() => Run(compilation));
    }

    private static string Doubling(string result) => $"""
        IMPLEMENTATION MODULE Doubling;
        PROCEDURE Twice(n: INTEGER): INTEGER; BEGIN RETURN {result} END Twice;
        END Doubling.
        """;

    private static Compilation Analyse(string path, Host host) => Compilation.Analyse(
        path, new CompilationOptions { Host = host, Target = CodeGen.Target.LinuxX64, ModuleFolders = ["common"] });

    private static Outcome Run(Compilation compilation)
    {
        Assert.False(compilation.HasErrors);
        using MemoryStream output = new(), error = new();
        var outcome = compilation.Run(new RunOptions(Stream.Null, output, error));
        return Outcome.Of(outcome.Status, output.ToArray(), error.ToArray());
    }

    /// <summary>Cancels when so many expressions have been checked.</summary>
    private sealed class Canceller(CancellationTokenSource source, int after) : ISemanticObserver
    {
        public int Seen { get; private set; }

        public void Evaluated(ExpressionAttributes expression)
        {
            if (++Seen == after)
                source.Cancel();
        }

        public void Declared(Location name, SymbolInfo symbol) { }

        public void Used(Location name, SymbolInfo symbol) { }

        public void Opened(Location extent, Func<IEnumerable<SymbolInfo>> visible) { }
    }

    private sealed class Year1978 : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(1978, 6, 1, 0, 0, 0, TimeSpan.Zero);
    }
}
