namespace MiniCompiler.Formal.Notations;

/// <summary>Decides which unquoted brackets are terminals, and marks them as quoted. The others are EBNF.</summary>
internal sealed class BracketReading(Reading reading, List<ScannedRule> rules)
{
    private const string Hint = "say which you mean with --brackets terminals|ebnf";

    private IEnumerable<GrammarToken> Tokens => rules.SelectMany(rule => rule.Right);

    /// <param name="isTerse">The rules have no blanks and one-letter names, as in books that have no EBNF.</param>
    public void Decide(bool isCompact, bool isTerse, Habits habits, GrammarNotation notation)
    {
        if (reading.Options.Brackets is not null || !Tokens.Any(token => token.IsBracket))
        {
            if (reading.Options.Brackets == Brackets.Terminals)
                MakeAllTerminals();
            return;
        }
        var brackets = Tokens.Where(token => token.IsBracket).ToList();
        var first = brackets[0].Span;
        var onlyRound = brackets.TrueForAll(IsRound);
        var hasHabits = habits != Habits.None && notation != GrammarNotation.Wirth;

        // F->(E)|a comes from a book without EBNF. S->(a|b)S and S->a{b} do not.
        var mayAllBeTerminals = !rules.Exists(HasBarInBrackets)
            && (brackets.Exists(IsRound) || EnclosesItself(hasHabits));
        if (isCompact && mayAllBeTerminals && (isTerse || onlyRound || !hasHabits))
        {
            if (onlyRound && hasHabits)
                SayRoundAreTerminals();
            else
                reading.Warn(first, "brackets in these rules without blanks are read as terminals", Hint);
            MakeAllTerminals();
            return;
        }

        var hasTerminals = hasHabits
            && !Tokens.Any(token => token is { Kind: GrammarTokenKind.Quoted, Text: "(" or ")" })
            && rules.Sum(DecidePairs) > 0;
        if (hasTerminals && mayAllBeTerminals && EnclosesItself(hasHabits))
        {
            reading.Warn(first, "all brackets are read as terminals", Hint);
            MakeAllTerminals();
        }
        else if ((isCompact || hasTerminals)
            && Tokens.FirstOrDefault(token => token.IsBracket) is { Text: not null } rest)
        {
            reading.Warn(
                rest.Span,
                hasTerminals ? "these brackets are read as EBNF, though others are terminals"
                    : "brackets in these rules without blanks are read as EBNF",
                Hint);
        }
    }

    private static bool IsRound(GrammarToken token) => token.Text is "(" or ")";

    private static bool HasBarInBrackets(ScannedRule rule)
    {
        var (depth, enclosesBar) = (0, false);
        foreach (var kind in rule.Right.Select(token => token.Kind))
        {
            depth += kind == GrammarTokenKind.Open ? 1 : kind == GrammarTokenKind.Close ? -1 : 0;
            enclosesBar |= depth > 0 && kind == GrammarTokenKind.Bar;
        }
        return enclosesBar && depth == 0;
    }

    // As EBNF, an alternative that starts with [A] would make A -> A.
    private bool EnclosesItself(bool hasHabits) => hasHabits && rules.Exists(rule => rule.Left is [var left]
        && Enumerable.Range(0, Math.Max(0, rule.Right.Count - 2)).Any(index =>
            (index == 0 || rule.Right[index - 1].Kind == GrammarTokenKind.Bar)
            && rule.Right[index] is { Kind: GrammarTokenKind.Open, Text: "[" or "{" }
            && rule.Right[index + 1].Text == left.Text && rule.Right[index + 2].Kind == GrammarTokenKind.Close));

    // A pair that would change nothing as EBNF is two terminals: (E), and the inner pair of [[E]]. Gives their number.
    private int DecidePairs(ScannedRule rule)
    {
        var (tokens, count) = (rule.Right, 0);
        Stack<(int Index, bool IsGroup)> open = [];
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (token.Kind == GrammarTokenKind.Open)
                open.Push((index, false));
            else if (token.Kind is GrammarTokenKind.Bar or GrammarTokenKind.Quoted && open.TryPop(out var enclosing))
                open.Push((enclosing.Index, true));
            else if (token.Kind == GrammarTokenKind.Close && open.TryPop(out var pair) && AreTerminals(pair, index))
            {
                (tokens[pair.Index], tokens[index]) = (AsTerminal(tokens[pair.Index]), AsTerminal(token));
                count++;
            }
        }
        return count;

        bool AreTerminals((int Index, bool IsGroup) opener, int closer)
        {
            var (first, last) = (tokens[opener.Index], tokens[closer]);
            if ((first.Text, last.Text) is ("(", ")") && !opener.IsGroup && !HasSuffix(tokens, closer))
            {
                SayRoundAreTerminals();
                return true;
            }
            var isDoubled = (first.Text, last.Text) is ("[", "]") && opener.Index > 0 && closer + 1 < tokens.Count
                && tokens[opener.Index - 1] is { Kind: GrammarTokenKind.Open, Text: "[" } before
                && before.Touches(first)
                && tokens[closer + 1] is { Kind: GrammarTokenKind.Close, Text: "]" } after && last.Touches(after);
            if (isDoubled)
                reading.Note("in [[ ]] the inner brackets are read as terminals (--brackets ebnf makes them EBNF)");
            var isRange = (first.Text, last.Text) is ("[", "]") && closer == opener.Index + 4
                && tokens[closer - 2] is { Kind: GrammarTokenKind.Bare, Text: ".." }
                && first.Touches(tokens[closer - 3]);
            if (isRange)
                reading.Note("the brackets of [a..b] are read as terminals (--brackets ebnf makes them EBNF)");
            return isDoubled || isRange;
        }
    }

    // (a b)* repeats, but in (E)*T the star is a terminal.
    private static bool HasSuffix(List<GrammarToken> tokens, int closer) =>
        tokens[closer..Math.Min(closer + 3, tokens.Count)] is [var bracket, var suffix, .. var rest]
        && suffix is { Kind: GrammarTokenKind.Bare, Text: "*" or "+" or "?" } && bracket.Touches(suffix)
        && !rest.Exists(next => next.Kind is not (GrammarTokenKind.Bar or GrammarTokenKind.Close)
            && suffix.Touches(next));

    private static GrammarToken AsTerminal(GrammarToken token) =>
        token.IsBracket ? token with { Kind = GrammarTokenKind.Quoted } : token;

    private void SayRoundAreTerminals() =>
        reading.Note("round brackets that group nothing are read as terminals (--brackets ebnf makes them EBNF)");

    private void MakeAllTerminals()
    {
        foreach (var side in rules.SelectMany(rule => new[] { rule.Left, rule.Right }))
        {
            for (var index = 0; index < side.Count; index++)
                side[index] = AsTerminal(side[index]);
        }
    }
}
