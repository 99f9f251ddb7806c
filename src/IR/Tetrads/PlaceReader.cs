using System.Diagnostics;
using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>Turns the items of POLIZ that name a place into the tetrads that find its address.</summary>
internal sealed class PlaceReader(Routine routine, TetradWriter writer)
{
    private readonly VariableTable variables = routine.Variables;
    private readonly Scalar addressType = routine.AddressType;

    public void Read(in PolizItem item)
    {
        var address = AddressOf(item);
        writer.Push(item.Loads ? Load(address, item.Type) : address);
    }

    private Operand AddressOf(in PolizItem item)
    {
        switch (item.Kind)
        {
            case PolizKind.Variable:
                var variable = item.Variable;
                return variable.Owner is null || variable.Owner == routine.Procedure
                    ? variables.AddressOf(variable)
                    : Outer(LinkTo(variable.Owner), variables.AddressOf(variable));
            case PolizKind.Dereference:
                writer.CheckNil(writer.Stack[^1], item.Trap);
                return writer.Pop();
            case PolizKind.Field:
                var field = item.Field;
                var selection = writer.Write(Opcode.Field, addressType, writer.Pop());
                (selection.Offset, selection.FieldName) = (field.Offset, field.Name);
                return selection;
            case PolizKind.Index:
                return ReadIndices(item.Dimensions);
            case PolizKind.Element:
                writer.Apply(Opcode.Element, addressType, 3).IsNatural = true;
                return writer.Pop();
            default:
                throw new UnreachableException();
        }
    }

    // a[i, j]   becomes   CHECK i;  M1 := a + (i - low) * stride;  CHECK j;  M2 := M1 + (j - low) * stride
    private Operand ReadIndices(Dimension[] dimensions)
    {
        var operands = writer.Top(dimensions.Length + 1);
        var address = operands[0];
        for (var i = 0; i < dimensions.Length; i++)
        {
            var (low, high, stride, trap) = dimensions[i];
            var index = operands[i + 1];
            if (trap is not null)
                CheckIndex(index, low, high, trap);
            var size = new Constant(stride, addressType);
            var element = writer.Write(Opcode.Element, addressType, address, index, size);
            (element.Offset, element.IsNatural) = (-low * stride, low >= 0);
            address = element;
        }
        writer.Drop(operands.Length);
        return address;
    }

    // The bounds need not fit the type of the index; a check compares within one type.
    private void CheckIndex(Operand index, long low, long high, Trap trap)
    {
        var type = index.Type;
        var (least, greatest) = (Math.Max(low, type.Min), type == Scalar.UInt64 ? high : Math.Min(high, type.Max));
        if (least > greatest)
            (least, greatest) = (1, 0);
        writer.Write(Opcode.CheckRange, Scalar.None, index, new Constant(least, type),
            new Constant(greatest, type)).Trap = trap;
    }

    private Operand Load(Operand address, Scalar type) =>
        address is Address variable && variable.Variable.Scalar == type
            ? variable.Name
            : writer.Write(Opcode.Load, type, address);

    /// <summary>Follows the chain of static links to the frame of an enclosing procedure.</summary>
    public Operand LinkTo(Procedure owner)
    {
        if (owner == routine.Procedure)
            return writer.Write(Opcode.Frame, addressType);
        Operand link = variables.LinkOf(routine.Procedure).Name;
        for (var outer = routine.Procedure.Parent!; outer != owner; outer = outer.Parent!)
            link = writer.Write(Opcode.Load, addressType, Outer(link, variables.LinkOf(outer)));
        return link;
    }

    private Tetrad Outer(Operand link, Address variable)
    {
        var outer = writer.Write(Opcode.Outer, addressType, link);
        outer.Variable = variable;
        return outer;
    }
}
