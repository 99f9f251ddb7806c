using MiniCompiler.Formal.Automata;

namespace MiniCompiler.Formal.Pushdown;

/// <summary>Automata of another kind for the same language. All of them put a new mark under the old stack.</summary>
internal static class PushdownConversions
{
    public static PushdownAutomaton FromFinite(FiniteAutomaton finite, Budget budget)
    {
        finite = finite.WithOneStart(budget);
        var bottom = PushdownAutomaton.StackOf(["Z"]);
        var moves = finite.Moves.Select(move =>
            new Move(finite.Names[move.From], move.Symbol, bottom, finite.Names[move.To], bottom));
        return new(
            finite.Names[finite.Starts[0]],
            [.. finite.NamesOf(finite.Accepting)],
            bottom,
            [.. moves],
            Acceptance.FinalState);
    }

    /// <summary>Where the old automaton accepts, the new one may go to a state that empties the stack.</summary>
    public static PushdownAutomaton ToEmptyStack(PushdownAutomaton automaton, Budget budget)
    {
        if (automaton.Acceptance == Acceptance.EmptyStack)
            return automaton;
        var (marked, end) = WithMark(automaton);
        var symbols = marked.StackSymbols;
        budget.For("the automaton").Store(30L * symbols.Count * (automaton.Accepting.Count + 1));
        var draining = automaton.Acceptance == Acceptance.Both
            ? automaton.Accepting.Select(state => new Move(state, null, marked.Bottom, end, []))
            : automaton.Accepting.Append(end)
                .SelectMany(_ => symbols, (state, top) => new Move(state, null, [top], end, []));
        return marked with
        {
            Moves = [.. marked.Moves, .. draining],
            Accepting = [],
            Acceptance = Acceptance.EmptyStack,
        };
    }

    /// <summary>
    /// Where the old stack is empty, the new automaton sees its mark and goes to its one final state.
    /// </summary>
    public static PushdownAutomaton ToFinalState(PushdownAutomaton automaton, Budget budget)
    {
        if (automaton.Acceptance == Acceptance.FinalState)
            return automaton;
        budget.For("the automaton").Store(automaton.Moves.Count);
        var (marked, end) = WithMark(automaton);
        var states = automaton.Acceptance == Acceptance.Both ? automaton.Accepting : automaton.States;
        var finishing = states.Select(state => new Move(state, null, marked.Bottom, end, []));
        return marked with
        {
            Moves = [.. marked.Moves, .. finishing],
            Accepting = [end],
            Acceptance = Acceptance.FinalState,
        };
    }

    /// <summary>
    /// A plain automaton. A move that pops several symbols becomes a chain of moves, and one that pops none is made for
    /// each symbol that may be on top. So that there always is one, the stack ends in a mark.
    /// </summary>
    public static PushdownAutomaton ToPlain(PushdownAutomaton automaton, Budget budget)
    {
        if (!automaton.IsExtended && automaton.Bottom.Count == 1)
            return automaton;
        budget = budget.For("the plain automaton");
        var marked = automaton.Acceptance == Acceptance.FinalState
            ? WithMark(automaton).Marked
            : ToFinalState(automaton, budget);
        var (names, symbols) = (new FreshNames(marked.States), marked.StackSymbols);
        List<Move> moves = [];
        foreach (var move in marked.Moves)
        {
            var whole = move with { Origin = move.Origin ?? move };
            foreach (var top in move.Pop is [] ? symbols : [])
            {
                budget.Store(20 + move.Push.Count);
                moves.Add(whole with { Pop = [top], Push = move.Push + [top] });
            }
            foreach (var top in move.Pop.SkipLast(1))
            {
                budget.Store(20);
                moves.Add(new Move(whole.From, null, [top], names.Numbered("p"), []));
                whole = whole with { From = moves[^1].To };
            }
            if (move.Pop.Count > 0)
                moves.Add(whole with { Pop = [move.Pop[^1]] });
        }
        return marked with { Moves = moves };
    }

    /// <summary>
    /// A plain automaton that accepts by empty stack, as the grammar and the search for a run need it.
    /// </summary>
    public static PushdownAutomaton ToPlainWithEmptyStack(PushdownAutomaton automaton, Budget budget) =>
        ToEmptyStack(ToPlain(automaton, budget), budget);

    /// <summary>No old move pops the mark. Also gives a name for one more state.</summary>
    public static (PushdownAutomaton Marked, string End) WithMark(PushdownAutomaton automaton)
    {
        var states = new FreshNames(automaton.States);
        var mark = PushdownAutomaton.StackOf(
            [new FreshNames(automaton.StackSymbols.Select(symbol => symbol.Name)).Take("X")]);
        var first = new Move(states.Take("s"), null, mark, automaton.Start, automaton.Bottom + mark);
        return (
            automaton with { Start = first.From, Bottom = mark, Moves = [first, .. automaton.Moves] },
            states.Take("f"));
    }
}
