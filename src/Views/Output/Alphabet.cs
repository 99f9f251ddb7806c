using MiniCompiler.Fragments;
using MiniCompiler.IR;

namespace MiniCompiler.Views;

/// <summary>
/// The values of <c>--names</c>: minic's names for what the course writes in Cyrillic, or the course's.
/// </summary>
internal enum Alphabet { Latin, Cyrillic }

internal static class Alphabets
{
    extension(Alphabet names)
    {
        public string Of(in PolizItem item) => item.Kind is PolizKind.Jump or PolizKind.JumpIfFalse
            ? names.OfOperator(PolizPrinter.Text(item))
            : PolizPrinter.Text(item);

        public string Of(IEnumerable<PolizItem> items) => string.Join(' ', items.Select(item => names.Of(item)));

        public string OfOperator(string name) => (names, name) switch
        {
            (Alphabet.Cyrillic, "JF") => CourseNames.JumpIfFalse,
            (Alphabet.Cyrillic, "JMP") => CourseNames.Jump,
            _ => name,
        };

        /// <summary>
        /// A line that a format describes: a character, a sign, a digit, and the letter of an exponent.
        /// </summary>
        public string OfPicture(string line) => names == Alphabet.Latin
            ? line
            : line.Replace('A', 'А').Replace('S', 'З').Replace('D', 'Ц').Replace('E', 'Е');
    }
}
