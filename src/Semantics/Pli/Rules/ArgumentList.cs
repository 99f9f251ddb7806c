using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The arguments of one call. Each is passed as an address: of the variable itself if its type is the parameter's, and
/// otherwise of a dummy. The bounds and the length follow where the parameter has *, and then the strides that
/// <see cref="StridedParameters"/> asks for. <see cref="ValueParameters"/> finds the exceptions.
/// </summary>
internal sealed class ArgumentList
{
    public List<BoundExpression> Codes { get; } = [];

    /// <summary>
    /// Packed bits, and an array with iSUBs, can only be passed as copies. These steps put them back.
    /// </summary>
    public List<BoundStatement> CopyBack { get; } = [];

    /// <summary>Null after an error.</summary>
    public static ArgumentList? Of(
        Symbol callee, List<VariableSymbol> parameters, SyntaxList<SyntaxNode> nodes, Context here)
    {
        if (nodes.Count != parameters.Count)
        {
            var wanted = (parameters.Count, parameters.Count);
            here.Report.WrongCount(here.Span, callee.Spelling, Counted.Argument, wanted, nodes.Count, callee);
            return null;
        }
        var list = new ArgumentList();
        foreach (var (node, parameter) in nodes.Zip(parameters))
        {
            if (!DeclarationRules.Resolve(parameter, here))
                return null;
            list.Codes.AddRange(list.Argument(node, parameter, here.At(node.Span)));
        }
        return list;
    }

    /// <summary>A copy of a value in a type: its address, and then its length if the type has *.</summary>
    public static BoundExpression[] Dummy(Value value, PliType type, Context here)
    {
        if (type is not StringType { Length: StringType.Computed } text)
            return [Storage.CopyAs(value, type, here)];
        List<BoundStatement> steps = [];
        value = here.Save(Conversions.ToString(value, text.IsBit, here), steps);
        var length = here.Save(Layout.CheckLength(value.Length ?? here.Whole(1), here), steps);
        var size = here.Add(length, here.Whole(StringType.PrefixSize));
        var address = here.Save(here.CallTaking("PliScratch", "Take", size), steps);
        steps.Add(Storage.Store(here.Follow(address, Scalar.None), text, length, value, here));
        return [here.After(steps, address), length];
    }

    private BoundExpression[] Argument(SyntaxNode node, VariableSymbol parameter, Context here)
    {
        if (parameter.IsEntry)
            return [EntryRules.AddressOf(node, here)];
        if (parameter.Storage == StorageClass.Controlled)
            return ControlledRules.Argument(node, parameter, here);
        if (parameter.GoesByValue)
            return [Conversions.ToScalar(ExpressionRules.Evaluate(node, here), parameter.Type, here)];

        var isAggregate = parameter.Axes.Length > 0 || parameter.Type is StructureType;
        if (!NameRules.IsVariable(node, here))
        {
            return parameter.Axes.Length > 0 || (isAggregate && !parameter.IsTyped)
                ? ArrayExpression(node, parameter, here)
                : Dummy(ExpressionRules.Evaluate(node, here), parameter.Type, here);
        }
        if (NameRules.Variable(node, here) is not { } reference)
            return [];

        var isAlike = IsAlike(reference.Type, parameter.Type);
        var isConstant = reference.Symbol.Root.Storage == StorageClass.Constant;
        if (!isAggregate)
        {
            var isCopied = parameter.Attributes.IsByValue || isConstant;
            if (reference is { IsArray: false, Type: PackedBitsType bits } && !isCopied
                && IsAlike(new StringType(isBit: true, bits.Length), parameter.Type))
            {
                return CopyOfBits(reference, new StringType(isBit: true, bits.Length), parameter, here);
            }
            return isAlike && !reference.IsArray && !isCopied
                ? ByReference(reference, parameter, [], here)
                : Dummy(ExpressionRules.Load(reference, here), parameter.Type, here);
        }
        reference = OverlayRules.Unmapped(reference, here);
        var canBeCopied = reference.IsArray && reference.Type is not StructureType
            && parameter.Type is not StructureType;
        return canBeCopied && (!isAlike || reference.Symbol.IsMapped || (isConstant && !parameter.IsSteady))
            ? CopyOfArray(reference, parameter, here)
            : ByReference(reference, parameter, [], here);
    }

    private static bool IsAlike(PliType given, PliType wanted) => given.Matches(wanted)
        || (given is StringType text && wanted is StringType { Length: StringType.Computed } any
            && (text.IsBit, text.IsVarying) == (any.IsBit, any.IsVarying));

    private static BoundExpression[] ByReference(
        Reference reference, VariableSymbol parameter, List<BoundStatement> steps, Context here)
    {
        if (reference is { Locator: not null, Symbol.HasConstantSize: false })
            reference = reference.Pin(steps, here);
        var (axes, descriptor) = (reference.FreeAxes, new List<BoundExpression>());
        if (!Describe(reference.Symbol, axes, parameter, descriptor, steps, here))
            return [here.Report.ArgumentDiffers(here.Span, axes, reference.Type, parameter).Code];
        if (parameter.IsStrided)
            descriptor.AddRange(Enumerable.Reverse(axes).Select(axis => axis.Stride));
        else if (!reference.IsConnected)
            return [here.Report.NotSupported(here.Span, Feature.ScatteredArgument).Code];
        return [here.After(steps, reference.Origin(here)), .. descriptor];
    }

    /// <summary>
    /// Tells whether a variable suits a parameter, and gives an extent for each * in the order of Layout.
    /// </summary>
    private static bool Describe(
        VariableSymbol given, Axis[] axes, VariableSymbol wanted, List<BoundExpression> descriptor,
        List<BoundStatement> steps, Context here)
    {
        var fits = axes.Length == wanted.Axes.Length;
        foreach (var (axis, formal) in axes.Zip(wanted.Axes))
        {
            if (formal.Extent is null)
                descriptor.AddRange([axis.Low, axis.High]);
            else
                fits &= ElementLoop.Conform([axis], [formal], steps, here);
        }
        if (wanted.Type is StringType { Length: StringType.Computed })
            descriptor.Add(given.Length!);
        if (given.Type is not StructureType one || wanted.Type is not StructureType other)
            return fits && IsAlike(given.Type, wanted.Type);
        return fits && one.IsUnion == other.IsUnion && one.Members.Count == other.Members.Count && one.Members
            .Zip(other.Members)
            .All(pair => Describe(pair.First, pair.First.Axes, pair.Second, descriptor, steps, here));
    }

    private BoundExpression[] CopyOfBits(Reference bits, StringType type, VariableSymbol parameter, Context here)
    {
        List<BoundStatement> steps = [];
        bits = bits.Pin(steps, here);
        var copy = Reference.View(parameter, here.AddressOf(here.Temporary(type)), type, here.Whole(type.Length), []);
        steps.Add(copy.Store(bits.Load(here), here));
        CopyBack.Add(bits.Store(copy.Load(here), here));
        return ByReference(copy, parameter, steps, here);
    }

    private static BoundExpression[] ArrayExpression(SyntaxNode node, VariableSymbol parameter, Context here)
    {
        var (loop, steps) = (new ElementLoop(), new List<BoundStatement>());
        var element = ExpressionRules.Evaluate(node, here with { Elements = loop });
        if (element.IsError)
            return [];
        if (loop.Axes.Length == 0 || parameter.Type is StructureType)
            return [here.Report.ArgumentDiffers(here.Span, loop.Axes, element.Type, parameter).Code];
        return ByReference(Gather(element, null, loop, parameter, steps, here), parameter, steps, here);
    }

    private BoundExpression[] CopyOfArray(Reference array, VariableSymbol parameter, Context here)
    {
        var (loop, steps, errors) = (new ElementLoop(), new List<BoundStatement>(), here.Report.Errors);
        array = array.Pin(steps, here);
        var copy = Gather(loop.Enter(array, here).Load(here), array.Symbol.Length, loop, parameter, steps, here);
        var codes = ByReference(copy, parameter, steps, here);
        if (array.Symbol.Root.Storage == StorageClass.Constant)
            return codes;
        if (IsAlike(array.Type, parameter.Type))
        {
            var back = new ElementLoop();
            CopyBack.Add(back.Around(back.Enter(array, here).Store(back.Enter(copy, here).Load(here), here), here));
        }
        else if (here.Report.Errors == errors)
        {
            here.Report.ArrayConverted(here.Span, parameter);
        }
        return codes;
    }

    /// <summary>Puts the elements of a loop into a new array, which has the parameter's type.</summary>
    /// <param name="length">The one that they are declared with, if they are the strings of a variable.</param>
    private static Reference Gather(
        Value element, BoundExpression? length, ElementLoop loop, VariableSymbol parameter, List<BoundStatement> steps,
        Context here)
    {
        var type = parameter.Type;
        if (type is StringType { Length: StringType.Computed } open)
        {
            element = Conversions.ToString(element with { MayExceedPrecision = false }, open.IsBit, here);
            var known = ((StringType)element.Type).Length;
            if (known == StringType.Computed && length is null)
                here.Report.NotSupported(here.Span, Feature.ComputedStringsArgument);
            length ??= here.Whole(Math.Max(known, 0));
            type = new StringType(open.IsBit, (int?)length.Constant ?? StringType.Computed, open.IsVarying);
        }
        else
        {
            length = parameter.Length;
        }

        var (address, axes) = (here.Temporary(Code.Address), new Axis[loop.Axes.Length]);
        var size = Layout.ElementSize(type, length, here);
        for (var i = axes.Length - 1; i >= 0; i--)
        {
            axes[i] = loop.Axes[i] with { Stride = here.Save(size, steps) };
            size = Layout.SizeOf(axes[i], here);
        }
        var array = Reference.View(parameter, address, type, length, axes);
        steps.Add(here.Assign(address, here.CallTaking("PliScratch", "Take", size)));
        steps.Add(loop.Around(loop.Enter(array, here).Store(element, here), here));
        return array;
    }
}
