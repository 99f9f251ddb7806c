using System.Security;
using System.Text;

namespace MiniCompiler.Views;

/// <summary>One <c>svg</c> element that needs no style sheet, and has no ids that could clash inside a page.</summary>
internal sealed class Svg : Canvas
{
    private const double Margin = 12;
    private const string Font = "'DejaVu Sans Mono',Menlo,Consolas,monospace";

    private readonly StringBuilder shapes = new();
    private readonly StringBuilder texts = new();
    private bool namesParts;

    private string PartAttributes => namesParts && Part is { } part
        ? $" data-part=\"{part.Name}\"{(part.Line is { } line ? $" data-line=\"{line}\"" : "")}"
        : "";

    public static string Of(IDrawing drawing) => drawing.DrawOn(new Svg());

    /// <summary>For a page, whose script finds the parts by their names.</summary>
    public static string WithParts(IDrawing drawing) => drawing.DrawOn(new Svg { namesParts = true });

    public override void Path(string data) => shapes.Append($"<path{PartAttributes} d=\"{data}\"/>\n");

    public override void Box(double x, double y, double width, double height, double radius, string fill) =>
        shapes.Append($"<rect x=\"{x:0.#}\" y=\"{y:0.#}\" width=\"{width:0.#}\" height=\"{height:0.#}\" "
            + $"rx=\"{radius:0.#}\" fill=\"{fill}\"{PartAttributes}/>\n");

    public override void Text(double x, double y, string text, TextStyle style = TextStyle.Plain)
    {
        var attributes = PartAttributes + style switch
        {
            TextStyle.Note => $" fill=\"{NoteInk}\"",
            TextStyle.Heading => " text-anchor=\"start\" font-weight=\"bold\"",
            _ => "",
        };
        texts.Append(
            $"<text x=\"{x:0.#}\" y=\"{y + 5:0.#}\"{attributes}>{SecurityElement.Escape(Visible(text))}</text>\n");
    }

    public override string Finish(string title, double left, double top, double width, double height)
    {
        var (x, y, w, h) = (
            Math.Floor(left - Margin),
            Math.Floor(top - Margin),
            Math.Ceiling(width + 2 * Margin),
            Math.Ceiling(height + 2 * Margin));
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" role="img" width="{w}" height="{h}" viewBox="{x} {y} {w} {h}">
            <title>{SecurityElement.Escape(Visible(title))}</title>
            <rect x="{x}" y="{y}" width="{w}" height="{h}" fill="#fff"/>
            <g fill="none" stroke="{Ink}" stroke-width="1.3">
            {shapes}</g>
            <g fill="{Ink}" font-family="{Font}" font-size="14" text-anchor="middle">
            {texts}</g>
            </svg>
            """.ReplaceLineEndings("\n");
    }

    protected override void Solid(string data) =>
        shapes.Append($"<path{PartAttributes} stroke=\"none\" fill=\"{Ink}\" d=\"{data}z\"/>\n");

    protected override void Ground(string data) =>
        texts.Append($"<path fill=\"#fff\" d=\"{data}z\"/>\n");
}
