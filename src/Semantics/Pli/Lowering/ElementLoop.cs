namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Makes an array expression a scalar one inside loops. The first array that is met sets the bounds, and every array
/// stands for its element at the loops' indices:
/// <code>
///   a = b(k,*) + 1;   becomes   t := k;  FOR i := LBOUND(a) TO HBOUND(a) DO a[i] := b[t,i] + 1 END
/// </code>
/// </summary>
internal sealed class ElementLoop
{
    private readonly List<BoundStatement> setup = [];
    private BoundVariable[] indices = [];

    /// <summary>Empty while no array has been met.</summary>
    public Axis[] Axes { get; private set; } = [];

    /// <summary>Whether two arrays may have equal bounds. What only the running program can tell, it checks.</summary>
    public static bool Conform(Axis[] first, Axis[] second, List<BoundStatement> steps, Context here)
    {
        if (first.Length != second.Length)
            return false;
        foreach (var (a, b) in BoundsOf(first).Zip(BoundsOf(second)))
        {
            var differ = here.Binary(Operator.NotEqual, a, b);
            if (differ.Constant == 1)
                return false;
            if (!ReferenceEquals(a, b))
                steps.Add(here.FailIf(differ, Traps.BoundsDiffer));
        }
        return true;

        static IEnumerable<BoundExpression> BoundsOf(Axis[] axes) =>
            axes.SelectMany(axis => new[] { axis.Low, axis.High });
    }

    /// <summary>Evaluates it once, before the loops.</summary>
    public BoundExpression Pin(BoundExpression code, Context here) => here.Save(code, setup);

    /// <summary>The current element of an array. A scalar or a structure only has its subscripts evaluated.</summary>
    public Reference Enter(Reference reference, Context here)
    {
        var axes = reference.FreeAxes;
        reference = reference.Pin(setup, here);
        if (axes.Length == 0)
            return reference;
        if (Axes.Length == 0)
        {
            (Axes, indices) = (axes, Array.ConvertAll(axes, _ => here.Temporary(Scalar.Int32)));
        }
        else if (!Conform(Axes, axes, setup, here))
        {
            here.Report.BoundsDiffer(here.Span, axes, Axes);
            return reference.Fix(Array.ConvertAll(axes, axis => axis.Low));
        }
        return reference.Fix(indices);
    }

    /// <summary>A bound of the arrays, after what it depends on, where no loop is wanted.</summary>
    public BoundExpression WithoutLoops(BoundExpression bound, Context here) =>
        bound is BoundConstant or BoundVariable ? bound with { Span = here.Span } : here.After(setup, bound);

    public BoundStatement Around(BoundStatement body, Context here)
    {
        for (var i = Axes.Length - 1; i >= 0; i--)
            body = new BoundFor(indices[i], Axes[i].Low, here.Save(Axes[i].High, setup), 1, body, here.Span);
        return here.Join([.. setup, body]);
    }
}
