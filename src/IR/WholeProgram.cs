using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Takes a program from POLIZ to the tetrads that a target turns into code. The optimiser goes up the call graph, so
/// it knows each callee before its callers, and few routines are in memory at once.
/// </summary>
internal sealed class WholeProgram
{
    private readonly CallGraph graph;
    private readonly Summaries summaries;
    private readonly Optimizer optimizer;
    private readonly Action<Routine> receive;

    /// <summary>By procedure id: kept for inlining, and handed over only if a call of it remains.</summary>
    private readonly Routine?[] heldBack;

    /// <summary>
    /// By procedure id: how often it is named in what is still to be optimised; and whether in what has been.
    /// </summary>
    private readonly int[] usesToCome;
    private readonly bool[] isNeeded;

    private WholeProgram(
        PolizProgram program, MachineDescription machine, Goal goal, TetradRecorder? recorder, Action<Routine> receive)
    {
        this.receive = receive;
        graph = new CallGraph(program);
        summaries = new Summaries(program, graph, goal);
        optimizer = new Optimizer(machine, graph, summaries, recorder);
        heldBack = new Routine?[program.Procedures.Count];
        usesToCome = new int[heldBack.Length];
        isNeeded = new bool[heldBack.Length];
        isNeeded[program.Source.Fail.Id] = isNeeded[program.Source.Entry.Id] = true;
        foreach (var id in program.Procedures.SelectMany(caller => graph.NamedBy(caller.Procedure)))
            usesToCome[id]++;
    }

    /// <summary>
    /// Hands over a routine for each procedure that is needed; the receiver may change it. Optimised routines are in
    /// SSA form, and come callees first.
    /// </summary>
    /// <param name="goal">Null leaves the routines unoptimised.</param>
    public static void Compile(
        PolizProgram program, MachineDescription machine, VariableTable variables, Goal? goal,
        TetradRecorder? recorder, Action<Routine> receive)
    {
        if (goal is not null)
        {
            var whole = new WholeProgram(program, machine, goal.Value, recorder, receive);
            foreach (var component in whole.graph.Components())
                whole.Optimize(component.Procedures.ConvertAll(Build), component.IsRecursive);
            whole.Release(program.Source.Fail);
            whole.Release(program.Source.Entry);
            return;
        }
        foreach (var (procedure, _) in program.Procedures)
        {
            if (procedure.Primitive == Primitive.None)
                receive(Build(procedure));
        }

        Routine Build(Procedure procedure)
        {
            var routine = TetradBuilder.Build(program.Procedures[procedure.Id], variables);
            recorder?.Start(routine);
            return routine;
        }
    }

    private void Optimize(List<Routine> component, bool isRecursive)
    {
        foreach (var routine in component)
        {
            routine.MayRecur = isRecursive;
            optimizer.Prepare(routine);
        }
        if (isRecursive)
            summaries.Summarize(component);
        foreach (var routine in component)
        {
            optimizer.Optimize(routine);
            if (summaries.KeepForInlining(routine))
                heldBack[routine.Procedure.Id] = routine;
        }
        summaries.Summarize(component);

        var others = component.FindAll(routine => heldBack[routine.Procedure.Id] is null);
        foreach (var routine in component)
            ForEachNamed(routine, callee => isNeeded[callee.Id] = true);
        foreach (var routine in component)
            ForgetCallees(routine.Procedure);
        others.ForEach(HandOver);
    }

    // A body that no call to come could use would only take up memory.
    private void ForgetCallees(Procedure caller)
    {
        foreach (var id in graph.NamedBy(caller))
        {
            if (--usesToCome[id] > 0 || heldBack[id] is not { } routine || graph.IsValue(routine.Procedure))
                continue;
            summaries.ForgetBody(routine.Procedure);
            heldBack[id] = isNeeded[id] ? routine : null;
        }
    }

    private void HandOver(Routine routine)
    {
        ForEachNamed(routine, Release);
        optimizer.Finish(routine);
        receive(routine);
    }

    private static void ForEachNamed(Routine routine, Action<Procedure> act)
    {
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (tetrad.Opcode == Opcode.Call)
                    act(tetrad.Callee);
                foreach (var operand in tetrad.Operands)
                {
                    if (operand is ProcedureAddress value)
                        act(value.Procedure);
                }
            }
        }
    }

    private void Release(Procedure procedure)
    {
        if (heldBack[procedure.Id] is not { } routine)
            return;
        heldBack[procedure.Id] = null;
        summaries.KeepCopy(routine);
        HandOver(routine);
    }
}
