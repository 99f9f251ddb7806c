using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The messages of phase 3, which docs/messages/pli.md explains. Each gives <see cref="Value.Error"/>, for a rule to
/// return. A place gets one error, however often its text is translated, as factored attributes and formats are.
/// </summary>
internal sealed class Messages(SyntaxTree tree, DiagnosticBag diagnostics)
{
    // Looking for a similar name takes time in proportion to the program.
    private const int MostSuggestions = 50;

    private readonly HashSet<int> places = [];
    private readonly HashSet<string> saidOnce = [];
    private int suggestions;

    /// <summary>Counts those that were not repeated too, so a rule can tell whether its operands had any.</summary>
    public int Errors { get; private set; }

    /// <summary>In its long form.</summary>
    public static string Keyword(SyntaxToken token) =>
        token.Tree.Language.Lexicon.Terminals[token.RawKind].Spellings[0];

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";

    /// <summary>For a mistake that has had its message.</summary>
    public Value Silently()
    {
        Errors++;
        return Value.Error;
    }

    public Value NotSupported(TextSpan span, string feature, string? hint = null) =>
        saidOnce.Add($"{feature} {tree.File.LineOf(span.Start)}")
        ? Error("pli-not-supported", span, $"{feature} is not supported", hint)
        : Silently();

    // Recovery may have put the keyword there, to pass over what it could not read.
    public Value UnsupportedStatement(SyntaxToken keyword) => keyword.IsMissing ? Silently() : NotSupported(
        keyword.Span, keyword.Kind == TokenKind.Percent ? "the % preprocessor" : $"the {Keyword(keyword)} statement");

    public Value OtherFile(SyntaxToken name) => saidOnce.Add($"file {name.Word}")
        ? NotSupported(
            name.Span, "a file other than SYSIN and SYSPRINT", "redirect the program's input or output instead")
        : Silently();

    public Value NotOnTarget(TextSpan span) =>
        Error("not-on-target", span, "PL/I needs whole numbers of 64 bits, which the 8086 does not have");

    public Value MissingMain(TextSpan span, string message) =>
        Error(
            "pli-missing-main", span, message,
            "a program starts with 'name: PROCEDURE OPTIONS(MAIN);' and ends with 'END;'");

    public Value AfterMain(SyntaxNode statement, EndSyntax end) => Error(
        "pli-missing-main", statement.FirstToken.Span, "this stands after the end of the program",
        "is there an END too many, or a DO too few?", new("the main procedure ends here", end.Location));

    public Value TooDeep(TextSpan span) => saidOnce.Add("depth")
        ? Error("too-complex", span, "this is too complex: it goes more than 60,000 levels deep", "split it into parts")
        : Silently();

    public Value TooLarge(SyntaxToken name) =>
        Error("data-too-large", name.Span, $"there is no room for '{name.Text}': variables may take 1 GB in all");

    public void Implicit(VariableSymbol symbol, IEnumerable<string> known) => diagnostics.Add(Diagnostic.Warning(
        "pli-implicit-declaration", symbol.Name.Location,
        $"'{symbol.Spelling}' is not declared, so it is a {symbol.Type.Name} of the "
            + (symbol.Block.IsMain ? "main procedure" : $"procedure {symbol.Block.Name?.Text}"),
        Suggest(symbol.Spelling, known)));

    public Value Undeclared(TextSpan span, string what, IEnumerable<string> known, string? hint = null)
    {
        var name = tree.File.TextOf(span);
        return saidOnce.Add($"name {name.ToUpperInvariant()}")
            ? Error("pli-undeclared-name", span, $"there is no {what} '{name}'", Suggest(name, known) ?? hint)
            : Silently();
    }

    public Value DeclaredTwice(Symbol symbol, Symbol earlier)
    {
        var (first, second) = earlier.Name.Index < symbol.Name.Index ? (earlier, symbol) : (symbol, earlier);
        return Error(
            "pli-declared-twice", second.Name.Span, $"'{second.Spelling}' is already declared in this block",
            related: new($"as a {first.Kind} here", first.Name.Location));
    }

    public Value Ambiguous(TextSpan span, Symbol first, Symbol second) => Error(
        "pli-ambiguous-name", span, $"this could be {first.FullName} or {second.FullName}",
        "write the name of its structure before it");

    /// <param name="wanted">Such as <c>a label</c>.</param>
    public Value WrongKind(TextSpan span, Symbol symbol, string wanted, string? hint = null) =>
        symbol.IsFaulty ? Silently() : Error(
        "pli-wrong-kind", span, $"'{symbol.Spelling}' is a {symbol.Kind}, but {wanted} is needed here", hint,
        Declaration(symbol));

    public Value NeedsVariable(TextSpan span, string what = "a variable") =>
        Error("pli-wrong-kind", span, $"{what} is needed here");

    public Value BadAttribute(TextSpan span, string message) => Error("pli-bad-attribute", span, message);

    public Value Conflict(SyntaxToken one, SyntaxToken other)
    {
        var (first, second) = one.Index < other.Index ? (one, other) : (other, one);
        return BadAttribute(second.Span, first.Kind == second.Kind
            ? $"{Keyword(second)} is given twice"
            : $"{Keyword(second)} conflicts with {Keyword(first)}");
    }

    public void ArrayConverted(TextSpan span, VariableSymbol parameter) => diagnostics.Add(Diagnostic.Warning(
        "pli-array-converted", new Location(tree.File, span),
        $"this array is passed as a converted copy, since '{parameter.Spelling}' is {parameter.Description}",
        "what the procedure assigns to it is lost; declare both alike, or put the argument in brackets"));

    public Value BadLevel(SyntaxToken number, int? deepest) => BadAttribute(number.Span, deepest is null
        ? $"level {number.Text} is not inside a structure of level 1"
        : $"a structure may have {deepest} levels");

    public Value BadExtent(TextSpan span, string message) => Error("pli-bad-extent", span, message);

    public Value Circular(VariableSymbol symbol, TextSpan span) =>
        BadExtent(span, $"the declaration of '{symbol.Spelling}' depends on itself");

    public Value ScaleTooLarge(TextSpan span, int most) =>
        BadExtent(span, $"this result would have more than {most} decimal places");

    public Value NotConstant(TextSpan span, string what) =>
        Error(
            "pli-not-constant", span, $"{what} must be constant",
            "use numbers, and names that are declared with VALUE");

    public Value TooManyValues(TextSpan span, VariableSymbol symbol, long room) =>
        Error("pli-too-many-values", span, $"too many initial values: '{symbol.Spelling}' has room for {room:N0}");

    public Value BadConstant(TextSpan span, string message) => Error("pli-bad-constant", span, message);

    /// <param name="wanted">Such as <c>2 subscripts</c>.</param>
    public Value WrongCount(TextSpan span, string name, string wanted, int given, Symbol? symbol = null) => Error(
        "pli-argument-count", span, $"'{name}' takes {wanted}, but is given {(given == 0 ? "none" : given)}",
        related: symbol is null ? null : Declaration(symbol));

    public Value BadArgument(TextSpan span, string message) => Error("pli-bad-argument", span, message);

    public Value ArgumentDiffers(TextSpan span, string given, VariableSymbol parameter) => Error(
        "pli-bad-argument", span,
        $"this is {given}, but the parameter '{parameter.Spelling}' is {parameter.Description}",
        related: Declaration(parameter));

    public Value NeedsScalar(TextSpan span, VariableSymbol array) => Error(
        "pli-shapes-differ", span, $"'{array.Spelling}' is an array, but a single value is needed here",
        "choose an element by subscripts, or use SUM, ANY or ALL", Declaration(array));

    public Value BoundsDiffer(TextSpan span, Axis[] found, Axis[] wanted) =>
        Error(
            "pli-shapes-differ", span,
            $"this array has the bounds {Axis.Describe(found)}, but {Axis.Describe(wanted)} are needed");

    public Value ShapesDiffer(TextSpan span, VariableSymbol source, VariableSymbol target) => Error(
        "pli-shapes-differ", span, $"'{source.Spelling}' does not have the same members as '{target.Spelling}'",
        related: Declaration(target));

    public Value BadJump(TextSpan span, string message, RelatedPlace? related = null) =>
        Error("pli-bad-jump", span, message, related: related);

    public Value BadReturn(TextSpan span, string message) => Error("pli-bad-return", span, message);

    public Value WrongEndName(SyntaxToken name, SyntaxToken opener, SyntaxToken[] labels) => Error(
        "pli-wrong-end-name", name.Span,
        $"this END closes {(labels.Length == 0 ? $"a {Keyword(opener)} without a label" : $"'{labels[0].Text}'")}, "
            + $"not '{name.Text}'",
        "an END closes only the innermost group or block", new("which starts here", opener.Location));

    public Value BadStatement(TextSpan span, string message, string? hint = null) =>
        Error("pli-bad-statement", span, message, hint);

    public Value BadFormat(TextSpan span, string message, string? hint = null) =>
        Error("pli-bad-format", span, message, hint);

    private static RelatedPlace Declaration(Symbol symbol) => new("it is declared here", symbol.Name.Location);

    private string? Suggest(string name, IEnumerable<string> known) =>
        suggestions++ < MostSuggestions && Spelling.Suggest(name, known) is { } meant
            ? $"did you mean '{meant}'?"
            : null;

    private Value Error(string code, TextSpan span, string message, string? hint = null, RelatedPlace? related = null)
    {
        if (places.Add(span.Start))
            diagnostics.Add(
                Diagnostic.Error(code, new Location(tree.File, span), message, hint) with { Related = related });
        return Silently();
    }
}
