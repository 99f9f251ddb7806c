using Iced.Intel;

namespace MiniCompiler.CodeGen;

/// <summary>
/// The codes and lengths of direct jumps and calls. A short one reaches 127 bytes; a near one, anywhere.
/// </summary>
internal static class Branches
{
    public const int ShortLength = 2;

    public static bool IsDirect(in Instruction instruction) =>
        instruction.First is { Form: OperandForm.Immediate, Symbol: not null } && instruction.Mnemonic != Mnemonic.Push;

    /// <summary>The 8086 has no near conditional jump: it takes the opposite short one, over a near JMP.</summary>
    public static int NearLength(Mnemonic mnemonic, Processor processor) => (processor, IsConditional(mnemonic)) switch
    {
        (Processor.X64, false) => 5,
        (Processor.X64, true) => 6,
        (_, false) => 3,
        (_, true) => 5,
    };

    public static bool IsConditional(Mnemonic mnemonic) => mnemonic is not (Mnemonic.Jmp or Mnemonic.Call);

    public static Code Near(Mnemonic mnemonic, Processor processor) => mnemonic != Mnemonic.Call
        ? Short(mnemonic, processor).ToNearBranch()
        : processor == Processor.X64 ? Code.Call_rel32_64 : Code.Call_rel16;

    public static Code Short(Mnemonic mnemonic, Processor processor)
    {
        var (narrow, wide) = mnemonic switch
        {
            Mnemonic.Jmp => (Code.Jmp_rel8_16, Code.Jmp_rel8_64),
            Mnemonic.Jo => (Code.Jo_rel8_16, Code.Jo_rel8_64),
            Mnemonic.Jno => (Code.Jno_rel8_16, Code.Jno_rel8_64),
            Mnemonic.Jb => (Code.Jb_rel8_16, Code.Jb_rel8_64),
            Mnemonic.Jae => (Code.Jae_rel8_16, Code.Jae_rel8_64),
            Mnemonic.Je => (Code.Je_rel8_16, Code.Je_rel8_64),
            Mnemonic.Jne => (Code.Jne_rel8_16, Code.Jne_rel8_64),
            Mnemonic.Jbe => (Code.Jbe_rel8_16, Code.Jbe_rel8_64),
            Mnemonic.Ja => (Code.Ja_rel8_16, Code.Ja_rel8_64),
            Mnemonic.Js => (Code.Js_rel8_16, Code.Js_rel8_64),
            Mnemonic.Jns => (Code.Jns_rel8_16, Code.Jns_rel8_64),
            Mnemonic.Jp => (Code.Jp_rel8_16, Code.Jp_rel8_64),
            Mnemonic.Jnp => (Code.Jnp_rel8_16, Code.Jnp_rel8_64),
            Mnemonic.Jl => (Code.Jl_rel8_16, Code.Jl_rel8_64),
            Mnemonic.Jge => (Code.Jge_rel8_16, Code.Jge_rel8_64),
            Mnemonic.Jle => (Code.Jle_rel8_16, Code.Jle_rel8_64),
            Mnemonic.Jg => (Code.Jg_rel8_16, Code.Jg_rel8_64),

            // These have no near form, so their targets must be close.
            Mnemonic.Jcxz => (Code.Jcxz_rel8_16, Code.INVALID),
            Mnemonic.Loop => (Code.Loop_rel8_16_CX, Code.Loop_rel8_64_RCX),
            _ => throw new ArgumentOutOfRangeException(nameof(mnemonic), mnemonic, "not a jump"),
        };
        return processor == Processor.X64 ? wide : narrow;
    }
}
