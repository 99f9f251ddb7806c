using System.Text;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The synthesised attributes of an expression.
/// <code>
///   type                      Code                                  Length
///   FIXED                     a whole number of 32 or 64 bits
///   FLOAT                     a real
///   wide FIXED, COMPLEX       the address of a copy that nothing else changes
///   CHAR(1), BIT(1)           the byte
///   other strings, PICTURE    the address of the first character    a constant, or a variable that Code has set
/// </code>
/// </summary>
internal sealed record Value(PliType Type, BoundExpression Code, BoundExpression? Length = null)
{
    /// <summary>
    /// Stands for an expression whose error has been reported. PL/I converts anything to anything, so a number that
    /// is no constant causes no further message.
    /// </summary>
    public static readonly Value Error = new(
        FixedType.Word, new BoundVariable(new Variable("?", FixedType.Word, VariableKind.Temporary), default));

    public bool IsError => ReferenceEquals(this, Error);

    /// <summary>It is a FLOAT that comes from a product or a quotient, and has not been checked for OVERFLOW.</summary>
    public bool MayBeInfinite { get; init; }

    /// <summary>
    /// It is FIXED, and may have more digits than its precision says. That starts with a binary variable, all of whose
    /// bytes may be used, or with a result whose precision was cut.
    /// </summary>
    public bool MayExceedPrecision { get; init; }

    /// <summary>How many decimal digits a FIXED value may really have.</summary>
    public int DigitsHeld =>
        MayExceedPrecision && Type is FixedType ? Conversions.LongDigits + 1 : ((FixedPointType)Type).Digits;

    public LongConstant? LongConstant => (Code as BoundConstant)?.Notation as LongConstant;

    public bool IsBit => Type is StringType { IsBit: true };

    public bool IsByte => Type is StringType { IsByte: true };

    /// <summary>A constant as the user would write it; null for any other value.</summary>
    public string? ConstantText => Code switch
    {
        BoundConstant constant => Type.Format(constant.Value),
        BoundAddress { Place: BoundVariable { Variable: { Bytes: not null } text } } => text.Name,
        _ => null,
    };

    /// <summary>This value as the result of an operand that may, or may not, exceed its precision.</summary>
    public Value Inheriting(bool mayExceedPrecision) =>
        mayExceedPrecision && Type is FixedPointType && !IsError ? this with { MayExceedPrecision = true } : this;

    public static string Quote(byte[] bytes, bool isBit) =>
        isBit ? $"'{string.Concat(bytes)}'B" : $"'{Encoding.UTF8.GetString(bytes).Replace("'", "''")}'";
}
