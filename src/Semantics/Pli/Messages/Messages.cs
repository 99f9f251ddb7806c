using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Reports the messages of phase 3. The classes beside this one word them, a method for each, and docs/messages/pli.md
/// explains their codes. An error gives <see cref="Value.Error"/>, for a rule to return. A place gets one message,
/// however often its text is translated, as factored attributes and formats are.
/// </summary>
internal sealed class Messages(SyntaxTree tree, DiagnosticBag diagnostics)
{
    // Looking for a similar name takes time in proportion to the program.
    private const int MostSuggestions = 50;

    private readonly HashSet<(int Place, Severity Severity)> places = [];
    private readonly HashSet<object> topics = [];
    private int suggestions;

    public SourceFile File => tree.File;

    /// <summary>Counts those that were not repeated too, so a rule can tell whether its operands had any.</summary>
    public int Errors { get; private set; }

    /// <summary>The program uses areas or tasks. All else that could be said of it would follow from that.</summary>
    public bool HasGivenUp => topics.Any(topic => topic is Facility);

    /// <summary>In its long form.</summary>
    public static string Keyword(SyntaxToken token) => Keyword(token.Kind);

    public static string Keyword(TokenKind kind) => PliLexicon.Instance.Terminals[(int)kind].Spellings[0];

    public static RelatedPlace Declaration(Symbol symbol) => new("it is declared here", symbol.Name.Location);

    /// <summary>For a mistake that has had its message.</summary>
    public Value Silently()
    {
        Errors++;
        return Value.Error;
    }

    /// <summary>False if it has been asked about an equal topic before.</summary>
    public bool IsNew(object topic) => topics.Add(topic);

    public string? Suggest(string name, IEnumerable<string> known) =>
        suggestions++ < MostSuggestions && Spelling.Suggest(name, known) is { } meant
            ? $"did you mean '{meant}'?"
            : null;

    public Value Error(string code, TextSpan span, string message, string? hint = null, RelatedPlace? related = null)
    {
        Add(Diagnostic.Error(code, new Location(File, span), message, hint) with { Related = related });
        return Silently();
    }

    public void Warning(string code, TextSpan span, string message, string? hint = null) =>
        Add(Diagnostic.Warning(code, new Location(File, span), message, hint));

    private void Add(Diagnostic message)
    {
        if (places.Add((message.Location.Span.Start, message.Severity)))
            diagnostics.Add(message);
    }
}
