using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

internal enum Access { Load, Store, Address }

/// <summary>The instruction that checks a place in memory, and then loads, stores or gives its address.</summary>
internal static class AccessCode
{
    public static void EmitAddress(CodeBuilder code, Register target, MemoryPlace place, Note note)
    {
        if (place is not { NilCheck: not null, Subscript: null })
        {
            Emit(code, Access.Address, Scalar.UInt64, target, place, note);
            return;
        }
        ref var address = ref code.Compute<AddressUnlessNil>(target, place.Base);
        (address.Offset, address.Note) = (place.Offset, note);
    }

    public static void Emit(CodeBuilder code, Access access, Scalar type, Register a, MemoryPlace place, Note note)
    {
        var (b, offset, nilCheck, subscript) = place;

        // An access near address 0 fails by itself; any other needs a test for NIL of its own.
        var farthest = offset + (subscript?.Reach ?? 0) + (place.Row?.Reach ?? 0);
        if (nilCheck is not null && (access == Access.Address || farthest >= MachineState.FirstAddress))
            EmitAddress(code, b, new MemoryPlace(b, 0, nilCheck), note);

        var c = subscript?.Index ?? default;
        var handler = place switch
        {
            { Subscript: null } => HandlerOf<Direct>(access, type, a, b, c),
            { Row.Index.IsGlobal: true } => HandlerOf<TwiceIndexed<Global>>(access, type, a, b, c),
            { Row: not null } => HandlerOf<TwiceIndexed<Local>>(access, type, a, b, c),
            { Subscript.High: null } => HandlerOf<Indexed>(access, type, a, b, c),
            _ => HandlerOf<OpenIndexed>(access, type, a, b, c),
        };
        ref var instruction =
            ref access == Access.Store ? ref code.Emit(handler, a, b, c) : ref code.EmitResult(handler, a, b, c);
        (instruction.Offset, instruction.Note) = (offset, note);
        if (subscript is not var (_, stride, low, span, _, high))
            return;
        if (place.Row is { } row)
            (instruction.Rows, instruction.Columns) = (new(row.Stride, row.Low, row.Span), new(stride, low, span));
        else
            (instruction.Stride, instruction.Low, instruction.Span) = (stride, low, span);
        instruction.D = place.Row?.Index ?? high ?? default;
    }

    private static Handler HandlerOf<TMode>(Access access, Scalar type, Register a, Register b, Register c)
        where TMode : struct, IAddressing
    {
        return (access, type) switch
        {
            (Access.Address, _) => For<AddressOf<TMode>>(),
            (Access.Load, Scalar.Int8) => For<Load<sbyte, TMode>>(),
            (Access.Load, Scalar.UInt8) => For<Load<byte, TMode>>(),
            (Access.Load, Scalar.Int16) => For<Load<short, TMode>>(),
            (Access.Load, Scalar.UInt16) => For<Load<ushort, TMode>>(),
            (Access.Load, Scalar.Int32) => For<Load<int, TMode>>(),
            (Access.Load, Scalar.UInt32) => For<Load<uint, TMode>>(),
            (Access.Load, _) => For<Load<long, TMode>>(),
            (_, { Size: 1 }) => For<Store<byte, TMode>>(),
            (_, { Size: 2 }) => For<Store<ushort, TMode>>(),
            (_, { Size: 4 }) => For<Store<uint, TMode>>(),
            _ => For<Store<long, TMode>>(),
        };

        Handler For<T>() where T : struct, IOperation =>
            typeof(TMode) == typeof(Direct) ? Handlers.Operate<T>(a, b) : Handlers.Operate<T>(a, b, c);
    }
}
