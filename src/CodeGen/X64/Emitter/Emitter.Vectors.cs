using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Convention;

namespace MiniCompiler.CodeGen.X64;

// The loop of a VECTOR tetrad, in SSE2. Its operands arrive as the arguments of a call would, and step n has register
// XMM(13 - n), so the allocator need only know which registers it destroys.
internal sealed partial class Emitter
{
    public static uint VectorRegistersOf(Tetrad vector) =>
        (XMM13.Mask << 1) - RegisterOfStep(vector.Kernel.Steps.Count - 1).Mask;

    public void Vector(Tetrad vector)
    {
        var (_, size, steps) = vector.Kernel;
        SaveRegisters();
        var arguments = new Arguments();
        var registers = new Register[vector.Operands.Length];
        for (var i = 0; i < registers.Length; i++)
            AddMove(registers[i] = arguments.Next(vector.Operands[i].Type), Read(vector.Operands[i]),
                vector.Operands[i].Type);
        FinishMoves();

        Symbol top = new(null), done = new(null);
        Compare(registers[0], 0);
        JumpIf(ConditionCode.e, done);
        for (var i = 0; i < steps.Count; i++)
        {
            if (steps[i].Opcode == Opcode.Parameter)
                Broadcast(RegisterOfStep(i), registers[steps[i].First], size);
        }
        Emit(Mnemonic.Xor, EAX, EAX);
        code.Add(Instruction.Align(BlockLayout.LoopAlignment));
        Place(top);
        for (var i = 0; i < steps.Count; i++)
            VectorStep(steps[i], RegisterOfStep(i), registers);
        Emit(Mnemonic.Add, RAX, VectorSize);
        Compare(RAX, registers[0]);
        JumpIf(ConditionCode.b, top);
        Place(done);
        RestoreRegisters();
    }

    private void VectorStep(VectorStep step, Register result, Register[] operands)
    {
        if (step.Opcode is Opcode.Load or Opcode.Store)
        {
            var elements = MachineOperand.Memory(VectorSize, operands[step.First]) with { Index = RAX };
            if (step.Opcode == Opcode.Load)
                Emit(Mnemonic.Movups, result, elements);
            else
                Emit(Mnemonic.Movups, elements, RegisterOfStep(step.Second));
        }
        else if (step.Opcode != Opcode.Parameter)
        {
            Emit(Mnemonic.Movaps, result, RegisterOfStep(step.First));
            Emit(PackedMnemonic(step), result, RegisterOfStep(step.Second));
        }
    }

    // Each unpacking doubles the part of the register that is filled.
    private void Broadcast(Register target, Register source, int size)
    {
        Emit(source.IsReal ? Mnemonic.Movaps : Mnemonic.Movq, target, source);
        ReadOnlySpan<Mnemonic> unpackings = [Mnemonic.Punpcklbw, Mnemonic.Punpcklwd, Mnemonic.Punpckldq,
            Mnemonic.Punpcklqdq];
        foreach (var unpacking in unpackings[int.Log2(size)..])
            Emit(unpacking, target, target);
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
