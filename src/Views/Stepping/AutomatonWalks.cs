using MiniCompiler.Formal;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Views;

/// <summary>What lights up in a finite automaton's run, in the subset construction and in minimisation.</summary>
internal static class AutomatonWalks
{
    /// <summary>A row has the states after a symbol; the arrows that have led to them are lit, too.</summary>
    public static Walk Run(FiniteAutomaton automaton, List<string> word, Budget budget)
    {
        return new(Moments(), () => StateDiagram.Of(automaton, budget));

        IEnumerable<Moment> Moments()
        {
            List<int> before = [];
            foreach (var (row, states) in automaton.Run(word, budget).Index())
            {
                yield return new(row)
                {
                    Lit = Arrival(automaton, before, row == 0 ? null : word[row - 1], states),
                    Strips = [Strip.Input(word, Math.Max(0, row - 1), Math.Min(row, 1))],
                };
                before = states;
            }
        }
    }

    /// <summary>A step is a cell: one subset's move on one symbol, in the given automaton and in the new one.</summary>
    public static Walk Subsets(Determinisation construction, Budget budget)
    {
        const int SubsetColumn = 1, FirstSymbolColumn = 2;
        var (source, dfa, subsets) = (construction.Source, construction.Dfa, construction.Subsets);
        return new(
            Moments(), () => StateDiagram.Of(source, budget), () => StateDiagram.Of(construction.Result, budget));

        IEnumerable<Moment> Moments()
        {
            foreach (var (state, subset) in subsets.Index())
            {
                var current = InResult(Part.State(state));
                Part[] members = [.. subset.Select(Part.State), current];
                yield return new(state, SubsetColumn) { Lit = members, Made = [current] };
                foreach (var (column, symbol) in dfa.Alphabet.Index())
                {
                    var to = dfa.Moves[state][column];
                    Part[] made = to == Dfa.None ? [] : [InResult(Part.Arrow(state, to)), InResult(Part.State(to))];
                    yield return new(state, FirstSymbolColumn + column)
                    {
                        Sources = [(state, SubsetColumn)],
                        Groups = [members],
                        Lit = [.. Arrival(source, subset, symbol, to == Dfa.None ? [] : subsets[to]), .. made],
                        Made = made,
                    };
                }
            }
        }
    }

    /// <summary>The dead and the unreachable states.</summary>
    public static Walk Useless(MinimalForm minimal, Budget budget)
    {
        var states = StatesOf(minimal);
        var moment = new Moment { Lit = minimal.Dead.Union(minimal.Unreachable).Select(state => states[state]) };
        return new([moment], () => StateDiagram.Of(minimal.Source, budget));
    }

    /// <summary>Each block of a round has its colour.</summary>
    public static Walk Partitions(MinimalForm minimal, Budget budget)
    {
        var states = StatesOf(minimal);
        var moments = minimal.Partitions.Select((blocks, round) => new Moment(round)
        {
            Groups = blocks.Select(block => block.Select(state => states[state])),
            Strips = [new("Blocks", [.. blocks.Select(Names)], Kind: StripKind.Groups)],
        });
        return new(moments, () => StateDiagram.Of(minimal.Source, budget));

        string Names(IReadOnlyList<int> block) => Spell.Set(block.Select(state => minimal.Names[state]));
    }

    /// <summary>Each block of the last round becomes a state.</summary>
    public static Walk NewStates(MinimalForm minimal, Budget budget)
    {
        var states = StatesOf(minimal);
        var moments = (minimal.Partitions.LastOrDefault() ?? []).Select((block, row) => new Moment(row)
        {
            Lit = [.. block.Select(state => states[state]), InResult(Part.State(row))],
        });
        return new(
            moments, () => StateDiagram.Of(minimal.Source, budget), () => StateDiagram.Of(minimal.Result, budget));
    }

    // Minimisation numbers the states anew, with the start first.
    private static List<Part> StatesOf(MinimalForm minimal)
    {
        var number = minimal.Source.Names.Positions();
        return [.. minimal.Names.Select(name => Part.State(number[name]))];
    }

    private static Part InResult(Part part) => part with { Drawing = 1 };

    private static List<Part> Arrival(
        FiniteAutomaton automaton, IReadOnlyList<int> before, string? symbol, IReadOnlyList<int> after)
    {
        return [.. after.Select(Part.State), .. Arrows(before, symbol), .. Arrows(after, null)];

        IEnumerable<Part> Arrows(IReadOnlyList<int> states, string? label) =>
            states.SelectMany(from => automaton.Targets[(from, label)], Part.Arrow);
    }
}
