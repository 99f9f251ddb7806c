namespace MiniCompiler.Views;

/// <summary>The values of <c>--format</c>. A <see cref="Table"/> has the first three.</summary>
internal enum OutputFormat { Text, Markdown, Latex, Json, Html, Svg, Tikz, Dot, Jff, List, Csv }

internal static class OutputFormats
{
    extension(OutputFormat format)
    {
        public bool IsDrawing => format is OutputFormat.Svg or OutputFormat.Tikz or OutputFormat.Dot;

        /// <param name="drawing">The format must be that of a drawing.</param>
        public string Draw(IDrawing drawing) => format switch
        {
            OutputFormat.Svg => Svg.Of(drawing),
            OutputFormat.Tikz => Tikz.Of(drawing),
            _ => drawing.ToDot(),
        };
    }
}
