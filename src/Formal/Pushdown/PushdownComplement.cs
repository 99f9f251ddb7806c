using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Pushdown;

/// <summary>
/// A deterministic automaton for the words that a deterministic one rejects. Exchanging the final states is not enough:
/// the old one may get stuck, or make ε-moves for ever, or pass both kinds of state after its last symbol.
/// </summary>
/// <remarks>
/// <code>
///   q        no final state was passed since the last symbol
///   q_yes    one was passed
///   q_no     none was, and no ε-move is left: the old automaton rejects, so this state accepts
///   stuck    the old automaton reads no further; accepts all the rest
///   looping  it makes ε-moves for ever, but has accepted what was read so far
/// </code>
/// </remarks>
internal sealed class PushdownComplement
{
    private readonly PushdownAutomaton old;
    private readonly List<string> alphabet;
    private readonly Budget budget;
    private readonly HashSet<string> final;
    private readonly ILookup<string, Move> epsilonMoves;
    private readonly ILookup<(string, string?, Symbol), Move> oldMoves;
    private readonly Dictionary<(string, Phase), string> names = [];
    private readonly Queue<(string State, Phase Phase)> pending = [];
    private readonly FreshNames fresh;
    private readonly List<Move> moves = [];

    private PushdownComplement(PushdownAutomaton old, List<string> alphabet, Budget budget)
    {
        (this.old, this.alphabet, this.budget) = (old, alphabet, budget);
        (final, fresh, epsilonMoves) = ([.. old.Accepting], new FreshNames(old.States), EpsilonRun.MovesOf(old));
        oldMoves = old.Moves.ToLookup(move => (move.From, move.Input, move.Pop[0]));
    }

    private enum Phase { Open, Yes, No, Stuck, Looping }

    /// <param name="alphabet">Symbols beyond its own.</param>
    public static PushdownAutomaton Of(PushdownAutomaton automaton, IEnumerable<string> alphabet, Budget budget) =>
        Find(automaton, alphabet, budget) ?? throw (automaton.CompetingMoves(budget) is var (first, second)
            ? new UnsuitableException(
                $"only a deterministic pushdown automaton has a complement, but '{first}' competes with '{second}'",
                "the complement of a context-free language need not be context-free")
            : new UnsuitableException(
                "the plain form of this extended automaton is not deterministic",
                "write it with moves that pop one symbol each"));

    /// <summary>Null if the automaton's plain form is not deterministic.</summary>
    public static PushdownAutomaton? Find(PushdownAutomaton automaton, IEnumerable<string> alphabet, Budget budget)
    {
        var plain = PushdownConversions.ToFinalState(PushdownConversions.ToPlain(automaton, budget), budget);
        if (plain.CompetingMoves(budget) is not null)
            return null;
        return new PushdownComplement(
            PushdownConversions.WithMark(plain).Marked,
            [.. automaton.Alphabet.Union(alphabet)],
            budget.For("the complement")).Build();
    }

    private PushdownAutomaton Build()
    {
        var (start, symbols) = (Enter(old.Start, hasPassedFinal: false), old.StackSymbols);
        while (pending.TryDequeue(out var next))
        {
            // The start is left at once, and never entered again.
            foreach (var top in next.State == old.Start ? [.. old.Bottom] : symbols)
                AddMoves(next.State, next.Phase, top);
        }
        var accepting = names.Where(each => each.Key is (_, Phase.No or Phase.Stuck)).Select(each => each.Value);
        return new(start, [.. accepting], old.Bottom, moves, Acceptance.FinalState);
    }

    private void AddMoves(string state, Phase phase, Symbol top)
    {
        budget.Store(40L * (alphabet.Count + 1));
        var from = names[(state, phase)];
        if (phase is Phase.Stuck or Phase.Looping)
        {
            alphabet.ForEach(symbol => Add(symbol, Name("", Phase.Stuck), [top]));
        }
        else if (oldMoves[(state, null, top)].FirstOrDefault() is { } silent)
        {
            if (phase == Phase.No)
                return; // it is entered only with other symbols on top
            var run = new EpsilonRun(epsilonMoves, state, [top], int.MaxValue, budget);
            var accepts = phase == Phase.Yes || run.Moves.Exists(move => final.Contains(move.To));
            if (run.IsEndless)
                Add(null, Name("", accepts ? Phase.Looping : Phase.Stuck), [top]);
            else
                Add(null, Enter(silent.To, phase == Phase.Yes), silent.Push);
        }
        else if (phase == Phase.Open)
        {
            Add(null, Name(state, Phase.No), [top]);
        }
        else
        {
            foreach (var symbol in alphabet)
            {
                if (oldMoves[(state, symbol, top)].FirstOrDefault() is { } move)
                    Add(symbol, Enter(move.To, hasPassedFinal: false), move.Push);
                else
                    Add(symbol, Name("", Phase.Stuck), [top]);
            }
        }

        void Add(string? input, string to, Word push) => moves.Add(new Move(from, input, [top], to, push));
    }

    private string Enter(string state, bool hasPassedFinal) =>
        Name(state, hasPassedFinal || final.Contains(state) ? Phase.Yes : Phase.Open);

    private string Name(string state, Phase phase)
    {
        if (names.TryGetValue((state, phase), out var known))
            return known;
        pending.Enqueue((state, phase));
        return names[(state, phase)] = phase switch
        {
            Phase.Open => state,
            Phase.Yes => fresh.Take($"{state}_yes"),
            Phase.No => fresh.Take($"{state}_no"),
            Phase.Stuck => fresh.Take("stuck"),
            _ => fresh.Take("looping"),
        };
    }
}
