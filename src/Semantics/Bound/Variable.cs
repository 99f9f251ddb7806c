using MiniCompiler.Text;

namespace MiniCompiler.Semantics;

internal enum VariableKind : byte
{
    /// <summary>Lives as long as the program, and starts as zero bytes.</summary>
    Global,

    /// <summary>Read-only bytes, such as a string.</summary>
    Constant,

    /// <summary>Always a scalar: whatever is larger, or passed by reference, is passed as an address.</summary>
    Parameter,

    /// <summary>Lives in a frame. A scalar starts as zero; anything else starts undefined.</summary>
    Local,

    /// <summary>A local that the compiler made up. It is assigned before it is read.</summary>
    Temporary,
}

/// <summary>A named piece of storage.</summary>
internal sealed class Variable(string name, DataType type, VariableKind kind)
{
    /// <summary>The declared name; for a string constant, its text in quotes. It need not be unique.</summary>
    public string Name { get; } = name;

    public DataType Type { get; } = type;

    public Scalar Scalar { get; } = type.Scalar;

    public VariableKind Kind { get; } = kind;

    /// <summary>The procedure whose frame holds it; null for a global or a constant.</summary>
    public Procedure? Owner { get; init; }

    /// <summary>The module of a global or a constant.</summary>
    public BoundModule? Module { get; init; }

    public Location? Declaration { get; init; }

    /// <summary>The source has it by this name, so a debugger shows it.</summary>
    public bool IsDeclared => Declaration is not null && Kind != VariableKind.Temporary;

    /// <summary>If it only holds the address of what was declared, as a VAR parameter does, the type of that.</summary>
    public DataType? Referent { get; set; }

    /// <summary>The value of a constant.</summary>
    public byte[]? Bytes { get; init; }

    // The translation to POLIZ fills in the rest, for the variables that the program can reach.

    /// <summary>Its index among the variables of the POLIZ program, or -1.</summary>
    public int Id { get; set; } = -1;

    /// <summary>A procedure nested in its owner uses it.</summary>
    public bool IsCaptured { get; set; }

    /// <summary>
    /// Its address goes somewhere other than into indexing, selecting, loading, assigning or copying, so that a
    /// pointer or a reference parameter may lead to it.
    /// </summary>
    public bool IsAddressTaken { get; set; }

    public override string ToString() => Name;
}
