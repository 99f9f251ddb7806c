using Iced.Intel;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The roles of the registers; <see cref="Platform"/> has the calling convention. RAX, RDX, XMM14 and XMM15 are never
/// allocated: any production may use them, so it can cope with all its operands lying in memory. A register goes by
/// its full name, such as RAX, until an instruction needs a part of it.
/// </summary>
internal static class Convention
{
    public const Register Scratch = RAX, AddressScratch = RDX, RealScratch = XMM15, MaskScratch = XMM14;

    /// <summary>Holds the procedure value during an indirect call.</summary>
    public const Register Callee = R11;

    // The allocator numbers the whole registers 0 to 15, as the processor does, and the real ones 16 to 31.
    public const uint WholeRegisters = 0xFFEA, RealRegisters = 0x3FFF_0000, KeptRegisters = 0xF028;

    public const uint DestroyedRegisters = (WholeRegisters | RealRegisters) & ~KeptRegisters;

    private const int FirstReal = 16, RealArgumentCount = 8;

    private static ReadOnlySpan<Register> WholeArguments => [RDI, RSI, RCX, R8, R9, R10];

    public static Register RegisterOf(int number) => number < FirstReal ? RAX + number : XMM0 + (number - FirstReal);

    public static Register ScratchFor(Scalar type) => type == Scalar.Real ? RealScratch : Scratch;

    public static Register ResultFor(Scalar type) => type == Scalar.Real ? XMM0 : RAX;

    /// <summary>The size at which values of a type are computed: the small ones are kept extended to 32 bits.</summary>
    public static int WidthOf(Scalar type) => type >= Scalar.Int64 ? 8 : 4;

    extension(Register register)
    {
        public uint Mask => 1u << register.Number;
    }

    /// <summary>Hands out the places of a call's arguments, one after the other.</summary>
    internal struct Arguments
    {
        private int wholes, reals;

        /// <summary>How many have gone to the stack; each takes eight bytes, the first lowest.</summary>
        public int OnStack { get; private set; }

        /// <summary>None for the stack.</summary>
        public Register Next(Scalar type)
        {
            if (type == Scalar.Real && reals < RealArgumentCount)
                return XMM0 + reals++;
            if (type != Scalar.Real && wholes < WholeArguments.Length)
                return WholeArguments[wholes++];
            OnStack++;
            return Register.None;
        }
    }
}
