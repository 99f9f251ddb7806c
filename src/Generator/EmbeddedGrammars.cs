using MiniCompiler.Formal.Languages;
using MiniCompiler.Text;

namespace MiniCompiler.Generator;

internal static class EmbeddedGrammars
{
    extension(GrammarFile)
    {
        /// <summary>The grammar of one of minic's own languages, such as "Modula2".</summary>
        public static GrammarFile Embedded(string language)
        {
            using var reader = new StreamReader(typeof(EmbeddedGrammars).Assembly.GetManifestResourceStream(language)!);
            return GrammarFileReader.Read(new SourceFile($"grammars/{language}.grammar", reader.ReadToEnd()));
        }
    }
}
