namespace MiniCompiler.Views;

/// <summary>The language of Graphviz, which lays a drawing out by itself.</summary>
internal static class Dot
{
    /// <summary>A string with a line for each part.</summary>
    public static string Label(IEnumerable<string> lines) => $"\"{string.Join("\\n", lines.Select(Escape))}\"";

    private static string Escape(string text) =>
        Canvas.Visible(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
