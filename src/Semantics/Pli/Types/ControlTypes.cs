namespace MiniCompiler.Semantics.Pli;

/// <summary>A scalar that is neither a number nor a string, and converts to no other type.</summary>
internal abstract class ControlType : PliType
{
    public override long Size => Scalar.Size;

    public override int Alignment => Scalar.Size;

    public override Scalar Scalar => Code.Address;

    public virtual bool IsOrdered => false;
}

/// <param name="target">The structure type of a HANDLE; null for a POINTER.</param>
internal sealed class PointerType(TypeSymbol? target) : ControlType
{
    public static readonly PointerType Plain = new(null);

    public TypeSymbol? Target => target;

    public override string Name => target is null ? "POINTER" : $"HANDLE({target.FullName})";

    public override bool IsOrdered => true;

    public override TypeShape Shape => new TypeShape.Pointer(null);
}

/// <summary>The address of a PliFiles.File.</summary>
internal sealed class FileType : ControlType
{
    public static readonly FileType Instance = new();

    public override string Name => "FILE";
}

/// <summary>A label in one activation of its block. <see cref="LabelRules"/> explains how it is held.</summary>
internal sealed class LabelType : ControlType
{
    public static readonly LabelType Instance = new();

    public override string Name => "LABEL";
}

/// <param name="values">Those of its names, which rise.</param>
internal sealed class OrdinalType(string name, string[] names, long[] values, Scalar scalar) : ControlType
{
    public string[] Names => names;

    public long[] Values => values;

    public override string Name => $"ORDINAL {name}";

    public override Scalar Scalar => scalar;

    public override bool IsOrdered => true;

    public override TypeShape? Shape =>
        values[^1] == values.Length - 1 && values[0] == 0 ? new TypeShape.Enumeration(names) : null;

    public override string Format(long value) =>
        Array.IndexOf(values, value) is >= 0 and var at ? names[at] : $"{value}";
}
