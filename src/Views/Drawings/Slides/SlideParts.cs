using System.Numerics;

namespace MiniCompiler.Views;

/// <summary>A state on a slide, with its loop above it and its start arrow on its left.</summary>
internal sealed class SlideState
{
    public const float LoopHeight = 24, StartArrow = 26;

    // Room for the heads of the arrows that come in.
    private const float Clearance = 14;

    public SlideState(StateDiagram.State state, IReadOnlyList<string> loop)
    {
        (State, Loop) = (state, loop);
        Size = Vector2.Max(SizeOf(state.Lines) + new Vector2(state.IsAccepting ? 24 : 14, 6), new Vector2(34, 28));
    }

    public StateDiagram.State State { get; }

    public IReadOnlyList<string> Loop { get; }

    public List<SlideArrow> Arrows { get; } = [];

    public Vector2 Size { get; }

    public Vector2 Centre { get; private set; }

    /// <summary>What nothing else should enter: its own area, then those of its loop and start arrow.</summary>
    public Area[] Areas { get; private set; } = [];

    public Vector2 LoopLabel => Centre - new Vector2(0, (Size.Y + SizeOf(Loop).Y) / 2 + LoopHeight);

    public static Vector2 SizeOf(IReadOnlyList<string> lines) =>
        new((float)lines.Select(Canvas.WidthOf).DefaultIfEmpty().Max(), (float)(lines.Count * Canvas.LineHeight));

    public void MoveTo(Vector2 centre)
    {
        Centre = centre;
        Areas = [Area.Round(centre, Size + new Vector2(Clearance))];
        if (Loop.Count > 0)
        {
            var loop = Area.Round(centre - new Vector2(0, (Size.Y + LoopHeight) / 2), new Vector2(30, LoopHeight));
            Areas = [.. Areas, loop, Area.Round(LoopLabel, SizeOf(Loop) + new Vector2(4))];
        }
        if (State.IsStart)
            Areas = [.. Areas, Area.Round(centre - new Vector2((Size.X + StartArrow) / 2, 0), new(StartArrow, 10))];
        Arrows.ForEach(arrow => arrow.Shape(arrow.Bend, arrow.LabelAt));
    }

    /// <summary>Whether a point lies within the outline, whose corners are round.</summary>
    public bool Covers(Vector2 point, float radius) =>
        Vector2.Max(Vector2.Abs(point - Centre) - Size / 2 + new Vector2(radius), Vector2.Zero).Length() <= radius;
}

/// <summary>An arrow on a slide: a parabola between the centres of two states, with its label lying on it.</summary>
internal sealed class SlideArrow(SlideState from, SlideState to, IReadOnlyList<string> lines)
{
    private readonly Vector2 labelSize = SlideState.SizeOf(lines) + new Vector2(8, 4);

    public SlideState From => from;

    public SlideState To => to;

    public IReadOnlyList<string> Lines => lines;

    /// <summary>How far its middle lies from the straight line, as a part of that line's length.</summary>
    public float Bend { get; private set; }

    /// <summary>From 0 at its start to 1 at its end.</summary>
    public float LabelAt { get; private set; } = 0.5f;

    /// <summary>The corners of a line of four pieces that is near enough to it.</summary>
    public Vector2[] Points { get; private set; } = [];

    public Area Bounds { get; private set; }

    public Area Label { get; private set; }

    public void Shape(float bend, float labelAt)
    {
        (Bend, LabelAt) = (bend, labelAt);
        Points = [from.Centre, At(0.2f), At(0.5f), At(0.8f), to.Centre];
        (Bounds, Label) = (Area.Of(Points), Area.Round(At(labelAt), labelSize));
    }

    public Vector2 At(float part)
    {
        var straight = to.Centre - from.Centre;
        return from.Centre + part * straight + 4 * part * (1 - part) * Bend * new Vector2(straight.Y, -straight.X);
    }
}
