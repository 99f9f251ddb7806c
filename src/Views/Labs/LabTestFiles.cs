using MiniCompiler.Labs;
using MiniCompiler.Labs.Testing;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>
/// A variant's test suite as files: each input, beside it the JSON result or the error that it must give, and an index.
/// </summary>
internal static class LabTestFiles
{
    public const string Index = "index.md";

    public static List<(string Name, string Text)> Of(Variant variant)
    {
        var files = new List<(string, string)>();
        var index = new Table("input", "expected", "tests") { Title = $"Variant {variant.Number}: {variant.Title}" };
        var (valid, invalid) = (0, 0);
        foreach (var test in TestSuite.Of(variant))
        {
            var text = test.Text + "\n";
            var isValid = variant.Create().Analyse(new SourceFile("", text)).Error is null;
            var stem = isValid ? $"valid-{++valid:D3}" : $"invalid-{++invalid:D3}";
            var (input, expected) = ($"{stem}.txt", stem + (isValid ? ".json" : ".err"));
            files.Add((input, text));
            files.Add((expected, Expected(variant, new SourceFile(input, text))));
            index.Add(input, expected, test.Purpose);
        }
        files.Add((Index, Texts.Of(output => index.Write(output, OutputFormat.Markdown))));
        return files;
    }

    // The input's name is part of an error, and depends on whether there is one; hence a second analysis.
    private static string Expected(Variant variant, SourceFile input)
    {
        var analysis = variant.Create().Analyse(input);
        return analysis.Error is { } error
            ? DiagnosticRenderer.Render(error)
            : Texts.Of(output =>
                Json.WriteObject(output, json => LabResultView.WriteProperties(json, variant, analysis)));
    }
}
