using System.Diagnostics;

namespace MiniCompiler.IR;

/// <param name="Summary">One sentence for the views.</param>
/// <param name="Sequel">Passes that get new work from this one. They run only if it has changed something.</param>
internal sealed record Pass(string Name, string Summary, Action<PassContext> Run, params Pass[] Sequel)
{
    public Goal Serves { get; init; } = Goal.Speed | Goal.Size | Goal.Debugging;

    /// <summary>It can gain something only in a program that has handlers.</summary>
    public bool IsForHandlers { get; init; }
}

/// <summary>Phase 4: the table of passes, and the loop that runs them on one routine.</summary>
internal sealed class Optimizer(
    MachineDescription machine, CallGraph graph, Summaries summaries, TetradRecorder? recorder)
{
    private static readonly Pass
        Ssa = new("ssa", "Scalar variables become temporaries that are assigned once; phis join them.",
            SsaConstruction.Run),
        Fold = new("fold", "Constants are computed and propagated, and simple identities applied.", Folding.Run),
        Jumps = new("jumps", "Decided branches go, compound conditions become jumps, and blocks are joined.",
            JumpOptimization.Run),
        Common = new("common", "What has been computed or checked on every way here is not done again.",
            CommonSubexpressions.Run),
        Dead = new("dead", "What nothing uses is removed.", DeadCode.Run),
        Fields = new("fields", "A small local record falls apart into scalars.", ScalarReplacement.Run, Fold, Ssa),
        Loads = new("loads", "A value that was just loaded or stored is not loaded again.",
            RedundantLoads.Run, Fold, Common),
        Promote = new("promote", "A global that a loop changes is kept in a temporary while the loop runs.",
            LoopPromotion.Run, Ssa)
        { Serves = Goal.Speed },
        Unroll = new("unroll", "A loop of a few rounds is written out.",
            Unrolling.Run, Fold, Jumps)
        { Serves = Goal.Speed };

    private static readonly Pass[] Passes =
    [
        Fold,
        Jumps,
        new("copies", "An array or record passed by value is not copied if nothing can change it.",
            PrivateCopies.Run, Fold, Ssa),
        new("tail", "A procedure that ends by calling itself jumps back instead.", TailCalls.Run, Fold)
            { Serves = Goal.Speed | Goal.Size },
        // After inlining, a variable that was passed by reference may need no address any more.
        new("inline", "Small procedures, and those with one call, take the place of their calls.",
            Inlining.Run, Fold, Ssa, Fold, Jumps)
            { Serves = Goal.Speed | Goal.Size },
        Fields,
        Common,
        Loads,
        Promote,
        new("ranges", "Checks and comparisons go where the ranges of the values decide them.",
            RangeOptimization.Run, Fold, Jumps),
        // A loop that has lost its last check need not keep memory up to date for the handlers.
        Promote with { IsForHandlers = true, Sequel = [Ssa, Fold] },
        // Twice, since the loop around one that has gone may be small too.
        Unroll with { Sequel = [Fold, Jumps, Unroll, Fields, Common, Loads] },
        Dead,
    ];

    /// <summary>
    /// These hide what the passes above could learn, so a body that is kept for inlining goes without them.
    /// </summary>
    private static readonly Pass[] FinalPasses =
    [
        new("divide", "Division by a constant becomes multiplication and shifts.", ConstantDivision.Run, Common),
        new("hoist", "What is the same in every round of a loop is computed before it.", InvariantMotion.Run),
        new("select", "A short IF becomes a conditional move, which cannot be mispredicted.",
            IfConversion.Run, Jumps, Dead),
        new("vector", "A simple loop over arrays does several elements at once.", Vectorization.Run, Fold, Jumps, Dead),
        new("defer", "What a loop stores only for a handler is stored when a check fails, or the loop ends.",
            DeferredStores.Run)
            { Serves = Goal.Speed, IsForHandlers = true },
    ];

    /// <summary>Brings a routine into SSA form, which is all that is needed to summarise it.</summary>
    public void Prepare(Routine routine) => Run([Ssa], routine);

    public void Optimize(Routine routine) => Run(Passes, routine);

    public void Finish(Routine routine) => Run(FinalPasses, routine);

    private void Run(ReadOnlySpan<Pass> passes, Routine routine)
    {
        var context = new PassContext(routine, machine, graph, summaries, recorder?.HistoryOf(routine.Procedure));
        foreach (var pass in passes)
            Run(pass, context);
    }

    private static void Run(Pass pass, PassContext context)
    {
        if ((pass.Serves & context.Summaries.Goal) == 0 || (pass.IsForHandlers && !context.Graph.HasMarks))
            return;
        try
        {
            pass.Run(context);
            context.Routine.FinishReplacements();
            _ = context.Routine.Flow;
            Verify(context.Routine);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new InvalidOperationException(
                $"pass {pass.Name} on {context.Routine.Procedure.QualifiedName}: {fault.Message}", fault);
        }
        if (!context.EndPass(pass))
            return;
        foreach (var next in pass.Sequel)
            Run(next, context);
    }

    [Conditional("DEBUG")]
    private static void Verify(Routine routine) => Verifier.Verify(routine);
}
