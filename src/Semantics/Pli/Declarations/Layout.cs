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

    /// <summary>Gives the extents of a BASED variable, which are expressions that hold for one use of it.</summary>
    public Func<SyntaxNode, BoundExpression>? BasedExtent { get; init; }

    /// <summary>Returns the size in bytes. A CONTROLLED variable has none until it is allocated.</summary>
    public BoundExpression Resolve() => Resolve(root, OverlayRules.ViewsBytes(root, here));

    public static BoundExpression ElementSize(VariableSymbol symbol, Context here) =>
        symbol.ComputedSize ?? ElementSize(symbol.Type, symbol.Length, here);

    /// <param name="length">That of a string.</param>
    public static BoundExpression ElementSize(PliType type, BoundExpression? length, Context here)
    {
        if (length is null or BoundConstant)
            return here.Whole(type.Size, Scalar.Int64);
        length = here.Convert(length, Scalar.Int64);
        return type is StringType { IsVarying: true }
            ? RoundUp(here.Add(length, here.Whole(StringType.PrefixSize, Scalar.Int64)), type.Alignment, here)
            : length;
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

    private static BoundExpression RoundUp(BoundExpression bytes, int alignment, Context here) => alignment == 1
        ? bytes
        : here.Binary(
            Operator.BitAnd, here.Add(bytes, here.Whole(alignment - 1, Scalar.Int64)),
            here.Whole(-alignment, Scalar.Int64));

    // Item = [level] name [Bounds] {Attribute} .
    //   stride of the last axis = the size of an element;  size = the first axis's extent * its stride
    /// <param name="packsBits">It is a view of other data, so a BIT(8n) stands for n bytes.</param>
    private BoundExpression Resolve(VariableSymbol symbol, bool packsBits)
    {
        var attributes = symbol.Attributes;
        var isMemberValue = root.Storage == StorageClass.Constant && attributes.Values is not null;
        if (symbol != root && attributes.Storage is { } storage && !isMemberValue)
            here.Report.NotForMember(storage);
        var bounds = attributes.Bounds?.Select(node => Bounds(node, symbol)).ToList() ?? [];
        if (bounds.Count > MostDimensions)
            here.Report.TooManyDimensions(symbol.Name.Span, MostDimensions);
        if (attributes.IsString)
            symbol.Length = LengthOfValue(symbol)
                ?? (attributes.Size is { } size ? Length(size, symbol) : here.Whole(1));
        symbol.Type = symbol.Members.Count > 0 ? Structure(symbol, packsBits)
            : symbol.IsEntry ? EntryRules.TypeOf(symbol, here)
            : TypeRules.Scalar(attributes, symbol.Name, symbol.Length, here);
        if (packsBits && symbol.Type is StringType { IsBit: true, IsVarying: false, Length: > 0 } bits
            && bits.Length % 8 == 0)
        {
            symbol.Type = new PackedBitsType(bits.Length);
        }

        symbol.Axes = new Axis[Math.Min(bounds.Count, MostDimensions)];
        var isLater = symbol == root && root.Storage == StorageClass.Controlled;
        var stride = ElementSize(symbol, here);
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

    // Bound = "*" | [Extent ":"] Extent .
    private (BoundExpression Low, BoundExpression High) Bounds(SyntaxNode node, VariableSymbol symbol)
    {
        if (IsOpen(node, symbol) || (symbol == root && root.Storage == StorageClass.Controlled))
            return (Cell("low", Scalar.Int32), Cell("high", Scalar.Int32));
        var errors = here.Report.Errors;
        var isRange = node.Kind == NodeKind.Range;
        var low = isRange ? Keep(Extent(node.AsRange().Low, Quantity.Bound, symbol), "low") : here.Whole(1);
        var high = Extent(isRange ? node.AsRange().High : node, Quantity.Bound, symbol);
        if (low.Constant > high.Constant && here.Report.Errors == errors)
            here.Report.BoundsReversed(node.Span, low.Constant!.Value, high.Constant!.Value);
        return here.Report.Errors > errors
            ? (here.Whole(1), here.Whole(1))
            : (low, Keep(CheckUpperBound(low, high, here.At(node.Span)), "high"));
    }

    /// <summary>A named constant that gives no length has that of its longest value.</summary>
    private BoundExpression? LengthOfValue(VariableSymbol symbol)
    {
        if (symbol.Attributes is not { Values: { } nodes, Size: null or [{ Kind: NodeKind.Star }] })
            return null;
        return here.Whole(nodes.Max(node =>
        {
            var value = ExpressionRules.Scalar(node, here with { IsStatic = true });
            var text = Conversions.ToString(value, symbol.Attributes.Kind == TokenKind.Bit, here);
            if (text.Length is not (null or BoundConstant))
                here.Report.NotConstant(node.Span, Quantity.Length);
            return text.Length?.Constant ?? 1;
        }));
    }

    private BoundExpression Length(SyntaxList<SyntaxNode> size, VariableSymbol symbol)
    {
        if (size.Count > 1)
            here.Report.SeveralLengths(size[1].Span);
        if (IsOpen(size[0], symbol))
            return Cell("length", Scalar.Int32);
        var length = Extent(size[0], Quantity.Length, symbol);
        if (length.Constant is < 0 or > StringType.Longest)
        {
            here.Report.LengthOutside(size[0].Span);
            return here.Whole(1);
        }
        return length is not BoundConstant && root.Storage == StorageClass.Controlled
            ? Cell("length", Scalar.Int32)
            : Keep(CheckLength(length, here.At(size[0].Span)), "length");
    }

    private bool IsOpen(SyntaxNode node, VariableSymbol symbol) => node.Kind == NodeKind.Star
        && (root.Storage == StorageClass.Parameter || (symbol == root && root.Storage == StorageClass.Controlled));

    // Extent = Expression ["REFER" "(" Reference ")"] .
    private BoundExpression Extent(SyntaxNode node, Quantity quantity, VariableSymbol symbol)
    {
        if (node.Kind == NodeKind.Star)
            here.Report.StarNotAllowed(node.Span);
        else if (node.Kind == NodeKind.Refer && (BasedExtent is null || symbol == root))
            here.Report.ReferNotBased(node.Span);
        else if (BasedExtent is not null)
            return BasedExtent(node);
        else if (root.Storage == StorageClass.Automatic)
            return ExpressionRules.Word(node, here);
        else if (symbol == root && root.Storage is StorageClass.Controlled or StorageClass.Overlay)
            return ExpressionRules.Word(node, here);
        else
            return here.Whole(ExpressionRules.Constant(node, quantity, here) ?? 1);
        return here.Whole(1);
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
        if (code is BoundConstant || root.Storage == StorageClass.Based)
            return code;
        var (name, type) = ($"{root.Spelling}.{part}", PlainType.Of(code.Type));
        var kept = here.Use(DeclarationRules.NewVariable(name, type, root.Name, isGlobal: false, here));
        steps.Add(here.Assign(kept, code));
        return kept;
    }

    // offset = the end of the member before, rounded up to the member's alignment; in a UNION it is 0
    private StructureType Structure(VariableSymbol symbol, bool packsBits)
    {
        if (symbol.Attributes.ScalarKeyword is { } keyword)
            here.Report.NotForStructure(keyword, symbol);
        var isUnion = symbol.Attributes.Kind == TokenKind.Union;
        packsBits |= isUnion && symbol.Leaves.Any(leaf => leaf.Attributes.Kind != TokenKind.Bit);
        var (end, alignment) = (new Distance(null, 0, 0), 1);
        foreach (var member in symbol.Members)
        {
            var size = Resolve(member, packsBits);
            var start = isUnion ? new Distance(null, 0, 0) : Aligned(end, member.Type.Alignment);
            (member.Offset, member.ComputedOffset) = (start.Bytes, start.Computed is null ? null : Sum(start));
            var next = size.Constant is { } bytes
                ? start with { Bytes = start.Bytes + bytes }
                : new Distance(Keep(here.Add(Sum(start), size), "offset"), member.Type.Alignment, 0);
            (end, alignment) = (isUnion ? Further(end, next) : next, Math.Max(alignment, member.Type.Alignment));
        }
        end = Aligned(end, alignment);
        symbol.ComputedSize = end.Computed is null ? null : Sum(end);
        if (isUnion)
            OverlayRules.CheckUnion(symbol, here);
        return new StructureType(symbol.Members, isUnion, end.Bytes, alignment);
    }

    private BoundExpression Sum(Distance distance) => distance.Computed is { } computed
        ? here.Add(computed, here.Whole(distance.Bytes, Scalar.Int64))
        : here.Whole(distance.Bytes, Scalar.Int64);

    private Distance Aligned(Distance distance, int alignment) =>
        distance.Computed is null || distance.Alignment >= alignment
            ? distance with { Bytes = Offsets.RoundUp(distance.Bytes, alignment) }
            : new Distance(Keep(RoundUp(Sum(distance), alignment, here), "offset"), alignment, 0);

    private Distance Further(Distance one, Distance other)
    {
        if (one.Computed is null && other.Computed is null)
            return one.Bytes > other.Bytes ? one : other;
        List<BoundStatement> first = [];
        var greater = here.Extreme(Operator.Greater, here.Save(Sum(one), first), here.Save(Sum(other), first));
        return new Distance(Keep(here.After(first, greater), "size"), 1, 0);
    }

    /// <summary>
    /// From the start of a structure: a computed part, a multiple of the alignment, and then so many bytes.
    /// </summary>
    private readonly record struct Distance(BoundExpression? Computed, int Alignment, long Bytes);
}
