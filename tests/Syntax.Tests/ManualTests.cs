using MiniCompiler.Formal.Languages;
using MiniCompiler.Generator;
using MiniCompiler.Views;

namespace MiniCompiler.Syntax.Tests;

public sealed class ManualTests
{
    public static TheoryData<string> Languages =>
        [.. Directory.GetFiles(Repository.PathOf("grammars")).Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Languages))]
    public Task The_syntax_diagrams_are_those_of_the_grammar_file(string language) =>
        Verify(Svg.Of(new SyntaxDiagrams(GrammarFile.Embedded(language).Sets.Productions)), extension: "svg")
            .UseDirectory(Repository.PathOf("docs/diagrams"))
            .UseFileName(language);
}
