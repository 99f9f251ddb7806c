using System.Text.RegularExpressions;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Attributes;

/// <summary>The tokens of a line of equations, each in one standard spelling. After the last they are "".</summary>
internal sealed partial class EquationTokens
{
    private const int LongestNumber = 1000;

    private readonly Reading reading;
    private readonly List<(string Text, TextSpan Span)> tokens;
    private int index;

    public EquationTokens(Reading reading, TextSpan line)
    {
        this.reading = reading;
        reading.Budget.Store(10 * line.Length);
        tokens =
        [
            .. Token.Matches(reading.File.TextOf(line)).TakeWhile(match => match.Value is not ("//" or "#"))
                .Select(match => (
                    Standard(match.Value),
                    new TextSpan(line.Start + match.Index, line.Start + match.Index + match.Length))),
            ("", new TextSpan(line.End, line.End)),
        ];
    }

    public TextSpan Span => tokens[index].Span;

    public TextSpan PreviousSpan => tokens[index - 1].Span;

    /// <summary>δ(L): a name, and in brackets a symbol alone.</summary>
    public bool AtFunctionNotation =>
        Name.IsMatch(Peek()) && Peek(1) == "(" && Name.IsMatch(Peek(2)) && Peek(2) is not ("true" or "false")
        && Peek(3) == ")";

    [GeneratedRegex("""
        [0-9]+(\.[0-9]+)? | (\w[\w'′₀-₉]* | <\w[\w\x20'-]{0,200}>[0-9₀-₉]*(?=[.)]))(\.\w+)?
        | "(\\.|[^"\\])*"? | '(\\.|[^'\\])*'? | <= | >= | <> | != | == | := | \|\| | && | // | \{\} | \S
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token { get; }

    [GeneratedRegex(@"^([^\W0-9]|<\w)[^.]*$")]
    private static partial Regex Name { get; }

    [GeneratedRegex("""^("(\\.|[^"\\])*"|'(\\.|[^'\\])*')$""")]
    private static partial Regex ClosedString { get; }

    [GeneratedRegex(@"\\.")]
    private static partial Regex Escape { get; }

    public string Peek(int ahead = 0) => tokens[Math.Min(index + ahead, tokens.Count - 1)].Text;

    public string Take() => Peek() == "" ? "" : tokens[index++].Text;

    public string? Accept(params string[] texts) => texts.Contains(Peek()) ? Take() : null;

    public void Expect(string text)
    {
        if (Accept(text) is null)
            throw Error(text == "" ? "expected an operator or the end of the line" : $"expected '{text}'");
    }

    public Value? AcceptConstant() => Peek() switch
    {
        [>= '0' and <= '9', ..] and { Length: <= LongestNumber } => new Value.Number(Rational.Parse(Take())),
        ['"' or '\'', ..] when !ClosedString.IsMatch(Peek()) => throw Error("this string is never closed"),
        ['"' or '\'', ..] => new Value.Text(Escape.Replace(
            Take()[1..^1], escape => escape.Value switch { @"\n" => "\n", @"\t" => "\t", var other => other[1..] })),
        "true" or "false" => new Value.Truth(Take() == "true"),
        "{}" when Take() is not "" => Value.Table.Empty,
        _ => null,
    };

    public NotationException Error(string message) => reading.Error(Span, message);

    private static string Standard(string token) => token switch
    {
        "∗" or "×" or "·" or "⋅" => "*",
        "−" or "–" => "-",
        "==" or ":=" => "=",
        "!=" or "≠" => "<>",
        "≤" => "<=",
        "≥" => ">=",
        "∧" or "&&" or "AND" => "and",
        "∨" or "OR" => "or",
        "¬" or "NOT" => "not",
        "DIV" or "MOD" or "TRUE" or "FALSE" => token.ToLowerInvariant(),
        ['"' or '\'', ..] => token,
        _ => IndexedSymbols.Plain(token),
    };
}
