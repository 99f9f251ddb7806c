using System.Runtime.InteropServices;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>The stack of names, and the end of the routine to which tetrads are written.</summary>
internal sealed class TetradWriter(Routine routine)
{
    /// <summary>The block being written; null after a jump.</summary>
    private Block? current;

    /// <summary>The names that wait for their operator, the top last.</summary>
    public List<Operand> Stack { get; } = [];

    /// <summary>The source text that the next tetrads are made for.</summary>
    public Location Origin { get; set; } = routine.Procedure.Declaration;

    /// <summary>Control can fall through to what is written next.</summary>
    public bool IsOpen => current is not null;

    public void Push(Operand name) => Stack.Add(name);

    public Span<Operand> Top(int count) => CollectionsMarshal.AsSpan(Stack)[^count..];

    public void Drop(int count) => CollectionsMarshal.SetCount(Stack, Stack.Count - count);

    public Operand Pop()
    {
        var top = Stack[^1];
        Drop(1);
        return top;
    }

    /// <summary>
    /// In x + F(), the name x waits on the stack while F may change the variable. So before anything is stored, the
    /// waiting variables are read into temporaries, but for the topmost, which the next tetrad takes.
    /// </summary>
    public void SaveNames(int keep = 0)
    {
        for (var i = 0; i < Stack.Count - keep; i++)
        {
            if (Stack[i] is Name name)
                Stack[i] = Write(Opcode.Assign, name.Type, name);
        }
    }

    /// <summary>Writes a tetrad on the top operands, and leaves its result in their place.</summary>
    public Tetrad Apply(Opcode opcode, Scalar type, int count)
    {
        var tetrad = Write(opcode, type, Top(count));
        Drop(count);
        if (type != Scalar.None)
            Stack.Add(tetrad);
        return tetrad;
    }

    public Tetrad Write(Opcode opcode, Scalar type, params ReadOnlySpan<Operand> operands) =>
        (current ?? Open(routine.NewBlock())).Append(routine.NewTetrad(opcode, type, Origin, operands));

    public void CheckNil(Operand address, Trap? trap)
    {
        if (trap is not null)
            Write(Opcode.CheckNil, Scalar.None, address).Trap = trap;
    }

    public Tetrad End(Opcode opcode, int count)
    {
        var last = Apply(opcode, Scalar.None, count);
        current = null;
        return last;
    }

    public Block Open(Block block)
    {
        routine.Blocks.Add(block);
        return current = block;
    }
}
