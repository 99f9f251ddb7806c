using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The inherited attribute that every rule receives: all that surrounds a construct.</summary>
/// <param name="Frame">The procedure that the construct's code goes into.</param>
internal sealed record Environment(Unit Unit, Scope Scope, Frame Frame)
{
    /// <summary>The innermost WITH statement.</summary>
    public OpenRecord? With { get; init; }

    /// <summary>The innermost loop.</summary>
    public EnclosingLoop? Loop { get; init; }

    /// <summary>Where RETRY goes; null outside an EXCEPT part.</summary>
    public BoundLabel? Retry { get; init; }

    public Analysis Analysis => Unit.Analysis;

    public StandardTypes Types => Unit.Analysis.Types;

    public Reporter Report { get; init; } = Unit.Report;

    public Modula2Observer? Observer => Unit.Observer;

    public Traps Traps => Unit.Traps;

    /// <summary>Inside its implementation module an opaque type is its full type.</summary>
    public ModulaType Reveal(ModulaType type) =>
        type is OpaqueType { Completion: { } full } && full.Environment.Unit == Unit ? full.Type : type;

    public BoundVariable Temporary(DataType type, TextSpan span) => new(Frame.AddTemporary(type), span);

    public BoundVariable Temporary(Scalar scalar, TextSpan span) => Temporary(PlainType.Of(scalar), span);
}

/// <summary>The record of a WITH statement, whose fields are visible by their bare names.</summary>
internal sealed record OpenRecord(Attributes Record, OpenRecord? Outer);

/// <param name="isLoopStatement">It is a LOOP, the only kind that EXIT leaves.</param>
/// <param name="control">The control variable of a FOR statement.</param>
internal sealed class EnclosingLoop(EnclosingLoop? outer, bool isLoopStatement = false, Attributes? control = null)
{
    public EnclosingLoop? Outer { get; } = outer;

    public bool IsLoopStatement { get; } = isLoopStatement;

    public Attributes? Control { get; } = control;

    /// <summary>The label after the loop, once something jumps there.</summary>
    public BoundLabel? End { get; set; }
}
