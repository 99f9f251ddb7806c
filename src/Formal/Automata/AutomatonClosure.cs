namespace MiniCompiler.Formal.Automata;

/// <summary>The operations under which the regular languages are closed. Only substitution makes ε-moves.</summary>
internal static class AutomatonClosure
{
    /// <summary>A new start copies the moves of both starts, and accepts if either did.</summary>
    public static FiniteAutomaton Union(FiniteAutomaton first, FiniteAutomaton second, Budget budget)
    {
        var builder = new AutomatonBuilder(budget.For("the union"));
        AutomatonBuilder.Part[] parts = [builder.Copy(first), builder.Copy(second)];
        var start = builder.NewState("S");
        builder.Starts.Add(start);
        foreach (var part in parts)
        {
            builder.Accepting.UnionWith(part.Accepting);
            builder.ActAsStart(start, part);
        }
        return builder.Build();
    }

    /// <summary>
    /// The accepting states of the first get the moves of the second's start, and accept only if that does.
    /// </summary>
    public static FiniteAutomaton Concatenation(FiniteAutomaton first, FiniteAutomaton second, Budget budget)
    {
        var builder = new AutomatonBuilder(budget.For("the concatenation"));
        var (head, tail) = (builder.Copy(first), builder.Copy(second));
        builder.Starts.UnionWith(head.Starts);
        builder.Accepting.UnionWith(tail.Accepting);
        head.Accepting.ForEach(state => builder.ActAsStart(state, tail));
        return builder.Build();
    }

    /// <summary>
    /// The accepting states get the moves of the start. The star also needs a new start that accepts.
    /// </summary>
    public static FiniteAutomaton Iteration(FiniteAutomaton operand, bool isStar, Budget budget)
    {
        var builder = new AutomatonBuilder(budget.For("the iteration"));
        var body = builder.Copy(operand);
        builder.Starts.UnionWith(isStar ? [builder.NewState("S")] : body.Starts);
        builder.Accepting.UnionWith(isStar ? body.Accepting.Concat(builder.Starts) : body.Accepting);
        foreach (var state in builder.Accepting.ToList())
            builder.ActAsStart(state, body);
        return builder.Build();
    }

    public static FiniteAutomaton Reversal(FiniteAutomaton operand, Budget budget)
    {
        var builder = AutomatonBuilder.WithStatesOf(operand, budget.For("the reversal"));
        builder.Starts.UnionWith(operand.Accepting);
        builder.Accepting.UnionWith(operand.Starts);
        foreach (var (from, symbol, to) in operand.Moves)
            builder.Add(to, symbol, from);
        return builder.Build().WithOneStart(budget);
    }

    /// <summary>A copy of the inner automaton for each move on the symbol.</summary>
    public static FiniteAutomaton Substitution(
        FiniteAutomaton outer, string replaced, FiniteAutomaton inner, Budget budget)
    {
        var builder = new AutomatonBuilder(budget.For("the substitution"), outer.Alphabet.Except([replaced]));
        var number = outer.Names.Select(builder.NewState).ToList();
        builder.Starts.UnionWith(outer.Starts);
        builder.Accepting.UnionWith(outer.Accepting);
        foreach (var (from, symbol, to) in outer.Moves)
        {
            if (symbol == replaced)
                builder.Insert(number[from], inner, number[to]);
            else
                builder.Add(number[from], symbol, number[to]);
        }
        return builder.Build();
    }

    /// <summary>Pairs of states, as far as they can be reached and can lead to acceptance.</summary>
    public static FiniteAutomaton Intersection(FiniteAutomaton first, FiniteAutomaton second, Budget budget)
    {
        (first, second, budget) = (
            first.WithoutEpsilonMoves(budget), second.WithoutEpsilonMoves(budget), budget.For("the intersection"));
        var builder = new AutomatonBuilder(budget, first.Alphabet.Union(second.Alphabet));
        Dictionary<(int, int), int> states = [];
        Queue<(int First, int Second)> pending = [];
        builder.Starts.UnionWith(first.Starts.SelectMany(_ => second.Starts, StateOf));
        while (pending.TryDequeue(out var pair))
        {
            if (first.Nfa.IsAccepting(pair.First) && second.Nfa.IsAccepting(pair.Second))
                builder.Accepting.Add(states[pair]);
            foreach (var (symbol, to) in first.MovesFrom[pair.First])
            {
                budget.LookUp(2);
                foreach (var other in second.Targets[(pair.Second, symbol)])
                    builder.Add(states[pair], symbol, StateOf(to, other));
            }
        }
        return builder.Build().Trimmed(budget);

        int StateOf(int one, int other)
        {
            if (states.TryGetValue((one, other), out var state))
                return state;
            budget.Store(100);
            pending.Enqueue((one, other));
            return states[(one, other)] = builder.NewState($"({first.Names[one]},{second.Names[other]})");
        }
    }

    /// <summary>The completely deterministic form: all missing moves go to an error state.</summary>
    public static FiniteAutomaton Complete(FiniteAutomaton operand, Budget budget)
    {
        var dfa = new Determinisation(operand, budget).Result;
        if (dfa.Nfa.Transitions.Count == (long)dfa.Names.Count * dfa.Alphabet.Count)
            return dfa;
        var builder = AutomatonBuilder.WithStatesOf(dfa, budget.For("the complete automaton"));
        var error = builder.NewState("error");
        builder.Starts.UnionWith(dfa.Starts);
        builder.Accepting.UnionWith(dfa.Accepting);
        foreach (var state in dfa.States.Append(error))
        {
            foreach (var symbol in dfa.Alphabet)
                builder.Add(state, symbol, dfa.Targets[(state, symbol)].FirstOrDefault(error));
        }
        return builder.Build();
    }

    /// <summary>The words over the automaton's alphabet that it rejects.</summary>
    public static FiniteAutomaton Complement(FiniteAutomaton operand, Budget budget)
    {
        var complete = Complete(operand, budget);
        return new(
            complete.Nfa with { Outcomes = [.. complete.Nfa.Outcomes.Select(outcome => 1 - outcome)] }, complete.Names);
    }

    /// <param name="symbols">The alphabet is its own and these.</param>
    public static FiniteAutomaton Complement(FiniteAutomaton operand, IEnumerable<string> symbols, Budget budget) =>
        Complement(WithSymbols(operand, symbols, budget), budget);

    public static FiniteAutomaton Difference(FiniteAutomaton first, FiniteAutomaton second, Budget budget) =>
        Intersection(first, Complement(second, first.Alphabet, budget), budget);

    public static FiniteAutomaton WithSymbols(FiniteAutomaton operand, IEnumerable<string> symbols, Budget budget)
    {
        var builder = new AutomatonBuilder(budget, symbols);
        var copy = builder.Copy(operand);
        builder.Starts.UnionWith(copy.Starts);
        builder.Accepting.UnionWith(copy.Accepting);
        return builder.Build();
    }
}
