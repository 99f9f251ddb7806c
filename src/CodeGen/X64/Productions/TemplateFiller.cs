using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Emits the lines of a template for one tetrad. <see cref="Productions"/> says what the blanks mean.
/// </summary>
internal sealed class TemplateFiller(
    CodeWriter code, Moves moves, Operands operands, Comparisons comparisons, Checks checks)
{
    // What the blanks stand for in the tetrad at hand.
    private Tetrad tetrad = null!;
    private Operand x = null!, y = null!;
    private Register work;

    public void FillIn(Template template, Tetrad tetrad)
    {
        var lines = template.Lines;
        this.tetrad = tetrad;
        (work, x, y) = lines switch
        {
            [_, { First.Blank: Blank.Work, Second.Blank: Blank.Y }, ..] => operands.Arrange(tetrad),
            [{ First.Blank: Blank.Place }] => (None, StoredBy(tetrad), tetrad.First),
            _ => (operands.WorkFor(tetrad), tetrad.First, tetrad.Second),
        };

        // The message of a failed check shows the operands, so they must outlast the operation.
        if (tetrad.Trap is not null || lines[0].First.Register == EAX)
            work = ScratchFor(tetrad.Type);
        foreach (ref readonly var line in lines.AsSpan())
            Emit(line);
    }

    /// <summary>The value of a STORE; or the one by which it changes what is there.</summary>
    private static Operand StoredBy(Tetrad store) =>
        store.Second is Tetrad { IsCovered: true, Opcode: not Opcode.Convert } change ? change.Second : store.Second;

    private void Emit(in TemplateLine line)
    {
        var (mnemonic, first, second) = line;
        var isMove = mnemonic is Mnemonic.Mov or Mnemonic.Movsd;
        if (first.Blank is Blank.Place or Blank.Variable)
            Store(isMove ? Moves.For(x.Type) : mnemonic, first.Blank == Blank.Place ? tetrad.First : tetrad.Variable!);
        else if (first.Blank == Blank.Result)
            operands.Deliver(tetrad, second.Blank == Blank.X ? operands.InRegister(x, work) : RegisterOf(second));
        else if (isMove && second.Blank is Blank.X or Blank.Y)
            operands.Fetch(RegisterOf(first), ValueOf(second));
        else if (isMove && second.Blank == Blank.Place)
            moves.Fetch(work, operands.MemoryAt(tetrad.First, tetrad.Offset, tetrad.Type.Size), tetrad.Type);
        else if (mnemonic == Mnemonic.INVALID)
            checks.Overflow(tetrad, work);
        else if (mnemonic == Mnemonic.Cmp)
            comparisons.CompareWholes(ValueOf(first), ValueOf(second, ValueOf(first).Type));
        else if (first.Blank == Blank.Failure)
            checks.FailIf(Conditions.OfJump(mnemonic), tetrad);
        else if (first.Blank is Blank.X or Blank.Y)
            code.Emit(mnemonic, operands.Stored(ValueOf(first), AddressScratch));
        else
            code.Emit(mnemonic, OperandOf(first), OperandOf(second));
    }

    private void Store(Mnemonic mnemonic, Operand address)
    {
        var source = operands.ReadyToStore(x);
        code.Emit(mnemonic, operands.MemoryAt(address, tetrad.Offset, x.Type.Size), source);
    }

    private Operand ValueOf(TemplateOperand operand, Scalar type = Scalar.None) =>
        operand.Blank switch { Blank.X => x, Blank.Y => y, _ => new Constant(operand.Number, type) };

    private Register RegisterOf(TemplateOperand operand) =>
        operand.Blank == Blank.Work ? work : operand.Register.Sized(8);

    private MachineOperand OperandOf(TemplateOperand operand) => operand.Blank switch
    {
        Blank.None => default(MachineOperand),
        Blank.Work => work.For(tetrad.Type),
        Blank.X or Blank.Y => operands.Source(ValueOf(operand), AddressScratch),
        Blank.Register => operand.Register is EAX or EDX ? operand.Register.For(tetrad.Type) : operand.Register,
        Blank.Number => operand.Number,
        Blank.Count => Arithmetic.CountOf(tetrad),
        Blank.Sign => operands.Pooled(long.MinValue, Scalar.Real),
        Blank.Magnitude => operands.Pooled(long.MaxValue, Scalar.Real),
        _ => throw new ArgumentOutOfRangeException(nameof(operand)),
    };
}
