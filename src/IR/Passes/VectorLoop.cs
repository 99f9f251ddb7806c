using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Writes, in the place of a jump, a loop that does the steps of another on vectors. For a[i] := b[i] + x:
/// <code>
///           JF bytes &lt;&gt; 0, after
///   entry:  xs := BROADCAST x
///   body:   k := PHI(0, next);  STORE (LOAD b + k) + xs, a + k;  next := k + width;  JF next &lt; bytes, after
///   after:  the jump
/// </code>
/// </summary>
internal sealed class VectorLoop(Routine routine, int width, Tetrad jump)
{
    private readonly Block entry = routine.NewBlock(), body = routine.NewBlock();

    /// <summary>For each scalar of the old loop, the vector that holds its values in successive rounds.</summary>
    private readonly Dictionary<Operand, Tetrad> vectors = [];

    /// <param name="bytes">Of each array; a multiple of the width.</param>
    /// <param name="startOf">The address that a load or a store has in the first round.</param>
    /// <returns>The counter k.</returns>
    public Tetrad Write(Operand bytes, List<Tetrad> steps, Func<Tetrad, Operand> startOf)
    {
        var (type, zero) = (bytes.Type, new Constant(0, bytes.Type));
        var counter = Add(body, jump, Opcode.Phi, type);
        foreach (var step in steps)
        {
            var first = step.Opcode is Opcode.Load or Opcode.Store
                ? Add(body, step, Opcode.Element, type, startOf(step), counter, new Constant(1, type))
                : VectorOf(step.First);
            var result = step.Opcode == Opcode.Store ? Scalar.None : Scalars.Vector(step.Type, width);
            vectors[step] = step.Opcode == Opcode.Load
                ? Add(body, step, Opcode.Load, result, first)
                : Add(body, step, step.Opcode, result, first, VectorOf(step.Second));
        }
        var next = Add(body, jump, Opcode.Add, type, counter, new Constant(width, type));
        Add(body, jump, Opcode.JumpIfFalse, Scalar.None, Add(body, jump, Opcode.Less, Scalars.Boolean, next, bytes));
        counter.SetOperands(zero, next);
        Connect(routine.Insert(jump, Opcode.NotEqual, Scalars.Boolean, bytes, zero));
        return counter;
    }

    private void Connect(Operand hasWork)
    {
        var before = jump.Block!;
        var after = routine.SplitEdge(before, before.Successors[0]);
        jump.Become(Opcode.JumpIfFalse, hasWork);
        before.Successors.Insert(0, entry);
        entry.Predecessors.Add(before);
        routine.EndWithJump(entry, body, jump);
        body.AddEdge(body);
        body.AddEdge(after);
    }

    /// <summary>What no step has given is the same in every round.</summary>
    private Tetrad VectorOf(Operand scalar) => vectors.TryGetValue(scalar, out var vector)
        ? vector
        : vectors[scalar] = Add(entry, jump, Opcode.Broadcast, Scalars.Vector(scalar.Type, width), scalar);

    private Tetrad Add(Block block, Tetrad cause, Opcode opcode, Scalar type, params ReadOnlySpan<Operand> operands) =>
        block.Append(routine.NewTetrad(opcode, type, cause, operands));
}
