using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// DEFINED x and BASED(ADDR(x)) are other views of the base x, whose subscripts are evaluated at each use.
/// <code>
///   DCL c(5) CHAR(1) DEFINED s POSITION(3)     lies over the bytes of s
///   DCL b(2,2) FIXED DEFINED a                 is mapped: b(i,j) is a(i,j)
///   DCL d(3) FIXED DEFINED a(1SUB,1SUB)        is mapped: d(i) is a(i,i)
/// </code>
/// </summary>
internal static class OverlayRules
{
    /// <summary>Whether its bytes may be read as another type. The rest are not held as on IBM's machines.</summary>
    public static bool IsPlainBytes(VariableSymbol symbol) => symbol.IsAll(
        type => type is PictureType or StringType { IsBit: false, IsVarying: false } or FixedType { IsBinary: true });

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
        symbol.IsMapped = hasISubs || (keyword.Kind == TokenKind.Defined && isSameType && IsPartOf(symbol, target));

        var isSound = symbol.IsMapped
            ? isSameType && symbol.Type is not StructureType && !(hasISubs && target.IsArray)
            : target.IsContiguous && (other.HasConstantSize || other.Storage != StorageClass.Controlled)
                && (isSameType || (IsPlainBytes(symbol) && IsPlainBytes(other))
                    || (IsPlainBits(symbol) && IsPlainBits(other)));
        if (!isSound || other.Root.Storage is StorageClass.Constant or StorageClass.Overlay)
        {
            here.Report.NotSupported(
                keyword.Span, $"{Messages.Keyword(keyword)} over this variable",
                "both must be of one type, or all BIT, or all CHARACTER, PICTURE and FIXED BINARY");
        }
        else if (!symbol.IsMapped)
        {
            var room = target.Size(here);
            var isTooLarge = here.Binary(Operator.Greater, here.Add(size, Skipped(symbol, here)), room);
            var message = $"'{symbol.Spelling}' is larger than what it lies over";
            if (isTooLarge.Constant == 1)
                here.Report.BadExtent(syntax.Span, message);
            else if (keyword.Kind == TokenKind.Defined)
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
        int.TryParse(token.Text[..^"SUB".Length], out var number) && number > 0 && number <= here.DefinedSubscripts.Length
            ? new Value(FixedType.Word, here.Convert(here.DefinedSubscripts[number - 1], Scalar.Int32))
            : here.Report.BadConstant(token.Span, $"{token.Text} needs a DEFINED array with that dimension");

    private static bool HasISubs(VariableSymbol symbol) =>
        symbol.Attributes.Overlaid!.Value.Node.Walk().Any(node => node.FirstToken.Kind == TokenKind.ISub);

    private static Reference? Base(VariableSymbol symbol, BoundExpression[] subscripts, Context here) =>
        NameRules.Variable(
            symbol.Attributes.Overlaid!.Value, here with { Block = symbol.Block, DefinedSubscripts = subscripts });

    private static BoundExpression Skipped(VariableSymbol symbol, Context here)
    {
        if (symbol.Attributes.Position is not { } node)
            return here.Whole(0, Scalar.Int64);
        var position = ExpressionRules.Constant(node, "a position", here with { Block = symbol.Block }) ?? 1;
        if (position < 1 || symbol.Type is not (StringType or PictureType or StructureType))
            here.Report.BadExtent(node.Span, "a position counts from 1, and only a string can have one");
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
