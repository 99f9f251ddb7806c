using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>Ordinals: PL/I's enumerations, whose values rise but need not follow each other.</summary>
internal static class OrdinalRules
{
    // Ordinal = "DEFINE" "ORDINAL" name "(" Item {"," Item} ")" {Attribute} ";" .
    //   each Item.value = its VALUE, or else one more than that of the Item before;  the first is 0
    public static OrdinalType TypeOf(TypeSymbol type, Context here)
    {
        if (type.Ordinal is { } known)
            return known;
        var node = type.Definition.AsOrdinal();
        here = here.Declaring(type) with { IsStatic = true };
        var attributes = AttributeSet.Read(node.Attributes, type.Block, here.Report);
        var bits = attributes.Size is [var size]
            ? TypeRules.Precision(size, FixedType.WordBits, here)
            : FixedType.WordBits;
        var holder = new FixedType(isBinary: true, bits, 0) { IsUnsigned = attributes.Unsigned is not null };

        // A VALUE may name an earlier member, so the type is there before its values are.
        var values = new long[node.Members.Count];
        type.Ordinal =
            new OrdinalType(type.FullName, [.. node.Members.Select(member => member.Name.Word)], values, holder.Scalar);
        foreach (var (i, member) in node.Members.Index())
        {
            var least = i == 0 ? holder.Least : values[i - 1] + 1;
            var given = AttributeSet.Read([member], type.Block, here.Report).Values is [var value, ..]
                ? ExpressionRules.Constant(value, Quantity.Value, here)
                : null;
            values[i] = given ?? (i == 0 ? 0 : least);
            if (values[i] < least)
                here.Report.OrdinalsMustRise(member.Name);
            else if (values[i] > holder.Greatest)
                here.Report.QuantityTooLarge(member.Span, Quantity.Value);
        }
        return type.Ordinal;
    }

    public static Value ValueOf(OrdinalValueSymbol symbol, Context here) =>
        symbol.Type.IsFaulty ? here.Report.Silently() : Constant(TypeOf(symbol.Type, here), symbol.Position, here);

    public static Value Constant(OrdinalType type, int position, Context here) =>
        new(type, new BoundConstant(type.Values[position], type.Scalar, here.Span, type));

    /// <summary>The value after it, or for -1 the one before it.</summary>
    public static Value Neighbour(Value value, int step, Context here)
    {
        var type = (OrdinalType)value.Type;
        var result = here.Temporary(type.Scalar);
        var positions = Enumerable.Range(step < 0 ? 1 : 0, type.Values.Length - 1);
        var choice = Choose(value, positions, k => here.Assign(result, Constant(type, k + step, here).Code), here);
        return new Value(type, here.After([choice], result));
    }

    /// <summary>In capitals.</summary>
    public static Value NameOf(Value value, Context here)
    {
        var (names, address, length) =
            (((OrdinalType)value.Type).Names, here.Temporary(Code.Address), here.Temporary(Scalar.Int32));
        var choice = Choose(
            value, Enumerable.Range(0, names.Length),
            k => Strings.Keep(Strings.Constant(names[k], here), address, length, here), here);
        return Strings.At(here.After([choice], address), length, isBit: false, here);
    }

    private static BoundStatement Choose(
        Value value, IEnumerable<int> positions, Func<int, BoundStatement> arm, Context here)
    {
        var values = ((OrdinalType)value.Type).Values;
        BoundArm[] arms = [.. positions.Select(k => new BoundArm([(values[k], values[k])], arm(k)))];
        var none = here.Fail(Traps.NoNextOrdinal);
        return arms.Length == 0 ? none : new BoundCase(value.Code, arms, none, null, here.Span);
    }
}
