using System.Runtime.CompilerServices;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>Makes <see cref="Value"/>s of what lies in registers and in memory. Every address is checked.</summary>
/// <param name="frame">Where the variables are seen from; null sees only the global ones.</param>
internal sealed unsafe class ValueReader(RunState run, CallFrame? frame)
{
    private const int MostBytes = 64 << 10;

    private ProgramMemory Memory => run.Image.Memory;

    /// <summary>A variable that only holds an address, as a VAR parameter does, gives what lies there.</summary>
    public Value Read(Variable variable) => (variable.Referent, Held(variable)) switch
    {
        ({ Shape: TypeShape.OpenArray } open, Value.Simple address) =>
            OpenArray(address.Bits, open, variable.Owner!.Parameters.SkipWhile(each => each != variable).Skip(1)),
        ({ } referent, Value.Simple address) => At(address.Bits, referent),
        ({ } referent, Value.Pointer address) => At(address.Bits, referent),
        (_, var held) => held,
    };

    private Value Held(Variable variable)
    {
        var holder = frame;
        while (holder is not null && variable.Owner is not null && holder.Procedure != variable.Owner)
            holder = holder.Enclosing;
        if (variable.Id < 0 || (variable.Owner is not null && holder is null))
            return new Value.Unreadable(variable.Type, null);

        var registers = variable.Owner is null ? null : holder!.Registers;
        var home = run.Image.HomeOf(variable);
        if (home.Register is { } register)
            return OfScalar(*register.Find(registers, Memory.Base), variable.Type, address: null);
        var block = variable.Owner is null ? 0 : *Subroutine.Block.Find(registers, Memory.Base);
        return At(block + home.Offset, variable.Type);
    }

    private Value At(long address, DataType type)
    {
        if (!Memory.State->CanRead(address))
            return new Value.Unreadable(type, address);
        if (type.Scalar != Scalar.None)
            return OfScalar(type.Scalar.Wrap(Unsafe.ReadUnaligned<long>(Memory.Base + address)), type, address);

        return type.Shape switch
        {
            TypeShape.Array array => Array(address, type, array.Element, array.Low, array.High, array.Element.Size),
            TypeShape.ComputedArray array =>
                Array(address, type, array.Element, Measure(array.Low), Measure(array.High), Measure(array.Stride)),
            TypeShape.Record { IsVaryingString: true } varying => VaryingString(address, type, [.. varying.Fields]),
            TypeShape.Record record => new Value.Record(
                type, address, record.Fields.Select(field => (field.Name, At(address + field.Offset, field.Type)))),
            _ when type.Size <= MostBytes && Memory.State->CanRead(address, type.Size) =>
                new Value.Bytes(type, address, Memory.Bytes(address, (int)type.Size).ToArray()),
            _ => new Value.Unreadable(type, address),
        };
    }

    private Value OfScalar(long bits, DataType type, long? address) => type.Shape is TypeShape.Pointer pointer
        ? new Value.Pointer(type, address, bits, () => Follow(bits, pointer.Target))
        : new Value.Simple(type, address, bits);

    private Value? Follow(long address, DataType? target) =>
        target is not null && Memory.State->CanRead(address) ? At(address, target) : null;

    private Value.Array Array(long address, DataType type, DataType element, long low, long high, long stride) => new(
        type, address, element, low, Count: Math.Max(0, high - low + 1),
        index => At(address + (index - low) * stride, element));

    /// <param name="highs">The parameters that hold the last index of each dimension.</param>
    private Value OpenArray(long address, DataType type, IEnumerable<Variable> highs)
    {
        if (type.Shape is not TypeShape.OpenArray { Element: var element })
            return At(address, type);
        var stride = SizeOf(element, highs.Skip(1));
        return new Value.Array(
            type, address, element, Low: 0, Number(Held(highs.First())) + 1,
            index => OpenArray(address + index * stride, element, highs.Skip(1)));
    }

    private long SizeOf(DataType type, IEnumerable<Variable> highs) => type.Shape is TypeShape.OpenArray open
        ? (Number(Held(highs.First())) + 1) * SizeOf(open.Element, highs.Skip(1))
        : type.Size;

    private Value VaryingString(long address, DataType type, (string Name, long Offset, DataType Type)[] fields)
    {
        var (length, text) = (Number(At(address, fields[0].Type)), At(address + fields[1].Offset, fields[1].Type));
        var characters = text as Value.Array ?? Array(address + fields[1].Offset, type, text.Type, 1, 1, 1);
        return characters with { Type = type, Address = address, Count = Math.Clamp(length, 0, characters.Count) };
    }

    private long Measure(BoundExpression measure) => measure switch
    {
        BoundConstant constant => constant.Value,
        BoundVariable { Variable: var variable } => Number(Held(variable)),
        _ => 0,
    };

    private static long Number(Value value) => value is Value.Simple simple ? simple.Bits : 0;
}
