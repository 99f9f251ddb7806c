using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Formal.Automata;

/// <summary>The subset construction on an automaton with names.</summary>
internal sealed class Determinisation
{
    private const int LongestName = 40;

    public Determinisation(FiniteAutomaton source, Budget budget)
    {
        Source = source;
        Dfa = SubsetConstruction.Run(source.Nfa, Subsets.Add, budget);
        var isSame = source.IsDeterministic;
        var names = Subsets.Exists(subset => subset.Count > LongestName / 2)
            ? null
            : Subsets.ConvertAll(subset => isSame ? source.Names[subset[0]] : source.SetName(subset));
        Result = names is not null
            && (
                isSame
                || (names.TrueForAll(name => name.Length <= LongestName) && names.Distinct().Count() == names.Count))
            ? new FiniteAutomaton(Dfa.ToNfa(), names)
            : FiniteAutomaton.Numbered(Dfa.ToNfa(), "D");
    }

    public FiniteAutomaton Source { get; }

    public Dfa Dfa { get; }

    /// <summary>Its states are named by their subsets, where those are short.</summary>
    public FiniteAutomaton Result { get; }

    public List<IReadOnlyList<int>> Subsets { get; } = [];
}

/// <summary>The minimisation of an automaton with names, which is made deterministic first if need be.</summary>
internal sealed class MinimalForm : IMinimisationObserver
{
    private readonly Budget budget;

    /// <param name="keepsSteps">There can be as many partitions as states, so they are kept only on request.</param>
    public MinimalForm(FiniteAutomaton source, Budget budget, bool keepsSteps = false)
    {
        this.budget = budget.For("the list of partitions");
        Subsets = source.IsDeterministic ? null : new Determinisation(source, budget);
        var (dfa, names) = Subsets is null ? StartFirst(source, budget) : (Subsets.Dfa, Subsets.Result.Names);
        (Source, Names) = (Subsets?.Result ?? source, names);
        Dfa = Minimisation.Run(dfa, keepsSteps ? this : null);
        Result = FiniteAutomaton.Numbered(Dfa.ToNfa(), "M");
    }

    public Determinisation? Subsets { get; }

    /// <summary>The deterministic automaton that is minimised.</summary>
    public FiniteAutomaton Source { get; }

    /// <summary>Of the states in <see cref="Dead"/>, <see cref="Unreachable"/> and <see cref="Partitions"/>.</summary>
    public IReadOnlyList<string> Names { get; }

    public Dfa Dfa { get; }

    public FiniteAutomaton Result { get; }

    public IReadOnlyList<int> Dead { get; private set; } = [];

    public IReadOnlyList<int> Unreachable { get; private set; } = [];

    public List<IReadOnlyList<IReadOnlyList<int>>> Partitions { get; } = [];

    public void Removed(IReadOnlyList<int> dead, IReadOnlyList<int> unreachable) =>
        (Dead, Unreachable) = (dead, unreachable);

    public void Partition(IReadOnlyList<IReadOnlyList<int>> blocks)
    {
        budget.Store(20 * Names.Count);
        Partitions.Add(blocks);
    }

    private static (Dfa, IReadOnlyList<string>) StartFirst(FiniteAutomaton automaton, Budget budget)
    {
        budget.For("the transition table").Spend(4L * automaton.Names.Count * automaton.Alphabet.Count);
        List<int> order = [.. automaton.Starts.Union(automaton.States)];
        var number = order.Positions();
        var rows = order.ConvertAll(_ => Enumerable.Repeat(Dfa.None, automaton.Alphabet.Count).ToArray());
        foreach (var (from, symbol, to) in automaton.Nfa.Transitions)
            rows[number[from]][symbol] = number[to];
        return (
            new Dfa(automaton.Alphabet, rows, order.ConvertAll(state => automaton.Nfa.Outcomes[state])),
            [.. automaton.NamesOf(order)]);
    }
}
