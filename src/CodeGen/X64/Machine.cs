using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The description of x64, with the roles of its registers. RAX, RDX, XMM14 and XMM15 are never allocated: any
/// production may use them, so it can cope with all its scalars lying in memory.
/// </summary>
internal static class Machine
{
    public const Register Scratch = RAX, AddressScratch = RDX, RealScratch = XMM15, MaskScratch = XMM14;

    /// <summary>Holds the procedure value during an indirect call.</summary>
    public const Register Callee = R11;

    // A displacement has 32 bits, but must leave room for the address of a variable beside it.
    private const long Reach = (1 << 28) - 1;

    private static readonly RegisterSet Wide =
        SetOf(XMM0, XMM1, XMM2, XMM3, XMM4, XMM5, XMM6, XMM7, XMM8, XMM9, XMM10, XMM11, XMM12, XMM13);

    public static readonly MachineDescription Description = new(DataModel.X64)
    {
        Features = Features.ConditionalMove | Features.HighProduct | Features.MemoryOperand | Features.MemoryUpdate
            | Features.ScaledSum | Features.BitTest | Features.StoreOnFailure,
        VectorWidths = [16],
        Whole = new(
            SetOf(RCX, RBX, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15), Scratch.Number, Scalar.UInt64),
        Real = new(Wide, RealScratch.Number, Scalar.Real),
        Vector = new(Wide, RealScratch.Number, Scalar.Int64x2),
        FramePointer = RBP.Number,
        NameOfRegister = number => Registers.WithNumber(number).ToString().ToLowerInvariant(),
        Convention = new(
            WholeArguments: NumbersOf(RDI, RSI, RCX, R8, R9, R10),
            RealArguments: NumbersOf(XMM0, XMM1, XMM2, XMM3, XMM4, XMM5, XMM6, XMM7),
            WholeResult: RAX.Number,
            RealResult: XMM0.Number,
            Kept: SetOf(RBX, RBP, R12, R13, R14, R15)),
        Addressing = new(LargestScale: 8, Reach, IndexedReach: Reach),
        ConstraintsOf = tetrad => new(ConstraintOnOperands(tetrad), Constraint.Anywhere, IsTwoAddress(tetrad.Opcode)),
        LargestInlineCopy = 128,
        LoopAlignment = 64,
        ArrayAlignment = 64,
    };

    public static Register ScratchFor(Scalar type) => type == Scalar.Real || type.IsVector ? RealScratch : Scratch;

    public static Register ResultFor(Scalar type) => Registers.WithNumber(Description.Convention.ResultFor(type));

    // An operation on vectors reads memory only at multiples of 16, and neither arrays nor slots lie there.
    private static Constraint ConstraintOnOperands(Tetrad tetrad) =>
        tetrad.Type.IsVector && tetrad.Opcode.Operator is not null ? Constraint.Register : Constraint.Anywhere;

    // Addresses are computed by LEA, into any register.
    private static bool IsTwoAddress(Opcode opcode) =>
        opcode.IsComputation && opcode is not (Opcode.Field or Opcode.Element or Opcode.Frame or Opcode.Outer);

    private static int[] NumbersOf(params Register[] registers) => Array.ConvertAll(registers, each => each.Number);

    private static RegisterSet SetOf(params ReadOnlySpan<Register> registers)
    {
        RegisterSet set = default;
        foreach (var register in registers)
            set |= RegisterSet.Of(register.Number);
        return set;
    }
}
