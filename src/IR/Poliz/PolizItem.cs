using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>
/// What an item does. Each comment shows what it pops, top last, and after the arrow what it pushes. The five kinds
/// that name a place push its address, or the scalar in it if the item <see cref="PolizItem.Loads"/>.
/// </summary>
internal enum PolizKind : byte
{
    /// <summary>→ Value. Notation, if there is one, is the type that writes it.</summary>
    Constant,

    /// <summary>→ Value, a position. The item after it is the jump or mark that pops it.</summary>
    Position,

    /// <summary>→ Value, the number of indices. The item after it is <see cref="Index"/>.</summary>
    Count,

    /// <summary>→ the place of Variable.</summary>
    Variable,

    /// <summary>address → place. With a Trap, it fails for NIL.</summary>
    Dereference,

    /// <summary>address → the place of Field.</summary>
    Field,

    /// <summary>address index... count → place, in an array of these Dimensions.</summary>
    Index,

    /// <summary>address index stride → place.</summary>
    Element,

    /// <summary>One or two operands of Type → result. With Traps, it is checked.</summary>
    Operator,

    /// <summary>operand → result of Type. Value is the operand's Scalar.</summary>
    Convert,

    /// <summary>operand → the same bits as Type.</summary>
    Reinterpret,

    /// <summary>value low high → value, or it fails with Trap.</summary>
    RangeCheck,

    /// <summary>address value →. Type is that of the value.</summary>
    Assign,

    /// <summary>target source →. Value is the number of bytes.</summary>
    Copy,

    /// <summary>value →.</summary>
    Drop,

    /// <summary>condition position →.</summary>
    JumpIfFalse,

    /// <summary>
    /// position →. If it has a Type, the top of the stack is a value that differs between the ways to the target: the
    /// result of a conditional expression. Otherwise all ways to a position bring the same stack.
    /// </summary>
    Jump,

    /// <summary>selector →. Jumps as Cases says.</summary>
    Case,

    /// <summary>argument... → result, if it has a Type. Calls Procedure.</summary>
    Call,

    /// <summary>argument... callee → result, if it has a Type. Value counts arguments; Trap is for NIL.</summary>
    CallIndirect,

    /// <summary>The result, if it has a Type →.</summary>
    Return,

    /// <summary>value... →. Value is their number. Fails with Trap.</summary>
    Fail,

    /// <summary>address position →.</summary>
    Mark,

    /// <summary>→ Procedure, as a value.</summary>
    ProcedureValue,

    /// <summary>→ the static link that leads to the frame of Procedure.</summary>
    Frame,

    /// <summary>→ the address of a description of Trap.</summary>
    Site,

    /// <summary>size → address.</summary>
    StackBlock,

    /// <summary>source size → address.</summary>
    PrivateCopy,
}

/// <summary>
/// One position of POLIZ. An item means what the bound node of the same name does, except that AND and OR are plain
/// operators here: where they must skip their right operand, they have become jumps.
/// </summary>
/// <param name="Type">That of what it pushes, where its kind does not say otherwise.</param>
internal readonly record struct PolizItem(PolizKind Kind, Scalar Type, TextSpan Span, long Value = 0)
{
    private readonly object? extra;

    public Operator Operator { get; init; }

    public bool Loads { get; init; }

    // An item has one of the rest at most: its kind tells which. They share a field, to keep items small.

    public DataType? Notation { get => extra as DataType; init => extra = value; }

    public Variable Variable { get => (Variable)extra!; init => extra = value; }

    public Procedure Procedure { get => (Procedure)extra!; init => extra = value; }

    public PolizField Field { get => (PolizField)extra!; init => extra = value; }

    public Dimension[] Dimensions { get => (Dimension[])extra!; init => extra = value; }

    public Trap? Trap { get => extra as Trap; init => extra = value; }

    public ArithmeticTraps? Traps { get => extra as ArithmeticTraps; init => extra = value; }

    /// <summary>Filled in once the arms of the CASE have been translated.</summary>
    public CaseTable? Cases { get => extra as CaseTable; init => extra = value; }
}

internal sealed record PolizField(string Name, long Offset, long Size);

/// <summary>The ranges are in rising order. Without an else part or a trap, Otherwise is the end of the CASE.</summary>
/// <param name="NoMatch">If there is one, it takes the place of the jump to Otherwise, and passes the selector.</param>
internal sealed record CaseTable(CaseRange[] Ranges, int Otherwise, Trap? NoMatch);

internal readonly record struct CaseRange(long Low, long High, int Position);
