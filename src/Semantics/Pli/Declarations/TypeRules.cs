using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>From attributes to the type of a scalar. Whatever is left out has a default.</summary>
internal static class TypeRules
{
    /// <param name="length">That of a string, which its declaration has evaluated.</param>
    public static PliType Scalar(AttributeSet attributes, SyntaxToken name, BoundExpression? length, Context here)
    {
        switch (attributes.Kind)
        {
            case TokenKind.Character or TokenKind.Bit:
                var known = (int?)length!.Constant ?? StringType.Computed;
                return new StringType(attributes.Kind == TokenKind.Bit, known, attributes.IsVarying);
            case TokenKind.Picture:
                return (PliType?)PictureRules.Picture(attributes.Picture!.Value, here) ?? FixedType.Word;
            case TokenKind.Pointer:
                return PointerType.Plain;
            case TokenKind.Handle:
                return new PointerType(Structure(attributes.Handled!.Value, here));
            case TokenKind.File:
                return FileType.Instance;
            case TokenKind.Label:
                return LabelType.Instance;
            case TokenKind.Type:
                return Defined(attributes.Definition!, here);
        }
        var number = Number(attributes, name, here);
        if (attributes.Unsigned is { } keyword && number is not FixedType { IsBinary: true })
            here.Report.UnsignedOfOtherType(keyword);
        return attributes.IsComplex ? new ComplexType(number) : number;
    }

    /// <summary>Of an ordinal or a structure. An alias has none of its own, and gives any type.</summary>
    public static PliType Defined(TypeSymbol type, Context here) => type switch
    {
        { Model: { } model } when DeclarationRules.Resolve(model, here) => model.Type,
        { Definition.Kind: NodeKind.Ordinal, IsFaulty: false } => OrdinalRules.TypeOf(type, here),
        _ => FixedType.Word,
    };

    /// <summary>The type that DEFINE STRUCTURE has given this name. Null after an error.</summary>
    public static TypeSymbol? Structure(SyntaxToken name, Context here)
    {
        var type = here.Block.FindType(name);
        if (type is null)
            here.Report.Undeclared(name.Span, Wanted.Type, []);
        else if (type.Model is null)
            here.Report.WrongKind(name.Span, type, Wanted.Structure);
        return type?.Model is null ? null : type;
    }

    // Returns = "RETURNS" "(" {Attribute} ")" .
    //   type = what the attributes say;  without them, what the name of the function implies
    public static PliType Result(ReturnsSyntax? node, SyntaxToken name, Context here)
    {
        var attributes = node is { } returns
            ? AttributeSet.Read([(returns.Bounds, returns.Attributes)], here.Block, here.Report)
            : new AttributeSet();
        if (attributes.Bounds is not null || attributes.Kind == TokenKind.Entry)
            return here.Report.NotSupported(node!.Value.Node.FirstToken.Span, Feature.AggregateResult).Type;
        if (attributes.IsFaulty)
            return FixedType.Word;
        DefaultRule.CompleteType(attributes, name, DefaultRule.For(name, here.Block));
        return Of(attributes, name, here);
    }

    /// <summary>
    /// Of what is no variable, and so has a constant length. For * it is VARYING, and as long as any.
    /// </summary>
    public static PliType Of(AttributeSet attributes, SyntaxToken name, Context here)
    {
        if (attributes is not { IsString: true, Size: [var size, ..] })
            return Scalar(attributes, name, here.Whole(1), here);
        if (size.Kind == NodeKind.Star)
            return new StringType(attributes.Kind == TokenKind.Bit, StringType.Longest, isVarying: true);

        var length = ExpressionRules.Constant(size, Quantity.Length, here) ?? 1;
        if (length is < 0 or > StringType.Longest)
            here.Report.LengthOutside(size.Span);
        return Scalar(attributes, name, here.Whole(Math.Clamp(length, 0, StringType.Longest)), here);
    }

    public static int Precision(SyntaxNode node, int most, Context here)
    {
        var precision = ExpressionRules.Constant(node, Quantity.Precision, here) ?? most;
        if (precision >= 1 && precision <= most)
            return precision;
        here.Report.PrecisionOutside(node.Span, most);
        return most;
    }

    /// <summary>A FIXED type, whose scale is still to be evaluated.</summary>
    public static PliType Fixed(bool isBinary, int precision, SyntaxNode? places, Context here)
    {
        var scale = places is { } node ? ExpressionRules.Constant(node, Quantity.Scale, here) ?? 0 : 0;
        var most = Math.Min(precision, BinaryFractions.LargestScale);
        if (scale < 0 || scale > most)
            here.Report.ScaleOutside(places!.Value.Span, most);
        scale = Math.Clamp(scale, 0, most);
        return isBinary ? BinaryFractions.TypeOf(precision, scale) : FixedPointType.AnyDecimal(precision, scale);
    }

    /// <summary>Without any attribute the first letter decides; otherwise the defaults are FLOAT and DECIMAL.</summary>
    public static (bool IsFixed, bool IsBinary) FormOf(AttributeSet attributes, SyntaxToken name)
    {
        var isWhole = attributes is { Scale: null, Radix: null, IsComplex: false }
            && name.Word is [>= 'I' and <= 'N', ..];
        return (isWhole || attributes.Scale == TokenKind.Fixed, isWhole || attributes.Radix == TokenKind.Binary);
    }

    private static PliType Number(AttributeSet attributes, SyntaxToken name, Context here)
    {
        var (isFixed, isBinary) = FormOf(attributes, name);
        var (precision, most) = (isFixed, isBinary) switch
        {
            (true, true) => (15, FixedType.LongBits),
            (true, false) => (5, WideType.MostDigits),
            (false, true) => (21, FloatType.MostBits),
            (false, false) => (6, FloatType.MostDigits),
        };
        if (attributes.Size is { } size)
        {
            if (size.Count > (isFixed ? 2 : 1))
                here.Report.PrecisionTooLong(size[^1].Span, isFixed);
            precision = Precision(size[0], most, here);
        }
        if (!isFixed)
            return new FloatType(isBinary ? FixedType.DigitsFor(precision) : precision);
        var type = Fixed(isBinary, precision, attributes.Size is [_, var scale, ..] ? scale : null, here);
        return attributes.Unsigned is not null && type is FixedType { IsBinary: true }
            ? new FixedType(isBinary, precision, 0) { IsUnsigned = true }
            : type;
    }
}
