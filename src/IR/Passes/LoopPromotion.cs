namespace MiniCompiler.IR;

/// <summary>
/// Module variables are often the counters and sums of loops. One that nothing else in a loop can write gets a local
/// stand-in, which SSA construction then turns into temporaries.
/// <code>
///   LOOP ... g ... END     becomes     t := g; LOOP ... t ... END; g := t
/// </code>
/// If a call or a failed check may read the variable meanwhile, each assignment goes to both.
/// </summary>
internal sealed class LoopPromotion(PassContext context)
{
    private const int MostVariables = 16;

    private readonly Routine routine = context.Routine;
    private readonly Dictionary<Loop, List<Promotion>> promotions = [];
    private readonly List<(Tetrad Store, Promotion Promotion)> storesToRepeat = [];

    public static void Run(PassContext context)
    {
        if (context.Routine.Flow.Loops.Count > 0)
            new LoopPromotion(context).Run();
    }

    private void Run()
    {
        Loops.AddPreheaders(routine);
        var flow = routine.Flow;
        var isAnalysed = false;
        foreach (var block in flow.Blocks)
        {
            for (var tetrad = block.Loop is null ? null : block.First; tetrad is not null; tetrad = tetrad.Next)
            {
                if (tetrad.Opcode != Opcode.Store || Access.WholeVariableOf(tetrad) is not { } variable)
                    continue;
                if (!isAnalysed)
                    Loops.FindEffects(
                        routine, context.Summaries,
                        leavesOut: static access => Access.WholeVariableOf(access) is not null);
                isAnalysed = true;
                Choose(variable, tetrad);
            }
        }

        // Splitting edges comes last, because it ends what is known of the loops.
        List<(Block From, Block To, List<Promotion> Promoted)> exits = [];
        foreach (var (loop, promoted) in promotions)
        {
            var entry = Loops.FindPreheader(loop)!.Last;
            foreach (var promotion in promoted)
                routine.InsertAssignment(entry, promotion.StandIn, promotion.Variable);
            foreach (var block in flow.BlocksOf(loop))
            {
                Redirect(block, promoted);
                if (promoted.Exists(promotion => !promotion.WritesThrough))
                    exits.AddRange(
                        block.Successors.Where(to => !loop.Contains(to)).Select(to => (block, to, promoted)));
            }
        }
        var writeThrough = new WriteThrough(routine);
        foreach (var (store, promotion) in storesToRepeat)
            writeThrough.After(store, promotion.StandIn, promotion.Variable);

        Dictionary<(Block, Block), Block> middles = [];
        foreach (var (from, to, promoted) in exits)
        {
            if (!middles.TryGetValue((from, to), out var middle))
                middles[(from, to)] = middle = routine.SplitEdge(from, to);
            foreach (var promotion in promoted.Where(promotion => !promotion.WritesThrough))
                routine.InsertAssignment(middle.Last, promotion.Variable, promotion.StandIn);
        }
    }

    /// <summary>Takes the outermost loop that allows it.</summary>
    private void Choose(Address variable, Tetrad store)
    {
        Loop? chosen = null;
        for (var loop = store.Block!.Loop; loop is not null && !loop.Effects.Writes.MayOverlap(variable);
            loop = loop.Parent)
            chosen = loop;
        if (chosen is null)
            return;
        if (!promotions.TryGetValue(chosen, out var promoted))
            promotions[chosen] = promoted = [];
        if (promoted.Count == MostVariables || promoted.Exists(promotion => promotion.Variable == variable))
            return;
        context.Changed(store, $"nothing else in the loop at {chosen.Header} can change {variable}");
        var standIn = routine.Variables.NewTemporary(variable.Variable.Name, variable.Variable.Type);
        routine.Locals.Add(standIn);
        promoted.Add(
            new Promotion(variable, standIn, WritesThrough: context.Summaries.MayRead(chosen.Effects, variable)));
    }

    private void Redirect(Block block, List<Promotion> promoted)
    {
        foreach (var tetrad in block)
        {
            if (Access.WholeVariableOf(tetrad) is not { } variable
                || promoted.Find(entry => entry.Variable == variable) is not { } promotion)
                continue;
            if (tetrad.Opcode == Opcode.Store && promotion.WritesThrough)
                storesToRepeat.Add((tetrad, promotion));
            tetrad.First = promotion.StandIn;
        }
    }

    private sealed record Promotion(Address Variable, Address StandIn, bool WritesThrough);
}
