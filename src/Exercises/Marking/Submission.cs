namespace MiniCompiler.Exercises;

/// <summary>What another program printed for an input; or why it printed nothing that counts.</summary>
internal sealed record Reply(string Output, string? Failure = null)
{
    /// <summary>It ran into a limit, so it is given no more inputs.</summary>
    public bool IsHopeless { get; init; }
}

/// <summary>What a student has handed in for one task.</summary>
internal sealed class Submission(SourceFile file)
{
    public SourceFile File => file;

    /// <summary>The student's other source files, which a program may import.</summary>
    public IReadOnlyList<SourceFile> Modules { get; init; } = [];

    /// <summary>Runs the file on an input by the teacher's command, if the teacher has given one.</summary>
    public Func<string, Reply>? Command { get; init; }

    /// <summary>What the readers were in doubt of.</summary>
    public DiagnosticBag Doubts { get; } = new();

    /// <summary>The lines that are neither blank nor comments, without their margins.</summary>
    public List<(Location Place, string Text)> Lines =>
    [
        .. from number in Enumerable.Range(1, file.LineCount)
           let span = file.SpanOfLine(number)
           let text = file.TextOf(span).Trim().Trim('\u200B', '\uFEFF')
           where text is not ("" or ['#'] or ['#', ' ', ..] or ['/', '/', ..])
           select (new Location(file, span), text),
    ];

    /// <summary>Those lines as one.</summary>
    public string Text => string.Join(' ', Lines.Select(line => line.Text));

    public Reading Reading(Budget budget, bool? isCompact = null) => new(file, new(isCompact), Doubts, budget);
}
