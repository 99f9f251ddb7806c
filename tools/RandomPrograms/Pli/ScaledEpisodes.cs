using MiniCompiler.RandomPrograms.Generation;

namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>Episodes on numbers that are not held as decimals: binary fractions and pictures.</summary>
internal static class ScaledEpisodes
{
    /// <summary>With at most 6 binary places, 12 decimal ones show any product exactly.</summary>
    public static void BinaryFractions(Dice dice, Episode episode)
    {
        for (var step = 0; step < 4; step++)
        {
            var ((x, a), (y, b), scale) = (Variable(), Variable(), dice.Between(0, 6));
            var (sign, value) = dice.Pick(("+", a + b), ("-", a - b), ("*", a * b));
            var target = episode.NewName("t");
            episode.Add($"dcl {target} fixed bin(31,{scale}); {target} = {x} {sign} {y};");
            episode.Add($"put skip edit ({x} {sign} {y}, {target}, {x} < {y}) (f(22,12), f(22,12), b);");
            episode.Output.Add($"{Digits(value)}{Digits(Cut(value, scale))}{(a < b ? 1 : 0)}");
        }

        (string, decimal) Variable()
        {
            var (name, scale, written) = (episode.NewName("b"), dice.Between(1, 6), dice.Between(-9999, 9999) / 100m);
            episode.Add(FormattableString.Invariant($"dcl {name} fixed bin(14,{scale}) init({written});"));
            return (name, Cut(written, scale));
        }

        static decimal Cut(decimal value, int scale) => decimal.Truncate(value * (1 << scale)) / (1 << scale);

        static string Digits(decimal value) => FormattableString.Invariant($"{value,22:F12}");
    }

    /// <summary>A value is edited by a picture with a drifting or a trailing sign, and read back from it.</summary>
    public static void Pictures(Dice dice, Episode episode)
    {
        for (var step = 0; step < 6; step++)
        {
            var (width, cents) = (dice.Between(3, 5), dice.Between(-99_999, 99_999) / dice.Pick(1, 30, 1000));
            var (digits, isNegative) = ($"{Math.Abs(cents) / 100}.{Math.Abs(cents) % 100:D2}", cents < 0);
            var (picture, text) = dice.Pick(
                ($"({width})-9V.99", $"{(isNegative ? "-" : "")}{digits}".PadLeft(width + 4)),
                ($"({width})S9V.99", $"{(isNegative ? "-" : "+")}{digits}".PadLeft(width + 4)),
                ($"({width})$9V.99CR", $"${digits}".PadLeft(width + 4) + (isNegative ? "CR" : "  ")),
                ($"$({width})*9V.99DB", $"${digits.PadLeft(width + 4, '*')}{(isNegative ? "DB" : "  ")}"),
                ($"({width})Z9V.99-", digits.PadLeft(width + 4) + (isNegative ? "-" : " ")));
            var name = episode.NewName("e");
            episode.Add($"dcl {name} pic '{picture}'; {name} = {(isNegative ? "-" : "")}{digits};");
            episode.Show(name, text);
            episode.Show($"trim(fixed({name} * 100, 9))", $"{cents}");
        }
    }
}
