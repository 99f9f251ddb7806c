using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Formal.Problems;

/// <summary>
/// The words of a context-free language that a finite automaton accepts, or rejects. They are context-free too.
/// </summary>
internal static class RegularIntersection
{
    /// <summary>
    /// Bar-Hillel's construction: &lt;p,A,q&gt; derives the words of A that lead from p to q. A rule is made for each
    /// way to put states between its symbols, as far as every triple derives some word.
    /// </summary>
    public static Grammar Of(Grammar grammar, FiniteAutomaton automaton, Budget budget)
    {
        automaton = automaton.WithoutEpsilonMoves(budget).Trimmed(budget);
        budget = budget.For("the intersection");
        var ends = PossibleEnds(grammar, automaton, budget);
        var names = new FreshNames(grammar.Terminals.Select(terminal => terminal.Name));
        var start = Symbol.Nonterminal(names.Take("S"));
        Dictionary<(int, Symbol, int), Symbol> triples = [];
        List<(Symbol, Word)> rules =
        [
            .. from first in automaton.Starts
               from last in Ends(first, grammar.Start)
               where automaton.Nfa.IsAccepting(last)
               select (start, Word.Of([Between(first, grammar.Start, last)])),
        ];
        foreach (var (origin, left) in ends.Keys)
        {
            foreach (var rule in grammar.RulesOf(left))
            {
                List<(Word Right, int State)> choices = [([], origin)];
                foreach (var symbol in rule.Right)
                {
                    choices = [.. choices.SelectMany(choice => Ends(choice.State, symbol), (choice, end) =>
                    {
                        budget.Store(100 + choice.Right.Count);
                        return (choice.Right + [Between(choice.State, symbol, end)], end);
                    })];
                }
                rules.AddRange(choices.Select(choice => (Between(origin, left, choice.State), choice.Right)));
            }
        }
        return UselessSymbols.Remove(Grammar.Of(start, rules));

        IEnumerable<int> Ends(int state, Symbol symbol) =>
            symbol.IsTerminal ? automaton.Targets[(state, symbol.Name)] : ends[(state, symbol)];

        Symbol Between(int from, Symbol symbol, int to) => symbol.IsTerminal ? symbol
            : triples.TryGetValue((from, symbol, to), out var known) ? known
            : triples[(from, symbol, to)] = Symbol.Nonterminal(
                names.Take(PushdownGrammar.TripleName(automaton.Names[from], symbol, automaton.Names[to])));
    }

    /// <summary>The finite automaton runs in the states of the other, and stands still during ε-moves.</summary>
    public static PushdownAutomaton Of(PushdownAutomaton pushdown, FiniteAutomaton finite, Budget budget)
    {
        finite = finite.WithoutEpsilonMoves(budget).WithOneStart(budget);
        budget = budget.For("the intersection");
        var movesFrom = pushdown.Moves.ToLookup(move => move.From);
        var byEmptyStack = pushdown.Acceptance == Acceptance.EmptyStack;
        var final = (byEmptyStack ? pushdown.States : pushdown.Accepting).ToHashSet();
        var fresh = new FreshNames([]);
        Dictionary<(string, int), string> names = [];
        List<Move> moves = [];
        var start = (Pushdown: pushdown.Start, Finite: finite.Starts[0]);
        var pairs = Graphs.Reach([start], AddMoves);
        return new(
            Name(start),
            [.. pairs.Where(pair => final.Contains(pair.Pushdown) && finite.Nfa.IsAccepting(pair.Finite)).Select(Name)],
            pushdown.Bottom,
            moves,
            byEmptyStack ? Acceptance.Both : pushdown.Acceptance);

        IEnumerable<(string Pushdown, int Finite)> AddMoves((string Pushdown, int Finite) pair)
        {
            foreach (var move in movesFrom[pair.Pushdown])
            {
                budget.LookUp(2);
                foreach (var to in move.Input is null ? [pair.Finite] : finite.Targets[(pair.Finite, move.Input)])
                {
                    budget.Store(60);
                    moves.Add(move with { From = Name(pair), To = Name((move.To, to)), Origin = null });
                    yield return (move.To, to);
                }
            }
        }

        string Name((string Pushdown, int Finite) pair) => names.TryGetValue(pair, out var name)
            ? name
            : names[pair] = fresh.Take($"{pair.Pushdown}_{finite.Names[pair.Finite]}");
    }

    public static Grammar Minus(Grammar grammar, FiniteAutomaton automaton, Budget budget) => Of(
        grammar,
        AutomatonClosure.Complement(automaton, grammar.Terminals.Select(terminal => terminal.Name), budget),
        budget);

    public static PushdownAutomaton Minus(PushdownAutomaton pushdown, FiniteAutomaton finite, Budget budget) =>
        Of(pushdown, AutomatonClosure.Complement(finite, pushdown.Alphabet, budget), budget);

    // Where the words of a nonterminal can lead from a state: Earley's algorithm, with states for places in the word.
    private static Dictionary<(int State, Symbol Nonterminal), HashSet<int>> PossibleEnds(
        Grammar grammar, FiniteAutomaton automaton, Budget budget)
    {
        Dictionary<(int, Symbol), HashSet<int>> ends = [];
        Dictionary<(int, Symbol), List<Item>> waiting = [];
        Graphs.Reach([.. automaton.Starts.SelectMany(state => Predict(state, grammar.Start))], item =>
        {
            var next = Successors(item).ToList();
            budget.Store(20 + 10L * next.Count);
            return next;
        });
        return ends;

        IEnumerable<Item> Predict(int state, Symbol nonterminal) => ends.TryAdd((state, nonterminal), [])
            ? grammar.RulesOf(nonterminal).Select(rule => new Item(rule, 0, state, state))
            : [];

        IEnumerable<Item> Successors(Item item)
        {
            if (item.Dot == item.Rule.Right.Count)
            {
                var done = (item.Origin, item.Rule.Left);
                return ends[done].Add(item.State) ? waiting.At(done).Select(waiter => waiter.MovedTo(item.State)) : [];
            }
            var next = item.Rule.Right[item.Dot];
            if (next.IsTerminal)
                return automaton.Targets[(item.State, next.Name)].Select(item.MovedTo);
            waiting.At((item.State, next)).Add(item);
            return Predict(item.State, next).Concat(ends[(item.State, next)].Select(item.MovedTo));
        }
    }

    /// <summary>The part of the rule before the dot derives a word that leads from the origin to the state.</summary>
    private sealed record Item(Rule Rule, int Dot, int Origin, int State)
    {
        public Item MovedTo(int state) => this with { Dot = Dot + 1, State = state };
    }
}
