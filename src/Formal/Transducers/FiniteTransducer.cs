using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Transducers;

/// <param name="Input">Null for an ε-move.</param>
internal sealed record TransducerMove(string From, string? Input, string To, Word Output);

/// <summary>
/// A finite automaton that prints. A Mealy machine prints with its moves. A Moore machine prints in its states, the
/// start too. Neither needs accepting states: without any, a word is accepted if it can be read.
/// </summary>
internal sealed record FiniteTransducer(
    IReadOnlyList<string> States, string Start, IReadOnlyList<string> Accepting, IReadOnlyList<TransducerMove> Moves)
{
    /// <summary>Null unless it is a Moore machine.</summary>
    public IReadOnlyDictionary<string, Word>? StateOutputs { get; init; }

    public bool IsMoore => StateOutputs is not null;

    public List<string> Alphabet => [.. Moves.Select(move => move.Input).OfType<string>().Distinct()];

    public bool IsDeterministic => Moves.GroupBy(move => move.From, move => move.Input).All(inputs =>
        inputs.Count() == 1 || (!inputs.Contains(null) && inputs.Distinct().Count() == inputs.Count()));

    public Word OutputOf(string state) => StateOutputs?.GetValueOrDefault(state) ?? [];

    /// <summary>All that is printed by a move and by the state that it enters.</summary>
    public Word OutputOf(TransducerMove move) => move.Output + OutputOf(move.To);

    /// <summary>Each move prints what its target did. What the start printed before any move is lost.</summary>
    public FiniteTransducer ToMealy() =>
        new(States, Start, Accepting, [.. Moves.Select(move => move with { Output = OutputOf(move) })]);

    /// <summary>A state is split into one for each output with which it is entered. The start prints nothing.</summary>
    public FiniteTransducer ToMoore(Budget budget)
    {
        if (IsMoore)
            return this;
        var (movesFrom, fresh) = (Moves.ToLookup(move => move.From), new FreshNames([]));
        var copies = Graphs.Reach(
            [(State: Start, Output: Word.Empty)],
            copy =>
            {
                budget.For("the Moore machine").Store(50L * movesFrom[copy.State].Count());
                return movesFrom[copy.State].Select(move => (move.To, move.Output));
            });
        var names = copies.ToDictionary(
            copy => copy,
            copy => fresh.Take(copy.Output is [] ? copy.State : $"{copy.State}_{string.Concat(copy.Output.Cut(8))}"));
        var moves = copies.SelectMany(
            copy => movesFrom[copy.State],
            (copy, move) => new TransducerMove(names[copy], move.Input, names[(move.To, move.Output)], []));
        var accepting = Accepting.ToHashSet();
        List<string> finals = [.. copies.Where(copy => accepting.Contains(copy.State)).Select(copy => names[copy])];

        // With no accepting state left, every state would accept.
        if (finals is [] && Accepting is [var unreachable, ..])
            finals.Add(fresh.Take(unreachable));
        return new([.. names.Values.Union(finals)], names[(Start, [])], finals, [.. moves])
        {
            StateOutputs = copies.ToDictionary(copy => names[copy], copy => copy.Output),
        };
    }
}
