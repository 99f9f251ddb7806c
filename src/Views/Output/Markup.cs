namespace MiniCompiler.Views;

/// <summary>Escapes text so that it stays text in another notation. <see cref="Latex"/> does so for LaTeX.</summary>
internal static class Markup
{
    public static string Markdown(string text) =>
        string.Concat(text.Select(c => @"\`*_[]<>|&~$".Contains(c) ? $@"\{c}" : c.ToString()));
}
