using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>Computes a tetrad whose operands are constants, exactly as the machine would.</summary>
internal static class Evaluation
{
    /// <summary>Null if it would fail, which must happen at run time, or if it is no computation on numbers.</summary>
    public static Constant? Evaluate(Tetrad tetrad, Constant a, Constant b)
    {
        if (tetrad.Opcode == Opcode.Reinterpret)
            return new Constant(a.Value, tetrad.Type);
        if (a.Type == Scalar.Real)
            return OnReals(tetrad, a.Real, b.Real);

        var (x, y) = (a.Type.ValueOf(a.Value), b.Type.ValueOf(b.Value));
        if (tetrad is { Opcode: Opcode.Convert, Type: Scalar.Real })
            return Constant.Of(a.Type == Scalar.UInt64 ? (ulong)a.Value : (double)a.Value);
        if (OnWholes(tetrad, x, y) is not { } exact)
            return null;
        var wrapped = tetrad.Type.Wrap((long)exact);
        return tetrad.Trap is null || tetrad.Type.ValueOf(wrapped) == exact ? new Constant(wrapped, tetrad.Type) : null;
    }

    /// <param name="order">Negative, zero or positive, as from CompareTo.</param>
    public static bool Holds(Opcode relation, int order) => relation.Operator!.Value.Holds(order);

    private static Int128? OnWholes(Tetrad tetrad, Int128 x, Int128 y) => tetrad.Opcode switch
    {
        { Operator: { } op } => op.Apply(x, y, tetrad.Type),
        Opcode.ShiftRightSigned => x >> WholeNumbers.ShiftCount(y, tetrad.Type),
        Opcode.MultiplyHigh => (x * y) >> 64,
        Opcode.Convert => x,
        _ => null,
    };

    private static Constant? OnReals(Tetrad tetrad, double x, double y)
    {
        if (tetrad.Opcode.IsComparison)
            return Constant.Of(double.IsNaN(x) || double.IsNaN(y) ? tetrad.Opcode == Opcode.NotEqual
                : Holds(tetrad.Opcode, x.CompareTo(y)));
        if (tetrad.Opcode == Opcode.Convert)
            return Math.Abs(x) < -(double)long.MinValue ? new Constant(tetrad.Type.Wrap((long)x), tetrad.Type) : null;
        var result = tetrad.Opcode switch
        {
            Opcode.Add => x + y,
            Opcode.Subtract => x - y,
            Opcode.Multiply => x * y,
            Opcode.Divide => x / y,
            Opcode.Negate => -x,
            Opcode.Absolute => Math.Abs(x),
            Opcode.SquareRoot => Math.Sqrt(x),
            _ => double.NaN,
        };

        // Which bits a NaN has depends on the machine.
        return double.IsNaN(result) ? null : Constant.Of(result);
    }
}
