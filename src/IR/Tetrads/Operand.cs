using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>What a tetrad works on: one of the classes below, or another tetrad, which stands for its result.</summary>
internal abstract class Operand(Scalar type)
{
    public Scalar Type { get; set; } = type;

    /// <summary>Equal constants are separate objects; all other operands are the same only if they are one.</summary>
    public bool IsSameAs(Operand other) =>
        this == other || (this is Constant a && other is Constant b && a.Value == b.Value && a.Type == b.Type);
}

internal sealed class Constant(long value, Scalar type) : Operand(type)
{
    public long Value { get; } = value;

    /// <summary>The type whose way of writing values the views use, if not plain numbers.</summary>
    public DataType? Notation { get; init; }

    public double Real => BitConverter.Int64BitsToDouble(Value);

    public static Constant Of(bool value) => new(value ? 1 : 0, Scalars.Boolean);

    public static Constant Of(double value) => new(BitConverter.DoubleToInt64Bits(value), Scalar.Real);
}

/// <summary>The value that a scalar variable has when the tetrad runs. SSA form has no names.</summary>
internal sealed class Name(Address address) : Operand(address.Variable.Scalar)
{
    public Address Address { get; } = address;
}

/// <summary>
/// The address of a variable. It also stands for the variable itself from here on, because inlining makes several
/// out of one that was declared.
/// </summary>
internal sealed class Address(Variable variable, Scalar type, int number) : Operand(type)
{
    public Variable Variable { get; } = variable;

    /// <summary>Tells variables apart in a summary of effects.</summary>
    public int Number { get; } = number;

    public Name Name => field ??= new Name(this);

    public bool IsStatic => Variable.Kind is VariableKind.Global or VariableKind.Constant;

    /// <summary>Other routines can name it: it is a global, or a nested procedure uses it.</summary>
    public bool IsShared { get; set; }

    /// <summary>A pointer or a reference parameter may lead to it.</summary>
    public bool Escapes { get; set; }

    /// <summary>It is not to become a temporary, even if nobody else can get at it.</summary>
    public bool StaysInMemory { get; set; }

    /// <summary>Its index in a table of the pass that is running, or -1.</summary>
    public int Slot { get; set; } = -1;
}

internal sealed class ProcedureAddress(Procedure procedure, Scalar type) : Operand(type)
{
    public Procedure Procedure { get; } = procedure;
}

/// <summary>The address of a Runtime.Site.</summary>
internal sealed class SiteAddress(Location place, Trap trap, Scalar type) : Operand(type)
{
    public Location Place { get; } = place;

    public Trap Trap { get; } = trap;
}
