using System.Runtime.InteropServices;
using Iced.Intel;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Collects the instructions of one routine after another. What seldom runs is cold, and stands behind the routine,
/// so that the usual path takes no jumps.
/// </summary>
internal sealed class CodeWriter
{
    private readonly List<Instruction> main = [], cold = [];
    private bool isCold, usesPeepholes;
    private Location origin;

    /// <summary>The source text that the next instructions are made for.</summary>
    public Location Origin { get => origin; set => origin = value; }

    /// <summary>The lines of the usual path so far.</summary>
    public int Count => main.Count;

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

    public List<Instruction> Since(int count) => main[count..];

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
