using System.Runtime.InteropServices;
using Iced.Intel;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Collects the instructions of one routine after another. What seldom runs is cold, and stands behind the routine,
/// so that the usual path takes no jumps.
/// </summary>
internal sealed class CodeWriter(bool keepsUnwindRecords)
{
    private readonly List<Instruction> main = [], cold = [];
    private bool isCold, usesPeepholes;
    private Location origin;

    /// <summary>The source text that the next instructions are made for.</summary>
    public Location Origin { get => origin; set => origin = value; }

    /// <summary>The lines of the usual path so far.</summary>
    public int Count => main.Count;

    public int ColdCount => cold.Count;

    private List<Instruction> Current => isCold ? cold : main;

    public void Start(Location origin, bool usesPeepholes)
    {
        (this.origin, this.usesPeepholes) = (origin, usesPeepholes);
        main.Clear();
        cold.Clear();
    }

    /// <summary>The lines are valid until the next start.</summary>
    public ReadOnlySpan<Instruction> Finish()
    {
        main.AddRange(cold);
        return CollectionsMarshal.AsSpan(main);
    }

    public IReadOnlyList<IInstruction> Since(int count) =>
        [.. main[count..].Where(line => line.Kind != LineKind.Unwind)];

    public void Emit(Mnemonic mnemonic, in MachineOperand first = default, in MachineOperand second = default,
        in MachineOperand third = default)
    {
        var code = Current;
        var count = code.Count;
        CollectionsMarshal.SetCount(code, count + 1);
        var lines = CollectionsMarshal.AsSpan(code);
        lines[count].Become(mnemonic, first, second, third, origin);
        if (usesPeepholes && count > 0 && !Peepholes.Keeps(lines[count - 1], ref lines[count]))
            code.RemoveAt(count);
    }

    public void Place(Symbol label) => Current.Add(Instruction.Label(label));

    /// <summary>Adds one of the lines of <see cref="Unwinding"/>, if a debugger is to get them.</summary>
    public void Note(in Instruction record)
    {
        if (keepsUnwindRecords)
            Current.Add(record);
    }

    public void AlignLoop() => Current.Add(Instruction.Align(Machine.Description.LoopAlignment));

    public void JumpTo(Symbol label) => Emit(Mnemonic.Jmp, MachineOperand.AddressOf(label));

    public void JumpIf(ConditionCode condition, Symbol label) => Emit(condition.Jump, MachineOperand.AddressOf(label));

    /// <summary>Jumps, on a condition, to the code that is written from now until <see cref="EndCold"/>.</summary>
    public Symbol BeginCold(ConditionCode condition)
    {
        var label = new Symbol(null);
        JumpIf(condition, label);
        isCold = true;
        Place(label);
        return label;
    }

    public void EndCold() => isCold = false;
}
