using System.Text;

namespace MiniCompiler.Tests.Targets;

internal sealed record DosRun(string Source, params string[] Options)
{
    public string Input { get; init; } = "";

    public string Arguments { get; init; } = "";

    public bool MeetsCtrlC { get; init; }
}

/// <summary>Compiles programs for DOS and runs them all from one batch file, since DOSBox is slow to start.</summary>
internal static class DosBox
{
    private const string Configuration = """
        [sdl]
        output=surface
        [cpu]
        core=normal
        cycles=fixed 400000
        [mixer]
        nosound=true
        [midi]
        mididevice=none
        [autoexec]
        mount c .
        c:
        """;

    public static Outcome[] Run(params DosRun[] runs)
    {
        using var scratch = new Scratch();
        var runner = Repository.PathOf("tests/Compiler.Tests/Targets/Programs/Run.asm");
        Peers.Run(scratch.Folder, "nasm", "-f", "bin", runner, "-o", "RUN.COM").Succeeded();
        Peers.Run(scratch.Folder, "nasm", "-f", "bin", "-DCTRL_C", runner, "-o", "CTRLC.COM").Succeeded();
        var batch = new StringBuilder(Configuration).Append('\n');
        foreach (var (number, run) in runs.Index())
        {
            scratch.Write($"{number}/IN", run.Input);
            scratch.Compile(run.Source, $"{number}/P.COM", ["--target", "dos-8086", .. run.Options]);
            batch.Append($"cd \\{number}\n\\{(run.MeetsCtrlC ? "CTRLC" : "RUN")} {run.Arguments} <IN >OUT\n");
        }
        scratch.Write("dosbox.conf", $"{batch}exit\n");
        string[] command = ["SDL_VIDEODRIVER=dummy", "SDL_AUDIODRIVER=dummy", "dosbox", "-conf", "dosbox.conf"];
        Peers.Run(scratch.Folder, "env", command).Succeeded();
        return [.. runs.Select((_, n) => Outcome.Of(Read(n, "STATUS")[0], Read(n, "OUT"), Read(n, "ERR")))];

        byte[] Read(int number, string name) => File.ReadAllBytes(scratch.PathOf($"{number}/{name}"));
    }
}
