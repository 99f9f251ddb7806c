using Iced.Intel;
using IcedInstruction = Iced.Intel.Instruction;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Turns single instructions into bytes, through Iced. A field that holds the address of a symbol is left for a
/// relocation to fill in.
/// </summary>
internal sealed class InstructionEncoder(Processor processor, ByteBuffer output)
{
    private readonly Encoder encoder = Encoder.Create(processor == Processor.X64 ? 64 : 16, new Output(output));
    private readonly RecentEncodings recent = new();

    private bool Is64Bit => processor == Processor.X64;

    /// <summary>Encodes anything but a direct jump or call.</summary>
    public void Encode(in Instruction instruction, List<Relocation> relocations)
    {
        ref var entry = ref recent.EntryFor(instruction, out var isKnown);
        if (isKnown)
        {
            output.Write(entry.Bytes);
            return;
        }
        var start = output.Length;
        EncodeAnew(instruction, relocations);
        entry.Bytes = output.Span[start..];
    }

    /// <summary>Encodes a jump or call to the given distance from its own start.</summary>
    public void EncodeBranch(Code code, long distance)
    {
        // Any origin will do that keeps both ends within the 8086's segment.
        const long Origin = 0x8000;
        var target = Is64Bit ? (ulong)(Origin + distance) : (ushort)(Origin + distance);
        encoder.Encode(IcedInstruction.CreateBranch(code, target), Origin);
    }

    private void EncodeAnew(in Instruction instruction, List<Relocation> relocations)
    {
        if (InstructionForms.MovesToLowerHalf(instruction))
        {
            var half = InstructionForms.LowerHalf(instruction.First.Register);
            EncodeAnew(instruction with { First = half }, relocations);
        }
        else if (instruction is
        { Mnemonic: Mnemonic.Imul, Second.Form: OperandForm.Immediate, Third.Form: OperandForm.None })
        {
            EncodeAnew(instruction with { Second = instruction.First, Third = instruction.Second }, relocations);
        }
        else if (instruction is { Mnemonic: Mnemonic.Xchg, First.Register: Register.AX or Register.EAX or Register.RAX }
            && instruction.First.Form == OperandForm.Register)
        {
            // The form of one byte has the accumulator last.
            EncodeByForm(instruction with { First = instruction.Second, Second = instruction.First }, relocations);
        }
        else if (instruction.First.Form == OperandForm.None && StringInstruction(instruction) is { } encoded)
        {
            encoder.Encode(encoded, 0);
        }
        else
        {
            EncodeByForm(instruction, relocations);
        }
    }

    private void EncodeByForm(in Instruction instruction, List<Relocation> relocations)
    {
        ref readonly var form = ref InstructionForms.Choose(instruction, processor);
        var encoded = new IcedInstruction { Code = form.Code };
        SetOperand(ref encoded, 0, instruction.First, form.First);
        SetOperand(ref encoded, 1, instruction.Second, form.Second);
        SetOperand(ref encoded, 2, instruction.Third, form.Third);

        var start = output.Length;
        encoder.Encode(encoded, 0);
        if (instruction.First.Symbol is not null)
            relocations.Add(Relocate(instruction.First, form.First, start));
        if (instruction.Second.Symbol is not null)
            relocations.Add(Relocate(instruction.Second, form.Second, start));
    }

    private void SetOperand(ref IcedInstruction encoded, int index, in MachineOperand operand, OperandClass wanted)
    {
        switch (operand.Form)
        {
            case OperandForm.Register:
                encoded.SetOpRegister(index, operand.Register);
                break;
            case OperandForm.Immediate:
                encoded.SetOpKind(index, ImmediateKind(wanted));
                encoded.SetImmediate(index, operand.Symbol is null ? operand.Value : 0);
                break;
            case OperandForm.Memory:
                encoded.SetOpKind(index, OpKind.Memory);
                SetAddress(ref encoded, operand);
                break;
        }
    }

    private void SetAddress(ref IcedInstruction encoded, in MachineOperand address)
    {
        var (register, index) = (address.Register, address.Index);
        if (register == Register.None && address.Scale <= 1)
            (register, index) = (index, Register.None);

        encoded.MemoryBase = IsRelativeToRip(address) ? Register.RIP : register;
        encoded.MemoryIndex = index;
        encoded.MemoryIndexScale = index == Register.None ? 1 : Math.Max((int)address.Scale, 1);
        var displacement = address.Symbol is not null ? 0 : Is64Bit ? address.Value : (short)address.Value;
        encoded.MemoryDisplacement64 = (ulong)displacement;

        // Iced counts a full displacement by the width of the address, not by the bytes that it takes.
        var full = !Is64Bit ? 2 : register.IsGPR32() || index.IsGPR32() ? 4 : 8;
        encoded.MemoryDisplSize = address.Symbol is not null || register == Register.None ? full
            : displacement == 0 ? 0
            : displacement == (sbyte)displacement ? 1
            : full;
    }

    private bool IsRelativeToRip(in MachineOperand address) =>
        Is64Bit && address is { Symbol: not null, Register: Register.None, Index: Register.None };

    private Relocation Relocate(in MachineOperand operand, OperandClass form, int start)
    {
        var offsets = encoder.GetConstantOffsets();
        var isMemory = operand.Form == OperandForm.Memory;
        var field = start + (isMemory ? offsets.DisplacementOffset : offsets.ImmediateOffset);
        if (isMemory && IsRelativeToRip(operand))
            return new(field, RelocationKind.Relative32, operand.Symbol!, operand.Value - (output.Length - field));

        var kind = !Is64Bit ? RelocationKind.Absolute16
            : form == OperandClass.I32 ? RelocationKind.Absolute32
            : RelocationKind.Signed32;
        return new(field, kind, operand.Symbol!, operand.Value);
    }

    private static OpKind ImmediateKind(OperandClass form) => form switch
    {
        OperandClass.One or OperandClass.I8 => OpKind.Immediate8,
        OperandClass.I16 => OpKind.Immediate16,
        OperandClass.I32 => OpKind.Immediate32,
        OperandClass.I64 => OpKind.Immediate64,
        OperandClass.I8To16 => OpKind.Immediate8to16,
        OperandClass.I8To32 => OpKind.Immediate8to32,
        OperandClass.I8To64 => OpKind.Immediate8to64,
        OperandClass.I32To64 => OpKind.Immediate32to64,
        _ => throw new ArgumentOutOfRangeException(nameof(form)),
    };

    // Assembly code leaves the operands of these unwritten, while Iced wants them.
    private IcedInstruction? StringInstruction(in Instruction instruction)
    {
        var repeat = instruction.Repeats ? RepPrefixKind.Repe : RepPrefixKind.None;
        return instruction.Mnemonic switch
        {
            Mnemonic.Movsb => IcedInstruction.CreateMovsb(encoder.Bitness, repPrefix: repeat),
            Mnemonic.Movsw => IcedInstruction.CreateMovsw(encoder.Bitness, repPrefix: repeat),
            Mnemonic.Movsd => IcedInstruction.CreateMovsd(encoder.Bitness, repPrefix: repeat),
            Mnemonic.Movsq => IcedInstruction.CreateMovsq(encoder.Bitness, repPrefix: repeat),
            Mnemonic.Stosb => IcedInstruction.CreateStosb(encoder.Bitness, repeat),
            Mnemonic.Stosw => IcedInstruction.CreateStosw(encoder.Bitness, repeat),
            Mnemonic.Stosd => IcedInstruction.CreateStosd(encoder.Bitness, repeat),
            Mnemonic.Stosq => IcedInstruction.CreateStosq(encoder.Bitness, repeat),
            Mnemonic.Lodsb => IcedInstruction.CreateLodsb(encoder.Bitness, repPrefix: repeat),
            Mnemonic.Lodsw => IcedInstruction.CreateLodsw(encoder.Bitness, repPrefix: repeat),
            Mnemonic.Cmpsb => IcedInstruction.CreateCmpsb(encoder.Bitness, repPrefix: repeat),
            _ => null,
        };
    }

    private sealed class Output(ByteBuffer buffer) : CodeWriter
    {
        public override void WriteByte(byte value) => buffer.WriteByte(value);
    }
}
