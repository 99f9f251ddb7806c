namespace MiniCompiler.Formal.Turing;

/// <summary>The cells on one side of a head, the nearest first. Null is the rest of the tape, which is blank.</summary>
internal sealed class Cells(string symbol, Cells? further)
{
    public string Symbol => symbol;

    public Cells? Further => further;

    public static IEnumerable<string> Symbols(Cells? cells)
    {
        for (; cells is not null; cells = cells.Further)
            yield return cells.Symbol;
    }
}

/// <summary>A tape as the symbol under its head, and a stack on each side.</summary>
internal readonly record struct Tape(Cells? Left, string Symbol, Cells? Right)
{
    public IEnumerable<string> Symbols => [.. Cells.Symbols(Left).Reverse(), Symbol, .. Cells.Symbols(Right)];
}

/// <summary>
/// Makes tapes, and each stack of cells only once. So a run can keep all its tapes, and compare two in one step.
/// </summary>
/// <param name="isBounded">The tapes have the cells that they start with, and no more.</param>
internal sealed class Tapes(string blank, bool isBounded)
{
    private readonly Dictionary<(string, Cells?), Cells> made = [];

    public Tape Of(IReadOnlyList<string> symbols, int head) => new(
        symbols.Take(head).Aggregate((Cells?)null, Push),
        symbols.ElementAtOrDefault(head) ?? blank,
        symbols.Skip(head + 1).Reverse().Aggregate((Cells?)null, Push));

    public bool Allows(Tape tape, HeadAction action) => action.Fits(tape.Symbol) && action.Direction switch
    {
        Direction.Left => !isBounded || tape.Left is not null,
        Direction.Right => !isBounded || tape.Right is not null,
        _ => true,
    };

    public Tape After(Tape tape, HeadAction action)
    {
        var written = action.Write ?? tape.Symbol;
        return action.Direction switch
        {
            Direction.Left => new(tape.Left?.Further, tape.Left?.Symbol ?? blank, Push(tape.Right, written)),
            Direction.Right => new(Push(tape.Left, written), tape.Right?.Symbol ?? blank, tape.Right?.Further),
            _ => tape with { Symbol = written },
        };
    }

    private Cells? Push(Cells? cells, string symbol) => cells is null && symbol == blank && !isBounded ? null
        : made.TryGetValue((symbol, cells), out var known) ? known
        : made[(symbol, cells)] = new(symbol, cells);
}
