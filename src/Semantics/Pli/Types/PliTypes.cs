namespace MiniCompiler.Semantics.Pli;

/// <summary>The type of a scalar or a structure. Bounds belong to variables, not to types.</summary>
internal abstract class PliType : DataType
{
    /// <summary>Its bytes are characters, and all of them belong to its value.</summary>
    public virtual bool IsText => false;

    /// <summary>Whether a variable of one type can stand for a parameter of the other.</summary>
    public virtual bool Matches(PliType other) => Name == other.Name;
}

/// <summary>A byte for each character or bit (0 or 1). VARYING puts two bytes of current length first.</summary>
internal sealed class StringType(bool isBit, int length, bool isVarying = false) : PliType
{
    /// <summary>The length of a type whose length only the running program knows.</summary>
    public const int Computed = -1;

    public const int Longest = 32767;
    public const int PrefixSize = 2;

    public static readonly StringType Boolean = new(isBit: true, 1);

    public bool IsBit => isBit;

    public int Length => length;

    public bool IsVarying => isVarying;

    /// <summary>CHAR(1) and BIT(1) are scalars, as CHAR and BOOLEAN are in Modula-2.</summary>
    public bool IsByte => length == 1 && !isVarying;

    public override bool IsText => !isBit && !isVarying;

    public byte Padding => isBit ? (byte)0 : (byte)' ';

    public override string Name =>
        $"{(isBit ? "BIT" : "CHAR")}({(length == Computed ? "*" : length)}){(isVarying ? " VARYING" : "")}";

    public override long Size => Offsets.RoundUp(Math.Max(length, 0) + (isVarying ? PrefixSize : 0), Alignment);

    public override int Alignment => isVarying ? PrefixSize : 1;

    public override Scalar Scalar => IsByte ? Scalar.UInt8 : Scalar.None;

    public override TypeShape? Shape =>
        isVarying ? new TypeShape.Record([
            ("length", 0, FixedType.Binary(15)), ("text", PrefixSize, new StringType(isBit, length))])
        { IsVaryingString = true }
        : !IsByte ? new TypeShape.Array(1, length, new StringType(isBit, 1))
        : isBit ? null
        : new TypeShape.Character();

    public override string Format(long value) => isBit ? $"'{value}'B"
        : value is >= ' ' and <= '~' and not '\'' ? $"'{(char)value}'"
        : $"'{value:X2}'X";
}

/// <summary>BIT(8n) as a view of other data: eight bits to a byte, the highest first.</summary>
internal sealed class PackedBitsType(int length) : PliType
{
    public int Length => length;

    public override string Name => $"BIT({length}) in bytes";

    public override long Size => length / 8;

    public override int Alignment => 1;

    public override Scalar Scalar => Scalar.None;
}

/// <summary>What is held as the characters of a picture. lib/pli/PliPictures.def explains those.</summary>
/// <param name="written">With its repetitions written out.</param>
internal sealed class PictureType(string written, byte[] code, int size, PliType? number) : PliType
{
    /// <summary>As the library takes it.</summary>
    public byte[] Code => code;

    /// <summary>The type of its value; null for a picture of characters.</summary>
    public PliType? Number => number;

    public override bool IsText => true;

    public override string Name => $"PICTURE '{written}'";

    public override long Size => size;

    public override int Alignment => 1;

    public override Scalar Scalar => Scalar.None;
}

/// <summary>A procedure as a value. <see cref="EntryRules"/> explains how it is held.</summary>
/// <param name="parameters">Null if the declaration does not describe them.</param>
internal sealed class EntryType(List<VariableSymbol>? parameters, PliType? result) : PliType
{
    public List<VariableSymbol>? Parameters => parameters;

    public PliType? Result => result;

    public override string Name => "ENTRY";

    public override long Size => 24;

    public override int Alignment => 8;

    public override Scalar Scalar => Scalar.None;
}

internal sealed class StructureType(List<VariableSymbol> members, bool isUnion, long size, int alignment) : PliType
{
    public List<VariableSymbol> Members => members;

    public bool IsUnion => isUnion;

    public override string Name => isUnion ? "union" : "structure";

    public override long Size => size;

    public override int Alignment => alignment;

    public override Scalar Scalar => Scalar.None;

    /// <summary>Otherwise <see cref="Size"/> means nothing: ask the variable.</summary>
    public bool HasConstantSize => members.TrueForAll(member => member.HasConstantSize);

    public override TypeShape Shape => new TypeShape.Record(members.TakeWhile(member => member.HasConstantSize)
        .Select(member => (member.Spelling, member.Offset, member.WholeType)));

    public override bool Matches(PliType other) =>
        other is StructureType structure && isUnion == structure.IsUnion && structure.Members.Count == members.Count
        && HasConstantSize && structure.HasConstantSize
        && members.Zip(structure.Members).All(pair => pair.First.Type.Matches(pair.Second.Type)
            && Axis.Describe(pair.First.Axes) == Axis.Describe(pair.Second.Axes));
}

/// <summary>How later phases see an array with constant bounds.</summary>
internal sealed class ArrayType(Axis[] axes, PliType element) : DataType
{
    public override string Name => $"{Axis.Describe(axes)} {element.Name}";

    public override long Size { get; } = axes.Aggregate(element.Size, (size, axis) => size * axis.Extent!.Value);

    public override int Alignment => element.Alignment;

    public override Scalar Scalar => Scalar.None;

    public override TypeShape Shape => new TypeShape.Array(
        axes[0].Low.Constant!.Value, axes[0].High.Constant!.Value,
        axes.Length == 1 ? element : new ArrayType(axes[1..], element));
}

/// <summary>One dimension. Each part is a constant, or a variable that was set when the array was made.</summary>
/// <param name="Stride">The bytes from one element to the next, in 64 bits. The bounds have 32.</param>
internal sealed record Axis(BoundExpression Low, BoundExpression High, BoundExpression Stride)
{
    public long? Extent => High.Constant - Low.Constant + 1;

    public string Text => Extent is null ? "*" : $"{Low.Constant}:{High.Constant}";

    public bool IsConstant => Extent is not null && Stride is BoundConstant;

    public static string Describe(IEnumerable<Axis> axes) =>
        axes.Any() ? $"({string.Join(",", axes.Select(axis => axis.Text))})" : "";
}
