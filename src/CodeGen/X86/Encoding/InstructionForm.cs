using Iced.Intel;

namespace MiniCompiler.CodeGen;

/// <summary>What an operand can serve as. AL, for one, is both <see cref="R8"/> and <see cref="Al"/>.</summary>
[Flags]
internal enum OperandClass : uint
{
    Absent = 1 << 0,

    R8 = 1 << 1, R16 = 1 << 2, R32 = 1 << 3, R64 = 1 << 4, Xmm = 1 << 5, St = 1 << 6, Segment = 1 << 7,
    Al = 1 << 8, Ax = 1 << 9, Eax = 1 << 10, Rax = 1 << 11, Cl = 1 << 12, St0 = 1 << 13,

    M8 = 1 << 14, M16 = 1 << 15, M32 = 1 << 16, M64 = 1 << 17, M80 = 1 << 18, M128 = 1 << 19,
    AnyMemory = M8 | M16 | M32 | M64 | M80 | M128,

    /// <summary>Memory at a fixed address, which the 8086 moves to and from the accumulator in fewer bytes.</summary>
    Direct = 1 << 20,

    One = 1 << 21, I8 = 1 << 22, I16 = 1 << 23, I32 = 1 << 24, I64 = 1 << 25,

    // Immediates that the processor extends by their sign.
    I8To16 = 1 << 26, I8To32 = 1 << 27, I8To64 = 1 << 28, I32To64 = 1 << 29,
}

/// <summary>The processors that have a form.</summary>
[Flags]
internal enum Processor : byte { I8086 = 1, X64 = 2, Both = I8086 | X64 }

/// <summary>One encoding of a mnemonic, and the operands that it takes.</summary>
internal readonly record struct InstructionForm(
    Code Code,
    Processor Processors,
    OperandClass First = OperandClass.Absent,
    OperandClass Second = OperandClass.Absent,
    OperandClass Third = OperandClass.Absent);
