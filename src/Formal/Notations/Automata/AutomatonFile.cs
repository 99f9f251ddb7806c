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
        var moves = PushdownTable.Moves(reading, lines) ?? lines.FindAll(line => line.Keyword is null);
        var isTuringTable = TuringTable.Fits(moves);
        if (isTuringTable)
        {
            lines = [.. lines.Where(line => line.Keyword is not null), .. TuringTable.Lines(reading, moves)];
            moves = lines.FindAll(line => line.Keyword is null);
        }
        var declared = new Declarations(reading, lines);
        declared.CheckVersion();
        if (isTuringTable || TuringReader.Fits(declared, moves))
            return new(new TuringReader(reading, declared).Read(moves));
        return PushdownReader.Fits(declared, moves)
            ? new(PushdownReader.Read(reading, declared, moves))
            : new FiniteReader(reading, declared).Read(moves.ConvertAll(move => move.WithLabelJoined()));
    }

    public static bool IsXml(Reading reading) => Xml.IsMatch(reading.Text);

    public static bool IsJson(Reading reading) => reading.Text.AsSpan().TrimStart() is ['{', ..];

    // A grammar starts with one symbol and an arrow. An automaton has a line such as 'start:', starts with a move, or
    // is a table with a row that is marked as the start.
    public static bool IsListOfMoves(Reading reading)
    {
        var lines = reading.Lines.Select(line =>
            reading.Text[line.Start..Quoting.StartOfComment(reading.Text, line)].Trim())
            .Where(line => !line.StartsWith("machine:", StringComparison.Ordinal));
        return reading.Lines.Any(line => FieldLine.IsSignOfAutomaton(FieldLine.KeywordAt(reading, line)?.Keyword))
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
