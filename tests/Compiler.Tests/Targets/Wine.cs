namespace MiniCompiler.Tests.Targets;

/// <summary>
/// Runs Windows programs in a Wine prefix of the tests' own, which is kept among the build's artifacts because it
/// takes long to make. Wine's server stays for some seconds after each program, so that the next starts quickly.
/// </summary>
public sealed class Wine : IDisposable
{
    private static readonly string[] Settings =
    [
        $"WINEPREFIX={Repository.PathOf("artifacts/wine")}", "WINEDEBUG=-all", "WINEDLLOVERRIDES=mscoree,mshtml=",
        "LC_ALL=C.UTF-8",
    ];

    private bool hasRun;

    public void Dispose()
    {
        if (hasRun)
            Peers.Run(Repository.Root, "env", [.. Settings, "wineserver", "-k"]);
    }

    // Wine's services would keep pipes open long after the program has ended, so its streams go to files.
    internal Outcome Run(Scratch scratch, string input, string program, params string[] arguments)
    {
        scratch.Write("stdin", input);
        var status = RunScript(scratch, "exec wine \"$@\" <stdin >stdout 2>stderr", [program, .. arguments]);
        return Outcome.Of(
            status, File.ReadAllBytes(scratch.PathOf("stdout")), File.ReadAllBytes(scratch.PathOf("stderr")));
    }

    /// <summary>Gives what the program has put on a terminal of its own.</summary>
    internal string RunOnConsole(Scratch scratch, string program)
    {
        RunScript(scratch, "script -qec \"wine $(basename \"$1\")\" screen </dev/null >stdout 2>stderr", program);
        return File.ReadAllText(scratch.PathOf("screen"));
    }

    /// <summary>Gives the program's calls of Windows. Ctrl-C comes once it has made the file "started".</summary>
    internal string TraceUntilCtrlC(Scratch scratch, string program)
    {
        // The first command starts Wine's services, which would be traced as well.
        RunScript(scratch, """
            wine cmd /c exit >stdout 2>stderr
            (until [ -e started ] || ! kill -0 $$; do sleep 0.1; done; kill -INT $$) >stdout 2>stderr &
            WINEDEBUG=-all,+relay exec wine "$1" >stdout 2>trace
            """.ReplaceLineEndings("\n"), program);
        return File.ReadAllText(scratch.PathOf("trace"));
    }

    private int RunScript(Scratch scratch, string script, params string[] arguments)
    {
        hasRun = true;
        return Peers.Run(scratch.Folder, "env", [.. Settings, "sh", "-c", script, "sh", .. arguments]).Status;
    }
}
