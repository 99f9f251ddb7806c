using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>An instruction with the tetrad that it was made for; null in the prologue and behind the routine.</summary>
internal readonly record struct Line(Instruction Instruction, Tetrad? Cause);

/// <summary>
/// Collects the instructions of a routine. What reports run-time errors is cold, and stands behind the routine, so
/// that the usual path takes no jumps.
/// </summary>
internal sealed class CodeWriter
{
    private readonly Dictionary<Block, Symbol> labels = [];
    private List<Line> main = [], cold = [];
    private bool isCold;

    /// <summary>The source text that the next instructions are made for.</summary>
    public Location Origin { get; set; }

    public Tetrad? Cause { get; set; }

    private List<Line> Current => isCold ? cold : main;

    /// <summary>Gives what has been written, and starts afresh.</summary>
    public (List<Line> Main, List<Line> Cold) Take()
    {
        var written = (main, cold);
        (main, cold) = ([], []);
        return written;
    }

    public void Emit(Mnemonic mnemonic, MachineOperand first = default, MachineOperand second = default) =>
        Emit(new Instruction(mnemonic, first, second));

    // The 8087 works beside the 8086, which must wait for it to be ready, and for its stores to be done.
    public void Emit(Instruction instruction)
    {
        var isFor8087 = instruction.Mnemonic is >= Mnemonic.F2xm1 and <= Mnemonic.Fyl2xp1;
        if (isFor8087 && Current is not [.., { Instruction.Mnemonic: Mnemonic.Wait }])
            Emit(Mnemonic.Wait);
        Add(instruction with { Origin = Origin });
        if (instruction.Mnemonic == Mnemonic.Fstp)
            Emit(Mnemonic.Wait);
    }

    public Symbol LabelOf(Block block) => labels.TryGetValue(block, out var label) ? label : labels[block] = new(null);

    public void Place(Symbol label) => Add(Instruction.Label(label));

    public void JumpTo(Symbol label, Mnemonic jump = Mnemonic.Jmp) => Emit(jump, MachineOperand.AddressOf(label));

    /// <summary>Writes cold code, and gives its label.</summary>
    public Symbol OutOfLine(Action write)
    {
        var label = new Symbol(null);
        isCold = true;
        Place(label);
        write();
        isCold = false;
        return label;
    }

    private void Add(Instruction instruction) => Current.Add(new Line(instruction, isCold ? null : Cause));
}
