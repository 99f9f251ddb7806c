using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// A loop that stores a variable but never loads it does so for a handler, or for what comes after the loop. In an
/// innermost loop without calls, such a store waits until the loop is left, by an exit or by a failure:
/// <code>
///   LOOP                          LOOP
///     s2 := s1 + x, checked         s2 := s1 + x, checked;  ONFAIL s := s1
///     STORE s := s2       becomes
///   END                           END;  STORE s := s2
/// </code>
/// Each new store writes what the variable would have held there anyway. It must be the last pass, since no other
/// knows that an ONFAIL stays with its check.
/// </summary>
internal sealed class DeferredStores(PassContext context)
{
    /// <summary>Each check gets a store for each variable, so both are limited.</summary>
    private const int MostVariables = 8, MostChecks = 32;

    private readonly Routine routine = context.Routine;
    private readonly StoredValues values = new(context.Summaries);

    public static void Run(PassContext context)
    {
        if (context.Machine.Has(Features.StoreOnFailure) && context.Routine.Flow.Loops.Count > 0)
            new DeferredStores(context).Run();
    }

    private void Run()
    {
        Loops.FindEffects(routine, context.Summaries, leavesOut: static tetrad => StoredBy(tetrad) is not null);

        // All is planned before anything changes, because the plans rest on the stores of other loops too.
        List<Plan> plans = [];
        foreach (var loop in routine.Flow.Loops)
        {
            if (loop.IsInnermost)
                plans.AddRange(CandidatesOf(loop).Select(variable => PlanFor(variable, loop)).OfType<Plan>());
        }

        Dictionary<(Block, Block), Block> exits = [];
        foreach (var (variable, stores, checks, edges) in plans)
        {
            context.Changed(stores[0], $"the loop does not read {variable}, so it is stored when the loop is left");
            foreach (var store in stores)
                store.Block!.Remove(store);
            foreach (var (check, value) in checks)
                check.Block!.InsertBefore(
                    check.Next!, routine.NewImplicit(Opcode.StoreOnFailure, Scalar.None, check, variable, value));
            foreach (var (from, to, value) in edges)
            {
                if (!exits.TryGetValue((from, to), out var exit))
                    exits[(from, to)] = exit = to is { Predecessors: [_], HasPhis: false }
                        ? to
                        : routine.SplitEdge(from, to);
                exit.Prepend(routine.NewImplicit(Opcode.Store, Scalar.None, exit.First!, variable, value));
            }
        }
    }

    /// <summary>The variables that the loop touches only by storing them whole.</summary>
    private List<Address> CandidatesOf(Loop loop)
    {
        List<Address> variables = [];
        var checkCount = 0;
        foreach (var block in routine.Flow.BlocksOf(loop))
        {
            foreach (var tetrad in block)
            {
                // A copy may become a call.
                if (tetrad.Opcode.HasAny(Traits.Calls | Traits.GrowsStack)
                    || tetrad.Opcode is Opcode.Copy or Opcode.Mark
                    || (tetrad.Trap is not null && ++checkCount > MostChecks))
                    return [];
                if (StoredBy(tetrad) is { } variable && variables.Count < MostVariables && !variables.Contains(variable)
                    && !loop.Effects.Reads.MayOverlap(variable) && !loop.Effects.Writes.MayOverlap(variable))
                    variables.Add(variable);
            }
        }
        return variables;
    }

    /// <summary>Null if at some check or exit no operand is known to equal the variable.</summary>
    private Plan? PlanFor(Address variable, Loop loop)
    {
        var plan = new Plan(variable, [], [], []);
        Dictionary<Block, Operand?> atEnds = [];
        foreach (var block in routine.Flow.BlocksOf(loop))
        {
            var value = atEnds.GetValueOrDefault(block.Predecessors[0]);
            if (value is null || !block.Predecessors.TrueForAll(
                predecessor => atEnds.GetValueOrDefault(predecessor)?.IsSameAs(value) == true))
                value = values.PhiFor(variable, block);
            foreach (var tetrad in block)
            {
                if (StoredBy(tetrad) == variable)
                {
                    plan.Stores.Add(tetrad);
                    value = tetrad.Second;
                }
                if (tetrad.Trap is null)
                    continue;
                if (value is null)
                    return null;
                plan.Checks.Add((tetrad, value));
            }
            foreach (var successor in block.Successors.Where(successor => !loop.Contains(successor)))
            {
                if (value is null)
                    return null;
                plan.Exits.Add((block, successor, value));
            }
            atEnds[block] = value;
        }
        return plan;
    }

    private static Address? StoredBy(Tetrad tetrad) =>
        tetrad.Opcode == Opcode.Store ? Access.WholeVariableOf(tetrad) : null;

    private sealed record Plan(
        Address Variable, List<Tetrad> Stores, List<(Tetrad Check, Operand Value)> Checks,
        List<(Block From, Block To, Operand Value)> Exits);
}
