using System.Text;
using Iced.Intel;

namespace MiniCompiler.CodeGen;

/// <summary>Spells instructions as NASM reads them. One instance names the symbols of one program.</summary>
internal sealed class NasmSyntax(SymbolNames? names = null)
{
    private const int MnemonicWidth = 7;

    private readonly Dictionary<Mnemonic, string> mnemonics = [];
    private readonly Dictionary<Register, string> registers = [];

    public SymbolNames Names { get; } = names ?? new();

    public string Format(in Instruction instruction) => Append(new StringBuilder(), instruction).ToString();

    public StringBuilder Append(StringBuilder text, in Instruction instruction)
    {
        if (instruction.Kind == LineKind.Label)
            return text.Append(Names[instruction.First.Symbol!]).Append(':');
        if (instruction.Kind == LineKind.Align)
            return text.Append("align".PadRight(MnemonicWidth + 1)).Append(instruction.First.Value);

        var mnemonic = NameOf(instruction.Mnemonic);
        text.Append(instruction.Repeats ? "rep " : "").Append(mnemonic);
        if (instruction.First.Form == OperandForm.None)
            return text;

        text.Append(' ', Math.Max(MnemonicWidth - mnemonic.Length, 0) + 1);

        // The other assembler never makes a jump to another routine short, and both are to give the same bytes.
        if (instruction is { Mnemonic: Mnemonic.Jmp, First: { Form: OperandForm.Immediate, Symbol.Name: not null } })
            text.Append("near ");

        var first = InstructionForms.MovesToLowerHalf(instruction)
            ? InstructionForms.LowerHalf(instruction.First.Register)
            : instruction.First;
        var shifts = instruction.Mnemonic
            is Mnemonic.Shl or Mnemonic.Shr or Mnemonic.Sar or Mnemonic.Sal
            or Mnemonic.Rol or Mnemonic.Ror or Mnemonic.Rcl or Mnemonic.Rcr;
        Append(text, first, beside: shifts ? default : instruction.Second);
        if (instruction.Second.Form != OperandForm.None)
            Append(text.Append(", "), instruction.Second, beside: first);
        if (instruction.Third.Form != OperandForm.None)
            Append(text.Append(", "), instruction.Third, beside: first);
        return text;
    }

    public void AppendAddress(StringBuilder text, Symbol symbol, long offset) =>
        AppendOffset(text.Append(Names[symbol]), offset);

    private void Append(StringBuilder text, in MachineOperand operand, in MachineOperand beside)
    {
        if (operand.Form == OperandForm.Register)
        {
            text.Append(NameOf(operand.Register));
        }
        else if (operand.Form == OperandForm.Memory)
        {
            var sizeIsPlain = beside.Form == OperandForm.Register && beside.Register.GetSize() == operand.Size;
            AppendMemory(text.Append(sizeIsPlain ? "" : SizeWord(operand.Size)), operand);
        }
        else if (operand.Symbol is not null)
        {
            AppendAddress(text, operand.Symbol, operand.Value);
        }
        else if (operand.Value is >= int.MinValue and <= int.MaxValue)
        {
            text.Append(operand.Value);
        }
        else
        {
            text.Append($"0x{operand.Value:X}");
        }
    }

    private void AppendMemory(StringBuilder text, in MachineOperand address)
    {
        var start = text.Append('[').Length;
        if (address.Symbol is not null)
            text.Append(Names[address.Symbol]);
        if (address.Register != Register.None)
            text.Append(text.Length > start ? "+" : "").Append(NameOf(address.Register));
        if (address.Index != Register.None)
            text.Append(text.Length > start ? "+" : "").Append(NameOf(address.Index));
        if (address.Index != Register.None && address.Scale > 1)
            text.Append('*').Append(address.Scale);

        if (text.Length > start)
            AppendOffset(text, address.Value);
        else
            text.Append("abs ").Append(address.Value);
        text.Append(']');
    }

    private static void AppendOffset(StringBuilder text, long offset)
    {
        if (offset != 0)
            text.Append(offset > 0 ? "+" : "").Append(offset);
    }

    private static string SizeWord(int size) => size switch
    {
        0 => "",
        1 => "byte ",
        2 => "word ",
        4 => "dword ",
        8 => "qword ",
        10 => "tword ",
        16 => "oword ",
        _ => throw new ArgumentOutOfRangeException(nameof(size)),
    };

    private string NameOf(Mnemonic mnemonic) => mnemonics.TryGetValue(mnemonic, out var name)
        ? name
        : mnemonics[mnemonic] = mnemonic.ToString().ToLowerInvariant();

    private string NameOf(Register register) => registers.TryGetValue(register, out var name)
        ? name
        : registers[register] = register is >= Register.R8L and <= Register.R15L
            ? $"r{register - Register.R8L + 8}b"
            : register.ToString().ToLowerInvariant();
}
