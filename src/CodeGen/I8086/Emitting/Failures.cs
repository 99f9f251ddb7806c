using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>What a run-time error needs for its report: its site and values, and the sites of the calls.</summary>
internal sealed class Failures(
    CodeWriter code, Operands operands, Routine routine, Frame frame, ProgramSymbols symbols)
{
    /// <summary>The latest tetrad with checks, and where those jump to.</summary>
    private (Tetrad Tetrad, Symbol Label)? latest;

    /// <summary>
    /// Words of one signedness go through a common routine, which takes fewer bytes than pushing them.
    /// </summary>
    public void Fail(Trap trap, ReadOnlySpan<Operand> passed)
    {
        const int Parameters = 3;
        var shown = passed.ToArray().Take(trap.Message.Count(character => character == '%'));
        var values = shown.TakeWhile(operand => operand.Type != Scalar.Real).Select(operands.ValueOf).ToList();
        var site = symbols.AddressOfSite(symbols.Storage.AddSite(code.Origin, trap));
        NoteCallSite();
        var isSigned = values.Exists(value => value.Type.IsSigned);
        if (values.TrueForAll(value => value.Type.Size <= 2 && value.Type.IsSigned == isSigned))
        {
            foreach (var (value, register) in values.Zip([AX, BX, CX]))
                operands.Fetch(register, value);
            code.Emit(Mov, SI, site);
            code.Emit(Jmp, symbols.Support.Resolve(isSigned ? "fail.integers" : "fail.cardinals"));
            return;
        }

        operands.PushValue(new Value(site, Scalar.UInt16));
        values.ForEach(PushAsLong);
        if (values.Count < Parameters)
            code.Emit(Sub, SP, 4 * (Parameters - values.Count));
        code.Emit(Mnemonic.Call, symbols.Support.Resolve("dos.fail"));
    }

    public Symbol FailureOf(Tetrad tetrad)
    {
        if (latest?.Tetrad != tetrad)
        {
            var label = tetrad.Trap is { } trap ? code.OutOfLine(() => Fail(trap, tetrad.Operands)) : StackOverflow();
            latest = (tetrad, label);
        }
        return latest.Value.Label;
    }

    public Symbol StackOverflow() => code.OutOfLine(() =>
    {
        var here = code.Origin;
        code.Origin = routine.Procedure.Declaration;
        Fail(Trap.StackOverflow, []);
        code.Origin = here;
    });

    /// <summary>Leaves in the frame which call is being made, for the list of active calls.</summary>
    public void NoteCallSite()
    {
        var procedure = routine.Procedure;
        if (frame.HasCallSite && !procedure.Module.IsLibrary)
            code.Emit(Mov, Frame.CallSite, symbols.AddressOfSite(symbols.Storage.AddCallSite(code.Origin, procedure)));
    }

    private void PushAsLong(Value value)
    {
        if (value.Type.Size == 4)
        {
            operands.PushValue(value);
            return;
        }
        operands.Fetch(AX, value);
        code.Emit(value.Type.IsSigned ? new Instruction(Cwd) : new Instruction(Xor, DX, DX));
        code.Emit(Push, DX);
        code.Emit(Push, AX);
    }
}
