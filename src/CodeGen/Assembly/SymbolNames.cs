using System.Text;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Gives each symbol a name that is unique, legal in NASM and close to its own: <c>Lists.Sort</c>, a second one
/// <c>Lists.Sort$2</c>, the string "Hi there!" <c>_constant_Hi_there</c>, and labels <c>L1</c>, <c>L2</c> and so on.
/// </summary>
internal sealed class SymbolNames
{
    private const int MaxLength = 80, MaxConstantLength = 32;

    private readonly Dictionary<Symbol, string> names = [];
    private readonly Dictionary<string, int> uses = [];
    private int labels;

    public string this[Symbol symbol] => names.TryGetValue(symbol, out var name) ? name : names[symbol] = Make(symbol);

    /// <summary>Numbers the labels of a routine from top to bottom, rather than as jumps come to name them.</summary>
    public void NumberLabels<TInstruction>(ReadOnlySpan<TInstruction> code) where TInstruction : IInstruction
    {
        foreach (var line in code)
        {
            if (line.Kind == LineKind.Label)
                _ = this[line.Symbols.Single()];
        }
    }

    private string Make(Symbol symbol)
    {
        if (symbol.Name is null)
            return $"L{++labels}";
        if (symbol.Section == Section.Imports)
            return $"__imp_{symbol.Name}";

        var name = Legalize(symbol.Name, symbol.Section == Section.Constants ? MaxConstantLength : MaxLength);
        var count = uses[name] = uses.GetValueOrDefault(name) + 1;
        return count == 1 ? name : $"{name}${count}";
    }

    private static string Legalize(string text, int maxLength)
    {
        var name = new StringBuilder();
        foreach (var character in text.AsSpan(0, Math.Min(text.Length, maxLength)))
        {
            if (char.IsAsciiLetterOrDigit(character) || (character == '.' && name.Length > 0))
                name.Append(character);
            else if (name.Length > 0 && name[^1] != '_')
                name.Append('_');
        }

        // None of NASM's own words has a dot inside or starts with a single underscore.
        var legal = name.ToString().TrimEnd('_', '.');
        return legal.Length == 0 ? "_data" : legal.Contains('.') && char.IsAsciiLetter(legal[0]) ? legal : $"_{legal}";
    }
}
