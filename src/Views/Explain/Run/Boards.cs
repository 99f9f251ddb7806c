using System.Text.Json;

namespace MiniCompiler.Views;

/// <summary>The boards of a run. Little changes from one to the next, so each row and box is kept only once.</summary>
internal sealed class Boards
{
    private readonly OrderedDictionary<BoardRow, BoardRow> rows = [];
    private readonly OrderedDictionary<(BoxHeading Heading, string Rows), int[]> boxes = [];
    private readonly OrderedDictionary<string, int[]> boards = [];

    /// <returns>Its number.</returns>
    public int Add(IEnumerable<Box> board)
    {
        int[] numbers = [.. board.Select(NumberOf)];
        boards.TryAdd(string.Join(' ', numbers), numbers, out var number);
        return number;
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteArray("rows", rows.Keys, row => json.WriteStrings(null, [row.Key, row.Name, row.Text, row.Target]));
        json.WriteObjects("boxes", boxes, box =>
        {
            var heading = box.Key.Heading;
            json.WriteString("key", heading.Key);
            json.WriteString("title", heading.Title);
            json.WriteString("note", heading.Note);
            json.WriteNumber("shelf", heading.Shelf);
            json.WriteNumbers("rows", box.Value);
        });
        json.WriteArray("boards", boards.Values, board => json.WriteNumbers(null, board));
    }

    private int NumberOf(Box box)
    {
        int[] numbers = [.. box.Rows.Select(NumberOf)];
        boxes.TryAdd((box.Heading, string.Join(' ', numbers)), numbers, out var number);
        return number;
    }

    private int NumberOf(BoardRow row)
    {
        rows.TryAdd(row, row, out var number);
        return number;
    }
}
