using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>Quotes the source beside a listing: each line once, where the listing comes to it.</summary>
internal sealed class SourceQuoter
{
    private const int LongestQuotation = 70;

    private (SourceFile File, int Line)? latest;
    private SourceFile? home;

    /// <summary>Empty if the place is on the line that was quoted last.</summary>
    public string Quote(Location? origin)
    {
        if (origin?.Original is not { Span.Length: > 0 } place || latest == (place.File, place.Line))
            return "";
        latest = (place.File, place.Line);
        var line = place.File.SpanOfLine(place.Line);
        var text = place.File.Text.AsSpan(line.Start, line.Length).Trim();

        // An inlined procedure may come from another file.
        home ??= place.File;
        var where = place.File == home ? $"{place.Line}" : $"{Path.GetFileName(place.File.Name)}:{place.Line}";
        return text.Length > LongestQuotation ? $"{where}: {text[..LongestQuotation]}..." : $"{where}: {text}";
    }
}
