using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Reads a grammar in any of the text notations: finds the rules, their tokens, their symbols, their EBNF.
/// </summary>
internal sealed partial class GrammarReader
{
    private readonly Reading reading;
    private readonly GrammarNotation notation;
    private readonly Habits habits;
    private readonly List<ScannedRule> rules;
    private readonly HashSet<string> nonterminals = [];
    private readonly Dictionary<(GrammarTokenKind, string), Symbol> symbols = [];

    private GrammarReader(Reading reading, Habits habits)
    {
        var texts = new RuleTexts(reading);
        (this.reading, notation) = (reading, texts.Notation);
        var arrow = reading.File.TextOf(texts.Rules[0].Arrow);
        this.habits = habits = habits == Habits.Harmless && arrow is not ("->" or "=") ? Habits.Typeset : habits;
        var sentences = habits == Habits.None || notation == GrammarNotation.Wirth
            ? texts.Rules
            : new SentenceMarks(reading, habits).Remove(texts.Rules);
        reading.PayForRules(sentences.Count + reading.Text.AsSpan().Count('|'));
        rules = Ellipses.JoinRows(reading, GrammarScanner.Scan(reading, notation, sentences));
        rules = rules.ConvertAll(new IndexedSymbols(reading, rules).Remove);
        if (habits != Habits.None)
            rules = rules.ConvertAll(rule => rule with { Right = Ellipses.Normalise(rule.Right, habits) });
        GrammarDoubts.WarnOfSpellings(reading, rules);

        var spelling = new CompactSpelling(reading, rules, notation == GrammarNotation.Wirth ? Habits.None : habits);
        var isCompact = spelling.IsCompact(notation);
        Func<GrammarToken, IEnumerable<GrammarToken>> split = isCompact ? spelling.Split : spelling.SplitMixed;
        rules = rules.ConvertAll(rule =>
            rule with { Left = [.. rule.Left.SelectMany(split)], Right = [.. rule.Right.SelectMany(split)] });
        new BracketReading(reading, rules).Decide(isCompact, isTerse: !spelling.HasLongNames, habits, notation);
        rules = rules.ConvertAll(rule => rule with { Right = Ellipses.Expand(reading, rule.Right) });
    }

    // A left side in typeset brackets, or one before ↦.
    [GeneratedRegex(
        @"^[^#\n>→=]{0,200}(↦|⟼|[\u232A\u3009⟩»]\s{0,9}(::=|→|->|⇒))", RegexOptions.Multiline)]
    private static partial Regex CourseSign { get; }

    private HashSet<string> Spellings =>
        field ??= [.. rules.SelectMany(rule => rule.Left.Concat(rule.Right)).Select(token => token.Text)];

    public static WrittenGrammar Read(Reading reading) =>
        new GrammarReader(reading, reading.WantsPlain ? Habits.None : Habits.Harmless).Read();

    public static WrittenGrammar ReadCourse(Reading reading) => new GrammarReader(reading, Habits.Course).Read();

    public static bool IsCourse(Reading reading) => CourseSign.IsMatch(reading.Text);

    private WrittenGrammar Read()
    {
        FindNonterminals();
        var ruleless = new RulelessNames(reading, rules, nonterminals, habits);
        nonterminals.UnionWith(ruleless.DeadEnds.Concat(ruleless.FinalStates).Select(token => token.Text));
        var grammar = Parse(ruleless.FinalStates);

        // In I → C | IC | ID, the letters stand for something that the text explains.
        var areStandIns = ruleless.DeadEnds.Count > 0 && reading.Options.Notation is null && IsEmpty(grammar.Grammar);
        if (areStandIns)
        {
            nonterminals.ExceptWith(ruleless.DeadEnds.Select(token => token.Text));
            symbols.Clear();
            grammar = Parse(ruleless.FinalStates);
        }
        ruleless.SayHowRead(asTerminals: areStandIns);
        GrammarDoubts.WarnOfSymbols(reading, rules, nonterminals);
        return grammar;
    }

    private static bool IsEmpty(PhraseGrammar grammar) =>
        grammar.IsContextFree && !grammar.AsContextFree().Productive.Contains(grammar.Start);

    private WrittenGrammar Parse(List<GrammarToken> finalStates)
    {
        List<WrittenRule> written = [];
        foreach (var rule in rules)
        {
            Word left = [.. rule.Left.Select(SymbolOf)];
            var alternatives = new EbnfParser(reading, rule, SymbolOf, notation != GrammarNotation.Wirth).Parse();
            var first = written.Count;
            written.AddRange(alternatives.Select(each =>
                new WrittenRule(left, each.Body, new(reading.File, each.Span), []) { Indices = rule.Indices }));

            // An equation belongs to the last alternative above it.
            foreach (var equation in rule.Text.Equations)
            {
                while (first + 1 < written.Count && written[first + 1].Place!.Value.Span.Start < equation.Start)
                    first++;
                written[first].Equations.Add(equation);
            }
        }
        written.AddRange(finalStates.Select(state =>
            new WrittenRule([SymbolOf(state)], new Diagram.Sequence(), new(reading.File, state.Span), [])));
        return new WrittenGrammar(written);
    }

    // Whatever stands alone on a left side. In a longer one terminals are context, so there only capitals count.
    private void FindNonterminals()
    {
        foreach (var rule in rules)
        {
            if (rule.Left is []
                || rule.Left.Exists(token => token.Kind == GrammarTokenKind.Epsilon || token.IsBracket))
            {
                throw reading.Error(
                    rule.Text.Left.Through(rule.Text.Arrow), "a left side should be one or more symbols");
            }
            nonterminals.UnionWith(rule.Left
                .Where(token => token.Kind == GrammarTokenKind.Named
                    || (token.Kind == GrammarTokenKind.Bare && (rule.Left.Count == 1 || char.IsUpper(token.Text[0]))))
                .Select(token => token.Text));
        }
        if (rules[0].Left.Count > 1)
        {
            throw reading.Error(
                rules[0].Text.Left, "the first left side is the start symbol, so it must be one symbol");
        }
        if (rules.Find(rule => rule.Left.TrueForAll(token => SymbolOf(token).IsTerminal)) is { } idle)
        {
            throw reading.Error(idle.Text.Left, "this left side has no nonterminal",
                "a nonterminal has no quotes, and either starts with a capital or stands alone on some left side");
        }
    }

    private Symbol SymbolOf(GrammarToken token) => symbols.TryGetValue((token.Kind, token.Text), out var known)
        ? known
        : symbols[(token.Kind, token.Text)] = NewSymbol(token);

    private Symbol NewSymbol(GrammarToken token)
    {
        var name = token.Text;
        var isNonterminal = token.Kind != GrammarTokenKind.Quoted && nonterminals.Contains(name);
        if (notation == GrammarNotation.BackusNaur && token.Kind == GrammarTokenKind.Named && name[1..^1] is var inner
            && inner.All(character => char.IsLetterOrDigit(character) || character is '_' or '-')
            && !Spellings.Contains(inner) && !Quoting.IsNeeded(inner))
        {
            name = inner;
        }
        return isNonterminal ? Symbol.Nonterminal(name) : Symbol.Terminal(name);
    }
}
