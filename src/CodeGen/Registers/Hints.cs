using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>Tells the intervals which registers would save a move.</summary>
internal sealed class Hints(MachineDescription machine, Liveness liveness)
{
    public void AddTo(Routine routine)
    {
        var arrivals = Arguments.Arriving(routine, machine.Convention);
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (tetrad.Opcode == Opcode.Parameter)
                    Suggest(tetrad, arrivals[tetrad.Offset]);
                else if (tetrad.Opcode.IsCall && !Frequencies.IsDeadEnd(block))
                    AddCall(tetrad);
                else if (tetrad is { Opcode: Opcode.Return, Operands: [var result] })
                    SuggestResult(result);
                else if (machine.ConstraintsOf(tetrad).IsTwoAddress && liveness.IntervalOf(tetrad) is { } interval)
                    interval.Partner = Overwritten(tetrad);
            }
        }
    }

    private void AddCall(Tetrad call)
    {
        var arguments = new Arguments(machine.Convention);
        foreach (var argument in Arguments.Of(call))
            Suggest(argument, arguments.Next(argument.Type));
        if (call.Type != Scalar.None)
            SuggestResult(call);
    }

    private void SuggestResult(Operand result) =>
        Suggest(result, Place.InRegister(machine.Convention.ResultFor(result.Type)));

    private void Suggest(Operand operand, Place place)
    {
        if (place.IsRegister && machine.ClassOf(operand.Type).Allocated.Contains(place.Number)
            && Patterns.ValueOf(operand) is { } value
            && liveness.IntervalOf(value) is { Hint: LiveInterval.None } interval)
            interval.Hint = place.Number;
    }

    /// <summary>
    /// The operand that a two-address instruction turns into its result; of two, the one that ends first.
    /// </summary>
    private Tetrad? Overwritten(Tetrad tetrad)
    {
        var (first, second) = tetrad.Opcode == Opcode.Select ? (tetrad.Third, tetrad.Second)
            : (tetrad.First, tetrad.Opcode.IsCommutative ? tetrad.Second : tetrad.First);
        var (a, b) = (Patterns.ValueOf(first), Patterns.ValueOf(second));
        return a is null || (b is not null && liveness.IntervalOf(b)!.To < liveness.IntervalOf(a)!.To) ? b : a;
    }
}
