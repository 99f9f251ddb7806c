using MiniCompiler.Hosting;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter;

/// <summary>The world that an interpreted program sees. A limit that is null costs nothing.</summary>
internal sealed record RunOptions(Stream Input, Stream Output, Stream Error)
{
    /// <summary>A compilation gives a run its own.</summary>
    public Host Host { get; init; } = Host.Local;

    /// <summary>The first is the name of the program.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>Whether a person reads <see cref="Output"/>, so that each line must be written at once.</summary>
    public bool OutputIsTerminal { get; init; }

    /// <summary>In POLIZ items, those of the library included.</summary>
    public long? MaxSteps { get; init; }

    /// <summary>In bytes, for global variables, the stack and the heap together.</summary>
    public long? MaxMemory { get; init; }

    /// <summary>In bytes, for the standard streams and all files together.</summary>
    public long? MaxOutput { get; init; }

    public bool AllowsFiles { get; init; } = true;

    public Watch Watch { get; init; }
}

/// <summary>Where in the user's modules a run can stop, besides for input and at an error.</summary>
internal enum Watch { Nothing, Statements, Items }

/// <param name="Error">The run-time error or the limit that ended the run. It has been reported on stderr.</param>
internal sealed record RunOutcome(int Status, RunError? Error = null);

internal sealed record RunError(Location Place, string Message)
{
    public const int Status = 3;

    /// <summary>It was no fault of the program's, but one of the limits in <see cref="RunOptions"/>.</summary>
    public bool IsLimit { get; init; }

    public override string ToString() => $"{Place}: runtime error: {Message}";
}
