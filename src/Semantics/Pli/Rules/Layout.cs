using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>Works out the type, the bounds and the size of one variable, and of its members.</summary>
/// <param name="steps">Gets the code that computes what is no constant.</param>
internal sealed class Layout(VariableSymbol root, List<BoundStatement> steps, Context here)
{
    public const long LargestSize = 1L << 30;

    private const int MostDimensions = 15;

    private static readonly ArithmeticTraps TooLarge = new(Traps.ArrayTooLarge);

    /// <summary>Returns the size in bytes. A CONTROLLED variable has none until it is allocated.</summary>
    public BoundExpression Resolve(VariableSymbol symbol)
    {
        var attributes = symbol.Attributes;
        if (symbol != root && attributes.Storage is { } storage)
            here.Report.BadAttribute(storage.Span, $"only a name of level 1 can be {Messages.Keyword(storage)}");
        var bounds = attributes.Bounds?.Select(node => Bounds(node, symbol)).ToList() ?? [];
        if (bounds.Count > MostDimensions)
            here.Report.BadExtent(symbol.Name.Span, $"an array may have {MostDimensions} dimensions");
        if (attributes.Kind is TokenKind.Character or TokenKind.Bit)
            symbol.Length = LengthOfValue(symbol) ?? (attributes.Size is { } size ? Length(size, symbol) : here.Whole(1));
        symbol.Type = symbol.Members.Count > 0 ? Structure(symbol)
            : symbol.IsEntry ? EntryRules.TypeOf(symbol, here)
            : TypeRules.Scalar(attributes, symbol.Name, symbol.Length, here);

        symbol.Axes = new Axis[Math.Min(bounds.Count, MostDimensions)];
        var isLater = symbol == root && root.Storage == StorageClass.Controlled;
        var stride = ElementSize(symbol.Type, symbol.Length, here);
        for (var i = symbol.Axes.Length - 1; i >= 0; i--)
        {
            var isGiven = symbol.IsStrided || (isLater && stride is not BoundConstant);
            stride = isGiven ? Cell("stride", Scalar.Int64) : Keep(stride, "stride");
            symbol.Axes[i] = new Axis(bounds[i].Low, bounds[i].High, stride);
            stride = SizeOf(symbol.Axes[i], here);
            if (stride.Constant > LargestSize)
            {
                here.Report.TooLarge(symbol.Name);
                stride = here.Whole(1, Scalar.Int64);
            }
        }
        return stride;
    }

    /// <param name="length">That of a string.</param>
    public static BoundExpression ElementSize(PliType type, BoundExpression? length, Context here)
    {
        if (length is null or BoundConstant)
            return here.Whole(type.Size, Scalar.Int64);
        length = here.Convert(length, Scalar.Int64);
        if (type is not StringType { IsVarying: true })
            return length;
        var withPrefix = here.Add(length, here.Whole(StringType.PrefixSize + 1, Scalar.Int64));
        return here.Binary(Operator.BitAnd, withPrefix, here.Whole(~1, Scalar.Int64));
    }

    public static BoundExpression SizeOf(Axis axis, Context here)
    {
        var span = here.Subtract(here.Convert(axis.High, Scalar.Int64), here.Convert(axis.Low, Scalar.Int64));
        return here.Binary(Operator.Multiply, here.Add(span, here.Whole(1, Scalar.Int64)), axis.Stride, TooLarge);
    }

    public static BoundExpression CheckLength(BoundExpression length, Context here) =>
        here.Check(length, here.Whole(0), here.Whole(StringType.Longest), Traps.Length);

    /// <summary>A computed array may be empty, but no less.</summary>
    public static BoundExpression CheckUpperBound(BoundExpression low, BoundExpression high, Context here) =>
        here.Check(high, here.Subtract(low, here.Whole(1)), here.Whole(int.MaxValue), Traps.UpperBound);

    // Bound = "*" | [Expression ":"] Expression .
    private (BoundExpression Low, BoundExpression High) Bounds(SyntaxNode node, VariableSymbol symbol)
    {
        if (IsOpen(node, symbol) || (symbol == root && root.Storage == StorageClass.Controlled))
            return (Cell("low", Scalar.Int32), Cell("high", Scalar.Int32));
        var errors = here.Report.Errors;
        var isRange = node.Kind == NodeKind.Range;
        var low = isRange ? Keep(Extent(node.AsRange().Low, "this bound", symbol), "low") : here.Whole(1);
        var high = Extent(isRange ? node.AsRange().High : node, "this bound", symbol);
        if (low.Constant > high.Constant && here.Report.Errors == errors)
            here.Report.BadExtent(
                node.Span, $"the lower bound, {low.Constant}, is above the upper one, {high.Constant}");
        return here.Report.Errors > errors
            ? (here.Whole(1), here.Whole(1))
            : (low, Keep(CheckUpperBound(low, high, here.At(node.Span)), "high"));
    }

    /// <summary>A named constant that gives no length has that of its value.</summary>
    private BoundExpression? LengthOfValue(VariableSymbol symbol)
    {
        if (symbol.Attributes is not { Value: { } node, Size: null or [{ Kind: NodeKind.Star }] })
            return null;
        var value = ExpressionRules.Scalar(node, here with { IsStatic = true });
        var text = Conversions.ToString(value, symbol.Attributes.Kind == TokenKind.Bit, here);
        if (text.Length is not (null or BoundConstant))
            here.Report.NotConstant(node.Span, "the length of this value");
        return text.Length as BoundConstant ?? here.Whole(1);
    }

    private BoundExpression Length(SyntaxList<SyntaxNode> size, VariableSymbol symbol)
    {
        if (size.Count > 1)
            here.Report.BadExtent(size[1].Span, "a string has one length");
        if (IsOpen(size[0], symbol))
            return Cell("length", Scalar.Int32);
        var length = Extent(size[0], "this length", symbol);
        if (length.Constant is < 0 or > StringType.Longest)
        {
            here.Report.BadExtent(size[0].Span, $"a length must be from 0 to {StringType.Longest}");
            return here.Whole(1);
        }
        return length is not BoundConstant && root.Storage == StorageClass.Controlled
            ? Cell("length", Scalar.Int32)
            : Keep(CheckLength(length, here.At(size[0].Span)), "length");
    }

    private bool IsOpen(SyntaxNode node, VariableSymbol symbol) =>
        node.Kind == NodeKind.Star && symbol == root
            && root.Storage is StorageClass.Parameter or StorageClass.Controlled;

    private BoundExpression Extent(SyntaxNode node, string what, VariableSymbol symbol)
    {
        if (node.Kind == NodeKind.Star)
        {
            here.Report.BadExtent(node.Span, "only a parameter or a CONTROLLED variable may have * here");
            return here.Whole(1);
        }
        return symbol == root && root.Storage is StorageClass.Automatic or StorageClass.Controlled or StorageClass.Overlay
            ? ExpressionRules.Word(node, here)
            : here.Whole(ExpressionRules.Constant(node, what, here) ?? 1);
    }

    /// <summary>A part of the descriptor: what a caller passes, or ALLOCATE sets.</summary>
    private BoundPlace Cell(string part, Scalar type)
    {
        var name = $"{root.Spelling}.{part}";
        if (root.Storage == StorageClass.Controlled)
            return ControlledRules.NewCell(root, name, type, root.Cells.Count, here);
        root.Descriptor.Add(here.Frame.NewParameter(name, type));
        return here.Use(root.Descriptor[^1]);
    }

    private BoundExpression Keep(BoundExpression code, string part)
    {
        if (code is BoundConstant)
            return code;
        var (name, type) = ($"{root.Spelling}.{part}", PlainType.Of(code.Type));
        var kept = here.Use(DeclarationRules.NewVariable(name, type, root.Name, isGlobal: false, here));
        steps.Add(here.Assign(kept, code));
        return kept;
    }

    private StructureType Structure(VariableSymbol symbol)
    {
        if (symbol.Attributes.ScalarKeyword is { } keyword)
            here.Report.BadAttribute(
                keyword.Span, $"'{symbol.Spelling}' has members, so it cannot be {Messages.Keyword(keyword)}");
        var isUnion = symbol.Attributes.Kind == TokenKind.Union;
        var (size, alignment) = (0L, 1);
        foreach (var member in symbol.Members)
        {
            var bytes = Resolve(member).Constant ?? 0;
            member.Offset = isUnion ? 0 : Offsets.RoundUp(size, member.Type.Alignment);
            (size, alignment) = (Math.Max(size, member.Offset + bytes), Math.Max(alignment, member.Type.Alignment));
        }
        if (isUnion && !OverlayRules.IsPlainBytes(symbol) && !OverlayRules.IsPlainBits(symbol))
        {
            here.Report.NotSupported(
                symbol.Name.Span, "a UNION of these types",
                "its members must be all BIT, or all CHARACTER, PICTURE and FIXED BINARY");
        }
        return new StructureType(symbol.Members, isUnion, Offsets.RoundUp(size, alignment), alignment);
    }
}
