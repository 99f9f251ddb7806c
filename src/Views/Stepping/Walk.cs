namespace MiniCompiler.Views;

/// <summary>How a page steps through one table of the working, and what it draws beside that table.</summary>
internal sealed record Walk(IEnumerable<Moment> Moments, params Func<IDrawing>[] Drawings)
{
    /// <summary>For a table that is only there to be looked up, such as the numbered rules.</summary>
    public static Walk None => new([]);
}

/// <summary>One step of a page.</summary>
/// <param name="Row">Null where the step is a whole block.</param>
/// <param name="Column">Null where the step is a whole row.</param>
internal sealed record Moment(int? Row = null, int? Column = null)
{
    /// <summary>The other cells of the table that this step looks at.</summary>
    public IEnumerable<(int Row, int Column)> Sources { get; init; } = [];

    public IEnumerable<Part> Lit { get; init; } = [];

    /// <summary>What this step makes. Before it, those parts are only hinted at.</summary>
    public IEnumerable<Part> Made { get; init; } = [];

    /// <summary>Each group gets a colour.</summary>
    public IEnumerable<IEnumerable<Part>> Groups { get; init; } = [];

    public IReadOnlyList<Strip> Strips { get; init; } = [];
}
