using System.Runtime.CompilerServices;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>
/// An operator, its operands and its result. The result is a fresh temporary, so the tetrad itself stands for it.
/// <see cref="Opcode"/> tells which of the other fields an operator uses.
/// </summary>
internal sealed class Tetrad : Operand
{
    private const int FewCount = 3;

    // Nearly all tetrads have few operands, and need no array.
    private Few few;
    private int count;
    private Operand[]? many;
    private object? extra;

    public Tetrad(int id, Opcode opcode, Scalar type, Location origin, ReadOnlySpan<Operand> operands) : base(type)
    {
        (Id, Opcode, Origin) = (id, opcode, origin);
        SetOperands(operands);
    }

    /// <summary>Unique and dense in its routine: the index into the tables of a pass.</summary>
    public int Id { get; }

    public Opcode Opcode { get; set; }

    /// <summary>The source text that it came from.</summary>
    public Location Origin { get; }

    public Span<Operand> Operands => (many ?? (Span<Operand>)few)[..count];

    // For operators with a fixed number of operands.
    public Operand First { get => few[0]; set => few[0] = value; }

    public Operand Second { get => few[1]; set => few[1] = value; }

    public Operand Third { get => few[2]; set => few[2] = value; }

    public long Offset { get; set; }

    // A tetrad has one of the next six at most: its opcode tells which. They share a field, to keep it small.

    public Trap? Trap { get => extra as Trap; set => extra = value; }

    public Procedure Callee { get => (Procedure)extra!; set => extra = value; }

    public Address? Variable { get => extra as Address; set => extra = value; }

    public CaseRange[] Cases { get => (CaseRange[])extra!; set => extra = value; }

    public string? FieldName { get => extra as string; set => extra = value; }

    public Block Landing { get => (Block)extra!; set => extra = value; }

    /// <summary>The operands of a division, or the index of an element, are known not to be negative.</summary>
    public bool IsNatural { get; set; }

    /// <summary>
    /// No item of POLIZ asks for it, so its origin is only that of a neighbour: a jump or return that says where
    /// control falls to, a phi, or a variable's move to another home.
    /// </summary>
    public bool IsImplicit { get; set; }

    public Lineage? Lineage { get; set; }

    /// <summary>The block whose list it is in, if any.</summary>
    public Block? Block { get; set; }

    /// <summary>It is part of a larger pattern, and is computed where the root of that stands.</summary>
    public bool IsCovered { get; set; }

    public Tetrad? Previous { get; set; }

    /// <summary>Stays as it was when the tetrad is removed, so that a walk can go on.</summary>
    public Tetrad? Next { get; set; }

    /// <summary>What its users are to use instead. This forwarding address saves keeping lists of uses.</summary>
    public Operand? Replacement { get; set; }

    /// <summary>It must run even if nothing uses its result.</summary>
    public bool HasEffect => Trap is not null || Opcode.HasAny(Traits.Checks | Traits.Writes | Traits.EndsBlock);

    /// <summary>It has a check, or it takes room on the stack, which may overflow.</summary>
    public bool MayFail => Trap is not null || Opcode.HasAny(Traits.Calls | Traits.GrowsStack);

    /// <summary>The variable that it stores in by name, if any.</summary>
    public Address? AssignedVariable => Opcode switch
    {
        Opcode.Assign => Variable,
        Opcode.Store => First as Address,
        _ => null,
    };

    /// <summary>The variable that it reads by name as this operand, if any.</summary>
    public Address? VariableReadAt(int index) => Operands[index] switch
    {
        Name name => name.Address,
        Address variable when Opcode == Opcode.Load => variable,
        _ => null,
    };

    /// <summary>A copy, in no block.</summary>
    public Tetrad WithId(int id) => new(id, Opcode, Type, Origin, Operands)
    {
        Offset = Offset,
        extra = extra,
        IsNatural = IsNatural,
        IsImplicit = IsImplicit,
        Lineage = Lineage,
    };

    public void SetOperands(params ReadOnlySpan<Operand> operands)
    {
        if (operands.Length > FewCount)
        {
            (many, count) = (operands.ToArray(), operands.Length);
            return;
        }
        for (var i = 0; i < operands.Length; i++)
            few[i] = operands[i];
        (many, count) = (null, operands.Length);
    }

    /// <summary>For a phi, which can come to have thousands.</summary>
    public void AddOperand(Operand operand)
    {
        if (count == (many?.Length ?? FewCount))
        {
            var larger = new Operand[2 * count];
            Operands.CopyTo(larger);
            many = larger;
        }
        count++;
        Operands[^1] = operand;
    }

    public void RemoveLastOperand() => count--;

    /// <summary>Changes the operation in place; its users stay.</summary>
    public void Become(Opcode opcode, params ReadOnlySpan<Operand> operands)
    {
        SetOperands(operands);
        (Opcode, extra, Offset, IsNatural) = (opcode, null, 0, false);
    }

    /// <summary>Follows the forwarding addresses of its operands.</summary>
    public void UpdateOperands()
    {
        foreach (ref var operand in Operands)
        {
            while (operand is Tetrad { Replacement: { } replacement })
                operand = replacement;
        }
    }

    [InlineArray(FewCount)]
    private struct Few
    {
        private Operand first;
    }
}
