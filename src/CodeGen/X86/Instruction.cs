using Iced.Intel;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen;

/// <summary>
/// One line of x86 assembly code, with its operands in NASM's order. A jump or call to an immediate symbol is
/// direct, and the assembler chooses its length.
/// </summary>
internal record struct Instruction : IInstruction
{
    // A large program has half a million of these, so the rare parts are packed.
    private SourceFile? file;
    private TextSpan span;
    private int thirdValue;
    private OperandForm thirdForm;

    public Instruction(
        Mnemonic mnemonic, in MachineOperand first = default, in MachineOperand second = default,
        in MachineOperand third = default) => Become(mnemonic, first, second, third, default);

    public Mnemonic Mnemonic { get; set; }

    public MachineOperand First { get; set; }

    public MachineOperand Second { get; set; }

    /// <summary>A register or a number of 32 bits.</summary>
    public MachineOperand Third
    {
        readonly get => thirdForm == OperandForm.Register
            ? (Register)thirdValue
            : new MachineOperand { Form = thirdForm, Value = thirdValue };
        set => (thirdForm, thirdValue) = (value.Form,
            value.Form == OperandForm.Register ? (int)value.Register : (int)value.Value);
    }

    public LineKind Kind { get; set; }

    /// <summary>Has the REP prefix.</summary>
    public bool Repeats { get; set; }

    public Location? Origin
    {
        readonly get => file is null ? null : new Location(file, span);
        init => (file, span) = (value?.File, value?.Span ?? default);
    }

    public readonly IEnumerable<Symbol> Symbols => new[] { First.Symbol, Second.Symbol }.OfType<Symbol>();

    public readonly UnwindRecord Unwind => new((UnwindKind)Third.Value, (int)Second.Value, First.Value);

    public readonly string Format(SymbolNames names) => new NasmSyntax(names).Format(this);

    /// <summary>Overwrites a line where it stands, since copying one there would cost more than making it.</summary>
    public void Become(
        Mnemonic mnemonic, in MachineOperand first, in MachineOperand second, in MachineOperand third,
        in Location origin)
    {
        (Mnemonic, Kind, Repeats) = (mnemonic, LineKind.Instruction, false);
        First = first;
        Second = second;
        Third = third;
        (file, span) = (origin.File, origin.Span);
    }

    public readonly void Deconstruct(
        out Mnemonic mnemonic, out MachineOperand first, out MachineOperand second, out MachineOperand third) =>
        (mnemonic, first, second, third) = (Mnemonic, First, Second, Third);

    public static Instruction Label(Symbol symbol) =>
        new(Mnemonic.INVALID, MachineOperand.AddressOf(symbol)) { Kind = LineKind.Label };

    public static Instruction Align(int boundary) => new(Mnemonic.INVALID, boundary) { Kind = LineKind.Align };

    public static Instruction Of(UnwindRecord record) =>
        new(Mnemonic.INVALID, record.Depth, record.Register, (long)record.Kind) { Kind = LineKind.Unwind };
}
