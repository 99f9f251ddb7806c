using System.Buffers;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>
/// Makes free text of a file, as the scanner needs it: cuts each line to the margins, joins the lines that a word or a
/// string runs across, and puts the usual signs for the file's own.
/// </summary>
internal sealed class LineJoiner
{
    private static readonly SearchValues<char> AfterString = SearchValues.Create(",);|!");

    private readonly SourceFile file;
    private readonly Dictionary<char, char> signs;
    private readonly Margins margins;
    private readonly bool joinsStrings;
    private readonly SplicedText result = new();
    private char? quote;
    private bool isInComment, stringIsJoined, hasChanged, isPlausible = true;

    private LineJoiner(SourceFile file, Margins? margins, Dictionary<char, char> signs, bool joinsStrings)
    {
        (this.file, this.signs, this.joinsStrings) = (file, signs, joinsStrings);
        (this.margins, hasChanged) = (margins ?? new Margins(1, int.MaxValue), margins is not null);
    }

    /// <summary>The file itself if there is nothing to do.</summary>
    public static SourceFile Run(SourceFile file, int firstLine, Margins? margins, Dictionary<char, char> signs)
    {
        if (margins is null && signs.Count == 0 && !HasOpenLine(file.Text))
            return file;

        // A quote that was left out by mistake is reported best on its own line.
        return new LineJoiner(file, margins, signs, joinsStrings: true).Join(firstLine)
            ?? new LineJoiner(file, margins, signs, joinsStrings: false).Join(firstLine)!;
    }

    private static bool HasOpenLine(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (int.IsOddInteger(line.Count('\'')) || int.IsOddInteger(line.Count('"')))
                return true;
        }
        return false;
    }

    private static bool IsInWord(char character) => char.IsAsciiLetterOrDigit(character) || "_$#@".Contains(character);

    private SourceFile? Join(int first)
    {
        result.Copy(file, new TextSpan(0, StartOf(first)));
        var continues = false;
        for (var number = first; number <= file.LineCount; number++)
        {
            var (line, kept) = (file.SpanOfLine(number), Cut(number));
            if (!continues)
                result.Add(
                    new string(' ', kept.Start - line.Start), new Location(file, line with { End = line.Start }));
            CopyLine(kept);
            quote = joinsStrings ? quote : null;
            continues = quote is not null || SplitsWord(number);
            (hasChanged, stringIsJoined) = (hasChanged || continues, quote is not null);
            if (!continues)
                result.Copy(file, new TextSpan(line.End, StartOf(number + 1)));
            else if (margins.Right != int.MaxValue)
                result.Add(new string(' ', margins.Right - margins.Left + 1 - kept.Length), new Location(file, kept));
        }
        return !isPlausible || quote is not null ? null : hasChanged ? result.ToFile(file.Name) : file;
    }

    private int StartOf(int line) => line <= file.LineCount ? file.StartOfLine(line) : file.Text.Length;

    private TextSpan Cut(int number)
    {
        var line = file.SpanOfLine(number);
        return new TextSpan(
            line.Start + Math.Min(margins.Left - 1, line.Length), line.Start + Math.Min(margins.Right, line.Length));
    }

    private bool SplitsWord(int number) =>
        !isInComment && number < file.LineCount && file.SpanOfLine(number).Length >= margins.Right
        && Cut(number + 1) is { Length: > 0 } next
        && IsInWord(file.Text[Cut(number).End - 1]) && IsInWord(file.Text[next.Start]);

    private void CopyLine(TextSpan line)
    {
        var copied = line.Start;
        for (var position = line.Start; position < line.End; position++)
        {
            var rest = file.Text.AsSpan(position..line.End);
            if (quote is { } closer)
            {
                if (rest[0] == closer && rest[1..].StartsWith(closer))
                    position++;
                else if (rest[0] == closer)
                    CloseString(rest[1..], mayHaveSuffix: char.IsAsciiHexDigit(file.Text[position - 1]));
            }
            else if (rest.StartsWith(isInComment ? "*/" : "/*"))
            {
                (isInComment, position) = (!isInComment, position + 1);
            }
            else if (!isInComment && rest[0] is ('\'' or '"'))
            {
                quote = rest[0];
            }
            else if (!isInComment && signs.TryGetValue(rest[0], out var usual))
            {
                result.Copy(file, new TextSpan(copied, position));
                result.Add($"{usual}", new Location(file, new TextSpan(position, position + 1)));
                (copied, hasChanged) = (position + 1, true);
            }
        }
        result.Copy(file, line with { Start = copied });
    }

    private void CloseString(ReadOnlySpan<char> rest, bool mayHaveSuffix)
    {
        rest = mayHaveSuffix ? rest.TrimStart("BXbx") : rest;
        if (stringIsJoined && rest.TrimStart() is [var next, ..] && !AfterString.Contains(next))
            isPlausible = false;
        (quote, stringIsJoined) = (null, false);
    }
}
