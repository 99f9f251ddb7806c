namespace MiniCompiler;

/// <summary>How a program is to be read and translated. The defaults are those of the command line.</summary>
public sealed class ProgramSettings
{
    /// <summary>As <c>--target</c> spells it, such as <c>windows-x64</c>; null for this machine's.</summary>
    public string? Target { get; init; }

    /// <summary>Whether run-time checks are on.</summary>
    public bool Checks { get; init; } = true;

    /// <summary>True for <c>-O2</c>, false for <c>-O0</c>.</summary>
    public bool Optimizes { get; init; } = true;

    /// <summary>More folders to look for modules in, as with <c>-I</c>.</summary>
    public IReadOnlyList<string> ModuleFolders { get; init; } = [];

    /// <summary>Whether a PL/I program may include files, and take procedures from others.</summary>
    public bool AllowsIncludes { get; init; } = true;
}

/// <summary>What a run is given and allowed. Passing a limit is a run-time error; null means no limit.</summary>
public sealed class RunSettings
{
    /// <summary>The program's standard input.</summary>
    public string Input { get; init; } = "";

    /// <summary>Those that follow the program's name.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>In items of POLIZ.</summary>
    public long? MaxSteps { get; init; }

    /// <summary>In bytes.</summary>
    public long? MaxMemory { get; init; }

    /// <summary>In bytes.</summary>
    public long? MaxOutput { get; init; }

    /// <summary>Whether the program may open and delete files.</summary>
    public bool AllowsFiles { get; init; } = true;
}

/// <summary>What <see cref="SourceProgram.Compile"/> makes.</summary>
public enum CodeFormat
{
    /// <summary>A program that the target runs as it is.</summary>
    Executable,

    /// <summary>NASM source, in UTF-8.</summary>
    Assembly,
}
