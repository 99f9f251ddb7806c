using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Turns the calls that a procedure makes of itself as its last act into a loop. RETURN x + P(...) qualifies too if
/// the sum is unchecked, and so may be regrouped: an accumulator takes x along.
/// <code>
///   P(n): ...; RETURN x + P(m)     becomes     sum := 0; top: ...; sum := sum + x; n := m; JMP top
/// </code>
/// </summary>
internal sealed class TailCalls(PassContext context)
{
    /// <summary>
    /// With checks on, a recursion without end must still fail: after as many rounds as calls would fit.
    /// </summary>
    private const int MostRoundsOnX64 = 1 << 24, MostRoundsOn8086 = 1 << 14;

    private readonly Routine routine = context.Routine;

    public static void Run(PassContext context)
    {
        // The next round would reuse storage that this round's arguments may point to, or that holds its handler.
        if (context.Routine is { MayRecur: true, HasMarks: false }
            && !context.Routine.Locals.Exists(local => local.Escapes || local.IsShared))
            new TailCalls(context).Run();
    }

    private void Run()
    {
        List<(Tetrad Call, Tetrad? Sum)> calls = [];
        Opcode? accumulation = null;
        foreach (var block in routine.Flow.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (tetrad.Opcode.HasAny(Traits.GrowsStack))
                    return;
                if (tetrad.Opcode != Opcode.Call || tetrad.Callee != routine.Procedure)
                    continue;
                var sum = tetrad.Next is { Opcode: Opcode.Add or Opcode.Multiply, Trap: null, Type.IsWhole: true } next
                    && next.First == tetrad != (next.Second == tetrad) ? next : null;
                if (IsReturned(sum ?? tetrad) && (sum is null || (accumulation ??= sum.Opcode) == sum.Opcode))
                    calls.Add((tetrad, sum));
            }
        }
        if (calls.Count > 0)
            MakeLoop(calls, accumulation);
    }

    /// <summary>Nothing follows but jumps to a RETURN, which gives this result if there is one.</summary>
    private static bool IsReturned(Tetrad result)
    {
        var (next, value) = (result.Next!, result);
        for (var steps = 0; next.Opcode == Opcode.Jump && steps < 8; steps++)
        {
            var (from, to) = (next.Block!, next.Block!.Successors[0]);
            var arriving = value;
            for (next = to.First!; next.Opcode == Opcode.Phi; next = next.Next!)
                value = next.Operands[to.IndexOf(from)] == arriving ? next : value;
        }
        return next.Opcode == Opcode.Return && (next.Operands.IsEmpty || next.First == value);
    }

    private void MakeLoop(List<(Tetrad Call, Tetrad? Sum)> calls, Opcode? accumulation)
    {
        // The old entry becomes the top of the loop, and its parameters become phis.
        var (top, entry) = (routine.Entry, routine.NewBlock());
        List<(Tetrad Phi, int Number)> parameters = [];
        for (var parameter = top.First!; parameter.Opcode == Opcode.Parameter; parameter = parameter.Next!)
        {
            var (number, variable) = ((int)parameter.Offset, parameter.Variable);
            parameter.Become(Opcode.Phi, entry.Append(routine.Duplicate(parameter)));
            parameter.Variable = variable;
            parameters.Add((parameter, number));
        }
        routine.EndWithJump(entry, top, top.First!);
        routine.Blocks.Insert(0, entry);

        var isSmall = routine.Variables.Model.WordSize < 4;
        var total = accumulation is null
            ? null
            : AddPhi(top, accumulation == Opcode.Add ? 0 : 1, routine.Procedure.Result);
        var depth = context.Summaries.HasChecks ? AddPhi(top, 0, isSmall ? Scalar.UInt16 : Scalar.UInt32) : null;
        foreach (var (call, sum) in calls)
        {
            context.Changed(call, $"nothing is left to do after this call, so it becomes a jump to the start");
            var block = call.Block!;
            foreach (var (phi, number) in parameters)
                phi.AddOperand(call.Operands[number]);
            if (total is not null)
                total.AddOperand(sum is null ? total
                    : routine.Insert(call, sum.Opcode, sum.Type, total, sum.First == call ? sum.Second : sum.First));
            if (depth is not null)
                depth.AddOperand(Deepen(depth, call, isSmall ? MostRoundsOn8086 : MostRoundsOnX64));

            routine.CutEdges(block, kept: null);
            block.Remove(call);
            if (sum is not null)
                block.Remove(sum);
            block.Last.Become(Opcode.Jump);
            block.AddEdge(top);
        }

        foreach (var block in routine.Flow.Blocks)
        {
            if (total is not null && block.Last is { Opcode: Opcode.Return } exit)
                exit.First = routine.Insert(exit, accumulation!.Value, total.Type, total, exit.First);
        }
    }

    private Tetrad Deepen(Tetrad depth, Tetrad call, int limit)
    {
        var type = depth.Type;
        var check = routine.NewTetrad(
            Opcode.CheckRange, Scalar.None, routine.Procedure.Declaration, depth, new Constant(0, type),
                new Constant(limit, type));
        call.Block!.InsertBefore(call, check).Trap = Trap.StackOverflow;
        return routine.Insert(call, Opcode.Add, type, depth, new Constant(1, type));
    }

    private Tetrad AddPhi(Block top, long start, Scalar type) =>
        top.Prepend(routine.NewTetrad(Opcode.Phi, type, routine.Procedure.Declaration, new Constant(start, type)));
}
