using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>The shift-reduce parser that all four kinds of LR table drive.</summary>
internal static class LRParser
{
    public static ParseOutcome Parse(Grammar grammar, Word word, LRKind kind, Budget budget, Trace? trace = null)
    {
        // Useless rules could keep even a table without conflicts reducing for ever.
        var table = LRTable.AsMeant(UselessSymbols.Remove(grammar), kind, budget);
        if (table.Conflicts is [var conflict, ..])
        {
            throw new UnsuitableException(
                $"the grammar is not {table.Name}: state {conflict.State.Number} has a {conflict.Kind} conflict "
                + (conflict.Lookahead is [] ? "at the end of the input" : $"on '{conflict.Lookahead}'"),
                table.Advice,
                conflict.Actions[1].Reduce!.Place);
        }

        Stack<(Symbol? Symbol, LRState State)> stack = new([(null, table.Automaton.States[0])]);
        List<Rule> rightParse = [];
        for (var position = 0; ;)
        {
            budget.For("the parse").Store();
            var row = table.Actions[stack.Peek().State.Number];
            var action = row.GetValueOrDefault(word.Cut(1, position))?[0];
            trace?.Add(
                stack.Select(entry => $"{entry.Symbol} {entry.State.Number}".TrimStart()),
                topOnLeft: false, position, action?.Describe() ?? "error", action?.Reduce);
            switch (action)
            {
                case null:
                    return ParseOutcome.Unexpected(word, position, row.Keys);
                case { Reduce.Number: 0 }:
                    return ParseOutcome.Accept(ParseTree.FromRightParse(rightParse));
                case { Reduce: { } rule }:
                    for (var i = 0; i < rule.Right.Count; i++)
                        stack.Pop();
                    stack.Push((rule.Left, stack.Peek().State.Successors[rule.Left]));
                    rightParse.Add(rule);
                    break;
                case { Shift: { } successor }:
                    stack.Push((word[position++], successor));
                    break;
            }
        }
    }
}
