using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// In the course AND and OR are plain operators. They can stay so only where nobody could tell that the right operand
/// was evaluated; in (p # NIL) AND (p^.key = 0) it must be skipped, by a jump.
/// </summary>
internal static class ShortCircuits
{
    /// <summary>How deep an operand may be, and a chain of ANDs and ORs, before a jump is cheaper.</summary>
    private const int CheapDepth = 3;

    // a AND b   is   IF a THEN b ELSE FALSE END
    // a OR b    is   IF a THEN TRUE ELSE b END
    public static BoundConditional AsConditional(BoundBinary binary) => binary.Operator == Operator.And
        ? new(binary.Left, binary.Right, new BoundConstant(0, Scalars.Boolean, binary.Span), binary.Span)
        : new(binary.Left, new BoundConstant(1, Scalars.Boolean, binary.Span), binary.Right, binary.Span);

    public static bool SkipsRightOperand(BoundBinary binary) =>
        binary.Operator is Operator.And or Operator.Or && !IsHarmless(binary.Right, CheapDepth);

    public static bool NeedsJumps(BoundExpression condition, int depth = CheapDepth) => condition switch
    {
        BoundBinary { Operator: Operator.And or Operator.Or } binary =>
            depth == 0 || SkipsRightOperand(binary) || NeedsJumps(binary.Left, depth - 1),
        BoundUnary { Operator: Operator.Not } not => depth > 0 && NeedsJumps(not.Operand, depth - 1),
        _ => false,
    };

    /// <summary>
    /// It is small, has no effect and cannot fail. An element or a dereference can fail even where its check is left
    /// out, and so can a division.
    /// </summary>
    private static bool IsHarmless(BoundExpression expression, int depth) => expression switch
    {
        BoundConstant or BoundVariable => true,
        _ when depth == 0 => false,
        BoundField field => IsHarmless(field.Record, depth - 1),
        BoundConversion conversion => IsHarmless(conversion.Operand, depth - 1),
        BoundUnary { Traps: null } unary => IsHarmless(unary.Operand, depth - 1),
        BoundBinary { Traps: null, Operator.IsDivision: false } binary =>
            IsHarmless(binary.Left, depth - 1) && IsHarmless(binary.Right, depth - 1),
        _ => false,
    };
}
