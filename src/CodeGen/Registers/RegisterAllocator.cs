using System.Diagnostics;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>Allocates the registers of one routine after another, callees first. The steps are in Allocate.</summary>
internal sealed class RegisterAllocator(MachineDescription machine)
{
    /// <summary>What any call may destroy.</summary>
    private readonly RegisterSet unkept =
        (machine.Whole.Allocated | machine.Real.Allocated | machine.Vector.Allocated) - machine.Convention.Kept;

    /// <summary>
    /// What the routines so far really destroy. Their callers can keep values in the other registers.
    /// </summary>
    private readonly Dictionary<Procedure, RegisterSet> destroyedBy = [];

    /// <param name="routine">In SSA form. It gets new blocks, for the moves on its edges.</param>
    /// <param name="reserved">Registers that this routine needs for something else.</param>
    public Allocation Allocate(Routine routine, RegisterSet reserved)
    {
        var positions = new Positions(routine, Frequencies.Estimate(routine));
        var calls = FindCalls(routine, positions, out var destroyed);
        var liveness = new Liveness(routine, positions);
        new Hints(machine, liveness).AddTo(routine);
        liveness.CoalescePhis();
        var intervals = CollectIntervals(routine, positions, liveness);
        var used = new LinearScan(machine, reserved, positions, liveness, calls).Run(intervals);
        var resolution = new Resolution(routine, machine, positions, liveness, calls, intervals);
        var allocation = new Allocation(positions, liveness, intervals, used, resolution);
        Check(routine, allocation, reserved);
        destroyedBy[routine.Procedure] = routine.HasMarks ? unkept : (destroyed | used) & unkept;
        return allocation;
    }

    /// <summary>Null for a tetrad that leaves all registers alone but its result's.</summary>
    public RegisterSet? DestroyedBy(Tetrad tetrad) => tetrad.Opcode switch
    {
        Opcode.Call => destroyedBy.GetValueOrDefault(tetrad.Callee, unkept) | PassedIn(tetrad),
        _ => tetrad.Opcode == Opcode.CallIndirect || machine.CallsMove(tetrad) ? unkept : null,
    };

    /// <param name="destroyed">By the calls after which the routine can return.</param>
    private CallPoints FindCalls(Routine routine, Positions positions, out RegisterSet destroyed)
    {
        List<CallPoint> calls = [];
        destroyed = default;
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (DestroyedBy(tetrad) is not { } registers)
                    continue;
                calls.Add(new CallPoint(positions.Of(tetrad) + Positions.Destruction, registers));
                if (!Frequencies.IsDeadEnd(block))
                    destroyed |= registers;
            }
        }
        return new CallPoints([.. calls]);
    }

    /// <summary>In the order in which they start, each told where it must be in a register.</summary>
    private List<LiveInterval> CollectIntervals(Routine routine, Positions positions, Liveness liveness)
    {
        List<LiveInterval> intervals = [];
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                var constraints = machine.ConstraintsOf(tetrad);
                if (constraints.Operands == Constraint.Register)
                {
                    foreach (var leaf in Patterns.LeavesOf(tetrad))
                        liveness.IntervalOf(leaf)!.RequireRegisterAt(positions.Of(tetrad));
                }
                if (liveness.IntervalOf(tetrad) is not { } interval)
                    continue;
                if (constraints.Result == Constraint.Register)
                    interval.RequireRegisterAt(positions.DefinitionOf(tetrad));
                if (interval.FirstPiece is null)
                {
                    interval.FirstPiece = new Piece(interval, interval.From, interval.To);
                    intervals.Add(interval);
                }
            }
        }
        return intervals;
    }

    /// <summary>The registers of a call's arguments and result.</summary>
    private RegisterSet PassedIn(Tetrad call)
    {
        var registers = call.Type == Scalar.None ? default : RegisterSet.Of(machine.Convention.ResultFor(call.Type));
        var arguments = new Arguments(machine.Convention);
        foreach (var argument in call.Operands)
        {
            if (arguments.Next(argument.Type) is { IsRegister: true } place)
                registers |= RegisterSet.Of(place.Number);
        }
        return registers & unkept;
    }

    [Conditional("DEBUG")]
    private void Check(Routine routine, Allocation allocation, RegisterSet reserved) =>
        new AllocationChecker(routine, machine, allocation, DestroyedBy, reserved).Run();
}
