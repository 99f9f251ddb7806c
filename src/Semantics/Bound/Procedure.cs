using MiniCompiler.Text;

namespace MiniCompiler.Semantics;

/// <summary>The procedures of lib/internal/Primitives.def, which each target and the interpreter supply.</summary>
internal enum Primitive : byte
{
    None, Read, Write, Open, Close, Seek, Remove, Grow, Exit, Argument, Clock, EndsLinesWithCrLf, SquareRoot,
    Move, Fill, ActiveCalls, Resume, IsTerminal, Sleep,
}

/// <summary>A procedure, or the body of a module.</summary>
internal sealed class Procedure(string name, BoundModule module, Location declaration)
{
    private Func<BoundStatement>? bindBody;

    public string Name { get; } = name;

    public BoundModule Module { get; } = module;

    /// <summary>Its name in the heading. The spans in its body belong to the same file.</summary>
    public Location Declaration { get; } = declaration;

    /// <summary>
    /// The procedure that it is nested in. If there is one, a static link to its frame (<see cref="BoundFrame"/>)
    /// goes before the parameters. A direct call passes that link by itself.
    /// </summary>
    public Procedure? Parent { get; init; }

    public Primitive Primitive { get; init; }

    /// <summary>It is entered at most once in a run, as the body of a module is.</summary>
    public bool RunsOnce { get; init; }

    public List<Variable> Parameters { get; } = [];

    /// <summary>Locals and temporaries. Complete once <see cref="Body"/> has been read.</summary>
    public List<Variable> Locals { get; } = [];

    /// <summary>A larger result goes to an address that the caller passes as a parameter.</summary>
    public Scalar Result { get; set; }

    /// <summary>Null for a primitive. Control never falls off the end of a function's body.</summary>
    public BoundStatement? Body
    {
        get => field ??= bindBody?.Invoke();
        set;
    }

    /// <summary>Its index among the procedures of the POLIZ program, or -1 if the program cannot reach it.</summary>
    public int Id { get; set; } = -1;

    /// <summary>Such as <c>Lists.Sort.Swap</c>. It need not be unique.</summary>
    public string QualifiedName => $"{Parent?.QualifiedName ?? Module.Name}.{Name}";

    /// <summary>Leaves the body unbound until it is read: a program needs few of the library's procedures.</summary>
    public void BindOnDemand(Func<BoundStatement> bind) => bindBody = bind;

    /// <summary>Hands the body to its last reader: trees are most of a compilation's objects, so none stays.</summary>
    public BoundStatement? TakeBody()
    {
        var body = Body;
        (Body, bindBody) = (null, null);
        return body;
    }

    public override string ToString() => Name;
}
