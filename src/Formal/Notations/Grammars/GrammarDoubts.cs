using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>Points out what a grammar's notation allows, but its author is unlikely to mean.</summary>
internal static partial class GrammarDoubts
{
    public const string HintOfRuleless = "put it in quotes to say so; a nonterminal K without rules is written K -> K";

    [GeneratedRegex(@"^(\w[\w-]*)?[*+?]$")]
    private static partial Regex Suffixed { get; }

    [GeneratedRegex(@"^(\^.+|(\w-\w)+_?)$")]
    private static partial Regex CharacterClass { get; }

    /// <summary>Whether a terminal would draw a warning without quotes, whatever the rest of its grammar.</summary>
    public static bool Concern(string name) =>
        Reading.ResemblesEpsilon(name) || OpensForeignComment(name) || LookAlikes.HasDash(name);

    /// <summary>Before text without blanks is split into symbols.</summary>
    public static void WarnOfSpellings(Reading reading, List<ScannedRule> rules)
    {
        var leftSides = rules.SelectMany(rule => rule.Left).Select(token => token.Text).ToHashSet();
        foreach (var (_, left, right) in rules)
        {
            var hasNonterminal = right.Exists(token =>
                leftSides.Contains(token.Text) || (left is [var own] && token.Text.Contains(own.Text)));
            foreach (var (index, token) in right.Index().Where(each => each.Item.Kind == GrammarTokenKind.Bare))
            {
                if (OpensForeignComment(token.Text))
                {
                    reading.Warn(token.Span, "this is read as part of the rule",
                        "a comment starts with #; put a terminal in quotes to say that it is one");
                }
                else if (IsBorder(index - 1) && IsBorder(index + 1) && !leftSides.Contains(token.Text)
                    && (Reading.ResemblesEpsilon(token.Text) || (token.Text == "&" && hasNonterminal)))
                {
                    reading.Warn(token.Span, $"{Reading.Quote(token.Text)} is not read as the empty word",
                        "write ε or eps for that; put a terminal in quotes to say that it is one");
                }
                else if (!reading.WantsPlain && ForeignMeaning(right, index, leftSides) is { } meaning)
                {
                    reading.Warn(token.Span, $"{Reading.Quote(token.Text)} is not read as {meaning}",
                        "name the file's --notation, such as w3c; or put terminals in quotes");
                }
            }

            bool IsBorder(int index) => index < 0 || index == right.Count || right[index].Kind == GrammarTokenKind.Bar;
        }
        foreach (var line in rules.SelectMany(rule => rule.Text.Right))
            WarnOfHash(reading, line);
    }

    public static void WarnOfSymbols(Reading reading, List<ScannedRule> rules, HashSet<string> nonterminals)
    {
        foreach (var token in rules.SelectMany(rule => rule.Right).Where(token => !nonterminals.Contains(token.Text)))
        {
            if (token.Kind == GrammarTokenKind.Named
                || (token is { Kind: GrammarTokenKind.Bare, Text: [var letter] } && char.IsUpper(letter)))
            {
                reading.Warn(token.Span, $"{token.Text} has no rule, so it is read as a terminal",
                    HintOfRuleless);
            }
            else if (token.Kind == GrammarTokenKind.Bare && RuleTexts.IsArrow(token.Text))
            {
                reading.Warn(token.Span, "this second arrow is read as a terminal",
                    "give each rule a line of its own, or put the terminal in quotes");
            }
        }
        LookAlikes.Warn(reading, rules.SelectMany(rule => rule.Left.Concat(rule.Right))
            .Where(token => token.Kind is GrammarTokenKind.Bare or GrammarTokenKind.Named)
            .Select(token => (token.Text, token.Span)));
        if (rules.Count > 1
            && rules.TrueForAll(rule => rule.Right is [.., { Kind: GrammarTokenKind.Bare, Text: "." or ";" }]))
        {
            reading.Warn(rules[0].Right[^1].Span, "the mark at the end of every rule is read as a terminal",
                "a rule ends with its line: leave the marks out, or put them in quotes");
        }
    }

    private static string? ForeignMeaning(List<GrammarToken> right, int index, HashSet<string> leftSides)
    {
        var (token, before) = (right[index], index > 0 ? right[index - 1] : (GrammarToken?)null);
        if (leftSides.Contains(token.Text))
            return null;
        if (before is { Kind: GrammarTokenKind.Open, Text: "[" } && CharacterClass.IsMatch(token.Text))
            return "a class of characters";
        if (token.Text == "/" && before is { Kind: GrammarTokenKind.Quoted }
            && right.ElementAtOrDefault(index + 1).Kind == GrammarTokenKind.Quoted)
            return "a bar";
        var endsWord = index + 1 == right.Count || !token.Touches(right[index + 1])
            || right[index + 1].Kind == GrammarTokenKind.Bar;
        var followsSymbol = token.Text.Length > 1
            ? leftSides.Contains(token.Text[..^1])
            : before is { Kind: GrammarTokenKind.Named or GrammarTokenKind.Quoted } symbol && symbol.Touches(token)
                && !(index > 1 && right[index - 2].Kind == GrammarTokenKind.Named && right[index - 2].Touches(symbol));
        return endsWord && followsSymbol && Suffixed.IsMatch(token.Text) ? "a repetition or an option" : null;
    }

    private static bool OpensForeignComment(string text) => text is ['/', '/' or '*', ..];

    // Courses use # as an end marker. It is hardly a comment if it touches the rule, or if nothing follows it.
    private static void WarnOfHash(Reading reading, TextSpan line)
    {
        var end = reading.File.SpanOfLine(reading.File.LineOf(line.End)).End;
        var hash = reading.SkipBlanks(line.End, end);
        if (hash < end && reading.Text[hash] == '#' && (hash == line.End || reading.SkipBlanks(hash + 1, end) == end))
            reading.Warn(new(hash, hash + 1), "this '#' starts a comment", "write '#' in quotes for the terminal");
    }
}
