using System.Text.RegularExpressions;

namespace MiniCompiler.Formal.Notations;

/// <summary>Knows an automaton's file by its look, and which kind of automaton it holds.</summary>
internal static partial class AutomatonFile
{
    [GeneratedRegex(@"^\s*<(\?xml|!--|!DOCTYPE|structure[\s>](?!\s*(::=|->|→)))")]
    private static partial Regex Xml { get; }

    public static Machine ReadMoves(Reading reading)
    {
        var lines = FieldLine.ReadAll(reading);
        return PushdownReader.Fits(lines)
            ? new(PushdownReader.Read(reading, lines))
            : new(FiniteReader.Read(reading, lines));
    }

    public static bool IsXml(Reading reading) => Xml.IsMatch(reading.Text);

    public static bool IsJson(Reading reading) => reading.Text.AsSpan().TrimStart() is ['{', ..];

    // A grammar starts with one symbol and an arrow. An automaton has a line such as 'start:', starts with a move, or
    // is a table with a row that is marked as the start.
    public static bool IsListOfMoves(Reading reading)
    {
        var lines = reading.Lines.Select(line =>
            reading.Text[line.Start..Quoting.StartOfComment(reading.Text, line)].Trim());
        return reading.Lines.Any(line => FieldLine.KeywordAt(reading, line) is not null)
            || (lines.FirstOrDefault(line => line != "") is { } first && (FirstLineOfMoves.IsMatch(first)
                || (HeadingOfTable.IsMatch(first) && lines.Any(RowOfStart.IsMatch))));
    }

    [GeneratedRegex(@"^[^>→=]*$")]
    private static partial Regex HeadingOfTable { get; }

    [GeneratedRegex(@"^[\s|*]*(->|→)")]
    private static partial Regex RowOfStart { get; }

    [GeneratedRegex(@"^(state(?!\s*(->|→|::=|=))(\s.*)?|\w+\s+\w+\s+(->\s+)?\w+)$")]
    private static partial Regex FirstLineOfMoves { get; }
}
