using MiniCompiler.Text;

namespace MiniCompiler.Formal.Grammars;

/// <summary>One alternative of a nonterminal. Rules are numbered from 1.</summary>
internal sealed class Rule(int number, Symbol left, Word right, Location? place = null)
{
    public int Number => number;

    public Symbol Left => left;

    public Word Right => right;

    /// <summary>Where it was written; null for a rule that a construction made.</summary>
    public Location? Place => place;

    /// <summary>Its left side was not written, but stands for a pair of EBNF's brackets.</summary>
    public bool IsForBrackets { get; init; }

    public Priority? Precedence { get; init; }

    public bool IsUnit => Right is [{ IsNonterminal: true }];

    public IEnumerable<Symbol> Nonterminals => Right.Where(symbol => symbol.IsNonterminal);

    public override string ToString() => Right.Count <= 30 ? $"{Left} -> {Right}" : $"{Left} -> {Right[..30]} ...";
}

/// <summary>A context-free grammar. It never changes; a transformation makes a new one.</summary>
internal sealed class Grammar(Symbol start, IReadOnlyList<Rule> rules)
{
    public Symbol Start => start;

    public IReadOnlyList<Rule> Rules => rules;

    /// <summary>What a file for yacc has declared of its terminals; null for any other grammar.</summary>
    public IReadOnlyDictionary<Symbol, Priority>? Precedences { get; init; }

    /// <summary>The start symbol, then the others in the order of their first rules.</summary>
    public IReadOnlyList<Symbol> Nonterminals => field ??=
        [.. rules.Select(rule => rule.Left).Prepend(start).Union(rules.SelectMany(rule => rule.Nonterminals))];

    /// <summary>In the order of their first use.</summary>
    public IReadOnlyList<Symbol> Terminals => field ??=
        [.. rules.SelectMany(rule => rule.Right).Where(symbol => symbol.IsTerminal).Distinct()];

    public SymbolRounds Nullable => field ??= SymbolRounds.Nullable(this);

    public SymbolRounds Productive => field ??= SymbolRounds.Productive(this);

    public SymbolRounds Reachable => field ??= SymbolRounds.Reachable(this);

    public IEnumerable<Symbol> Symbols => Nonterminals.Concat(Terminals);

    /// <summary>For each symbol, the rules that have it on the right, once for every occurrence.</summary>
    public ILookup<Symbol, Rule> Uses => field ??= rules
        .SelectMany(rule => rule.Right, (rule, symbol) => (rule, symbol))
        .ToLookup(use => use.symbol, use => use.rule);

    private ILookup<Symbol, Rule> RulesByLeft => field ??= rules.ToLookup(rule => rule.Left);

    /// <summary>Numbers the rules, and leaves out repeated ones.</summary>
    public static Grammar Of(Symbol start, IEnumerable<(Symbol Left, Word Right)> rules) =>
        new(start, [.. rules.Distinct().Select((rule, index) => new Rule(index + 1, rule.Left, rule.Right))]);

    public static Grammar Of(Symbol start, Dictionary<Symbol, List<Word>> alternatives) =>
        Of(start, alternatives.SelectMany(each => each.Value, (each, right) => (each.Key, right)));

    public IEnumerable<Rule> RulesOf(Symbol nonterminal) => RulesByLeft[nonterminal];

    /// <summary>A copy of the rules that a transformation may change.</summary>
    public Dictionary<Symbol, List<Word>> Alternatives() =>
        Nonterminals.ToDictionary(left => left, left => RulesOf(left).Select(rule => rule.Right).Distinct().ToList());

    /// <summary>The nonterminals on the right sides of a nonterminal's rules.</summary>
    public IEnumerable<Symbol> Successors(Symbol nonterminal) =>
        RulesOf(nonterminal).SelectMany(rule => rule.Nonterminals);

    /// <summary>The grammar of some of the rules, which keep their numbers.</summary>
    public Grammar Where(Func<Rule, bool> keep) =>
        rules.All(keep) ? this : new(start, [.. rules.Where(keep)]) { Precedences = Precedences };

    public FreshNames FreshNames() => new(Symbols.Select(symbol => symbol.Name));
}
