namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// A variable, or a part of one. It has a subscript for each dimension of the symbol and of the structures round it;
/// a null one is free, and makes the reference an array.
/// </summary>
internal sealed record Reference(VariableSymbol Symbol, BoundExpression?[] Subscripts)
{
    /// <summary>Of a BASED variable: its address, unless that is what its declaration says.</summary>
    public BoundExpression? Locator { get; init; }

    public PliType Type => Symbol.Type;

    public bool IsArray => Array.IndexOf(Subscripts, null) >= 0;

    public Axis[] FreeAxes => [.. Symbol.AllAxes.Where((_, i) => Subscripts[i] is null)];

    /// <summary>One element, or all of the symbol's own array.</summary>
    public bool IsContiguous => !IsArray || (IsConnected && FreeAxes.Length == Symbol.Axes.Length);

    /// <summary>Its elements follow each other without gaps, as those of a row do.</summary>
    public bool IsConnected => !IsArray || (!Symbol.IsMapped && !Symbol.IsStrided
        && FreeAxes.Length <= Symbol.Axes.Length && Subscripts[^FreeAxes.Length..].All(subscript => subscript is null));

    public static Reference Whole(VariableSymbol symbol) => new(symbol, new BoundExpression?[symbol.AllAxes.Length]);

    /// <summary>
    /// What lies at an address, seen as a variable of a type. Messages call it by the name of the model.
    /// </summary>
    public static Reference View(
        Symbol model, BoundExpression address, PliType type, BoundExpression? length, Axis[] axes) =>
        Whole(new VariableSymbol(model.Name, model.Block, new AttributeSet(), null)
        {
            Address = address,
            Type = type,
            Length = length,
            Axes = axes,
        });

    /// <summary>A subscript that has been checked against the bounds.</summary>
    public static BoundExpression Within(Axis axis, BoundExpression subscript, Context here) =>
        here.Check(subscript, axis.Low, axis.High, Traps.Subscript);

    /// <summary>In bytes, if it <see cref="IsContiguous"/>.</summary>
    public BoundExpression Size(Context here) =>
        IsArray ? Layout.SizeOf(Symbol.Axes[0], here) : Layout.ElementSize(Symbol, here);

    public Reference Member(VariableSymbol member) =>
        this with { Symbol = member, Subscripts = [.. Subscripts, .. new BoundExpression?[member.Axes.Length]] };

    /// <summary>One element: the free subscripts take these values.</summary>
    public Reference Fix(IReadOnlyList<BoundExpression> indices)
    {
        var next = 0;
        return this with { Subscripts = [.. Subscripts.Select(subscript => subscript ?? indices[next++])] };
    }

    /// <summary>
    /// Evaluates the locator and the subscripts now, so that the reference can be used several times.
    /// </summary>
    public Reference Pin(List<BoundStatement> steps, Context here) => this with
    {
        Locator = Locator is null ? null : here.Save(Locator, steps),
        Subscripts = [.. Subscripts.Select(subscript => subscript is null ? null : here.Save(subscript, steps))],
    };

    /// <summary>Only the symbol's own subscripts may be free, and then all must be.</summary>
    public BoundPlace Locate(Context here)
    {
        var (symbol, axes) = (Symbol, Symbol.Axes);
        if (symbol.IsMapped && !IsArray)
            return OverlayRules.LocateElement(symbol, Subscripts!, here);
        var inherited = Subscripts.Length - axes.Length;
        var whole = axes.Length == 0 ? Type.Scalar : Scalar.None;
        var place = symbol.Parent is null ? LocateRoot(whole, here)
            : symbol.ComputedOffset is null && symbol.HasConstantSize
                ? new BoundField(
                    Structure.Locate(here), symbol.Spelling, symbol.Offset, symbol.WholeType.Size, whole, here.Span)
                : here.Follow(here.Offset(here.AddressOf(Structure.Locate(here)), OffsetInStructure(here)), whole);
        if (axes.Length == 0 || IsArray)
            return place;

        BoundExpression[] indices = Subscripts[inherited..]!;
        if (axes.All(axis => axis.IsConstant))
            return new BoundIndex(
                place, indices, Array.ConvertAll(axes, axis => DimensionOf(axis, here)), Type.Scalar, here.Span);
        foreach (var (i, axis) in axes.Index())
        {
            var index = Within(axis, indices[i], here);
            place = new BoundElement(
                place, here.Subtract(index, here.Convert(axis.Low, index.Type)),
                here.Convert(axis.Stride, Code.Address),
                i == axes.Length - 1 ? Type.Scalar : Scalar.None, here.Span);
        }
        return place;
    }

    /// <summary>The address of the first element, whichever subscripts are free. The array may be empty.</summary>
    public BoundExpression Origin(Context here)
    {
        if (IsContiguous)
            return here.AddressOf(Locate(here));
        var inherited = Subscripts.Length - Symbol.Axes.Length;
        var address = Symbol.Parent is not null
            ? here.Offset(Structure.Origin(here), OffsetInStructure(here))
            : here.AddressOf(LocateRoot(Scalar.None, here));
        foreach (var (axis, subscript) in Symbol.Axes.Zip(Subscripts[inherited..]))
        {
            if (subscript is null)
                continue;
            var index = here.Convert(Within(axis, subscript, here), Scalar.Int64);
            var distance = here.Subtract(index, here.Convert(axis.Low, Scalar.Int64));
            address = here.Offset(address, here.Binary(Operator.Multiply, distance, axis.Stride));
        }
        return address;
    }

    /// <summary>ADDR. That of a whole BASED or CONTROLLED variable may be NULL.</summary>
    public BoundExpression Address(Context here) =>
        Symbol.Parent is null && Array.TrueForAll(Subscripts, subscript => subscript is null)
        && LocateRoot(Scalar.None, here) is BoundDereference { Address: var address }
            ? address
            : Origin(here);

    public Value Load(Context here) => Symbol.Constant is { } constant
        ? constant with { Code = constant.Code with { Span = here.Span } }
        : Storage.Load(Locate(here), Type, Symbol.Length, here);

    public BoundStatement Store(Value value, Context here) =>
        Storage.Store(Locate(here), Type, Symbol.Length, value, here);

    /// <summary>
    /// Code for each of its scalars: the elements in row-major order, and in each the members in order.
    /// </summary>
    public BoundStatement ForEachScalar(Context here, Func<Reference, BoundStatement> visit)
    {
        if (!IsArray && Type is not StructureType)
            return visit(this);
        var loop = new ElementLoop();
        var element = loop.Enter(this, here);
        return loop.Around(
            Type is StructureType structure
                ? here.Join(structure.Members.Select(member => element.Member(member).ForEachScalar(here, visit)))
                : visit(element),
            here);
    }

    /// <summary>What a member lies in.</summary>
    private Reference Structure =>
        this with { Symbol = Symbol.Parent!, Subscripts = Subscripts[..^Symbol.Axes.Length] };

    private BoundExpression OffsetInStructure(Context here) =>
        Symbol.ComputedOffset ?? here.Whole(Symbol.Offset, Scalar.Int64);

    private static Dimension DimensionOf(Axis axis, Context here)
    {
        var (low, high) = (axis.Low.Constant!.Value, axis.High.Constant!.Value);
        var trap = here.Analysis.Options.Checks ? Traps.SubscriptOutside(low, high) : null;
        return new Dimension(low, high, axis.Stride.Constant!.Value, trap);
    }

    private BoundPlace LocateRoot(Scalar type, Context here)
    {
        if (Symbol.Storage == StorageClass.Overlay)
            return here.Follow(OverlayRules.AddressOf(Symbol, here), type);
        if (Symbol is { Storage: StorageClass.Based, Address: null })
        {
            var locator = Locator ?? BasedRules.DeclaredLocator(Symbol, here);
            var mayBeNull = here.Analysis.Options.Checks && locator is not BoundAddress;
            return new BoundDereference(locator, mayBeNull ? Traps.NullPointer : null, type, here.Span);
        }
        var trap = Symbol.Storage == StorageClass.Controlled && here.Analysis.Options.Checks
            ? Traps.NotAllocated(Symbol)
            : null;
        return Symbol.Address is { } address
            ? new BoundDereference(address with { Span = here.Span }, trap, type, here.Span)
            : here.Use(Symbol.Bound!);
    }
}
