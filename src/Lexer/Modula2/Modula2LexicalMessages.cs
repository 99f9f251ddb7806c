using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Lexer.Modula2;

/// <summary>The messages of phase 1 for Modula-2: a method for each. Each quotes the text at its place.</summary>
internal static partial class Modula2LexicalMessages
{
    private const string Hexadecimal = "a hexadecimal number is written like 0FFH";

    public static Diagnostic ConditionalCompilation(Location place) => Diagnostic.Error(
        "unsupported-syntax", place, "conditional compilation is not supported", "keep one branch only");

    public static Diagnostic Directive(Location place) =>
        Diagnostic.Error("unsupported-syntax", place, $"the C directive {TextAt(place)} is not supported");

    public static Diagnostic StrayCommentCloser(Location place) =>
        Diagnostic.Error("foreign-comment", place, "this '*)' closes no comment", "a comment starts with (*");

    public static Diagnostic ForeignComment(Location opener) => Diagnostic.Error(
        "foreign-comment", opener, $"'{TextAt(opener)}' does not start a comment in Modula-2",
        "comments are written (* like this *)");

    public static Diagnostic ForeignOperator(Location place) => Diagnostic.Error(
        "foreign-operator", place, $"'{TextAt(place)}' is not an operator of Modula-2", TextAt(place) switch
        {
            "==" => "a single '=' compares",
            "!=" or "/=" or "><" => "'not equal' is written '#' or '<>'",
            "=<" => "write '<='",
            "=>" => "write '>='",
            "&&" => "write AND",
            ": =" => "write ':=' without a blank",
            "=:" => "write ':='",
            "+=" => "write INC(x, n) or x := x + n",
            "-=" => "write DEC(x, n) or x := x - n",
            "*=" => "write x := x * n",
            "**" => "there is no operator for powers: multiply, or use RealMath.power",
            "<<" => "write SHL",
            ">>" => "write SHR",
            "->" => "a field behind a pointer is written p^.field",
            "%" => "the remainder is written MOD",
            var other => throw new ArgumentOutOfRangeException(nameof(place), other),
        });

    public static Diagnostic MalformedNumber(Location place) => Diagnostic.Error(
        "malformed-number", place, "this is neither a number nor a name", TextAt(place) switch
        {
            ['.', ..] => "a real number needs a digit before its point: 0.5",
            ['0', 'x' or 'X', ..] => Hexadecimal,
            [.., 'h'] => "a hexadecimal number has upper-case digits and ends in H, like 0FFH",
            [.. var digits, 'B' or 'C'] when digits.All(char.IsAsciiDigit) =>
                "only the digits 0 to 7 go before B and C",
            var text when Exponent().IsMatch(text) => "a real number needs a point before its exponent: 1.0E6",
            _ => "a name cannot start with a digit, and a product needs its '*'",
        });

    public static string? HintForUnknown(char character) => character switch
    {
        '\\' => "strings have no escapes: put a \" between single quotes, and a ' between double ones",
        '$' => Hexadecimal,
        '?' => "there is no conditional operator: use an IF statement",
        _ => null,
    };

    /// <param name="others">How many more are not reported one by one.</param>
    public static Diagnostic KeywordCase(Location word, int others) => Diagnostic.Error(
        "keyword-case",
        word,
        $"'{TextAt(word)}' must be written {TextAt(word).ToUpperInvariant()}",
        others == 0
            ? "keywords are in upper case"
            : $"keywords are in upper case; {others:N0} more in this file need the same change");

    private static string TextAt(Location place) => place.File.TextOf(place.Span);

    [GeneratedRegex("^[0-9]+[Ee][+-]?[0-9]+$")]
    private static partial Regex Exponent();
}
