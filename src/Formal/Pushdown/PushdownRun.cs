using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Pushdown;

/// <summary>
/// A shortest accepting run on a word; if there is none, a run that reads as much as any does. A search of the
/// configurations need not end, since ε-moves can grow the stack for ever. So this one, like Earley's algorithm, works
/// out only once how a given top symbol can be removed from a given state and place in the input.
/// </summary>
internal sealed class PushdownRun
{
    // A rejected run is followed for so many ε-moves beyond those that could empty its stack.
    private const int MostIdleMoves = 1000;

    private readonly PriorityQueue<Item, (long Moves, int Age)> agenda = new();
    private readonly Dictionary<(string State, Symbol Top, int Position), Removal> removals = [];
    private readonly HashSet<(Removal, int Move, int Done, string State, int Position)> seen = [];
    private readonly ILookup<(string, Symbol, string?), int> movesByStart;
    private readonly PushdownAutomaton plain;
    private readonly Budget budget;
    private Item? furthest;
    private int age;

    public PushdownRun(PushdownAutomaton automaton, Word word, Budget budget)
    {
        (Automaton, Word, this.budget) = (automaton, word, budget.For("the run"));
        plain = PushdownConversions.ToPlainWithEmptyStack(automaton, budget);
        movesByStart = plain.Moves.Index()
            .ToLookup(each => (each.Item.From, each.Item.Pop[0], each.Item.Input), each => each.Index);

        var whole = RemovalOf(plain.Start, plain.Bottom[0], 0, caller: null);
        while (!IsAccepted && agenda.TryDequeue(out var item, out _))
        {
            if (!seen.Add((item.Removal, item.Move, item.Done, item.State, item.Position)))
                continue;
            IsAccepted = item.Removal == whole && IsComplete(item) && item.Position == word.Count;
            if (IsAccepted || item.Position > (furthest?.Position ?? 0))
                furthest = item;
            Advance(item);
        }
    }

    public PushdownAutomaton Automaton { get; }

    public Word Word { get; }

    public bool IsAccepted { get; }

    public List<Move> Moves => field ??= IsAccepted ? Unfold() : WithLastEpsilonMoves(Unfold());

    public Word Output => [.. Moves.SelectMany(move => move.Printed)];

    /// <summary>The configuration before each move and after the last. The stack is valid until the next one.</summary>
    public IEnumerable<(string State, int Position, Stack<Symbol> Stack, Move? Next)> Configurations() => Replay(Moves);

    private IEnumerable<(string State, int Position, Stack<Symbol> Stack, Move? Next)> Replay(List<Move> moves)
    {
        var (state, position, stack) = (Automaton.Start, 0, new Stack<Symbol>(Automaton.Bottom.Reverse()));
        foreach (var move in moves)
        {
            yield return (state, position, stack, move);
            (state, position) = (move.To, position + (move.Input is null ? 0 : 1));
            budget.Spend(move.Pop.Count + move.Push.Count);
            move.ApplyTo(stack);
        }
        yield return (state, position, stack, null);
    }

    private List<Move> WithLastEpsilonMoves(List<Move> moves)
    {
        var (state, _, stack, _) = Replay(moves).Last();
        var rest = new EpsilonRun(EpsilonRun.MovesOf(Automaton), state, stack, stack.Count + MostIdleMoves, budget);
        return [.. moves, .. rest.Moves];
    }

    private bool IsComplete(Item item) => item.Done == plain.Moves[item.Move].Push.Count;

    private void Advance(Item item)
    {
        if (!IsComplete(item))
        {
            var inner = RemovalOf(item.State, plain.Moves[item.Move].Push[item.Done], item.Position, item);
            inner.Waiting.Add(item);
            foreach (var finished in inner.Finished.Values)
                Join(item, finished);
        }
        else if (item.Removal.Finished.TryAdd((item.State, item.Position), item))
        {
            item.Removal.Waiting.ForEach(waiter => Join(waiter, item));
        }
    }

    private Removal RemovalOf(string state, Symbol top, int position, Item? caller)
    {
        if (removals.TryGetValue((state, top, position), out var known))
            return known;
        budget.Store(10);
        var removal = removals[(state, top, position)] = new Removal(caller);
        var reading = position < Word.Count ? movesByStart[(state, top, Word[position].Name)] : [];
        foreach (var index in reading.Concat(movesByStart[(state, top, null)]))
        {
            var move = plain.Moves[index];
            Enqueue(new Item(removal, index, 0, move.To, position + (move.Input is null ? 0 : 1), 1, null, null));
        }
        return removal;
    }

    private void Join(Item waiter, Item finished) => Enqueue(new Item(
        waiter.Removal, waiter.Move, waiter.Done + 1, finished.State, finished.Position,
        Math.Min(waiter.Length + finished.Length, int.MaxValue), waiter, finished));

    private void Enqueue(Item item)
    {
        budget.Store(15);
        agenda.Enqueue(item, (item.Length, age++));
    }

    private List<Move> Unfold()
    {
        var given = Automaton.Moves.ToHashSet();
        List<Move> moves = [];
        Stack<Item> pending = [];
        for (var item = furthest; item is not null; item = item.Removal.Caller)
            pending.Push(item);
        while (pending.TryPop(out var item))
        {
            budget.Store();
            if (item.Previous is not null)
            {
                pending.Push(item.Inner!);
                pending.Push(item.Previous);
            }
            else if ((plain.Moves[item.Move].Origin ?? plain.Moves[item.Move]) is var move && given.Contains(move))
            {
                moves.Add(move);
            }
        }
        return moves;
    }

    /// <summary>The task of removing one symbol from the top, with the ways in which it can end.</summary>
    private sealed class Removal(Item? caller)
    {
        public Item? Caller => caller;

        public List<Item> Waiting { get; } = [];

        public Dictionary<(string State, int Position), Item> Finished { get; } = [];
    }

    /// <summary>
    /// A removal began with a move; so many of the symbols that it pushed are gone again, after so many moves.
    /// </summary>
    private sealed record Item(
        Removal Removal, int Move, int Done, string State, int Position, long Length, Item? Previous, Item? Inner);
}
