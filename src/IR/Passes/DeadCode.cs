namespace MiniCompiler.IR;

/// <summary>
/// Marks what the tetrads with an effect need, and sweeps away the rest, and variables that are not used.
/// </summary>
internal sealed class DeadCode(PassContext context)
{
    private readonly Routine routine = context.Routine;
    private readonly bool[] isNeeded = new bool[context.Routine.TetradLimit];
    private readonly HashSet<Address> neededLocals = [];
    private readonly Stack<Tetrad> work = new();
    private bool handsOutFrame;

    public static void Run(PassContext context)
    {
        var pass = new DeadCode(context);
        pass.Mark();
        pass.Sweep();
    }

    private void Mark()
    {
        foreach (var block in routine.Flow.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (tetrad.HasEffect)
                    Need(tetrad);
            }
        }
        while (work.TryPop(out var tetrad))
        {
            handsOutFrame |= tetrad.Opcode == Opcode.Frame;
            foreach (var operand in tetrad.Operands)
                Need(operand);
        }
    }

    private void Need(Operand operand)
    {
        if (operand is Address { IsStatic: false } local)
        {
            neededLocals.Add(local);
        }
        else if (operand is Tetrad tetrad && !isNeeded[tetrad.Id])
        {
            isNeeded[tetrad.Id] = true;
            work.Push(tetrad);
        }
    }

    private void Sweep()
    {
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (isNeeded[tetrad.Id])
                    continue;
                context.Changed(tetrad, $"nothing uses {tetrad}");
                block.Remove(tetrad);
            }
        }

        // A nested procedure that is handed the frame may use any shared local.
        routine.Locals.RemoveAll(local => !neededLocals.Contains(local) && !(local.IsShared && handsOutFrame));
    }
}
