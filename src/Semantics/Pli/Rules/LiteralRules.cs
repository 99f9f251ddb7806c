using System.Globalization;
using System.Text;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>Constants have the precision that they are written with: 3.50 is FIXED DEC(3,2).</summary>
internal static class LiteralRules
{
    // Primary = fixedConstant | floatConstant | text | iSub .
    //   type and value = what is written
    public static Value Literal(SyntaxToken token, Context here) => token.Kind switch
    {
        TokenKind.Text => Text(token, 1, here),
        TokenKind.ISub => OverlayRules.Subscript(token, here),
        _ => Number(token, here),
    };

    /// <summary>What is between the quotes of a string, and the letters after them.</summary>
    public static (string Body, string Suffix) Split(SyntaxToken token)
    {
        var text = token.Text;
        var (quote, end) = (text[..1], text.LastIndexOf(text[0]));
        return (text[1..end].Replace(quote + quote, quote), text[(end + 1)..].ToUpperInvariant());
    }

    public static Value Text(SyntaxToken token, long count, Context here)
    {
        var (body, suffix) = Split(token);
        var digits = body.Replace("_", "");
        var bitsPerDigit = suffix switch { "B" or "B1" => 1, "B2" => 2, "B3" => 3, "B4" or "BX" => 4, _ => 0 };
        if (bitsPerDigit == 0 && suffix is not ("" or "X"))
            return here.Report.UnsupportedSuffix(token, suffix);
        if (suffix == "X" && (digits.Length % 2 != 0 || !digits.All(char.IsAsciiHexDigit)))
            return here.Report.OddHexadecimal(token);
        if (bitsPerDigit > 0
            && digits.Any(digit => !char.IsAsciiHexDigit(digit) || ValueOf(digit) >> bitsPerDigit != 0))
            return here.Report.BadBits(token, (1 << bitsPerDigit) - 1);

        byte[] bytes = suffix == "" ? Encoding.UTF8.GetBytes(body)
            : suffix == "X" ? Convert.FromHexString(digits)
            : [.. digits.SelectMany(digit => BitsOf(ValueOf(digit), bitsPerDigit))];
        if (bytes.Length * count > StringType.Longest)
            return here.Report.StringTooLong(token);
        var copies = bytes.Length == 0 ? 0 : (int)Math.Max(count, 0);
        return Strings.Constant([.. Enumerable.Repeat(bytes, copies).SelectMany(copy => copy)], bitsPerDigit > 0, here);
    }

    private static int ValueOf(char digit) => "0123456789ABCDEF".IndexOf(char.ToUpperInvariant(digit));

    private static IEnumerable<byte> BitsOf(int value, int count) =>
        Enumerable.Range(1, count).Select(i => (byte)((value >> (count - i)) & 1));

    private static Value Number(SyntaxToken token, Context here)
    {
        var text = token.Text.Replace("_", "").ToUpperInvariant();
        return text[^1] switch
        {
            'B' => Binary(text[..^1], here),
            'I' => ComplexArithmetic.Join(Arithmetic.Digit(0, here), Real(text[..^1], here), [], here),
            _ => Real(text, here),
        };
    }

    // 101.1B is FIXED BIN(4,1). With an exponent, which is decimal and counts powers of two, it is FLOAT.
    private static Value Binary(string text, Context here)
    {
        var parts = text.Split('E', 'S', 'D', 'Q');
        var digits = parts[0].Replace(".", "");
        var scale = text.Contains('.') ? digits.Length - text.IndexOf('.') : 0;
        if (digits.Length > FixedType.LongBits || scale > BinaryFractions.LargestScale
            || digits.AsSpan().ContainsAnyExcept('0', '1'))
        {
            return here.Report.BadBinaryNumber(here.Span);
        }
        var whole = Convert.ToInt64(digits, 2);
        if (parts is not [_, var exponent])
        {
            var working = FixedType.Binary(digits.Length).Working;
            return new Value(BinaryFractions.TypeOf(digits.Length, scale), here.Whole(whole, working));
        }
        var value = Math.ScaleB(
            whole, (int)Math.Clamp(double.Parse(exponent, CultureInfo.InvariantCulture), -9999, 9999) - scale);
        return double.IsFinite(value)
            ? new Value(
                new FloatType(Math.Max(FixedType.DigitsFor(digits.Length), FloatType.LeastResult)), here.Real(value))
            : here.Report.FloatTooLarge(here.Span);
    }

    private static Value Real(string text, Context here)
    {
        var parts = text.Split('E', 'S', 'D', 'Q');
        var digits = parts[0].Replace(".", "");
        var scale = text.Contains('.') ? digits.Length - text.IndexOf('.') : 0;
        if (parts.Length == 1 && digits.Length <= FixedType.MostDigits)
        {
            var type = FixedType.Decimal(digits.Length, scale);
            return new Value(
                type, new BoundConstant(long.Parse(digits), Scalar.Int64, here.Span, scale > 0 ? type : null));
        }

        var isFixed = parts.Length == 1 && digits.Length <= WideType.MostDigits;
        if (isFixed && digits.Length - scale > FixedType.MostDigits)
            return WideArithmetic.Constant(Int128.Parse(digits), new WideType(digits.Length, scale), here);

        var value = double.Parse(string.Join('E', parts), CultureInfo.InvariantCulture);
        if (!double.IsFinite(value))
            return here.Report.FloatTooLarge(here.Span);
        var exact = isFixed ? new LongConstant(Int128.Parse(digits), new WideType(digits.Length, scale)) : null;
        return new Value(
            new FloatType(Math.Clamp(digits.Length, FloatType.LeastResult, FloatType.MostDigits)),
            new BoundConstant(BitConverter.DoubleToInt64Bits(value), Scalar.Real, here.Span, exact));
    }
}
