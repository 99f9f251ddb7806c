using System.Text.Json;
using MiniCompiler.Cli;
using MiniCompiler.Driver;

namespace MiniCompiler.Compiler.Tests;

public sealed class CommandLineTests : IDisposable
{
    private const string Faulty = "MODULE Faulty;\nBEGIN\n  count := 1\nEND Faulty.";

    private static readonly string Hello = Repository.PathOf("examples/Hello.mod");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("missing.mod", "cannot read 'missing.mod': there is no such file")]
    [InlineData("chek HELLO", "there is no command or file 'chek'; did you mean 'check'?")]
    [InlineData("HELLO -O3", "there is no option '-O3'")]
    [InlineData("--fast HELLO", "there is no option '--fast'")]
    [InlineData("check HELLO --fast", "there is no option '--fast'")]
    [InlineData("HELLO --target vax", "--target cannot be 'vax'")]
    [InlineData("HELLO --encoding runes", "there is no encoding 'runes'")]
    [InlineData("HELLO -I nowhere", "there is no folder 'nowhere'")]
    [InlineData("HELLO -o nowhere/hello.asm", "cannot write 'nowhere/hello.asm': its folder does not exist")]
    [InlineData("HELLO --target windows-x64 -o hello.o", "minic writes no object files for windows-x64")]
    [InlineData("show poliz", "name the file of the program to show")]
    [InlineData("show lexemes HELLO", "the phase cannot be 'lexemes'")]
    [InlineData("help unknown-modul", "no message has the code 'unknown-modul'; did you mean 'unknown-module'?")]
    public void Wrong_usage_is_one_line_and_status_2(string line, string message)
    {
        var outcome = Minic.Run([.. line.Split(' ').Select(word => word == "HELLO" ? Hello : word)]);

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.StartsWith($"minic: {message}", Assert.Single(outcome.Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void A_file_whose_name_tells_no_language_is_refused()
    {
        var outcome = Minic.Run("check", scratch.Write("Hello.txt", File.ReadAllText(Hello)));

        Assert.Equal(2, outcome.Status);
        Assert.Contains("end it in .mod for Modula-2", outcome.Error);
    }

    [Fact]
    public void A_failed_compilation_leaves_the_old_output_and_nothing_else()
    {
        var (source, output) = (scratch.Write("Faulty.mod", Faulty), scratch.Write("faulty.asm", "old"));

        var outcome = Minic.Run(source, "-o", output);

        Assert.Equal(1, outcome.Status);
        Assert.StartsWith("Faulty.mod:3:3: error:", scratch.Relative(outcome.Error));
        Assert.Equal("old", File.ReadAllText(output));
        Assert.Equal(2, Directory.GetFiles(scratch.Folder).Length);
    }

    [PeerTheory(Peers.LinuxX64)]
    [InlineData("Knight.mod")]
    [InlineData("Queues.def")]
    [InlineData("link")]
    [InlineData("Unrelated.mod")]
    public void No_source_is_overwritten(string output)
    {
        foreach (var name in new[] { "Knight.mod", "Queues.def", "Queues.mod" })
            File.Copy(Repository.PathOf($"examples/{name}"), scratch.PathOf(name));
        File.CreateSymbolicLink(scratch.PathOf("link"), "Queues.mod");
        scratch.Write("Unrelated.mod", Faulty);
        var before = File.ReadAllText(scratch.PathOf(output));

        Assert.Equal(2, Minic.Run(scratch.PathOf("Knight.mod"), "-o", scratch.PathOf(output)).Status);
        Assert.Equal(before, File.ReadAllText(scratch.PathOf(output)));
    }

    [PeerFact(Peers.LinuxX64, "bash")]
    public void The_output_is_named_after_the_source_and_is_the_same_in_any_folder_and_locale()
    {
        var text = File.ReadAllText(Repository.PathOf("examples/Shapes.mod"));
        scratch.Write("one/Shapes.mod", text);
        scratch.Write("two/Shapes.mod", text);

        var outcome = Shell.Run(scratch.Folder, """
            (cd one && minic Shapes.mod) && (cd two && LANG=de_DE.UTF-8 DOTNET_PROCESSOR_COUNT=1 minic Shapes.mod) &&
            cmp one/Shapes two/Shapes && one/Shapes
            """);

        Assert.StartsWith("pond    7.07", outcome.Succeeded());
    }

    [Fact]
    public void A_host_without_a_native_target_is_told_what_to_do_instead() => Assert.Contains(
        "use 'minic run FILE'", Assert.Throws<UsageException>(() => CompileCommand.RequireNativeHost(null)).Message);

    [Fact]
    public void A_file_past_the_limit_is_refused()
    {
        var outcome = Minic.Run("check", scratch.Write("Huge.mod", new byte[InputFile.LargestSize + 1]));

        Assert.Equal(2, outcome.Status);
        Assert.Contains("larger than minic's limit of 16 MB", outcome.Error);
    }

    [Fact]
    public void Only_a_hundred_messages_are_shown_and_errors_before_warnings()
    {
        var unused = string.Concat(Enumerable.Range(0, 150).Select(n => $"unused{n}: CHAR;\n"));
        var source = scratch.Write("Many.mod", $"MODULE Many; PROCEDURE P; VAR\n{unused} END P;\nBEGIN P; Q END Many.");

        var lines = Minic.Run("check", source).Error.TrimEnd().Split('\n');

        Assert.Equal(99, lines.Count(line => line.Contains(": warning:")));
        Assert.Single(lines, line => line.Contains(": error:"));
        Assert.Equal("minic: 51 more after these 100 messages", lines[^1]);
    }

    [Fact]
    public void Check_goes_on_past_files_that_are_wrong_or_missing()
    {
        string[] files =
            [scratch.Write("Faulty.mod", Faulty), "missing.mod", Hello, Repository.PathOf("examples/Queues.mod")];

        var outcome = Minic.Run(["check", .. files, "--format", "json"]);

        var json = JsonDocument.Parse(outcome.Output).RootElement;
        Assert.Equal(2, outcome.Status);
        Assert.Equal(
            [1, 2, 0, 0], json.GetProperty("files").EnumerateArray().Select(f => f.GetProperty("status").GetInt32()));
        Assert.Equal(3, Assert.Single(json.GetProperty("diagnostics").EnumerateArray()).GetProperty("line").GetInt32());
    }

    [Fact]
    public void A_module_that_is_no_program_cannot_be_run() =>
        Assert.Contains("[not-a-program]", Minic.Run("run", Repository.PathOf("examples/Queues.mod")).Error);

    [Theory]
    [InlineData(true, null, true)]
    [InlineData(true, "", true)]
    [InlineData(true, "1", false)]
    [InlineData(false, null, false)]
    public void Colour_needs_a_terminal_and_honours_NO_COLOR(bool isTerminal, string? noColour, bool expected) =>
        Assert.Equal(expected, Terminal.WantsColour(isTerminal, name => name == "NO_COLOR" ? noColour : "xterm"));

    [Fact]
    public void A_bug_is_one_line_that_names_the_phase_and_status_70()
    {
        using var error = new MemoryStream();
        var bug = Assert.Throws<InternalErrorException>(
            () => Phase.Poliz.Run<int>(Hosting.Host.Local, () => throw new FormatException("x")));

        Assert.Equal(70, CommandLine.Report(bug, "run", new Terminal(Stream.Null, Stream.Null, error)));
        Assert.Matches(
            @"^minic: internal error in phase 3 .*: x\. This is a bug.*\n$", Outcome.Of(0, [], error.ToArray()).Error);
    }

    [PeerTheory("bash")]
    [InlineData("minic sh", "show")]
    [InlineData("minic show tet", "tetrads")]
    [InlineData("minic Hello.mod --no", "--no-checks --no-include")]
    [InlineData("minic run Hel", "")]
    public void Bash_completes_commands_and_leaves_file_names_to_itself(string typed, string offer)
    {
        var outcome = Shell.Run(scratch.Folder, $$"""
            eval "$(minic completion bash)"
            COMP_LINE='{{typed}}' COMP_POINT={{typed.Length}} _minic; echo "${COMPREPLY[*]}"
            """);

        Assert.Equal($"{offer}\n", outcome.Succeeded());
    }
}
