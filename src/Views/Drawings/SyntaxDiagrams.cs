using MiniCompiler.Formal.Diagrams;

namespace MiniCompiler.Views;

/// <summary>Syntax diagrams, one under another: terminals in round boxes, nonterminals in square ones.</summary>
internal sealed class SyntaxDiagrams(params IReadOnlyList<Production> productions) : IDrawing
{
    private const double Bend = 9, Rail = 14, HalfBox = 13, Gap = 9, WidestRow = 860;

    public string DrawOn(Canvas canvas)
    {
        double bottom = 0, width = 0;
        foreach (var production in productions)
        {
            var track = Lay(production.Body, canvas, WidestRow);
            var y = bottom + Canvas.LineHeight + Gap + Math.Max(track.Up, HalfBox);
            canvas.Text(0, bottom + Canvas.LineHeight / 2, production.Name, TextStyle.Heading);
            canvas.Path($"M{Canvas.Point(Gap, y - 6)}v12m0 -6h{Rail}m{track.Width:0.#} {track.Drop:0.#}h{Rail}");
            track.Draw(Gap + Rail, y);
            var end = Gap + 3 * Rail + track.Width - 6;
            canvas.Arrowhead(0, y + track.Drop, end, y + track.Drop);
            bottom = y + track.Down + 3 * Gap;
            width = Math.Max(width, Math.Max(end, Canvas.WidthOf(production.Name)));
        }
        return canvas.Finish(
            productions is [var only] ? $"Syntax of {only.Name}" : "Syntax diagrams", 0, 0, width, bottom - 3 * Gap);
    }

    /// <summary>The boxes are vertices, and the places where tracks meet are points.</summary>
    public string ToDot()
    {
        List<string> lines = ["digraph syntax {", "  rankdir=LR;", "  node [shape=point];"];
        var count = 0;
        foreach (var production in productions)
            Arc(Follow(production.Body, Vertex($" [shape=plaintext, label={Dot.Label([production.Name])}]")), Vertex());
        return string.Join('\n', lines.Append("}"));

        int Vertex(string look = "")
        {
            lines.Add($"  n{count}{look};");
            return count++;
        }

        int Arc(int from, int to)
        {
            lines.Add($"  n{from} -> n{to};");
            return to;
        }

        int Follow(Diagram diagram, int from)
        {
            if (diagram is Diagram.Terminal terminal)
                return Arc(from, Vertex($" [shape=oval, label={Dot.Label([terminal.Name])}]"));
            if (diagram is Diagram.Nonterminal nonterminal)
                return Arc(from, Vertex($" [shape=box, label={Dot.Label([nonterminal.Name])}]"));
            if (diagram is Diagram.Sequence or Diagram.Annotation)
                return diagram.Parts.Aggregate(from, (last, part) => Follow(part, last));
            var junction = diagram is Diagram.Choice ? Vertex() : Arc(from, Vertex());
            foreach (var part in diagram.Parts)
                Arc(Follow(part, diagram is Diagram.Repetition ? junction : from), junction);
            return junction;
        }
    }

    private static Track Lay(Diagram diagram, Canvas canvas, double room = double.MaxValue) => diagram switch
    {
        Diagram.Terminal terminal => Box(terminal.Name, HalfBox, "#fff6dc", canvas),
        Diagram.Nonterminal nonterminal => Box(nonterminal.Name, 0, "#e8f0fb", canvas),
        Diagram.Annotation annotation => Lay(annotation.Body, canvas, room),
        Diagram.Sequence => Rows([.. Items(diagram).Select(part => Lay(part, canvas))], room, canvas),
        Diagram.Choice => Fork([.. Ways(diagram, canvas)], canvas),
        Diagram.Option option => Fork([Row([], canvas), .. Ways(option.Body, canvas)], canvas),
        Diagram.Repetition loop => Fork([Row([], canvas), Loop(Lay(loop.Body, canvas), canvas)], canvas),
        _ => throw new ArgumentOutOfRangeException(nameof(diagram)),
    };

    private static IEnumerable<Diagram> Items(Diagram diagram) =>
        diagram is Diagram.Sequence or Diagram.Annotation ? diagram.Parts.SelectMany(Items) : [diagram];

    private static IEnumerable<Track> Ways(Diagram diagram, Canvas canvas) =>
        diagram is Diagram.Choice or Diagram.Annotation
            ? diagram.Parts.SelectMany(part => Ways(part, canvas))
            : [Lay(diagram, canvas)];

    private static Track Box(string name, double radius, string fill, Canvas canvas)
    {
        var width = Math.Max(Canvas.WidthOf(name) + 18, 2 * HalfBox);
        return new(width + Rail, HalfBox, HalfBox, (x, y) =>
        {
            canvas.Path($"M{Canvas.Point(x, y)}h{Rail / 2}");
            canvas.Arrowhead(x, y, x + Rail, y);
            canvas.Box(x + Rail, y - HalfBox, width, 2 * HalfBox, radius, fill);
            canvas.Text(x + Rail + width / 2, y, name);
        });
    }

    private static Track Row(List<Track> parts, Canvas canvas) => new(
        parts.Sum(part => part.Width + Gap / 2),
        parts.Max(part => (double?)part.Up) ?? 0,
        parts.Max(part => (double?)part.Down) ?? 0,
        (x, y) =>
        {
            foreach (var part in parts)
            {
                part.Draw(x, y);
                canvas.Path($"M{Canvas.Point(x + part.Width, y)}h{Gap / 2}");
                x += part.Width + Gap / 2;
            }
        });

    // A sequence that is too wide goes on in the next row, as text does.
    private static Track Rows(List<Track> parts, double room, Canvas canvas)
    {
        List<List<Track>> rows = [[]];
        double used = 0;
        foreach (var part in parts)
        {
            if (used > 0 && used + part.Width > room)
            {
                rows.Add([]);
                used = 0;
            }
            rows[^1].Add(part);
            used += part.Width;
        }
        var tracks = rows.ConvertAll(row => Row(row, canvas));
        if (tracks is [var only])
            return only;

        var width = tracks.Max(track => track.Width) + Bend;
        var steps = tracks
            .Zip(tracks.Skip(1), (upper, lower) => (Down: upper.Down + Gap + Bend, Further: lower.Up + Gap + Bend))
            .ToList();
        var drop = steps.Sum(step => step.Down + step.Further);
        return new(width, tracks[0].Up, drop + tracks[^1].Down, (x, y) =>
        {
            foreach (var (track, (down, further)) in tracks.Zip(steps))
            {
                track.Draw(x, y);
                canvas.Path($"M{Canvas.Point(x + track.Width, y)}{Turn(1, 1, true)}v{down - 2 * Bend:0.#}"
                    + $"{Turn(-1, 1, true)}H{x:0.#}{Turn(-1, 1, false)}v{further - 2 * Bend:0.#}{Turn(1, 1, false)}");
                y += down + further;
            }
            tracks[^1].Draw(x, y);
            canvas.Path($"M{Canvas.Point(x + tracks[^1].Width, y)}H{x + width:0.#}");
        }, drop);
    }

    // The first way goes straight on, and the others branch off downwards.
    private static Track Fork(List<Track> ways, Canvas canvas)
    {
        var inner = ways.Max(way => way.Width);
        List<double> drops = [0];
        foreach (var (upper, lower) in ways.Zip(ways.Skip(1)))
            drops.Add(drops[^1] + Math.Max(upper.Down + Gap + lower.Up, 2 * Bend));
        return new(inner + 4 * Bend, ways[0].Up, drops[^1] + ways[^1].Down, (x, y) =>
        {
            foreach (var (way, drop) in ways.Zip(drops))
            {
                var (enter, leave) = drop == 0
                    ? ($"h{2 * Bend}", $"h{2 * Bend}")
                    : (
                        $"{Turn(1, 1, true)}v{drop - 2 * Bend:0.#}{Turn(1, 1, false)}",
                        $"{Turn(1, -1, false)}v{2 * Bend - drop:0.#}{Turn(1, -1, true)}");
                canvas.Path($"M{Canvas.Point(x, y)}{enter}m{way.Width:0.#} 0h{inner - way.Width:0.#}{leave}");
                way.Draw(x + 2 * Bend, y + drop);
            }
        });
    }

    // Once or more: a track leads back under the body.
    private static Track Loop(Track body, Canvas canvas)
    {
        var drop = Math.Max(body.Down + Gap, 2 * Bend);
        return new(body.Width + 2 * Bend, body.Up, drop + 3, (x, y) =>
        {
            body.Draw(x + Bend, y);
            canvas.Path($"M{Canvas.Point(x, y)}h{Bend}m{body.Width:0.#} 0h{Bend}m{-Bend} 0"
                + $"{Turn(1, 1, true)}v{drop - 2 * Bend:0.#}{Turn(-1, 1, true)}"
                + $"h{-body.Width:0.#}{Turn(-1, -1, true)}v{2 * Bend - drop:0.#}{Turn(1, -1, true)}");
            canvas.Arrowhead(x + body.Width + Bend, y + drop, x + Bend + body.Width / 2 - 4, y + drop);
        });
    }

    // A quarter of a circle.
    private static string Turn(int dx, int dy, bool clockwise) =>
        $"a{Bend} {Bend} 0 0 {(clockwise ? 1 : 0)} {dx * Bend} {dy * Bend}";

    /// <summary>
    /// A part's size round the line on which it is entered, and how to draw it from a point on that line.
    /// </summary>
    /// <param name="Drop">How much lower it is left.</param>
    private sealed record Track(double Width, double Up, double Down, Action<double, double> Draw, double Drop = 0);
}
