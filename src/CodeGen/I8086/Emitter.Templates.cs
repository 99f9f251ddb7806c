using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.I8086;

// Fills in templates, and finds where operands are.
internal sealed partial class Emitter
{
    /// <summary>
    /// An immediate, or a place that holds the value; a place without a size stands for its own address.
    /// </summary>
    private readonly record struct Value(MachineOperand Operand, Scalar Type)
    {
        /// <summary>The word that starts at a byte of the value.</summary>
        public Value Word(int offset = 0) => Operand switch
        {
            { Form: OperandForm.Memory, Size: >= 2 } =>
                new(Operand with { Size = 2, Value = Operand.Value + offset }, Type),
            { Form: OperandForm.Immediate } => new(Operand with { Value = (short)(Operand.Value >> 8 * offset) }, Type),
            _ => this,
        };
    }

    /// <summary>Emits a template's instructions, but for the addition of an offset of 0.</summary>
    private void FillIn(string template, Tetrad tetrad)
    {
        var names = NamesIn(tetrad);
        foreach (var text in template.Split("; "))
        {
            if (text == "check")
            {
                CheckOrCut(tetrad);
            }
            else if (text != "add ax,n" || names["n"].Operand.Value != 0)
            {
                Value? named = null;
                var instruction = symbols.Reader.Read(text, name => (named = Find(name))?.Operand ?? Resolve(name));
                if (named is { } value && value.Type != Scalar.Real && instruction.Mnemonic != Lea)
                    EmitWith(instruction, value);
                else
                    Emit(InstructionReader.WithSizes(instruction));
            }
        }

        Value? Find(string name) => name.EndsWith(".hi", StringComparison.Ordinal) ? names[name[..^3]].Word(2)
            : !names.TryGetValue(name, out var value) ? null
            : value.Type == Scalar.Real ? value : value.Word();

        MachineOperand Resolve(string name) => name switch
        {
            "fail" => MachineOperand.AddressOf(FailureOf(tetrad)),
            "m" => MachineOperand.AddressOf(LabelOf(tetrad.Landing)),
            _ => symbols.Support.Resolve(name),
        };
    }

    /// <summary>What x, y, z, M, n and v stand for in this tetrad's template.</summary>
    private Dictionary<string, Value> NamesIn(Tetrad tetrad)
    {
        Dictionary<string, Value> names = [];
        for (var i = 0; i < tetrad.Operands.Length; i++)
            names["xyz"[i..(i + 1)]] = ValueOf(tetrad.Operands[i]);
        if (tetrad.Type != Scalar.None)
            names["M"] = ValueOf(tetrad);

        // If y has just been worked out, it is still in AX.
        if (optimizes && tetrad.Opcode.IsCommutative && tetrad.Second == tetrad.Previous)
            (names["x"], names["y"]) = (names["y"], names["x"]);

        var offset = tetrad.Opcode == Opcode.Outer ? symbols.Areas.OffsetOf(tetrad.Variable!) : tetrad.Offset;
        if (tetrad.Opcode is Opcode.Field or Opcode.Element && tetrad.First is Address)
            (names["x"], offset) = (names["x"] with { Operand = Displace(names["x"].Operand, offset) }, 0);
        names["n"] = new Value(offset, Scalar.UInt16);

        if (tetrad.Opcode == Opcode.Assign)
            names["v"] = ValueOf(tetrad.Variable?.Name ?? (Operand)tetrad);
        else if (tetrad.Opcode is Opcode.Load or Opcode.Store)
            names["v"] = PlaceAt(tetrad.First, offset, tetrad.Opcode == Opcode.Load ? tetrad.Type : tetrad.Second.Type);
        else if (tetrad.Opcode == Opcode.Frame)
            names["v"] = new Value(frame.Area, Scalar.UInt16);
        return names;
    }

    /// <summary>
    /// Emits an instruction that has the value as one of its operands, or does the same by other means.
    /// </summary>
    private void EmitWith(Instruction instruction, Value value)
    {
        var (mnemonic, first, second, _) = instruction;
        var isFirst = first == value.Operand;
        if (mnemonic == Mov && !isFirst)
        {
            Fetch(first.Register, value);
        }
        else if (mnemonic == Mov)
        {
            Emit(Mov, first, first.Size == 1 ? AL : second);
        }
        else if (value.Operand.Size == 2 || (value.Operand.Form == OperandForm.Immediate && !isFirst))
        {
            Emit(instruction);
        }
        else
        {
            Fetch(CX, value);
            Emit(isFirst ? instruction with { First = CX } : instruction with { Second = CX });
        }
    }

    /// <summary>Loads a word, and changes neither the flags nor any other register.</summary>
    private void Fetch(Register register, Value value)
    {
        var source = value.Word().Operand;
        if (source is not { Form: OperandForm.Memory, Size: < 2 })
        {
            Emit(Mov, register, source);
        }
        else if (source.Size == 0)
        {
            Emit(Lea, register, source);
        }
        else if (register == AX)
        {
            Emit(Mov, AL, source);
            Extend(value.Type);
        }
        else
        {
            Emit(Xchg, register, AX);
            Fetch(AX, value);
            Emit(Xchg, register, AX);
        }
    }

    private void Extend(Scalar type)
    {
        if (type == Scalar.Int8)
            Emit(Cbw);
        else if (type == Scalar.UInt8)
            Emit(Mov, AH, 0L);
    }

    private void CheckOrCut(Tetrad tetrad)
    {
        if (tetrad.Trap is null)
        {
            Extend(tetrad.Type);
        }
        else if (tetrad.Type.Size > 1)
        {
            JumpTo(FailureOf(tetrad), tetrad.Type.IsSigned ? Jo : Jb);
        }
        else
        {
            Emit(Mov, DX, AX);
            Extend(tetrad.Type);
            Emit(Cmp, AX, DX);
            JumpTo(FailureOf(tetrad), Jne);
        }
    }

    private Value ValueOf(Operand operand) => new(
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
            SiteAddress site => symbols.Storage.Site(site.Place, site.Trap),
            _ => throw new ArgumentOutOfRangeException(nameof(operand)),
        },
        operand.Type);

    private MachineOperand HomeOf(Address variable) => variable.IsStatic
        ? MachineOperand.Memory(variable.Variable.Scalar.Size, symbols.Storage.SymbolOf(variable.Variable))
        : frame.HomeOf(variable);

    /// <summary>Unless the address is that of a variable, it goes to BX.</summary>
    private Value PlaceAt(Operand address, long offset, Scalar type)
    {
        if (address is not Address)
            Fetch(BX, ValueOf(address));
        var place = address is Address variable ? HomeOf(variable) : MachineOperand.Memory(0, BX);
        return new Value(Displace(place, offset) with { Size = (byte)type.Size }, type);
    }

    private static MachineOperand Displace(MachineOperand place, long offset) =>
        place with { Value = (short)(place.Value + offset) };
}
