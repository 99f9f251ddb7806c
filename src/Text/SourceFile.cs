namespace MiniCompiler.Text;

/// <summary>Decoded text under the name that messages use for it. Lines and columns count from 1.</summary>
internal sealed class SourceFile(string name, string text)
{
    public string Name { get; } = name;

    public string Text { get; } = text;

    /// <summary>Null for text as it was written.</summary>
    public SplicedText? Splicing { get; init; }

    public int LineCount => LineStarts.Length;

    private int[] LineStarts => field ??= FindLineStarts(Text);

    public int LineOf(int position)
    {
        var index = LineStarts.AsSpan().BinarySearch(position);
        return index >= 0 ? index + 1 : ~index;
    }

    public int ColumnOf(int position) => position - StartOfLine(LineOf(position)) + 1;

    public int StartOfLine(int line) => LineStarts[line - 1];

    /// <summary>The span of a line, without its line end.</summary>
    public TextSpan SpanOfLine(int line)
    {
        var (start, next) = (StartOfLine(line), line < LineCount ? StartOfLine(line + 1) : Text.Length);
        return new TextSpan(start, start + Text.AsSpan(start..next).TrimEnd("\r\n").Length);
    }

    public string TextOf(TextSpan span) => Text[span.Start..span.End];

    // A line ends in LF, CR LF or a lone CR.
    private static int[] FindLineStarts(string text)
    {
        List<int> starts = [0];
        var position = 0;
        while (text.AsSpan(position).IndexOfAny('\r', '\n') is >= 0 and var length)
        {
            position += length;
            position += text.AsSpan(position).StartsWith("\r\n") ? 2 : 1;
            starts.Add(position);
        }
        return [.. starts];
    }
}
