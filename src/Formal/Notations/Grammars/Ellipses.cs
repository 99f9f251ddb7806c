namespace MiniCompiler.Formal.Notations;

/// <summary>Writes out runs of alternatives: <c>a | ... | z</c>, <c>1C | . . . | 9C</c>, <c>0..9</c>.</summary>
internal static class Ellipses
{
    private const string Dots = "...";

    private static readonly string[] Spellings = [Dots, "…", "⋯", "···"];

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
                    "write the alternatives out, or put the dots in quotes");
            }
            result.AddRange([.. alternatives[index], .. tokens[end..Math.Min(end + 1, tokens.Count)]]);
        }
        return result;
    }

    // The alternatives on either side of the dots must differ in one letter or digit. Each new one gets a bar after it.
    private static List<GrammarToken>? Between(
        Reading reading, List<List<GrammarToken>> alternatives, int index, GrammarToken bar)
    {
        var (first, dots, last) = (alternatives[index - 1], alternatives[index][0], alternatives[index + 1]);
        if (Difference(first, last) is not var (place, offset, low, high))
            return null;

        // 0 | 2 | ... | 8
        var step = index >= 2 && char.IsDigit(low)
            && Difference(alternatives[index - 2], first) is var (_, _, earlier, same)
            && same == low && (high - low) % (low - earlier) == 0 ? low - earlier : 1;
        reading.Budget.Store(100L * (high - low) * first.Count);
        List<GrammarToken> run = [];
        for (var letter = (char)(low + step); letter < high; letter += (char)step)
        {
            var name = first[place].Text.Remove(offset, 1).Insert(offset, $"{letter}");
            var next =
                first.Select((token, at) => token with { Text = at == place ? name : token.Text, Span = dots.Span });
            run.AddRange(char.IsLetterOrDigit(letter) ? [.. next, bar] : []);
        }
        return run;
    }

    private static (int Place, int Offset, char Low, char High)? Difference(
        List<GrammarToken> first, List<GrammarToken> last)
    {
        if (!first.Select(token => token.Text.Length).SequenceEqual(last.Select(token => token.Text.Length)))
            return null;
        var differences = first.SelectMany((token, place) => token.Text
            .Select((letter, offset) => (place, offset, Low: letter, High: last[place].Text[offset]))
            .Where(each => each.Low != each.High));
        return differences.Take(2).ToList() is [var only] && IsRun(only.Low, only.High) ? only : null;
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
