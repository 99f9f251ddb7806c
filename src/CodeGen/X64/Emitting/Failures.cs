using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.X64;

/// <summary>What a run-time error needs for its report: its site and values, and the sites of the calls.</summary>
internal sealed class Failures(CodeWriter code, Operands operands, RoutinePlan plan, ProgramSymbols symbols)
{
    /// <summary>
    /// A common routine hands the values, in RAX, RDX and R8, and the site at offset EDI to Runtime.Fail. It is called,
    /// so that a debugger sees where from.
    /// </summary>
    public void Report(Trap trap, params ReadOnlySpan<Operand> values)
    {
        ReadOnlySpan<Register> registers = [RAX, RDX, R8];
        var shown = Math.Min(values.Length, trap.Message.AsSpan().Count('%'));
        for (var i = 0; i < shown && values[i].Type != Scalar.Real; i++)
            operands.FetchWide(registers[i], values[i]);
        NoteCallSite();
        code.Emit(Mnemonic.Mov, EDI, symbols.Storage.AddSite(code.Origin, trap));
        code.Emit(Mnemonic.Call, MachineOperand.AddressOf(symbols.Failure));
    }

    /// <summary>Brings memory up to date for the handlers. It may use the scratch registers.</summary>
    public void StoreDeferred(Tetrad check)
    {
        foreach (var store in FailureStores.Of(check))
        {
            var (source, type) = (operands.ReadyToStore(store.Second), store.Second.Type);
            code.Emit(Moves.For(type), operands.MemoryAt(store.First, 0, type.Size), source);
        }
    }

    /// <summary>Leaves in the frame which call is being made, for the list of active calls.</summary>
    public void NoteCallSite()
    {
        var procedure = plan.Routine.Procedure;
        if (plan.Needs.HasCallSite && !procedure.Module.IsLibrary)
            code.Emit(Mnemonic.Mov, Frame.CallSite, symbols.Storage.AddCallSite(code.Origin, procedure));
    }
}
