using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>A shift to a state, or a reduction by a rule. The reduction by rule 0 accepts.</summary>
internal sealed record LRAction(LRState? Shift, Rule? Reduce)
{
    public override string ToString() => Reduce switch
    {
        null => $"s{Shift!.Number}",
        { Number: 0 } => "acc",
        _ => $"r{Reduce.Number}",
    };

    public string Describe() => Reduce switch
    {
        null => $"shift {Shift!.Number}",
        { Number: 0 } => "accept",
        _ => $"reduce by {Reduce.Number}: {Reduce}",
    };
}

internal sealed record LRConflict(LRState State, Word Lookahead, List<LRAction> Actions)
{
    public string Kind => Actions[0].Shift is null ? "reduce/reduce" : "shift/reduce";
}

/// <summary>The ACTION table. GOTO is the states' own successors on nonterminals.</summary>
internal sealed class LRTable
{
    public LRTable(Grammar grammar, LRKind kind, Budget budget)
    {
        Automaton = new LRAutomaton(grammar, kind, budget);
        var follow = kind == LRKind.Slr ? new FollowSets(Automaton.First, budget) : null;
        WordSet everything = [.. grammar.Terminals.Select(terminal => Word.Of([terminal])), []];
        budget = budget.For($"the {Name} table");
        foreach (var state in Automaton.States)
        {
            Dictionary<Word, List<LRAction>> row = [];
            foreach (var (symbol, successor) in state.Successors.Where(each => each.Key.IsTerminal))
                row[[symbol]] = [new(successor, null)];
            foreach (var (item, own) in state.Items.Where(each => each.Key.Next is null))
            {
                var reduction = new LRAction(null, item.Rule);
                var lookaheads = item.Rule.Number == 0 ? [[]] : kind switch
                {
                    LRKind.LR0 => everything,
                    LRKind.Slr => follow![item.Rule.Left],
                    _ => own,
                };
                budget.Store(8 * lookaheads.Count);
                foreach (var lookahead in lookaheads)
                    row.At(lookahead).Add(reduction);
            }
            Resolve(row, grammar);
            Actions.Add(row);
            Conflicts.AddRange(
                row.Where(cell => cell.Value.Count > 1).Select(cell => new LRConflict(state, cell.Key, cell.Value)));
        }
        if (Resolved > 0 && DeclaredPrecedence.Reachable(this) is var reachable)
            Conflicts.RemoveAll(conflict => !reachable.Contains(conflict.State));
    }

    public LRAutomaton Automaton { get; }

    /// <summary>For each state, the actions by lookahead. ε is the end of the input.</summary>
    public List<Dictionary<Word, List<LRAction>>> Actions { get; } = [];

    public List<LRConflict> Conflicts { get; } = [];

    /// <summary>In how many cells a declared precedence has taken out an action.</summary>
    public int Resolved { get; private set; }

    /// <summary>Its grammar is the <see cref="TailForm"/> of the one that was given.</summary>
    public bool HasTailForm { get; private init; }

    public string Name => Automaton.Kind switch
    {
        LRKind.LR0 => "LR(0)",
        LRKind.Slr => "SLR(1)",
        LRKind.Lalr => "LALR(1)",
        _ => "LR(1)",
    };

    /// <summary>What might help if there are conflicts.</summary>
    public string Advice => Automaton.Kind switch
    {
        LRKind.LR0 => "slr looks at the next symbol before it reduces",
        LRKind.Slr => "lalr has sharper lookaheads",
        LRKind.Lalr when Conflicts.TrueForAll(conflict => conflict.Actions[0].Shift is null) =>
            "lr1 keeps apart the states that lalr merges",
        _ => "see with 'minic grammar ambiguity' whether the grammar is ambiguous; --method earley parses any grammar",
    };

    /// <summary>
    /// The table of a grammar as its author means it: without the conflicts that only the expansion of EBNF has made,
    /// and for yacc without the rules that yacc drops.
    /// </summary>
    public static LRTable AsMeant(Grammar grammar, LRKind kind, Budget budget)
    {
        var table = new LRTable(grammar.Precedences is null ? grammar : UselessSymbols.Remove(grammar), kind, budget);
        if (table.Conflicts is [] || !grammar.Rules.Any(rule => rule.IsForBrackets))
            return table;
        var other = budget.Attempt(
            budget.Left / 2, part => new LRTable(TailForm.Of(grammar, part), kind, part) { HasTailForm = true });
        return other?.Conflicts.Count < table.Conflicts.Count ? other : table;
    }

    private void Resolve(Dictionary<Word, List<LRAction>> row, Grammar grammar)
    {
        foreach (var (lookahead, cell) in row.Where(each => each.Value.Count > 1).ToList())
        {
            if (lookahead is [var terminal] && grammar.Precedences?.GetValueOrDefault(terminal) is { } precedence
                && DeclaredPrecedence.Resolve(cell, precedence))
            {
                Resolved++;
            }
            if (cell is [])
                row.Remove(lookahead);
        }
    }
}
