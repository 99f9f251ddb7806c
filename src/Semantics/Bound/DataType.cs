namespace MiniCompiler.Semantics;

/// <summary>What the phases after the third know of a type. Each language derives its own types from this.</summary>
internal abstract class DataType
{
    /// <summary>The type as the user would write it.</summary>
    public abstract string Name { get; }

    public abstract long Size { get; }

    public abstract int Alignment { get; }

    /// <summary><see cref="Scalar.None"/> unless a value of the type fits a register.</summary>
    public abstract Scalar Scalar { get; }

    /// <summary>Null for a plain number, or for bytes whose structure is not told.</summary>
    public virtual TypeShape? Shape => null;

    /// <summary>A scalar value as the user would write it.</summary>
    public virtual string Format(long value) => Scalar == Scalar.Real
        ? BitConverter.Int64BitsToDouble(value).ToString("0.0##############")
        : Scalar.ValueOf(value).ToString();

    /// <summary>The same for a value that is no scalar and has no shape; null if the type cannot tell.</summary>
    public virtual string? Format(byte[] bytes) => null;
}

/// <summary>The type of what the compiler adds by itself: a temporary, an address, a block of bytes.</summary>
internal sealed class PlainType(string name, long size, int alignment, Scalar scalar) : DataType
{
    private static readonly PlainType?[] ScalarTypes = new PlainType?[(int)Scalar.Real + 1];

    public override string Name => name;

    public override long Size => size;

    public override int Alignment => alignment;

    public override Scalar Scalar => scalar;

    public static PlainType Of(Scalar scalar) => ScalarTypes[(int)scalar] ??= new PlainType(
        scalar == Scalar.Real ? "real" : $"{(scalar.IsSigned ? "int" : "uint")}{scalar.Bits}",
        scalar.Size, Math.Max(1, scalar.Size), scalar);

    public static PlainType Bytes(long size, int alignment) => new("bytes", size, alignment, Scalar.None);
}
