using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Pushdown;

/// <summary>
/// The grammar of a pushdown automaton. The nonterminal &lt;q,X,r&gt; derives the words that take the automaton from q
/// to r while they remove X from the stack.
/// </summary>
internal static class PushdownGrammar
{
    /// <summary>
    /// A move q a X -> r Y1...Yk gives &lt;q,X,sk&gt; -> a &lt;r,Y1,s1&gt; ... &lt;sk-1,Yk,sk&gt; for all choices of
    /// states. Nearly all of those rules are useless, so only the choices whose triples derive some word are made.
    /// </summary>
    public static Grammar Of(PushdownAutomaton automaton, Budget budget)
    {
        automaton = PushdownConversions.ToPlainWithEmptyStack(automaton, budget);
        budget = budget.For("the grammar of the automaton");
        var ends = PossibleEnds(automaton, budget);
        var names = new FreshNames(automaton.Alphabet);
        Dictionary<(string, Symbol, string), Symbol> triples = [];
        var start = Symbol.Nonterminal(names.Take("S"));
        List<(Symbol, Word)> rules =
        [
            .. ends.At((automaton.Start, automaton.Bottom[0]))
                .Select(end => (start, Word.Of([Triple(automaton.Start, automaton.Bottom[0], end)]))),
        ];
        foreach (var move in automaton.Moves)
        {
            List<(Word Right, string State)> choices =
                [(move.Input is null ? [] : [Symbol.Terminal(move.Input)], move.To)];
            foreach (var pushed in move.Push)
            {
                choices = [.. choices.SelectMany(choice => ends.At((choice.State, pushed)), (choice, end) =>
                {
                    budget.Store(100 + choice.Right.Count);
                    return (choice.Right + [Triple(choice.State, pushed, end)], end);
                })];
            }
            rules.AddRange(choices.Select(choice => (Triple(move.From, move.Pop[0], choice.State), choice.Right)));
        }
        return UselessSymbols.Remove(Grammar.Of(start, rules));

        Symbol Triple(string from, Symbol top, string to) => triples.TryGetValue((from, top, to), out var known)
            ? known
            : triples[(from, top, to)] = Symbol.Nonterminal(names.Take(TripleName(from, top, to)));
    }

    public static string TripleName(string from, Symbol symbol, string to) =>
        $"<{Plain(from)},{Plain(symbol.Name)},{Plain(to)}>";

    private static string Plain(string name) => string.Concat(
        name.Take(20)
            .Select(character => char.IsLetterOrDigit(character) || "$+*/=".Contains(character) ? character : '_'));

    // The states in which the removal of a symbol can end: a least fixed point over moves that are partly done.
    private static Dictionary<(string State, Symbol Top), HashSet<string>> PossibleEnds(
        PushdownAutomaton automaton, Budget budget)
    {
        Dictionary<(string, Symbol), HashSet<string>> ends = [];
        Dictionary<(string, Symbol), List<(int Move, int Done)>> waiting = [];
        Graphs.Reach(automaton.Moves.Select((move, index) => (Move: index, Done: 0, State: move.To)), item =>
        {
            var move = automaton.Moves[item.Move];
            var key = item.Done < move.Push.Count ? (item.State, move.Push[item.Done]) : (move.From, move.Pop[0]);
            budget.Store(30 + 5 * (item.Done < move.Push.Count ? ends.At(key).Count : waiting.At(key).Count));
            if (item.Done == move.Push.Count)
            {
                return ends.At(key).Add(item.State)
                    ? waiting.At(key).Select(waiter => (waiter.Move, waiter.Done + 1, item.State))
                    : [];
            }
            waiting.At(key).Add((item.Move, item.Done));
            return ends.At(key).Select(end => (item.Move, item.Done + 1, end));
        });
        return ends;
    }
}
