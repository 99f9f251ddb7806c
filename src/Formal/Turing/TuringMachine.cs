namespace MiniCompiler.Formal.Turing;

internal enum Direction { Left, Right, Stay }

/// <summary>What a move does on one tape.</summary>
/// <param name="Read">Null fits any symbol.</param>
/// <param name="Write">Null leaves the cell as it is.</param>
/// <param name="IsNegated">Any symbol fits but <paramref name="Read"/>.</param>
internal sealed record HeadAction(string? Read, string? Write, Direction Direction, bool IsNegated = false)
{
    public bool IsPattern => Read is null || IsNegated;

    public string Letter => Direction.ToString()[..1];

    /// <summary>Null for any other text.</summary>
    public static Direction? DirectionOf(string letter) => letter switch
    {
        "L" or "Л" => Direction.Left,
        "R" or "П" => Direction.Right,
        "S" or "N" or "Н" => Direction.Stay,
        _ => null,
    };

    public bool Fits(string symbol) => Read is null || Read == symbol != IsNegated;

    /// <summary>Whether some symbol fits both.</summary>
    public bool Overlaps(HeadAction other) =>
        !IsPattern ? other.Fits(Read!) : other.IsPattern || Fits(other.Read!);
}

/// <param name="Heads">One for each tape.</param>
internal sealed record TuringMove(string From, string To, IReadOnlyList<HeadAction> Heads)
{
    /// <summary>Such a move is made only where none applies that names its symbols.</summary>
    public bool HasPattern => Heads.Any(head => head.IsPattern);
}

/// <summary>
/// A Turing machine, which may be nondeterministic. Its tapes are endless both ways, and the word is on the first. It
/// accepts as soon as it enters an accepting state; if it has none, whenever it halts.
/// </summary>
internal sealed record TuringMachine(
    string Start, IReadOnlyList<string> Accepting, string Blank, IReadOnlyList<TuringMove> Moves)
{
    public const int MostTapes = 16;

    /// <summary>A linear bounded automaton has its word between two end marks, and never moves past them.</summary>
    public (string Left, string Right)? Ends { get; init; }

    /// <summary>The input alphabet, if the file declares one.</summary>
    public IReadOnlyList<string> DeclaredAlphabet { get; init; } = [];

    public int TapeCount => Moves is [var first, ..] ? first.Heads.Count : 1;

    public List<string> States =>
        [.. Moves.SelectMany(move => new[] { move.From, move.To }).Prepend(Start).Union(Accepting)];

    public List<string> TapeSymbols =>
    [
        .. Moves.SelectMany(move => move.Heads).SelectMany(head => new[] { head.Read, head.Write }).OfType<string>()
            .Union(DeclaredAlphabet),
    ];

    /// <summary>If none is declared: what it reads on its first tape, less the marks that it writes itself.</summary>
    public List<string> Alphabet
    {
        get
        {
            if (DeclaredAlphabet.Count > 0)
                return [.. DeclaredAlphabet];
            var heads = Moves.Select(move => move.Heads[0]).ToList();
            var read = heads.Select(head => head.Read).Except([Blank, Ends?.Left, Ends?.Right]).OfType<string>();
            var marks = heads.Where(head => head.Write != head.Read).Select(head => head.Write).OfType<string>();
            var unwritten = read.Except(marks).ToList();
            return unwritten is [] ? [.. read] : unwritten;
        }
    }

    /// <summary>Two moves that one configuration could both make; null if the machine is deterministic.</summary>
    public (TuringMove First, TuringMove Second)? CompetingMoves(Budget budget)
    {
        foreach (var rivals in Moves.GroupBy(move => (move.From, move.HasPattern)).Select(group => group.ToList()))
        {
            foreach (var (index, move) in rivals.Index())
            {
                budget.For("the test for determinism").LookUp(index);
                if (rivals.Take(index).FirstOrDefault(rival =>
                    rival.Heads.Zip(move.Heads).All(pair => pair.First.Overlaps(pair.Second))) is { } found)
                {
                    return (found, move);
                }
            }
        }
        return null;
    }
}
