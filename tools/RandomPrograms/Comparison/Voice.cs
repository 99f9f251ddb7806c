namespace MiniCompiler.RandomPrograms.Comparison;

/// <summary>Runs minic with these arguments.</summary>
internal delegate Ending MinicRunner(params string[] arguments);

/// <summary>One way to compile and run a program, whose result must be the interpreter's.</summary>
/// <param name="Run">Takes the path of the source; what it builds goes beside that.</param>
/// <param name="HasChecks">If not, it is asked only about programs in which no check fails.</param>
/// <param name="ShowsErrors">Whether the text of a run-time error can be captured.</param>
internal sealed record Voice(string Name, Func<string, Ending> Run, bool HasChecks = true, bool ShowsErrors = true)
{
    /// <summary>It is what minic does when it is given no options but the target.</summary>
    public bool IsDefault { get; init; }

    public static Voice[] Native(MinicRunner minic) =>
        Levels("", minic, [], "random", (folder, program) => Processes.Run(folder, program));

    public static Voice[] Windows(MinicRunner minic) =>
        Levels("windows ", minic, ["--target", "windows-x64"], "random.exe", RunInWine);

    public static Voice[] Dos(MinicRunner minic) =>
    [
        .. Levels("dos ", minic, ["--target", "dos-8086"], "RANDOM.COM", RunInDosBox)
            .Select(voice => voice with { ShowsErrors = false }),
    ];

    public static Voice Gm2 { get; } = new("gm2", source =>
    {
        var folder = Path.GetDirectoryName(source)!;
        var compiled = Processes.Run(folder, "gm2", "-flibs=log,pim,iso", source, "-o", "random", "-lm");
        return compiled.Status == 0 ? Processes.Run(folder, Path.Combine(folder, "random")) : compiled;
    }, HasChecks: false);

    private static Voice[] Levels(
        string prefix, MinicRunner minic, string[] target, string file, Func<string, string, Ending> run)
    {
        Voice Level(params string[] options) => new(prefix + string.Join(' ', options), source =>
        {
            var folder = Path.GetDirectoryName(source)!;
            var program = Path.Combine(folder, file);
            var compiled = minic([source, .. target, .. options, "-o", program]);
            return compiled.Status == 0 ? run(folder, program) : compiled;
        });
        return
        [
            Level("-O0"), Level("-O2") with { IsDefault = true },
            Level("-O2", "--no-checks") with { HasChecks = false },
        ];
    }

    // Wine's services would hold on to the pipes of the program that starts them, so its streams go to files. The
    // server is asked to stay for some idle seconds, since starting it takes far longer than a program.
    private static Ending RunInWine(string folder, string program)
    {
        const string script = """
            export WINEPREFIX="$1" WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml=
            exec >/dev/null 2>&1; wineserver -p10; exec wine "$0" >output 2>errors
            """;
        var prefix = Directory.CreateDirectory(Path.Combine("artifacts", "wine")).FullName;
        var status = Processes.Run(folder, "sh", "-c", script, program, prefix).Status;
        return new Ending(status, ReadText(folder, "output"), ReadText(folder, "errors"));
    }

    private static string ReadText(string folder, string name) =>
        File.ReadAllText(Path.Combine(folder, name)).ReplaceLineEndings("\n");

    // DOS redirects only standard output, and a batch file can only ask whether the status is at least some number.
    private static Ending RunInDosBox(string folder, string program)
    {
        var (output, failed) = (Path.Combine(folder, "OUTPUT.TXT"), Path.Combine(folder, "FAILED.TXT"));
        File.WriteAllText(output, "");
        File.WriteAllText(failed, "");
        File.WriteAllText(Path.Combine(folder, "RUN.BAT"),
            $"{Path.GetFileName(program)} > OUTPUT.TXT\r\nIF ERRORLEVEL 3 ECHO 3 > FAILED.TXT\r\n");
        File.WriteAllText(Path.Combine(folder, "dosbox.conf"),
            "[cpu]\ncore=normal\ncycles=fixed 200000\n[mixer]\nnosound=true\n[midi]\nmididevice=none\n");
        var box = Processes.Run(folder, "dosbox", "-conf", "dosbox.conf", "RUN.BAT", "-exit");
        var status = new FileInfo(failed).Length > 0 ? 3 : 0;
        return box.Status == 0 ? new Ending(status, ReadText(folder, "OUTPUT.TXT"), "") : box;
    }
}
