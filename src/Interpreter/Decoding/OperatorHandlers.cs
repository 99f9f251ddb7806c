using System.Diagnostics;
using MiniCompiler.Semantics;
using static MiniCompiler.Interpreter.Machine.Handlers;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>Picks the handler of an arithmetic operator by its type, and by where its operands lie.</summary>
internal static class OperatorHandlers
{
    public static Handler For(Operator op, Scalar type, bool isChecked, Register a, Register b, Register c) =>
        op is Operator.BitAnd or Operator.BitOr or Operator.BitXor ? BitHandler(op, a, b, c)
        : type == Scalar.Real ? RealHandler(op, a, b, c)
        : op.IsDivision ? DivisionHandler(op, type, a, b, c)
        : WholeHandler(op, type, isChecked, a, b, c);

    private static Handler BitHandler(Operator op, Register a, Register b, Register c) => op switch
    {
        Operator.BitAnd => Operate<BitAnd>(a, b, c),
        Operator.BitOr => Operate<BitOr>(a, b, c),
        _ => Operate<BitXor>(a, b, c),
    };

    private static Handler RealHandler(Operator op, Register a, Register b, Register c) => op switch
    {
        Operator.Add => Operate<AddReal>(a, b, c),
        Operator.Subtract => Operate<SubtractReal>(a, b, c),
        Operator.Multiply => Operate<MultiplyReal>(a, b, c),
        Operator.Divide => Operate<DivideReal>(a, b, c),
        _ => throw new UnreachableException(op.Symbol),
    };

    private static Handler DivisionHandler(Operator op, Scalar type, Register a, Register b, Register c) => op switch
    {
        Operator.Divide or Operator.Div when !type.IsSigned => Operate<UnsignedQuotient>(a, b, c),
        _ when !type.IsSigned => Operate<UnsignedRemainder>(a, b, c),
        Operator.Divide => Operate<Quotient>(a, b, c),
        Operator.Remainder => Operate<Remainder>(a, b, c),
        Operator.Div => Operate<EuclideanQuotient>(a, b, c),
        _ => Operate<EuclideanRemainder>(a, b, c),
    };

    private static Handler WholeHandler(Operator op, Scalar type, bool isChecked, Register a, Register b, Register c) =>
        (op, isChecked, type) switch
        {
            (Operator.Add, false, _) => Operate<AddWrapping>(a, b, c),
            (Operator.Add, _, Scalar.Int64) => Operate<AddInt64>(a, b, c),
            (Operator.Add, _, Scalar.UInt64) => Operate<AddUInt64>(a, b, c),
            (Operator.Add, _, _) => Operate<AddInRange>(a, b, c),
            (Operator.Subtract, false, _) => Operate<SubtractWrapping>(a, b, c),
            (Operator.Subtract, _, Scalar.Int64) => Operate<SubtractInt64>(a, b, c),
            (Operator.Subtract, _, Scalar.UInt64) => Operate<SubtractUInt64>(a, b, c),
            (Operator.Subtract, _, _) => Operate<SubtractInRange>(a, b, c),
            (Operator.Multiply, false, _) => Operate<MultiplyWrapping>(a, b, c),
            (Operator.Multiply, _, Scalar.Int64) => Operate<MultiplyInt64>(a, b, c),
            (Operator.Multiply, _, Scalar.UInt64) => Operate<MultiplyUInt64>(a, b, c),
            (Operator.Multiply, _, _) => Operate<MultiplyInRange>(a, b, c),
            (Operator.ShiftLeft, _, _) => Operate<ShiftLeft>(a, b, c),
            (Operator.ShiftRight, _, _) => Operate<ShiftRight>(a, b, c),
            (Operator.Negate, _, _) => Operate<Negate>(a, b),
            (Operator.Absolute, _, _) => Operate<Absolute>(a, b),
            _ => throw new UnreachableException(op.Symbol),
        };
}
