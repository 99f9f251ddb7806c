using MiniCompiler.Formal.Automata;

namespace MiniCompiler.Exercises;

/// <summary>Finite automata over a and b, made at random.</summary>
internal static class RandomAutomata
{
    private static readonly string[] Letters = ["a", "b"];

    public static FiniteAutomaton Nondeterministic(Dice dice, int states, int moves, int epsilonMoves, Budget budget)
    {
        var builder = WithStates(states, budget);
        builder.Accepting.Add(states - 1);
        for (var move = 0; move < moves + epsilonMoves; move++)
        {
            var from = dice.Between(0, states - 1);
            var isEpsilon = move >= moves;
            var to = (from + dice.Between(isEpsilon ? 1 : 0, states - 1)) % states;
            builder.Add(from, isEpsilon ? null : dice.Pick(Letters), to);
        }
        return builder.Build();
    }

    /// <summary>A complete deterministic one, whose states fall into so many classes or fewer.</summary>
    public static FiniteAutomaton WithTwins(Dice dice, int states, int classes, Budget budget)
    {
        var classOf = dice.Shuffled(Enumerable.Range(0, states).Select(state => state % classes));
        var members = Enumerable.Range(0, states).ToLookup(state => classOf[state]);
        var builder = WithStates(states, budget);
        foreach (var twins in members)
        {
            if (dice.Chance(40))
                builder.Accepting.UnionWith(twins);
            foreach (var letter in Letters)
            {
                var targets = members[dice.Between(0, classes - 1)].ToList();
                foreach (var state in twins)
                    builder.Add(state, letter, dice.Pick(targets));
            }
        }
        return builder.Build();
    }

    /// <summary>Whether it uses both letters, and every state lies on a way from the start to acceptance.</summary>
    public static bool IsTrim(FiniteAutomaton automaton, Budget budget) =>
        automaton.Moves.Select(move => move.Symbol).OfType<string>().Distinct().Count() == Letters.Length
        && automaton.Trimmed(budget).Names.Count == automaton.Names.Count;

    public static Draft DraftOf(FiniteAutomaton automaton) =>
        new(Shapes.Of(automaton), ("automaton", string.Join('\n', AutomatonWriter.Lines(automaton))));

    private static AutomatonBuilder WithStates(int count, Budget budget)
    {
        var builder = new AutomatonBuilder(budget, Letters);
        for (var state = 0; state < count; state++)
            builder.State($"q{state}");
        builder.Starts.Add(0);
        return builder;
    }
}
