using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>Builds bound nodes that need no checks. Where all operands are constants, so is the result.</summary>
internal static class Code
{
    public static BoundStatement Block(List<BoundStatement> statements, TextSpan span) =>
        statements.Count == 1 ? statements[0] : new BoundBlock([.. statements], span);

    public static BoundStatement Call(Procedure procedure, TextSpan span, params BoundExpression[] arguments) =>
        new BoundEvaluation(new BoundCall(procedure, arguments, span), span);

    public static BoundStatement Store(BoundPlace target, BoundExpression value, long size, TextSpan span) =>
        target.Type == Scalar.None
            ? new BoundCopy(target, (BoundPlace)value, size, span)
            : new BoundAssignment(target, value, span);

    public static BoundField Field(BoundPlace record, Field field, TextSpan span) =>
        new(record, field.Spelling, field.Offset, field.Type.Size, field.Type.Scalar, span);

    public static BoundExpression AddressOf(BoundPlace place, Environment environment) =>
        place is BoundDereference { NilTrap: null } dereference
            ? dereference.Address
            : new BoundAddress(place, environment.Types.Model.Address, place.Span);

    public static BoundConstant Constant(Int128 value, Scalar type, TextSpan span) =>
        new(type.Wrap((long)value), type, span);

    public static BoundConstant Real(double value, TextSpan span) =>
        new(BitConverter.DoubleToInt64Bits(value), Scalar.Real, span);

    /// <summary>From a whole number to another type.</summary>
    public static BoundExpression Convert(BoundExpression value, Scalar type) => value switch
    {
        _ when value.Type == type => value,
        BoundConstant constant when type == Scalar.Real => Real((double)value.Type.ValueOf(constant.Value), value.Span),
        BoundConstant constant => Constant(constant.Value, type, value.Span),
        BoundConversion { Operand: var inner } when inner.Type.IsWhole
            && Interval.Of(value.Type).Contains(Interval.Of(inner.Type))
            => Convert(inner, type),
        _ => new BoundConversion(value, type, value.Span),
    };

    /// <summary>
    /// An operation on whole numbers, Booleans or one-word sets that wraps round and has no zero divisor.
    /// </summary>
    public static BoundExpression Binary(Operator op, BoundExpression left, BoundExpression right, TextSpan span)
    {
        if (left is not BoundConstant first || right is not BoundConstant second)
            return new BoundBinary(op, left, right, null, span);
        var result = op.Apply(left.Type.ValueOf(first.Value), right.Type.ValueOf(second.Value), left.Type)!.Value;
        return Constant(result, op.IsComparison ? Scalars.Boolean : left.Type, span);
    }

    public static BoundExpression Binary(Operator op, BoundExpression left, Int128 right) =>
        right == 0 && op is Operator.Add or Operator.Subtract
            ? left
            : Binary(op, left, Constant(right, left.Type, left.Span), left.Span);

    public static BoundExpression BitNot(BoundExpression value, TextSpan span) => value is BoundConstant constant
        ? Constant(~constant.Value, value.Type, span)
        : new BoundUnary(Operator.BitNot, value, null, span);

    public static BoundExpression Choose(BoundExpression condition, BoundExpression then, BoundExpression otherwise) =>
        condition is BoundConstant constant
            ? constant.Value != 0 ? then : otherwise
            : new BoundConditional(condition, then, otherwise, condition.Span);

    /// <summary>The value of an expression once some statements have run.</summary>
    public static BoundExpression After(List<BoundStatement> statements, BoundExpression value) =>
        statements.Count == 0 ? value : new BoundSequence(Block(statements, value.Span), value, value.Span);

    /// <summary>A place, once some statements have filled it.</summary>
    public static BoundPlace PlaceAfter(List<BoundStatement> statements, BoundPlace place, Environment environment) =>
        new BoundDereference(After(statements, AddressOf(place, environment)), null, place.Type, place.Span);

    /// <summary>A scalar in a form that can be used several times at no further cost.</summary>
    public static BoundExpression Hold(
        BoundExpression value, List<BoundStatement> statements, Environment environment) =>
        value is BoundConstant or BoundVariable ? value : Save(value, statements, environment);

    /// <summary>A scalar as it is now, in a temporary.</summary>
    public static BoundVariable Save(BoundExpression value, List<BoundStatement> statements, Environment environment)
    {
        var temporary = environment.Temporary(value.Type, value.Span);
        statements.Add(new BoundAssignment(temporary, value, value.Span));
        return temporary;
    }

    /// <summary>
    /// A place in a form that stays the same place, whatever happens to the indices and pointers in it.
    /// </summary>
    public static BoundPlace Pin(BoundPlace place, List<BoundStatement> statements, Environment environment)
    {
        if (place is BoundDereference { Address: BoundSequence { Value: BoundAddress filled } sequence, NilTrap: null }
            && filled.Place.Type == place.Type && IsFixed(filled.Place))
        {
            statements.Add(sequence.First);
            return filled.Place;
        }
        return IsFixed(place)
            ? place
            : new BoundDereference(
                Save(AddressOf(place, environment), statements, environment), null, place.Type, place.Span);
    }

    /// <summary>The storage of a value: its own if it has any, or else a temporary.</summary>
    public static BoundPlace Stored(BoundExpression value, Environment environment)
    {
        if (value is BoundPlace place)
            return place;
        List<BoundStatement> statements = [];
        return PlaceAfter(statements, Save(value, statements, environment), environment);
    }

    // A variable of a plain type is one of the compiler's own addresses, which the program cannot change.
    private static bool IsFixed(BoundPlace place) => place switch
    {
        BoundVariable => true,
        BoundField field => IsFixed(field.Record),
        BoundIndex element =>
            Array.TrueForAll(element.Indices, index => index is BoundConstant) && IsFixed(element.Array),
        BoundDereference { Address: BoundVariable { Variable.Type: PlainType }, NilTrap: null } => true,
        _ => false,
    };
}
