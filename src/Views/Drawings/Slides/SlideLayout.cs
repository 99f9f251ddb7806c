using System.Numerics;

namespace MiniCompiler.Views;

/// <summary>
/// The fine work on a slide: it shifts states from their cells, bends arrows, and slides labels along them, until
/// nothing lies on anything else.
/// </summary>
internal sealed class SlideLayout(List<SlideState> states, List<SlideArrow> arrows, Vector2 frame, Random random)
{
    private const int TrialsForEachPart = 300;

    // What each flaw costs, in pixels of a detour.
    private const float Overlap = 400, ThroughState = 300, ThroughLabel = 150, Crossing = 120, ForEachPixel = 12;
    private const float Hottest = 40, Coldest = 1;

    private readonly Dictionary<SlideState, Vector2> cells = states.ToDictionary(state => state, state => state.Centre);

    public void Arrange()
    {
        var trials = TrialsForEachPart * (states.Count + arrows.Count);
        foreach (var tolerance in Annealing.Tolerances(trials, Hottest, Coldest, random))
        {
            if (arrows.Count == 0 || random.Next(3) == 0)
                TryMoving(states[random.Next(states.Count)], tolerance);
            else
                TryShaping(arrows[random.Next(arrows.Count)], tolerance);
        }
    }

    private Vector2 Jitter(float most) => most * new Vector2(2 * random.NextSingle() - 1, 2 * random.NextSingle() - 1);

    private void TryMoving(SlideState state, float tolerance)
    {
        var (before, centre) = (Cost(state), state.Centre);
        var moved = centre + Jitter(6 << random.Next(4));
        state.MoveTo(Vector2.Clamp(moved, state.Size / 2, frame - state.Size / 2));
        if (Cost(state) > before + tolerance)
            state.MoveTo(centre);
    }

    private void TryShaping(SlideArrow arrow, float tolerance)
    {
        var (before, bend, labelAt) = (Cost(arrow), arrow.Bend, arrow.LabelAt);
        var change = Jitter(0.2f);
        arrow.Shape(
            random.Next(4) == 0 ? 0 : Math.Clamp(bend + change.X, -0.4f, 0.4f),
            Math.Clamp(labelAt + change.Y, 0.15f, 0.85f));
        if (Cost(arrow) > before + tolerance)
            arrow.Shape(bend, labelAt);
    }

    private float Cost(SlideState state)
    {
        var cost = Vector2.Distance(state.Centre, cells[state]) / 2;
        foreach (var area in state.Areas)
        {
            cost += Outside(area);
            foreach (var other in states)
                cost += other == state ? 0 : Clash(area, other);
            foreach (var arrow in arrows)
            {
                if (arrow.From != state && arrow.To != state)
                    cost += Clash(area, arrow.Label) + Through(arrow, area, ThroughState);
            }
        }
        return cost + state.Arrows.Sum(Cost);
    }

    private float Cost(SlideArrow arrow)
    {
        var length = Vector2.Distance(arrow.From.Centre, arrow.To.Centre);
        var cost = length * Math.Abs(arrow.Bend) + 40 * Math.Abs(arrow.LabelAt - 0.5f)
            + Outside(arrow.Label) + Outside(arrow.Bounds);
        foreach (var state in states)
        {
            cost += Clash(arrow.Label, state);
            for (var index = state == arrow.From || state == arrow.To ? 1 : 0; index < state.Areas.Length; index++)
                cost += Through(arrow, state.Areas[index], ThroughState);
        }
        foreach (var other in arrows)
        {
            if (other != arrow)
            {
                cost += Clash(arrow.Label, other.Label) + Crossing * Crossings(arrow, other)
                    + Through(arrow, other.Label, ThroughLabel) + Through(other, arrow.Label, ThroughLabel);
            }
        }
        return cost;
    }

    private float Outside(in Area area)
    {
        var by = Math.Max(Math.Max(-area.Left, area.Right - frame.X), Math.Max(-area.Top, area.Bottom - frame.Y));
        return by > 0 ? Overlap + 4 * ForEachPixel * by : 0;
    }

    private static float Clash(in Area area, SlideState state)
    {
        float cost = 0;
        foreach (ref readonly var other in state.Areas.AsSpan())
            cost += Clash(area, other);
        return cost;
    }

    private static float Clash(in Area one, in Area other) =>
        one.Meets(other) ? Overlap + ForEachPixel * one.DepthIn(other) : 0;

    private static float Through(SlideArrow arrow, in Area area, float cost)
    {
        if (!arrow.Bounds.Meets(area))
            return 0;
        float inside = 0;
        for (var corner = 1; corner < arrow.Points.Length; corner++)
            inside += area.LengthOf(arrow.Points[corner - 1], arrow.Points[corner]);
        return inside > 0 ? cost + inside : 0;
    }

    private static int Crossings(SlideArrow one, SlideArrow other)
    {
        if (!one.Bounds.Meets(other.Bounds))
            return 0;
        var (these, those, count) = (one.Points, other.Points, 0);
        for (var i = 1; i < these.Length; i++)
        {
            for (var j = 1; j < those.Length; j++)
                count += Segments.Cross(these[i - 1], these[i], those[j - 1], those[j]) ? 1 : 0;
        }
        return count;
    }
}
