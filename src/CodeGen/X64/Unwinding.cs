using Iced.Intel;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The lines by which x64 code tells a debugger of its frame. Each follows the instruction that has made it true, and
/// holds for the code below it, however that is reached. Bytes are counted down from the return address.
/// </summary>
internal static class Unwinding
{
    // DWARF's numbers for the registers.
    private const int ReturnAddress = 16;

    public static UnwindConvention Convention =>
        new(ReturnAddress, [StackUsed(0).Unwind, new(UnwindKind.Saved, ReturnAddress, Frame.SlotSize)]);

    public static Instruction HasNoCaller => Instruction.Of(new(UnwindKind.Lost, ReturnAddress));

    /// <summary>RBP points to the caller's RBP, so RSP no longer matters.</summary>
    public static Instruction HasFramePointer => At(UnwindKind.FrameAddress, Register.RBP, Frame.SlotSize);

    public static Instruction Remember => Instruction.Of(new(UnwindKind.Remember));

    public static Instruction Recall => Instruction.Of(new(UnwindKind.Recall));

    private static ReadOnlySpan<byte> FirstEight => [0, 2, 1, 3, 7, 6, 4, 5];

    public static Instruction StackUsed(long bytes) => At(UnwindKind.FrameAddress, Register.RSP, bytes);

    public static Instruction Saved(Register register, long bytes) => At(UnwindKind.Saved, register, bytes);

    public static VariablePlace PlaceOf(in MachineOperand home) => new(null, NumberOf(home.Register), home.Value);

    private static Instruction At(UnwindKind kind, Register register, long bytes) =>
        Instruction.Of(new(kind, NumberOf(register), Frame.SlotSize + bytes));

    private static int NumberOf(Register register) =>
        register.Number < FirstEight.Length ? FirstEight[register.Number] : register.Number;
}
