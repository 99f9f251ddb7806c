using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>
/// Phase 5 for one routine. From high addresses to low:
/// <code>
///   arguments, the first one highest
///   return address
///   the caller's BP                   BP points here
///   at -O0, the site of the call that this routine is making
///   temporaries, scalar variables, what nested procedures use, arrays and records
///   blocks that are sized at run time
/// </code>
/// Code names a place in the frame by a symbol of its own, as in [BP + M1]. The offsets are worked out last, so that a
/// temporary whose stores have all been removed takes no room.
/// </summary>
internal sealed class Frame
{
    private const int FirstArgument = 4;

    private readonly Routine routine;
    private readonly CapturedAreas areas;
    private readonly Symbol area = new(null);
    private readonly Dictionary<Address, Symbol> variables = [];
    private readonly Dictionary<Symbol, Temporary> temporaries = [];
    private readonly Symbol?[] results;
    private readonly int[] argumentOffsets;
    private readonly List<FrameSlot> slots = [];

    public Frame(Routine routine, CapturedAreas areas, bool hasCallSite)
    {
        (this.routine, this.areas, HasCallSite) = (routine, areas, hasCallSite);
        argumentOffsets = new int[routine.Parameters.Count];
        for (var i = argumentOffsets.Length - 1; i >= 0; i--)
        {
            argumentOffsets[i] = FirstArgument + ArgumentsSize;
            ArgumentsSize += Math.Max(routine.Parameters[i].Variable.Scalar.Size, 2);
        }

        results = new Symbol?[routine.TetradLimit];
        if (routine.IsInSsaForm)
            NameIntervals();
        else
            NameTemporariesAndParameters();
    }

    /// <param name="Slot">Temporaries with the same slot share their bytes. It is negative for an argument.</param>
    private readonly record struct Temporary(int Slot, int Size);

    public static MachineOperand CallSite => MachineOperand.Memory(2, Register.BP, -2);

    public bool HasCallSite { get; }

    public int ArgumentsSize { get; }

    /// <summary>The bytes below BP, once they have been laid out.</summary>
    public long Size { get; private set; }

    /// <summary>What a static link to this frame points to.</summary>
    public MachineOperand Area => At(area, 0);

    public MachineOperand Argument(int index) => MachineOperand.Memory(
        routine.Parameters[index].Variable.Scalar.Size, Register.BP, argumentOffsets[index]);

    public MachineOperand HomeOf(Address variable)
    {
        var size = variable.Variable.Scalar.Size;
        if (variable.IsShared)
            return At(area, size) with { Value = areas.OffsetOf(variable) };
        if (!variables.TryGetValue(variable, out var symbol))
            variables[variable] = symbol = new Symbol(null);
        return At(symbol, size);
    }

    /// <summary>A temporary of one byte is kept as a word, extended by its signedness.</summary>
    public MachineOperand HomeOf(Tetrad temporary) => At(results[temporary.Id]!, Math.Max(temporary.Type.Size, 2));

    public bool IsTemporary(Symbol? symbol) => symbol is not null && temporaries.ContainsKey(symbol);

    /// <summary>Null for what is no temporary.</summary>
    public int? SlotOf(Symbol? symbol) => IsTemporary(symbol) ? temporaries[symbol!].Slot : null;

    /// <summary>Gives offsets to the places that the code mentions.</summary>
    public void LayOut(List<Line> code)
    {
        var mentioned = code.Mentions().ToHashSet();
        Size = HasCallSite ? 2 : 0;
        var inFrame = temporaries.Where(pair => pair.Value.Slot >= 0 && mentioned.Contains(pair.Key));
        foreach (var (number, sharers) in inFrame.GroupBy(pair => pair.Value.Slot).Index())
        {
            var offset = Reserve($"temporary {number + 1}", SlotRole.Temporary, sharers.Max(pair => pair.Value.Size));
            foreach (var (symbol, _) in sharers)
                symbol.Offset = offset;
        }

        var locals = routine.Locals
            .Where(local => variables.TryGetValue(local, out var symbol) && mentioned.Contains(symbol));
        PlaceVariables(locals.Where(local => local.Variable.Scalar != Scalar.None));
        if (mentioned.Contains(area))
        {
            area.Offset = -(Size += Offsets.RoundUp(areas.SizeOf(routine.Procedure), 2));
            foreach (var shared in routine.Variables.CapturedIn(routine.Procedure))
                slots.Add(FrameSlot.Of(shared.Variable, area.Offset + areas.OffsetOf(shared)));
        }
        PlaceVariables(locals.Where(local => local.Variable.Scalar == Scalar.None));
    }

    /// <summary>Puts offsets in the place of the frame's symbols.</summary>
    public static Instruction Resolve(Instruction line) =>
        line with { First = Resolve(line.First), Second = Resolve(line.Second) };

    public FrameRecord ToRecord()
    {
        List<FrameSlot> all = [.. slots];
        all.Add(new("return address", SlotRole.ReturnAddress, 2, 2));
        all.Add(new("caller's bp", SlotRole.SavedRegister, 0, 2));
        if (HasCallSite)
            all.Add(new("site of the current call", SlotRole.CallSite, CallSite.Value, 2));
        foreach (var (parameter, offset) in routine.Parameters.Zip(argumentOffsets))
        {
            var (variable, size) = (parameter.Variable, Math.Max(parameter.Variable.Scalar.Size, 2));
            all.Add(parameter.IsShared
                ? new($"argument {variable}", SlotRole.Arguments, offset, size)
                : new(variable.Name, SlotRole.Parameter, offset, size, variable));
        }
        return new("bp", Size + FirstArgument + ArgumentsSize, [.. all.OrderByDescending(slot => slot.Offset)]);
    }

    private static MachineOperand At(Symbol symbol, int size) =>
        MachineOperand.Memory(size, symbol) with { Register = Register.BP };

    private static MachineOperand Resolve(MachineOperand operand) =>
        operand is { Register: Register.BP, Symbol: { } symbol }
            ? operand with { Symbol = null, Value = (short)(operand.Value + symbol.Offset) }
            : operand;

    private void PlaceVariables(IEnumerable<Address> locals)
    {
        foreach (var local in locals)
        {
            variables[local].Offset = -(Size += Offsets.RoundUp(local.Variable.Type.Size, 2));
            slots.Add(FrameSlot.Of(local.Variable, -Size));
        }
    }

    private long Reserve(string name, SlotRole role, int size)
    {
        slots.Add(new FrameSlot(name, role, -(Size += size), size));
        return -Size;
    }

    private void NameTemporariesAndParameters()
    {
        var numbers = new TemporarySlots(routine);
        foreach (var tetrad in Results())
            results[tetrad.Id] = NewTemporary(numbers.SlotOf(tetrad), tetrad);
        foreach (var (parameter, offset) in routine.Parameters.Zip(argumentOffsets))
            variables[parameter] = new Symbol(null) { Offset = offset };
    }

    // The temporaries that phis join share a symbol. A parameter stays where it arrived.
    private void NameIntervals()
    {
        var liveness = new Liveness(routine, new Positions(routine, Frequencies.Estimate(routine)));
        liveness.CoalescePhis();
        var inUse = new PriorityQueue<int, int>();
        var unused = int.MaxValue;
        foreach (var sharers in Results().GroupBy(liveness.IntervalOf).OrderBy(group => group.Key?.From))
        {
            if (sharers.Key is not { } interval)
            {
                foreach (var tetrad in sharers)
                    results[tetrad.Id] = NewTemporary(unused, tetrad);
                continue;
            }

            Symbol symbol;
            if (sharers.FirstOrDefault(tetrad => tetrad.Opcode == Opcode.Parameter) is { } parameter)
            {
                symbol = NewTemporary(~(int)parameter.Offset, parameter);
                symbol.Offset = argumentOffsets[parameter.Offset];
            }
            else
            {
                var slot = inUse.TryPeek(out _, out var end) && end <= interval.From ? inUse.Dequeue() : inUse.Count;
                inUse.Enqueue(slot, interval.To);
                symbol = NewTemporary(slot, interval.Definition);
            }
            foreach (var tetrad in sharers)
                results[tetrad.Id] = symbol;
        }
    }

    private Symbol NewTemporary(int slot, Tetrad tetrad)
    {
        var symbol = new Symbol(null);
        temporaries[symbol] = new Temporary(slot, Math.Max(tetrad.Type.Size, 2));
        return symbol;
    }

    private IEnumerable<Tetrad> Results() => routine.AllTetrads().Where(tetrad => tetrad.Type != Scalar.None);
}
