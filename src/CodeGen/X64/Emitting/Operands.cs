using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>From the operands of tetrads to those of instructions, and from a register back to a result.</summary>
internal sealed class Operands(CodeWriter code, Moves moves, Placement placement, Frame frame, ProgramSymbols symbols)
{
    /// <summary>The tetrad at hand. Where a temporary lies depends on who asks.</summary>
    public Tetrad Root { get; set; } = null!;

    public static bool IsPlain(in MachineOperand operand) => operand.Form != OperandForm.Memory || operand.Size >= 4;

    public static MachineOperand Resize(in MachineOperand operand, int size) => operand.Form switch
    {
        OperandForm.Register => operand.Register.Sized(size),
        OperandForm.Memory => operand with { Size = (byte)size },
        _ => size switch { 1 => (sbyte)operand.Value, 2 => (short)operand.Value, _ => operand },
    };

    /// <summary>
    /// Where an operand is. A small variable in memory has its true size, and the address of a local is a memory
    /// operand of size 0: <see cref="IsPlain"/> tells these apart. A covered load may use the address scratch.
    /// </summary>
    public MachineOperand Read(Operand operand) => operand switch
    {
        Tetrad { IsCovered: false } temporary => frame.At(placement.PlaceOf(temporary, Root), operand.Type),
        Constant constant => Immediate(constant.Value, constant.Type),
        Name name => HomeOf(name.Address, name.Type.Size),
        Tetrad { Opcode: Opcode.Load } load => MemoryAt(load.First, load.Offset, load.Type.Size),
        Tetrad conversion => Resize(Read(conversion.First), Registers.WidthOf(operand.Type)),
        Address { IsStatic: true } address => MachineOperand.AddressOf(symbols.Storage.SymbolOf(address.Variable)),
        Address address => HomeOf(address, 0),
        ProcedureAddress procedure => MachineOperand.AddressOf(symbols.SymbolOf(procedure.Procedure)),
        SiteAddress site => symbols.AddressOfSite(symbols.Storage.AddSite(site.Place, site.Trap)),
        _ => throw new ArgumentOutOfRangeException(nameof(operand)),
    };

    /// <summary>An instruction holds 32 bits of a constant; a wider one is read from memory.</summary>
    public MachineOperand Immediate(long value, Scalar type) =>
        type.Size <= 4 || (type != Scalar.Real && value == (int)value) ? (int)value : Pooled(value, type);

    public MachineOperand Pooled(long value, Scalar type) =>
        MachineOperand.Memory(Registers.WidthOf(type), symbols.Storage.Number(value));

    /// <summary>The register that holds an operand as it is, or None.</summary>
    public Register RegisterHolding(Operand operand) =>
        Patterns.ValueOf(operand) is { } value && placement.PlaceOf(value, Root) is { IsRegister: true } place
            ? Registers.WithNumber(place.Number)
            : None;

    /// <summary>Whether reading an operand needs what is in a register.</summary>
    public bool Mentions(Operand operand, Register register)
    {
        if (operand is not Tetrad { IsCovered: true } covered)
            return RegisterHolding(operand) == register;
        foreach (var part in covered.Operands)
        {
            if (Mentions(part, register))
                return true;
        }
        return false;
    }

    /// <summary>May change the flags.</summary>
    public void Fetch(Register target, Operand operand)
    {
        if (operand is Constant { Value: 0 })
            code.Emit(target.IsReal ? Mnemonic.Xorps : Mnemonic.Xor, target.Sized(4), target.Sized(4));
        else if (operand is Constant { Type: Scalar.Int64 or Scalar.UInt64 } wide)
            code.Emit(Mnemonic.Mov, target, wide.Value);
        else
            moves.Fetch(target, Read(operand), operand.Type);
    }

    /// <summary>Fetches a whole number, extended to 64 bits.</summary>
    public void FetchWide(Register target, Operand operand)
    {
        if (operand is Constant constant)
            code.Emit(Mnemonic.Mov, target, constant.Value);
        else
            moves.FetchWide(target, Read(operand), operand.Type);
    }

    /// <summary>An operand in a form that can stand second in an arithmetic instruction.</summary>
    public MachineOperand Source(Operand operand, Register scratch)
    {
        var source = Read(operand);
        if (IsPlain(source))
            return source;
        moves.Fetch(scratch, source, operand.Type);
        return scratch.For(operand.Type);
    }

    /// <summary>An operand in a register or in memory, for an instruction that takes no constant.</summary>
    public MachineOperand Stored(Operand operand, Register scratch) =>
        operand is Constant or Address or ProcedureAddress or SiteAddress
            ? InRegister(operand, scratch).For(operand.Type)
            : Source(operand, scratch);

    public Register InRegister(Operand operand, Register scratch)
    {
        if (RegisterHolding(operand) is not None and var register)
            return register;
        Fetch(scratch, operand);
        return scratch;
    }

    /// <summary>A constant or a register, cut to the size of the value.</summary>
    public MachineOperand ReadyToStore(Operand value) => Resize(
        value is Constant { Type: not Scalar.Real } constant
            && (value.Type.Size <= 4 || constant.Value == (int)constant.Value)
            ? Read(value)
            : InRegister(value, ScratchFor(value.Type)),
        value.Type.Size);

    /// <summary>The bytes at address + offset. What is not in a register goes to the address scratch.</summary>
    public MachineOperand MemoryAt(Operand address, long offset, int size) =>
        Resolve(address, isPart: address is Tetrad { IsCovered: true }, offset) with { Size = (byte)size };

    /// <summary>The addressing mode that computes the address which a tetrad gives.</summary>
    public MachineOperand ModeFor(Tetrad address) => Resolve(address, isPart: true, offset: 0);

    /// <summary>The register in which to compute a result: its own, if it has one.</summary>
    public Register WorkFor(Tetrad tetrad) => placement.ResultOf(tetrad) is { IsRegister: true } place
        ? Registers.WithNumber(place.Number)
        : ScratchFor(tetrad.Type);

    /// <summary>Chooses the register and the order for a two-address instruction, so that no operand is lost.</summary>
    public (Register Work, Operand First, Operand Second) Arrange(Tetrad tetrad)
    {
        var (work, first, second) = (WorkFor(tetrad), tetrad.First, tetrad.Second);
        if (!Mentions(second, work) || RegisterHolding(first) == work)
            return (work, first, second);
        if (tetrad.Opcode.IsCommutative)
            (first, second) = (second, first);
        var isLost = Mentions(second, work) && RegisterHolding(first) != work;
        return (isLost ? ScratchFor(tetrad.Type) : work, first, second);
    }

    /// <summary>Takes a result from the register in which it was computed to where it lives.</summary>
    public void Deliver(Tetrad tetrad, Register work)
    {
        var place = placement.ResultOf(tetrad);
        if (place.IsRegister)
        {
            moves.Fetch(Registers.WithNumber(place.Number), work.For(tetrad.Type), tetrad.Type);
            place = placement.BackupOf(tetrad);
        }
        if (!place.IsNone)
            moves.Spill(frame.At(place), work, tetrad.Type);
    }

    /// <summary>Delivers what an addressing mode computes.</summary>
    public void DeliverAddress(Tetrad tetrad, in MachineOperand address)
    {
        var work = WorkFor(tetrad);
        if (address is { Register: None, Index: None, Symbol: { } symbol })
            code.Emit(Mnemonic.Mov, work, MachineOperand.AddressOf(symbol, address.Value));
        else if (address is { Index: None, Symbol: null, Value: 0 })
            moves.Fetch(work, address.Register.For(tetrad.Type), tetrad.Type);
        else
            code.Emit(Mnemonic.Lea, work.For(tetrad.Type), address);
        moves.Narrow(work, work, tetrad.Type);
        Deliver(tetrad, work);
    }

    private MachineOperand HomeOf(Address variable, int size) => variable.IsStatic
        ? MachineOperand.Memory(size, symbols.Storage.SymbolOf(variable.Variable))
        : frame.HomeOf(variable, size);

    /// <param name="isPart">The address is a tetrad that the addressing mode is to compute.</param>
    private MachineOperand Resolve(Operand address, bool isPart, long offset)
    {
        Tetrad? element = null;
        for (; isPart && address is Tetrad { Opcode: not Opcode.Convert } part;
            isPart = address is Tetrad { IsCovered: true })
        {
            offset += part.Opcode == Opcode.Outer ? symbols.Areas.OffsetOf(part.Variable!) : part.Offset;
            element = part.Opcode == Opcode.Element ? part : element;
            address = part.First;
        }

        var memory = address is Address variable
            ? HomeOf(variable, 0)
            : MachineOperand.Memory(0, RegisterHolding(address));
        memory = memory with { Value = memory.Value + offset };
        var lacksBase = address is not Address && memory.Register == None;
        if (element is not null)
        {
            var index = InRegister(element.Second, AddressScratch);
            memory = memory with { Index = index, Scale = (byte)((Constant)element.Third).Value };
            if (lacksBase && index == AddressScratch)
            {
                if (memory.Scale > 1)
                    code.Emit(Mnemonic.Shl, index, int.Log2(memory.Scale));
                code.Emit(Mnemonic.Add, index, Read(address));
                return memory with { Register = index, Index = None, Scale = 1 };
            }
        }
        return lacksBase ? memory with { Register = InRegister(address, AddressScratch) } : memory;
    }
}
