namespace MiniCompiler.Semantics;

/// <summary>The number by which a handler knows a failure. In the order of Kind in lib/internal/Runtime.def.</summary>
internal enum TrapKind : byte
{
    Index, Range, CaseLabel, NilPointer, MissingReturn, Overflow, ZeroDivisor, RealZeroDivisor,
    StackOverflow, OutOfMemory, BadAddress, Misuse, Limit, Raised, Call,
    RealOverflow, StringIndex, Conversion,
}

/// <summary>
/// What a failed check says. The node that holds the trap tells which values the check passes to Runtime.Fail. In
/// the message %d (signed), %u (unsigned) and %c (character) each stand for the next value, %_ skips one, and %% is
/// a percent sign: <c>index %d is outside 1..10</c>.
/// </summary>
internal sealed record Trap(TrapKind Kind, string Message)
{
    public static readonly Trap StackOverflow =
        new(TrapKind.StackOverflow, "stack overflow: the recursion is too deep, or does not end");

    /// <summary>For a site that only gives a place; the library procedure supplies the message.</summary>
    public static readonly Trap Caller = new(TrapKind.Misuse, "");
}

/// <summary>The checks of one arithmetic operation. Both pass its operands.</summary>
internal sealed record ArithmeticTraps(Trap? Overflow, Trap? ZeroDivisor = null);
