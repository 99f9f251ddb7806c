using MiniCompiler.Lexer;
using MiniCompiler.Text;

namespace MiniCompiler.Parser;

/// <summary>Phases 1 and 2 for one language: its generated parts, and what it knows about mistakes.</summary>
internal abstract class Language
{
    /// <summary>The name of its grammar file, without the suffix.</summary>
    public abstract string Name { get; }

    public abstract Lexicon Lexicon { get; }

    public abstract IReadOnlyList<NodeSchema> Schemas { get; }

    public abstract DiagramPoint[] Diagrams { get; }

    public abstract Mistakes Mistakes { get; }

    /// <param name="tokens">What follows the end of the text is not read.</param>
    public abstract DescentParser CreateParser(Token[] tokens);

    /// <summary>Where the first token is looked for.</summary>
    public virtual int StartOf(SourceFile file) => 0;

    public SyntaxTree Analyse(SourceFile file, NameTable names, DiagnosticBag diagnostics)
    {
        List<TextSpan> pragmas = [];
        var tokens = new Scanner(Lexicon, file.Text, names, pragmas).ReadAll(StartOf(file));
        var parser = CreateParser(tokens.Array!);
        var failure = parser.Run();
        if (names.Count > Token.MostNames)
            return GiveUp(LexicalMessages.TooManyNames(new Location(file, default)));

        var end = failure == ParseFailure.None ? tokens[parser.Position - 1].Span.End : file.Text.Length;
        if (pragmas.Count > 0 && FindUnsupported(file, pragmas, end) is { } unsupported)
            return GiveUp(unsupported);
        return failure switch
        {
            ParseFailure.None => new SyntaxTree(this, file, names, tokens, parser.Cells, parser.Root),
            ParseFailure.Mismatch => new ErrorRecovery(this, file, names).Run(diagnostics),
            _ => GiveUp(RepairMessages.Limit(failure, new Location(file, tokens[parser.Position].Span))),
        };

        SyntaxTree GiveUp(Diagnostic reason)
        {
            diagnostics.Add(reason);
            return new SyntaxTree(this, file, names, tokens, [], SyntaxTree.Absent);
        }
    }

    private Diagnostic? FindUnsupported(SourceFile file, List<TextSpan> pragmas, int end) =>
        pragmas.Where(span => span.Start < end).Select(span => Mistakes.CheckPragma(new Location(file, span)))
            .FirstOrDefault(message => message is not null);
}
