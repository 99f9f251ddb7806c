using Microsoft.Msagl.Core.DataStructures;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;
using MiniCompiler.Formal;

namespace MiniCompiler.Views;

/// <summary>
/// Lays a state diagram out from left to right with MSAGL, and draws it. No other command loads that library.
/// </summary>
internal sealed class StateLayout
{
    private const double SmallestRadius = 20, InnerBorder = 4, LoopHeight = 28, StartArrow = 30, HeadLength = 9;

    // A diagram in which a label lies on a line is laid out again with more room, if it has at most so many parts.
    private const int LargestRetried = 150;
    private static readonly double[] Separations = [14, 26, 40, 60];

    private readonly StateDiagram diagram;
    private readonly Canvas canvas;
    private readonly GeometryGraph graph = new();
    private readonly List<Shape> shapes;
    private readonly List<(StateDiagram.Arrow Arrow, Edge Edge, bool IsReversed)> edges = [];

    private StateLayout(StateDiagram diagram, Canvas canvas)
    {
        (this.diagram, this.canvas) = (diagram, canvas);
        var loops = diagram.Arrows.Where(arrow => arrow.From == arrow.To)
            .ToLookup(arrow => arrow.From, arrow => arrow.Lines);
        shapes =
        [
            .. diagram.States.Select((state, number) =>
                new Shape(state, [.. loops[number].SelectMany(lines => lines)])),
        ];
        shapes.ForEach(shape => graph.Nodes.Add(shape.Node));

        // Every arrow is laid out as running away from the start, which puts that on the left.
        var successors = diagram.Arrows.ToLookup(arrow => arrow.From, arrow => arrow.To);
        var numbers = Enumerable.Range(0, shapes.Count);
        var starts = numbers.Where(number => diagram.States[number].IsStart).ToList();
        var order = Graphs.Reach(starts, number => successors[number]).Union(numbers).Positions();
        foreach (var arrow in diagram.Arrows.Where(arrow => arrow.From != arrow.To))
        {
            var isReversed = starts.Count > 0 && order[arrow.From] > order[arrow.To];
            var edge = new Edge(
                shapes[isReversed ? arrow.To : arrow.From].Node, shapes[isReversed ? arrow.From : arrow.To].Node);
            var (width, height) = SizeOf(arrow.Lines);
            edge.Label = new Label(width + 6, height + 2, edge);
            graph.Edges.Add(edge);
            edges.Add((arrow, edge, isReversed));
        }
    }

    public static string Draw(StateDiagram diagram, Canvas canvas)
    {
        // The library cannot count its steps, so it is paid in advance for what diagrams of this size were seen to
        // take.
        var size = (double)diagram.States.Count + diagram.Arrows.Count(arrow => arrow.From != arrow.To);
        var density = size / diagram.States.Count;
        diagram.Budget.For("the layout of the drawing (--format dot needs none)")
            .Spend((long)Math.Min(100 * size * size * density, 1e18));

        var (best, fewest) = ((StateLayout?)null, int.MaxValue);
        foreach (var separation in Separations.Take(size <= LargestRetried ? Separations.Length : 1))
        {
            var layout = new StateLayout(diagram, canvas);
            if (layout.Arrange(separation) is var clashes && clashes < fewest)
                (best, fewest) = (layout, clashes);
            if (fewest == 0)
                break;
        }
        return best!.Draw();
    }

    private List<Rectangle> Taken => [.. shapes.SelectMany(shape => shape.Boxes)];

    /// <returns>0 if every label lies clear, and otherwise a measure of their clashes.</returns>
    private int Arrange(double separation)
    {
        var settings = new SugiyamaLayoutSettings
        {
            Transformation = PlaneTransformation.Rotation(Math.PI / 2),
            LayerSeparation = separation + 10,
            NodeSeparation = separation,
            MinNodeHeight = 4,
            MinNodeWidth = 4,
        };
        new LayeredLayout(graph, settings).Run();
        foreach (var (arrow, edge, isReversed) in edges)
            edge.Curve = ToBorders(arrow, isReversed ? edge.Curve.Reverse() : edge.Curve);
        var loopLabels = shapes.Where(shape => shape.Loop.Count > 0).Select(shape => shape.LoopLabel);
        return LabelPlacement.Improve(edges.ConvertAll(each => each.Edge), Taken, loopLabels);
    }

    private string Draw()
    {
        var bounds = new Rectangle(Taken);
        foreach (var (number, shape) in shapes.Index())
            DrawState(shape, number);
        foreach (var (arrow, edge, _) in edges)
        {
            canvas.Part = Part.Arrow(arrow.From, arrow.To);
            DrawArrow((Curve)edge.Curve);
            canvas.Label(edge.Label.Center.X, edge.Label.Center.Y, arrow.Lines);
            bounds.Add(edge.Curve.BoundingBox);
            bounds.Add(edge.Label.BoundingBox);
        }
        return canvas.Finish(diagram.Title, bounds.Left, bounds.Bottom, bounds.Width, bounds.Height);
    }

    private static (double Width, double Height) SizeOf(IReadOnlyList<string> lines) =>
        (lines.Select(Canvas.WidthOf).DefaultIfEmpty().Max(), lines.Count * Canvas.LineHeight);

    private void DrawState(Shape shape, int number)
    {
        canvas.Part = Part.State(number);
        var (x, y, width, height) = (shape.Centre.X, shape.Centre.Y, shape.Width, shape.Height);
        foreach (var inset in shape.State.IsAccepting ? [0, InnerBorder] : new double[] { 0 })
        {
            canvas.Box(
                x - width / 2 + inset, y - height / 2 + inset, width - 2 * inset, height - 2 * inset,
                shape.Radius - inset, "#f3f7fc");
        }
        canvas.Lines(x, y, shape.State.Lines);
        canvas.Part = null;
        if (shape.State.IsStart)
        {
            canvas.Path($"M{Canvas.Point(x - width / 2 - StartArrow, y)}h{StartArrow - HeadLength / 2}");
            canvas.Arrowhead(x - width, y, x - width / 2, y);
        }
        if (shape.Loop.Count == 0)
            return;
        canvas.Part = Part.Arrow(number, number);
        var (left, right) = (
            shape.Border(new Point(x - 10, y - height), 0, 1), shape.Border(new Point(x + 10, y - height), 0, 1));
        var top = y - height / 2 - LoopHeight;
        canvas.Path(
            $"M{At(left)}C{At(new(x - 26, top - 8))} {At(new(x + 24, top - 8))} {At(right + new Point(2, -7))}");
        canvas.Arrowhead(right.X + 2.6, right.Y - 9, right.X, right.Y);
        canvas.Label(x, shape.LoopLabel.Center.Y, shape.Loop);
    }

    // The layout sees the room round a state. The last stretch from there to its border is straight.
    private Curve ToBorders(StateDiagram.Arrow arrow, ICurve curve)
    {
        var (start, tip) = (shapes[arrow.From].Nearest(curve.Start), shapes[arrow.To].Nearest(curve.End));
        var whole = new Curve();
        if ((start - curve.Start).Length > 1)
            whole.AddSegment(new LineSegment(start, curve.Start));
        whole.AddSegment(curve);
        if ((tip - curve.End).Length > 1)
            whole.AddSegment(new LineSegment(curve.End, tip));
        return whole;
    }

    private void DrawArrow(Curve curve)
    {
        canvas.Path($"M{At(curve.Start)}{string.Concat(curve.Segments.Select(PathOf))}");
        var behind = curve[curve.GetParameterAtLength(Math.Max(0, curve.Length - HeadLength))];
        canvas.Arrowhead(behind.X, behind.Y, curve.End.X, curve.End.Y);
    }

    private static string PathOf(ICurve segment) => segment switch
    {
        CubicBezierSegment bezier => $"C{At(bezier.B(1))} {At(bezier.B(2))} {At(bezier.B(3))}",
        LineSegment line => $"L{At(line.End)}",
        _ => string.Concat(
            Enumerable.Range(1, 8)
                .Select(step => $"L{At(segment[segment.ParStart + (segment.ParEnd - segment.ParStart) * step / 8])}")),
    };

    private static string At(Point point) => Canvas.Point(point.X, point.Y);

    /// <summary>
    /// A state's outline, and its node, which also has room for a loop above and a start arrow on the left.
    /// </summary>
    private sealed class Shape
    {
        public Shape(StateDiagram.State state, List<string> loop)
        {
            (State, Loop) = (state, loop);
            var (textWidth, textHeight) = SizeOf(state.Lines);
            Width = Math.Max(2 * SmallestRadius, textWidth + (textWidth > 3 * Canvas.WidthOf("x") ? 24 : 18));
            Height = state.Lines.Count > 1 ? textHeight + 16 : Width <= 60 ? Width : 2 * SmallestRadius;
            Radius = state.Lines.Count > 1 ? 8 : Height / 2;

            var (loopWidth, loopHeight) = SizeOf(loop);
            var roomWidth = Math.Max(Width + (state.IsStart ? 2 * StartArrow : 0), loopWidth);
            var roomHeight = Height + (loop.Count > 0 ? 2 * (LoopHeight + loopHeight) : 0);
            Node = new Node(roomWidth > Width || roomHeight > Height
                ? CurveFactory.CreateRectangleWithRoundedCorners(roomWidth, roomHeight, 10, 10, default)
                : Outline(default));
        }

        public StateDiagram.State State { get; }

        public List<string> Loop { get; }

        public Node Node { get; }

        public double Width { get; }

        public double Height { get; }

        public double Radius { get; }

        public Point Centre => Node.Center;

        public Rectangle LoopLabel => new(
            new Size(SizeOf(Loop).Width, SizeOf(Loop).Height),
            Centre - new Point(0, (Height + SizeOf(Loop).Height) / 2 + LoopHeight));

        /// <summary>What is drawn of the state, of its start arrow and of its loop.</summary>
        public IEnumerable<Rectangle> Boxes
        {
            get
            {
                var (loopWidth, loopHeight) = SizeOf(Loop);
                yield return new(new Size(Width, Height), Centre);
                if (State.IsStart)
                    yield return new(new Size(StartArrow, 8), Centre - new Point((Width + StartArrow) / 2, 0));
                if (Loop.Count > 0)
                {
                    yield return new(
                        new Size(Math.Max(loopWidth, 30), LoopHeight + loopHeight),
                        Centre - new Point(0, (Height + LoopHeight + loopHeight) / 2));
                }
            }
        }

        /// <summary>Where the line from a point outside to the centre crosses the outline.</summary>
        public Point Nearest(Point outside) => Border(outside, (Centre - outside).X, (Centre - outside).Y);

        public Point Border(Point outside, double dx, double dy)
        {
            var direction = new Point(dx, dy).Normalize();
            var ray = new LineSegment(outside - direction, outside + direction * (Centre - outside).Length);
            return Curve.CurveCurveIntersectionOne(Outline(Centre), ray, liftIntersection: false)?.IntersectionPoint
                ?? outside;
        }

        private ICurve Outline(Point centre) => Width == Height && Radius == Height / 2
            ? CurveFactory.CreateCircle(Radius, centre)
            : CurveFactory.CreateRectangleWithRoundedCorners(Width, Height, Radius - 0.5, Radius - 0.5, centre);
    }
}
