using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>All that is decided about a routine before its first instruction is written.</summary>
/// <param name="Steps">Null unless somebody watches the routine.</param>
internal sealed record RoutinePlan(
    Routine Routine, Placement Placement, BlockLayout Layout, FrameNeeds Needs, StepRecorder? Steps);

/// <param name="HasPointer">The frame pointer points into the frame.</param>
/// <param name="HasCallSite">It has the slot from which a run-time error lists the active calls.</param>
/// <param name="Saved">The registers that the routine must give back as it found them.</param>
/// <param name="ArgumentCount">The most that one of its calls passes on the stack.</param>
internal readonly record struct FrameNeeds(
    bool HasPointer, bool HasCallSite, RegisterSet Saved, int TemporaryCount, int ArgumentCount);

/// <summary>
/// The part of phases 5 and 6 that is the same for every processor with registers: it covers the tetrads with
/// patterns, gives the temporaries their places and puts the blocks in order, by the machine's description alone.
/// </summary>
internal sealed class Planner(MachineDescription machine, CapturedAreas areas, CodeOptions options)
{
    private readonly Displacements displacements = new(machine.Addressing, areas);

    public RegisterAllocator Allocator { get; } = new(machine);

    public RoutinePlan Plan(Routine routine)
    {
        var (argumentCount, growsStack) = Prepare(routine);
        if (routine.IsInSsaForm)
            new TreeCovering(routine, machine, displacements).Run();
        var steps = options.Recorder?.Tetrads.HistoryOf(routine.Procedure) is { } history
            ? new StepRecorder(routine, machine, history.Printer)
            : null;

        var hasPointer = growsStack || !routine.IsInSsaForm;
        var reserved = hasPointer ? RegisterSet.Of(machine.FramePointer) : default;
        Placement placement = routine.IsInSsaForm ? Allocator.Allocate(routine, reserved) : new TemporarySlots(routine);

        // A jump to a mark passes by the epilogues of optimised callees, so this routine's own restores all.
        var kept = machine.Convention.Kept - reserved;
        var saved = options.Optimizes && routine.HasMarks ? kept : kept & placement.UsedRegisters;
        var needs = new FrameNeeds(
            hasPointer, HasCallSite: !options.Optimizes, saved, placement.SlotCount, argumentCount);
        return new RoutinePlan(routine, placement, new BlockLayout(routine, placement), needs, steps);
    }

    /// <summary>Shortens the displacements, and finds on the way what the routine asks of the stack.</summary>
    private (int ArgumentCount, bool GrowsStack) Prepare(Routine routine)
    {
        var (argumentCount, growsStack) = (0, false);
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                displacements.BringIntoReach(tetrad, routine);
                growsStack |= tetrad.Opcode.HasAny(Traits.GrowsStack);
                if (tetrad.Opcode.IsCall)
                    argumentCount = Math.Max(argumentCount, CountOnStack(tetrad));
            }
        }
        return (argumentCount, growsStack);
    }

    private int CountOnStack(Tetrad call)
    {
        var arguments = new Arguments(machine.Convention);
        foreach (var argument in Arguments.Of(call))
            arguments.Next(argument.Type);
        return arguments.OnStack;
    }
}
