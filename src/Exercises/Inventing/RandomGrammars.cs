namespace MiniCompiler.Exercises;

/// <summary>The sizes of a grammar to be made at random. A kind then keeps only those that suit it.</summary>
internal sealed record RandomGrammars(int Nonterminals, int Rules)
{
    public int Terminals { get; init; } = 3;

    public int ShortestRight { get; init; } = 1;

    public int LongestRight { get; init; } = 3;

    /// <summary>How many rules in a hundred are ε-rules.</summary>
    public int EpsilonPercent { get; init; }

    public int TerminalPercent { get; init; } = 55;

    /// <summary>Makes a right side from its left side and one that was drawn.</summary>
    public Func<Symbol, Word, Word> Adjust { get; init; } = (_, right) => right;

    /// <summary>Null if a rule came up twice.</summary>
    public Grammar? Any(Dice dice)
    {
        var nonterminals = "SABCDEFG"[..Nonterminals].Select(name => Symbol.Nonterminal($"{name}")).ToList();
        var terminals = "abcdef"[..Terminals].Select(name => Symbol.Terminal($"{name}")).ToList();
        var lefts = nonterminals.Concat(Dice.Several(Rules - Nonterminals, () => dice.Pick(nonterminals)));
        var grammar = Grammar.Of(
            nonterminals[0], [.. lefts.OrderBy(nonterminals.IndexOf).Select(left => (left, Adjust(left, Right())))]);
        return grammar.Rules.Count == Rules && grammar.Nonterminals.All(each => grammar.RulesOf(each).Count() <= 4)
            ? grammar
            : null;

        Word Right() => dice.Chance(EpsilonPercent) ? [] :
        [
            .. Dice.Several(
                dice.Between(ShortestRight, LongestRight),
                () => dice.Pick(dice.Chance(TerminalPercent) ? terminals : nonterminals)),
        ];
    }

    public Grammar? Clean(Dice dice) => Any(dice) is { } grammar && IsClean(grammar) ? grammar : null;

    /// <summary>It has no useless symbol and no cycle, and an infinite language over two letters or more.</summary>
    public static bool IsClean(Grammar grammar) => grammar.Terminals.Count > 1
        && grammar.Nonterminals.All(each => grammar.Productive.Contains(each) && grammar.Reachable.Contains(each))
        && Recursion.Cyclic(grammar) is [] && Recursion.Infinite(grammar).Contains(grammar.Start);

    public static IEnumerable<string> Lines(Grammar grammar) => GrammarWriter.Lines(PhraseGrammar.Of(grammar));

    public static Draft DraftOf(Grammar grammar, params (string, string)[] more) =>
        new(Shapes.Of(grammar), [.. more, ("grammar", string.Join('\n', Lines(grammar)))]);
}
