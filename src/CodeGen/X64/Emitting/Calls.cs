using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>Calls: those of the program, and those of the primitive Move that copy many bytes.</summary>
internal sealed class Calls(
    CodeWriter code, Operands operands, Transfers transfers, Failures failures, FrameCode frameCode,
    ProgramSymbols symbols)
{
    public void Call(Tetrad call)
    {
        failures.NoteCallSite();
        var arguments = new Arguments(Description.Convention);
        foreach (var argument in Arguments.Of(call))
            transfers.Add(arguments.Next(argument.Type), argument);
        if (call.Opcode == Opcode.CallIndirect)
            transfers.Add(Place.InRegister(Callee.Number), call.Operands[^1]);
        transfers.Finish();
        code.Emit(Mnemonic.Call,
            call.Opcode == Opcode.Call ? MachineOperand.AddressOf(symbols.SymbolOf(call.Callee)) : Callee);
        if (call.Type != Scalar.None)
            operands.Deliver(call, ResultFor(call.Type));
    }

    public void LargeCopy(Tetrad copy)
    {
        transfers.Add(Place.InRegister(RDI.Number), copy.First);
        PassSource(copy.Second, new Constant(copy.Offset, copy.First.Type));
        CallMove();
    }

    public void PrivateCopy(Tetrad tetrad)
    {
        var block = frameCode.Grow(tetrad.Second);
        PassSource(tetrad.First, tetrad.Second);
        code.Emit(Mnemonic.Lea, RDI, block);
        CallMove();
        operands.DeliverAddress(tetrad, block);
    }

    private void PassSource(Operand source, Operand size)
    {
        transfers.Add(Place.InRegister(RSI.Number), source);
        transfers.Add(Place.InRegister(RCX.Number), size);
        transfers.Finish();
    }

    private void CallMove() =>
        code.Emit(Mnemonic.Call, MachineOperand.AddressOf(symbols.SymbolOf(Primitive.Move, nameof(Primitive.Move))));
}
