using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Pushdown;

/// <summary>
/// The ε-moves that can follow a configuration, one after another. Such a run may be endless, so it stops before a move
/// that it has already made and not dug beneath since: from there it could only repeat itself.
/// </summary>
internal sealed class EpsilonRun
{
    /// <param name="epsilonMoves">By their states. Of several that apply, the first is taken.</param>
    /// <param name="stack">Its top first.</param>
    public EpsilonRun(
        ILookup<string, Move> epsilonMoves, string state, IEnumerable<Symbol> stack, int mostMoves, Budget budget)
    {
        Stack<Symbol> symbols = new(stack.Reverse());
        Stack<(Move Move, int Untouched)> made = [];
        Dictionary<Move, int> untouchedBy = [];
        while (Moves.Count < mostMoves)
        {
            budget.Store(10L * epsilonMoves[state].Count());
            var possible = epsilonMoves[state].Where(each => symbols.Take(each.Pop.Count).SequenceEqual(each.Pop));
            if (possible.FirstOrDefault(each => !Repeats(each)) is not { } move)
            {
                IsEndless = possible.Any();
                return;
            }
            budget.Spend(move.Pop.Count + move.Push.Count);
            var untouched = symbols.Count - move.Pop.Count;
            while (made.TryPeek(out var last) && last.Untouched > untouched)
                untouchedBy.Remove(made.Pop().Move);
            made.Push((move, untouchedBy[move] = untouched));
            move.ApplyTo(symbols);
            Moves.Add(move);
            state = move.To;
        }

        bool Repeats(Move move) =>
            untouchedBy.TryGetValue(move, out var untouched) && untouched <= symbols.Count - move.Pop.Count;
    }

    public List<Move> Moves { get; } = [];

    public bool IsEndless { get; }

    public static ILookup<string, Move> MovesOf(PushdownAutomaton automaton) =>
        automaton.Moves.Where(move => move.Input is null).ToLookup(move => move.From);
}
