namespace MiniCompiler.Semantics.Pli;

/// <summary>The arithmetic of pointers, which counts in bytes.</summary>
internal static class Pointers
{
    public static Value Null(Context here) => new(PointerType.Plain, here.Whole(0, Code.Address));

    public static BoundExpression AddressIn(Value pointer, Context here) =>
        Conversions.ToScalar(pointer, pointer.Type as PointerType ?? PointerType.Plain, here);

    /// <param name="op">Add or Subtract.</param>
    public static Value Move(Operator op, Value pointer, Value bytes, Context here) => new(
        pointer.Type as PointerType ?? PointerType.Plain,
        here.Binary(
            op, AddressIn(pointer, here),
            here.Convert(Conversions.ToFixed(bytes, FixedType.Long, here), Code.Address)));

    /// <summary>n + p, which evaluates n first.</summary>
    public static Value MoveAfter(Value bytes, Value pointer, Context here)
    {
        List<BoundStatement> steps = [];
        var moved = Move(Operator.Add, pointer, here.Save(bytes, steps), here);
        return moved with { Code = here.After(steps, moved.Code) };
    }

    public static Value Distance(Value left, Value right, Context here) =>
        new(FixedType.Long, here.Convert(here.Subtract(AddressIn(left, here), AddressIn(right, here)), Scalar.Int64));
}
