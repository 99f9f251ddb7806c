using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>One use of a built-in. Its rule evaluates each argument once, from left to right.</summary>
/// <param name="Name">In capitals, for messages.</param>
internal sealed record BuiltInCall(string Name, SyntaxList<SyntaxNode> Arguments, Context Here)
{
    public int Count => Arguments.Count;

    /// <summary>Its arguments stand between colons, and the first is a type.</summary>
    public bool IsTypeFunction => Count > 0 && Arguments[0].FirstToken.Previous.Kind == TokenKind.Colon;

    /// <summary>Whether one of the operands that have been evaluated may.</summary>
    public bool MayExceedPrecision { get; private set; }

    public Value Any(int i) => i + 1 < Count
        ? Strings.Before(Operand(Arguments[i]), Arguments[i + 1], Arguments[^1], Here)
        : Operand(Arguments[i]);

    /// <summary>An argument, or a part of one.</summary>
    public Value Operand(SyntaxNode node)
    {
        var value = ExpressionRules.Evaluate(node, Here);
        MayExceedPrecision |= value.MayExceedPrecision;
        return value;
    }

    /// <summary>Anything but a COMPLEX number.</summary>
    public Value Real(int i) => Any(i) switch
    {
        { Type: ComplexType } => Here.Report.NeedsReal(Arguments[i], Name),
        var value => value,
    };

    public Value Number(int i) => Conversions.ToArithmetic(Real(i), Here);

    public BoundExpression Word(int i) => Conversions.ToWord(Any(i), Here);

    public Value Characters(int i) => Conversions.ToCharacters(Any(i), Here);

    /// <summary>Bits stay bits.</summary>
    public Value Text(int i) => Conversions.ToAnyString(Any(i), Here);

    public BoundExpression Address(int i) => Pointers.AddressIn(Any(i), Here.At(Arguments[i].Span));

    /// <summary>The first argument of a type function. Null after an error.</summary>
    public TypeSymbol? Type()
    {
        var (node, name) = (Arguments[0], Arguments[0].FirstToken);
        if (!IsTypeFunction || name != node.LastToken || name.Name.IsNone)
            Here.Report.NeedsTypeBetweenColons(node, Name);
        else if (Here.Block.FindType(name) is not { } type)
            Here.Report.Undeclared(name.Span, Wanted.Type, []);
        else if (type.IsFaulty)
            Here.Report.Silently();
        else
            return type;
        return null;
    }
}
