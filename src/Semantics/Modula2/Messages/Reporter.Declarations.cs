using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Modula2;

// Types and constants that cannot be made.
internal sealed partial class Reporter
{
    private const string SmallerArrays = "give the arrays smaller index ranges, such as [1..1000]";

    private bool hasBeenTooDeep;

    public void CircularDeclaration(DeclaredSymbol symbol) => Error(
        "circular-declaration", symbol.Token, $"the {symbol.Kind} '{symbol}' is defined through itself",
        symbol switch
        {
            TypeSymbol => $"a type cannot contain itself, but it can contain a POINTER TO {symbol}",
            VariableSymbol => "a variable and its type need different names",
            _ => null,
        });

    public void CircularType(SyntaxNode type) =>
        Error("circular-declaration", type, "this type is defined through itself");

    public Attributes TooDeep(SyntaxNode node, int limit)
    {
        if (!hasBeenTooDeep)
        {
            Error("too-complex", node.FirstToken.Location, $"this is nested or chained more than {limit:N0} deep",
                "split it into parts, with variables or declarations of their own");
        }
        hasBeenTooDeep = true;
        return Quiet(node);
    }

    public Attributes NotOrdinal(SyntaxNode node, ModulaType type, OrdinalUse use) =>
        type.IsError ? Quiet(node) : Error(
            "not-ordinal", node, $"{Needs.Phrase(use)} needs an ordinal type, not {type.Phrase}",
            "the ordinal types are the whole numbers, CHAR, BOOLEAN, enumerations and their subranges");

    public Attributes EmptyRange(SyntaxNode node, OrdinalType type, Interval range) => Error(
        "empty-range", node, $"the range {type.Format((long)range.Low)}..{type.Format((long)range.High)} is empty",
        "the lower bound comes first");

    public Attributes SetTooLarge(SyntaxNode node, OrdinalType element) => Error(
        "set-too-large", node,
        $"a set has room for {SetType.MostMembers} members, but {element} has {element.Range.Count} values",
        "use a subrange, as in SET OF [0..255]");

    public Attributes TypeTooLarge(SyntaxNode node) =>
        Error("data-too-large", node, "this type is larger than any memory", SmallerArrays);

    public Attributes JoinedStringTooLarge(SyntaxNode node) =>
        Error("data-too-large", node, "the strings that are joined here are too long for a constant");

    public void VariableTooLarge(VariableSymbol variable) => Error(
        "data-too-large", variable.Token.Location,
        $"'{variable}' takes {variable.Type.Size} bytes, but the limit is {Types.LargestVariable}", SmallerArrays);

    public void VariablesTooLarge(VariableSymbol last, long size) => Error(
        "data-too-large", last.Token.Location,
        $"'{last}', with the variables before it, takes {size} bytes, but the limit is {Types.LargestVariable}",
        SmallerArrays);

    public void ValueTooLarge(SyntaxNode node, ModulaType type) => Error(
        "data-too-large", node.Location,
        $"a value of the type {type} takes {type.Size} bytes, but the limit is {Types.LargestVariable}", SmallerArrays);

    public void OpaqueTooLarge(TypeSymbol full, Symbol opaque) => Error(
        "opaque-type", full.Token, $"the opaque type '{full}' must be a pointer or an ordinal type",
        $"write '{full} = POINTER TO ...'", DeclarationOf(opaque, "the definition module hides it here"));

    public void ParameterMustBeLast(SyntaxNode node) =>
        Error("parameter-must-be-last", node, "a parameter that may be left out must be the last one");

    public Attributes NotConstant(in Attributes value) => value.IsError ? Quiet(value.Node) : Error(
        "not-constant", value.Node,
        value.Role is Role.Variable or Role.ReadOnly
            ? $"a constant is needed here, but {Quote(value.Node)} is a variable"
            : $"a constant is needed here, but {Quote(value.Node)} is known only when the program runs",
        "only literals, CONST names, operators and standard functions may be used here", DeclarationOf(value.Symbol));

    public Attributes NumberTooLarge(SyntaxNode node) => Error(
        "number-too-large", node, $"{Quote(node)} is outside the range of whole numbers",
        $"they go from {Types.WholeConstant.Range.Low} to {Types.WholeConstant.Range.High}");

    public Attributes RealTooLarge(SyntaxNode node) => Error(
        "number-too-large", node, $"{Quote(node)} is too large for a real number", "the largest is about 1.8E308");

    public Attributes CharacterCodeTooLarge(SyntaxNode node) => Error(
        "number-too-large", node, $"the character code {Quote(node)} is too large",
        "codes are octal, and the largest is 377C");

    public Attributes NotConstructible(SyntaxNode node, ModulaType type)
    {
        if (type is not (ArrayType or RecordType))
            return Error("bad-constructor", node, $"braces make a set, an array or a record, but not {type.Phrase}");
        ValueTooLarge(node, type);
        return Attributes.Error(node);
    }

    public Attributes TypeNameMissing(SyntaxNode braces, ModulaType wanted) => Error(
        "type-mismatch", braces, $"braces without a type's name make a BITSET, but {wanted.Phrase} is needed",
        wanted.DeclaredName is { } name
            ? $"write {name}{Short(braces) ?? "{...}"}"
            : "name the type after TYPE, and put that name before the braces");

    public Attributes MisplacedElement(SyntaxNode node) =>
        Error("bad-constructor", node, "a range 'a..b' belongs only in a set, and 'value BY count' only in an array");

    public void WrongValueCount(SyntaxNode node, ModulaType type, Int128 given, long needed) => Error(
        "bad-constructor", node, $"{type.Phrase} needs {Count(needed, "value")}, but {Given(given)}",
        type is ArrayType && given < needed ? $"'value BY {needed - given}' repeats a value for the rest" : null);
}
