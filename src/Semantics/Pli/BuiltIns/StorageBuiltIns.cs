using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The built-ins that show bytes, or count them. A number has its lowest byte first, as it lies on x64.
/// </summary>
internal static class StorageBuiltIns
{
    /// <summary>Whether its bytes are what other compilers for x64 would have.</summary>
    public static bool HasPlainBytes(PliType type) =>
        type.IsText
            || type is FixedType { IsBinary: true } or BinaryFractionType or FloatType or PointerType or OrdinalType;

    /// <summary>UNSPEC.</summary>
    public static Value Bits(Value value, Context here) =>
        value.IsBit ? value : Spell(BytesOf(value, here), "Unpack", 8, isBit: true, here);

    /// <summary>HEX, which writes a number with its highest byte first.</summary>
    public static Value Hexadecimal(Value value, Context here)
    {
        var bytes = BytesOf(value, here);
        if (value.Type is not (StringType or PictureType))
            bytes = Strings.Map(bytes, "Reverse", isBit: false, here);
        return Spell(bytes, "Hexadecimal", 2, isBit: false, here);
    }

    /// <summary>HEXIMAGE(p, n).</summary>
    public static Value Image(BuiltInCall call)
    {
        var bytes = Strings.At(call.Address(0), Layout.CheckLength(call.Word(1), call.Here), isBit: false, call.Here);
        return Spell(bytes, "Hexadecimal", 2, isBit: false, call.Here);
    }

    /// <summary>An argument that counts bytes.</summary>
    public static BoundExpression Bytes(BuiltInCall call, int i) =>
        ControlledRules.CheckSize(Conversions.ToFixed(call.Any(i), FixedType.Long, call.Here), call.Here);

    /// <summary>SIZE: of a BASED variable, what ALLOCATE would take now.</summary>
    public static Value Size(BuiltInCall call)
    {
        var here = call.Here;
        if (call.IsTypeFunction)
            return call.Type() is { } type ? Count(here.Whole(SizeOf(type, here)), here) : Value.Error;
        if (NameRules.VariableIn(call.Arguments[0], here) is { Parent: null, Storage: StorageClass.Based } based
            && DeclarationRules.Resolve(based, here) && BasedRules.IsSelfDefining(based))
        {
            return Count(BasedRules.AllocatedSize(based, here), here);
        }
        return Measure(call, variable => variable.Size(here));
    }

    /// <summary>CURRENTSIZE: what the value takes that it has now.</summary>
    public static Value CurrentSize(BuiltInCall call) => Measure(call, variable =>
        variable is { IsArray: false, Type: StringType { IsVarying: true } }
            ? call.Here.Add(
                StringBuiltIns.LengthOf(variable.Load(call.Here), call.Here), call.Here.Whole(StringType.PrefixSize))
            : variable.Size(call.Here));

    public static Value Allocation(BuiltInCall call)
    {
        var here = call.Here.At(call.Arguments[0].Span);
        return ControlledRules.Controlled(NameRules.Variable(call.Arguments[0], here)?.Symbol, here) is { } symbol
            ? new Value(FixedType.Word, ControlledRules.Generations(symbol, here))
            : Value.Error;
    }

    private static long SizeOf(TypeSymbol type, Context here)
    {
        if (type.Definition.Kind != NodeKind.Alias)
            return TypeRules.Defined(type, here).Size;
        var attributes = AttributeSet.Read(type.Definition.AsAlias().Attributes, type.Block, here.Report);
        return TypeRules.Of(attributes, type.Name, here.Declaring(type)).Size;
    }

    // The variable is not read, so a constant size is a constant anywhere.
    private static Value Measure(BuiltInCall call, Func<Reference, BoundExpression> measure)
    {
        var (here, node, steps) = (call.Here, call.Arguments[0], new List<BoundStatement>());
        if (NameRules.Variable(node, here with { IsStatic = false }) is not { } variable)
            return Value.Error;
        if (!variable.IsContiguous)
            return here.Report.Needs(node.Span, Wanted.Connected);
        var size = measure(variable.Pin(steps, here));
        return size is BoundConstant ? Count(size, here)
            : here.IsStatic ? here.Report.NotConstant(here.Span)
            : Count(here.After(steps, size), here);
    }

    private static Value Count(BoundExpression bytes, Context here) =>
        new(FixedType.Word, here.Convert(bytes, Scalar.Int32));

    private static Value BytesOf(Value value, Context here)
    {
        if (value.Type is StringType { IsBit: false } or PictureType)
            return Conversions.ToCharacters(value, here);
        if (!HasPlainBytes(value.Type))
        {
            here.Report.UnsupportedBytes(here.Span, value.Type);
            return Strings.Constant("", here);
        }
        var copy = here.Temporary(value.Type);
        var address = here.After([here.Assign(copy, here.Convert(value.Code, copy.Type))], here.AddressOf(copy));
        return Strings.At(address, here.Whole(value.Type.Size), isBit: false, here);
    }

    private static Value Spell(Value bytes, string procedure, int lengthOfEach, bool isBit, Context here)
    {
        List<BoundStatement> steps = [];
        var (address, size) = Strings.Hold(bytes, steps, here);
        var length = here.Save(here.Binary(Operator.Multiply, size, here.Whole(lengthOfEach)), steps);
        return Strings.At(
            here.After(steps, here.CallTaking("PliStrings", procedure, address, size)), length, isBit, here);
    }
}
