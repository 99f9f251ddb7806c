namespace MiniCompiler.Views;

/// <summary>A picture of states and arrows, a tree, or syntax diagrams.</summary>
internal interface IDrawing
{
    /// <summary>Lays the picture out on an empty canvas, and gives the canvas's text.</summary>
    string DrawOn(Canvas canvas);

    /// <summary>For Graphviz.</summary>
    string ToDot();
}

internal enum TextStyle
{
    /// <summary>Centred.</summary>
    Plain,

    /// <summary>Centred, in a second colour.</summary>
    Note,

    /// <summary>Bold, and starting at its place.</summary>
    Heading,
}

/// <summary>
/// Collects the shapes of one picture, in pixels, with y running down. Its font has a fixed pitch, so the width of a
/// text is known. Texts lie above all shapes.
/// </summary>
internal abstract class Canvas
{
    public const double LineHeight = 17;

    protected const double Pitch = 8.45;
    protected const string Ink = "#1b1f24", NoteInk = "#0b5cad";

    /// <summary>What the shapes and texts that follow belong to.</summary>
    public Part? Part { get; set; }

    // East Asian characters take two columns.
    public static double WidthOf(string text) =>
        Pitch * text.Sum(character => character is >= '\u2E80' and < '\uD800' ? 2 : 1);

    public static string Point(double x, double y) => $"{x:0.#} {y:0.#}";

    /// <summary>Makes blanks and control characters visible; XML cannot hold most of the latter.</summary>
    public static string Visible(string text) => text == " "
        ? "␣"
        : string.Concat(
            text.Select(character => character < ' ' ? (char)('␀' + character)
                : char.IsControl(character) || character >= '\uFFFE' ? '\uFFFD'
                : character));

    /// <param name="data">As in SVG, with the commands M, m, L, C, H, h and v, and a for a quarter of a circle.</param>
    public abstract void Path(string data);

    /// <param name="fill">Such as <c>#fff6dc</c>.</param>
    public abstract void Box(double x, double y, double width, double height, double radius, string fill);

    /// <summary>One line of text, whose middle is at the given height.</summary>
    public abstract void Text(double x, double y, string text, TextStyle style = TextStyle.Plain);

    /// <param name="title">What a screen reader says.</param>
    public abstract string Finish(string title, double left, double top, double width, double height);

    /// <summary>A head with its tip at the second point.</summary>
    public void Arrowhead(double fromX, double fromY, double x, double y)
    {
        const double Length = 9, HalfWidth = 3.2;
        var (sin, cos) = Math.SinCos(Math.Atan2(y - fromY, x - fromX));
        var (backX, backY) = (x - Length * cos, y - Length * sin);
        Solid($"M{Point(x, y)}L{Point(backX + HalfWidth * sin, backY - HalfWidth * cos)}"
            + $"L{Point(backX - HalfWidth * sin, backY + HalfWidth * cos)}");
    }

    /// <summary>A label on a white ground, since in a dense drawing it may have to lie on a line.</summary>
    public void Label(double x, double y, IReadOnlyList<string> lines)
    {
        var (width, height) = (lines.Select(WidthOf).DefaultIfEmpty().Max(), lines.Count * LineHeight - 1);
        Ground($"M{Point(x - width / 2, y - height / 2)}h{width:0.#}v{height:0.#}h{-width:0.#}");
        Lines(x, y, lines);
    }

    public void Lines(double x, double y, IReadOnlyList<string> lines)
    {
        var whole = Part;
        foreach (var (index, line) in lines.Index())
        {
            Part = whole is { } part ? part with { Line = index } : null;
            Text(x, y + LineHeight * (index - (lines.Count - 1) / 2.0), line);
        }
        Part = whole;
    }

    /// <summary>Fills an outline with ink.</summary>
    protected abstract void Solid(string data);

    /// <summary>Hides the shapes within an outline.</summary>
    protected abstract void Ground(string data);
}
