using MiniCompiler.Lexer.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Modula2;

/// <summary>What other dialects have, and minic does not read.</summary>
internal enum Extension { Class, GenericModule, InlineAssembly, ForeignModule, AbsoluteAddress, Pragma }

/// <summary>The messages of phase 2 for Modula-2, but for those about habits from other languages.</summary>
internal static class Modula2SyntaxMessages
{
    public static Diagnostic Unsupported(Location place, Extension extension) => Diagnostic.Error(
        "unsupported-syntax", place, extension switch
        {
            Extension.Class => "a class is not supported",
            Extension.GenericModule => "a generic module is not supported",
            Extension.InlineAssembly => "inline assembly is not supported",
            Extension.ForeignModule => "a module written in another language is not supported",
            Extension.AbsoluteAddress => "a variable at an absolute address is not supported",
            Extension.Pragma => $"{place.File.TextOf(place.Span)} is not supported",
            _ => throw new ArgumentOutOfRangeException(nameof(extension)),
        });

    public static Diagnostic MissingHeading(TokenString tokens) => Diagnostic.Error(
        "missing-heading",
        tokens.LocationAt(0),
        tokens.Last == 0 ? "this file has no module in it" : $"expected MODULE, found {tokens.Describe(0)}",
        "a program starts with 'MODULE Name;' and ends with 'END Name.'");

    public static Diagnostic MissingEnd(Location place, SyntaxToken opener, bool isAfterElseIf)
    {
        var keyword = Modula2Lexicon.Instance.Terminals[opener.RawKind].Description;
        var hint = isAfterElseIf ? "ELSE IF starts a second IF, which needs its own END: did you mean ELSIF?" : null;
        var message = $"the {keyword} in line {opener.Location.Line} has no END";
        return Diagnostic.Error("missing-end", place, message, hint) with
        {
            Related = new RelatedPlace("it starts here", opener.Location),
        };
    }

    /// <param name="plain">The message for a token that is too many.</param>
    public static Diagnostic StrayEnd(Diagnostic plain) => plain with { Message = "this END has nothing to close" };

    public static Diagnostic StrayUntil(Location place) =>
        Diagnostic.Error("unexpected-token", place, "this UNTIL has no REPEAT");

    public static Diagnostic EndForUntil(Location end, Location repeat) =>
        Diagnostic.Error("wrong-token", end, "expected UNTIL, found END") with
        {
            Related = new RelatedPlace("to close this REPEAT", repeat),
        };
}
