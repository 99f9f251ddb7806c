using MiniCompiler.Formal.Turing;

namespace MiniCompiler.Formal.Notations;

/// <summary>A Turing machine as a <see cref="RowTable"/>, with cells like <c>q1,b,R</c> or <c>(q1,b,R)</c>.</summary>
internal static class TuringTable
{
    /// <summary>In a finite automaton such a cell is three states, so the directions must not all have rows.</summary>
    public static bool Fits(List<FieldLine> table)
    {
        var fields = table.Skip(1).SelectMany(row => row.Fields).ToList();
        var cells = fields.FindAll(field => !field.IsQuoted && field.Text.Contains(','));
        var names = fields.Select(each => each.Text.TrimStart('*'));
        return RowTable.Fits(table) && cells.TrueForAll(IsAction)
            && cells.Select(cell => Action(cell)[^1].Text).Except(names).Any();
    }

    /// <summary>A line for each move, and declarations for the marks of the rows.</summary>
    public static List<FieldLine> Lines(Reading reading, List<FieldLine> table)
    {
        var graph = new StateGraph(reading);
        foreach (var cell in table.SelectMany(row => row.Fields).Where(IsAction))
            graph.State(cell);
        RowTable.Read(reading, table.ConvertAll(WithWholeCells), graph, hasOutputs: false);
        return
        [
            new("start", graph.Starts.ConvertAll(Name), default),
            new("accept", graph.Accepting.ConvertAll(Name), default),
            .. graph.Arrows.Select(arrow => new FieldLine(
                null,
                [Name(arrow.From), arrow.Symbol, Name(arrow.To) with { Text = "->" }, .. Action(Name(arrow.To))],
                graph.States[arrow.To])),
        ];

        Field Name(string name) => new(name, IsQuoted: false, graph.States[name]);
    }

    // In quotes a cell stays whole, as if it were the name of one state.
    private static FieldLine WithWholeCells(FieldLine row) =>
        row with { Fields = row.Fields.ConvertAll(cell => IsAction(cell) ? cell with { IsQuoted = true } : cell) };

    private static List<Field> Action(Field cell) => [.. (cell with { Text = cell.Text.Trim('(', ')') }).Members()];

    private static bool IsAction(Field cell) =>
        Action(cell) is [_, _, var last] && HeadAction.DirectionOf(last.Text) is not null;
}
