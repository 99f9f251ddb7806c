using MiniCompiler.Text;

namespace MiniCompiler.Formal.Grammars;

internal sealed record PhraseRule(Word Left, Word Right, Location? Place = null)
{
    /// <inheritdoc cref="Rule.IsForBrackets"/>
    public bool IsForBrackets { get; init; }

    public Priority? Precedence { get; init; }

    public override string ToString() => $"{Left} -> {Right}";
}

/// <summary>A grammar of any Chomsky type: a left side may have several symbols.</summary>
internal sealed record PhraseGrammar(Symbol Start, IReadOnlyList<PhraseRule> Rules)
{
    /// <inheritdoc cref="Grammar.Precedences"/>
    public IReadOnlyDictionary<Symbol, Priority>? Precedences { get; init; }

    public bool IsContextFree => Rules.All(rule => rule.Left.Count == 1);

    public IEnumerable<Symbol> Symbols =>
        Rules.SelectMany(rule => rule.Left.Concat(rule.Right)).Prepend(Start).Distinct();

    public IEnumerable<Symbol> Terminals => Symbols.Where(symbol => symbol.IsTerminal);

    public static PhraseGrammar Of(Grammar grammar) =>
        new(grammar.Start, [.. grammar.Rules.Select(rule => new PhraseRule([rule.Left], rule.Right, rule.Place))]);

    /// <summary>The first rule that shortens a form. The start symbol may have an ε-rule if nothing uses it.</summary>
    public PhraseRule? FirstContractingRule()
    {
        var startIsUsed = Rules.Any(rule => rule.Right.Contains(Start));
        return Rules.FirstOrDefault(rule =>
            rule.Right.Count < rule.Left.Count && (startIsUsed || !rule.Left.Equals([Start])));
    }

    /// <summary>The highest type whose form all the rules have.</summary>
    public int ChomskyType()
    {
        if (!IsContextFree)
            return FirstContractingRule() is null ? 1 : 0;
        var grammar = AsContextFree();
        return Forms.IsRightLinear(grammar) || Forms.IsLeftLinear(grammar) ? 3 : 2;
    }

    public Grammar AsContextFree()
    {
        if (Rules.FirstOrDefault(rule => rule.Left.Count > 1) is { } general)
        {
            throw new UnsuitableException(
                "this needs a context-free grammar, but a rule has several symbols on its left",
                "for types 0 and 1 there are the commands check, words, parse and combine",
                general.Place);
        }
        var rules = Rules.Select((rule, index) => new Rule(index + 1, rule.Left[0], rule.Right, rule.Place)
        {
            IsForBrackets = rule.IsForBrackets,
            Precedence = rule.Precedence,
        });
        return new(Start, [.. rules]) { Precedences = Precedences };
    }
}
