using System.Globalization;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>A whole number or a string. A truth value is the number 1 or 0.</summary>
internal readonly record struct MacroValue(long Number, string? Text = null)
{
    // That of FIXED DECIMAL(5), which is what IBM's preprocessor counts with.
    private const int Width = 8;

    public bool IsNumber => Text is null;

    public static implicit operator MacroValue(long number) => new(number);

    public static implicit operator MacroValue(bool truth) => new(truth ? 1 : 0);

    public static implicit operator MacroValue(string text) => new(0, text);

    public long ToNumber(Location place) =>
        Text is null ? Number
        : string.IsNullOrWhiteSpace(Text) ? 0
        : long.TryParse(Text, CultureInfo.InvariantCulture, out var number) ? number
        : throw new PreprocessorException(PliSourceMessages.NoNumber(place, Text));

    public MacroValue As(bool isNumber, Location place) => isNumber ? ToNumber(place) : (MacroValue)ToString();

    public override string ToString() => Text ?? Number.ToString(CultureInfo.InvariantCulture).PadLeft(Width);
}
