using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Formal.Automata;

/// <summary>A coefficient, and the position of the unknown after it, if there is one.</summary>
internal readonly record struct Term(Expression Factor, int? Unknown);

/// <summary>Linear equations with regular coefficients. The first unknown gives the language.</summary>
/// <param name="Sums">The right side for each unknown.</param>
/// <param name="Make">What made the coefficients.</param>
internal sealed record EquationSystem(IReadOnlyList<string> Unknowns, IReadOnlyList<List<Term>> Sums, Expressions Make)
{
    /// <summary>Unknowns are states, and the terms without one lead to the new state F'.</summary>
    public FiniteAutomaton ToAutomaton(Budget budget)
    {
        var builder = new AutomatonBuilder(budget.For("the automaton of the equations"));
        var states = Unknowns.Select(builder.NewState).ToList();
        var end = builder.NewState("F'");
        builder.Starts.Add(states[0]);
        builder.Accepting.Add(end);
        foreach (var (from, sum) in states.Zip(Sums))
            sum.ForEach(term => Connect(from, term.Factor, term.Unknown is { } unknown ? states[unknown] : end));
        return builder.Build();

        void Connect(int from, Expression factor, int to)
        {
            Stack<(int, Expression, int)> pending = new([(from, factor, to)]);
            while (pending.TryPop(out var next))
                Array.ForEach(Parts(builder, next.Item1, next.Item2, next.Item3), pending.Push);
        }
    }

    // An arrow with an expression gives way to arrows with its operands.
    private (int, Expression, int)[] Parts(AutomatonBuilder builder, int from, Expression label, int to)
    {
        switch (label.Kind)
        {
            case RegexKind.Symbols or RegexKind.EmptyWord:
                builder.Add(from, label.Symbol, to);
                return [];
            case RegexKind.Union or RegexKind.Optional:
                return [(from, label.Right ?? Make.EmptyWord, to), (from, label.Left!, to)];
            case RegexKind.Concatenation:
                var middle = builder.NewState("N");
                return [(middle, label.Right!, to), (from, label.Left!, middle)];
            case RegexKind.Star:
                var loop = builder.NewState("N");
                return [(loop, Make.EmptyWord, to), (loop, label.Left!, loop), (from, Make.EmptyWord, loop)];
            default:
                return []; // the empty set
        }
    }
}
