using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// What the optimiser remembers of the procedures that it has seen: what a call may read and write, whether it
/// returns, and the body, if that may be inlined. Of the others it assumes the worst.
/// </summary>
internal sealed class Summaries(PolizProgram program, CallGraph graph, Goal goal)
{
    private readonly Effects?[] effects = new Effects?[program.Procedures.Count];
    private readonly bool[] neverReturns = new bool[program.Procedures.Count];
    private readonly InlineBody?[] bodies = new InlineBody?[program.Procedures.Count];
    private readonly Dictionary<int, Effects> effectsOfValues = [];

    public Goal Goal => goal;

    public bool HasChecks => program.Source.HasChecks;

    /// <summary>
    /// Whether a variable must be up to date for code with these effects. A failure reads the output buffer, and what
    /// FINALLY or EXCEPT looks at.
    /// </summary>
    public bool MayRead(in Effects code, Address variable) => code.Reads.MayOverlap(variable)
        || (code.MayFail && (graph.HasMarks || EffectsOf(program.Source.Fail).Reads.MayOverlap(variable)));

    public bool NeverReturns(Procedure procedure) =>
        neverReturns[procedure.Id] || procedure.Primitive is Primitive.Exit or Primitive.Resume;

    public bool NamesOneThatNeverReturns(Procedure caller) =>
        graph.NamedBy(caller).Any(id => NeverReturns(program.Procedures[id].Procedure));

    public InlineBody? BodyOf(Procedure procedure) => bodies[procedure.Id];

    public bool KeepForInlining(Routine routine) =>
        (bodies[routine.Procedure.Id] = InlineBody.Of(routine, graph.CallCountOf(routine.Procedure))) is not null;

    /// <summary>The routine that was kept is about to be changed, so a copy takes its place.</summary>
    public void KeepCopy(Routine routine)
    {
        if (bodies[routine.Procedure.Id] is { } body)
            bodies[routine.Procedure.Id] = body with { Routine = RoutineCopier.Twin(routine) };
    }

    public void ForgetBody(Procedure procedure) => bodies[procedure.Id] = null;

    /// <summary>Adds what a tetrad in SSA form may read and write.</summary>
    /// <param name="sharedOnly">Leaves out the routine's own locals, which are of no concern to its callers.</param>
    public void AddEffects(Tetrad tetrad, ref Effects sum, bool sharedOnly = false)
    {
        sum.MayFail |= tetrad.MayFail;
        switch (tetrad.Opcode)
        {
            case Opcode.Load or Opcode.PrivateCopy:
                sum.Reads |= RegionOf(tetrad.First, sharedOnly);
                break;
            case Opcode.Store:
                sum.Writes |= RegionOf(tetrad.First, sharedOnly);
                break;
            case Opcode.Copy:
                sum |= new Effects(RegionOf(tetrad.Second, sharedOnly), RegionOf(tetrad.First, sharedOnly));
                break;
            case Opcode.Call or Opcode.CallIndirect:
                sum |= EffectsOfCall(tetrad);
                break;
        }
    }

    public Effects EffectsOfCall(Tetrad call)
    {
        if (call.Opcode == Opcode.Call)
            return EffectsOf(call.Callee);
        var count = call.Operands.Length - 1;
        if (effectsOfValues.TryGetValue(count, out var sum))
            return sum;
        foreach (var procedure in graph.ValuesTaking(count))
            sum |= EffectsOf(procedure);
        return sum == Effects.All ? sum : effectsOfValues[count] = sum;
    }

    public Effects EffectsOf(Routine routine)
    {
        var sum = default(Effects);
        foreach (var block in routine.Blocks)
        {
            var own = default(Effects);
            foreach (var tetrad in block)
                AddEffects(tetrad, ref own, sharedOnly: true);

            // The tetrad after the call never sees what is written in a dead end.
            if (Frequencies.IsDeadEnd(block))
            {
                own.WritesBeforeGivingUp |= own.Writes.MayOverlap(null);
                own.Writes = default;
            }
            sum |= own;
        }
        return sum;
    }

    /// <summary>The routines of one component share their effects, and calls among them add nothing to those.</summary>
    public void Summarize(List<Routine> routines)
    {
        foreach (var routine in routines)
            effects[routine.Procedure.Id] = default(Effects);
        var sum = default(Effects);
        foreach (var routine in routines)
            sum |= routine.HasMarks ? Effects.All : EffectsOf(routine);

        // What reports a failure, or ends the program, writes only variables of its own.
        sum.WritesBeforeGivingUp &= !routines.TrueForAll(each => each.Procedure.Module == program.Source.Fail.Module);
        foreach (var routine in routines)
        {
            effects[routine.Procedure.Id] = sum;
            neverReturns[routine.Procedure.Id] = !routine.Blocks.Exists(block => block.Last.Opcode == Opcode.Return);
        }
        if (routines[0].MayRecur)
            effectsOfValues.Clear();
    }

    private Effects EffectsOf(Procedure procedure) => procedure.Primitive switch
    {
        Primitive.None => effects[procedure.Id] ?? Effects.All,
        Primitive.Resume => graph.HasMarks ? Effects.All : default,
        Primitive.Write or Primitive.Open or Primitive.Remove => new Effects(Regions.Of(null), default),
        Primitive.Read or Primitive.Fill or Primitive.Move or Primitive.ActiveCalls =>
            new Effects(Regions.Of(null), Regions.Of(null)),
        _ => default,
    };

    private static Regions RegionOf(Operand address, bool sharedOnly)
    {
        var variable = Access.VariableOf(address);
        return sharedOnly && variable is { IsShared: false } ? default : Regions.Of(variable);
    }
}
