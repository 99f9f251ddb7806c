using System.Text;

namespace MiniCompiler.Text;

/// <summary>
/// Text that is put together from pieces of files, as a preprocessor does. It remembers where each piece came from,
/// so that <see cref="Location.Original"/> leads back to what the user wrote.
/// </summary>
internal sealed class SplicedText
{
    private readonly StringBuilder text = new();
    private readonly List<int> starts = [];
    private readonly List<(Location Place, bool IsCopy)> sources = [];

    public int Length => text.Length;

    public void Copy(SourceFile file, TextSpan span) =>
        Append(file.Text.AsSpan(span.Start, span.Length), new Location(file, span), isCopy: true);

    /// <summary>Adds text that no file has, in the place of what it stands for.</summary>
    public void Add(string made, Location place) => Append(made, place, isCopy: false);

    public SourceFile ToFile(string name) => new(name, text.ToString()) { Splicing = starts.Count > 0 ? this : null };

    /// <summary>A span that runs on into another file, or backwards, ends with its first piece.</summary>
    public Location SourceOf(TextSpan span)
    {
        var (first, last) = (PieceAt(span.Start), PieceAt(Math.Max(span.Start, span.End - 1)));
        var (place, isCopy) = sources[first];
        var start = isCopy ? Within(first, span.Start) : place.Span.Start;
        var end = sources[last].IsCopy ? Within(last, span.End) : sources[last].Place.Span.End;
        var isWhole = sources[last].Place.File == place.File && end >= start;
        return place with { Span = new TextSpan(start, isWhole ? end : place.Span.End) };
    }

    private int Within(int piece, int position) => sources[piece].Place.Span.Start + position - starts[piece];

    private int PieceAt(int position)
    {
        var index = starts.BinarySearch(position);
        return index >= 0 ? index : ~index - 1;
    }

    private void Append(ReadOnlySpan<char> piece, Location place, bool isCopy)
    {
        if (piece.IsEmpty)
            return;
        starts.Add(text.Length);
        sources.Add((place, isCopy));
        text.Append(piece);
    }
}
