namespace MiniCompiler.Text;

/// <summary>The characters from <paramref name="Start"/> up to, but without, <paramref name="End"/>.</summary>
internal readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    /// <summary>From the start of this span to the end of a later one.</summary>
    public TextSpan Through(TextSpan last) => new(Start, last.End);
}

/// <summary>A span together with its file.</summary>
internal readonly record struct Location(SourceFile File, TextSpan Span)
{
    public int Line => File.LineOf(Span.Start);

    public int Column => File.ColumnOf(Span.Start);

    /// <summary>The place in what the user wrote, if a preprocessor has made this text.</summary>
    public Location Original => File?.Splicing is { } splicing ? splicing.SourceOf(Span).Original : this;

    public override string ToString() => $"{File.Name}:{Line}:{Column}";
}
