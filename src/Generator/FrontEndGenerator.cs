using MiniCompiler.Formal.Languages;

namespace MiniCompiler.Generator;

/// <param name="Path">From the root of the repository.</param>
internal sealed record GeneratedFile(string Path, string Text);

/// <summary>Turns a grammar file into the generated parts of a language's scanner and parser.</summary>
internal static class FrontEndGenerator
{
    /// <exception cref="Formal.NotationException">The grammar does not suit recursive descent.</exception>
    public static IReadOnlyList<GeneratedFile> Generate(GrammarFile grammar)
    {
        GrammarCheck.Run(grammar);
        var shapes = new TreeShapes(grammar);

        GeneratedFile File(string project, string part, string text) =>
            new($"src/{project}/{grammar.Language}/Generated/{grammar.Language}{part}.g.cs", text);

        return
        [
            File("Lexer", "Lexicon", LexiconWriter.Write(grammar)),
            File("Parser", "Parser", ParserWriter.Write(grammar, shapes)),
            File("Parser", "Nodes", NodeWriter.Write(grammar, shapes)),
            File("Parser", "Diagrams", DiagramTableWriter.Write(grammar)),
        ];
    }
}
