using Iced.Intel;
using MiniCompiler.IR;
using static Iced.Intel.Mnemonic;

namespace MiniCompiler.CodeGen;

/// <summary>The instructions that depend on the flags. Each list is in the order of ConditionCode.</summary>
internal static class Conditions
{
    private static ReadOnlySpan<Mnemonic> Jumps =>
        [Jo, Jno, Jb, Jae, Je, Jne, Jbe, Ja, Js, Jns, Jp, Jnp, Jl, Jge, Jle, Jg];

    private static ReadOnlySpan<Mnemonic> Settings =>
        [Seto, Setno, Setb, Setae, Sete, Setne, Setbe, Seta, Sets, Setns, Setp, Setnp, Setl, Setge, Setle, Setg];

    private static ReadOnlySpan<Mnemonic> Moves =>
        [Cmovo, Cmovno, Cmovb, Cmovae, Cmove, Cmovne, Cmovbe, Cmova, Cmovs, Cmovns, Cmovp, Cmovnp, Cmovl, Cmovge,
            Cmovle, Cmovg];

    public static ConditionCode Of(Opcode relation, bool signed) => relation switch
    {
        Opcode.Equal => ConditionCode.e,
        Opcode.NotEqual => ConditionCode.ne,
        Opcode.Less => signed ? ConditionCode.l : ConditionCode.b,
        Opcode.LessOrEqual => signed ? ConditionCode.le : ConditionCode.be,
        Opcode.Greater => signed ? ConditionCode.g : ConditionCode.a,
        Opcode.GreaterOrEqual => signed ? ConditionCode.ge : ConditionCode.ae,
        _ => throw new ArgumentOutOfRangeException(nameof(relation)),
    };

    public static ConditionCode OfJump(Mnemonic jump) => ConditionCode.o + Jumps.IndexOf(jump);

    extension(ConditionCode condition)
    {
        public ConditionCode Opposite => ConditionCode.o + ((condition - ConditionCode.o) ^ 1);

        public Mnemonic Jump => Jumps[condition - ConditionCode.o];

        public Mnemonic Set => Settings[condition - ConditionCode.o];

        public Mnemonic Move => Moves[condition - ConditionCode.o];
    }
}
