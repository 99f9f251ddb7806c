namespace MiniCompiler.Semantics.Pli;

/// <summary>Moves scalars between places and values. <c>length</c> is the declared length of a string.</summary>
internal static class Storage
{
    public static Value Load(BoundPlace place, PliType type, BoundExpression? length, Context here) => type switch
    {
        WideType or ComplexType => LoadCopy(place, type, here),
        PackedBitsType bits => LoadPacked(place, bits, here),
        StructureType => new Value(type, here.AddressOf(place)),
        PictureType { Number: null } => Strings.At(here.AddressOf(place), here.Whole(type.Size), isBit: false, here),
        PictureType => new Value(type, here.AddressOf(place), here.Whole(type.Size)),
        StringType { IsVarying: true } text => LoadVarying(place, text, here),
        StringType { IsByte: false } text => new Value(type, here.AddressOf(place), length ?? here.Whole(text.Length)),
        _ => Loaded(place, type, here),
    };

    /// <summary>A scalar as it is stored, made ready for operations.</summary>
    public static Value Loaded(BoundExpression stored, PliType type, Context here) => type switch
    {
        FixedType number =>
            new(type, here.Convert(stored, number.Working)) { MayExceedPrecision = number.HasSpareBits },
        BinaryFractionType number => new(type, here.Convert(stored, number.Whole.Working)),
        _ => new(type, stored),
    };

    public static BoundStatement Store(
        BoundPlace place, PliType type, BoundExpression? length, Value value, Context here)
    {
        if (type.Scalar != Scalar.None)
            return here.Assign(place, Conversions.ToScalar(value, type, here));
        if (type is WideType wide)
        {
            var limbs = here.Follow(WideArithmetic.Convert(value, wide, here).Code, Scalar.None);
            return new BoundCopy(place, limbs, type.Size, here.Span);
        }
        if (type is ComplexType complex)
            return ComplexArithmetic.Store(place, complex, value, here);
        if (type is PictureType picture)
            return Pictures.Store(here.AddressOf(place), picture, value, here);
        if (type is PackedBitsType)
            return Pack(here.AddressOf(place), here.Whole(type.Size), value, here);
        if (type is StructureType)
        {
            return value.Type.Matches(type)
                ? new BoundCopy(place, here.Follow(value.Code, Scalar.None), type.Size, here.Span)
                : here.Refuse(value.IsError ? value : here.Report.NoConversion(here.Span, value.Type, type));
        }

        var text = (StringType)type;
        var (source, count) = Strings.Locate(Conversions.ToString(value, text.IsBit, here), here);
        var (target, size) = (here.AddressOf(place), length ?? here.Whole(text.Length));
        if (!text.IsVarying)
            return here.Do(here.Call("PliStrings", "Assign", target, size, source, count, here.Whole(text.Padding)));
        return source is BoundAddress && count.Constant == 0
            ? here.Assign(here.Follow(target, Scalar.Int16), here.Whole(0, Scalar.Int16))
            : here.Do(here.Call("PliStrings", "AssignVarying", target, size, source, count));
    }

    /// <summary>Sets so many bytes to the bits of a value, eight to each.</summary>
    public static BoundStatement Pack(
        BoundExpression address, BoundExpression size, Value value, Context here) => here.Do(
        here.CallTaking(
            "PliStrings", "Pack", [address, size, .. Strings.Arguments(Conversions.ToBits(value, here), here)]));

    /// <summary>The address of a copy of the value, converted to a type of constant size.</summary>
    public static BoundExpression CopyAs(Value value, PliType type, Context here)
    {
        var copy = here.Temporary(type);
        return here.After([Store(copy, type, null, value, here)], here.AddressOf(copy));
    }

    /// <summary>Gives a new variable its first value: zero, blanks or an empty string.</summary>
    /// <param name="size">In bytes.</param>
    /// <param name="isZero">Its bytes are all zero already.</param>
    public static BoundStatement Clear(VariableSymbol symbol, BoundExpression size, bool isZero, Context here)
    {
        var (whole, empty) = (Reference.Whole(symbol), Strings.Constant([], isBit: false, here));
        var isBlank = symbol.Type is StringType && !StartsAsZero(symbol);
        if (isZero && StartsAsZero(symbol))
            return here.Join();
        if (!whole.IsArray && symbol.Type is not (StructureType or WideType or ComplexType or EntryType))
            return whole.Store(empty, here);

        var fill = here.Do(
            here.Call("Primitives", "Fill", here.AddressOf(whole.Locate(here)), here.Whole(isBlank ? ' ' : 0), size));
        return isBlank || StartsAsZero(symbol) ? fill : here.Join(
            fill, whole.ForEachScalar(here, part => StartsAsZero(part.Symbol) ? here.Join() : part.Store(empty, here)));
    }

    private static bool StartsAsZero(VariableSymbol symbol) =>
        symbol.IsAll(type => !type.IsText);

    private static Value LoadPacked(BoundPlace place, PackedBitsType type, Context here) => Strings.At(
        here.CallTaking("PliStrings", "Unpack", here.AddressOf(place), here.Whole(type.Size)), here.Whole(type.Length),
        isBit: true, here);

    private static Value LoadCopy(BoundPlace place, PliType type, Context here)
    {
        var copy = here.Temporary(type);
        return new Value(type, here.After([new BoundCopy(copy, place, type.Size, here.Span)], here.AddressOf(copy)));
    }

    private static Value LoadVarying(BoundPlace place, StringType type, Context here)
    {
        List<BoundStatement> steps = [];
        var address = here.Save(here.AddressOf(place), steps);
        var text = here.After(steps, here.Offset(address, here.Whole(StringType.PrefixSize)));
        return new Value(type, text, here.Convert(here.Follow(address, Scalar.Int16), Scalar.Int32));
    }
}
