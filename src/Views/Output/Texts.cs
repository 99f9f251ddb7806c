namespace MiniCompiler.Views;

internal static class Texts
{
    /// <summary>What a writer writes, with the same line ends on every system.</summary>
    public static string Of(Action<TextWriter> write)
    {
        using var text = new StringWriter { NewLine = "\n" };
        write(text);
        return text.ToString();
    }
}
