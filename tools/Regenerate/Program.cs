// Rewrites the generated scanners and parsers from grammars/. It is a program of its own, and not a command of minic,
// so that it still builds when the generated files do not.
using MiniCompiler.Formal;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Generator;
using MiniCompiler.Text;

if (!Directory.Exists("grammars"))
{
    Console.Error.WriteLine("run this in the root of the repository");
    return 2;
}

try
{
    var files = Directory.GetFiles("grammars", "*.grammar").Order(StringComparer.Ordinal)
        .Select(path => GrammarFileReader.Read(SourceDecoder.Decode(path, File.ReadAllBytes(path))))
        .SelectMany(FrontEndGenerator.Generate)
        .ToList();
    foreach (var (path, text) in files)
    {
        if (File.Exists(path) && File.ReadAllText(path) == text)
            continue;
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        Console.WriteLine($"wrote {path}");
    }
    return 0;
}
catch (NotationException exception)
{
    Console.Error.Write(DiagnosticRenderer.Render(exception.Diagnostic));
    return 1;
}
