namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// COMPLEX numbers. An operation takes its operands apart, works on the real parts, and joins two again.
/// </summary>
internal static class ComplexArithmetic
{
    private const string Library = "PliComplex";

    public static bool Takes(Value left, Value right) => left.Type is ComplexType || right.Type is ComplexType;

    /// <summary>Evaluates any scalar now. Its parts may be used several times.</summary>
    public static (Value Re, Value Im) Split(Value z, List<BoundStatement> steps, Context here)
    {
        if (z.Type is not ComplexType { Part: var part })
            return (here.Save(Conversions.ToArithmetic(z, here), steps), Arithmetic.Digit(0, here));
        var (re, im) = Places(here.Save(z.Code, steps), part, here);
        return (Number(re), Number(im));

        Value Number(BoundPlace place) => Conversions.ToArithmetic(Storage.Load(place, part, null, here), here);
    }

    /// <summary>The number re + im·i, after the steps.</summary>
    public static Value Join(Value re, Value im, List<BoundStatement> steps, Context here)
    {
        var type = new ComplexType(Arithmetic.CommonType(re.Type, im.Type, here));
        var address = here.AddressOf(here.Temporary(type));
        return new Value(type, here.After([.. steps, Store(address, type, (re, im), here)], address));
    }

    /// <summary>Makes a new number from the parts of one.</summary>
    public static Value Map(Value z, Func<Value, Value, (Value Re, Value Im)> change, Context here)
    {
        List<BoundStatement> steps = [];
        var (re, im) = Split(z, steps, here);
        (re, im) = change(re, im);
        return Join(re, im, steps, here);
    }

    public static Value Part(Value z, bool isImaginary, Context here)
    {
        List<BoundStatement> steps = [];
        var (re, im) = Split(z, steps, here);
        var part = isImaginary ? im : re;
        return part with { Code = here.After(steps, part.Code) };
    }

    public static Value Binary(Operator op, Value left, Value right, Context here)
    {
        List<BoundStatement> steps = [];
        var ((a, b), (c, d)) = (Split(left, steps, here), Split(right, steps, here));
        if (op is Operator.Add or Operator.Subtract)
            return Join(Apply(op, a, c), Apply(op, b, d), steps, here);
        if (right.Type is not ComplexType)
            return Join(Apply(op, a, c), Apply(op, b, c), steps, here);
        if (op == Operator.Multiply)
            return Join(Minus(Times(a, c), Times(b, d)), Plus(Times(a, d), Times(b, c)), steps, here);

        var norm = here.Save(Plus(Times(c, c), Times(d, d)), steps);
        var (re, im) = (Plus(Times(a, c), Times(b, d)), Minus(Times(b, c), Times(a, d)));
        return Join(Apply(op, re, norm), Apply(op, im, norm), steps, here);

        Value Apply(Operator operation, Value x, Value y) => Arithmetic.Binary(operation, x, y, here);
        Value Plus(Value x, Value y) => Apply(Operator.Add, x, y);
        Value Minus(Value x, Value y) => Apply(Operator.Subtract, x, y);
        Value Times(Value x, Value y) => Apply(Operator.Multiply, x, y);
    }

    public static BoundExpression Compare(Operator relation, Value left, Value right, Context here)
    {
        if (relation is not (Operator.Equal or Operator.NotEqual))
            here.Report.HasNoOrder(here.Span, (left.Type is ComplexType ? left : right).Type);
        List<BoundStatement> steps = [];
        var ((a, b), (c, d)) = (Split(left, steps, here), Split(right, steps, here));
        var areEqual = here.Binary(
            Operator.And,
            Arithmetic.Compare(Operator.Equal, a, c, here), Arithmetic.Compare(Operator.Equal, b, d, here));
        return here.After(steps, relation == Operator.Equal ? areEqual : here.Not(areEqual));
    }

    /// <summary>A function of the library, which works on FLOAT copies and leaves its result in the first.</summary>
    public static Value Function(string name, Value[] arguments, Context here)
    {
        var type = new ComplexType(Arithmetic.FloatOf(arguments));
        var copies = Array.ConvertAll(arguments, argument => Storage.CopyAs(argument, type, here));
        List<BoundStatement> steps = [];
        var result = here.Save(copies[0], steps);
        steps.Add(here.Do(here.CallBlamed(Library, name, [result, .. copies[1..]])));
        return new Value(type, here.After(steps, result));
    }

    public static Value Modulus(Value z, Context here)
    {
        var type = Arithmetic.FloatOf(z);
        return new Value(type, here.Call(Library, "Modulus", Storage.CopyAs(z, new ComplexType(type), here)));
    }

    public static BoundStatement Store(BoundPlace place, ComplexType type, Value value, Context here)
    {
        List<BoundStatement> steps = [];
        var address = here.Save(here.AddressOf(place), steps);
        var parts = value.Type is StringType { IsBit: false } ? Read(value, steps, here) : Split(value, steps, here);
        return here.Join([.. steps, Store(address, type, parts, here)]);
    }

    public static Value ToCharacters(Value z, Context here)
    {
        List<BoundStatement> steps = [];
        var (re, im) = Split(z, steps, here);
        (re, im) = (Conversions.ToCharacters(re, here), Conversions.ToCharacters(im, here));
        var text = here.CallTaking(Library, "ToText", re.Code, re.Length!, im.Code, im.Length!);
        var length = here.Add(here.Add(re.Length!, im.Length!), here.Whole(1));
        return Strings.At(here.After(steps, text), length, isBit: false, here);
    }

    public static (BoundPlace Re, BoundPlace Im) Places(BoundExpression address, PliType part, Context here) =>
        (here.Follow(address, part.Scalar), here.Follow(here.Offset(address, here.Whole(part.Size)), part.Scalar));

    private static BoundStatement Store(
        BoundExpression address, ComplexType type, (Value Re, Value Im) parts, Context here)
    {
        var (re, im) = Places(address, type.Part, here);
        return here.Join(
            Storage.Store(re, type.Part, null, parts.Re, here), Storage.Store(im, type.Part, null, parts.Im, here));
    }

    // The parts stay strings, which go straight to the type of their target.
    private static (Value Re, Value Im) Read(Value text, List<BoundStatement> steps, Context here)
    {
        var (address, length) = Strings.Hold(StringBuiltIns.Trim(text, null, null, here), steps, here);
        var cut = here.Save(here.Call(Library, "ImaginaryPart", address, length), steps);
        var withoutLetter = here.Subtract(here.Subtract(length, cut), here.Whole(1));
        return (
            Strings.At(address, cut, isBit: false, here),
            Strings.At(
                here.Offset(address, cut), here.Extreme(Operator.Greater, withoutLetter, here.Whole(0)),
                isBit: false, here));
    }
}
