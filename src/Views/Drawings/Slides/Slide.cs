using System.Numerics;

namespace MiniCompiler.Views;

/// <summary>A state diagram of up to about fifty states that fits 1280 by 720 pixels, with text at full size.</summary>
internal sealed class Slide(StateDiagram diagram) : IDrawing
{
    private const float Corner = 13, HeadLength = 9;
    private static readonly Vector2 Frame = new(1256, 696);

    public string ToDot() => diagram.ToDot();

    public string DrawOn(Canvas canvas)
    {
        var loops = diagram.Arrows.Where(arrow => arrow.From == arrow.To).ToLookup(arrow => arrow.From);
        List<SlideState> states =
        [
            .. diagram.States.Select((state, number) =>
                new SlideState(state, [.. loops[number].SelectMany(loop => loop.Lines)])),
        ];
        List<SlideArrow> arrows =
        [
            .. diagram.Arrows.Where(arrow => arrow.From != arrow.To)
                .Select(arrow => new SlideArrow(states[arrow.From], states[arrow.To], arrow.Lines)),
        ];
        foreach (var arrow in arrows)
        {
            arrow.From.Arrows.Add(arrow);
            arrow.To.Arrows.Add(arrow);
        }

        // The same diagram always gives the same picture.
        var random = new Random(1);
        var ends = diagram.Arrows.Where(arrow => arrow.From != arrow.To).Select(arrow => (arrow.From, arrow.To));
        foreach (var (state, place) in states.Zip(new GridPlacement(states.Count, ends, random).Place()))
            state.MoveTo(place * Frame);
        new SlideLayout(states, arrows, Frame, random).Arrange();

        foreach (var (number, state) in states.Index())
            Draw(state, number, canvas);
        foreach (var (arrow, (from, to)) in arrows.Zip(ends))
        {
            canvas.Part = Part.Arrow(from, to);
            Draw(arrow, canvas);
        }
        var areas = states.SelectMany(state => state.Areas)
            .Concat(arrows.SelectMany(arrow => new[] { arrow.Label, arrow.Bounds }));
        var (left, top) = (areas.Min(area => area.Left), areas.Min(area => area.Top));
        return canvas.Finish(
            diagram.Title, left, top, areas.Max(area => area.Right) - left, areas.Max(area => area.Bottom) - top);
    }

    private static void Draw(SlideState state, int number, Canvas canvas)
    {
        canvas.Part = Part.State(number);
        var (x, y, width, height) = (state.Centre.X, state.Centre.Y, state.Size.X, state.Size.Y);
        foreach (var inset in state.State.IsAccepting ? [0, 3] : new float[] { 0 })
        {
            canvas.Box(
                x - width / 2 + inset, y - height / 2 + inset, width - 2 * inset, height - 2 * inset, Corner - inset,
                "#dfeafa");
        }
        canvas.Lines(x, y, state.State.Lines);
        canvas.Part = null;
        if (state.State.IsStart)
        {
            canvas.Path($"M{Canvas.Point(x - width / 2 - SlideState.StartArrow, y)}h{SlideState.StartArrow - 4}");
            canvas.Arrowhead(x - width, y, x - width / 2, y);
        }
        if (state.Loop.Count == 0)
            return;
        canvas.Part = Part.Arrow(number, number);
        var foot = state.Centre - new Vector2(0, height / 2);
        canvas.Path($"M{At(foot + new Vector2(-7, 0))}C{At(foot + new Vector2(-24, -30))} "
            + $"{At(foot + new Vector2(20, -30))} {At(foot + new Vector2(9, -6))}");
        canvas.Arrowhead(foot.X + 10, foot.Y - 9, foot.X + 7, foot.Y);
        canvas.Label(x, state.LoopLabel.Y, state.Loop);
    }

    private static void Draw(SlideArrow arrow, Canvas canvas)
    {
        var (start, end) = (Border(arrow, arrow.From, inside: 0), Border(arrow, arrow.To, inside: 1));
        var (first, middle, last) = (arrow.At(start), arrow.At((start + end) / 2), arrow.At(end));

        // The same parabola as a cubic curve.
        var control = 2 * middle - (first + last) / 2;
        canvas.Path($"M{At(first)}C{At((first + 2 * control) / 3)} {At((last + 2 * control) / 3)} {At(last)}");
        var behind = arrow.At(end - HeadLength / Vector2.Distance(arrow.From.Centre, arrow.To.Centre));
        canvas.Arrowhead(behind.X, behind.Y, last.X, last.Y);
        canvas.Label(arrow.At(arrow.LabelAt).X, arrow.At(arrow.LabelAt).Y, arrow.Lines);
    }

    /// <summary>The part of the arrow at which it leaves a state, found by halving.</summary>
    private static float Border(SlideArrow arrow, SlideState state, float inside)
    {
        var outside = 1 - inside;
        for (var step = 0; step < 12; step++)
        {
            var middle = (inside + outside) / 2;
            (inside, outside) = state.Covers(arrow.At(middle), Corner) ? (middle, outside) : (inside, middle);
        }
        return outside;
    }

    private static string At(Vector2 point) => Canvas.Point(point.X, point.Y);
}
