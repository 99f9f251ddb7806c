namespace MiniCompiler.Views;

/// <summary>
/// What is before the lit cells of an input has been read. The cells of groups have the colours of those groups.
/// </summary>
internal enum StripKind { Plain, Input, Groups }

/// <summary>A row of cells under the drawing: an input, a stack or a tape. Some neighbours are lit.</summary>
internal sealed record Strip(
    string Title, IReadOnlyList<string> Cells, int FirstLit = 0, int LitCount = 0, StripKind Kind = StripKind.Plain)
{
    // Every step has its own strips, so whole ones would make the page quadratic in size.
    public const int CellsOnEachSide = 30;

    public static Strip Input(IReadOnlyList<string> symbols, int position, int count = 1) =>
        Around("Input", symbols, position, count) with { Kind = StripKind.Input };

    public static Strip Stack(IReadOnlyList<string> symbols, bool topOnLeft = false) =>
        Around("Stack", symbols, topOnLeft ? 0 : Math.Max(0, symbols.Count - 1), 1);

    public static Strip Output(IReadOnlyList<string> symbols, int firstNew) =>
        Around("Output", symbols, firstNew, symbols.Count - firstNew);

    public static Strip Around(string title, IReadOnlyList<string> cells, int firstLit, int litCount)
    {
        var start = Math.Max(0, firstLit - CellsOnEachSide);
        var end = Math.Min(cells.Count, firstLit + Math.Min(litCount, CellsOnEachSide) + CellsOnEachSide);
        string[] before = start > 0 ? ["..."] : [], after = end < cells.Count ? ["..."] : [];
        return new(
            title,
            [.. before, .. Enumerable.Range(start, end - start).Select(index => cells[index]), .. after],
            firstLit - start + before.Length,
            litCount);
    }
}
