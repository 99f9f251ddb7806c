using Iced.Intel;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The numbers and the parts of the registers. The whole registers are 0 to 15, as in the processor, and the real ones
/// 16 to 31. A register goes by its full name, such as RAX, until an instruction needs a part of it.
/// </summary>
internal static class Registers
{
    private const int FirstReal = 16;

    public static Register WithNumber(int number) => number < FirstReal ? RAX + number : XMM0 + (number - FirstReal);

    /// <summary>The size at which values of a type are computed: the small ones are kept extended to 32 bits.</summary>
    public static int WidthOf(Scalar type) => Math.Max(type.Size, 4);

    extension(Register register)
    {
        public bool IsReal => register >= XMM0;

        public int Number => register switch
        {
            >= XMM0 => FirstReal + (register - XMM0),
            >= RAX => register - RAX,
            >= EAX => register - EAX,
            _ => throw new ArgumentOutOfRangeException(nameof(register)),
        };

        public Register Sized(int size) => register.IsReal ? register : size switch
        {
            8 => RAX + register.Number,
            4 => EAX + register.Number,
            2 => AX + register.Number,
            _ => register.Number < 4 ? AL + register.Number : SPL + (register.Number - 4),
        };

        public Register For(Scalar type) => register.Sized(WidthOf(type));
    }
}
