using MiniCompiler.Parser;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>
/// The user's files, counted as one text. Of a preprocessed file the page shows what the scanner read, while messages
/// name what the user wrote, so their places are found again by the tokens.
/// </summary>
internal sealed class PageText
{
    // By name, since for a small target the run has read the files once more.
    private readonly Dictionary<(string File, bool IsSpliced), int> offsets = [];
    private readonly Dictionary<(string File, int Position), int> starts = [], ends = [];

    public PageText(IEnumerable<SyntaxTree> trees)
    {
        var offset = 0;
        foreach (var tree in trees)
        {
            offsets[KeyOf(tree.File)] = offset;
            foreach (var token in tree.File.Splicing is null ? [] : tree.Tokens.Where(each => each.Span.Length > 0))
            {
                var (file, span) = new Location(tree.File, token.Span).Original;
                starts.TryAdd((file.Name, span.Start), offset + token.Span.Start);
                ends[(file.Name, span.End)] = offset + token.Span.End;
            }
            offset += tree.File.Text.Length + 1;
        }
    }

    public int OffsetOf(SourceFile file) => offsets[KeyOf(file)];

    /// <returns>Null for text that is not on the page, such as the library's.</returns>
    public TextSpan? Find(Location place)
    {
        var (file, span) = place;
        if (offsets.TryGetValue(KeyOf(file), out var offset))
            return new TextSpan(offset + span.Start, offset + span.End);
        var hasEnd = ends.TryGetValue((file.Name, span.End), out var end);
        return starts.TryGetValue((file.Name, span.Start), out var start) ? new TextSpan(start, Math.Max(start, end))
            : hasEnd ? new TextSpan(end, end)
            : null;
    }

    private static (string, bool) KeyOf(SourceFile file) => (file.Name, file.Splicing is not null);
}
