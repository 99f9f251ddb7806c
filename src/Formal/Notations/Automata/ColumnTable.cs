using System.Text.RegularExpressions;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// A table with a column for each state. Its last row has 1 under the accepting states. The first state is the start,
/// unless arrows mark some. A cell may be left out if the others stand under their states.
/// <code>
///      ⇓    ⇓
///      A    B  C
///   0  A,B  B
///   1  C    C  A,C
///      0    1  1
/// </code>
/// </summary>
internal sealed partial class ColumnTable
{
    private const int TabWidth = 8;

    private readonly Reading reading;
    private readonly StateGraph graph;
    private readonly List<Field> states;

    private ColumnTable(Reading reading, List<Field> states) =>
        (this.reading, this.states, graph) = (reading, states, new StateGraph(reading));

    [GeneratedRegex(@"^[\s|]*[01]([\s|]+[01])*[\s|]*$")]
    private static partial Regex LastRow { get; }

    [GeneratedRegex(@"->|→|=|:|^\s*state\s")]
    private static partial Regex SignOfOthers { get; }

    public static bool Fits(Reading reading)
    {
        var lines = reading.Lines.Select(line => reading.Text[line.Start..Quoting.StartOfComment(reading.Text, line)])
            .Where(line => !string.IsNullOrWhiteSpace(line));
        return !lines.Any(SignOfOthers.IsMatch) && lines.Skip(2).LastOrDefault() is { } last && LastRow.IsMatch(last);
    }

    public static Machine Read(Reading reading)
    {
        var lines = FieldLine.ReadPlain(reading).Where(line => !line.IsRuling).Select(line => line.WithoutBars());

        // The corner of a printed table names the symbols and the states, each on a line of its own.
        string[] corner = lines.LastOrDefault()?.Fields.Count > 1 ? ["Σ", "Q", "N"] : ["Σ"];
        var above = lines.TakeWhile(line =>
            (line.Fields is [var only] && corner.Contains(only.Text))
            || line.Fields.TrueForAll(field => IsMark(field) || field.Text is "Σ"));
        if (lines.Skip(above.Count()).ToList() is not [var heading, .. var rows, var last])
            throw reading.Error(default, "this table needs a row of states, and a last row of 0 and 1");
        if (last.Fields.Exists(flag => flag.Text is not ("0" or "1"))
            || heading.Fields.Count - last.Fields.Count is not (0 or 1))
        {
            throw reading.Error(last.Span, "the last row should have 1 under each accepting state, and else 0");
        }

        var table = new ColumnTable(reading, heading.Fields[^last.Fields.Count..]);
        table.ReadStates(last.Fields);
        table.ReadRows(rows.ConvertAll(row => WithEllipsisJoined(row.Fields)));
        table.ReadStarts([.. above.SelectMany(line => line.Fields).Where(IsMark)]);
        table.graph.WarnOfLookAlikes();
        return new(table.graph.ToAutomaton());
    }

    private static bool IsMark(Field field) => field is { IsQuoted: false, Text: "⇓" or "↓" };

    private static List<Field> WithEllipsisJoined(List<Field> row) =>
        row is [{ Text: "." } first, { Text: "." }, { Text: "." }, .. var cells]
            ? [first with { Text = "..." }, .. cells]
            : row;

    private void ReadStates(List<Field> flags)
    {
        foreach (var (state, flag) in states.Zip(flags))
        {
            if (graph.States.ContainsKey(state.Text))
                throw reading.Error(state.Span, $"{Reading.Quote(state.Text)} has a column already");
            graph.State(state);
            graph.Accepting.AddRange(flag.Text == "1" ? [state.Text] : []);
        }
    }

    private void ReadStarts(List<Field> marks)
    {
        if (marks is [var first, ..] && states.Count > 1 && states[0].Span.Start == LineStart(states[0])
            && Gaps(states).All(gap => gap == " "))
        {
            throw reading.Error(
                first.Span, "the columns are not lined up, so it is not clear which states the arrows mark",
                "put each arrow and each cell in line with its state");
        }
        graph.Starts.AddRange(marks.Select(mark => StateOver(mark)?.Text
            ?? throw reading.Error(mark.Span, "this arrow stands over no state")).DefaultIfEmpty(states[0].Text));
    }

    private void ReadRows(List<List<Field>> rows)
    {
        var labels = rows.ConvertAll(row => row[0]);
        foreach (var (index, row) in rows.Index())
        {
            var symbols = LabelRanges.IsEllipsis(row[0])
                ? [.. LabelRanges.Of(reading, labels, index)]
                : LabelRanges.Symbols(reading, row[0]);
            graph.Symbols.AddRange(symbols);
            foreach (var (state, cell) in Owners(row).Zip(row.Skip(1)))
            {
                foreach (var target in graph.Targets(cell))
                {
                    if (!graph.States.ContainsKey(target.Text))
                        throw reading.Error(cell.Span, $"{Reading.Quote(target.Text)} has no column");
                    symbols.ForEach(symbol => graph.Add(state.Text, symbol, target));
                }
            }
        }
    }

    // Text that was copied from a page has lost its layout, and has single blanks everywhere.
    private List<Field> Owners(List<Field> row)
    {
        if (row.Count == states.Count + 1)
            return states;
        var owners = row.Skip(1).Select(StateOver).OfType<Field>().Distinct().ToList();
        var hasLayout = Reading.IsBlank(reading.Text[LineStart(states[0])]) || row.Count == 1
            || Gaps(states).Concat(Gaps(row)).Any(gap => gap != " ");
        return owners.Count == row.Count - 1 && StateOver(row[0]) is null && hasLayout
            ? owners
            : throw reading.Error(
                row[0].Span.Through(row[^1].Span),
                $"this row should have a symbol and {states.Count} cells",
                "write - in an empty cell, or put each cell under its state; write A,B without blanks");
    }

    private IEnumerable<string> Gaps(List<Field> fields) =>
        fields.Zip(fields.Skip(1), (field, next) => reading.Text[field.Span.End..next.Span.Start]);

    private Field? StateOver(Field field)
    {
        var (start, end) = Columns(field);
        return states.FindAll(state => Columns(state) is var over && over.Start < end && start < over.End) is [var only]
            ? only
            : null;
    }

    private int LineStart(Field field) => reading.File.SpanOfLine(reading.File.LineOf(field.Span.Start)).Start;

    private (int Start, int End) Columns(Field field)
    {
        var before = reading.Text[LineStart(field)..field.Span.Start];
        reading.Budget.Spend(20 + before.Length);
        var start = before.Aggregate(0, (column, each) => column + (each == '\t' ? TabWidth - column % TabWidth : 1));
        return (start, start + field.Span.Length);
    }
}
