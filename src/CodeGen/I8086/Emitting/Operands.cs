using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>Finds where the operands of tetrads are, and moves their values a word at a time.</summary>
internal sealed class Operands(CodeWriter code, Frame frame, ProgramSymbols symbols)
{
    public Value ValueOf(Operand operand) => new(
        operand switch
        {
            Constant { Type: Scalar.Real } real => MachineOperand.Memory(8, symbols.Storage.Number(real.Value)),
            Constant constant => constant.Value,
            Tetrad { IsCovered: true } load => PlaceAt(load.First, load.Offset, load.Type).Operand,
            Tetrad temporary => frame.HomeOf(temporary),
            Name name => HomeOf(name.Address),
            Address { IsStatic: true } address => MachineOperand.AddressOf(symbols.Storage.SymbolOf(address.Variable)),
            Address address => frame.HomeOf(address) with { Size = 0 },
            ProcedureAddress address => symbols.AddressOf(address.Procedure),
            SiteAddress site => symbols.AddressOfSite(symbols.Storage.AddSite(site.Place, site.Trap)),
            _ => throw new ArgumentOutOfRangeException(nameof(operand)),
        },
        operand.Type);

    /// <summary>Unless the address is that of a variable, it goes to BX.</summary>
    public Value PlaceAt(Operand address, long offset, Scalar type)
    {
        if (address is not Address)
            Fetch(BX, ValueOf(address));
        var place = address is Address variable ? HomeOf(variable) : MachineOperand.Memory(0, BX);
        return new Value(Displace(place, offset) with { Size = (byte)type.Size }, type);
    }

    public static MachineOperand Displace(MachineOperand place, long offset) =>
        place with { Value = (short)(place.Value + offset) };

    /// <summary>Loads a word, and changes neither the flags nor any other register.</summary>
    public void Fetch(Register register, Value value)
    {
        var source = value.Word().Operand;
        if (source is not { Form: OperandForm.Memory, Size: < 2 })
        {
            code.Emit(Mov, register, source);
        }
        else if (source.Size == 0)
        {
            code.Emit(Lea, register, source);
        }
        else if (register == AX)
        {
            code.Emit(Mov, AL, source);
            Extend(value.Type);
        }
        else
        {
            code.Emit(Xchg, register, AX);
            Fetch(AX, value);
            code.Emit(Xchg, register, AX);
        }
    }

    /// <summary>
    /// Emits an instruction that has the value as one of its operands, or does the same by other means.
    /// </summary>
    public void EmitWith(Instruction instruction, Value value)
    {
        var (mnemonic, first, second, _) = instruction;
        var isFirst = first == value.Operand;
        if (mnemonic == Mov && !isFirst)
        {
            Fetch(first.Register, value);
        }
        else if (mnemonic == Mov)
        {
            code.Emit(Mov, first, first.Size == 1 ? AL : second);
        }
        else if (value.Operand.Size == 2 || (value.Operand.Form == OperandForm.Immediate && !isFirst))
        {
            code.Emit(instruction);
        }
        else
        {
            Fetch(CX, value);
            code.Emit(isFirst ? instruction with { First = CX } : instruction with { Second = CX });
        }
    }

    public void Extend(Scalar type)
    {
        if (type == Scalar.Int8)
            code.Emit(Cbw);
        else if (type == Scalar.UInt8)
            code.Emit(Mov, AH, 0L);
    }

    public void Move(Value target, Value source)
    {
        for (var offset = 0; offset < target.Type.Size; offset += 2)
        {
            Fetch(AX, source.Word(offset));
            code.Emit(Mov, target.Word(offset).Operand, target.Operand.Size == 1 ? AL : AX);
        }
    }

    public void PushValue(Value value)
    {
        for (var offset = Math.Max(value.Type.Size - 2, 0); offset >= 0; offset -= 2)
        {
            var word = value.Word(offset);
            if (word.Operand.Size != 2)
                Fetch(AX, word);
            code.Emit(Push, word.Operand.Size == 2 ? word.Operand : AX);
        }
    }

    private MachineOperand HomeOf(Address variable) => variable.IsStatic
        ? MachineOperand.Memory(variable.Variable.Scalar.Size, symbols.Storage.SymbolOf(variable.Variable))
        : frame.HomeOf(variable);
}
