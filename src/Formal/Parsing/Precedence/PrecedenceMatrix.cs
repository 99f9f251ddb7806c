using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

internal enum PrecedenceKind { Wirth, Floyd }

[Flags]
internal enum Precedence { None = 0, Less = 1, Equal = 2, Greater = 4 }

/// <summary>The relations between neighbours: Wirth's on all symbols, or Floyd's on terminals.</summary>
internal sealed class PrecedenceMatrix
{
    private readonly Dictionary<(Symbol Left, Symbol Right), Precedence> relations = [];
    private readonly Budget budget;

    public PrecedenceMatrix(Grammar grammar, PrecedenceKind kind, Budget budget)
    {
        (Grammar, Kind, this.budget) = (grammar, kind, budget.For("the precedence matrix"));
        if (kind == PrecedenceKind.Floyd && Forms.FirstRuleOutsideOperatorForm(grammar) is { } misfit)
        {
            throw new UnsuitableException(
                $"this is not an operator grammar: rule {misfit.Number}, {misfit}, has two nonterminals side by side",
                "'minic grammar transform --to operator' gives that form",
                misfit.Place);
        }
        Symbols = [.. kind == PrecedenceKind.Wirth ? grammar.Symbols : grammar.Terminals];
        this.budget.Store(200L * Symbols.Count);
        Leftmost = Ends(rule => rule.Right.Cut(2));
        Rightmost = Ends(rule => rule.Right[Math.Max(0, rule.Right.Count - 2)..].Reversed());
        foreach (var right in grammar.Rules.Select(rule => rule.Right))
        {
            for (var i = 0; i + 1 < right.Count; i++)
            {
                if (kind == PrecedenceKind.Wirth)
                    RelateByWirth(right[i], right[i + 1]);
                else
                    RelateByFloyd(right[i], right[i + 1], i + 2 < right.Count ? right[i + 2] : null);
            }
        }
        var order = Symbols.Positions();
        Cells = [.. relations.OrderBy(cell => (order[cell.Key.Left], order[cell.Key.Right]))
            .Select(cell => (cell.Key.Left, cell.Value, cell.Key.Right))];
    }

    public Grammar Grammar { get; }

    public PrecedenceKind Kind { get; }

    public List<Symbol> Symbols { get; }

    /// <summary>L(U): the symbols, or for Floyd the first terminals, with which what U derives can start.</summary>
    public Dictionary<Symbol, HashSet<Symbol>> Leftmost { get; }

    /// <summary>R(U), likewise.</summary>
    public Dictionary<Symbol, HashSet<Symbol>> Rightmost { get; }

    /// <summary>The cells that are not empty, row by row.</summary>
    public List<(Symbol Left, Precedence Relations, Symbol Right)> Cells { get; }

    public IEnumerable<(Symbol Left, Precedence Relations, Symbol Right)> Conflicts =>
        Cells.Where(cell => !int.IsPow2((int)cell.Relations));

    /// <summary>Null stands for the markers that the parser imagines at both ends of the input.</summary>
    public Precedence this[Symbol? left, Symbol? right] => right is null ? Precedence.Greater
        : left is null ? Precedence.Less
        : relations.GetValueOrDefault((left, right));

    public static IEnumerable<string> Signs(Precedence relations) =>
        "<=>".Where((_, bit) => ((int)relations & (1 << bit)) != 0).Select(sign => sign.ToString());

    /// <summary>Why this is not a precedence grammar, if it is not.</summary>
    public IEnumerable<(string Problem, string Advice, Rule? Rule)> Obstacles()
    {
        foreach (var (left, signs, right) in Conflicts.Take(1))
        {
            yield return (
                $"both {string.Join(" and ", Signs(signs).Select(sign => $"{left} {sign} {right}"))} hold",
                Kind == PrecedenceKind.Wirth
                    ? "stratify, as 'minic grammar transform --to precedence' does: put a new A1 with A1 -> A for A"
                    : "give each level of priority a nonterminal of its own",
                null);
        }
        if (!Forms.IsEpsilonFree(Grammar))
        {
            var rule = Grammar.Rules.First(rule => rule.Right is [] && !Forms.IsPermittedEpsilonRule(Grammar, rule));
            yield return ($"rule {rule.Number} is an ε-rule", "try 'minic grammar transform --to no-epsilon'", rule);
        }
        if (SameRightSides() is [var first, var second, ..])
        {
            yield return (
                $"rules {first.Number} and {second.Number} have the same right side",
                $"merge the two, or try 'minic grammar transform --to substituted --symbol {second.Left}'",
                second);
        }
    }

    /// <summary>The first rules that share a right side, if any do.</summary>
    public List<Rule>? SameRightSides() =>
        Grammar.Rules.GroupBy(rule => rule.Right).FirstOrDefault(group => group.Count() > 1)?.ToList();

    // For neighbours X Y:   X = Y;   X < L(Y);   R(X) > Y and R(X) > L(Y)
    private void RelateByWirth(Symbol x, Symbol y)
    {
        var startsOfY = Leftmost.GetValueOrDefault(y) ?? [];
        Relate([x], Precedence.Equal, [y]);
        Relate([x], Precedence.Less, startsOfY);
        Relate(Rightmost.GetValueOrDefault(x) ?? [], Precedence.Greater, startsOfY.Append(y));
    }

    // a b and a B b give a = b;   a B gives a < L(B);   B b gives R(B) > b
    private void RelateByFloyd(Symbol x, Symbol y, Symbol? afterY)
    {
        if (x.IsNonterminal)
        {
            Relate(Rightmost[x], Precedence.Greater, [y]);
            return;
        }
        if (y.IsNonterminal)
            Relate([x], Precedence.Less, Leftmost[y]);
        if ((y.IsTerminal ? y : afterY) is { } next)
            Relate([x], Precedence.Equal, [next]);
    }

    private void Relate(IEnumerable<Symbol> lefts, Precedence relation, IEnumerable<Symbol> rights)
    {
        foreach (var pair in lefts.SelectMany(_ => rights, (left, right) => (left, right)))
        {
            var known = relations.GetValueOrDefault(pair);
            budget.LookUp(known == Precedence.None ? 35 : 6);
            relations[pair] = known | relation;
        }
    }

    // The argument gives the two outermost symbols at one end of a rule, the outer one first.
    private Dictionary<Symbol, HashSet<Symbol>> Ends(Func<Rule, Word> endOf)
    {
        var ends = Grammar.Rules.Where(rule => rule.Right.Count > 0).ToLookup(rule => rule.Left, endOf);
        return Grammar.Nonterminals.ToDictionary(nonterminal => nonterminal, nonterminal =>
        {
            List<Word> reached =
            [
                .. Graphs.Reach([nonterminal], each => ends[each].Select(end => end[0])).SelectMany(each => ends[each]),
            ];
            budget.Store(20 * reached.Count);
            return Kind == PrecedenceKind.Wirth
                ? reached.Select(end => end[0]).ToHashSet()
                : [.. reached.SelectMany(end => end.Where(symbol => symbol.IsTerminal).Take(1))];
        });
    }
}
