using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>
/// The text that the parser gets: the main file and those with external procedures, each made into free text and
/// preprocessed by itself. Mostly that is just the main file, untouched.
/// </summary>
/// <param name="given">The margins of files that name none.</param>
internal sealed class ProgramText(Margins? given, IncludeFinder findInclude, DiagnosticBag diagnostics)
{
    private readonly SplicedText whole = new();
    private readonly List<(SourceFile Text, int Start, Limits Limits)> parts = [];

    public SourceFile File => parts is [var only] ? only.Text : whole.ToFile(parts[0].Text.Name);

    public Limits LimitsAt(int position) => parts.FindLast(part => part.Start <= position).Limits;

    /// <summary>False after an error, which would only be followed by a flood of others.</summary>
    public bool Add(SourceFile file)
    {
        var options = new ProcessOptions(file, diagnostics);
        var text = new Preprocessor(Include, diagnostics).Run(Free(file, options));
        if (text is null || diagnostics.HasErrors)
            return false;

        if (parts is [var main])
            whole.Copy(main.Text, new TextSpan(0, main.Text.Text.Length));
        parts.Add((text, whole.Length, options.Limits));
        if (parts.Count > 1)
        {
            whole.Add("\n", new Location(file, default));
            whole.Copy(text, new TextSpan(PliSyntax.Instance.StartOf(text), text.Text.Length));
        }
        return true;

        SourceFile Include(IncludeName name) => Free(findInclude(name), options);
    }

    /// <summary>The names, in capitals, of the procedures in a file; none if it has a main one.</summary>
    public HashSet<string> ProceduresIn(SourceFile file)
    {
        var (text, names) = (Free(file, new ProcessOptions(file, new DiagnosticBag())), new NameTable());
        var tokens = new Scanner(PliLexicon.Instance, text.Text, names).ReadAll(PliSyntax.Instance.StartOf(text));
        HashSet<string> procedures = [];
        for (var (index, isInHeading) = (2, false); index < tokens.Count; index++)
        {
            var (token, before) = (tokens[index], tokens[index - 2]);
            if (token.Kind == TokenKind.Procedure && tokens[index - 1].Kind == TokenKind.Colon)
            {
                procedures.Add(names[before.Name]);
                isInHeading = true;
            }
            isInHeading &= token.Kind != TokenKind.Semicolon;
            if (isInHeading && token.Kind == TokenKind.Main)
                return [];
            if (isInHeading && token.Kind == TokenKind.Text && before.Kind == TokenKind.External)
                procedures.Add(text.TextOf(token.Span)[1..^1].ToUpperInvariant());
        }
        return procedures;
    }

    private SourceFile Free(SourceFile file, ProcessOptions options)
    {
        var start = PliSyntax.Instance.StartOf(file);
        var firstLine = start == 0 ? 1 : file.LineOf(start) + 1;
        var margins = options.NamesMargins ? options.Margins : given ?? CardImages.Recognise(file, firstLine);
        return LineJoiner.Run(file, firstLine, margins, options.Signs);
    }
}
