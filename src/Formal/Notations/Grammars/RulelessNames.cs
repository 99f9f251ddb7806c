using System.Text.RegularExpressions;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Where the nonterminals are capitals, a capital without rules is one too. It is a dead end, unless it is the final
/// state that the course writes in an automaton grammar, as in <c>C → ⊥F</c>.
/// </summary>
internal sealed partial class RulelessNames
{
    private readonly Reading reading;

    public RulelessNames(Reading reading, List<ScannedRule> rules, HashSet<string> defined, Habits habits)
    {
        this.reading = reading;
        var start = rules[0].Left[0];
        if (habits == Habits.None || !Capitals.IsMatch(start.Text))
            return;
        var all = rules.SelectMany(rule => rule.Right.Select((_, index) => new Use(rule.Right, index))).ToList();
        var ruleless = all.Where(use => !defined.Contains(use.Token.Text) && LooksLike(use.Token, start, habits))
            .ToLookup(use => use.Token.Text);
        var isRightLinear =
            all.TrueForAll(use =>
                use.IsLast || !(defined.Contains(use.Token.Text) || ruleless.Contains(use.Token.Text)));
        foreach (var uses in ruleless)
        {
            var isFinal = uses.All(use => use.IsLast && use.FollowsEnd) || (isRightLinear && uses.Key is "F" or "<F>");
            (isFinal ? FinalStates : DeadEnds).Add(uses.First().Token);
        }
    }

    public List<GrammarToken> DeadEnds { get; } = [];

    public List<GrammarToken> FinalStates { get; } = [];

    [GeneratedRegex(@"^(\p{Lu}_?[0-9₀-₉]*['′’]*|<(\p{Lu}[0-9'′ ]*){1,3}>)$")]
    private static partial Regex Capitals { get; }

    public void SayHowRead(bool asTerminals)
    {
        foreach (var state in FinalStates)
            reading.Note($"{state.Text} has no rule, and is read as the final state: {state.Text} -> ε");
        if (DeadEnds is not [var (_, name, span), ..])
            return;
        if (asTerminals)
        {
            reading.Warn(
                span, $"{name} has no rule, so it is read as a terminal: with dead ends the language would be empty",
                GrammarDoubts.HintOfRuleless);
        }
        else
        {
            reading.Warn(
                span, $"{name} has no rule, so it is read as a nonterminal that derives nothing",
                "put a terminal in quotes; --notation plain reads all that has no rule as terminals");
        }
    }

    // minic prints a terminal A in quotes, but A1 without. In BNF, <ID> is rather a token.
    private static bool LooksLike(GrammarToken token, GrammarToken start, Habits habits) => token.Kind switch
    {
        GrammarTokenKind.Bare => start.Kind == token.Kind && (token.Text.Length == 1 || habits == Habits.Course),
        GrammarTokenKind.Named => habits == Habits.Course,
        _ => false,
    } && Capitals.IsMatch(token.Text);

    private readonly record struct Use(List<GrammarToken> Right, int Index)
    {
        public GrammarToken Token => Right[Index];

        public bool IsLast => Index + 1 == Right.Count || Right[Index + 1].Kind == GrammarTokenKind.Bar;

        public bool FollowsEnd => Index > 0 && Right[Index - 1].Text == "⊥";
    }
}
