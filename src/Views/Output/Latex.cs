using System.Text;

namespace MiniCompiler.Views;

/// <summary>
/// Text for pdfLaTeX that needs no package. Users' text stays text, and a character that LaTeX does not know is
/// defined in a few lines at the head of the output.
/// </summary>
internal static class Latex
{
    /// <summary>Runs a writer of any format. If that is LaTeX, what its text needs is put before it.</summary>
    public static void Write(TextWriter output, OutputFormat format, Action<TextWriter> write)
    {
        if (format is not (OutputFormat.Latex or OutputFormat.Tikz))
        {
            write(output);
            return;
        }
        using var body = new StringWriter { NewLine = output.NewLine };
        write(body);
        foreach (var line in Definitions(body.ToString()))
            output.WriteLine(line);
        output.Write(body);
    }

    public static string Escape(string text) => string.Concat(text.Replace(" -> ", " → ").Select(c => c switch
    {
        '#' or '%' or '&' or '_' or '{' or '}' => $@"\{c}",
        '[' or ']' or '*' or '-' => $"{{{c}}}", // or they would join a line break before them, or each other
        '<' or '>' or '|' => $"${c}$",
        '$' => @"$\$$", // in text it would need a font that a small installation lacks
        '"' or '`' => $@"\texttt{{\char{(c == '"' ? 34 : 18)}}}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        _ => LatexCharacters.Formula(c) is { } formula ? $"${formula}$" : c.ToString(),
    }));

    /// <summary>For the typewriter font, where every blank counts.</summary>
    public static string Typed(string text) => Escape(text).Replace(' ', '~');

    /// <summary>A picture for a document that has loaded TikZ, and what stands in for it in one that has not.</summary>
    public static IEnumerable<string> Figure(string picture, IEnumerable<string> otherwise) =>
    [
        @"\ifdefined\tikzpicture % the drawing needs \usepackage{tikz}",
        @"\par\medskip\noindent",
        .. picture.Split('\n'),
        @"\par\medskip",
        .. otherwise.Any() ? otherwise.Prepend(@"\else") : [],
        @"\fi",
    ];

    private static IEnumerable<string> Definitions(string body)
    {
        var unknown = body.EnumerateRunes().Where(rune => !LatexCharacters.IsKnown(rune)).Distinct().Order().ToList();
        if (unknown.Count == 0)
            yield break;
        yield return "% These lines define the characters below that pdfLaTeX lacks.";
        yield return @"\def\minicdefine#1{\expandafter\def\csname u8:\detokenize{#1}\endcsname}%";
        var isCyrillic = unknown.ToLookup(rune => LatexCharacters.CyrillicSlot(rune) is not null);
        foreach (var rune in isCyrillic[false])
            yield return Define(rune, LatexCharacters.Substitute(rune));
        if (!isCyrillic[true].Any())
            yield break;

        yield return @"\ifcsname\csname cf@encoding\endcsname\string\CYRA\endcsname\else % no Cyrillic font is loaded";
        yield return @"\def\miniccyrillic#1{\mbox{\font\minicfont=wncyr10 at\csname f@size\endcsname pt\minicfont#1}}%";
        foreach (var rune in isCyrillic[true])
            yield return Define(rune, $@"\miniccyrillic{{{LatexCharacters.CyrillicSlot(rune)}}}");
        yield return @"\fi";

        static string Define(Rune rune, string meaning) => $@"\minicdefine{{{rune}}}{{{meaning}}}%";
    }
}
