namespace MiniCompiler.IR;

/// <summary>
/// The bytes that a load or a store touches: <see cref="Size"/> of them at Base + Index * Stride + Offset. Types tell
/// nothing about aliases, since variant records and SYSTEM let any bytes be seen as any type.
/// </summary>
/// <param name="Variable">The variable that they lie in; null if they are reached through a pointer.</param>
internal readonly record struct Access(
    Address? Variable, Operand Base, Operand? Index, long Stride, long Offset, long Size)
{
    public static Access Of(Operand address, long offset, long size) =>
        address is Tetrad { Opcode: Opcode.Element, Third: Constant { Value: > 0 } stride } element
            ? new(VariableOf(element.First), element.First, element.Second, stride.Value, element.Offset + offset, size)
            : new(VariableOf(address), address, null, 0, offset, size);

    /// <summary>The variable or the pointer from which an address is selected.</summary>
    public static Operand RootOf(Operand address)
    {
        while (address is Tetrad { Opcode: Opcode.Element or Opcode.Field } part)
            address = part.First;
        return address;
    }

    public static Address? VariableOf(Operand address) => RootOf(address) switch
    {
        Address variable => variable,
        Tetrad { Opcode: Opcode.Outer } outer => outer.Variable,
        _ => null,
    };

    /// <summary>The scalar variable that a tetrad loads or stores as a whole, if any.</summary>
    public static Address? WholeVariableOf(Tetrad tetrad) =>
        tetrad is { Opcode: Opcode.Load or Opcode.Store, First: Address variable, Offset: 0 }
        && variable.Variable.Scalar == (tetrad.Opcode == Opcode.Load ? tetrad.Type : tetrad.Second.Type)
            ? variable
            : null;

    /// <summary>
    /// Whether the target of a copy may start inside its source, as one variant of a record can inside another. To copy
    /// from the lowest byte upward would then overwrite what is still to be read.
    /// </summary>
    public static bool MayOverrunSource(Tetrad copy)
    {
        var (target, source) = (Of(copy.First, 0, copy.Offset), Of(copy.Second, 0, copy.Offset));
        var areWholeElements = target.Index is not null && source.Index is not null && target.Stride >= copy.Offset
            && (target.Base, target.Stride, target.Offset) == (source.Base, source.Stride, source.Offset);
        return !areWholeElements && !IsWholeVariable(copy.First, copy.Offset)
            && !IsWholeVariable(copy.Second, copy.Offset) && target.MayOverlap(source);
    }

    private static bool IsWholeVariable(Operand address, long size) =>
        address is Address { Variable.Type.Size: var whole } && whole == size;

    public bool IsSameAs(in Access other) =>
        Base == other.Base && Offset == other.Offset && Index == other.Index && Stride == other.Stride
            && Size == other.Size;

    public bool MayOverlap(in Access other)
    {
        if (Variable != other.Variable)
        {
            return (Variable is null && other.Variable!.Escapes && Size <= other.Variable.Variable.Type.Size)
                || (other.Variable is null && Variable!.Escapes && other.Size <= Variable.Variable.Type.Size);
        }
        if (Base != other.Base || Stride != other.Stride)
            return true;
        var distance = other.Offset - Offset;
        if (Index == other.Index)
            return distance < Size && -distance < other.Size;
        // The offset of an array with extreme bounds may have wrapped round, which changes its remainder.
        if (Index is null || other.Index is null || Int128.Abs(distance) > int.MaxValue)
            return true;

        // a[i].x and a[j].y differ whatever i and j are.
        distance = (distance % Stride + Stride) % Stride;
        return distance < Size || Stride - distance < other.Size;
    }
}
