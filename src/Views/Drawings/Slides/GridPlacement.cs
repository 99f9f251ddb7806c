using System.Numerics;

namespace MiniCompiler.Views;

/// <summary>
/// The rough plan of a slide: each state gets a cell of a grid, so that straight lines between neighbours are short and
/// seldom cross. Layers, as in <see cref="StateLayout"/>, would make a long chain of states far wider than a slide.
/// </summary>
internal sealed class GridPlacement
{
    private const int Attempts = 6, TrialsForEachState = 1_500;

    // In squares of a cell's side, as a line's length is counted.
    private const float Crossing = 7;

    private readonly Random random;
    private readonly int columns, rows;
    private readonly (int From, int To)[] lines;
    private readonly int[][] neighbours;

    /// <summary>The cell of each state; those after the last state's are the empty ones.</summary>
    private readonly Vector2[] cells;

    /// <param name="arrows">Between positions in the list of states, of which the first is the start.</param>
    public GridPlacement(int stateCount, IEnumerable<(int From, int To)> arrows, Random random)
    {
        this.random = random;
        rows = (int)Math.Ceiling(Math.Sqrt(stateCount * 0.85));
        columns = (int)Math.Ceiling(stateCount * 1.25 / rows);
        lines =
            [.. arrows.Select(arrow => (Math.Min(arrow.From, arrow.To), Math.Max(arrow.From, arrow.To))).Distinct()];
        var ends = lines.Concat(lines.Select(line => (From: line.To, To: line.From)))
            .ToLookup(line => line.From, line => line.To);
        neighbours = [.. Enumerable.Range(0, columns * rows).Select(state => ends[state].ToArray())];
        cells = [.. Enumerable.Range(0, columns * rows).Select(cell => new Vector2(cell % columns, cell / columns))];
    }

    /// <summary>The states' centres, as parts of the slide's width and height.</summary>
    public Vector2[] Place()
    {
        // Lengths alone are quick to judge, and mostly untangle a graph. The best such plan is then worked on.
        Enumerable.Range(0, Attempts).Select(_ => Untangle()).MinBy(plan => plan.Cost).Cells.CopyTo(cells, 0);
        Anneal(TrialsForEachState / 4, hottest: 2, state => Lengths(state) + Crossing * Crossings(state));
        return Array.ConvertAll(cells, cell => (cell + new Vector2(0.5f)) / new Vector2(columns, rows));
    }

    private (Vector2[] Cells, float Cost) Untangle()
    {
        Anneal(TrialsForEachState, hottest: 12, Lengths);
        return ([.. cells],
            Enumerable.Range(0, cells.Length).Sum(state => Lengths(state) + Crossing * Crossings(state)));
    }

    private void Anneal(int trialsForEachState, float hottest, Func<int, float> costOf)
    {
        foreach (var tolerance in Annealing.Tolerances(trialsForEachState * cells.Length, hottest, 0.2f, random))
        {
            var (one, other) = (random.Next(cells.Length), random.Next(cells.Length));
            var before = costOf(one) + costOf(other);
            (cells[one], cells[other]) = (cells[other], cells[one]);
            if (costOf(one) + costOf(other) > before + tolerance)
                (cells[one], cells[other]) = (cells[other], cells[one]);
        }
    }

    // The start is drawn to the left, where reading begins.
    private float Lengths(int state)
    {
        var cost = state == 0 ? 5 * cells[0].X + cells[0].Y : 0;
        foreach (var neighbour in neighbours[state])
            cost += Vector2.DistanceSquared(cells[state], cells[neighbour]);
        return cost;
    }

    private float Crossings(int state)
    {
        var count = 0;
        foreach (var neighbour in neighbours[state])
        {
            foreach (var (from, to) in lines)
                count += Segments.Cross(cells[state], cells[neighbour], cells[from], cells[to]) ? 1 : 0;
        }
        return count;
    }
}
