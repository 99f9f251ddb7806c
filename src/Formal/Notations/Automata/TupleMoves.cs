using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Turns the moves whose results are tuples into plain ones, where <see cref="TextbookMoves"/> does not.
/// <code>
///   δ(p, a) = (q, 1)                 p a -> q, printing 1
///   δ(p, a) = (q, b, R)              p a -> q b R
///   δ(p, a, Z) = {(q, AZ, 1)}        p a Z -> q AZ, printing 1
///   p  a  Z  (q, AZ), (r, ε)         a row of a pushdown automaton's table
/// </code>
/// </summary>
internal static partial class TupleMoves
{
    private const int LongestLine = 500;

    private const string Gap = @"(?>\s*)";
    private const string Symbols = @"(?:'[^']+'|(?>[^,(){}=\s]+|\([^,(){}=\s]+\))+)";
    private const string Part = $@"(?>{Symbols}(?:\s+{Symbols})*|[(){{}}=,])";
    private const string Tuple = $@"(?<tuple>\({Gap}(?<part>{Part})(?:{Gap},{Gap}(?<part>{Part}))+{Gap}\))";
    private const string Tuples = $@"\{{?{Gap}(?>{Tuple}[\s,]*)+\}}?[\s|,.;]*$";
    private const string Cell = @"(?:(?<given>(?>[^\s|]+))(?<arrow>(?>[\s|]+)))";
    private const string Arguments = $@"\({Gap}(?<given>{Part})(?:{Gap},{Gap}(?<given>{Part}))+{Gap}\)";

    [GeneratedRegex($@"^{Gap}(?:δ|σ|delta|d|f)?{Gap}{Arguments}{Gap}(?<arrow>->|→|=){Gap}{Tuples}")]
    private static partial Regex Function { get; }

    // A comma after the state belongs to the other forms.
    [GeneratedRegex($@"^(?>[\s|]*)(?![^\s(]*[,(]|\S+\s+[,(]\S){Cell}{{3}}(?:(?:->|→){Gap})?{Tuples}")]
    private static partial Regex Row { get; }

    /// <summary>Null if the line is written in another way.</summary>
    public static List<FieldLine>? ReadFunction(Reading reading, TextSpan line) => Read(reading, line, Function);

    /// <summary>Null if the line is written in another way.</summary>
    public static List<FieldLine>? ReadRow(Reading reading, TextSpan line) =>
        Read(reading, line, Row) is [{ Fields: [_, { IsArrow: false }, { IsArrow: false }, ..] }, ..] rows
            ? rows
            : null;

    private static List<FieldLine>? Read(Reading reading, TextSpan line, Regex form)
    {
        if (line.Length > LongestLine || !reading.Text.AsSpan(line.Start, line.Length).Contains('('))
            return null;
        reading.Budget.Store(line.Length);
        if (form.Match(reading.Text[line.Start..Quoting.StartOfComment(reading.Text, line)])
            is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var given = groups["given"].Captures;
        List<Field> before = [.. given.SelectMany(Fields), new("->", IsQuoted: false, Span(groups["arrow"]))];
        return [.. groups["tuple"].Captures.Select(Move)];

        FieldLine Move(Capture tuple)
        {
            var parts = groups["part"].Captures
                .Where(part => part.Index > tuple.Index && part.Index < tuple.Index + tuple.Length).ToList();
            var prints = parts.Count == given.Count;
            return new(null, [.. before, .. parts.SkipLast(prints ? 1 : 0).SelectMany(Fields)], line)
            {
                Output = prints ? Fields(parts[^1]) : null,
            };
        }

        TextSpan Span(Capture part) => new(line.Start + part.Index, line.Start + part.Index + part.Length);

        List<Field> Fields(Capture part) => FieldLine.ReadFields(reading, Span(part));
    }
}
