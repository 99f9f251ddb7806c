namespace MiniCompiler.Semantics.Pli;

/// <summary>Procedures that the library calls back: ON-units, and the expressions of a format list.</summary>
internal static class Closures
{
    /// <summary>
    /// The library passes a static link to every procedure value, even to one that has no use for it.
    /// </summary>
    public static void TakeStaticLink(Frame frame)
    {
        if (frame.Procedure.Parent is null)
            frame.Procedure.Parameters.Add(frame.NewParameter("link", Code.Address));
    }

    /// <summary>The procedure value and its static link.</summary>
    public static BoundExpression[] Of(Procedure? procedure, Context here) =>
    [
        procedure is null ? here.Whole(0, Code.Address) : new BoundProcedureValue(procedure, Code.Address, here.Span),
        procedure?.Parent is { } parent ? new BoundFrame(parent, Code.Address, here.Span) : here.Whole(0, Code.Address),
    ];
}
