using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Turns a move as textbooks write it, with commas, into the fields of plain moves.
/// <code>
///   δ(p, a) = {q, r}            p a -> q r
///   (p, a, q)                   p a -> q
///   δ(p, a, Z) = {(q, AZ)}      p a Z -> q AZ
///   p, a, Z -> q, AZ            p a Z -> q AZ
/// </code>
/// </summary>
internal static partial class TextbookMoves
{
    private const int LongestLine = 500;

    // (?> ) gives nothing back, so a line that does not fit fails at once.
    private const string Gap = @"(?>\s*)";
    private const string Comma = $"{Gap},{Gap}";
    private const string State = @"(?>\w[\w'′₀-₉]*|[〈⟨<]\w+[〉⟩>])";
    private const string Symbols = @"(?>[^\s,(){}'""=:→]+|[()])";
    private const string Function = $@"(?:δ|σ|delta|d|f)?{Gap}\({Gap}";
    private const string Start = $@"^{Gap}(?:{Function})?(?<from>{State}){Comma}(?<input>[^\s,'""]+?)";
    private const string Arrow = $@"{Gap}\)?{Gap}(?<arrow>->|→|=|:){Gap}";
    private const string Target = $"(?<to>{State})";
    private const string Outcome = $@"{Target}{Comma}(?<push>{Symbols}(?:\s+{Symbols})*?)";
    private const string Outcomes = $@"\{{?{Gap}(?>\({Gap}{Outcome}{Gap}\)[\s,]*)+\}}?";
    private const string WithBrackets = $@"\{{?{Gap}\({Gap}{Target}{Comma}(?<push>[^,'""]+)\){Gap}\}}?";

    [GeneratedRegex($@"{Start}{Arrow}(?:∅|\{{{Gap}\}}|\{{?{Gap}{Target}(?:{Comma}{Target})*{Gap}\}}?){Gap}$")]
    private static partial Regex Finite { get; }

    [GeneratedRegex($@"{Start}{Gap}(?<arrow>,){Gap}{Target}{Gap}\)?{Gap}$")]
    private static partial Regex Triple { get; }

    [GeneratedRegex($@"{Start}{Comma}(?<pop>[^,'""]+?){Arrow}(?:{Outcome}|{Outcomes}|{WithBrackets}){Gap}$")]
    private static partial Regex Pushdown { get; }

    /// <summary>A list of fields for each move; null if the line is written in another way.</summary>
    public static List<List<Field>>? Read(Reading reading, TextSpan line)
    {
        if (line.Length > LongestLine || !reading.Text.AsSpan(line.Start, line.Length).Contains(','))
            return null;
        reading.Budget.Store(line.Length);
        var text = reading.Text[line.Start..Quoting.StartOfComment(reading.Text, line)];
        if (new[] { Pushdown, Finite, Triple }.Select(form => form.Match(text)).FirstOrDefault(each => each.Success)
            is not { Groups: var parts })
        {
            return null;
        }

        var arrow = Fields(parts["arrow"]).Single() with { Text = "->" };
        List<Field> before = [.. Fields(parts["from"]), .. Fields(parts["input"]), .. Fields(parts["pop"]), arrow];
        var pushes = parts["push"].Captures;
        var targets = parts["to"].Captures;
        return pushes.Count == 0 && targets.Count > 0
            ? [[.. before, .. targets.SelectMany(Fields)]]
            : [.. targets.Zip(pushes, List<Field> (to, push) => [.. before, .. Fields(to), .. Fields(push)])];

        IEnumerable<Field> Fields(Capture part)
        {
            var span = new TextSpan(line.Start + part.Index, line.Start + part.Index + part.Length);
            return part.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(word => new Field(word, IsQuoted: false, span));
        }
    }
}
