using System.Globalization;
using System.Numerics;
using MiniCompiler.RandomPrograms.Generation;

namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>
/// Episodes that turn FLOAT numbers into digits. The oracle starts from all the digits of the double.
/// </summary>
internal static class FloatEpisodes
{
    private const int AllFigures = 80;

    public static void Write(Dice dice, Episode episode)
    {
        episode.Add("dcl (a, b) float(15) static;");
        for (var step = 0; step < 8; step++)
        {
            var (name, figures) = (episode.NewName("x"), dice.Pick(14, 14, 13, 12, dice.Between(2, 18)));
            var (a, b) = (dice.Between(1, 999_999), dice.Between(1, 9999));
            var (digits, exponent) = Rounded((double)a / b, figures);
            var (mantissa, sign) = (digits.Insert(1, "."), exponent < 0 ? '-' : '+');
            episode.Add($"dcl {name} float({figures}); a = {a}; b = {b}; {name} = a / b;");
            episode.Show($"char({name})", $" {mantissa}E{sign}{Math.Abs(exponent):0000}");
            episode.Add($"put skip edit ({name}) (e({figures + 5}, {figures - 1}));");
            episode.Output.Add($"{mantissa}E{sign}{Math.Abs(exponent):00}");
        }
    }

    // From 12 figures on the double is rounded once; for fewer it is first rounded to 15.
    private static (string Digits, int Exponent) Rounded(double value, int figures)
    {
        var parts = value.ToString($"E{AllFigures - 1}", CultureInfo.InvariantCulture).Split('E');
        var number = (Digits: parts[0].Replace(".", ""), Exponent: int.Parse(parts[1], CultureInfo.InvariantCulture));
        number = Round(figures < 12 ? Round(number, 15) : number, Math.Min(figures, 15));
        return (number.Digits.PadRight(figures, '0'), number.Exponent);
    }

    private static (string Digits, int Exponent) Round((string Digits, int Exponent) number, int figures)
    {
        var kept = (BigInteger.Parse(number.Digits[..figures]) + (number.Digits[figures] >= '5' ? 1 : 0)).ToString();
        return (kept[..figures], number.Exponent + kept.Length - figures);
    }
}
