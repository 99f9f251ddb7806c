namespace MiniCompiler.Interpreter.Machine;

// Jumps, calls and returns. Those with an operand read it from a local register, or come in both kinds.

/// <summary>Leaves all to the slow path.</summary>
internal sealed unsafe class Halt : Handler
{
    public static readonly Handler Instance = new Halt();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel) => Stop(at, frame, memory);
}

internal sealed unsafe class Jump : Handler
{
    public static readonly Handler Instance = new Jump();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel) =>
        GoTo(at->Target, frame, memory, fuel);
}

/// <summary>Counts Stride steps, and stops if fewer than Low are left then.</summary>
internal sealed unsafe class CountSteps : Handler
{
    public static readonly Handler Instance = new CountSteps();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel)
    {
        if ((MachineState.Of(memory)->StepsLeft -= at->Stride) < at->Low)
            return Stop(at, frame, memory);
        return Next(at, frame, memory, fuel);
    }
}

/// <summary>Before a statement: stops if the flag at the address Offset is set, or if the frame is watched.</summary>
internal sealed unsafe class StatementStop : Handler
{
    public static readonly Handler Instance = new StatementStop();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel)
    {
        if (*(bool*)at->Offset || frame <= MachineState.Of(memory)->LastWatchedFrame)
            return Stop(at, frame, memory);
        return Next(at, frame, memory, fuel);
    }
}

/// <summary>Zeroes Span registers from A on, and up to three more.</summary>
internal sealed unsafe class ClearLocals : Handler
{
    public static readonly Handler Instance = new ClearLocals();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel)
    {
        var register = Local.Find(at->A.Code, frame, memory);
        for (var left = at->Span; left > 0; left -= 4, register += 4)
            register[0] = register[1] = register[2] = register[3] = 0;
        return Next(at, frame, memory, fuel);
    }
}

/// <summary>
/// A CASE with a target for each value of B in the instruction's range, and a last one for all others. Offset is the
/// address of the table.
/// </summary>
internal sealed unsafe class JumpByTable<TB> : Handler where TB : struct, ISpace
{
    public static readonly Handler Instance = new JumpByTable<TB>();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel)
    {
        var index = *TB.Find(at->B.Code, frame, memory) - at->Low;
        if ((ulong)index > (ulong)at->Span)
            return GoTo((Instruction*)((long*)at->Offset)[at->Span + 1], frame, memory, fuel);
        return GoTo((Instruction*)((long*)at->Offset)[index], frame, memory, fuel);
    }
}

/// <summary>
/// A CASE whose labels lie far apart. Offset is the address of Span targets, followed by as many rising bounds: the
/// target of the last bound that is at most B - Low is taken.
/// </summary>
internal sealed unsafe class JumpBySearch<TB> : Handler where TB : struct, ISpace
{
    public static readonly Handler Instance = new JumpBySearch<TB>();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel)
    {
        var key = (ulong)(*TB.Find(at->B.Code, frame, memory) - at->Low);
        var bound = (ulong*)at->Offset + at->Span;
        for (var count = at->Span; count > 1; count -= count >> 1)
        {
            if (bound[count >> 1] <= key)
                bound += count >> 1;
        }
        return GoTo((Instruction*)bound[-at->Span], frame, memory, fuel);
    }
}

/// <summary>The start of a frame. The arguments lie just below it, where the caller has computed them.</summary>
internal unsafe struct FrameHeader
{
    public const int Slots = 2;

    /// <summary>The result goes to its A, and the caller goes on after it.</summary>
    public Instruction* Call;

    public byte* Caller;
}

/// <summary>The new frame begins Stride bytes above the old one, and may pass the limit by Span.</summary>
internal sealed unsafe class Call : Handler
{
    public static readonly Handler Instance = new Call();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel)
    {
        var callee = frame + at->Stride;
        if (callee > MachineState.Of(memory)->FrameLimit + at->Span)
            return Stop(at, frame, memory);
        *(FrameHeader*)callee = new FrameHeader { Call = at, Caller = frame };
        return GoTo(at->Target, callee, memory, fuel);
    }
}

/// <summary>What an indirect call needs to know of a procedure.</summary>
internal unsafe struct ProcedureEntry
{
    /// <summary>A procedure value is this plus the procedure's id, which is no address in memory.</summary>
    public const long FirstValue = 1L << 46;

    /// <summary>Null until the slow path has seen to it.</summary>
    public Instruction* Code;

    public long ParameterCount;
}

/// <summary>Calls the procedure B with Low arguments. Offset is the address of a table of Span entries.</summary>
internal sealed unsafe class CallIndirect<TB> : Handler where TB : struct, ISpace
{
    public static readonly Handler Instance = new CallIndirect<TB>();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel)
    {
        var id = *TB.Find(at->B.Code, frame, memory) - ProcedureEntry.FirstValue;
        var entry = (ProcedureEntry*)at->Offset + id;
        var callee = frame + at->Stride;
        if ((ulong)id >= (ulong)at->Span || entry->Code == null || entry->ParameterCount != at->Low
            || callee > MachineState.Of(memory)->FrameLimit)
        {
            return Stop(at, frame, memory);
        }
        *(FrameHeader*)callee = new FrameHeader { Call = at, Caller = frame };
        return GoTo(entry->Code, callee, memory, fuel);
    }
}

/// <summary>Returns B.</summary>
internal sealed unsafe class Return<TB> : Handler where TB : struct, ISpace
{
    public static readonly Handler Instance = new Return<TB>();

    public override Instruction* Run(Instruction* at, byte* frame, byte* memory, int fuel)
    {
        var header = *(FrameHeader*)frame;
        *Local.Find(header.Call->A.Code, header.Caller, memory) = *TB.Find(at->B.Code, frame, memory);
        return GoTo(header.Call + 1, header.Caller, memory, fuel);
    }
}
