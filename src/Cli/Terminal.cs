using System.Text;

namespace MiniCompiler.Cli;

/// <summary>
/// The three standard streams. Commands use these and never <see cref="Console"/>, so that tests can run them in the
/// tests' own process. Text is UTF-8, and is buffered until <see cref="Flush"/>.
/// </summary>
internal sealed class Terminal(Stream input, Stream output, Stream error, bool usesColour = false)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public Stream InputBytes => input;

    public Stream OutputBytes => output;

    public Stream ErrorBytes => error;

    /// <summary>For results.</summary>
    public TextWriter Out { get; } = new StreamWriter(output, Utf8, bufferSize: 4096);

    /// <summary>For messages.</summary>
    public TextWriter Error { get; } = new StreamWriter(error, Utf8);

    /// <summary>What has stopped the command, if it did not come to its end.</summary>
    public Exception? Stop { get; set; }

    /// <summary>Whether messages may be coloured.</summary>
    public bool UsesColour => usesColour;

    /// <summary>Whether a person reads the output as it comes.</summary>
    public bool OutputIsTerminal { get; private init; }

    public static Terminal OfProcess()
    {
        var isWindows = OperatingSystem.IsWindows();
        if (isWindows)
            Console.OutputEncoding = Utf8;
        else
            UnixStream.SurviveFileSizeLimit();
        return new Terminal(
            isWindows ? Console.OpenStandardInput() : new UnixStream(0),
            isWindows ? Console.OpenStandardOutput() : new UnixStream(1),
            isWindows ? Console.OpenStandardError() : new UnixStream(2),
            WantsColour(!Console.IsErrorRedirected, Environment.GetEnvironmentVariable))
        {
            OutputIsTerminal = !Console.IsOutputRedirected,
        };
    }

    /// <summary>Follows no-color.org. The old Windows console sets neither variable, and has no colours.</summary>
    public static bool WantsColour(bool isTerminal, Func<string, string?> variable) =>
        isTerminal && string.IsNullOrEmpty(variable("NO_COLOR")) && variable("TERM") != "dumb"
        && (!OperatingSystem.IsWindows() || (variable("WT_SESSION") ?? variable("TERM_PROGRAM")) is not null);

    public void Flush()
    {
        Error.Flush();
        Out.Flush();
    }
}
