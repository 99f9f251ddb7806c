using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Puts the optimised body of a callee, from any module, in the place of a call. How large a body is worth it depends
/// on how often the call may run. A small recursive procedure also takes in a copy of itself.
/// </summary>
internal sealed class Inlining(PassContext context)
{
    // Sizes, in tetrads.
    private const int AsSmallAsACall = 8, LargestSelf = 70, LeastBudget = 600;

    /// <summary>Each activation of a recursive procedure pays for the variables of all that it has taken in.</summary>
    private const int LargestFrameInRecursion = 64;

    private readonly Routine routine = context.Routine;

    public static void Run(PassContext context) => new Inlining(context).Run();

    private void Run()
    {
        InlineCalls(call => context.Summaries.BodyOf(call.Callee) is { } body && IsWorthIt(call, body) ? body : null);
        if (routine.MayRecur && context.Summaries.Goal == Goal.Speed
            && InlineBody.Of(routine, callCount: 2) is { Size: <= LargestSelf, FrameSize: 0 } self)
        {
            self = self with { Routine = RoutineCopier.Twin(routine) };
            InlineCalls(call => call.Callee == routine.Procedure ? self : null);
        }
    }

    private void InlineCalls(Func<Tetrad, InlineBody?> bodyFor)
    {
        List<(Tetrad Call, InlineBody Body)> chosen = [];
        var budget = LeastBudget + routine.TetradLimit;

        // Calls in loops get the first share of the budget.
        foreach (var inLoops in (ReadOnlySpan<bool>)[true, false])
        {
            foreach (var block in routine.Flow.Blocks)
            {
                if (block.Loop is not null != inLoops || Frequencies.IsDeadEnd(block))
                    continue;
                foreach (var tetrad in block)
                {
                    if (tetrad.Opcode != Opcode.Call || bodyFor(tetrad) is not { } body
                        || (body.Size > budget && body.Size > AsSmallAsACall))
                        continue;
                    chosen.Add((tetrad, body));
                    budget -= body.Size;
                }
            }
        }

        // From last to first, so that what follows a call is moved to a new block only once.
        for (var i = chosen.Count - 1; i >= 0; i--)
            Inline(chosen[i].Call, chosen[i].Body);
        routine.FinishReplacements();
    }

    private bool IsWorthIt(Tetrad call, InlineBody body)
    {
        var (callee, isInLoop) = (body.Routine.Procedure, call.Block!.Loop is not null);
        if (body.Routine.MayRecur && !routine.MayRecur)
            return false;
        if (context.Summaries.Goal == Goal.Size)
            return body.Size <= 2 + call.Operands.Length;

        // Input and output take long anyway, and their insides would only clutter the user's code.
        var isLibraryWork = callee.Module.IsLibrary && body.MakesCalls;
        if (isLibraryWork && !routine.Procedure.Module.IsLibrary && !isInLoop && !PassesLocal(call))
            return false;
        if (body.Size <= AsSmallAsACall + call.Operands.Length)
            return true;
        if ((routine.Procedure.RunsOnce && !isInLoop) || (routine.MayRecur && body.FrameSize > LargestFrameInRecursion))
            return false;
        if (isLibraryWork && (body.HasLoops || !(isInLoop || PassesLocal(call))))
            return false;
        return isInLoop || body.Size <= InlineBody.Small
            || (!body.HasLoops && body.Size <= InlineBody.LargestShared && (body.IsCalledOnce || PassesLocal(call)));
    }

    /// <summary>Such a variable can go into a register only if the call goes.</summary>
    private static bool PassesLocal(Tetrad call)
    {
        foreach (var argument in call.Operands)
        {
            if (argument is Address { IsStatic: false, Variable.Scalar: not Scalar.None }
                or Tetrad { Opcode: Opcode.Frame })
                return true;
        }
        return false;
    }

    /// <summary>
    /// Before a call of the library, the caller's place is stored in case it is to blame for an error. In the inlined
    /// body only the calls, which are the rare paths, can need that.
    /// </summary>
    private void SinkBlame(Tetrad call, Block[] body)
    {
        var store = call.Previous;
        while (store is { HasEffect: false })
            store = store.Previous;
        if (store is not
            {
                Opcode: Opcode.Store, Second: SiteAddress,
                First: Address { Variable: { Name: "caller", Module.IsLibrary: true } }
            }
            || call.Callee.Module.Name == ((Address)store.First).Variable.Module!.Name)
            return;
        store.Block!.Remove(store);
        foreach (var block in body)
        {
            foreach (var tetrad in block)
            {
                if (tetrad.Opcode.IsCall)
                    block.InsertBefore(tetrad, routine.Duplicate(store));
            }
        }
    }

    private void Inline(Tetrad call, InlineBody body)
    {
        context.Changed(
            call, $"{call.Callee} has {body.Size} tetrads{(body.IsCalledOnce ? " and no other call" : "")}");
        var before = call.Block!;
        var after = routine.SplitAfter(call);
        var blocks = RoutineCopier.Expand(body.Routine, routine, call.Operands);
        SinkBlame(call, blocks);
        if (context.IsWatched)
            Lineage.Inline(call, body.Routine, blocks);
        List<Operand> results = [];
        foreach (var block in blocks)
        {
            if (block.Last.Opcode != Opcode.Return)
                continue;
            results.AddRange(block.Last.Operands);
            block.Last.Become(Opcode.Jump);
            block.AddEdge(after);
        }

        if (call.Type == Scalar.None || results.Count == 0)
            before.Remove(call);
        else
            routine.Replace(call, results.Count == 1 ? results[0]
                : after.Prepend(routine.NewTetrad(Opcode.Phi, call.Type, call, [.. results])));
        routine.EndWithJump(before, blocks[0], call);
    }
}
