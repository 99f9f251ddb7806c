using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Phase 5 for one routine. With a frame pointer, from high addresses to low:
/// <code>
///   arguments that found no register
///   return address
///   the caller's RBP                  RBP points here
///   at -O0, the site of the call that this routine is making
///   saved registers
///   temporaries, scalar variables, what nested procedures use, arrays and records
///   blocks that are sized at run time
///   arguments for the next call       RSP points here
/// </code>
/// Optimised code whose frame has a fixed size does without RBP. Its variables then count up from RSP, in the same
/// order, so the busiest are again the nearest.
/// </summary>
internal sealed class Frame
{
    public const int SlotSize = 8;

    /// <summary>More than any stack holds. A larger frame overflows just the same, and so is cut to this.</summary>
    private const long MaxSize = 1 << 30;

    private readonly CapturedAreas areas;
    private readonly Routine routine;
    private readonly List<Address> variables;
    private readonly int pushedSize, temporaries, area;
    private long used;

    public Frame(Routine routine, FrameNeeds needs, CapturedAreas areas)
    {
        (this.routine, this.areas, Needs) = (routine, areas, needs);
        foreach (var number in needs.Saved)
            SavedRegisters.Add(Registers.WithNumber(number));
        pushedSize = SlotSize * (needs.Saved.Count + (needs.HasCallSite ? 1 : 0));
        used = needs.HasPointer ? 0 : ArgumentsSize;

        temporaries = Reserve(SlotSize * needs.TemporaryCount, SlotSize);
        variables = routine.IsInSsaForm ? routine.Locals : [.. routine.Parameters, .. routine.Locals];
        PlaceVariables(scalars: true);
        if (variables.Exists(variable => variable.IsShared))
            area = Reserve(areas.SizeOf(routine.Procedure), SlotSize);
        PlaceVariables(scalars: false);
        Size = (int)Offsets.RoundUp(used, SlotSize) + (needs.HasPointer ? ArgumentsSize : 0);
    }

    public FrameNeeds Needs { get; }

    /// <summary>In the order in which the prologue pushes them.</summary>
    public List<Register> SavedRegisters { get; } = [];

    /// <summary>What the prologue takes from RSP after its pushes.</summary>
    public int Size { get; }

    public int ArgumentsSize => SlotSize * Needs.ArgumentCount;

    public static MachineOperand CallSite => MachineOperand.Memory(4, Register.RBP, -SlotSize);

    /// <summary>What a static link to this frame points to.</summary>
    public MachineOperand Area => At(0, area);

    private Register Base => Needs.HasPointer ? Register.RBP : Register.RSP;

    private int ReturnAddress => Needs.HasPointer ? SlotSize : Size + pushedSize;

    /// <summary>A place as an operand: a register by its full name, or the eight bytes of a slot.</summary>
    public MachineOperand At(Place place) => place.Kind switch
    {
        PlaceKind.Register => Registers.WithNumber(place.Number),
        PlaceKind.Slot => At(SlotSize, temporaries + SlotSize * place.Number),
        PlaceKind.Incoming => At(SlotSize, ReturnAddress + SlotSize * (place.Number + 1)),
        PlaceKind.Outgoing => MachineOperand.Memory(SlotSize, Register.RSP, SlotSize * place.Number),
        _ => throw new ArgumentOutOfRangeException(nameof(place)),
    };

    /// <summary>The part of a place that holds a value of a type.</summary>
    public MachineOperand At(Place place, Scalar type) => place.IsRegister
        ? Registers.WithNumber(place.Number).For(type)
        : At(place) with { Size = (byte)Registers.WidthOf(type) };

    public MachineOperand HomeOf(Address variable, int size) =>
        At(size, variable.IsShared ? area + Math.Min(areas.OffsetOf(variable), MaxSize / 2) : variable.Slot);

    /// <summary>Where the prologue has pushed one of <see cref="SavedRegisters"/>.</summary>
    public MachineOperand SaveOf(int index) =>
        At(SlotSize, (Needs.HasPointer ? -pushedSize : Size) + SlotSize * (SavedRegisters.Count - 1 - index));

    public FrameRecord ToRecord() => new(
        Base.ToString().ToLowerInvariant(), Size + pushedSize + SlotSize * (Needs.HasPointer ? 2 : 1),
        [.. Slots().OrderByDescending(slot => slot.Offset)]);

    private MachineOperand At(int size, long offset) => MachineOperand.Memory(size, Base, offset);

    private void PlaceVariables(bool scalars)
    {
        foreach (var variable in variables)
        {
            if (!variable.IsShared && variable.Variable.Scalar != Scalar.None == scalars)
                variable.Slot = Reserve(variable.Variable.Type.Size, variable.Variable.Type.Alignment);
        }
    }

    private int Reserve(long size, int alignment)
    {
        if (Needs.HasPointer)
        {
            used = Math.Min(Offsets.RoundUp(used + size, alignment), MaxSize);
            return (int)(-pushedSize - used);
        }
        var offset = Offsets.RoundUp(used, alignment);
        used = Math.Min(offset + size, MaxSize);
        return (int)offset;
    }

    private IEnumerable<FrameSlot> Slots()
    {
        var arrivals = Arguments.Arriving(routine, Machine.Description.Convention);
        foreach (var (parameter, place) in routine.Parameters.Zip(arrivals))
        {
            if (!place.IsRegister)
                yield return Slot($"argument {parameter.Variable}", SlotRole.Arguments, At(place));
        }
        yield return Slot("return address", SlotRole.ReturnAddress, At(0, ReturnAddress));
        if (Needs.HasPointer)
            yield return Slot("caller's rbp", SlotRole.SavedRegister, At(0, 0));
        if (Needs.HasCallSite)
            yield return Slot("site of the current call", SlotRole.CallSite, CallSite);
        foreach (var (index, register) in SavedRegisters.Index())
            yield return Slot($"saved {register.ToString().ToLowerInvariant()}", SlotRole.SavedRegister, SaveOf(index));
        for (var i = 0; i < Needs.TemporaryCount; i++)
            yield return Slot($"temporary {i + 1}", SlotRole.Temporary, At(Place.InSlot(i)));
        foreach (var address in variables)
            yield return FrameSlot.Of(address.Variable, HomeOf(address, 0).Value);
        var bottom = Needs.HasPointer ? -pushedSize - Size : 0;
        if (ArgumentsSize > 0)
            yield return new FrameSlot("arguments for calls", SlotRole.Arguments, bottom, ArgumentsSize);

        static FrameSlot Slot(string name, SlotRole role, MachineOperand place) =>
            new(name, role, place.Value, SlotSize);
    }
}
