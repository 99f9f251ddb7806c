using System.Diagnostics;
using System.Runtime.InteropServices;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>
/// From POLIZ to tetrads. It reads POLIZ as the interpreter does, but its stack holds names instead of values: an
/// operator pops the names of its operands, writes a tetrad, and pushes the name of the result.
/// </summary>
internal sealed partial class TetradBuilder(VariableTable variables)
{
    private readonly List<Operand> stack = [];
    private readonly Scalar addressType = variables.Model.Address;
    private Routine routine = null!;
    private Location origin;

    public Routine Build(PolizProcedure source)
    {
        var (procedure, items) = source;
        routine = new Routine(procedure, variables);
        if (procedure.Parent is not null)
            routine.Parameters.Add(variables.LinkOf(procedure));
        foreach (var parameter in procedure.Parameters)
            routine.Parameters.Add(variables.AddressOf(parameter));
        foreach (var local in procedure.Locals)
            routine.Locals.Add(variables.AddressOf(local));

        origin = procedure.Declaration;
        FindTargets(items);
        for (var i = 0; i < items.Length; i++)
        {
            Reach(position: i + 1);
            origin = origin with { Span = items[i].Span };
            Read(items[i]);
        }
        Finish(position: items.Length + 1);
        return routine;
    }

    private void Read(in PolizItem item)
    {
        switch (item.Kind)
        {
            case PolizKind.Constant:
                stack.Add(new Constant(item.Value, item.Type) { Notation = item.Notation });
                break;
            case PolizKind.Variable or PolizKind.Dereference or PolizKind.Field or PolizKind.Index or PolizKind.Element:
                var address = ReadPlace(item);
                stack.Add(item.Loads ? Load(address, item.Type) : address);
                break;
            case PolizKind.Operator:
                ReadOperator(item);
                break;
            case PolizKind.Assign:
                ReadAssignment();
                break;
            case PolizKind.Position:
                pendingPosition = (int)item.Value;
                break;
            case PolizKind.Count:
                break;
            case PolizKind.Convert:
                Apply(Opcode.Convert, item.Type, 1);
                break;
            case PolizKind.Reinterpret:
                Apply(Opcode.Reinterpret, item.Type, 1);
                break;
            case PolizKind.RangeCheck:
                Write(Opcode.CheckRange, Scalar.None, Top(3)).Trap = item.Trap;
                Drop(2);
                break;
            case PolizKind.Copy:
                SaveNames(keep: 2);
                Apply(Opcode.Copy, Scalar.None, 2).Offset = item.Value;
                break;
            case PolizKind.Drop:
                Drop(1);
                break;
            case PolizKind.Call:
                ReadCall(item.Procedure);
                break;
            case PolizKind.CallIndirect:
                CheckNil(stack[^1], item.Trap);
                SaveNames(keep: (int)item.Value + 1);
                Apply(Opcode.CallIndirect, item.Type, (int)item.Value + 1);
                break;
            case PolizKind.ProcedureValue:
                stack.Add(new ProcedureAddress(item.Procedure, addressType));
                break;
            case PolizKind.Frame:
                stack.Add(LinkTo(item.Procedure));
                break;
            case PolizKind.Site:
                stack.Add(new SiteAddress(origin, item.Trap!, addressType));
                break;
            case PolizKind.StackBlock:
                Apply(Opcode.StackBlock, addressType, 1);
                break;
            case PolizKind.PrivateCopy:
                Apply(Opcode.PrivateCopy, addressType, 2);
                break;
            default:
                ReadJump(item);
                break;
        }
    }

    private void ReadOperator(in PolizItem item)
    {
        var traps = item.Traps;
        if (traps?.ZeroDivisor is { } zeroDivisor)
            Write(Opcode.CheckDivisor, Scalar.None, Top(2)).Trap = zeroDivisor;
        var type = item.Operator.IsComparison ? Scalars.Boolean : item.Type;
        Apply(Opcodes.Of(item.Operator), type, item.Operator.IsUnary ? 1 : 2).Trap = traps?.Overflow;
    }

    private void ReadAssignment()
    {
        SaveNames(keep: 2);
        var (value, target) = (Pop(), Pop());
        if (target is Address variable && variable.Variable.Scalar == value.Type)
            Write(Opcode.Assign, Scalar.None, value).Variable = variable;
        else
            Write(Opcode.Store, Scalar.None, target, value);
    }

    private void ReadCall(Procedure callee)
    {
        var count = callee.Parameters.Count;
        if (callee.Primitive == Primitive.SquareRoot)
        {
            Apply(Opcode.SquareRoot, Scalar.Real, count);
            return;
        }

        SaveNames(keep: count);
        if (callee.Parent is not null)
            stack.Insert(stack.Count - count++, LinkTo(callee.Parent));
        Apply(Opcode.Call, callee.Result, count).Callee = callee;
    }

    /// <summary>Gives the address of the place.</summary>
    private Operand ReadPlace(in PolizItem item)
    {
        switch (item.Kind)
        {
            case PolizKind.Variable:
                var variable = item.Variable;
                return variable.Owner is null || variable.Owner == routine.Procedure
                    ? variables.AddressOf(variable)
                    : Outer(LinkTo(variable.Owner), variables.AddressOf(variable));
            case PolizKind.Dereference:
                CheckNil(stack[^1], item.Trap);
                return Pop();
            case PolizKind.Field:
                var field = item.Field;
                var selection = Write(Opcode.Field, addressType, Pop());
                (selection.Offset, selection.FieldName) = (field.Offset, field.Name);
                return selection;
            case PolizKind.Index:
                return ReadIndices(item.Dimensions);
            case PolizKind.Element:
                Apply(Opcode.Element, addressType, 3).IsNatural = true;
                return Pop();
            default:
                throw new UnreachableException();
        }
    }

    // a[i, j]   becomes   CHECK i;  M1 := a + (i - low) * stride;  CHECK j;  M2 := M1 + (j - low) * stride
    private Operand ReadIndices(Dimension[] dimensions)
    {
        var operands = Top(dimensions.Length + 1);
        var address = operands[0];
        for (var i = 0; i < dimensions.Length; i++)
        {
            var (low, high, stride, trap) = dimensions[i];
            var index = operands[i + 1];
            if (trap is not null)
                CheckIndex(index, low, high, trap);
            var element = Write(Opcode.Element, addressType, address, index, new Constant(stride, addressType));
            (element.Offset, element.IsNatural) = (-low * stride, low >= 0);
            address = element;
        }
        Drop(operands.Length);
        return address;
    }

    // The bounds need not fit the type of the index; a check compares within one type.
    private void CheckIndex(Operand index, long low, long high, Trap trap)
    {
        var type = index.Type;
        var (least, greatest) = (Math.Max(low, type.Min), type == Scalar.UInt64 ? high : Math.Min(high, type.Max));
        if (least > greatest)
            (least, greatest) = (1, 0);
        Write(Opcode.CheckRange, Scalar.None, index, new Constant(least, type),
            new Constant(greatest, type)).Trap = trap;
    }

    private void CheckNil(Operand address, Trap? trap)
    {
        if (trap is not null)
            Write(Opcode.CheckNil, Scalar.None, address).Trap = trap;
    }

    private Operand Load(Operand address, Scalar type) =>
        address is Address variable && variable.Variable.Scalar == type
            ? variable.Name
            : Write(Opcode.Load, type, address);

    /// <summary>Follows the chain of static links to the frame of an enclosing procedure.</summary>
    private Operand LinkTo(Procedure owner)
    {
        if (owner == routine.Procedure)
            return Write(Opcode.Frame, addressType);
        Operand link = variables.LinkOf(routine.Procedure).Name;
        for (var outer = routine.Procedure.Parent!; outer != owner; outer = outer.Parent!)
            link = Write(Opcode.Load, addressType, Outer(link, variables.LinkOf(outer)));
        return link;
    }

    private Tetrad Outer(Operand link, Address variable)
    {
        var outer = Write(Opcode.Outer, addressType, link);
        outer.Variable = variable;
        return outer;
    }

    /// <summary>
    /// In x + F(), the name x waits on the stack while F may change the variable. So before anything is stored, the
    /// waiting variables are read into temporaries, but for the topmost, which the next tetrad takes.
    /// </summary>
    private void SaveNames(int keep = 0)
    {
        for (var i = 0; i < stack.Count - keep; i++)
        {
            if (stack[i] is Name name)
                stack[i] = Write(Opcode.Assign, name.Type, name);
        }
    }

    /// <summary>Writes a tetrad on the top operands, and leaves its result in their place.</summary>
    private Tetrad Apply(Opcode opcode, Scalar type, int count)
    {
        var tetrad = Write(opcode, type, Top(count));
        Drop(count);
        if (type != Scalar.None)
            stack.Add(tetrad);
        return tetrad;
    }

    private Tetrad Write(Opcode opcode, Scalar type, params ReadOnlySpan<Operand> operands) =>
        (current ?? Open(routine.NewBlock())).Append(routine.NewTetrad(opcode, type, origin, operands));

    private Span<Operand> Top(int count) => CollectionsMarshal.AsSpan(stack)[^count..];

    private void Drop(int count) => CollectionsMarshal.SetCount(stack, stack.Count - count);

    private Operand Pop()
    {
        var top = stack[^1];
        Drop(1);
        return top;
    }
}
