using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Turing;

/// <summary>
/// The machine accepts, or halts without accepting, or only comes to configurations again, or is stopped at the limit.
/// </summary>
internal enum TuringEnd { Accepts, Halts, Loops, Unfinished }

/// <summary>A state and the tapes. Two are equal whatever way led to them.</summary>
internal sealed class TuringConfiguration(string state, Tape[] tapes, TuringConfiguration? previous, TuringMove? move)
{
    public string State => state;

    public IReadOnlyList<Tape> Tapes => tapes;

    public TuringConfiguration? Previous => previous;

    /// <summary>The one that led here; null at the start.</summary>
    public TuringMove? Move => move;

    public int MoveCount { get; } = previous is null ? 0 : previous.MoveCount + 1;

    public override bool Equals(object? other) =>
        other is TuringConfiguration that && state == that.State && tapes.SequenceEqual(that.Tapes);

    public override int GetHashCode() => tapes.Aggregate(state.GetHashCode(), HashCode.Combine);
}

/// <summary>
/// Searches the configurations breadth first, for a shortest accepting run; if there is none, it keeps a longest one.
/// A linear bounded automaton has finitely many, so for it the search ends.
/// </summary>
internal sealed class TuringRun
{
    public const int UsualMostMoves = 100_000;

    private readonly ILookup<string, TuringMove> movesFrom;
    private readonly Tapes tapes;

    public TuringRun(TuringMachine machine, Word word, int mostMoves, Budget budget)
    {
        (Machine, budget) = (machine, budget.For("the run"));
        (movesFrom, tapes) = (machine.Moves.ToLookup(move => move.From), new(machine.Blank, machine.Ends is not null));
        budget.Store((long)word.Count * machine.TapeCount + 5L * machine.Moves.Count);
        Last = new(machine.Start, FirstTapes([.. word.Select(symbol => symbol.Name)]), null, null);
        var accepting = machine.Accepting.ToHashSet();
        HashSet<TuringConfiguration> seen = [Last];
        Queue<TuringConfiguration> pending = new([Last]);
        var isCutShort = false;
        while (pending.TryDequeue(out var current))
        {
            budget.LookUp((long)movesFrom[current.State].Count() * machine.TapeCount);
            var possible = PossibleMoves(current);
            (Last, End) = (current, possible is [] ? TuringEnd.Halts : TuringEnd.Loops);
            if (accepting.Count > 0 ? accepting.Contains(current.State) : possible is [])
            {
                End = TuringEnd.Accepts;
                return;
            }
            isCutShort |= current.MoveCount == mostMoves && possible is not [];
            foreach (var move in current.MoveCount < mostMoves ? possible : [])
            {
                budget.Store(25 * machine.TapeCount);
                var next = new TuringConfiguration(
                    move.To, [.. current.Tapes.Zip(move.Heads, tapes.After)], current, move);
                if (seen.Add(next))
                    pending.Enqueue(next);
            }
        }
        End = isCutShort ? TuringEnd.Unfinished : End;
    }

    public TuringMachine Machine { get; }

    public TuringEnd End { get; }

    public TuringConfiguration Last { get; }

    /// <summary>From the first to the last.</summary>
    public List<TuringConfiguration> Configurations()
    {
        List<TuringConfiguration> run = [];
        for (var each = Last; each is not null; each = each.Previous)
            run.Add(each);
        run.Reverse();
        return run;
    }

    /// <summary>What a tape holds in the end, without the blanks and end marks around it.</summary>
    public Word Content(int tape)
    {
        var all = Last.Tapes[tape].Symbols.ToList();
        if (Machine.Ends is var (left, right))
            all = all[(all[0] == left ? 1 : 0)..^(all[^1] == right ? 1 : 0)];
        var (first, last) = (all.FindIndex(IsWritten), all.FindLastIndex(IsWritten));
        return first < 0 ? [] : [.. all[first..(last + 1)].Select(Symbol.Terminal)];

        bool IsWritten(string symbol) => symbol != Machine.Blank;
    }

    private Tape[] FirstTapes(List<string> word)
    {
        var empty = word.ConvertAll(_ => Machine.Blank);
        return
        [
            .. Enumerable.Repeat(empty, Machine.TapeCount - 1).Prepend(word).Select(content =>
                Machine.Ends is var (left, right) ? tapes.Of([left, .. content, right], 1) : tapes.Of(content, 0)),
        ];
    }

    private List<TuringMove> PossibleMoves(TuringConfiguration configuration)
    {
        var fitting = movesFrom[configuration.State]
            .Where(move => configuration.Tapes.Zip(move.Heads, tapes.Allows).All(fits => fits)).ToList();
        return fitting.TrueForAll(move => move.HasPattern) ? fitting : fitting.FindAll(move => !move.HasPattern);
    }
}
