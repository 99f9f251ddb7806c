using System.Text.RegularExpressions;

namespace MiniCompiler.Exercises;

/// <summary>One cell of a table, as a student wrote it.</summary>
internal sealed record WrittenCell(Location Place, string Row, string Column, string Content);

/// <summary>
/// Reads a table from lines such as <c>M[A, a] = 1</c> or <c>FIRST(A) = {a, ε}</c>, or from a grid under a line of
/// headings. What the rows, the columns and the contents mean is left to the kind.
/// </summary>
internal static partial class CellReader
{
    public static List<WrittenCell> Read(Submission answer, string example)
    {
        var lines = answer.Lines.FindAll(line => !Ruler().IsMatch(line.Text));
        if (lines is [var first, ..] && !Cell().IsMatch(first.Text))
            return Grid(lines, example);
        return
        [
            .. from line in lines
               from text in Separator().Split(line.Text)
               let match = Cell().Match(text)
               let column = match.Groups[match.Groups["column"].Success ? "column" : "name"]
               select match.Success
                   ? new WrittenCell(
                       line.Place, match.Groups["row"].Value.Trim(), column.Value.Trim(), match.Groups["content"].Value)
                   : throw AnswerMessages.NotLike(line.Place, example),
        ];
    }

    /// <summary>The members of a set, with or without its braces.</summary>
    public static IEnumerable<string> Members(string content) =>
        Member().Matches(content.Trim() is ['{', .. var inside, '}'] ? inside : content)
            .Select(match => Unquoted(match.Value));

    public static string Unquoted(string name) =>
        name is ['\'', _, .., '\''] or ['"', _, .., '"'] ? name[1..^1] : name;

    public static bool MeansNothing(string content) => content.Trim() is "" or "-" or "–" or "—" or "." or "∅" or "{}";

    /// <summary>The first line has the headings, with or without one for the names of the rows.</summary>
    public static List<WrittenCell> Grid(List<(Location Place, string Text)> lines, string example)
    {
        var rows = lines.FindAll(line => !Ruler().IsMatch(line.Text));
        var texts = rows.ConvertAll(row => row.Place.File.TextOf(row.Place.Span));
        if (texts.Count < 2)
            throw AnswerMessages.NotLike(lines[0].Place, example);
        var separator = "|\t;".FirstOrDefault(each => texts.TrueForAll(text => text.Contains(each)), ' ');
        var grid = texts.ConvertAll(text => separator == ' '
            ? [.. Field().Matches(text).Select(match => match.Value)]
            : (text.Trim(' ') is ['|', .. var inside, '|'] && texts[1].TrimStart()[0] == '|' ? inside : text)
                .Split(separator, StringSplitOptions.TrimEntries).ToList());
        var headings = grid[0].Count == grid.Max(row => row.Count) ? grid[0][1..] : grid[0];
        return
        [
            .. rows.Zip(grid).Skip(1).SelectMany(each => separator == ' ' && each.Second.Count != headings.Count + 1
                ? throw AnswerMessages.RaggedRow(each.First.Place, example)
                : headings.Zip(each.Second.Skip(1), (heading, content) =>
                    new WrittenCell(each.First.Place, each.Second[0], heading, content))),
        ];
    }

    [GeneratedRegex("""
        ^ (?<name> [\w₁]* ) \s* [(\[] (?<row> [^,]{1,40}? ) ( , (?<column> .{1,40}? ) )? [)\]] \s* [=:]
        (?<content> .*? ) [;.]? $
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Cell();

    // Between two cells on one line.
    [GeneratedRegex(@"(?<=[}\d])[;,]?\s{1,9}(?=\w{1,9}[(\[][^=]{1,20}[)\]]\s*=)")]
    private static partial Regex Separator();

    [GeneratedRegex(@"^[-|:+\s]*--[-|:+\s]*$")]
    private static partial Regex Ruler();

    [GeneratedRegex("""'[^']+'|"[^"]+"|[^\s,]+""")]
    private static partial Regex Member();

    [GeneratedRegex(@"\{[^}]*\}|\S+")]
    private static partial Regex Field();
}
