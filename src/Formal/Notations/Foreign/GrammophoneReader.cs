using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;

namespace MiniCompiler.Formal.Notations;

/// <summary>Reads Grammophone's rules, which end in a point and have no EBNF: a bracket is a terminal.</summary>
internal sealed partial class GrammophoneReader(Reading reading) : EbnfReader(reading, Comment, new Draft(reading))
{
    [GeneratedRegex(@"\G#.*")]
    private static partial Regex Comment { get; }

    [GeneratedRegex(@"\G(?:(?!->)[^\s|.#\p{Cc}])+")]
    private static partial Regex Bare { get; }

    public static WrittenGrammar Read(Reading reading) => new GrammophoneReader(reading).Read();

    protected override Diagram? ParseFactor()
    {
        var isQuoted = Cursor.Peek(Tokens.Literal) is not null;
        if (TakeSymbol() is not { } symbol)
            return null;
        var (place, isEmpty) = (LastPlace, isQuoted ? symbol == "" : Reading.MeansEpsilon(symbol));
        return Draft.Later(() => Draft.Defines(symbol) ? Draft.Use(symbol, place)
            : isEmpty ? new Diagram.Sequence()
            : new Diagram.Terminal(symbol));
    }

    // File = {symbol "->" Alternatives "."} .
    private WrittenGrammar Read()
    {
        if (!Reading.Text.Contains("->"))
            return YaccReader.Read(Reading);
        while (!Cursor.AtEnd)
        {
            var left = TakeSymbol() ?? throw Cursor.Expected("a rule");
            Cursor.Expect("->");
            ParseRightSide(left);
            Cursor.Expect(".");
        }
        return Draft.Finish();
    }

    // Quotes only allow more characters: a and "a" are one symbol.
    private string? TakeSymbol() => Cursor.Take(Tokens.Literal) is { } literal
        ? Tokens.Unquoted(literal.Value)
        : Cursor.Take(Bare)?.Value;
}
