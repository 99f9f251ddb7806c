using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Several views of the same storage. DEFINED x is one of the base x, whose subscripts are evaluated at each use.
/// <code>
///   DCL c(5) CHAR(1) DEFINED s POSITION(3)     lies over the bytes of s
///   DCL b(2,2) FIXED DEFINED a                 is mapped: b(i,j) is a(i,j)
///   DCL d(3) FIXED DEFINED a(1SUB,1SUB)        is mapped: d(i) is a(i,i)
/// </code>
/// </summary>
internal static class OverlayRules
{
    /// <summary>Whether its bytes may be read as another type. The rest are not held as on IBM's machines.</summary>
    public static bool IsPlainBytes(VariableSymbol symbol) =>
        symbol.IsAll(type => type.IsText || type is PackedBitsType or FixedType { IsBinary: true });

    /// <summary>Whether it is a view with bit strings, of storage that has none.</summary>
    public static bool ViewsBytes(VariableSymbol root, Context here) =>
        root is { Storage: StorageClass.Based or StorageClass.Overlay, Attributes.Storage: not null }
            && Survey.HasBits(root)
        && (NamedBase(root, here) is { } other ? !Survey.HasBits(other) : !here.Analysis.PointsToBits);

    /// <summary>
    /// Warns of a use of a BASED variable that may count on the way in which IBM holds bits or decimals.
    /// </summary>
    public static void CheckView(VariableSymbol symbol, Context here)
    {
        var root = symbol.Root;
        if ((HasSingleBits(symbol) && ViewsBytes(root, here))
            || (NamedBase(root, here) is { Root.Progress: Progress.Resolved } other
                && root.Members.Count + other.Members.Count == 0
                && (HasDecimals(root) != HasDecimals(other) || HasSingleBits(root) != HasSingleBits(other))))
        {
            here.Report.StorageDiffers(root.Name);
        }
    }

    /// <summary>Likewise for a union of single bits and plain bytes.</summary>
    public static void CheckUnion(VariableSymbol union, Context here)
    {
        if (union.Members is [var first, var second]
            && ((IsPlainBits(first) && IsPlainBytes(second)) || (IsPlainBytes(first) && IsPlainBits(second))))
        {
            here.Report.StorageDiffers(union.Name);
        }
    }

    public static bool IsPlainBits(VariableSymbol symbol) =>
        symbol.IsAll(type => type is StringType { IsBit: true, IsVarying: false });

    /// <param name="size">That of the symbol, in bytes.</param>
    /// <param name="steps">Gets what only the running program can check.</param>
    public static void Check(VariableSymbol symbol, BoundExpression size, List<BoundStatement> steps, Context here)
    {
        var (syntax, keyword) = (symbol.Attributes.Overlaid!.Value, symbol.Attributes.Storage!.Value);
        if (Base(symbol, Array.ConvertAll(symbol.Axes, axis => axis.Low), here) is not { } target)
            return;
        var other = target.Symbol;
        var isSameType = symbol.Type.Matches(other.Type) && symbol.Length is null or BoundConstant;
        var hasISubs = HasISubs(symbol);
        symbol.IsMapped = hasISubs || (isSameType && IsPartOf(symbol, target));

        var isSound = symbol.IsMapped
            ? isSameType && symbol.Type is not StructureType && !(hasISubs && target.IsArray)
            : target.IsContiguous && (other.HasConstantSize || other.Storage != StorageClass.Controlled)
                && (isSameType || (IsPlainBytes(symbol) && IsPlainBytes(other))
                    || (IsPlainBits(symbol) && IsPlainBits(other)));
        if (!isSound || other.Root.Storage is StorageClass.Constant or StorageClass.Overlay)
        {
            here.Report.NotSupported(keyword.Span, Feature.DefinedOverOtherType);
        }
        else if (!symbol.IsMapped)
        {
            var room = target.Size(here);
            var isTooLarge = here.Binary(Operator.Greater, here.Add(size, Skipped(symbol, here)), room);
            if (isTooLarge.Constant == 1)
                here.Report.LargerThanBase(syntax.Span, symbol);
            else
                steps.Add(here.FailIf(isTooLarge, Traps.LargerThanBase(symbol)));
        }
    }

    public static BoundExpression AddressOf(VariableSymbol symbol, Context here) => Base(symbol, [], here) is { } target
        ? here.Offset(here.AddressOf(target.Locate(here)), Skipped(symbol, here))
        : Value.Error.Code;

    public static BoundPlace LocateElement(VariableSymbol symbol, BoundExpression[] subscripts, Context here)
    {
        List<BoundStatement> steps = [];
        BoundExpression[] indices =
            [.. symbol.Axes.Zip(subscripts, (axis, index) => here.Save(Reference.Within(axis, index, here), steps))];
        var address = Base(symbol, indices, here) is { } target
            ? here.AddressOf(target.Fix(indices).Locate(here))
            : Value.Error.Code;
        return here.Follow(here.After(steps, address), symbol.Type.Scalar);
    }

    /// <summary>A mapped array without iSUBs as an ordinary one, with the strides of its base.</summary>
    public static Reference Unmapped(Reference array, Context here)
    {
        var symbol = array.Symbol;
        if (!symbol.IsMapped || HasISubs(symbol) || Base(symbol, [], here) is not { } target)
            return array;
        var first = target.Fix(Array.ConvertAll(symbol.Axes, axis => axis.Low)).Origin(here);
        Axis[] axes = [.. symbol.Axes.Zip(target.FreeAxes, (own, other) => own with { Stride = other.Stride })];
        var view = Reference.View(symbol, first, symbol.Type, symbol.Length, axes);
        view.Symbol.IsStrided = true;
        return view with { Subscripts = array.Subscripts };
    }

    // iSub = digit {digit} "SUB" .
    public static Value Subscript(SyntaxToken token, Context here) =>
        int.TryParse(token.Text[..^"SUB".Length], out var number) && number > 0
        && number <= here.DefinedSubscripts.Length
            ? new Value(FixedType.Word, here.Convert(here.DefinedSubscripts[number - 1], Scalar.Int32))
            : here.Report.StrayISub(token);

    private static bool HasSingleBits(VariableSymbol symbol) =>
        !symbol.IsAll(type => type is not StringType { IsBit: true });

    private static bool HasDecimals(VariableSymbol symbol) =>
        !symbol.IsAll(type => type is not (WideType or FixedType { IsBinary: false }));

    /// <summary>The x of DEFINED x or of BASED(ADDR(x)).</summary>
    private static VariableSymbol? NamedBase(VariableSymbol root, Context here)
    {
        var node = root.Attributes.Locator is { Kind: NodeKind.Reference } locator
            && locator.AsReference().Parts is [{ Arguments: [var argument] } call]
            && PointerBuiltIns.GivesNewPointer(call)
                ? argument
                : root.Attributes.Overlaid?.Node;
        return node is { } name ? NameRules.VariableIn(name, here.Declaring(root)) : null;
    }

    private static bool HasISubs(VariableSymbol symbol) =>
        symbol.Attributes.Overlaid!.Value.Node.Walk().Any(node => node.FirstToken.Kind == TokenKind.ISub);

    private static Reference? Base(VariableSymbol symbol, BoundExpression[] subscripts, Context here) =>
        NameRules.Variable(
            symbol.Attributes.Overlaid!.Value, here with { Block = symbol.Block, DefinedSubscripts = subscripts });

    private static BoundExpression Skipped(VariableSymbol symbol, Context here)
    {
        if (symbol.Attributes.Position is not { } node)
            return here.Whole(0, Scalar.Int64);
        var position = ExpressionRules.Constant(node, Quantity.Position, here with { Block = symbol.Block }) ?? 1;
        if (position < 1 || symbol.Type is not (StringType or PictureType or StructureType))
            here.Report.BadPosition(node.Span);
        return here.Whole(position - 1, Scalar.Int64);
    }

    /// <summary>An array whose subscripts may be those of its base, but whose elements lie differently.</summary>
    private static bool IsPartOf(VariableSymbol symbol, Reference target)
    {
        var (own, other) = (symbol.Axes, target.FreeAxes);
        var isOutside = own.Zip(other).Any(pair =>
            pair.First.Low.Constant < pair.Second.Low.Constant || pair.First.High.Constant > pair.Second.High.Constant);
        var isSame = target.IsContiguous && symbol.HasConstantSize && Axis.Describe(own) == Axis.Describe(other);
        return own.Length > 0 && own.Length == other.Length && !isOutside && !isSame
            && symbol.Attributes.Position is null && symbol.Type is not StructureType;
    }
}
