using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

internal enum GrammarTokenKind { Bare, Quoted, Named, Epsilon, Bar, Open, Close }

/// <param name="Kind">Bare text may turn out to be several symbols; a name in &lt;brackets&gt; is always one.</param>
internal readonly record struct GrammarToken(GrammarTokenKind Kind, string Text, TextSpan Span)
{
    public bool IsBracket => Kind is GrammarTokenKind.Open or GrammarTokenKind.Close;

    public bool Touches(GrammarToken next) => Span.End == next.Span.Start;
}

/// <summary>A rule as tokens.</summary>
internal sealed record ScannedRule(RuleText Text, List<GrammarToken> Left, List<GrammarToken> Right)
{
    public IReadOnlyList<SymbolIndex> Indices { get; init; } = [];
}

/// <summary>The second step in reading a grammar: cuts the sides of its rules into tokens.</summary>
internal sealed partial class GrammarScanner
{
    private const int LongestBracketedName = 200;

    private readonly Reading reading;
    private readonly GrammarNotation notation;
    private readonly string text;

    // The left sides tell what else would be punctuation: <a name>, [q0Zq1], and the prime of E'.
    private readonly HashSet<string> bracketedNames = [];
    private readonly HashSet<char> primed = [];
    private readonly bool hasGuillemets;

    private GrammarScanner(Reading reading, GrammarNotation notation, List<RuleText> rules)
    {
        (this.reading, this.notation, text) = (reading, notation, reading.Text);
        foreach (var left in rules.Select(rule => reading.File.TextOf(rule.Left).Trim()))
        {
            hasGuillemets |= left is ['«', .., '»'];
            if (left is ['<', _, .., '>'] or ['[', _, .., ']'] && left.IndexOf(left[^1]) == left.Length - 1)
                bracketedNames.Add(left);
            primed.UnionWith(left.Zip(left.Skip(1)).Where(pair => pair.Second == '\'').Select(pair => pair.First));
        }
    }

    [GeneratedRegex(@"^<\w[\w '-]*>$")]
    private static partial Regex BackusName { get; }

    [GeneratedRegex(@"\G(?:[\u2329\u3008⟨](?<name>[^\u232A\u3009⟩\n]{1,200})[\u232A\u3009⟩]|«(?<name>[^»\n]{1,200})»)")]
    private static partial Regex TypesetName { get; }

    public static List<ScannedRule> Scan(Reading reading, GrammarNotation notation, List<RuleText> rules)
    {
        var scanner = new GrammarScanner(reading, notation, rules);
        return rules.ConvertAll(rule =>
            new ScannedRule(rule, [.. scanner.Scan(rule.Left)], [.. rule.Right.SelectMany(scanner.Scan)]));
    }

    private IEnumerable<GrammarToken> Scan(TextSpan span)
    {
        for (var start = reading.SkipBlanks(span.Start, span.End); start < span.End;)
        {
            var token = Next(start, span.End);
            reading.Budget.LookUp(6);
            if (notation != GrammarNotation.Wirth || token is not { Kind: GrammarTokenKind.Bare, Text: "," })
                yield return token;
            start = reading.SkipBlanks(token.Span.End, span.End);
        }
    }

    private GrammarToken Next(int start, int limit)
    {
        if (TypesetNameAt(start, limit) is { } typeset)
        {
            var words = typeset.Groups["name"].Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            return new(GrammarTokenKind.Named, $"<{string.Join(' ', words)}>", new(start, start + typeset.Length));
        }
        if (Quoting.Opens(text[start]))
        {
            var (name, end) = Quoting.Read(reading, start, limit);
            return new(name == "" ? GrammarTokenKind.Epsilon : GrammarTokenKind.Quoted, name, new(start, end));
        }
        if (BracketedNameAt(start, limit) is { } bracketed)
            return new(GrammarTokenKind.Named, bracketed, new(start, start + bracketed.Length));
        if (Punctuation(text[start]) is { } kind)
            return new(kind, text[start].ToString(), new(start, start + 1));

        var span = new TextSpan(start, EndOfBareText(start, limit));
        var bare = reading.File.TextOf(span).Replace(" ′", "′");
        if (bare.Any(char.IsControl))
        {
            throw reading.Error(
                span, "there is a control character here", "is this a text file? If so, name its --encoding");
        }
        return new(Reading.MeansEpsilon(bare) ? GrammarTokenKind.Epsilon : GrammarTokenKind.Bare, bare, span);
    }

    private static GrammarTokenKind? Punctuation(char character) => character switch
    {
        _ when Reading.IsBar(character) => GrammarTokenKind.Bar,
        '(' or '[' or '{' => GrammarTokenKind.Open,
        ')' or ']' or '}' => GrammarTokenKind.Close,
        _ => null,
    };

    private int EndOfBareText(int start, int limit)
    {
        var end = start + 1;
        while (end < limit && (!Reading.IsBlank(text[end]) || IsBeforePrime(end, limit))
            && Punctuation(text[end]) is null
            && BracketedNameAt(end, limit) is null && TypesetNameAt(end, limit) is null && !StartsQuotation(end, limit)
            && (notation != GrammarNotation.Wirth || IsNamePart(text[end]) == IsNamePart(text[start])))
        {
            end++;
        }
        return end;
    }

    // Text that was copied from a page has a blank between an italic capital and its prime.
    private bool IsBeforePrime(int position, int limit) => !reading.WantsPlain && char.IsUpper(text[position - 1])
        && text.AsSpan(position, limit - position) is [' ', '′', ..];

    private static bool IsNamePart(char character) => char.IsLetterOrDigit(character) || character is '_' or '\'';

    // In a'b' the quotes enclose a terminal, unless there is a nonterminal a'.
    private bool StartsQuotation(int position, int limit) => Quoting.Opens(text[position])
        && !(text[position] == '\'' && primed.Contains(text[position - 1]))
        && Quoting.End(text, position, Math.Min(limit, position + LongestBracketedName)) is var end
        && end > position + 2 && !text[position..end].Any(Reading.IsBlank);

    // « » are quotes, unless a left side stands in them.
    private Match? TypesetNameAt(int start, int limit) =>
        (text[start] is '\u2329' or '\u3008' or '⟨' || (text[start] == '«' && hasGuillemets))
        && TypesetName.Match(text, start) is { Success: true } name && start + name.Length <= limit
            ? name
            : null;

    private string? BracketedNameAt(int start, int limit)
    {
        if (text[start] is not ('<' or '['))
            return null;
        var length = text.AsSpan(start, Math.Min(limit - start, LongestBracketedName))
            .IndexOf(text[start] == '<' ? '>' : ']');
        var name = text.Substring(start, length + 1);
        return bracketedNames.Contains(name) || (notation == GrammarNotation.BackusNaur && BackusName.IsMatch(name))
            ? name
            : null;
    }
}
