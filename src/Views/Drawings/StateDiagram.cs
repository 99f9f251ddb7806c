using MiniCompiler.Formal;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Views;

/// <summary>
/// States and labelled arrows. A start state has an arrow from nowhere, an accepting one a double border.
/// </summary>
internal sealed record StateDiagram(
    string Title,
    IReadOnlyList<StateDiagram.State> States,
    IReadOnlyList<StateDiagram.Arrow> Arrows,
    Budget Budget) : IDrawing
{
    private const int WidestLabel = 24;

    /// <param name="Lines">With more than one, the state is a box.</param>
    internal sealed record State(IReadOnlyList<string> Lines, bool IsStart = false, bool IsAccepting = false);

    /// <summary>Its ends are positions in the list of states.</summary>
    internal sealed record Arrow(int From, int To, IReadOnlyList<string> Lines);

    /// <summary>The moves between two states share an arrow.</summary>
    public static StateDiagram Of(FiniteAutomaton automaton, Budget? budget = null)
    {
        var starts = automaton.Starts.ToHashSet();
        return new(
            "Finite automaton",
            [
                .. automaton.States.Select(state =>
                    new State([automaton.Names[state]], starts.Contains(state), automaton.Nfa.IsAccepting(state))),
            ],
            [
                .. automaton.Moves.GroupBy(move => (move.From, move.To), move => move.Symbol ?? "ε")
                    .Select(moves => new Arrow(moves.Key.From, moves.Key.To, Label(moves))),
            ],
            budget ?? new Budget());
    }

    public static StateDiagram Of(PushdownAutomaton automaton, Budget budget)
    {
        var (number, accepting) = (automaton.States.Positions(), automaton.Accepting.ToHashSet());
        var labels = automaton.Moves.GroupBy(
            move => (From: number[move.From], To: number[move.To]),
            move => $"{move.Input ?? "ε"}, {move.Pop} → {move.Push}"
                + (move.Printed is [] ? "" : $" / {move.Printed}"));
        return new(
            "Pushdown automaton",
            [.. number.Keys.Select(state => new State([state], state == automaton.Start, accepting.Contains(state)))],
            [.. labels.Select(lines => new Arrow(lines.Key.From, lines.Key.To, [.. lines]))],
            budget);
    }

    public string DrawOn(Canvas canvas) => StateLayout.Draw(this, canvas);

    public string ToDot() => string.Join('\n',
    [
        "digraph automaton {",
        "  rankdir=LR;",
        .. States.Select((state, number) =>
            $"  s{number} [label={Dot.Label(state.Lines)}, shape={DotShape(state)}];"),
        .. States.Index().Where(each => each.Item.IsStart).Select(each =>
            $"  start{each.Index} [shape=point, style=invis];\n  start{each.Index} -> s{each.Index};"),
        .. Arrows.Select(arrow => $"  s{arrow.From} -> s{arrow.To} [label={Dot.Label(arrow.Lines)}];"),
        "}",
    ]);

    private static string DotShape(State state) =>
        state.Lines.Count > 1 ? "box" : state.IsAccepting ? "doublecircle" : "circle";

    // Four or more letters or digits in a row are written as a range, and a long list gets several lines.
    private static List<string> Label(IEnumerable<string> symbols)
    {
        List<List<string>> runs = [];
        foreach (var symbol in symbols.Order(StringComparer.Ordinal))
        {
            if (runs is [.., [.., [var last]]] && symbol is [var next] && next == last + 1 && char.IsLetterOrDigit(last)
                && char.IsLetterOrDigit(next))
            {
                runs[^1].Add(symbol);
            }
            else
                runs.Add([Canvas.Visible(symbol)]);
        }
        List<string> lines = [];
        foreach (var part in runs.SelectMany(run => run.Count < 4 ? run : [$"{run[0]}-{run[^1]}"]))
        {
            if (lines.Count > 0 && lines[^1].Length + part.Length < WidestLabel)
                lines[^1] += $",{part}";
            else
                lines.Add(part);
        }
        return lines;
    }
}
