using System.Text.RegularExpressions;

namespace MiniCompiler.Formal.Notations;

/// <summary>The symbols of a label: <c>a,b</c>, <c>0..9</c>, <c>0, 1, ..., 9</c>, <c>a|...|z</c>.</summary>
internal static partial class LabelRanges
{
    private const int LargestRange = 2_000;
    private const string Joiners = ",|.…/";

    [GeneratedRegex(@"^(?<first>[^.…]+)(\.\.\.?|…)(?<last>[^.…]+)$")]
    private static partial Regex Range { get; }

    public static bool IsEllipsis(Field field) => field is { IsQuoted: false, Text: "..." or "…" };

    /// <summary>Whether a symbol of this name needs quotes to stay one.</summary>
    public static bool LooksLikeRange(string name) => name is "..." or "…" || Range.IsMatch(name);

    /// <summary>Whether a label that has blanks in it goes on from the one field to the next.</summary>
    public static bool GoesOn(Field field, Field next) => !field.IsQuoted && !next.IsQuoted
        && (Joiners.Contains(field.Text[^1]) || Joiners.Contains(next.Text[0]));

    public static List<Field> Symbols(Reading reading, Field label)
    {
        if (!label.IsQuoted && label.Text.Split('|') is [_, _, _, ..] parts && parts.Any(part => part is "..." or "…"))
            label = label with { Text = string.Join(',', parts) };
        var members = label.Members().ToList();
        return [.. Enumerable.Range(0, members.Count).SelectMany(index => Of(reading, members, index))];
    }

    /// <summary>What one of a row of names stands for. An ellipsis is the symbols between its neighbours.</summary>
    public static IEnumerable<Field> Of(Reading reading, List<Field> row, int index)
    {
        var field = row[index];
        if (IsEllipsis(field) && index > 0 && index < row.Count - 1
            && AreAlike(row[index - 1].Text, row[index + 1].Text))
        {
            return Run(reading, field, row[index - 1].Text[0], row[index + 1].Text[0]).Skip(1).SkipLast(1);
        }
        if (!field.IsQuoted && Range.Match(field.Text) is { Success: true, Groups: var ends }
            && AreAlike(ends["first"].Value, ends["last"].Value))
        {
            return Run(reading, field, ends["first"].Value[0], ends["last"].Value[0]);
        }
        if (!field.IsQuoted
            && (field.Text is [_, '-' or '|', _] or ['[', _, _, .., ']'] || Range.IsMatch(field.Text)
                || (IsEllipsis(field) && index > 0 && char.IsLetterOrDigit(row[index - 1].Text.LastOrDefault()))))
        {
            reading.Warn(
                field.Span,
                $"{Reading.Quote(field.Text)} is read as one symbol",
                "write several as a,b,c and a run of letters or digits as a..z, or put the one in quotes");
        }
        return [field];
    }

    private static bool AreAlike(string first, string last) => (first, last) is ([var one], [var other])
        && char.IsLetterOrDigit(one) && char.GetUnicodeCategory(one) == char.GetUnicodeCategory(other)
        && char.IsAscii(one) == char.IsAscii(other);

    private static IEnumerable<Field> Run(Reading reading, Field field, char first, char last)
    {
        if (last < first)
            throw reading.Error(field.Span, $"the range from {first} to {last} runs backwards");
        if (last - first >= LargestRange)
            throw reading.Error(field.Span, $"this range has more than {LargestRange:N0} characters");
        reading.Budget.Store(10 * (last - first));

        // The members count as quoted, so that a run of Greek letters may pass ε.
        return Enumerable.Range(first, last - first + 1).Select(code => (char)code).Where(char.IsLetterOrDigit)
            .Select(letter => field with { Text = $"{letter}", IsQuoted = true });
    }
}
