using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// The messages about one file: a method for each, in the other parts of this class. Nothing is said about what is
/// faulty already or was touched by a syntax error. A method for an expression gives the attributes of a faulty one.
/// </summary>
internal sealed partial class Reporter(Unit unit)
{
    private const int LongestQuotation = 40;

    /// <summary>After so many errors no more effort goes into searching for hints.</summary>
    private const int MostErrorsWithHints = 100;

    private HashSet<(string Code, TextSpan Span)>? reported;

    /// <summary>Counts the errors that were kept quiet too.</summary>
    public int ErrorCount { get; private set; }

    /// <summary>It serves rules that run only for an observer, which must not change the messages.</summary>
    public bool IsSilent { get; init; }

    private bool IsWorthHints => !IsSilent && ErrorCount < MostErrorsWithHints;

    private StandardTypes Types => unit.Analysis.Types;

    private Attributes Error(
        string code, SyntaxNode node, string message, string? hint = null, RelatedPlace? related = null)
    {
        if (node.HasError)
            return Quiet(node);
        Error(code, node.Location, message, hint, related);
        return Attributes.Error(node);
    }

    private void Error(
        string code, SyntaxToken token, string message, string? hint = null, RelatedPlace? related = null)
    {
        if (IsDamaged(token))
            ErrorCount++;
        else
            Error(code, token.Location, message, hint, related);
    }

    private void Error(string code, Location place, string message, string? hint = null, RelatedPlace? related = null)
    {
        ErrorCount++;
        if (unit.Analysis.IsFinished)
            throw new InvalidOperationException($"The bundled library is faulty: {place}: {message}");
        Add(Diagnostic.Error(code, place, message, hint) with { Related = related });
    }

    private void Warning(string code, Location place, string message, string? hint = null, RelatedPlace? related = null)
    {
        if (!unit.IsOnDemand)
            Add(Diagnostic.Warning(code, place, message, hint) with { Related = related });
    }

    private void Add(Diagnostic diagnostic)
    {
        if (!IsSilent && (reported ??= []).Add((diagnostic.Code, diagnostic.Location.Span)))
            unit.Analysis.Diagnostics.Add(diagnostic);
    }

    private Attributes Quiet(SyntaxNode node)
    {
        ErrorCount++;
        return Attributes.Error(node);
    }

    private static bool IsDamaged(SyntaxToken token) =>
        token.IsMissing || token.Tree.Damage?.Touches(token.Index, token.Index) == true;

    /// <summary>The user's own text, if it is short enough to stand in a sentence.</summary>
    private static string? Short(SyntaxNode node) =>
        node.Span.Length <= LongestQuotation && !node.Text.AsSpan().ContainsAny('\r', '\n') ? node.Text : null;

    private static string Quote(SyntaxNode node) => Short(node) switch
    {
        null => "this",
        var text when node.Kind == NodeKind.Literal => text,
        var text => $"'{text}'",
    };

    /// <summary>For the text of a hint.</summary>
    private static string Written(SyntaxNode node) => Short(node) ?? "...";

    /// <summary>Such as <c>'x' has the type REAL</c> or <c>'Colour' is a type</c>.</summary>
    private static string Describe(in Attributes operand) => operand switch
    {
        { Role: >= Role.Type } => $"{Quote(operand.Node)} is a {operand.Symbol!.Kind}",
        { Symbol: ProcedureSymbol } => $"{Quote(operand.Node)} is a procedure",
        { Type: RealType, Node.Kind: NodeKind.Literal } => $"{Quote(operand.Node)} is a real number",
        { Type: NilType } => "this is NIL",
        { Type: NeutralType or StringType or RecordType { DeclaredName: null } } =>
            $"{Quote(operand.Node)} is {operand.Type.Phrase}",
        _ => $"{Quote(operand.Node)} has the type {operand.Type}",
    };

    /// <summary>Where a symbol is declared. The library's files are not the user's to look at.</summary>
    private static RelatedPlace? DeclarationOf(Symbol? symbol, string? note = null) =>
        symbol is { Declaration: { } place } && !IsBundled(symbol)
            ? new RelatedPlace(note ?? $"'{symbol}' is declared here", place)
            : null;

    private static bool IsBundled(Symbol? symbol) =>
        symbol is DeclaredSymbol { Environment.Unit.Source.IsLibrary: true } or ModuleSymbol { Bound.IsLibrary: true };

    private static string Count(Int128 number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";
}
