using Iced.Intel;
using static MiniCompiler.CodeGen.OperandClass;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Chooses the shortest encoding of an instruction. The table in InstructionForms.g.cs is written from Iced's own
/// descriptions, which take longer to load than a small program takes to compile.
/// </summary>
internal static partial class InstructionForms
{
    private static readonly InstructionForm[]?[] Known = new InstructionForm[]?[MnemonicCount];

    public static ref readonly InstructionForm Choose(in Instruction instruction, Processor processor)
    {
        var first = Classify(instruction.First);
        var second = Classify(instruction.Second);
        var third = Classify(instruction.Third);
        var forms = Known[(int)instruction.Mnemonic] ??= ShortestFirst(instruction.Mnemonic);
        foreach (ref readonly var form in forms.AsSpan())
        {
            if ((form.First & first) != 0 && (form.Second & second) != 0 && (form.Third & third) != 0
                && (form.Processors & processor) != 0)
            {
                return ref form;
            }
        }
        throw new InvalidOperationException(
            $"the {processor} has no instruction {new NasmSyntax().Format(instruction)}");
    }

    /// <summary>
    /// Whether a MOV to a 64-bit register can be made to its lower half, which clears the upper one and is shorter.
    /// </summary>
    public static bool MovesToLowerHalf(in Instruction instruction) =>
        instruction is { Mnemonic: Mnemonic.Mov, First.Form: OperandForm.Register, Second.Form: OperandForm.Immediate }
        && instruction.First.Register.IsGPR64()
        && instruction.Second.Value is >= 0 and <= uint.MaxValue;

    public static Register LowerHalf(Register register) => register - Register.RAX + Register.EAX;

    private static OperandClass Classify(in MachineOperand operand) => operand.Form switch
    {
        OperandForm.None => Absent,
        OperandForm.Register => Classify(operand.Register),
        OperandForm.Immediate => operand.Symbol is null ? Classify(operand.Value) : I16 | I32 | I32To64,
        _ => ClassifyMemory(operand),
    };

    private static OperandClass Classify(Register register) => register switch
    {
        Register.AL => R8 | Al,
        Register.CL => R8 | Cl,
        Register.AX => R16 | Ax,
        Register.EAX => R32 | Eax,
        Register.RAX => R64 | Rax,
        Register.ST0 => St | St0,
        >= Register.AL and <= Register.R15L => R8,
        >= Register.AX and <= Register.R15W => R16,
        >= Register.EAX and <= Register.R15D => R32,
        >= Register.RAX and <= Register.R15 => R64,
        >= Register.XMM0 and <= Register.XMM15 => Xmm,
        >= Register.ST0 and <= Register.ST7 => St,
        >= Register.ES and <= Register.GS => Segment,
        _ => 0,
    };

    // An immediate of n bits may be written signed or unsigned: in a 16-bit operation, 65535 is -1.
    private static OperandClass Classify(long value) => value switch
    {
        >= sbyte.MinValue and <= sbyte.MaxValue =>
            (value == 1 ? One : 0) | I8 | I8To16 | I8To32 | I8To64 | I16 | I32 | I32To64 | I64,
        >= 0 and <= byte.MaxValue => I8 | I16 | I32 | I32To64 | I64,
        >= short.MinValue and <= ushort.MaxValue => (value >= 0xFF80 ? I8To16 : 0) | I16 | I32 | I32To64 | I64,
        >= int.MinValue and <= int.MaxValue => I32 | I32To64 | I64,
        >= 0 and <= uint.MaxValue => (value >= 0xFFFF_FF80 ? I8To32 : 0) | I32 | I64,
        _ => I64,
    };

    private static OperandClass ClassifyMemory(in MachineOperand operand) =>
        (operand is { Register: Register.None, Index: Register.None } ? Direct : 0) | operand.Size switch
        {
            0 => AnyMemory,
            1 => M8,
            2 => M16,
            4 => M32,
            8 => M64,
            10 => M80,
            16 => M128,
            _ => 0,
        };
}
