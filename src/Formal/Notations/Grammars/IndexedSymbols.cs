using System.Text.RegularExpressions;

namespace MiniCompiler.Formal.Notations;

/// <summary>The occurrence of a nonterminal that a name with an index stands for in a rule's equations.</summary>
/// <param name="Count">0 for the left side, and otherwise which of its occurrences on the right, from 1.</param>
internal sealed record SymbolIndex(string Name, string Nonterminal, int Count);

/// <summary>
/// Books on attribute grammars write the indices in the rule itself: L1 → L2 B, with l(L1) = l(L2) + 1. This takes
/// them out of the rule, and notes what the equations mean by them.
/// </summary>
internal sealed partial class IndexedSymbols(Reading reading, List<ScannedRule> rules)
{
    private readonly HashSet<string> leftSides =
        [.. rules.Where(rule => rule.Left.Count == 1).Select(rule => rule.Left[0].Text)];

    [GeneratedRegex(@"(?<![\w'])(?<stem>\p{L}[\p{L}_']{0,99})[0-9₀-₉](?=[.)])")]
    private static partial Regex InEquation { get; }

    [GeneratedRegex(@"^(?<stem>\p{L}[\p{L}_']*)[0-9₀-₉]?$")]
    private static partial Regex Alone { get; }

    [GeneratedRegex(@"(?<stem>\p{Lu}'*)[0-9₀-₉]?")]
    private static partial Regex Glued { get; }

    /// <summary>With ordinary digits for subscripts.</summary>
    public static string Plain(string name) =>
        string.Concat(name.Select(each => each is >= '₀' and <= '₉' ? (char)(each - '₀' + '0') : each));

    public ScannedRule Remove(ScannedRule rule)
    {
        if (rule.Text.Equations is [] || rule.Left.Count != 1 || rule.Right.Exists(IsBar))
            return rule;
        var mentioned = rule.Text.Equations.SelectMany(line => InEquation.Matches(reading.File.TextOf(line)))
            .Where(match => leftSides.Contains(Stem(match))).Select(match => Plain(match.Value)).ToHashSet();
        var left = Alone.Matches(rule.Left[0].Text).ToList();
        var right = rule.Right.SelectMany(token => NamesIn(token)?.Matches(token.Text).ToList() ?? []).ToList();
        var indexed = left.Concat(right).Where(IsMentioned).ToList();
        reading.Budget.LookUp((long)indexed.Count * (indexed.Count + rule.Right.Count));
        if (!indexed.Exists(IsSurelyIndexed))
            return rule;

        reading.Note("digits after nonterminals that a rule's equations repeat are read as indices");
        var onTheRight = right.GroupBy(Stem)
            .SelectMany(same => same.Select((match, index) => (match, count: index + 1)));
        return rule with
        {
            Left = [rule.Left[0] with { Text = Alone.Replace(rule.Left[0].Text, WithoutIndex) }],
            Right = rule.Right.ConvertAll(token =>
                token with { Text = NamesIn(token)?.Replace(token.Text, WithoutIndex) ?? token.Text }),
            Indices =
            [
                .. left.Select(match => (match, count: 0)).Concat(onTheRight).Where(each => IsMentioned(each.match))
                    .Select(each => new SymbolIndex(Plain(each.match.Value), Stem(each.match), each.count)),
            ],
        };

        bool IsMentioned(Match match) => mentioned.Contains(Plain(match.Value));

        string WithoutIndex(Match match) => IsMentioned(match) ? Stem(match) : match.Value;

        // In L->L1 the digit may be a terminal, and an A1 with rules is a nonterminal of its own.
        bool IsSurelyIndexed(Match match) => !leftSides.Contains(match.Value)
            && (Plain(match.Value) != match.Value
                || (rule.Right.Count > 1 && rule.Right.Exists(token => token.Text == match.Value))
                || indexed.Exists(other => Stem(other) == Stem(match) && other.Value != match.Value));
    }

    private static bool IsBar(GrammarToken token) => token.Kind == GrammarTokenKind.Bar;

    private static string Stem(Match match) => match.Groups["stem"].Value;

    private Regex? NamesIn(GrammarToken token)
    {
        reading.Budget.Store(token.Text.Length);
        return token.Kind != GrammarTokenKind.Bare ? null
            : Alone.Match(token.Text) is { Success: true } whole && leftSides.Contains(Stem(whole)) ? Alone
            : Glued;
    }
}
