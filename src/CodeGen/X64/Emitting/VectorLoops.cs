using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The loop of a VECTOR tetrad, in SSE2. Its operands arrive as the arguments of a call would, and step n has register
/// XMM(13 - n), so the allocator need only know which registers it destroys.
/// </summary>
internal sealed class VectorLoops(CodeWriter code, Comparisons comparisons, Transfers transfers)
{
    public void Run(Tetrad vector)
    {
        var (width, size, steps) = vector.Kernel;
        var registers = PassOperands(vector);
        Symbol top = new(null), done = new(null);
        comparisons.Compare(registers[0], 0);
        code.JumpIf(ConditionCode.e, done);
        for (var i = 0; i < steps.Count; i++)
        {
            if (steps[i].Opcode == Opcode.Parameter)
                Broadcast(RegisterOfStep(i), registers[steps[i].First], size);
        }
        code.Emit(Mnemonic.Xor, EAX, EAX);
        code.AlignLoop();
        code.Place(top);
        for (var i = 0; i < steps.Count; i++)
            Step(steps[i], RegisterOfStep(i), registers, width);
        code.Emit(Mnemonic.Add, RAX, width);
        comparisons.Compare(RAX, registers[0]);
        code.JumpIf(ConditionCode.b, top);
        code.Place(done);
    }

    private Register[] PassOperands(Tetrad vector)
    {
        var arguments = new Arguments(Description.Convention);
        var registers = new Register[vector.Operands.Length];
        for (var i = 0; i < registers.Length; i++)
        {
            var place = arguments.Next(vector.Operands[i].Type);
            transfers.Add(place, vector.Operands[i]);
            registers[i] = Registers.WithNumber(place.Number);
        }
        transfers.Finish();
        return registers;
    }

    private void Step(VectorStep step, Register result, Register[] operands, int width)
    {
        if (step.Opcode is Opcode.Load or Opcode.Store)
        {
            var elements = MachineOperand.Memory(width, operands[step.First]) with { Index = RAX };
            if (step.Opcode == Opcode.Load)
                code.Emit(Mnemonic.Movups, result, elements);
            else
                code.Emit(Mnemonic.Movups, elements, RegisterOfStep(step.Second));
        }
        else if (step.Opcode != Opcode.Parameter)
        {
            code.Emit(Mnemonic.Movaps, result, RegisterOfStep(step.First));
            code.Emit(PackedMnemonic(step), result, RegisterOfStep(step.Second));
        }
    }

    // Each unpacking doubles the part of the register that is filled.
    private void Broadcast(Register target, Register source, int size)
    {
        code.Emit(source.IsReal ? Mnemonic.Movaps : Mnemonic.Movq, target, source);
        ReadOnlySpan<Mnemonic> unpackings =
            [Mnemonic.Punpcklbw, Mnemonic.Punpcklwd, Mnemonic.Punpckldq, Mnemonic.Punpcklqdq];
        foreach (var unpacking in unpackings[int.Log2(size)..])
            code.Emit(unpacking, target, target);
    }

    private static Mnemonic PackedMnemonic(VectorStep step) =>
        (step.Opcode, step.Type == Scalar.Real ? 0 : step.Type.Size) switch
        {
            (Opcode.Add, 0) => Mnemonic.Addpd,
            (Opcode.Subtract, 0) => Mnemonic.Subpd,
            (Opcode.Multiply, _) => Mnemonic.Mulpd,
            (Opcode.Divide, _) => Mnemonic.Divpd,
            (Opcode.Add, var size) =>
                size switch { 1 => Mnemonic.Paddb, 2 => Mnemonic.Paddw, 4 => Mnemonic.Paddd, _ => Mnemonic.Paddq },
            (Opcode.Subtract, var size) =>
                size switch { 1 => Mnemonic.Psubb, 2 => Mnemonic.Psubw, 4 => Mnemonic.Psubd, _ => Mnemonic.Psubq },
            (Opcode.BitAnd, _) => Mnemonic.Pand,
            (Opcode.BitOr, _) => Mnemonic.Por,
            _ => Mnemonic.Pxor,
        };

    private static Register RegisterOfStep(int step) => XMM13 - step;
}
