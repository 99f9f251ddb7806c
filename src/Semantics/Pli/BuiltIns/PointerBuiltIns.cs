using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins that make pointers.</summary>
internal static class PointerBuiltIns
{
    private static readonly Func<BuiltInCall, Value>[] Makers = [Address, AddressOfData, Allocate, TypeBuiltIns.Handle];

    /// <summary>
    /// For a name that has no declaration: whether it gives a pointer to a variable, or to new bytes.
    /// </summary>
    public static bool GivesNewPointer(PartSyntax call) => Makers.Contains(BuiltIns.RuleOf(call));

    public static Value Address(BuiltInCall call) =>
        Addressed(call) is { } variable ? new Value(PointerType.Plain, variable.Address(call.Here)) : Value.Error;

    /// <summary>That of the first character, if it is VARYING.</summary>
    public static Value AddressOfData(BuiltInCall call)
    {
        if (Addressed(call) is not { } variable)
            return Value.Error;
        var skipped = variable.Type is StringType { IsVarying: true } ? StringType.PrefixSize : 0;
        return new Value(PointerType.Plain, call.Here.Offset(variable.Address(call.Here), call.Here.Whole(skipped)));
    }

    public static Value Allocate(BuiltInCall call) =>
        new(PointerType.Plain, BasedRules.FromHeap(StorageBuiltIns.Bytes(call, 0), call.Here));

    /// <summary>Of a number or a handle.</summary>
    public static Value PointerValue(BuiltInCall call)
    {
        var value = call.Any(0);
        var code = value.Type is PointerType ? value.Code : Conversions.ToFixed(value, FixedType.Long, call.Here);
        return new Value(PointerType.Plain, call.Here.Convert(code, Code.Address));
    }

    /// <summary>Of a pointer or an ordinal.</summary>
    public static Value BinaryValue(BuiltInCall call) => call.Any(0) switch
    {
        { Type: OrdinalType } ordinal => new Value(FixedType.Word, call.Here.Convert(ordinal.Code, Scalar.Int32)),
        var other => new Value(FixedType.Long, call.Here.Convert(Pointers.AddressIn(other, call.Here), Scalar.Int64)),
    };

    /// <summary>
    /// The variable whose address is asked for; null after an error. That of a static one is constant.
    /// </summary>
    public static Reference? Addressed(BuiltInCall call)
    {
        var (node, here) = (call.Arguments[0], call.Here);
        var isStatic = NameRules.VariableIn(node, here) is { Root.Storage: StorageClass.Static };
        var variable = Target.Of(
            NameRules.Variable(node, isStatic ? here with { IsStatic = false } : here), here.At(node.Span))
            ?.Reference;
        if (variable is not { IsArray: true, Symbol.IsMapped: true })
            return variable;
        here.Report.Needs(node.Span, Wanted.Connected);
        return null;
    }
}
