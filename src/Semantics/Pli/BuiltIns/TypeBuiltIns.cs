namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins for the types that DEFINE makes.</summary>
internal static class TypeBuiltIns
{
    /// <summary>NEW(:t:) is a handle to a new structure.</summary>
    public static Value New(BuiltInCall call)
    {
        if (Structure(call) is not { } type)
            return Value.Error;
        var (here, handle) = (call.Here, call.Here.Temporary(Code.Address));
        var make = BasedRules.Make(
            type.Model!, size => BasedRules.FromHeap(size, here), address => here.Assign(handle, address), here);
        return new Value(new PointerType(type), here.After([make], handle));
    }

    /// <summary>BIND(:t, p:) is a handle to what a pointer leads to.</summary>
    public static Value Bind(BuiltInCall call) =>
        Structure(call) is { } type ? new Value(new PointerType(type), call.Address(1)) : Value.Error;

    public static Value Handle(BuiltInCall call) => PointerBuiltIns.Addressed(call) switch
    {
        null => Value.Error,
        { Symbol: { IsTyped: true } symbol } variable =>
            new Value(new PointerType(symbol.Attributes.Definition), variable.Address(call.Here)),
        _ => call.Here.Report.Needs(call.Arguments[0].Span, Wanted.Structure),
    };

    /// <summary>FIRST(:t:) and LAST(:t:).</summary>
    public static Value End(Index which, BuiltInCall call) => call.Type() switch
    {
        null => Value.Error,
        var type when TypeRules.Defined(type, call.Here) is OrdinalType ordinal =>
            OrdinalRules.Constant(ordinal, which.GetOffset(ordinal.Values.Length), call.Here),
        var type => call.Here.Report.WrongKind(call.Arguments[0].Span, type, Wanted.Ordinal),
    };

    public static Value OfOrdinal(BuiltInCall call, Func<Value, Value> rule) => call.Any(0) switch
    {
        { Type: OrdinalType } value => rule(value),
        { IsError: true } => Value.Error,
        _ => call.Here.Report.Needs(call.Arguments[0].Span, Wanted.Ordinal),
    };

    private static TypeSymbol? Structure(BuiltInCall call) =>
        call.Type() is not null && TypeRules.Structure(call.Arguments[0].FirstToken, call.Here) is { } type
        && DeclarationRules.Resolve(type.Model!, call.Here)
            ? type
            : null;
}
