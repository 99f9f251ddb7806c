using MiniCompiler.Parser;
using MiniCompiler.Text;
using static MiniCompiler.Semantics.Pli.Messages;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The messages about attributes, extents and initial values.</summary>
internal static class DeclarationMessages
{
    extension(Messages report)
    {
        public Value Conflict(SyntaxToken one, SyntaxToken other)
        {
            var (first, second) = one.Index < other.Index ? (one, other) : (other, one);
            return report.BadAttribute(second.Span, first.RawKind == second.RawKind
                ? $"{Keyword(second)} is given twice"
                : $"{Keyword(second)} conflicts with {Keyword(first)}");
        }

        public Value NeedsString(SyntaxToken varying) =>
            report.BadAttribute(varying.Span, $"{varying.Word} needs CHARACTER or BIT");

        public Value PositionWithoutDefined(SyntaxNode position) =>
            report.BadAttribute(position.Span, "POSITION needs DEFINED");

        public Value SizeTwice(SyntaxNode attribute) =>
            report.BadAttribute(attribute.Span, "the precision or length is given twice");

        public Value BoundsTwice(SyntaxNode bound) => report.BadAttribute(bound.Span, "the bounds are given twice");

        public Value NeedsOneArgument(SyntaxNode attribute) =>
            report.BadAttribute(attribute.Span, $"{Keyword(attribute.FirstToken)} needs one item in brackets");

        public Value OnlyInAllocate(SyntaxToken keyword) =>
            report.BadAttribute(keyword.Span, $"{Keyword(keyword)} belongs in the ALLOCATE of a BASED variable");

        public Value ExtentsInAllocate(TextSpan span) =>
            report.BadAttribute(span, "a BASED variable takes its extents and values from its declaration alone");

        public Value NotForParameter(SyntaxToken keyword) =>
            report.BadAttribute(keyword.Span, $"a parameter cannot have {Keyword(keyword)}");

        public Value NotForMember(SyntaxToken storage) =>
            report.BadAttribute(storage.Span, $"only a name of level 1 can be {Keyword(storage)}");

        public Value NotForStructure(SyntaxToken keyword, Symbol structure) =>
            report.BadAttribute(
                keyword.Span, $"'{structure.Spelling}' has members, so it cannot be {Keyword(keyword)}");

        public Value NotInPackage(SyntaxToken storage) =>
            report.BadAttribute(storage.Span, "a variable outside all procedures cannot be AUTOMATIC");

        public Value UnsignedOfOtherType(SyntaxToken keyword) =>
            report.BadAttribute(keyword.Span, "only FIXED BINARY without a scale can be UNSIGNED");

        public Value ExternalDiffers(SyntaxToken keyword, VariableSymbol first) =>
            report.BadAttribute(keyword.Span, $"another block declares this variable as {first.Description}");

        public Value LevelOutsideStructure(SyntaxToken number) =>
            report.BadAttribute(number.Span, $"level {number.Text} is not inside a structure of level 1");

        public Value TooManyLevels(SyntaxToken number, int most) =>
            report.BadAttribute(number.Span, $"a structure may have {most} levels");

        public Value NeedsOneStructure(TextSpan span) =>
            report.BadAttribute(span, "DEFINE STRUCTURE needs one name of level 1, with members and without bounds");

        public Value LikeNeedsStructure(TextSpan span) =>
            report.BadAttribute(span, "LIKE needs a structure that is declared with its members");

        public Value LikeWithMembers(TextSpan span) =>
            report.BadAttribute(span, "a name with LIKE or TYPE cannot have members of its own");

        public Value LikeWithoutEnd(TextSpan span) =>
            report.BadAttribute(span, "this structure contains itself, or too much to be copied");

        public Value BadRange(SyntaxNode range) =>
            report.BadAttribute(range.Span, "RANGE takes *, the start of a name, or two letters such as A:H");

        public Value OrdinalsMustRise(SyntaxToken member) =>
            report.BadAttribute(member.Span, $"the value of '{member.Text}' must be above that of the name before it");

        public void StorageDiffers(SyntaxToken name) => report.Warning(
            "pli-storage-differs", name.Span, $"'{name.Text}' lies over data that minic holds in another form than IBM",
            "FIXED DECIMAL is a binary number here, and a BIT takes a byte; use a conversion or UNSPEC instead");

        public Value Circular(Symbol symbol, TextSpan span) =>
            report.BadExtent(span, $"the declaration of '{symbol.Spelling}' depends on itself");

        public Value ScaleTooLarge(TextSpan span, int most) =>
            report.BadExtent(span, $"this result would have more than {most} places after its point");

        public Value PrecisionOutside(TextSpan span, int most) =>
            report.BadExtent(span, $"this precision must be from 1 to {most}");

        public Value ScaleOutside(TextSpan span, int precision) =>
            report.BadExtent(span, $"the scale must be from 0 to the precision, {precision}");

        public Value PrecisionTooLong(TextSpan span, bool isFixed) =>
            report.BadExtent(span, isFixed ? "a precision has one or two numbers" : "FLOAT has no scale");

        public Value LengthOutside(TextSpan span) =>
            report.BadExtent(span, $"a length must be from 0 to {StringType.Longest}");

        public Value SeveralLengths(TextSpan span) => report.BadExtent(span, "a string has one length");

        public Value TooManyDimensions(TextSpan span, int most) =>
            report.BadExtent(span, $"an array may have {most} dimensions");

        public Value BoundsReversed(TextSpan span, long low, long high) =>
            report.BadExtent(span, $"the lower bound, {low}, is above the upper one, {high}");

        public Value StarNotAllowed(TextSpan span) =>
            report.BadExtent(span, "only a parameter or a CONTROLLED variable may have * here");

        public Value StarNotReplaced(TextSpan span, Symbol variable) =>
            report.BadExtent(span, $"'{variable.Spelling}' is declared with *, so ALLOCATE must say how large it is");

        public Value ReferNotBased(TextSpan span) => report.BadExtent(span, "only a BASED structure may have REFER");

        public Value BadReferMember(TextSpan span) => report.BadExtent(
            span, "REFER needs a single FIXED member of the same structure, before all that have computed extents");

        public Value LargerThanBase(TextSpan span, Symbol overlay) =>
            report.BadExtent(span, $"'{overlay.Spelling}' is larger than what it lies over");

        public Value BadPosition(TextSpan span) =>
            report.BadExtent(span, "a position counts from 1, and only a string can have one");

        public Value NothingToRepeat(TextSpan span) =>
            report.BadExtent(span, "(*) needs at least one value, and constant repetitions");

        public Value QuantityTooLarge(TextSpan span, Quantity quantity) =>
            report.BadExtent(span, $"{NounFor(quantity)} is too large");

        public Value NotConstant(TextSpan span, Quantity quantity = Quantity.Value) => report.Error(
            "pli-not-constant", span, $"{NounFor(quantity)} must be constant",
            "use numbers, and names that are declared with VALUE");

        public Value TooManyValues(TextSpan span, VariableSymbol symbol, long room) => report.Error(
            "pli-too-many-values", span, $"too many initial values: '{symbol.Spelling}' has room for {room:N0}");

        private Value BadAttribute(TextSpan span, string message) => report.Error("pli-bad-attribute", span, message);

        private Value BadExtent(TextSpan span, string message) => report.Error("pli-bad-extent", span, message);
    }

    private static string NounFor(Quantity quantity) => quantity switch
    {
        Quantity.Value => "this value",
        Quantity.Bound => "this bound",
        Quantity.Length => "this length",
        Quantity.Precision => "a precision",
        Quantity.Scale => "a scale",
        Quantity.Position => "a position",
        Quantity.Dimension => "the dimension",
        Quantity.Places => "the number of places",
        Quantity.Repetition => "the repetition of a string",
        Quantity.Subscript => "the subscript of a label",
        _ => throw new ArgumentOutOfRangeException(nameof(quantity)),
    };
}

/// <summary>What must be known while the program is compiled.</summary>
internal enum Quantity { Value, Bound, Length, Precision, Scale, Position, Dimension, Places, Repetition, Subscript }
