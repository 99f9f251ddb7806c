using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using MiniCompiler.Cli;
using MiniCompiler.Text;

namespace MiniCompiler.Fuzz;

/// <summary>How a command ended, and whether minic may end so on any input.</summary>
internal sealed partial record Ending(string[] Arguments, int Status, string Output, string Error)
{
    private static readonly HashSet<string> Codes = [.. MessageCatalogue.ReadAll().Select(help => help.Code)];

    /// <summary>What has stopped the command, if it did not come to its end.</summary>
    public Exception? Stop { get; init; }

    /// <summary>Runs minic's command line in this process.</summary>
    public static Ending Of(string[] arguments, string input)
    {
        using MemoryStream stdin = new(Encoding.UTF8.GetBytes(input)), stdout = new(), stderr = new();
        var terminal = new Terminal(stdin, stdout, stderr);
        var status = CommandLine.Run(arguments, terminal);
        return new Ending(arguments, status, Text(stdout), Text(stderr)) { Stop = terminal.Stop };

        static string Text(MemoryStream bytes) => Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    /// <summary>What is wrong with this ending, or null.</summary>
    public string? Fault()
    {
        if (Stop is not null && Status == ExitStatus.InternalError)
            return Error[Error.LastIndexOf("minic: ", StringComparison.Ordinal)..];
        if (Stop is OutOfMemoryException)
            return "it runs out of memory";
        if (Stop is UsageException { IsAboutSyntax: true })
            return $"the command line is wrong, so it tries nothing\n{Error}";
        // A program chooses its own status and output.
        if (Arguments[0] == "run")
            return null;
        if (Status == ExitStatus.BadInput && Output == "" && !Message().IsMatch(Error))
            return $"it fails without a located message\n{Error}";
        if (Message().Matches(Error).FirstOrDefault(each => !Codes.Contains(each.Groups["code"].Value)) is { } unknown)
            return $"'minic help' does not know the code of a message\n{unknown}";
        return Output == "" ? null : FaultOfFormat();
    }

    private string? FaultOfFormat()
    {
        var format = Arguments.SkipWhile(word => word != "--format").ElementAtOrDefault(1);
        try
        {
            if (format == "json")
                JsonDocument.Parse(Output, new JsonDocumentOptions { MaxDepth = int.MaxValue }).Dispose();
            else if (format is "svg" or "jff")
                XDocument.Parse(Output);
            return null;
        }
        catch (Exception malformed) when (malformed is JsonException or XmlException)
        {
            return $"the {format} is malformed\n{malformed.Message}";
        }
    }

    [GeneratedRegex(@"^\S.*:\d+:\d+: (error|warning): .* \[(?<code>[a-z0-9-]+)\]\r?$", RegexOptions.Multiline)]
    private static partial Regex Message();
}
