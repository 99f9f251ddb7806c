namespace MiniCompiler.Semantics.Pli;

/// <summary>Between the characters of a picture and the value that they stand for.</summary>
internal static class Pictures
{
    private const string Library = "PliPictures";

    /// <summary>As the library takes a picture.</summary>
    public static BoundExpression[] Arguments(PictureType type, Context here) =>
        [here.Bytes(type.Name, type.Code), here.Whole(type.Code.Length)];

    /// <summary>The number in a numeric picture.</summary>
    public static Value ValueOf(Value text, Context here)
    {
        var type = (PictureType)text.Type;
        BoundExpression[] arguments = [text.Code, .. Arguments(type, here)];
        return type.Number switch
        {
            FixedType number =>
                new Value(number, here.CallBlamed(Library, "WholeOf", [.. arguments, here.Whole(number.Scale)])),
            WideType number =>
                WideArithmetic.Result(number, Library, "WideOf", [.. arguments, here.Whole(number.Scale)], here),
            var number => new Value(number!, here.CallBlamed(Library, "FloatOf", arguments)),
        };
    }

    public static BoundStatement Store(BoundExpression address, PictureType type, Value value, Context here)
    {
        (string Procedure, BoundExpression[] Value) edit = type.Number switch
        {
            null => ("EditCharacters", Strings.Arguments(Conversions.ToCharacters(value, here), here)),
            FixedType number => ("EditWhole", [Conversions.ToFixed(value, number, here), here.Whole(number.Scale)]),
            WideType number =>
                ("EditWide", [WideArithmetic.Convert(value, number, here).Code, here.Whole(number.Scale)]),
            _ => ("EditFloat", [Conversions.ToFloat(value, here)]),
        };
        BoundExpression[] arguments = [address, .. edit.Value, .. Arguments(type, here)];
        return here.Do(type.Number is null
            ? here.CallTaking(Library, edit.Procedure, arguments)
            : here.CallBlamed(Library, edit.Procedure, arguments));
    }
}
