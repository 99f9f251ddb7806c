using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// A BASED variable has no storage: it describes what a pointer leads to. If its extents are computed, each use gets a
/// copy of the symbol, an instance, whose extents are expressions for that use:
/// <code>
///   DCL 1 s BASED(p), 2 n FIXED, 2 a(k REFER(n)) FLOAT;
///   q->a(i)      has the bounds   1 : q->n
///   ALLOCATE s   has the bounds   1 : k,   and then sets n
/// </code>
/// </summary>
internal static class BasedRules
{
    /// <summary>For the declaration, where only its errors matter, and whether it is constant.</summary>
    public static BoundExpression DeclaredExtent(SyntaxNode node, Context here)
    {
        var extent = ExpressionRules.Word(node.Kind == NodeKind.Refer ? node.AsRefer().Value : node, here);
        return node.Kind == NodeKind.Refer ? Value.Error.Code : extent;
    }

    public static void Check(VariableSymbol root, Context here)
    {
        foreach (var refer in RefersIn(root).Where(refer => ReferredBy(refer, root) is null))
            root.IsFaulty = here.Report.BadReferMember(refer.Member.Span).IsError;
    }

    /// <summary>The pointer before -> or the handle before =>.</summary>
    public static Value Qualifier(IReadOnlyList<PartSyntax> parts, bool isHandle, Context here)
    {
        here = here.Single.At(parts[0].Span.Through(parts[^1].Span));
        if (!isHandle)
            NameRules.DeclarePointer(parts, here.Block);
        var value = ExpressionRules.Reference(parts, here);
        if (value.IsError || (value.Type is PointerType pointer && pointer.Target is not null == isHandle))
            return value;
        return here.Report.Needs(here.Span, isHandle ? Wanted.Handle : Wanted.Pointer);
    }

    /// <summary>The value of the p in BASED(p).</summary>
    public static BoundExpression DeclaredLocator(VariableSymbol root, Context here) =>
        root.Attributes.Locator is { } node
            ? Conversions.ToScalar(
                ExpressionRules.Scalar(node, here.Declaring(root)), PointerType.Plain, here.At(node.Span))
            : here.Convert(here.Report.NeedsLocator(here.Span, root).Code, Code.Address);

    /// <summary>All of a BASED variable or member. Its extents hold once its locator has been evaluated.</summary>
    /// <param name="locator">Null for the one of its declaration.</param>
    public static Reference Whole(VariableSymbol symbol, BoundExpression? locator, Context here)
    {
        var root = symbol.Root;
        OverlayRules.CheckView(symbol, here);
        if (LiesAtConstantPlace(symbol))
            return Reference.Whole(symbol) with { Locator = locator };

        var pointer = here.Temporary(Code.Address);
        if (locator is not null || root.Attributes.Locator is not null || RefersIn(root).Any())
            locator = here.After([here.Assign(pointer, locator ?? DeclaredLocator(root, here))], pointer);
        var (instance, _) = Instance(root, Extent, here);
        return Reference.Whole(Counterpart(symbol, instance)) with { Locator = locator };

        BoundExpression Extent(SyntaxNode node) => node.Kind == NodeKind.Refer
            ? Conversions.ToWord(Referred(node.AsRefer(), root, pointer).Load(here), here)
            : ExpressionRules.Word(node, here.Declaring(root));
    }

    /// <summary>The bytes that ALLOCATE would take now.</summary>
    public static BoundExpression AllocatedSize(VariableSymbol root, Context here) =>
        Instance(root, node => WantedExtent(node, root, here), here).Size;

    // Allocate = "ALLOCATE" name ["SET" "(" Reference ")"] ";" .
    //   pointer := new bytes;  the initial values;  each member of a REFER := its extent
    /// <param name="set">The pointer, if it is not that of the declaration.</param>
    /// <param name="obtain">Gives the address of so many new bytes.</param>
    public static BoundStatement Allocate(
        VariableSymbol root, SyntaxNode? set, Func<BoundExpression, BoundExpression> obtain, Context here)
    {
        if (set is { } given)
            NameRules.DeclarePointer(given, here.Block);
        if ((set ?? root.Attributes.Locator) is not { } node)
            return here.Refuse(here.Report.NeedsLocator(here.Span, root));
        if (Target.Of(node, set is null ? here.Declaring(root) : here) is not { } target)
            return here.Join();
        return target.Reference is { IsArray: false, Type: PointerType { Target: null } }
            ? Make(root, obtain, address => target.Store(new Value(PointerType.Plain, address), here), here)
            : here.Refuse(here.Report.Needs(node.Span, Wanted.Pointer));
    }

    /// <param name="keep">Sees to the address, before the initial values are evaluated.</param>
    public static BoundStatement Make(
        VariableSymbol root, Func<BoundExpression, BoundExpression> obtain, Func<BoundExpression, BoundStatement> keep,
        Context here)
    {
        List<BoundStatement> steps = [], refers = [];
        var address = here.Temporary(Code.Address);
        var (instance, size) = Instance(root, Extent, here);
        size = here.Save(ControlledRules.CheckSize(size, here), steps);
        instance.Address = address;
        return here.Join([
            .. steps, here.Assign(address, obtain(size)), keep(address), Storage.Clear(
                instance, size, isZero: false, here),
            InitialRules.Initialise(instance, here.Declaring(root)), .. refers,
        ]);

        BoundExpression Extent(SyntaxNode node)
        {
            var extent = here.Save(WantedExtent(node, root, here), steps);
            if (node.Kind == NodeKind.Refer)
                refers.Add(Referred(node.AsRefer(), root, address).Store(new Value(FixedType.Word, extent), here));
            return extent;
        }
    }

    public static BoundExpression FromHeap(BoundExpression size, Context here)
    {
        var block = here.Temporary(Code.Address);
        return here.After([here.Do(here.CallBlamed("Storage", "ALLOCATE", here.AddressOf(block), size))], block);
    }

    public static BoundStatement Free(BoundExpression address, Context here)
    {
        var block = here.Temporary(Code.Address);
        return here.Join(
            here.Assign(block, address),
            here.FailIf(here.Binary(Operator.Equal, block, here.Whole(0, Code.Address)), Traps.NullPointer),
            here.Do(here.CallBlamed("Storage", "DEALLOCATE", here.AddressOf(block), here.Whole(0))));
    }

    public static bool IsSelfDefining(VariableSymbol symbol) => RefersIn(symbol).Any();

    private static BoundExpression WantedExtent(SyntaxNode node, VariableSymbol root, Context here) =>
        ExpressionRules.Word(node.Kind == NodeKind.Refer ? node.AsRefer().Value : node, here.Declaring(root));

    private static (VariableSymbol Root, BoundExpression Size) Instance(
        VariableSymbol root, Func<SyntaxNode, BoundExpression> extent, Context here)
    {
        var instance = Copy(root, null);
        (instance.Storage, instance.Progress) = (StorageClass.Based, Progress.Resolved);
        return (instance, new Layout(instance, [], here.Declaring(root)) { BasedExtent = extent }.Resolve());

        static VariableSymbol Copy(VariableSymbol model, VariableSymbol? parent)
        {
            var copy = new VariableSymbol(model.Name, model.Block, model.Attributes, parent);
            copy.Members.AddRange(model.Members.Select(member => Copy(member, copy)));
            return copy;
        }
    }

    private static VariableSymbol Counterpart(VariableSymbol symbol, VariableSymbol instance) =>
        symbol.Parent is { } parent ? Counterpart(parent, instance).Members[parent.Members.IndexOf(symbol)] : instance;

    private static bool LiesAtConstantPlace(VariableSymbol symbol)
    {
        for (var level = symbol; level is not null; level = level.Parent)
        {
            if (level.ComputedOffset is not null || !level.Axes.All(axis => axis.IsConstant))
                return false;
        }
        return symbol.HasConstantSize;
    }

    private static IEnumerable<ReferSyntax> RefersIn(VariableSymbol symbol) =>
        new[] { symbol.Attributes.Bounds, symbol.Attributes.Size }.SelectMany(list => list?.ToArray() ?? [])
            .SelectMany(
                node => node.Kind == NodeKind.Range ? [node.AsRange().Low, node.AsRange().High] : new[] { node })
            .Where(node => node.Kind == NodeKind.Refer).Select(node => node.AsRefer())
            .Concat(symbol.Members.SelectMany(RefersIn));

    private static VariableSymbol? ReferredBy(ReferSyntax refer, VariableSymbol root) => root.Leaves.FirstOrDefault(
        member => NameRules.Means(refer.Member.Parts, member) && LiesAtConstantPlace(member)
            && member is { AllAxes: [], Type: FixedType or PictureType { Number: FixedType } });

    private static Reference Referred(ReferSyntax refer, VariableSymbol root, BoundExpression locator) =>
        Reference.Whole(ReferredBy(refer, root)!) with { Locator = locator };
}
