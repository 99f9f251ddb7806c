using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <summary>A part of PL/I that minic leaves out.</summary>
internal enum Feature
{
    MainParameters, MainResult, MainAsValue, AggregateResult, EntryInAggregate, StructureExpression, ByNameOfScalars,
    ComputedStringsArgument, ScatteredArgument, NewLength, ComplexInEdit, DefinedOverOtherType,
    IndexedLabelAsUnit,
}

/// <summary>
/// The messages about what is PL/I, but outside the subset. A line gets one for each thing that it lacks.
/// </summary>
internal static class SubsetMessages
{
    extension(Messages report)
    {
        public Value NotSupported(TextSpan span, Feature feature)
        {
            var (message, hint) = WordsFor(feature);
            return report.Refusal(span, message, hint);
        }

        /// <summary>An attribute, a statement or an option, by its keyword. Areas and tasks are named once.</summary>
        public Value UnsupportedKeyword(SyntaxToken keyword, bool isStatement) => keyword switch
        {
            // Recovery may have put the keyword there, to pass over what it could not read.
            { IsMissing: true } => report.Silently(),
            _ when PliSyntaxMessages.FacilityOf(keyword.Kind) is { } facility => report.IsNew(facility)
                ? report.Refusal(keyword.Span, PliSyntaxMessages.Outside(facility, keyword.Location).Message)
                : report.Silently(),
            { Kind: TokenKind.Percent } => report.Refusal(keyword.Span, "this % statement is not supported"),
            _ when isStatement =>
                report.Refusal(keyword.Span, $"the {Messages.Keyword(keyword)} statement is not supported"),
            _ => report.Refusal(keyword.Span, $"the attribute {Messages.Keyword(keyword)} is not supported"),
        };

        public Value UnsupportedExternal(SyntaxToken external, SyntaxToken storage) =>
            report.Refusal(external.Span, $"EXTERNAL with {Messages.Keyword(storage)} is not supported");

        public Value UnsupportedBuiltIn(SyntaxToken name) =>
            report.Refusal(name.Span, $"the built-in {name.Word} is not supported");

        public Value UnsupportedPseudovariable(SyntaxToken name, IEnumerable<string> known) => report.Refusal(
            name.Span, $"{name.Word} as a pseudovariable is not supported",
            $"these can be assigned to: {string.Join(", ", known)}");

        public Value UnsupportedCondition(SyntaxToken name) =>
            report.Refusal(name.Span, $"the condition {name.Word} is not supported");

        public Value UnsupportedFormat(SyntaxNode format) =>
            report.Refusal(format.Span, $"the format {format.Text} is not supported");

        public Value UnsupportedSuffix(SyntaxToken text, string suffix) =>
            report.Refusal(text.Span, $"a constant that ends in {suffix} is not supported");

        public Value UnsupportedBytes(TextSpan span, PliType type) =>
            report.Refusal(span, $"UNSPEC or HEX of {type.Name} is not supported");

        public Value NotOnTarget(TextSpan span) =>
            report.Error("not-on-target", span, "PL/I needs whole numbers of 64 bits, which the 8086 does not have");

        public Value TooDeep(TextSpan span, int most) => report.IsNew(most)
            ? report.Error(
                "too-complex", span, $"this is too complex: it goes more than {most:N0} levels deep",
                "split it into parts")
            : report.Silently();

        public Value TooLarge(SyntaxToken name) => report.Error(
            "data-too-large", name.Span, $"there is no room for '{name.Text}': variables may take 1 GB in all");

        private Value Refusal(TextSpan span, string message, string? hint = null) =>
            report.IsNew((message, report.File.LineOf(span.Start)))
                ? report.Error("pli-not-supported", span, message, hint)
                : report.Silently();
    }

    private static (string Message, string? Hint) WordsFor(Feature feature) => feature switch
    {
        Feature.MainParameters => ("this list of parameters for the main procedure is not supported",
            "it may have one CHARACTER parameter, which gets the command line"),
        Feature.MainResult =>
            ("RETURNS on the main procedure is not supported", "set the exit status by CALL PLIRETC(n)"),
        Feature.MainAsValue => ("the main procedure as a value is not supported", null),
        Feature.AggregateResult => ("RETURNS with bounds or ENTRY is not supported", null),
        Feature.EntryInAggregate => ("an ENTRY that is no plain variable or parameter is not supported", null),
        Feature.StructureExpression => ("a structure in an expression is not supported", "name one of its members"),
        Feature.ByNameOfScalars => ("BY NAME with anything but two structures is not supported", null),
        Feature.ComputedStringsArgument =>
            ("an array of strings of computed lengths as an argument is not supported", null),
        Feature.ScatteredArgument => ("this cross-section as an argument is not supported", null),
        Feature.NewLength => ("a new length for a variable that was declared with a constant one is not supported",
            "declare its length as *"),
        Feature.ComplexInEdit => ("COMPLEX in PUT EDIT is not supported", "send its REAL and its IMAG"),
        Feature.DefinedOverOtherType => ("DEFINED over this variable is not supported",
            "both must be of one type, or all BIT, or all CHARACTER, PICTURE, FIXED BINARY and whole bytes of BIT"),
        Feature.IndexedLabelAsUnit => ("a label with a subscript straight after THEN, ELSE or WHEN is not supported",
            "put the statement between DO; and END;"),
        _ => throw new ArgumentOutOfRangeException(nameof(feature)),
    };
}
