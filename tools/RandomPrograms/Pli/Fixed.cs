using System.Numerics;

namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>The program must raise a condition here, and print this word for it.</summary>
internal sealed class ConditionException(string word) : Exception(word)
{
    public static ConditionException TooLarge => new("too large");

    public static ConditionException ZeroDivide => new("zero");
}

/// <summary>The manual does not say what happens here, so the generator must write something else.</summary>
internal sealed class UndefinedException : Exception;

/// <summary>
/// The oracle for FIXED numbers: the rules of docs/pli.md on whole numbers of any size. It shares no code with the
/// compiler. The value is <paramref name="Whole"/> / 10^<paramref name="Scale"/>.
/// </summary>
internal sealed record Fixed(BigInteger Whole, int Precision, int Scale, bool IsBinary)
{
    public bool IsConstant { get; init; }

    public bool IsWide => !IsBinary && Precision > 15;

    public int Digits => IsBinary ? 1 + (int)Math.Ceiling(Precision / 3.32m) : Precision;

    public int Bits => IsBinary ? Precision : 1 + (int)Math.Ceiling(Precision * 3.32m);

    public string Type => IsBinary ? $"fixed bin({Precision})" : $"fixed dec({Precision},{Scale})";

    /// <summary>
    /// The least magnitude that a variable of this type cannot hold. A binary one may use all its bytes.
    /// </summary>
    public BigInteger Limit =>
        IsBinary
            ? BigInteger.One << (Precision switch { <= 7 => 7, <= 15 => 15, <= 31 => 31, _ => 63 })
            : Ten(Precision);

    public string Text
    {
        get
        {
            var digits = BigInteger.Abs(Whole).ToString().PadLeft(Scale + 1, '0');
            return (Whole < 0 ? "-" : "") + (Scale == 0 ? digits : digits.Insert(digits.Length - Scale, "."));
        }
    }

    /// <summary>As CHARACTER.</summary>
    public string Padded => Text.PadLeft(Math.Max(Digits, Scale) + 3);

    public static BigInteger Ten(int exponent) => BigInteger.Pow(10, exponent);

    /// <summary>Cut toward zero, or extended, to so many places.</summary>
    public BigInteger At(int scale) => scale >= Scale ? Whole * Ten(scale - Scale) : Whole / Ten(Scale - scale);

    public Fixed AssignedTo(Fixed variable)
    {
        var whole = At(variable.Scale);
        var fits = whole < variable.Limit && whole >= (variable.IsBinary ? -variable.Limit : 1 - variable.Limit);
        return fits ? variable with { Whole = whole } : throw ConditionException.TooLarge;
    }

    public static int Compare(Fixed a, Fixed b) => a.At(a.Scale + b.Scale).CompareTo(b.At(a.Scale + b.Scale));

    /// <summary>A long constant is binary beside a binary number, if 64 bits hold it.</summary>
    public Fixed Beside(Fixed other) =>
        IsConstant && IsWide && Scale == 0 && other.IsBinary && Whole >= long.MinValue && Whole <= long.MaxValue
            ? new Fixed(Whole, 63, 0, IsBinary: true)
            : this;

    public static bool AreBinary(Fixed a, Fixed b) =>
        (a.IsBinary || b.IsBinary) && !a.IsWide && !b.IsWide && a.Scale == 0 && b.Scale == 0;

    /// <summary>The true result, cut toward zero to so many places.</summary>
    public static BigInteger Exact(char sign, Fixed a, Fixed b, int scale)
    {
        var common = a.Scale + b.Scale;
        return sign switch
        {
            '+' => (a.At(common) + b.At(common)) * Ten(scale) / Ten(common),
            '-' => (a.At(common) - b.At(common)) * Ten(scale) / Ten(common),
            '*' => a.Whole * b.Whole * Ten(scale) / Ten(common),
            _ => b.Whole.IsZero ? throw ConditionException.ZeroDivide : a.At(common) * Ten(scale) / b.At(common),
        };
    }

    public static Fixed Operate(char sign, Fixed a, Fixed b)
    {
        (a, b) = (a.Beside(b), b.Beside(a));
        if (AreBinary(a, b) && (sign != '/' || a is { IsBinary: true, Precision: >= 31 }))
        {
            var mostBits = Math.Max(a.Bits, b.Bits) > 31 ? 63 : 31;
            var bits = sign switch { '*' => a.Bits + b.Bits + 1, '/' => mostBits, _ => 1 + Math.Max(a.Bits, b.Bits) };
            var result = new Fixed(Exact(sign, a, b, 0), Math.Min(bits, mostBits), 0, IsBinary: true);
            return result with { Whole = result.AssignedTo(result with { Precision = mostBits }).Whole };
        }

        var most = a.IsWide || b.IsWide ? 31 : 15;
        var (p1, p2) = (Math.Min(a.Digits, most), Math.Min(b.Digits, most));
        var scale = sign switch
        {
            '*' => a.Scale + b.Scale,
            '/' => Math.Max(0, most - p1 + a.Scale - b.Scale),
            _ => Math.Max(a.Scale, b.Scale),
        };
        var digits =
            sign switch { '*' => p1 + p2 + 1, '/' => most, _ => 1 + scale + Math.Max(p1 - a.Scale, p2 - b.Scale) };
        var whole = Exact(sign, a, b, scale);
        if (scale > 100)
            throw new UndefinedException();
        if (BigInteger.Abs(whole) < Ten(most))
            return new Fixed(whole, Math.Min(digits, most), scale, IsBinary: false);
        throw digits > most || sign == '/' ? ConditionException.TooLarge : new UndefinedException();
    }
}
