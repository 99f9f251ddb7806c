using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// From POLIZ to tetrads. It reads POLIZ as the interpreter does, but its stack holds names instead of values: an
/// operator pops the names of its operands, writes a tetrad, and pushes the name of the result.
/// </summary>
internal sealed class TetradBuilder
{
    private readonly Routine routine;
    private readonly TetradWriter writer;
    private readonly PlaceReader places;
    private readonly JumpReader jumps;

    private TetradBuilder(Routine routine, PolizItem[] items)
    {
        this.routine = routine;
        writer = new TetradWriter(routine);
        places = new PlaceReader(routine, writer);
        jumps = new JumpReader(routine, writer, items);
    }

    public static Routine Build(PolizProcedure source, VariableTable variables)
    {
        var (procedure, items) = source;
        var routine = new Routine(procedure, variables);
        if (procedure.Parent is not null)
            routine.Parameters.Add(variables.LinkOf(procedure));
        foreach (var parameter in procedure.Parameters)
            routine.Parameters.Add(variables.AddressOf(parameter));
        foreach (var local in procedure.Locals)
            routine.Locals.Add(variables.AddressOf(local));
        new TetradBuilder(routine, items).ReadAll(items);
        return routine;
    }

    private void ReadAll(PolizItem[] items)
    {
        jumps.Start();
        for (var i = 0; i < items.Length; i++)
        {
            jumps.Reach(position: i + 1);
            writer.Origin = writer.Origin with { Span = items[i].Span };
            Read(items[i]);
        }
        jumps.Finish(position: items.Length + 1);
    }

    private void Read(in PolizItem item)
    {
        switch (item.Kind)
        {
            case PolizKind.Constant:
                writer.Push(new Constant(item.Value, item.Type) { Notation = item.Notation });
                break;
            case PolizKind.Variable or PolizKind.Dereference or PolizKind.Field or PolizKind.Index or PolizKind.Element:
                places.Read(item);
                break;
            case PolizKind.Operator:
                ReadOperator(item);
                break;
            case PolizKind.Assign:
                ReadAssignment();
                break;
            case PolizKind.Count:
                break;
            case PolizKind.Convert:
                writer.Apply(Opcode.Convert, item.Type, 1);
                break;
            case PolizKind.Reinterpret:
                writer.Apply(Opcode.Reinterpret, item.Type, 1);
                break;
            case PolizKind.RangeCheck:
                writer.Write(Opcode.CheckRange, Scalar.None, writer.Top(3)).Trap = item.Trap;
                writer.Drop(2);
                break;
            case PolizKind.Copy:
                writer.SaveNames(keep: 2);
                writer.Apply(Opcode.Copy, Scalar.None, 2).Offset = item.Value;
                break;
            case PolizKind.Drop:
                writer.Drop(1);
                break;
            case PolizKind.Call:
                ReadCall(item.Procedure);
                break;
            case PolizKind.CallIndirect:
                writer.CheckNil(writer.Stack[^1], item.Trap);
                writer.SaveNames(keep: (int)item.Value + 1);
                writer.Apply(Opcode.CallIndirect, item.Type, (int)item.Value + 1);
                break;
            case PolizKind.ProcedureValue:
                writer.Push(new ProcedureAddress(item.Procedure, routine.AddressType));
                break;
            case PolizKind.Frame:
                writer.Push(places.LinkTo(item.Procedure));
                break;
            case PolizKind.Site:
                writer.Push(new SiteAddress(writer.Origin, item.Trap!, routine.AddressType));
                break;
            case PolizKind.StackBlock:
                writer.Apply(Opcode.StackBlock, routine.AddressType, 1);
                break;
            case PolizKind.PrivateCopy:
                writer.Apply(Opcode.PrivateCopy, routine.AddressType, 2);
                break;
            default:
                jumps.Read(item);
                break;
        }
    }

    private void ReadOperator(in PolizItem item)
    {
        var traps = item.Traps;
        if (traps?.ZeroDivisor is { } zeroDivisor)
            writer.Write(Opcode.CheckDivisor, Scalar.None, writer.Top(2)).Trap = zeroDivisor;
        var type = item.Operator.IsComparison ? Scalars.Boolean : item.Type;
        writer.Apply(Opcodes.Of(item.Operator), type, item.Operator.IsUnary ? 1 : 2).Trap = traps?.Overflow;
    }

    private void ReadAssignment()
    {
        writer.SaveNames(keep: 2);
        var (value, target) = (writer.Pop(), writer.Pop());
        if (target is Address variable && variable.Variable.Scalar == value.Type)
            writer.Write(Opcode.Assign, Scalar.None, value).Variable = variable;
        else
            writer.Write(Opcode.Store, Scalar.None, target, value);
    }

    private void ReadCall(Procedure callee)
    {
        var count = callee.Parameters.Count;
        if (callee.Primitive == Primitive.SquareRoot)
        {
            writer.Apply(Opcode.SquareRoot, Scalar.Real, count);
            return;
        }

        writer.SaveNames(keep: count);
        if (callee.Parent is not null)
            writer.Stack.Insert(writer.Stack.Count - count++, places.LinkTo(callee.Parent));
        writer.Apply(Opcode.Call, callee.Result, count).Callee = callee;
    }
}
