using System.Numerics;

namespace MiniCompiler.Formal.Attributes;

/// <summary>An exact fraction in lowest terms, so that 0.1 + 0.2 is 0.3.</summary>
internal readonly record struct Rational
{
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new ArithmeticException("this divides by zero");
        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (Numerator, Denominator) = (numerator / divisor, denominator / divisor);
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator { get; }

    public long Bits => Numerator.GetBitLength() + Denominator.GetBitLength();

    /// <summary>The greatest whole number that is not above it.</summary>
    public Rational Floor => new((Numerator.Sign < 0 ? Numerator - Denominator + 1 : Numerator) / Denominator, 1);

    public static Rational operator +(Rational x, Rational y) =>
        new(x.Numerator * y.Denominator + y.Numerator * x.Denominator, x.Denominator * y.Denominator);

    public static Rational operator -(Rational x) => new(-x.Numerator, x.Denominator);

    public static Rational operator *(Rational x, Rational y) =>
        new(x.Numerator * y.Numerator, x.Denominator * y.Denominator);

    public static Rational operator /(Rational x, Rational y) =>
        new(x.Numerator * y.Denominator, x.Denominator * y.Numerator);

    /// <summary>Digits, perhaps with a point among them.</summary>
    public static Rational Parse(string digits) => new(
        BigInteger.Parse(digits.Replace(".", "")),
        BigInteger.Pow(10, digits.Contains('.') ? digits.Length - digits.IndexOf('.') - 1 : 0));

    public bool IsLessThan(Rational other) => Numerator * other.Denominator < other.Numerator * Denominator;

    public Rational Power(int exponent) => exponent >= 0
        ? new(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent))
        : new(BigInteger.Pow(Denominator, -exponent), BigInteger.Pow(Numerator, -exponent));

    /// <summary>A decimal number where that is exact, and otherwise a fraction.</summary>
    public override string ToString()
    {
        if (Denominator.IsOne)
            return $"{Numerator}";
        var places = (int)Denominator.GetBitLength();
        var (scaled, remainder) = BigInteger.DivRem(
            BigInteger.Abs(Numerator) * BigInteger.Pow(10, places), Denominator);
        if (!remainder.IsZero)
            return $"{Numerator}/{Denominator}";
        var digits = $"{scaled}".PadLeft(places + 1, '0');
        return $"{(Numerator.Sign < 0 ? "-" : "")}{digits[..^places]}.{digits[^places..].TrimEnd('0')}";
    }
}
