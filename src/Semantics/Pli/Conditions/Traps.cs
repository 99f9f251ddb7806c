namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The run-time errors that compiled code raises. The kind of a trap is what lib/pli/PliConditions chooses an ON-unit
/// by; the name of the condition in its message is only for the reader.
/// </summary>
internal static class Traps
{
    public static Trap ZeroDivide => Of(Condition.ZeroDivide, "division by zero");

    public static Trap DecimalOverflow =>
        Of(Condition.FixedOverflow, $"the result has more than {FixedType.MostDigits} digits");

    public static Trap FloatOverflow => Of(Condition.Overflow, "the value is too large for FLOAT");

    public static Trap Subscript => Of(Condition.SubscriptRange, "subscript %d is outside %d:%d");

    public static Trap Position => Of(Condition.StringRange, "position %d is outside %d..%d");

    public static Trap SubstringLength => Of(Condition.StringRange, "length %d is outside %d..%d");

    public static Trap StringTooLong => Error("the string is too long");

    public static Trap Length => Error("the length %d is outside %d..%d");

    public static Trap UpperBound => Error("the upper bound %d is below the lower one");

    public static Trap BoundsDiffer => Error("the arrays do not have the same bounds");

    public static Trap Shift => Error("the shift %d is outside %d..%d");

    public static Trap NegativeRoot => Error("SQRT needs an argument that is not negative");

    public static Trap LineSize => Error("the line size %d is outside %d..%d");

    public static Trap PageSize => Error("the page size %d is outside %d..%d");

    public static Trap NoWhen => Error("no WHEN matches, and the SELECT has no OTHERWISE", TrapKind.CaseLabel);

    public static Trap NotALabel => Error("this is not the value of a label");

    public static Trap NullPointer => Error("the pointer is NULL, so it points to nothing", TrapKind.NilPointer);

    public static Trap NoNextOrdinal => Error("the ordinal has no value there");

    public static Trap ArrayTooLarge => Of(Condition.Storage, "the array is too large");

    public static Trap TooManyBytes => Of(Condition.Storage, "%d bytes are too many");

    public static Trap NoLabel(Symbol array) => Of(Condition.SubscriptRange, $"there is no label {array.Spelling}(%d)");

    public static Trap BinaryOverflow(Scalar type) =>
        Of(Condition.FixedOverflow, $"the result does not fit {type.Bits} bits");

    public static Trap Size(PliType target, bool showsValue = false) =>
        Of(Condition.Size, $"{(showsValue ? "%d" : "the value")} does not fit {target.Name}");

    public static Trap SubscriptOutside(long low, long high) =>
        Of(Condition.SubscriptRange, $"subscript %d is outside {low}:{high}");

    public static Trap MissingReturn(Procedure function) =>
        Error($"the function {function.Name} has come to its END without RETURN", TrapKind.MissingReturn);

    public static Trap NotAllocated(Symbol variable) =>
        Error($"{variable.Spelling} has not been allocated", TrapKind.NilPointer);

    public static Trap NoValue(Symbol variable) => Error($"{variable.Spelling} has no value", TrapKind.NilPointer);

    public static Trap OtherSignature(Symbol entry) =>
        Error($"the procedure in {entry.Spelling} has other parameters, or another result, than this call");

    public static Trap LargerThanBase(Symbol overlay) =>
        Error($"'{overlay.Spelling}' is larger than what it lies over");

    public static Trap Signalled(Condition condition) => Of(condition, "raised by SIGNAL");

    public static string SignalledWithoutUnit(ConditionFacts facts, string name) => facts.IsOfFile
        ? $"{facts.Name}: raised by SIGNAL for {name}"
        : $"{facts.Name}({name}): raised by SIGNAL";

    private static Trap Error(string text, TrapKind kind = TrapKind.Misuse) => new(kind, $"ERROR: {text}");

    private static Trap Of(Condition condition, string text) =>
        new(KindOf(condition), $"{Conditions.Of(condition).Name}: {text}");

    private static TrapKind KindOf(Condition condition) => condition switch
    {
        Condition.Conversion => TrapKind.Conversion,
        Condition.ZeroDivide => TrapKind.ZeroDivisor,
        Condition.Size => TrapKind.Range,
        Condition.FixedOverflow => TrapKind.Overflow,
        Condition.Overflow => TrapKind.RealOverflow,
        Condition.SubscriptRange => TrapKind.Index,
        Condition.StringRange => TrapKind.StringIndex,
        Condition.Storage => TrapKind.OutOfMemory,
        Condition.Error => TrapKind.Misuse,
        _ => throw new ArgumentOutOfRangeException(nameof(condition)),
    };
}
