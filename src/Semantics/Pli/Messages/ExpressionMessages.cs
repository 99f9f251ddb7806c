using MiniCompiler.Parser;
using MiniCompiler.Text;
using static MiniCompiler.Semantics.Pli.Messages;

namespace MiniCompiler.Semantics.Pli;

/// <summary>What stands in the brackets after a name.</summary>
internal enum Counted { Argument, Subscript, Bound, Number, Dimension }

/// <summary>The messages about constants, operands and arguments.</summary>
internal static class ExpressionMessages
{
    extension(Messages report)
    {
        public Value OddHexadecimal(SyntaxToken text) =>
            report.BadConstant(text.Span, "this string needs two hexadecimal digits for each character");

        public Value BadBits(SyntaxToken text, int greatestDigit) =>
            report.BadConstant(text.Span, $"this string of bits may hold only the digits 0 to {greatestDigit:X}");

        public Value BadBinaryNumber(TextSpan span) =>
            report.BadConstant(span, "a binary number may have up to 63 digits, each 0 or 1");

        public Value StringTooLong(SyntaxToken text) =>
            report.BadConstant(text.Span, $"a string may have {StringType.Longest:N0} characters");

        public Value FloatTooLarge(TextSpan span) => report.BadConstant(span, "this number is too large for FLOAT");

        public Value StrayISub(SyntaxToken iSub) =>
            report.BadConstant(iSub.Span, $"{iSub.Text} needs a DEFINED array with that dimension");

        public Value BadReplacement(SyntaxNode value) =>
            report.BadConstant(value.Span, "%REPLACE needs a number or a string");

        public Value BadPictureCharacter(SyntaxToken text, char character) =>
            report.BadConstant(text.Span, $"this picture cannot hold the character {character}");

        public Value BadPicture(SyntaxToken text) => report.BadConstant(
            text.Span,
            $"a picture needs 1 to {WideType.MostDigits} digits, at most one V and one sign, "
            + "and repetitions such as (4)9");

        public Value WrongCount(
            TextSpan span, string name, Counted noun, (int Least, int Most) wanted, int given, Symbol? symbol = null)
        {
            var range = wanted.Least == wanted.Most ? "" : $"{wanted.Least} to ";
            return report.Error(
                "pli-argument-count", span,
                $"'{name}' takes {range}{Count(wanted.Most, noun, range != "")}, "
                + $"but is given {(given == 0 ? "none" : given)}",
                related: symbol is null ? null : Declaration(symbol));
        }

        public Value ArgumentDiffers(TextSpan span, Axis[] axes, PliType type, VariableSymbol parameter)
        {
            var given = axes.Length == 0 && type is not StructureType
                && parameter.Axes.Length + parameter.Members.Count > 0
                ? "a single value"
                : $"{Axis.Describe(axes)} {type.Name}".TrimStart();
            return report.Error(
                "pli-bad-argument", span,
                $"this is {given}, but the parameter '{parameter.Spelling}' is {parameter.Description}",
                related: Declaration(parameter));
        }

        public void ArrayConverted(TextSpan span, VariableSymbol parameter) => report.Warning(
            "pli-array-converted", span,
            $"this array is passed as a converted copy, since '{parameter.Spelling}' is {parameter.Description}",
            "what the procedure assigns to it is lost; declare both alike, or put the argument in brackets");

        public Value AggregateWithoutDescriptor(SyntaxNode argument) =>
            report.BadArgument(argument.Span, "an ENTRY takes only scalars, unless it describes its parameters");

        public Value NeedsReal(SyntaxNode argument, string function) =>
            report.BadArgument(argument.Span, $"{function} takes no COMPLEX number here");

        public Value NeedsArray(SyntaxNode argument, string function) =>
            report.BadArgument(argument.Span, $"{function} needs an array");

        public void ElementForArray(SyntaxNode argument, string function) => report.Warning(
            "pli-element-for-array", argument.Span, $"{function} is given an element, and answers for its whole array",
            "leave out the subscripts");

        public Value NeedsTypeBetweenColons(SyntaxNode argument, string function) =>
            report.BadArgument(argument.Span, $"{function} needs a type between colons, as in {function}(:name:)");

        public Value NeedsPicture(SyntaxNode argument) => report.BadArgument(argument.Span, "a picture is needed here");

        public Value NoSuchDimension(SyntaxNode argument, int rank) =>
            report.BadArgument(argument.Span, $"this array has {Count(rank, Counted.Dimension, isRange: false)}");

        public Value PlacesOutside(SyntaxNode argument, int most) =>
            report.BadArgument(argument.Span, $"the number of places must be from {-most} to {most}");

        public Value HasNoOrder(TextSpan span, PliType type) =>
            report.BadArgument(span, $"values of {type.Name} have no order; only = and ^= compare them");

        public Value NotComputational(TextSpan span, PliType type) =>
            report.Error("pli-no-conversion", span, $"{type.Name} cannot be converted to a number or a string");

        public Value NoConversion(TextSpan span, PliType source, PliType target) =>
            report.Error("pli-no-conversion", span, $"{source.Name} cannot be converted to {target.Name}");

        public Value NeedsScalar(TextSpan span, VariableSymbol array) => report.Error(
            "pli-shapes-differ", span, $"'{array.Spelling}' is an array, but a single value is needed here",
            "choose an element by subscripts, or use SUM, ANY or ALL", Declaration(array));

        public Value BoundsDiffer(TextSpan span, Axis[] found, Axis[] wanted) => report.Error(
            "pli-shapes-differ", span,
            $"this array has the bounds {Axis.Describe(found)}, but {Axis.Describe(wanted)} are needed");

        public Value ShapesDiffer(TextSpan span, VariableSymbol source, VariableSymbol target) => report.Error(
            "pli-shapes-differ", span, $"'{source.Spelling}' does not have the same members as '{target.Spelling}'",
            related: Declaration(target));

        private Value BadConstant(TextSpan span, string message) => report.Error("pli-bad-constant", span, message);

        private Value BadArgument(TextSpan span, string message) => report.Error("pli-bad-argument", span, message);
    }

    private static string Count(int count, Counted noun, bool isRange)
    {
        var word = noun switch
        {
            Counted.Argument => "argument",
            Counted.Subscript => "subscript",
            Counted.Bound => "bound",
            Counted.Number => "number",
            _ => "dimension",
        };
        return count == 0 ? $"no {word}s" : count == 1 && !isRange ? $"1 {word}" : $"{count:N0} {word}s";
    }
}
