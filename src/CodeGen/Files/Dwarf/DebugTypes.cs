using LibObjectFile.Dwarf;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Makes one DWARF entry for each type. The parts of a type are described later, from a queue, since a record may
/// point to its own kind and a chain of types may be very long.
/// </summary>
internal sealed class DebugTypes(DwarfDIE unit, DebugLocations locations)
{
    private readonly Dictionary<DataType, DwarfDIE> entries = [];
    private readonly Queue<Action> unfinished = [];

    private enum Encoding { Boolean = 2, Real = 4, Signed = 5, Unsigned = 7, Character = 8, FixedPoint = 13 }

    public DwarfDIE Of(DataType type)
    {
        if (!entries.TryGetValue(type, out var entry))
            unit.Children.Add(entries[type] = entry = Describe(type));
        return entry;
    }

    /// <param name="high">The parameter that holds the last index.</param>
    public DwarfDIE OpenArray(TypeShape.OpenArray shape, Variable high)
    {
        var entry = Array(shape.Element, low: 0, Measure(new BoundVariable(high, default)));
        unit.Children.Add(entry);
        return entry;
    }

    public void Complete()
    {
        while (unfinished.TryDequeue(out var finish))
            finish();
    }

    private DwarfDIE Describe(DataType type) => type.Shape switch
    {
        TypeShape.Character => Basic(type, Encoding.Character),
        TypeShape.Enumeration { Names: var names } when names.SequenceEqual(["FALSE", "TRUE"]) =>
            Basic(type, Encoding.Boolean),
        TypeShape.Enumeration enumeration => Enumeration(type, enumeration),
        TypeShape.Array array => Array(array.Element, array.Low, Number(array.High)),
        TypeShape.ComputedArray array => ComputedArray(array),
        TypeShape.Scaled scaled => Scaled(type, scaled),
        TypeShape.Record record => Record(type, record),
        TypeShape.Pointer pointer => Pointer(type, pointer),
        _ when type.Scalar == Scalar.None => Array(PlainType.Of(Scalar.UInt8), 0, Number(type.Size - 1)),
        _ when type.Scalar == Scalar.Real => Basic(type, Encoding.Real),
        _ => Basic(type, type.Scalar.IsSigned ? Encoding.Signed : Encoding.Unsigned),
    };

    private static DwarfConstant Number(long value) => new() { AsValue = new() { I64 = value } };

    private static DwarfDIEBaseType Basic(DataType type, Encoding encoding) =>
        new() { Name = type.Name, ByteSize = (int)type.Size, Encoding = (int)encoding };

    private static DwarfDIEBaseType Scaled(DataType type, TypeShape.Scaled shape)
    {
        var entry = Basic(type, Encoding.FixedPoint);
        entry.DecimalScale = Number(-shape.Scale);
        return entry;
    }

    private static DwarfDIEEnumerationType Enumeration(DataType type, TypeShape.Enumeration shape)
    {
        var entry = new DwarfDIEEnumerationType { Name = type.Name, ByteSize = (int)type.Size };
        foreach (var (value, name) in shape.Names.Index())
            entry.Children.Add(new DwarfDIEEnumerator { Name = name, ConstValue = value });
        return entry;
    }

    private DwarfDIEArrayType Array(DataType element, long low, DwarfConstant high) =>
        Array(element, new DwarfDIESubrangeType { LowerBound = Number(low), UpperBound = high });

    private DwarfDIEArrayType ComputedArray(TypeShape.ComputedArray shape) => Array(
        shape.Element,
        new DwarfDIESubrangeType
        {
            LowerBound = Measure(shape.Low),
            UpperBound = Measure(shape.High),
            ByteStride = Measure(shape.Stride),
        });

    // A measure that is optimised out is given as 0; the array's own address is then unknown as well.
    private DwarfConstant Measure(BoundExpression measure) =>
        measure is BoundVariable { Variable: var variable } && locations.ValueOf(variable) is { } value
            ? new DwarfConstant(value)
            : Number(measure is BoundConstant constant ? constant.Value : 0);

    private DwarfDIEArrayType Array(DataType element, DwarfDIESubrangeType range)
    {
        var entry = new DwarfDIEArrayType();
        range.Type = Of(PlainType.Of(Scalar.Int64));
        entry.Children.Add(range);
        unfinished.Enqueue(() => entry.Type = Of(element));
        return entry;
    }

    private DwarfDIEStructureType Record(DataType type, TypeShape.Record shape)
    {
        var entry = new DwarfDIEStructureType { Name = type.Name, ByteSize = Number(type.Size) };
        foreach (var (name, offset, fieldType) in shape.Fields)
        {
            var member =
                new DwarfDIEMember { Name = name, DataMemberLocation = new() { AsValue = new() { I64 = offset } } };
            entry.Children.Add(member);
            unfinished.Enqueue(() => member.Type = Of(fieldType));
        }
        return entry;
    }

    private DwarfDIEPointerType Pointer(DataType type, TypeShape.Pointer shape)
    {
        var entry = new DwarfDIEPointerType { ByteSize = (int)type.Size };
        if (shape.Target is { } target)
            unfinished.Enqueue(() => entry.Type = Of(target));
        return entry;
    }
}
