namespace MiniCompiler.Views;

/// <summary>
/// Puts embedded styles and scripts, and some data, into a frame, to make one HTML file that needs no other.
/// </summary>
/// <param name="Scripts">Each comes after those that it imports.</param>
internal sealed record OfflinePage(string Frame, string[] Styles, string[] Scripts)
{
    public void Write(TextWriter output, string json)
    {
        var frame = Read(Frame).Split(["/* style */", "/* data */", "/* script */"], StringSplitOptions.None);
        output.Write(frame[0]);
        Array.ForEach(Styles, name => output.Write(Read(name)));
        output.Write(frame[1]);

        // Without a "<", no text of the user's can end the element that holds the data.
        output.Write(json.Replace("<", @"\u003C"));
        output.Write(frame[2]);

        // The modules become one, in which each already sees what it imported.
        foreach (var line in Scripts.SelectMany(name => Read(name).Split('\n')))
        {
            if (!line.StartsWith("import ", StringComparison.Ordinal))
                output.Write($"{line}\n");
        }
        output.Write(frame[3]);
    }

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(OfflinePage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
