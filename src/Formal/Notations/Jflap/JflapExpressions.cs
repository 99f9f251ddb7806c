using MiniCompiler.Formal.Regular;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// JFLAP's regular expressions, in which only ( ) + * ! and λ are special. They have no escapes and no ∅. Files from
/// earlier versions of minic have both, so both are read, with a warning.
/// </summary>
internal static class JflapExpressions
{
    public static RegexOptions Spelling { get; } = new(PlusIsUnion: true) { IsJflap = true };

    public static void WarnOfDifferences(Reading reading, string expression, TextSpan place)
    {
        if (expression.Any(character => character is '\\' or '∅'))
        {
            reading.Warn(
                place,
                "\\ is read as an escape and ∅ as the empty set, but to JFLAP both are symbols",
                "write \\\\ and \\∅ for the symbols");
        }
        else if (expression.Any(char.IsWhiteSpace))
        {
            reading.Warn(
                place, "a blank in the expression is passed over here, but is a symbol to JFLAP", "remove the blanks");
        }
    }

    /// <param name="expression">In minic's spelling, with + for union.</param>
    /// <param name="alphabet">Its symbols.</param>
    public static string Respell(string expression, IEnumerable<string> alphabet)
    {
        // JFLAP's automata take [ for the start of a range, and its expressions are run as automata.
        if (alphabet.FirstOrDefault(symbol => symbol is not [> ' '] || @"()+*!λε∅\[".Contains(symbol)) is { } misfit)
        {
            throw new UnsuitableException(
                $"JFLAP's expressions cannot have the symbol {Reading.Quote(misfit)}",
                "rename it, or write the automaton with --to min");
        }
        return expression == "∅"
            ? throw new UnsuitableException(
                "JFLAP has no expression for the empty language", "write the automaton with --to min")
            : expression.Replace("\\", "").Replace('ε', 'λ');
    }
}
