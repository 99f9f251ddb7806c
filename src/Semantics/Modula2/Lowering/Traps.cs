namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// The messages of run-time checks. Each is made once and shared. All are null if checks are off, which is how a
/// bound node says that it has no check.
/// </summary>
internal sealed class Traps(bool enabled)
{
    public static readonly Traps None = new(enabled: false);

    // The letters by which a message shows a value: signed, unsigned, character.
    private const string Letters = "duc";

    private readonly Dictionary<OrdinalType, Trap?[]> indexTraps = [], rangeTraps = [];
    private readonly Dictionary<WholeType, ArithmeticTraps?[]> arithmeticTraps = [];

    public bool AreEnabled => enabled;

    public Trap? NilPointer { get; } = If(enabled, TrapKind.NilPointer, "the pointer is NIL, so it points to nothing");

    public Trap? NilProcedure { get; } =
        If(enabled, TrapKind.NilPointer, "the procedure variable is NIL, so there is nothing to call");

    public Trap? RealTooLarge { get; } =
        If(enabled, TrapKind.Range, "the real number is outside the range of whole numbers");

    public Trap? StringTooLong { get; } =
        If(enabled, TrapKind.Range,
            "the string is too long: its last index %u is outside the range %u..%u of the array");

    public ArithmeticTraps? RealDivision { get; } =
        enabled ? new(null, new Trap(TrapKind.RealZeroDivisor, "division by zero")) : null;

    private Trap? SignedOpenIndex { get; } = If(enabled, TrapKind.Index, "index %d is outside %d..%d");

    private Trap? UnsignedOpenIndex { get; } = If(enabled, TrapKind.Index, "index %u is outside %u..%u");

    public Trap? OpenIndex(Scalar index) => index.IsSigned ? SignedOpenIndex : UnsignedOpenIndex;

    public Trap? Index(OrdinalType bounds, in Attributes index)
    {
        if (!enabled)
            return null;
        var letter = LetterFor(index);
        return Row(indexTraps, bounds, Letters.Length)[letter] ??=
            new Trap(TrapKind.Index, $"index %{Letters[letter]} is outside {RangeText(bounds, letter)}");
    }

    public Trap? Range(OrdinalType target, in Attributes value)
    {
        if (!enabled)
            return null;
        var letter = LetterFor(value);
        return Row(rangeTraps, target, Letters.Length)[letter] ??= new Trap(
            TrapKind.Range,
            $"value %{Letters[letter]} is outside the range {RangeText(target, letter)}"
            + (target.DeclaredName is { } name ? $" of {name}" : ""));
    }

    public Trap? NoCaseLabel(in Attributes selector)
    {
        if (!enabled)
            return null;
        var what = selector.Type.Host is EnumerationType type
            ? $"the value of {Escape(type.Name)} numbered"
            : "the value";
        return new Trap(
            TrapKind.CaseLabel, $"no CASE label matches {what} %{Letters[LetterFor(selector)]}, and there is no ELSE");
    }

    public Trap? MissingReturn(ProcedureSymbol function) =>
        enabled ? new Trap(TrapKind.MissingReturn, $"the function {function} reached its END without a RETURN") : null;

    public ArithmeticTraps? Arithmetic(Operator op, WholeType type, bool mayOverflow, bool mayDivideByZero)
    {
        const int Operators = (int)Operator.BitNot + 1, Combinations = 4;
        if (!enabled || !(mayOverflow || mayDivideByZero))
            return null;
        var column = (int)op * Combinations + (mayOverflow ? 2 : 0) + (mayDivideByZero ? 1 : 0);
        return Row(arithmeticTraps, type, Operators * Combinations)[column] ??= new ArithmeticTraps(
            mayOverflow
                ? new Trap(TrapKind.Overflow, $"overflow: {Operation(op, type)} does not fit into {type}")
                : null,
            mayDivideByZero ? new Trap(TrapKind.ZeroDivisor, $"division by zero: {Operation(op, type)}") : null);
    }

    private static string Operation(Operator op, WholeType type)
    {
        var value = type.IsSigned ? "%d" : "%u";
        return op switch
        {
            Operator.Negate => $"-({value})",
            Operator.Absolute => $"ABS({value})",
            _ => $"{value} {op.Symbol} {value}",
        };
    }

    private static int LetterFor(in Attributes value) =>
        Letters.IndexOf(value.Type.Host is CharType ? 'c' : value.Code.Type.IsSigned ? 'd' : 'u');

    // A value that is shown as a number is held against numbers.
    private static string RangeText(OrdinalType type, int letter) => type.Host switch
    {
        CharType when Letters[letter] == 'c' => Escape(type.RangeText),
        EnumerationType => $"{type.Range.Low}..{type.Range.High} ({type.RangeText})",
        _ => $"{type.Range.Low}..{type.Range.High}",
    };

    private static string Escape(string text) => text.Replace("%", "%%", StringComparison.Ordinal);

    private static Trap? If(bool enabled, TrapKind kind, string message) => enabled ? new Trap(kind, message) : null;

    private static TTrap?[] Row<TType, TTrap>(Dictionary<TType, TTrap?[]> table, TType type, int length)
        where TType : OrdinalType
        where TTrap : class =>
        table.TryGetValue(type, out var row) ? row : table[type] = new TTrap?[length];
}
