namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins of FLOAT numbers. The library has the elementary functions under their own names.</summary>
internal static class MathBuiltIns
{
    /// <param name="ofReal">The rule for an argument that is not COMPLEX.</param>
    public static Value RealOrComplex(BuiltInCall call, Func<BuiltInCall, Value[], Value> ofReal) => call.Any(0) switch
    {
        { Type: ComplexType } z => ComplexArithmetic.Function(call.Name, [z], call.Here),
        var x => ofReal(call, [AsFloat(x, call.Here)]),
    };

    public static Value Elementary(BuiltInCall call) => OfLibrary(call, [AsFloat(call.Real(0), call.Here)]);

    /// <summary>ATAN(y) is ATAN(y, 1).</summary>
    public static Value Angle(BuiltInCall call)
    {
        var y = AsFloat(call.Real(0), call.Here);
        return OfLibrary(
            call, [y, call.Count > 1 ? AsFloat(call.Real(1), call.Here) : new Value(y.Type, call.Here.Real(1))]);
    }

    public static Value OfLibrary(BuiltInCall call, Value[] arguments) => new(
        Arithmetic.FloatOf(arguments), call.Here.CallBlamed("PliMath", call.Name, [.. arguments.Select(x => x.Code)]));

    public static Value SquareRoot(BuiltInCall call, Value[] arguments)
    {
        var (here, steps) = (call.Here, new List<BoundStatement>());
        var x = here.Save(arguments[0].Code, steps);
        steps.Add(here.FailIf(here.Binary(Operator.Less, x, here.Real(0)), Traps.NegativeRoot));
        return arguments[0] with { Code = here.After(steps, here.Call("Primitives", "SquareRoot", x)) };
    }

    /// <summary>HUGE, TINY and EPSILON.</summary>
    public static Value Limit(double limit, BuiltInCall call) =>
        new(Arithmetic.FloatOf(call.Number(0)), call.Here.Real(limit));

    public static Value Random(BuiltInCall call)
    {
        var here = call.Here;
        List<BoundStatement> seed = call.Count == 0
            ? []
            : [here.Do(here.CallBlamed("PliMath", "Seed", Conversions.ToFixed(call.Any(0), FixedType.Long, here)))];
        return new Value(new FloatType(16), here.After(seed, here.Call("PliMath", "Random")));
    }

    // A string goes straight to FLOAT, and keeps its fraction.
    private static Value AsFloat(Value x, Context here) =>
        new(Arithmetic.FloatOf(Conversions.ToArithmetic(x, here)), Conversions.ToFloat(x, here))
        {
            MayBeInfinite = x.MayBeInfinite,
        };
}
