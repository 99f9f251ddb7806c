using System.Diagnostics;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>What an item takes from the stack, and whether it leaves anything there.</summary>
internal static class StackEffect
{
    public static int Pops(in PolizItem item) => item.Kind switch
    {
        PolizKind.Constant or PolizKind.Position or PolizKind.Count or PolizKind.Variable or PolizKind.ProcedureValue
            or PolizKind.Frame or PolizKind.Site => 0,
        PolizKind.Dereference or PolizKind.Field or PolizKind.Convert or PolizKind.Reinterpret or PolizKind.Drop
            or PolizKind.Case or PolizKind.StackBlock or PolizKind.Jump => 1,
        PolizKind.Assign or PolizKind.Copy or PolizKind.JumpIfFalse or PolizKind.Mark or PolizKind.PrivateCopy => 2,
        PolizKind.Element or PolizKind.RangeCheck => 3,
        PolizKind.Index => item.Dimensions.Length + 2,
        PolizKind.Operator => item.Operator.IsUnary ? 1 : 2,
        PolizKind.Call => item.Procedure.Parameters.Count,
        PolizKind.CallIndirect => (int)item.Value + 1,
        PolizKind.Return => item.Type == Scalar.None ? 0 : 1,
        PolizKind.Fail => (int)item.Value,
        _ => throw new UnreachableException(item.Kind.ToString()),
    };

    public static bool Pushes(in PolizItem item) => item.Kind switch
    {
        PolizKind.Assign or PolizKind.Copy or PolizKind.Drop or PolizKind.JumpIfFalse or PolizKind.Jump
            or PolizKind.Case or PolizKind.Return or PolizKind.Fail or PolizKind.Mark => false,
        PolizKind.Call or PolizKind.CallIndirect => item.Type != Scalar.None,
        _ => true,
    };

    /// <summary>How much deeper the stack is at the next position, which lacks a value that a jump carries.</summary>
    public static int Growth(in PolizItem item) =>
        item is { Kind: PolizKind.Jump, Type: not Scalar.None } ? -2 : (Pushes(item) ? 1 : 0) - Pops(item);
}
