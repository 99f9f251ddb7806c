using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Pushdown;

internal enum Acceptance { FinalState, EmptyStack, Both }

/// <summary>Replaces a string on top of the stack. Both strings have their top on the left.</summary>
/// <param name="Input">Null for an ε-move.</param>
internal sealed record Move(string From, string? Input, Word Pop, string To, Word Push)
{
    /// <summary>The rule whose number a parser prints with this move.</summary>
    public Rule? Output { get; init; }

    /// <summary>What a transducer prints with this move.</summary>
    public Word Printed { get; init; } = [];

    /// <summary>In a converted automaton: the move of the first automaton that this one stands for.</summary>
    public Move? Origin { get; init; }

    public void ApplyTo(Stack<Symbol> stack)
    {
        for (var i = 0; i < Pop.Count; i++)
            stack.Pop();
        foreach (var symbol in Push.Reverse())
            stack.Push(symbol);
    }

    public override string ToString() =>
        $"{From} {Input ?? "ε"} {Pop.Cut(30)} -> {To} {Push.Cut(30)}{(Printed is [] ? "" : $" / {Printed.Cut(30)}")}";
}

/// <summary>A plain one pops one symbol with each move; an extended one pops any string, even the empty one.</summary>
/// <param name="Bottom">The stack at the start.</param>
internal sealed record PushdownAutomaton(
    string Start, IReadOnlyList<string> Accepting, Word Bottom, IReadOnlyList<Move> Moves, Acceptance Acceptance)
{
    public List<string> States =>
        [.. Moves.SelectMany(move => new[] { move.From, move.To }).Prepend(Start).Union(Accepting)];

    public List<Symbol> StackSymbols => [.. Bottom.Union(Moves.SelectMany(move => move.Pop.Concat(move.Push)))];

    public List<string> Alphabet => [.. Moves.Select(move => move.Input).OfType<string>().Distinct()];

    public bool IsExtended => Moves.Any(move => move.Pop.Count != 1);

    public bool IsTransducer => Moves.Any(move => move.Printed is not []);

    /// <summary>Stack symbols are all of one kind, whatever they stand for.</summary>
    public static Word StackOf(IEnumerable<string> names) => [.. names.Select(Symbol.Nonterminal)];

    /// <summary>
    /// Two moves that one configuration could both make; null if the automaton is deterministic. They read the same
    /// symbol, or one reads nothing, and what one pops begins what the other pops.
    /// </summary>
    public (Move First, Move Second)? CompetingMoves(Budget budget)
    {
        var byInput = Moves.Distinct().ToLookup(move => (move.From, move.Pop, move.Input));
        var byTop = Moves.Distinct().ToLookup(move => (move.From, move.Pop));
        foreach (var move in Moves)
        {
            for (var length = 0; length <= move.Pop.Count; length++)
            {
                budget.For("the test for determinism").Store(length);
                var top = move.Pop[..length];
                var rivals = move.Input is null
                    ? byTop[(move.From, top)]
                    : byInput[(move.From, top, move.Input)].Concat(byInput[(move.From, top, null)]);
                if (rivals.FirstOrDefault(rival => rival != move) is { } found)
                    return (move, found);
            }
        }
        return null;
    }
}
