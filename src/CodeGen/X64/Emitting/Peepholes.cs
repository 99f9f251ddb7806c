using Iced.Intel;

namespace MiniCompiler.CodeGen.X64;

/// <summary>Looks at each instruction beside the one before it. A label between two keeps them apart.</summary>
internal static class Peepholes
{
    /// <summary>Whether the next instruction is needed; it may be made cheaper.</summary>
    public static bool Keeps(in Instruction previous, ref Instruction next)
    {
        switch (next.Mnemonic)
        {
            // AND r,x; TEST r,r: the flags are the same already.
            case Mnemonic.Test when previous.Mnemonic is Mnemonic.And or Mnemonic.Or or Mnemonic.Xor:
                return previous.First != next.First || next.First != next.Second;

            // MOV [slot],r; MOV s,[slot]: the value is still in r.
            case Mnemonic.Mov or Mnemonic.Movsd when previous.Mnemonic == next.Mnemonic
                && next is { First.Form: OperandForm.Register, Second: { Form: OperandForm.Memory, Size: >= 4 } load }
                && previous is { First.Size: 8, Second.Form: OperandForm.Register }
                && previous.First == load with { Size = 8 }:
                var register = previous.Second.Register.Sized(load.Size);
                next = next with { Mnemonic = register.IsReal ? Mnemonic.Movaps : Mnemonic.Mov, Second = register };
                return load.Size < 8 || next.First.Register != register;

            // MOV r,s; MOV s,r
            case Mnemonic.Mov or Mnemonic.Movaps when previous.Mnemonic == next.Mnemonic
                && next is
                {
                    First.Register: >= Register.RAX, First.Form: OperandForm.Register,
                    Second.Form: OperandForm.Register
                }:
                return previous.First != next.Second || previous.Second != next.First;

            default:
                return true;
        }
    }
}
