using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>Writes out runs of alternatives: <c>a | ... | z</c>, <c>1C | . . . | 9C</c>, <c>0..9</c>.</summary>
internal static class Ellipses
{
    private const string Dots = "...";
    private const string WriteOut = "write the alternatives out, or put the dots in quotes";

    private static readonly string[] Spellings = [Dots, "…", "⋯", "···"];

    /// <summary>A line of nothing but dots, which stands for rules that are left out.</summary>
    public static bool IsRow(Reading reading, TextSpan line) =>
        !reading.WantsPlain && reading.File.TextOf(line).Replace(" ", "") is var dots
        && (dots is "…" or "⋮" || (dots.Length >= 3 && dots.All(each => each == '.')));

    /// <summary>Two rules of one nonterminal with a row of dots between them become <c>x | ... | y</c>.</summary>
    public static List<ScannedRule> JoinRows(Reading reading, List<ScannedRule> rules)
    {
        List<ScannedRule> result = [];
        foreach (var rule in rules)
        {
            if (result is [.., { Text.Right: [_, .., var row] } above] && IsRow(reading, row)
                && above.Left.Select(token => token.Text).SequenceEqual(rule.Left.Select(token => token.Text)))
            {
                var dots = new GrammarToken(GrammarTokenKind.Bare, Dots, row);
                var bar = new GrammarToken(GrammarTokenKind.Bar, "|", row);
                var before = above.Right.TakeWhile(token => token.Span.Start < row.Start);
                reading.Budget.Store(above.Right.Count);
                result[^1] = rule with { Right = [.. before, bar, dots, bar, .. rule.Right] };
            }
            else
            {
                result.Add(rule);
            }
        }
        foreach (var row in result.SelectMany(rule => rule.Text.Right.Skip(1)).Where(line => IsRow(reading, line)))
            reading.Warn(row, "these dots are read as terminals of the rule above", WriteOut);
        return result;
    }

    /// <summary>Before text is split into symbols: gives every ellipsis the form <c>x | ... | y</c>.</summary>
    public static List<GrammarToken> Normalise(List<GrammarToken> tokens, Habits habits)
    {
        List<GrammarToken> result = [];
        foreach (var (start, end) in Alternatives(tokens))
        {
            var own = end - start <= 3 ? tokens[start..end] : null;
            var mayBeDots = start > 0 && (end < tokens.Count || habits >= Habits.Typeset);
            if (mayBeDots && own is [var first, _, var last] && own.TrueForAll(IsPoint))
                result.Add(new(GrammarTokenKind.Bare, Dots, first.Span.Through(last.Span)));
            else if (own is [{ Text: [var low, '.', '.', var high] } range] && IsBare(range) && IsRun(low, high))
                result.AddRange(Run(range with { Text = $"{low}" }, range, range with { Text = $"{high}" }));
            else if (own is [{ Text: [var from] }, { Text: ".." or Dots or "…" }, { Text: [var to] }]
                && !IsBare(own[0]) && IsBare(own[1]) && IsRun(from, to))
                result.AddRange(Run(own[0], own[1], own[2]));
            else
                result.AddRange(tokens[start..end]);
            result.AddRange(tokens[end..Math.Min(end + 1, tokens.Count)]);
        }
        return result;
    }

    public static List<GrammarToken> Expand(Reading reading, List<GrammarToken> tokens)
    {
        var alternatives = Alternatives(tokens).Select(each => tokens[each.Start..each.End]).ToList();
        List<GrammarToken> result = [];
        foreach (var (index, (_, end)) in Alternatives(tokens).Index())
        {
            if (alternatives[index] is [var dots] && IsBare(dots) && Spellings.Contains(dots.Text))
            {
                var isBetween = end >= 2 && end < tokens.Count
                    && tokens[end - 2].Kind == GrammarTokenKind.Bar && tokens[end].Kind == GrammarTokenKind.Bar;
                if (isBetween && Between(reading, alternatives, index, tokens[end]) is { } run)
                {
                    result.AddRange(run);
                    continue;
                }
                reading.Warn(
                    dots.Span, "these dots are read as a terminal, since they stand for no run of letters or digits",
                    WriteOut);
            }
            result.AddRange([.. alternatives[index], .. tokens[end..Math.Min(end + 1, tokens.Count)]]);
        }
        return result;
    }

    // The alternatives on either side of the dots must differ in one letter or digit, which may occur more than once.
    // Each new one gets a bar after it.
    private static List<GrammarToken>? Between(
        Reading reading, List<List<GrammarToken>> alternatives, int index, GrammarToken bar)
    {
        var (first, dots, last) = (alternatives[index - 1], alternatives[index][0], alternatives[index + 1]);
        if (Difference(first, last) is not var (low, high))
            return null;

        // 0 | 2 | ... | 8
        var step = index >= 2 && char.IsDigit(low)
            && Difference(alternatives[index - 2], first) is var (earlier, same)
            && same == low && (high - low) % (low - earlier) == 0 ? low - earlier : 1;
        reading.Budget.Store(100L * (high - low) * first.Count);
        List<GrammarToken> run = [];
        for (var letter = (char)(low + step); letter < high; letter += (char)step)
        {
            var next = first.Zip(last, (one, other) => one with
            {
                Text = string.Concat(one.Text.Zip(other.Text, (from, to) => from == to ? from : letter)),
                Span = dots.Span,
            });
            run.AddRange(char.IsLetterOrDigit(letter) ? [.. next, bar] : []);
        }
        return run;
    }

    private static (char Low, char High)? Difference(List<GrammarToken> first, List<GrammarToken> last)
    {
        if (!first.Select(token => token.Text.Length).SequenceEqual(last.Select(token => token.Text.Length)))
            return null;
        var differences = first.Zip(last, (one, other) => one.Text.Zip(other.Text)).SelectMany(pairs => pairs)
            .Where(pair => pair.First != pair.Second).ToList();

        // 00 | ... | 99 counts, and is no run of doubled digits.
        return differences.Distinct().ToList() is [var (low, high)] && IsRun(low, high)
            && (differences.Count == 1 || first.Count > differences.Count)
                ? (low, high)
                : null;
    }

    private static bool IsRun(char low, char high) =>
        low < high && char.IsLetterOrDigit(low) && char.GetUnicodeCategory(low) == char.GetUnicodeCategory(high);

    private static bool IsPoint(GrammarToken token) => IsBare(token) && token.Text is "." or "·";

    private static bool IsBare(GrammarToken token) => token.Kind == GrammarTokenKind.Bare;

    private static GrammarToken[] Run(GrammarToken first, GrammarToken dots, GrammarToken last)
    {
        var bar = dots with { Kind = GrammarTokenKind.Bar, Text = "|" };
        return [first, bar, dots with { Text = Dots }, bar, last];
    }

    // The stretches between bars and brackets. The token at each end is one of those, or the rule's end.
    private static IEnumerable<(int Start, int End)> Alternatives(List<GrammarToken> tokens)
    {
        var start = 0;
        for (var end = 0; end <= tokens.Count; end++)
        {
            if (end < tokens.Count && tokens[end].Kind != GrammarTokenKind.Bar && !tokens[end].IsBracket)
                continue;
            yield return (start, end);
            start = end + 1;
        }
    }
}
