namespace MiniCompiler.Cli;

/// <summary>What scripts may rely on. <c>minic run</c> otherwise exits as the program does.</summary>
internal static class ExitStatus
{
    /// <summary>Done, perhaps with warnings; a word was accepted.</summary>
    public const int Done = 0;

    /// <summary>Errors in the input; a word was rejected.</summary>
    public const int BadInput = 1;

    /// <summary>Wrong usage; a file cannot be read or written; the system refuses memory.</summary>
    public const int Usage = 2;

    /// <summary>A bug in minic.</summary>
    public const int InternalError = 70;
}

/// <summary>Ends the command with one line on stderr and <see cref="ExitStatus.Usage"/>.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>The words of the command line do not fit the command, so nothing has been tried.</summary>
    public bool IsAboutSyntax { get; init; }
}
