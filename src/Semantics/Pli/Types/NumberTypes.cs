using System.Globalization;

namespace MiniCompiler.Semantics.Pli;

/// <summary>A FIXED number: a whole one that stands for itself divided by 10^scale.</summary>
internal abstract class FixedPointType(int precision, int scale) : PliType
{
    public int Precision => precision;

    public int Scale => scale;

    /// <summary>The precision that it has as a decimal number.</summary>
    public virtual int Digits => precision;

    public override string Name => $"FIXED DEC({precision}{(scale == 0 ? "" : $",{scale}")})";

    /// <summary>FIXED DECIMAL in the smallest type that holds it.</summary>
    public static FixedPointType AnyDecimal(int precision, int scale) =>
        precision > FixedType.MostDigits ? new WideType(precision, scale) : FixedType.Decimal(precision, scale);

    public string WithPoint(Int128 value)
    {
        var digits = Int128.Abs(value).ToString().PadLeft(scale + 1, '0');
        return (value < 0 ? "-" : "") + (scale == 0 ? digits : digits.Insert(digits.Length - scale, "."));
    }
}

/// <summary>A FIXED number that a register holds: any BINARY one, or DECIMAL of up to 15 digits.</summary>
internal sealed class FixedType(bool isBinary, int precision, int scale) : FixedPointType(precision, scale)
{
    public const int MostDigits = 15;
    public const int WordBits = 31;
    public const int LongBits = 63;

    /// <summary>Of positions, lengths, counts and bounds.</summary>
    public static readonly FixedType Word = Binary(WordBits);

    public static readonly FixedType Long = Binary(LongBits);

    public bool IsBinary => isBinary;

    public bool IsUnsigned { get; init; }

    public override int Digits => isBinary ? 1 + DigitsFor(Precision) : Precision;

    /// <summary>The precision that it has as a binary number.</summary>
    public int Bits => isBinary ? Precision : 1 + BitsFor(Precision);

    /// <summary>What it is computed in: 32 bits with a sign if they are enough, or else 64.</summary>
    public Scalar Working => isBinary && Precision <= WordBits ? Scalar.Int32 : Scalar.Int64;

    public long Least => IsUnsigned ? 0 : isBinary ? Scalar.Min : -Greatest;

    public long Greatest => isBinary ? Scalar.Max : PowerOfTen(Precision) - 1;

    public override string Name => isBinary ? $"{(IsUnsigned ? "UNSIGNED " : "")}FIXED BIN({Precision})" : base.Name;

    public override long Size =>
        !isBinary ? 8 : (Precision + (LacksSignBit ? 0 : 1)) switch { <= 8 => 1, <= 16 => 2, <= 32 => 4, _ => 8 };

    public override int Alignment => (int)Size;

    public override Scalar Scalar => Scalars.Whole((int)Size, signed: !LacksSignBit);

    public override TypeShape? Shape => Scale == 0 ? null : new TypeShape.Scaled(Scale);

    /// <summary>A variable of this type holds more than its precision says.</summary>
    public bool HasSpareBits => isBinary && Precision < Scalar.Bits - 1;

    private bool LacksSignBit => IsUnsigned && Precision is 8 or 16 or 32;

    public static FixedType Binary(int precision) => new(isBinary: true, precision, 0);

    public static FixedType Decimal(int precision, int scale) =>
        new(isBinary: false, Math.Clamp(precision, 1, MostDigits), scale);

    // A decimal digit counts as 3.32 bits, and both ways are rounded up.
    public static int DigitsFor(int bits) => ((bits * 100) + 331) / 332;

    public static int BitsFor(int digits) => ((digits * 332) + 99) / 100;

    public static long PowerOfTen(int exponent) => exponent == 0 ? 1 : 10 * PowerOfTen(exponent - 1);

    public override string Format(long value) => WithPoint(value);
}

/// <summary>FIXED DECIMAL of up to 31 digits, held as lib/pli/PliWide.def says.</summary>
internal sealed class WideType(int precision, int scale) : FixedPointType(Math.Min(precision, MostDigits), scale)
{
    public const int MostDigits = 31;

    public override long Size => 16;

    public override int Alignment => 4;

    public override TypeShape Shape => new TypeShape.Record(
        Enumerable.Range(0, 4).Reverse().Select(limb =>
            ($"times_1e{9 * limb - Scale}".Replace("-", "_minus_"), 4L * limb, (DataType)FixedType.Word)));

    public override Scalar Scalar => Scalar.None;
}

/// <summary>FIXED BINARY with a scale: a whole number that stands for itself divided by 2^scale.</summary>
internal sealed class BinaryFractionType(int precision, int scale) : PliType
{
    public int Precision => precision;

    public int Scale => scale;

    /// <summary>The type of the whole number.</summary>
    public FixedType Whole { get; } = FixedType.Binary(precision);

    public override string Name => $"FIXED BIN({precision},{scale})";

    public override long Size => Whole.Size;

    public override int Alignment => Whole.Alignment;

    public override Scalar Scalar => Whole.Scalar;

    public override string Format(long value) => Math.ScaleB(value, -scale).ToString(CultureInfo.InvariantCulture);
}

/// <summary>Always a double. The precision, in decimal digits, only sets how many are printed.</summary>
internal class FloatType(int precision) : PliType
{
    public const int LeastResult = 6;
    public const int MostDigits = 33;
    public const int MostBits = 109;

    public int Precision => precision;

    public override string Name => $"FLOAT({precision})";

    public override long Size => 8;

    public override int Alignment => 8;

    public override Scalar Scalar => Scalar.Real;
}

/// <summary>
/// The notation of a constant such as 3.14159265358979323846, which only its fraction makes longer than 15 digits. It
/// counts as FLOAT, but keeps its digits for a FIXED target, a wide operand, a comparison and ADD and its kin.
/// </summary>
internal sealed class LongConstant(Int128 whole, WideType type) : FloatType(type.Precision)
{
    public Int128 Whole => whole;

    public WideType Type => type;

    public override string Format(long value) => type.WithPoint(whole);
}

/// <summary>The real part, then the imaginary one.</summary>
internal sealed class ComplexType(PliType part) : PliType
{
    public PliType Part => part;

    public override string Name => $"COMPLEX {part.Name}";

    public override long Size => 2 * part.Size;

    public override int Alignment => part.Alignment;

    public override Scalar Scalar => Scalar.None;

    public override TypeShape Shape => new TypeShape.Record([("real", 0, part), ("imag", part.Size, part)]);
}
