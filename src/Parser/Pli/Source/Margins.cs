namespace MiniCompiler.Parser.Pli;

/// <summary>The first and the last column of each line that hold the program.</summary>
internal readonly record struct Margins(int Left, int Right)
{
    public const int WidestLine = 200;

    /// <summary>
    /// Those of a punched card, whose first column steers the printer and whose last eight number it.
    /// </summary>
    public static Margins Card => new(2, 72);

    /// <summary>Reads "2,72". A third number, the column of carriage control, changes nothing.</summary>
    public static Margins? Parse(string text) =>
        text.Split(',') is [var first, var last, ..] and { Length: <= 3 }
        && int.TryParse(first, out var left) && int.TryParse(last, out var right)
        && left >= 1 && left < right && right <= WidestLine
            ? new Margins(left, right)
            : null;
}
