namespace MiniCompiler.Formal.Notations;

/// <summary>
/// A table with a row for each state. In a Mealy machine the cells have outputs, and in a Moore machine the states.
/// <code>
///   state   a      b          state   a     b          state     a   b
///   -> q0   q0,q1  -          -> q0   q1/0  q0/1       -> q0/0   q1  q0
///   * q1    -      q1            q1   q1/1  -             q1/1   q1  -
/// </code>
/// </summary>
internal static class RowTable
{
    public static bool Fits(List<FieldLine> lines) =>
        lines is [var heading, ..] && !heading.Fields.Exists(field => field.IsArrow)
        && (heading.Fields[0] is { Text: "state", IsQuoted: false }
            || lines.Exists(line => line.WithoutBars().Fields.SkipWhile(IsStar).FirstOrDefault().IsArrow));

    /// <summary>Slashes mean outputs if they are in the states or the cells, but not in both.</summary>
    public static bool HasOutputs(List<FieldLine> lines)
    {
        var rows = Body(lines).ConvertAll(row => row.Fields[Marks(row).Count..]);
        return rows.Exists(row => row.Take(1).Any(HasSlash)) != rows.Exists(row => row.Skip(1).Any(HasSlash));

        static bool HasSlash(Field field) => field.CutAtSlash() is not null;
    }

    public static void Read(Reading reading, List<FieldLine> lines, StateGraph graph, bool hasOutputs)
    {
        var body = Body(lines);

        // The column of the states may have no heading.
        var heading = lines[0].WithoutBars().Fields;
        var hasCorner = heading is [{ Text: "state", IsQuoted: false }, ..]
            || (body is [var first, ..] && heading.Count == first.Fields.Count - Marks(first).Count);
        List<Field> labels = [.. heading.Skip(hasCorner ? 1 : 0)];
        List<List<Field>> columns = [.. labels.Select((label, index) => LabelRanges.IsEllipsis(label)
            ? [.. LabelRanges.Of(reading, labels, index)]
            : LabelRanges.Symbols(reading, label))];
        graph.Symbols.AddRange(columns.SelectMany(symbols => symbols));

        var rows = body.ConvertAll(ReadRow);
        foreach (var (state, cells) in rows)
        {
            foreach (var (symbols, cell) in columns.Zip(cells))
            {
                var targets = graph.Targets(cell).ToList();
                reading.Budget.Spend(symbols.Count);
                foreach (var (symbol, target) in symbols.SelectMany(_ => targets, ValueTuple.Create))
                {
                    var cut = hasOutputs ? target.CutAtSlash() : null;
                    var to = cut?.Before ?? target;
                    if (!graph.States.ContainsKey(to.Text))
                    {
                        reading.Warn(
                            cell.Span,
                            $"{Reading.Quote(to.Text)} has no row, and is read as a state that does not accept",
                            "give it a row; if it is an output, write it after a slash, as in q/1");
                    }
                    graph.Add(state, symbol, to, cut is var (_, output) ? [output] : null);
                }
            }
        }

        (string State, List<Field> Cells) ReadRow(FieldLine line)
        {
            var marks = Marks(line);
            if (line.Fields[marks.Count..] is not [var name, .. var cells] || cells.Count != columns.Count)
            {
                throw reading.Error(
                    line.Span,
                    $"this row should have a state and {columns.Count} cells",
                    "write - in an empty cell, and q0,q1 without blanks");
            }
            var isStarred = name is { IsQuoted: false, Text: ['*', _, ..] };
            name = isStarred ? name with { Text = name.Text[1..] } : name;
            if (hasOutputs && name.CutAtSlash() is var (bare, output))
                graph.StateOutputs[(name = bare).Text] = [output];
            var state = graph.State(name);
            if (marks.Exists(mark => mark.IsArrow))
                graph.Starts.Add(state);
            if (isStarred || marks.Exists(IsStar))
                graph.Accepting.Add(state);
            return (state, cells);
        }
    }

    private static List<FieldLine> Body(List<FieldLine> lines) =>
        [.. lines.Skip(1).Where(line => !line.IsRuling).Select(line => line.WithoutBars())];

    private static bool IsStar(Field field) => field is { IsQuoted: false, Text: "*" };

    private static List<Field> Marks(FieldLine row) =>
        [.. row.Fields.TakeWhile(field => field.IsArrow || IsStar(field))];
}
