namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins that take a whole array.</summary>
internal static class ArrayBuiltIns
{
    /// <summary>LBOUND, HBOUND and DIM. The array is not read, so constant bounds give a constant.</summary>
    public static Value Bound(Func<Axis, BoundExpression> measure, BuiltInCall call)
    {
        var (here, node) = (call.Here, call.Arguments[0]);
        var (loop, errors) = (new ElementLoop(), here.Report.Errors);
        if (NameRules.VariableIn(node, here) is null)
            ExpressionRules.Evaluate(node, here with { Elements = loop });
        else if (NameRules.Variable(node, here with { IsStatic = false }) is { } array)
            loop.Enter(WholeIfElement(array, call), here);
        var dimension = call.Count > 1 ? ExpressionRules.Constant(call.Arguments[1], Quantity.Dimension, here) ?? 1 : 1;
        if (here.Report.Errors > errors)
            return Value.Error;
        if (loop.Axes.Length == 0)
            return NeedsArray(call);
        if (dimension < 1 || dimension > loop.Axes.Length)
            return here.Report.NoSuchDimension(call.Arguments[1], loop.Axes.Length);
        var axis = loop.Axes[dimension - 1];
        if (here.IsStatic && axis.Extent is null)
            return here.Report.NotConstant(here.Span);
        return new Value(FixedType.Word, loop.WithoutLoops(measure(axis), here));
    }

    public static BoundExpression Extent(Axis axis, Context here) =>
        here.Add(here.Subtract(axis.High, axis.Low), here.Whole(1));

    /// <summary>SUM, PROD, ANY and ALL: a loop inside the expression, with a temporary for the result so far.</summary>
    public static Value Reduce(Operator op, BuiltInCall call)
    {
        var (here, loop, errors) = (call.Here, new ElementLoop(), call.Here.Report.Errors);
        var element = ExpressionRules.Evaluate(call.Arguments[0], here with { Elements = loop });
        if (loop.Axes.Length == 0)
            return here.Report.Errors > errors ? Value.Error : NeedsArray(call);
        if (op is Operator.BitOr or Operator.BitAnd)
            return ReduceBits(Conversions.ToBits(element, here), op == Operator.BitAnd, loop, here);

        element = element.Type is ComplexType ? element : Conversions.ToArithmetic(element, here);
        var isSum = op == Operator.Add;
        var type = TypeOfTotal(element.Type, isSum, here);
        var total = here.Temporary(type);
        var soFar = Storage.Load(total, type, null, here);
        var next = Arithmetic.Binary(op, soFar, element, here);
        var start = Storage.Store(total, type, null, Arithmetic.Digit(isSum ? 0 : 1, here), here);
        var step = type is FloatType ? here.Assign(total, next.Code) : Storage.Store(total, type, null, next, here);
        var code = here.After([start, loop.Around(step, here)], soFar.Code);
        return new Value(type, code) { MayBeInfinite = next.MayBeInfinite };
    }

    /// <summary>STRING.</summary>
    public static Value Concatenate(BuiltInCall call)
    {
        var (here, node) = (call.Here, call.Arguments[0]);
        var (address, length) = (here.Temporary(Code.Address), here.Temporary(Scalar.Int32));
        BoundStatement all;
        bool isBit;
        if (NameRules.VariableIn(node, here) is { Members.Count: > 0 })
        {
            if (NameRules.Variable(node, here) is not { } structure)
                return Value.Error;
            isBit = structure.Symbol.IsAll(type => type is StringType { IsBit: true } or PackedBitsType);
            all = structure.ForEachScalar(here, part => Append(part.Load(here)));
        }
        else
        {
            var loop = new ElementLoop();
            var element = ExpressionRules.Evaluate(node, here with { Elements = loop });
            isBit = element.IsBit;
            all = loop.Around(Append(element), here);
        }
        var start = Strings.Keep(Strings.Constant([], isBit, here), address, length, here);
        return Strings.At(here.After([start, all], address), length, isBit, here);

        BoundStatement Append(Value part) =>
            Strings.Keep(Strings.Join(Strings.At(address, length, isBit, here), part, here), address, length, here);
    }

    private static Value NeedsArray(BuiltInCall call) => call.Here.Report.NeedsArray(call.Arguments[0], call.Name);

    // Iron Spring's compiler takes DIM(a(1)) for DIM(a).
    private static Reference WholeIfElement(Reference reference, BuiltInCall call)
    {
        if (reference.IsArray || reference.Symbol.Axes.Length == 0)
            return reference;
        call.Here.Report.ElementForArray(call.Arguments[0], call.Name);
        var rank = reference.Symbol.Axes.Length;
        return reference with { Subscripts = [.. reference.Subscripts[..^rank], .. new BoundExpression?[rank]] };
    }

    private static PliType TypeOfTotal(PliType element, bool isSum, Context here) => element switch
    {
        ComplexType complex => new ComplexType(TypeOfTotal(complex.Part, isSum, here)),
        FixedType { IsBinary: true } number => Arithmetic.BinaryOf(number, number, FixedType.LongBits, here),
        FixedType number when isSum || number.Scale == 0 => FixedPointType.AnyDecimal(here.Limits.Digits, number.Scale),
        WideType number when isSum || number.Scale == 0 => new WideType(WideType.MostDigits, number.Scale),
        _ => Arithmetic.CommonType(element, new FloatType(FloatType.LeastResult), here),
    };

    private static Value ReduceBits(Value element, bool isAll, ElementLoop loop, Context here)
    {
        var op = isAll ? Operator.BitAnd : Operator.BitOr;
        if (element.IsByte)
        {
            var flag = here.Temporary(Scalars.Boolean);
            var step = here.Assign(flag, here.Binary(op, flag, element.Code));
            return new Value(
                StringType.Boolean, here.After([here.Assign(flag, here.Truth(isAll)), loop.Around(step, here)], flag));
        }

        // No string is neutral for all lengths, so the first element starts the result.
        var (address, length, hasBegun) =
            (here.Temporary(Code.Address), here.Temporary(Scalar.Int32), here.Temporary(Scalars.Boolean));
        List<BoundStatement> body = [];
        element = here.Save(Strings.Snapshot(element, here), body);
        var combined = Strings.Combine(op, Strings.At(address, length, isBit: true, here), element, here);
        body.Add(here.If(
            hasBegun, Strings.Keep(combined, address, length, here), Strings.Keep(element, address, length, here)));
        body.Add(here.Assign(hasBegun, here.Truth(true)));
        List<BoundStatement> steps =
        [
            Strings.Keep(Strings.Constant([], isBit: true, here), address, length, here),
            here.Assign(hasBegun, here.Truth(false)), loop.Around(here.Join(body), here),
        ];
        return Strings.At(here.After(steps, address), length, isBit: true, here);
    }
}
