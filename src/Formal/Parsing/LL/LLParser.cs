using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>
/// The predictive parser: it expands the nonterminal on top of its stack, pops a terminal, or accepts.
/// </summary>
internal static class LLParser
{
    /// <summary>Uses the strong table if that has no conflict, since it is the smaller one.</summary>
    public static ParseOutcome Parse(Grammar grammar, Word word, int k, bool full, Budget budget, Trace? trace = null)
    {
        grammar = UselessSymbols.Remove(grammar);
        var table = full
            ? LLTable.Full(new FirstSets(grammar, k, budget), budget)
            : LLTable.Smallest(grammar, k, budget);
        RefuseConflicts(table, $"LL({k})");
        return Run(table, null, word, budget.For("the parse"), trace);
    }

    /// <summary>Goes by the LL(1) table, and looks at a second symbol only where a cell has several rules.</summary>
    public static ParseOutcome ParseAlmostLL1(Grammar grammar, Word word, Budget budget, Trace? trace = null)
    {
        grammar = UselessSymbols.Remove(grammar);
        var second = LLTable.Strong(grammar, 2, budget);
        RefuseConflicts(second, "almost LL(1)", "try --method ll with the k that 'minic grammar ll --least' finds");
        return Run(LLTable.Strong(grammar, 1, budget), second, word, budget.For("the parse"), trace);
    }

    /// <param name="kind">What a grammar is if this table has no conflict.</param>
    /// <param name="advice">For a grammar without left recursion, in place of the usual.</param>
    public static void RefuseConflicts(LLTable table, string kind, string? advice = null)
    {
        if (table.Conflicts is not [var (row, lookahead, rules), ..])
            return;
        var grammar = table.First.Grammar;
        throw new UnsuitableException(
            $"the grammar is not {kind}: rules {rules[0].Number} and {rules[1].Number} of {row.Nonterminal} "
            + "both fit " + (lookahead is [] ? "the end of the input" : $"the lookahead '{lookahead}'"),
            advice is not null && Recursion.LeftRecursive(grammar) is [] ? advice : Advice(grammar, table.First.K),
            rules[1].Place);
    }

    /// <summary>What might help a grammar that is not LL(k).</summary>
    /// <param name="k">Null where the lookahead cannot be raised.</param>
    public static string Advice(Grammar grammar, int? k = null)
    {
        if (Recursion.LeftRecursive(UselessSymbols.Remove(grammar)) is [var culprit, ..])
            return $"{culprit} is left-recursive: try 'minic grammar transform --to no-left-recursion'";
        var advice = Forms.IsLeftFactored(grammar)
            ? "see with 'minic grammar ambiguity' whether the grammar is ambiguous"
            : "some alternatives start alike: try 'minic grammar transform --to left-factored'";
        return k is null ? advice : $"{advice}, or try -k {k + 1L}";
    }

    private static ParseOutcome Run(LLTable table, LLTable? second, Word word, Budget budget, Trace? trace)
    {
        Stack<(Symbol Symbol, LLRow? Row)> stack = new([(table.Rows[0].Nonterminal, table.Rows[0])]);
        List<Rule> leftParse = [];
        var position = 0;
        while (stack.TryPeek(out var top))
        {
            budget.Store();
            if (top.Row is not { } row)
            {
                if (position == word.Count || word[position] != top.Symbol)
                    return Reject([[top.Symbol]]);
                Note($"pop {top.Symbol}");
                stack.Pop();
                position++;
                continue;
            }

            var (cells, lookahead) = (row.Cells, word.Cut(table.First.K, position));
            if (second is not null && cells.GetValueOrDefault(lookahead)?.Count > 1)
            {
                (cells, lookahead) = (second.RowOf(row.Nonterminal).Cells, word.Cut(2, position));
                Note($"look at a second symbol: {lookahead}");
            }
            if (cells.GetValueOrDefault(lookahead) is not [var rule])
                return Reject(cells.Keys);
            Note($"expand by {rule.Number}: {rule}", rule);
            stack.Pop();
            for (var i = rule.Right.Count - 1; i >= 0; i--)
                stack.Push((rule.Right[i], table.RowAt(row, rule, i)));
            leftParse.Add(rule);
        }
        if (position < word.Count)
            return Reject([[]]);
        Note("accept");
        return ParseOutcome.Accept(ParseTree.FromLeftParse(leftParse));

        void Note(string action, Rule? applied = null) => trace?.Add(
            stack.Select(entry => entry.Row?.Name ?? entry.Symbol.Name), topOnLeft: true, position, action, applied);

        ParseOutcome Reject(IEnumerable<Word> expected)
        {
            Note("error");
            return ParseOutcome.Unexpected(word, position, expected);
        }
    }
}
