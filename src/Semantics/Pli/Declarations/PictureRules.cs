using System.Text;
using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>From the text of a picture to its type. lib/pli/PliPictures.def says what its characters mean.</summary>
internal static class PictureRules
{
    private const int LongestPicture = StringType.Longest;
    private const int LongestNumber = 255;
    private const int ShiftBias = 128;

    // In its code, C stands for CR and D for DB.
    private const string OfCharacters = "AX9", DigitPlaces = "9Z*YTIR", Drifting = "S+-$", Signs = "S+-TIRCD";
    private const string OfNumbers = DigitPlaces + Drifting + "V.,/BCDEK";

    /// <summary>Null after an error.</summary>
    public static PictureType? Picture(SyntaxToken token, Context here)
    {
        var (body, shift) = WithoutShift(LiteralRules.Split(token).Body.ToUpperInvariant());
        if (WriteOut(body) is not { } written)
            return Refuse(here.Report.BadPicture(token));
        var isText = written.AsSpan().ContainsAny('A', 'X');
        var unpaired = written.Replace("CR", "").Replace("DB", "");
        var stray = unpaired.FirstOrDefault(
            character => character is 'C' or 'D' || !(isText ? OfCharacters : OfNumbers).Contains(character));
        if (stray != default)
            return Refuse(here.Report.BadPictureCharacter(token, stray));
        if (isText && shift == 0)
            return new PictureType(written, Encoding.ASCII.GetBytes(written), written.Length, null);

        var code = written.Replace("CR", "C").Replace("DB", "D");
        if (isText || code.Length > LongestNumber || NumberOf(code.Split('E', 'K'), shift) is not { } number)
            return Refuse(here.Report.BadPicture(token));
        return new PictureType(
            shift == 0 ? written : $"{written}F({shift})",
            [.. Encoding.ASCII.GetBytes(code), .. shift == 0 ? [] : new[] { (byte)'F', (byte)(ShiftBias + shift) }],
            written.Count(character => character is not ('V' or 'K')), number);
    }

    private static PictureType? Refuse(Value reported) =>
        reported.IsError ? null : throw new ArgumentException("no error was reported", nameof(reported));

    /// <param name="fields">The digits, and for a FLOAT then its exponent.</param>
    private static PliType? NumberOf(string[] fields, int shift)
    {
        var (digits, parts) = (Digits(fields[0]), fields[0].Split('V'));
        if (digits == 0 || parts.Length > 2 || fields.Any(field => Signs.Count(field.Contains) > 1))
            return null;
        if (fields is [_, var exponent])
            return shift == 0 && Digits(exponent) is > 0 and < 10 && !exponent.Contains('V')
                ? new FloatType(digits)
                : null;
        var scale = digits - Digits(parts[0]) - shift;
        var precision = digits + Math.Max(-scale, 0);
        return fields.Length == 1 && precision <= WideType.MostDigits
            ? FixedPointType.AnyDecimal(precision, Math.Max(scale, 0))
            : null;
    }

    // Of a character that drifts, all but the first hold digits.
    private static int Digits(string field) =>
        field.Count(DigitPlaces.Contains) + Drifting.Sum(sign => Math.Max(0, field.Count(other => other == sign) - 1));

    /// <summary>A final F(n) multiplies by 10^n.</summary>
    private static (string Body, int Shift) WithoutShift(string picture) =>
        picture.Split("F(") is [var body, [.. var number, ')']] && sbyte.TryParse(number, out var shift)
        && Math.Abs((int)shift) < 64
            ? (body, shift)
            : (picture, 0);

    private static string? WriteOut(string picture)
    {
        var text = new StringBuilder();
        for (var i = 0; i < picture.Length && text.Length <= LongestPicture; i++)
        {
            ushort count = 1;
            if (picture[i] == '(')
            {
                var close = picture.IndexOf(')', i);
                if (close < 0 || close == picture.Length - 1
                    || !ushort.TryParse(picture.AsSpan((i + 1)..close), out count))
                    return null;
                i = close + 1;
            }
            text.Append(picture[i], count);
        }
        return text.Length > LongestPicture ? null : text.ToString();
    }
}
