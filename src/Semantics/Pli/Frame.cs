using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <summary>A bound procedure while it is being written.</summary>
internal sealed class Frame(string name, BoundModule module, Location declaration, Frame? outer, bool runsOnce = false)
{
    private int temporaries;

    // What runs once keeps its variables as globals, so the procedures in it need no static link.
    public Procedure Procedure { get; } = new(name, module, declaration)
    {
        Parent = outer is { Procedure.RunsOnce: false } ? outer.Procedure : null,
        RunsOnce = runsOnce,
    };

    public bool HasSignature { get; set; }

    public PliType? Result { get; set; }

    /// <summary>The first parameter of a function whose result is no scalar.</summary>
    public Variable? ResultAddress { get; set; }

    public bool UsesScratch { get; set; }

    public long Bytes { get; set; }

    /// <summary>
    /// Of a main procedure that may be called again: whether this is the call that started the program.
    /// </summary>
    public Variable? IsFirstCall { get; set; }

    public Variable AddTemporary(DataType type)
    {
        var temporary = new Variable($"_t{++temporaries}", type, VariableKind.Temporary) { Owner = Procedure };
        Procedure.Locals.Add(temporary);
        return temporary;
    }

    public Variable NewParameter(string spelling, Scalar type) =>
        new(spelling, PlainType.Of(type), VariableKind.Parameter) { Owner = Procedure };
}
