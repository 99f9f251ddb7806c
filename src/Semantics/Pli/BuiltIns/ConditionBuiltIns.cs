namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins by which an ON-unit learns of its condition.</summary>
internal static class ConditionBuiltIns
{
    private const string Library = "PliConditions";

    public static Value Code(BuiltInCall call) => new(FixedType.Word, call.Here.LibraryVariable(Library, "code"));

    /// <summary>The string that could not be converted.</summary>
    public static (BoundExpression Address, BoundExpression Length) Source(Context here) =>
        (here.LibraryVariable(Library, "source"), here.LibraryVariable(Library, "sourceLength"));

    /// <summary>The first character of it that was wrong.</summary>
    public static (BoundExpression Address, BoundExpression Length) Character(Context here) =>
        (here.Call(Library, "WrongCharacter"), here.Whole(1));

    /// <summary>The key of KEY, or the item of NAME.</summary>
    public static Value Detail(BuiltInCall call) =>
        Text((call.Here.LibraryVariable(Library, "detail"), call.Here.LibraryVariable(Library, "detailLength")),
            call.Here);

    public static Value File(BuiltInCall call)
    {
        var (here, length) = (call.Here, call.Here.Temporary(Scalar.Int32));
        return Text(
            (here.Call("PliFiles", "NameOf", here.LibraryVariable(Library, "file"), here.AddressOf(length)), length),
            here);
    }

    public static Value Text((BoundExpression Address, BoundExpression Length) text, Context here) =>
        Strings.At(text.Address, text.Length, isBit: false, here);
}
