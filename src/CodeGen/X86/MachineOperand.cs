using Iced.Intel;

namespace MiniCompiler.CodeGen;

internal enum OperandForm : byte { None, Register, Immediate, Memory }

/// <summary>
/// A register; an immediate, Symbol + Value; or the Size bytes at [Symbol + Register + Index * Scale + Value]. All
/// symbols lie in the lowest 2 GB, so an address fits a 32-bit immediate or displacement.
/// </summary>
internal readonly record struct MachineOperand
{
    /// <summary>The five small parts in one word, which is much quicker to copy and compare than five bytes.</summary>
    public uint Shape { get; private init; }

    public OperandForm Form { get => (OperandForm)Part(0, 4); init => Shape = With(0, 4, (int)value); }

    public byte Scale { get => Part(4, 4); init => Shape = With(4, 4, value); }

    /// <summary>In bytes; 0 where the instruction does not touch the memory, as with LEA.</summary>
    public byte Size { get => Part(8, 8); init => Shape = With(8, 8, value); }

    public Register Register { get => (Register)Part(16, 8); init => Shape = With(16, 8, (int)value); }

    public Register Index { get => (Register)Part(24, 8); init => Shape = With(24, 8, (int)value); }

    public long Value { get; init; }

    public Symbol? Symbol { get; init; }

    public static implicit operator MachineOperand(Register register) =>
        new() { Form = OperandForm.Register, Register = register };

    public static implicit operator MachineOperand(long value) => new() { Form = OperandForm.Immediate, Value = value };

    public static MachineOperand AddressOf(Symbol symbol, long offset = 0) =>
        new() { Form = OperandForm.Immediate, Symbol = symbol, Value = offset };

    public static MachineOperand Memory(int size, Register register, long offset = 0) =>
        new() { Form = OperandForm.Memory, Size = (byte)size, Register = register, Scale = 1, Value = offset };

    public static MachineOperand Memory(int size, Symbol symbol, long offset = 0) =>
        new() { Form = OperandForm.Memory, Size = (byte)size, Symbol = symbol, Scale = 1, Value = offset };

    private byte Part(int start, int bits) => (byte)((Shape >> start) & ((1u << bits) - 1));

    private uint With(int start, int bits, int part) =>
        (Shape & ~(((1u << bits) - 1) << start)) | ((uint)part << start);
}
