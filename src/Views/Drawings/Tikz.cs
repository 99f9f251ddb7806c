using System.Text;
using MiniCompiler.Formal;

namespace MiniCompiler.Views;

/// <summary>One <c>tikzpicture</c> that needs no library of TikZ's, and shrinks to the width of the page.</summary>
internal sealed class Tikz : Canvas
{
    // At this scale the pitch is that of TeX's typewriter font at 10 points.
    private const double PointsPerPixel = 5.25 / Pitch;

    // TeX's lengths end at 16,383 points, and its memory at a few thousand nodes.
    private const int LargestSide = 20_000, MostCommands = 10_000;

    private readonly List<string> shapes = [], texts = [];

    public static string Of(IDrawing drawing) => drawing.DrawOn(new Tikz());

    public override void Path(string data) => shapes.Add($@"\draw{Route(data)};");

    public override void Box(double x, double y, double width, double height, double radius, string fill) => shapes.Add(
        width == height && radius == width / 2
            ? $@"\draw[fill={Colour(fill)}] {At(x + radius, y + radius)} circle[radius={radius:0.#}];"
            : $@"\draw[fill={Colour(fill)}]{Route(RoundedBox(x, y, width, height, radius))} -- cycle;");

    public override void Text(double x, double y, string text, TextStyle style = TextStyle.Plain)
    {
        var options = style switch
        {
            TextStyle.Note => $"[text={Colour(NoteInk)}]",
            TextStyle.Heading => @"[anchor=base west, font=\normalsize\bfseries]",
            _ => "",
        };
        texts.Add($@"\node{options} at {At(x, y + 5)} {{{Latex.Typed(Visible(text))}}};");
    }

    public override string Finish(string title, double left, double top, double width, double height)
    {
        if (Math.Max(width, height) > LargestSide || shapes.Count + texts.Count > MostCommands)
        {
            throw new UnsuitableException(
                $"the drawing is too large for TeX: its limits are {LargestSide} pixels and {MostCommands} parts",
                "use --format svg");
        }
        string[] lines =
        [
            $@"\begin{{tikzpicture}}[x={PointsPerPixel:0.###}pt, y=-{PointsPerPixel:0.###}pt, line width=0.6pt,",
            $@"  scale={{min(1, \linewidth / {(width + 10) * PointsPerPixel:0}pt)}}, transform shape,",
            @"  every node/.style={anchor=base, inner sep=0pt, font=\normalsize\ttfamily}]",
            .. shapes.Concat(texts).Select(line => $"  {line}"),
            @"\end{tikzpicture}",
        ];
        return string.Join('\n', lines);
    }

    protected override void Solid(string data) => shapes.Add($@"\fill{Route(data)} -- cycle;");

    protected override void Ground(string data) => texts.Add($@"\fill[white]{Route(data)} -- cycle;");

    private static string At(double x, double y) => $"({x:0.#},{y:0.#})";

    private static string Colour(string hex)
    {
        var parts = Convert.FromHexString(hex[1..]);
        return $"{{rgb,255:red,{parts[0]};green,{parts[1]};blue,{parts[2]}}}";
    }

    // TikZ's own rounded corners would not shrink with the picture.
    private static string RoundedBox(double x, double y, double width, double height, double radius)
    {
        var (across, down, corner) = (width - 2 * radius, height - 2 * radius, $"a{radius} {radius} 0 0 1 ");
        return $"M{Point(x + radius, y)}h{across:0.#}{corner}{Point(radius, radius)}v{down:0.#}"
            + $"{corner}{Point(-radius, radius)}h{-across:0.#}{corner}{Point(-radius, -radius)}v{-down:0.#}"
            + $"{corner}{Point(radius, -radius)}";
    }

    /// <summary>SVG's path data in TikZ's words.</summary>
    private static string Route(string data)
    {
        var route = new StringBuilder();
        double x = 0, y = 0;
        for (int start = 0, end; start < data.Length; start = end)
        {
            for (end = start + 1; end < data.Length && !char.IsLetter(data[end]);)
                end++;
            var given = Array.ConvertAll(data[(start + 1)..end].Split(' '), double.Parse);
            (var join, x, y) = data[start] switch
            {
                'M' => ("", given[0], given[1]),
                'm' => ("", x + given[0], y + given[1]),
                'L' => (" --", given[0], given[1]),
                'H' => (" --", given[0], y),
                'h' => (" --", x + given[0], y),
                'v' => (" --", x, y + given[0]),
                'C' => (Controls(given[0], given[1], given[2], given[3]), given[4], given[5]),
                'a' => (Quarter(x, y, given[5], given[6], clockwise: given[4] == 1), x + given[5], y + given[6]),
                _ => throw new ArgumentOutOfRangeException(nameof(data)),
            };
            route.Append($"{join} {At(x, y)}");
        }
        return route.ToString();
    }

    private static string Controls(double x1, double y1, double x2, double y2) =>
        $" .. controls {At(x1, y1)} and {At(x2, y2)} ..";

    private static string Quarter(double x, double y, double dx, double dy, bool clockwise)
    {
        // With handles of this length a Bézier curve is nearest to the circle.
        const double Handle = 0.5523;
        var startsAcross = clockwise == dx * dy > 0;
        return startsAcross
            ? Controls(x + Handle * dx, y, x + dx, y + (1 - Handle) * dy)
            : Controls(x, y + Handle * dy, x + (1 - Handle) * dx, y + dy);
    }
}
