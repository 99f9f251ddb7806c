using Iced.Intel;
using MiniCompiler.CodeGen;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.MachineOperand;
using Instruction = MiniCompiler.CodeGen.Instruction;

namespace MiniCompiler.Tests.Targets;

public class InstructionFormsTests
{
    private static readonly long[] Immediates = [0, 1, -1, 127, 128, -128, -129, 32767, 100_000, int.MinValue];

    /// <summary>After a failure, the fresh table lies beside the stale one, to be moved over it.</summary>
    [Fact]
    public void TheTableIsFresh()
    {
        var path = Repository.PathOf("src/CodeGen/X86/Encoding/InstructionForms.g.cs");
        var fresh = InstructionFormsWriter.Write();
        if (File.ReadAllText(path) == fresh)
            return;
        File.WriteAllText($"{path}.received", fresh);
        Assert.Fail($"{path} is stale: replace it with {path}.received");
    }

    [Fact]
    public void AnInstructionThatThe8086LacksIsRefused()
    {
        var assembler = new MachineAssembler(Processor.I8086);
        var error =
            Assert.Throws<InvalidOperationException>(() => assembler.AddRoutine(new("f"), null, [new(Shl, AX, 4)]));
        Assert.Contains("shl     ax, 4", error.Message);
    }

    [PeerFact("nasm")]
    public void X64InstructionsMeanWhatNasmMakesOfThemAndAreNoLonger() => CompareWithNasm(Processor.X64, [.. X64()]);

    [PeerFact("nasm")]
    public void So8086InstructionsDo() => CompareWithNasm(Processor.I8086, [.. I8086()]);

    private static void CompareWithNasm(Processor processor, Instruction[] code)
    {
        var (machine, text) = (new MachineAssembler(processor), new NasmAssembler(processor));
        machine.AddRoutine(new("f"), null, code);
        text.AddRoutine(new("f"), null, code);
        using var scratch = new Scratch();
        var bitness = processor == Processor.X64 ? 64 : 16;
        scratch.Write("f.asm", $"{(bitness == 64 ? "bits 64" : "cpu 8086")}\n{text.Take(Section.Code)}");
        Peers.Run(scratch.Folder, "nasm", "-f", "bin", "-Werror", "f.asm").Succeeded();

        var ours = Decoder.Create(bitness, machine.Module.Code.Span.ToArray());
        var nasms = Decoder.Create(bitness, File.ReadAllBytes(scratch.PathOf("f")));
        foreach (var instruction in code)
        {
            var (actual, expected) = (ours.Decode(), nasms.Decode());
            Assert.Equal(expected.ToString(), actual.ToString());
            Assert.True(actual.Length <= expected.Length, $"{new NasmSyntax().Format(instruction)} is too long");
        }
    }

    private static IEnumerable<Instruction> X64()
    {
        Register[][] widths = [[AL, SIL, R9L], [AX, R10W], [EAX, EBP, R13D], [RAX, RSP, R12]];
        foreach (var registers in widths)
        {
            var size = registers[0].GetSize();
            MachineOperand[] places =
            [
                .. registers.Select(register => (MachineOperand)register),
                Memory(size, RBP), Memory(size, RSP, 127), Memory(size, R13, -129), Memory(size, R12),
                Memory(size, RAX, 8) with { Index = R9, Scale = 4 },
                Memory(size, None, 8) with { Index = RCX, Scale = 8 },
            ];
            foreach (var instruction in Arithmetic(registers, places))
                yield return instruction;
            foreach (var place in places)
            {
                yield return new(Sar, place, 7);
                if (size > 1)
                    yield return new(Imul, registers[1], place, 100);
                if (size > 1)
                    yield return new(Cmovg, registers[1], place);
                if (size > 1)
                    yield return new(Bts, place, registers[0]);
                yield return size switch
                {
                    1 => new(Setne, place),
                    2 => new(Movzx, R8D, place),
                    4 => new(Movsxd, R8, place),
                    _ => new(Call, place),
                };
                if (size >= 4)
                    yield return new(Cvtsi2sd, XMM9, place);
            }
        }

        Instruction[] others =
        [
            new(Mov, RAX, 0xFFFF_FFFF), new(Mov, R9, long.MinValue), new(And, ECX, 0xFFFF_FFF0), new(Imul, ECX, 1000),
            new(Lea, EAX, Memory(0, RCX, -1) with { Index = RCX, Scale = 2 }), new(Push, -1), new(Push, 1000),
            new(Push, R15), new(Pop, Memory(8, RAX)), new(Jmp, RAX), new(Cdq), new(Cqo), new(Leave), new(Ret), new(Ud2),
            new(Movsb) { Repeats = true }, new(Stosq) { Repeats = true }, new(Movsd, XMM1, Memory(8, RAX)),
            new(Movsd, Memory(8, RAX), XMM1), new(Movq, RAX, XMM1), new(Movq, XMM1, Memory(8, RAX)),
            new(Movd, XMM1, ECX), new(Movaps, XMM1, XMM12), new(Movdqu, Memory(16, RAX), XMM1),
            new(Ucomisd, XMM0, Memory(8, RBP, -8)), new(Cvttsd2si, RAX, Memory(8, RBP, -8)), new(Sqrtsd, XMM0, XMM0),
            new(Andps, XMM0, Memory(16, RDI)), new(Paddd, XMM0, XMM1), new(Pshufd, XMM0, XMM1, 0xEE),
            new(Psrld, XMM0, 3),
        ];
        foreach (var instruction in others)
            yield return instruction;
    }

    private static IEnumerable<Instruction> I8086() =>
    [
        .. Arithmetic([AL, DH], [AL, CL, Memory(1, BX), Memory(1, BP, -200)]),
        .. Arithmetic([AX, SI], [AX, DI, Memory(2, BP), Memory(2, SI, 127), Memory(2, BX, 300) with { Index = DI }]),
        new(Int, 0x21), new(Cbw), new(Cwd), new(Ret, 4), new(Push, Memory(2, BP, 4)), new(Movsw) { Repeats = true },
        new(Fld, Memory(8, BP, -8)), new(Fild, Memory(4, BX)), new(Fistp, Memory(8, BX)), new(Fdivr, Memory(8, SI)),
        new(Fcompp), new(Fnstsw, Memory(2, BX)), new(Fstp, ST0), new(Fsubp, ST1, ST0), new(Fchs),
    ];

    private static IEnumerable<Instruction> Arithmetic(Register[] registers, MachineOperand[] places)
    {
        var bits = Math.Min(8 * registers[0].GetSize(), 32);
        foreach (var place in places)
        {
            foreach (var mnemonic in (Mnemonic[])[Mov, Add, Sbb, Cmp, Xor, Test])
            {
                foreach (var register in registers)
                    yield return new(mnemonic, place, register);
                if (mnemonic != Test)
                    yield return new(mnemonic, registers[0], place);
                foreach (var value in Immediates.Where(value => value >> (bits - 1) is 0 or -1))
                    yield return new(mnemonic, place, value);
            }
            foreach (var mnemonic in (Mnemonic[])[Inc, Neg, Not, Mul, Idiv])
                yield return new(mnemonic, place);
            yield return new(Shl, place, 1);
            yield return new(Ror, place, CL);
        }
    }
}
