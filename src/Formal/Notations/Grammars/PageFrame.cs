using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Takes away what a page prints around the rules: a table's heading that starts with №, a formula's number on a line
/// of its own, and the <c>P = { }</c> of a set.
/// </summary>
internal static partial class PageFrame
{
    [GeneratedRegex(@"^\s*\([0-9]+(\.[0-9]+)+\)\s*$")]
    public static partial Regex FormulaNumber { get; }

    [GeneratedRegex(@"^№\s[\p{L}\s]+$")]
    private static partial Regex Heading { get; }

    [GeneratedRegex(@"^[PR][\w₀-₉'′]{0,3}\s*=\s*\{\s*(?=[^\s""']{1,200}\s*(->|→|↦|::=))")]
    private static partial Regex OpeningOfSet { get; }

    [GeneratedRegex(@"\s*\}[.,;]?$", RegexOptions.RightToLeft)]
    private static partial Regex ClosingOfSet { get; }

    /// <param name="lines">Without comments, and without blanks at their ends.</param>
    public static List<TextSpan> Remove(Reading reading, List<TextSpan> lines)
    {
        if (reading.WantsPlain)
            return lines;
        var textOf = reading.File.TextOf;
        List<TextSpan> kept =
            [.. lines.Where((line, index) => !(index == 0 ? Heading : FormulaNumber).IsMatch(textOf(line)))];
        if (kept is [var first, ..] && OpeningOfSet.Match(textOf(first)) is { Success: true } opening
            && ClosingOfSet.Match(textOf(kept[^1])) is { Success: true } closing)
        {
            kept[^1] = kept[^1] with { End = kept[^1].Start + closing.Index };
            kept[0] = kept[0] with { Start = first.Start + opening.Length };
        }
        return kept.FindAll(line => line.Length > 0);
    }
}
