using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// The third step in reading a grammar: is aSb one symbol or three? It is three if no alternative has a blank inside,
/// and some piece of text is a nonterminal glued to something else. The course also mixes the two, as in
/// <c>S → if B then S</c> beside <c>B → B∧B</c>.
/// </summary>
internal sealed partial class CompactSpelling
{
    private readonly Reading reading;
    private readonly List<ScannedRule> rules;
    private readonly HashSet<string> leftSides;
    private readonly HashSet<string> names;
    private readonly HashSet<char> onLeftSides;
    private readonly List<int> nameLengths;

    private readonly Habits habits;

    // With names like Expr, a run of letters such as id is taken to be one symbol, too.
    private readonly bool hasLongNames;
    private readonly bool hasOnlyLetters;

    public CompactSpelling(Reading reading, List<ScannedRule> rules, Habits habits)
    {
        (this.reading, this.rules, this.habits) = (reading, rules, habits);
        leftSides = [.. rules.Where(rule => rule.Left.Count == 1).Select(rule => rule.Left[0].Text)];
        hasLongNames = rules[0].Left is [var start] && !Letter.IsMatch(start.Text);
        names = [.. leftSides.Where(left => hasLongNames || Letter.IsMatch(left) || CapitalisedWord.IsMatch(left))];
        hasOnlyLetters = leftSides.All(left => Letter.IsMatch(left) || left[0] == '<');
        onLeftSides = hasLongNames ? [] : [.. leftSides.SelectMany(left => left)];
        nameLengths = [.. names.Select(name => name.Length).Distinct().OrderDescending()];
    }

    [GeneratedRegex(@"^(.′*|[0-9]'|<.>|\p{Lu}_?[0-9₀-₉]*['′’]*)$")]
    private static partial Regex Letter { get; }

    [GeneratedRegex(@"^\p{Lu}\p{Ll}{3,}$")]
    private static partial Regex CapitalisedWord { get; }

    // Books that leave out the blanks set these in bold, as in F->(E)|id.
    [GeneratedRegex(@"\G(?<![a-z])(id|ident|num|number|int|digit|letter|if|then|else|true|false)(?![a-z])")]
    private static partial Regex CustomaryTerminal { get; }

    [GeneratedRegex(@"\G(:=|<=|>=|<>|<<|>>|\.\.)")]
    private static partial Regex Operator { get; }

    public bool HasLongNames => hasLongNames;

    public bool IsCompact(GrammarNotation notation)
    {
        if (reading.Options.Compact is { } forced)
            return forced;
        var terminals = rules.SelectMany(rule => rule.Right)
            .Where(token => token.Kind == GrammarTokenKind.Bare && !leftSides.Contains(token.Text)).ToList();
        if (notation == GrammarNotation.Wirth || !LooksCompact(terminals))
            return false;
        if (!hasLongNames)
            SayWhichReading(terminals.SelectMany(Split).Where(IsCustomaryTerminal), isCompact: false);
        return true;
    }

    private bool LooksCompact(List<GrammarToken> terminals)
    {
        var doubtful = terminals.FindAll(token => token.Text.Length > 1 && Split(token).Skip(1).Any());
        var glued = doubtful.FindAll(token => Split(token).Any(part => names.Contains(part.Text)));
        if (rules.Exists(rule => HasBlanksInside(rule.Left) || HasBlanksInside(rule.Right)))
        {
            SayWhichReading(
                glued.Where(token => UnknownCapitals(token) == 0 && !IsWord(token) && !IsSeveral(token)),
                isCompact: false);
            SayWhichReading(MayBeSeveralSymbols(terminals), isCompact: false);
            return false;
        }

        // NAME is not A glued to N, M and E.
        if (glued.Exists(token => UnknownCapitals(token) < 2))
        {
            SayWhichReading(glued.Where(IsWord), isCompact: true);
            return true;
        }

        // No nonterminal is inside a piece of text, as in S->ab|cd or S -> (S)S. Only the look of the rules is left.
        var isCompact = rules.TrueForAll(rule => !HasBlankAfterArrow(rule))
            || (habits == Habits.Course && hasOnlyLetters && !hasLongNames)
            || (habits == Habits.Typeset && !hasLongNames && doubtful.Exists(EndsInCapital))
            || rules.Exists(rule => rule.Right.Zip(rule.Right.Skip(1)).Any(IsNameBesideText));
        if (hasLongNames)
            SayWhichReading(MayBeSeveralSymbols(terminals), isCompact: false);
        else
            SayWhichReading(doubtful.Where(token => isCompact || !IsSeveral(token)), isCompact);
        return isCompact;
    }

    /// <summary>Among rules with blanks: splits a piece of text only if it can hardly be one terminal.</summary>
    public IEnumerable<GrammarToken> SplitMixed(GrammarToken token)
    {
        if (!IsSeveral(token))
            return [token];
        if (habits != Habits.Course || !hasLongNames)
            SayWhichReading([token], isCompact: true);
        return Split(token);
    }

    /// <summary>The longest nonterminal at each place, or else one character.</summary>
    public IEnumerable<GrammarToken> Split(GrammarToken token)
    {
        if (token.Kind != GrammarTokenKind.Bare || token.Text == "...")
        {
            yield return token;
            yield break;
        }
        for (var start = 0; start < token.Text.Length;)
        {
            var part = token.Text.Substring(start, LengthOfSymbol(token.Text, start));
            var span = new TextSpan(token.Span.Start + start, token.Span.Start + start + part.Length);
            yield return new(Reading.MeansEpsilon(part) ? GrammarTokenKind.Epsilon : GrammarTokenKind.Bare, part, span);
            start += part.Length;
        }
    }

    private bool IsSeveral(GrammarToken token)
    {
        if (habits == Habits.None || reading.Options.Compact is not null || token.Kind != GrammarTokenKind.Bare
            || leftSides.Contains(token.Text) || Split(token).ToList() is not [_, _, ..] parts)
        {
            return false;
        }
        var opensBrackets = token.Span.Start > 0 && reading.Text[token.Span.Start - 1] is '{' or '[';
        if (hasLongNames && (habits == Habits.Course || (opensBrackets && token.Text[0] is ',' or ';')))
            return true;
        var isTypeset = habits >= Habits.Typeset && !hasLongNames;
        if (!isTypeset && parts is [_, { Text: "*" or "+" or "?" }])
            return false;
        return parts.Exists(part => names.Contains(part.Text)) && UnknownCapitals(token) == 0 && !IsWord(token)
            && (isTypeset || parts.TrueForAll(part => names.Contains(part.Text) || part.Text == "-")
                || token.Text.Any(each => !char.IsLetterOrDigit(each) && !"_'′-<>$@".Contains(each)));
    }

    private int LengthOfSymbol(string text, int start)
    {
        var keepsWords = hasLongNames && reading.Options.Compact != true;
        var end = start;
        while (keepsWords && end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] is '_' or '\''))
            end++;
        if (end > start)
            return end - start;
        if (keepsWords && habits == Habits.Course && Operator.Match(text, start) is { Success: true } sign)
            return sign.Length;
        if (reading.Options.Compact != true && CustomaryTerminal.Match(text, start) is { Success: true } terminal)
            return terminal.Length;
        reading.Budget.Store(nameLengths.Sum());
        return nameLengths.Find(length => start + length <= text.Length
            && names.Contains(text.Substring(start, length))) is > 0 and var name ? name
            : char.IsSurrogatePair(text, start) ? 2
            : 1;
    }

    // A run of letters that stays whole is in doubt if its letters are all terminals on their own.
    private static IEnumerable<GrammarToken> MayBeSeveralSymbols(List<GrammarToken> terminals)
    {
        var letters = terminals.Where(token => token.Text is [var only] && char.IsLetterOrDigit(only))
            .Select(token => token.Text[0]).ToHashSet();
        return terminals.Where(token => token.Text.Length > 1 && token.Text.All(letters.Contains));
    }

    private static bool EndsInCapital(GrammarToken token) => token.Text is [>= 'a' and <= 'z', >= 'A' and <= 'Z'];

    private static bool IsWord(GrammarToken token) => CapitalisedWord.IsMatch(token.Text);

    private bool IsCustomaryTerminal(GrammarToken part) =>
        CustomaryTerminal.IsMatch(part.Text) && !names.Contains(part.Text);

    // In a grammar of type 1, a nonterminal may stand only inside longer left sides, as in CB->BC.
    private int UnknownCapitals(GrammarToken token) => Split(token).Count(part =>
        char.IsUpper(part.Text[0]) && !names.Contains(part.Text) && !onLeftSides.Contains(part.Text[0]));

    private bool HasBlankAfterArrow(ScannedRule rule) =>
        rule.Text.Right[0] is { Length: > 0 } right && Reading.IsBlank(reading.Text[right.Start]);

    private bool IsNameBesideText((GrammarToken First, GrammarToken Second) pair) =>
        !hasLongNames && names.Contains(pair.Second.Text)
        && (pair.First.Kind == GrammarTokenKind.Bare || pair.First is { Kind: GrammarTokenKind.Close, Text: ")" });

    private bool HasBlanksInside(List<GrammarToken> tokens) => tokens.Zip(tokens.Skip(1)).Any(pair =>
        !pair.First.Touches(pair.Second) && !IsTypesettersBlank(pair.First, pair.Second)
        && pair.First.Kind != GrammarTokenKind.Bar && pair.Second.Kind != GrammarTokenKind.Bar);

    // There is room around the end marker, and text copied from a page has a blank after an italic capital: bY c.
    private bool IsTypesettersBlank(GrammarToken before, GrammarToken after) =>
        habits >= Habits.Typeset && hasOnlyLetters
        && (before.Text == "⊥" || after.Text == "⊥"
            || (after.Text.Length == 1 && before.Text is [>= 'a' and <= 'z', .., var last]
                && names.Contains($"{last}")));

    private void SayWhichReading(IEnumerable<GrammarToken> inDoubt, bool isCompact)
    {
        foreach (var token in inDoubt.Take(1))
        {
            reading.Warn(
                token.Span,
                $"{Reading.Quote(token.Text)} is read as {(isCompact ? "several symbols" : "one terminal")}",
                "say which you mean: --compact makes each character a symbol, --spaced splits at blanks only");
        }
    }
}
