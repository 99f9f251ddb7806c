using System.Diagnostics;
using MiniCompiler.IR;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>Does what an instruction that has stopped could not, or tells why it cannot be done.</summary>
internal sealed unsafe class SlowPath(ProgramImage image, Linkage linkage, Failures failures, Primitives primitives)
{
    private readonly ProgramMemory memory = image.Memory;

    private Tracer Tracer => field ??= new Tracer(image);

    /// <returns>Null to go on.</returns>
    public Incident? CarryOut(Instruction* at)
    {
        var note = at->Note!;
        if (FailedCheck(note) is { } failure)
            return failure;
        return note.Cause switch
        {
            Cause.Access => Failure.BadAddress,
            Cause.Operation => Operate(at),
            Cause.Failure => FailureAt(at),
            Cause.Call => linkage.PrepareCall(at),
            Cause.IndirectCall => linkage.CallIndirectly(at),
            Cause.StackBlock => linkage.GrowStack(at),
            Cause.Primitive => primitives.Call(at),
            Cause.Mark => primitives.Marks.Fill(at),
            Cause.StepLimit => RunOutOfSteps(),
            Cause.Item => Tracer.Observe(at) is { } step ? new Pause.AfterItem(step) : null,
            Cause.Statement => BeforeStatement(at),
            Cause.Report => failures.BeforeReport(at),
            Cause.Return => new Returned(),
            Cause.End => failures.EndByReturn(),
            _ => throw new UnreachableException(note.Cause.ToString()),
        };
    }

    private Failure? FailedCheck(Note note)
    {
        foreach (var check in note.Checks)
        {
            var (value, low, high) = (memory[check.Value], memory[check.Low], memory[check.High]);
            var holds = check.IsUnsigned
                ? (ulong)low <= (ulong)value && (ulong)value <= (ulong)high
                : low <= value && value <= high;
            if (!holds)
                return new Failure(check.Trap, note.Place with { Span = check.Span }, value, low, high);
        }
        return null;
    }

    private Failure? Operate(Instruction* at)
    {
        var (left, right) = (memory[at->B], memory[at->C]);
        if (Arithmetic.Apply(at->Note!.Item, left, right, out var result) is { } trap)
            return new Failure(trap, at->Note!.Place, left, right);
        memory[at->A] = result;
        return null;
    }

    private Failure FailureAt(Instruction* at)
    {
        var item = at->Note!.Item;
        Span<long> values = [0, 0, 0];
        memory.Registers(at->B, item.Kind == PolizKind.Case ? 1 : (int)item.Value).CopyTo(values);
        return new Failure(item.Trap ?? item.Cases!.NoMatch!, at->Note!.Place, values[0], values[1], values[2]);
    }

    private Failure RunOutOfSteps()
    {
        memory.State->StepsLeft = 0;
        return Failure.TooManySteps(image.Options.MaxSteps!.Value);
    }

    private Pause.BeforeStatement BeforeStatement(Instruction* at) => new(
        image.Statements!.StartingAt(at->Note!.Subroutine.Procedure, at->Note!.Position)!, *(bool*)at->Offset);
}
