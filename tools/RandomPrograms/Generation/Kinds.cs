namespace MiniCompiler.RandomPrograms.Generation;

/// <summary>A type in which whole numbers are computed.</summary>
internal sealed record Host(string Name, int Bits, bool IsSigned)
{
    public Interval Range { get; } = IsSigned
        ? new(-(Int128.One << (Bits - 1)), (Int128.One << (Bits - 1)) - 1)
        : new(0, (Int128.One << Bits) - 1);
}

/// <summary>
/// A type, with what the generator promises about its values. Assignments and VAR parameters join only places of the
/// same kind, so the promises hold whatever is an alias of what.
/// </summary>
internal abstract class Kind(string name)
{
    public string Name => name;

    /// <summary>The kinds that one selector leads to.</summary>
    public virtual IEnumerable<Kind> Parts => [];

    /// <summary>How many single values it holds: the cost of going through it.</summary>
    public virtual int Size => 1;

    public bool Leads(Func<Kind, bool> isWanted, int selectors) =>
        isWanted(this) || selectors > 0 && Parts.Any(part => part.Leads(isWanted, selectors - 1));
}

/// <summary>Whole numbers within a range: a declared subrange, or one that the compiler is not told of.</summary>
internal sealed class WholeKind(string name, Host host, Interval range) : Kind(name)
{
    public Host Host => host;

    public Interval Range => range;
}

internal sealed class BooleanKind() : Kind("BOOLEAN");

/// <summary>Reals whose magnitude is at most <see cref="Bound"/>.</summary>
internal sealed class RealKind() : Kind("REAL")
{
    public const double Bound = 1000;
}

/// <summary>CHAR or an enumeration.</summary>
internal sealed class OrdinalKind(string name, string[] constants) : Kind(name)
{
    public string[] Constants => constants;

    public Interval Range => new(0, constants.Length - 1);
}

internal sealed class SetKind(string name, Interval members) : Kind(name)
{
    public Interval Members => members;

    public override int Size => (int)members.Count;
}

/// <param name="bounds">Null for an open array.</param>
internal sealed class ArrayKind(string name, Kind element, Interval? bounds) : Kind(name)
{
    public const int Longest = 70;

    public Kind Element => element;

    public Interval? Bounds => bounds;

    /// <summary>The type of its index, if the bounds lie at one end of that.</summary>
    public Host? ExtremeIndex { get; init; }

    public override IEnumerable<Kind> Parts => [element];

    public override int Size => (int)(bounds?.Count ?? Longest / 2) * element.Size;
}

internal sealed class RecordKind(string name) : Kind(name)
{
    public List<Variable> Fields { get; } = [];

    public override IEnumerable<Kind> Parts => Fields.Select(each => each.Kind);

    public override int Size => Parts.Sum(part => part.Size);

    /// <summary>Its first and its last field are arrays of one kind, which share some of their elements.</summary>
    public bool Overlaps { get; init; }
}

/// <summary>Pointers that are never NIL, and whose targets live to the end of the program.</summary>
internal sealed class PointerKind(string name, Kind target) : Kind(name)
{
    public Kind Target => target;

    public override IEnumerable<Kind> Parts => [target];
}

/// <summary>Procedure values. They are always one of <see cref="Members"/>, none of which calls a value.</summary>
internal sealed class ProcedureKind(string name, Signature signature) : Kind(name)
{
    public Signature Signature => signature;

    public List<Callee> Members { get; } = [];
}

/// <summary>Something that has a value: a declared variable, or a designator such as <c>a[i + 1]</c>.</summary>
/// <param name="IsStatic">It lives to the end of the program, so any pointer may hold its address.</param>
internal sealed record Variable(string Text, Kind Kind, bool IsWritable = true, bool IsStatic = false);

internal sealed record Parameter(Kind Kind, bool IsVar);

internal sealed record Signature(Parameter[] Parameters, Kind? Result);

/// <param name="Cost">About how many statements one call runs.</param>
/// <param name="IsRecursive">It has one more parameter, the first, which bounds the depth of the recursion.</param>
/// <param name="OwnDepth">The name of that parameter, where the procedure calls itself.</param>
internal sealed record Callee(
    string Name, Signature Signature, long Cost, bool IsRecursive = false, string? OwnDepth = null)
{
    /// <summary>It is declared in the module itself, and so can be a procedure value.</summary>
    public bool IsGlobal { get; init; }
}
