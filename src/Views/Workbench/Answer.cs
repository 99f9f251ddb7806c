using System.Text.Json;
using MiniCompiler.Formal;

namespace MiniCompiler.Views;

/// <summary>
/// What a workbench command has found, in every form that it has. Only the one that is asked for is made.
/// </summary>
internal sealed record Answer(Action<Report> Result, Action<Utf8JsonWriter> JsonProperties)
{
    /// <summary>The working, which comes before the result.</summary>
    public Action<Report>? Steps { get; init; }

    public Func<IDrawing>? Drawing { get; init; }

    public Func<string>? Jflap { get; init; }

    public Func<IEnumerable<string>>? List { get; init; }

    /// <summary>A word was rejected, or two automata differ.</summary>
    public bool IsNegative { get; init; }

    /// <summary>The result as text is a file that minic reads, so the working goes into comments.</summary>
    public bool ReadsBack { get; init; }

    /// <summary>The JSON keys are the user's own names, so there is no room for the working.</summary>
    public bool HasOpenKeys { get; init; }

    public Answer After(Action<Report>? earlierSteps) => this with { Steps = earlierSteps + Steps };

    /// <summary>The whole text; null if this answer has no such form.</summary>
    public string? Render(OutputFormat format, bool withSteps, Budget budget)
    {
        var working = new Report(budget);
        if (withSteps)
            Steps?.Invoke(working);
        var output = new StringWriter { NewLine = "\n" };
        switch (format)
        {
            case { IsDrawing: true } or OutputFormat.Jff or OutputFormat.List:
                return Document(format) is { } document ? $"{document}\n" : null;
            case OutputFormat.Json:
                Json.WriteObject(output, json =>
                {
                    JsonProperties(json);
                    if (withSteps && !HasOpenKeys)
                        WriteSteps(json, working);
                });
                return output.ToString();
            default:
                working.Write(output, format);
                var before =
                    ReadsBack && format == OutputFormat.Text ? AsComment(output.ToString()) : output.ToString();
                var result = new Report(budget);
                Result(result);
                if (format == OutputFormat.Latex && Drawing is not null && !result.HasFigure && !working.HasFigure)
                    result.Figure(null, [], Drawing);
                output.GetStringBuilder().Clear().Append(before == "" ? "" : $"{before}\n");
                result.Write(output, format);
                return output.ToString();
        }
    }

    /// <summary>A page that steps through the working.</summary>
    public string Page(string title, Budget budget)
    {
        var (working, result) = (new Report(budget), new Report(budget));
        Steps?.Invoke(working);
        Result(result);
        return SteppingPage.Of(title, working, result, Drawing);
    }

    private string? Document(OutputFormat format) => format switch
    {
        { IsDrawing: true } => Drawing is null ? null : format.Draw(Drawing()),
        OutputFormat.Jff => Jflap?.Invoke(),
        _ => List is null ? null : string.Join('\n', List()),
    };

    private static string AsComment(string text) =>
        string.Concat(text.Split('\n').SkipLast(1).Select(line => line == "" ? "#\n" : $"# {line}\n"));

    private static void WriteSteps(Utf8JsonWriter json, Report working) =>
        json.WriteObjects("steps", working.Blocks, block =>
        {
            json.WriteString("title", block.Title);
            json.WriteStrings("headings", block.Table?.Headings ?? []);
            json.WriteArray(
                "rows",
                block.Table?.Rows ?? [.. block.Lines.Select(line => new[] { line })],
                row => json.WriteStrings(null, row));
        });
}
