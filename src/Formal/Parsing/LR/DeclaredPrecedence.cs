using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>The figures that bison reports. It has one state more, since it shifts the end of the input.</summary>
internal sealed record BisonCounts(int States, int ShiftReduce, int ReduceReduce);

/// <summary>
/// How yacc and bison settle a shift/reduce conflict: by the precedence of the rule and of the lookahead.
/// </summary>
internal static class DeclaredPrecedence
{
    /// <summary>Takes the actions that lose out of a cell, whose shift comes first. True if any did.</summary>
    public static bool Resolve(List<LRAction> cell, Priority lookahead)
    {
        var before = cell.Count;
        var reductions = cell.Where(action => action.Reduce is not null).OrderBy(each => each.Reduce!.Number).ToList();
        foreach (var reduction in reductions)
        {
            if (cell[0].Shift is null || reduction.Reduce!.Precedence is not { } rule)
                continue;
            var grouping = rule.Level > lookahead.Level ? Associativity.Left
                : rule.Level < lookahead.Level ? Associativity.Right
                : lookahead.Associativity;
            if (grouping == Associativity.None)
            {
                // The cell is an error, though a conflict among the other reductions is still one.
                cell.RemoveAll(action => action.Shift is not null || action == reduction);
                if (cell.Count == 1)
                    cell.Clear();
                break;
            }
            if (grouping != Associativity.Undeclared)
                cell.Remove(grouping == Associativity.Left ? cell[0] : reduction);
        }
        return cell.Count < before;
    }

    /// <summary>A shift that has lost may have been the only way to a state.</summary>
    public static HashSet<LRState> Reachable(LRTable table)
    {
        HashSet<LRState> reached = [table.Automaton.States[0]];
        Stack<LRState> pending = new(reached);
        while (pending.TryPop(out var state))
        {
            var shifts = table.Actions[state.Number].Values.Select(cell => cell[0].Shift).OfType<LRState>();
            var jumps = state.Successors.Where(each => each.Key.IsNonterminal).Select(each => each.Value);
            foreach (var next in shifts.Concat(jumps).Where(reached.Add))
                pending.Push(next);
        }
        return reached;
    }

    public static BisonCounts Count(LRTable table) => new(
        Reachable(table).Count + 1,
        table.Conflicts.Count(conflict => !conflict.Actions.TrueForAll(IsReduction)),
        table.Conflicts.Sum(conflict => conflict.Actions.Count(IsReduction) - 1));

    private static bool IsReduction(LRAction action) => action.Reduce is { Number: > 0 };
}
