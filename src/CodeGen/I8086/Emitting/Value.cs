using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>
/// An immediate, or a place that holds the value; a place without a size stands for its own address.
/// </summary>
internal readonly record struct Value(MachineOperand Operand, Scalar Type)
{
    /// <summary>The word that starts at a byte of the value.</summary>
    public Value Word(int offset = 0) => Operand switch
    {
        { Form: OperandForm.Memory, Size: >= 2 } =>
            new(Operand with { Size = 2, Value = Operand.Value + offset }, Type),
        { Form: OperandForm.Immediate } => new(Operand with { Value = (short)(Operand.Value >> 8 * offset) }, Type),
        _ => this,
    };
}
