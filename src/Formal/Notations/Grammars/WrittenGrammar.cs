using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// One alternative as it was written, perhaps with EBNF and with the equations of an attribute grammar.
/// </summary>
internal sealed record WrittenRule(Word Left, Diagram Right, Location? Place, List<TextSpan> Equations)
{
    public Priority? Precedence { get; init; }

    public IReadOnlyList<SymbolIndex> Indices { get; init; } = [];
}

/// <summary>A grammar as it was written, and the same grammar as plain rules and as syntax diagrams.</summary>
internal sealed class WrittenGrammar
{
    /// <param name="start">Null for the first left side.</param>
    public WrittenGrammar(
        IReadOnlyList<WrittenRule> written, Symbol? start = null,
        IReadOnlyDictionary<Symbol, Priority>? precedences = null)
    {
        Written = written;
        Grammar = new(start ?? written[0].Left[0], WithoutEbnf(written)) { Precedences = precedences };
    }

    public IReadOnlyList<WrittenRule> Written { get; }

    /// <summary>
    /// The written rules under their own numbers, then those of the nonterminals that stand for brackets.
    /// </summary>
    public PhraseGrammar Grammar { get; }

    /// <summary>The tokens and peeks of a .grammar file; null for any other.</summary>
    public OwnLanguage? Language { get; init; }

    public static Diagram Box(Symbol symbol) =>
        symbol.IsTerminal ? new Diagram.Terminal(symbol.Name) : new Diagram.Nonterminal(symbol.Name);

    public static Diagram ChoiceOf(List<Diagram> alternatives) =>
        alternatives is [var only] ? only : new Diagram.Choice(alternatives);

    /// <summary>One diagram for each nonterminal. A -> α A | ε becomes the loop A = {α}.</summary>
    public List<Production> Productions()
    {
        var grammar = Grammar.AsContextFree();
        var alternatives = Written.ToLookup(rule => rule.Left[0], rule => rule.Right);
        return
        [
            .. alternatives.OrderBy(each => each.Key != grammar.Start).Select(each =>
                new Production(each.Key.Name, AsLoop(each.Key, [.. each]) ?? ChoiceOf([.. each]))),
            .. grammar.Nonterminals.Where(each => !grammar.RulesOf(each).Any())
                .Select(each => new Production(each.Name, Box(each))),
        ];
    }

    private static Diagram.Repetition? AsLoop(Symbol left, List<Diagram> alternatives)
    {
        var rounds = alternatives.FindAll(alternative =>
            alternative is Diagram.Sequence { Parts: [_, .., Diagram.Nonterminal last] } && last.Name == left.Name);
        return rounds.Count > 0 && alternatives.Except(rounds).ToList() is [Diagram.Sequence { Parts: [] }]
            ? new(ChoiceOf(rounds.ConvertAll<Diagram>(round => new Diagram.Sequence([.. round.Parts.SkipLast(1)]))))
            : null;
    }

    // (α | β) becomes N with N -> α | β;   [α] becomes N -> α | ε;   {α} becomes N -> α N | ε
    private static List<PhraseRule> WithoutEbnf(IReadOnlyList<WrittenRule> written)
    {
        var boxes = written.SelectMany(rule => rule.Right.Walk()).Select(SymbolIn).OfType<Symbol>();
        FreshNames? names = null;
        HashSet<Symbol> known = [.. written.SelectMany(rule => rule.Left)];
        Queue<(Symbol Left, Diagram Brackets, WrittenRule Owner)> pending = [];
        List<PhraseRule> rules =
        [
            .. written.Select(rule =>
                new PhraseRule(rule.Left, [.. Flatten(rule.Right, rule)], rule.Place) { Precedence = rule.Precedence }),
        ];
        while (pending.TryDequeue(out var next))
        {
            var (left, brackets, owner) = next;
            var alternatives = brackets is not Diagram.Choice && brackets.Parts is [Diagram.Choice inner]
                ? inner.Parts
                : brackets.Parts;
            Word again = brackets is Diagram.Repetition ? [left] : [];
            var empty = new PhraseRule([left], [], owner.Place) { IsForBrackets = true };
            rules.AddRange(alternatives.Select(each => empty with { Right = [.. Flatten(each, owner), .. again] }));
            if (brackets is not Diagram.Choice)
                rules.Add(empty);
        }
        return rules;

        IEnumerable<Symbol> Flatten(Diagram diagram, WrittenRule owner)
        {
            if (diagram is Diagram.Sequence)
                return diagram.Parts.SelectMany(part => Flatten(part, owner));
            // Symbols that are one object compare faster.
            if (SymbolIn(diagram) is { } symbol)
                return known.Add(symbol) || !known.TryGetValue(symbol, out var same) ? [symbol] : [same];
            names ??= new FreshNames(boxes.Concat(known).Select(each => each.Name));
            var added = Symbol.Nonterminal(names.Numbered(owner.Left.First(each => each.IsNonterminal).Name));
            pending.Enqueue((added, diagram, owner));
            return [added];
        }
    }

    private static Symbol? SymbolIn(Diagram diagram) => diagram switch
    {
        Diagram.Terminal box => Symbol.Terminal(box.Name),
        Diagram.Nonterminal box => Symbol.Nonterminal(box.Name),
        _ => null,
    };
}
