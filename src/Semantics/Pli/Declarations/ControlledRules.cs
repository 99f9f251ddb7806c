using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// CONTROLLED variables. Global variables, the cells, hold the address and the extents of the newest generation. Each
/// generation's block starts with what they were before it, eight bytes for each. A CONTROLLED parameter gets the
/// addresses of its argument's cells.
/// </summary>
internal static class ControlledRules
{
    private const int CellSize = 8;

    /// <summary>The cells that come before those of the extents, once <see cref="Layout"/> has made these.</summary>
    public static void Declare(VariableSymbol symbol, Context here)
    {
        NewCell(symbol, $"{symbol.Spelling}.generations", Scalar.Int32, 0, here);
        symbol.Address = NewCell(symbol, symbol.Spelling, Code.Address, 0, here);
    }

    public static BoundPlace NewCell(VariableSymbol symbol, string name, Scalar type, int position, Context here)
    {
        BoundPlace cell;
        if (symbol.IsParameter)
        {
            symbol.Descriptor.Insert(position, here.Frame.NewParameter(name, Code.Address));
            cell = here.Follow(here.Use(symbol.Descriptor[position]), type);
        }
        else
        {
            cell = here.Use(DeclarationRules.NewVariable(name, PlainType.Of(type), symbol.Name, isGlobal: true, here));
        }
        symbol.Cells.Insert(position, cell);
        return cell;
    }

    public static BoundPlace Generations(VariableSymbol symbol, Context here) =>
        symbol.Cells[1] with { Span = here.Span };

    public static BoundExpression[] Argument(SyntaxNode node, VariableSymbol parameter, Context here)
    {
        if (NameRules.Variable(node, here) is not { } reference || Controlled(reference.Symbol, here) is not { } symbol)
            return [];
        if (reference.FreeAxes.Length != symbol.Axes.Length)
            here.Report.Needs(node.Span, Wanted.Controlled);
        else if (!symbol.Type.Matches(parameter.Type) || symbol.Axes.Length != parameter.Axes.Length)
            here.Report.ArgumentDiffers(node.Span, symbol.Axes, symbol.Type, parameter);
        return [.. symbol.Cells.Select(cell => here.AddressOf(cell))];
    }

    public static BoundExpression CheckSize(BoundExpression size, Context here) => here.Check(
        size, here.Whole(0, Scalar.Int64), here.Whole(Layout.LargestSize, Scalar.Int64), Traps.TooManyBytes);

    /// <param name="attributes">Those that the statement gives.</param>
    public static BoundStatement Allocate(VariableSymbol symbol, AttributeSet attributes, Context here)
    {

        // The new extents are evaluated while the old ones still hold.
        List<BoundStatement> steps = [];
        var extents = Extents(symbol, attributes, steps, here);
        var cells = symbol.Cells;
        var before = cells.ConvertAll(cell => here.Save(cell, steps));
        steps.AddRange(extents.Select(extent => here.Assign(extent.Cell, extent.Value)));
        var size = Layout.ElementSize(symbol.Type, symbol.Length, here);
        foreach (var axis in Enumerable.Reverse(symbol.Axes))
        {
            if (axis.Stride is BoundPlace stride)
                steps.Add(here.Assign(stride, size));
            size = Layout.SizeOf(axis, here);
        }
        size = here.Save(CheckSize(size, here), steps);
        var (block, header) = (here.Temporary(Code.Address), here.Whole(CellSize * cells.Count, Scalar.Int64));
        steps.Add(here.Do(here.CallBlamed("Storage", "ALLOCATE", here.AddressOf(block), here.Add(size, header))));
        steps.AddRange(before.Select((old, i) => here.Assign(Saved(block, i, old.Type, here), old)));
        steps.Add(here.Assign(cells[0], here.Offset(block, header)));
        steps.Add(here.Assign(Generations(symbol, here), here.Add(Generations(symbol, here), here.Whole(1))));
        steps.Add(Storage.Clear(symbol, size, isZero: false, here));
        var scope = attributes.Initial is null ? here with { Block = symbol.Block } : here;
        steps.Add(InitialRules.Initialise(symbol, scope, attributes.Initial));
        return here.Join(steps);
    }

    public static BoundStatement Free(VariableSymbol symbol, Context here)
    {
        var (cells, block) = (symbol.Cells, here.Temporary(Code.Address));
        return here.Join([
            here.FailIf(
                here.Binary(Operator.Equal, Generations(symbol, here), here.Whole(0)), Traps.NotAllocated(symbol)),
            here.Assign(block, here.Subtract(cells[0], here.Whole(CellSize * cells.Count, Code.Address))),
            .. cells.Select((cell, i) => here.Assign(cell, Saved(block, i, cell.Type, here))),
            here.Do(here.CallBlamed("Storage", "DEALLOCATE", here.AddressOf(block), here.Whole(0))),
        ]);
    }

    public static VariableSymbol? Controlled(VariableSymbol? symbol, Context here)
    {
        if (symbol is null || !DeclarationRules.Resolve(symbol.Root, here))
            return null;
        if (symbol is { Storage: StorageClass.Controlled, Parent: null })
            return symbol;
        here.Report.WrongKind(here.Span, symbol, Wanted.Controlled);
        return null;
    }

    private static BoundPlace Saved(BoundExpression block, int cell, Scalar type, Context here) =>
        here.Follow(here.Offset(block, here.Whole(CellSize * cell)), type);

    /// <summary>From the statement, or else from the declaration.</summary>
    private static List<(BoundPlace Cell, BoundExpression Value)> Extents(
        VariableSymbol symbol, AttributeSet given, List<BoundStatement> steps, Context here)
    {
        List<(BoundPlace, BoundExpression)> extents = [];
        var declaring = here with { Block = symbol.Block };
        if (given.Bounds is { } all && all.Count != symbol.Axes.Length)
        {
            var rank = symbol.Axes.Length;
            here.Report.WrongCount(here.Span, symbol.Spelling, Counted.Bound, (rank, rank), all.Count, symbol);
            return extents;
        }
        foreach (var (i, axis) in symbol.Axes.Index())
        {
            var (node, scope) = given.Bounds is { } bounds
                ? (bounds[i], here)
                : (symbol.Attributes.Bounds!.Value[i], declaring);
            var low = node.Kind == NodeKind.Range ? Extent(node.AsRange().Low, scope) : here.Whole(1);
            var high = Extent(node.Kind == NodeKind.Range ? node.AsRange().High : node, scope);
            extents.Add(((BoundPlace)axis.Low, low));
            extents.Add(((BoundPlace)axis.High, here.Save(Layout.CheckUpperBound(low, high, here), steps)));
        }
        if (symbol.Length is BoundPlace cell)
        {
            var length = given.Size is { } size
                ? Extent(size[0], here)
                : Extent(symbol.Attributes.Size!.Value[0], declaring);
            extents.Add((cell, here.Save(Layout.CheckLength(length, here), steps)));
        }
        else if (symbol.Length is not null && given.Size is { } size)
        {
            here.Report.NotSupported(size[0].Span, Feature.NewLength);
        }
        return extents;

        BoundExpression Extent(SyntaxNode node, Context scope) => node.Kind == NodeKind.Star
            ? here.Report.StarNotReplaced(here.Span, symbol).Code
            : here.Save(ExpressionRules.Word(node, scope), steps);
    }
}
