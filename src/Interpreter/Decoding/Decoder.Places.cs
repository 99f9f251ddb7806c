using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

// Places. The items of p^.a[i] only add to one MemoryPlace, so a single instruction checks p and i, and loads.
internal sealed partial class Decoder
{
    private enum Access { Load, Store, Address }

    private void DecodePlace(in PolizItem item)
    {
        if (item.Kind == PolizKind.Variable && image.HomeOf(item.Variable).Register is { } register)
        {
            Push(item.Loads ? new Held(register) : new RegisterPlace(register));
            return;
        }

        var place = item.Kind switch
        {
            PolizKind.Variable => PlaceOf(item.Variable),
            PolizKind.Dereference => PopDereference(item),
            PolizKind.Field => Moved(PopPlace(), item.Field.Offset),
            PolizKind.Index => PopIndex(item),
            _ => PopElement(),
        };
        if (!item.Loads)
        {
            Push(place);
            return;
        }
        EmitAccess(Access.Load, item.Type, NextHome, place, Depth);
        PushResult();
    }

    private static MemoryPlace Moved(MemoryPlace place, long distance) =>
        distance == 0 ? place : place with { Offset = place.Offset + distance };

    private MemoryPlace PlaceOf(Variable variable) =>
        new(variable.Owner is { } owner ? BlockOf(owner, NextHome) : zero, image.HomeOf(variable).Offset);

    /// <summary>The block of this procedure or of one around it. Each further level loads a static link.</summary>
    private Register BlockOf(Procedure owner, Register scratch)
    {
        if (owner == subroutine.Procedure)
            return Subroutine.Block;
        var block = Subroutine.Link;
        for (var level = subroutine.Procedure.Parent!; level != owner; level = level.Parent!)
        {
            EmitAccess(Access.Load, Scalar.UInt64, scratch, new MemoryPlace(block, 0), Depth);
            block = scratch;
        }
        return block;
    }

    private MemoryPlace PlaceAt(int index) => stack[index].Entry as MemoryPlace ?? new MemoryPlace(ValueAt(index), 0);

    private MemoryPlace PopPlace()
    {
        var place = PlaceAt(Depth - 1);
        Drop(1);
        return place;
    }

    private MemoryPlace PopDereference(in PolizItem item)
    {
        if (item.Trap is not { } trap)
            return PopPlace();
        var pointer = PopValue();
        var notNil = new Check(pointer, image.Constant(1), image.Constant(-1), IsUnsigned: true, trap, item.Span);
        return new MemoryPlace(pointer, 0, notNil);
    }

    // array index... count [
    private MemoryPlace PopIndex(in PolizItem item)
    {
        Drop(1);
        var dimensions = item.Dimensions;
        var first = Depth - dimensions.Length;
        for (var index = first; index < Depth; index++)
        {
            if (stack[index].Entry is MemoryPlace)
                BringHome(index);
        }

        var place = PlaceAt(first - 1);
        for (var i = 0; i < dimensions.Length; i++)
        {
            var (low, high, stride, trap) = dimensions[i];

            // An unsigned index whose top bit is set must not pass for a negative one.
            var least = stack[first + i].Type == Scalar.UInt64 ? Math.Max(low, 0) : low;
            if (stack[first + i].Entry is Known { Value: var known } && known >= least && known <= high)
            {
                place = Moved(place, (known - low) * stride);
                continue;
            }

            var index = ValueAt(first + i);
            var check = trap is null
                ? null
                : new Check(index, image.Constant(least), image.Constant(high), IsUnsigned: false, trap, item.Span);
            var subscript = check is null ? Subscript.Unchecked(index, stride, least)
                : least <= high ? new Subscript(index, stride, least, high - least, check)
                : new Subscript(zero, stride, Low: 1, Span: 0, check); // no index fits
            place = WithSubscript(Moved(place, (least - low) * stride), subscript, first - 1);
        }
        Drop(dimensions.Length + 1);
        return place;
    }

    // array index stride []
    private MemoryPlace PopElement()
    {
        var index = ValueAt(Depth - 2);
        if (Top is not Known { Value: var stride })
        {
            code.Compute<MultiplyWrapping>(stack[^2].Home, index, ValueAt(Depth - 1)).Span = -1;
            (index, stride) = (stack[^2].Home, 1);
        }
        var place = WithSubscript(PlaceAt(Depth - 3), Subscript.Unchecked(index, stride, 0), Depth - 3);
        Drop(3);
        return place;
    }

    /// <summary>Fuses <c>array index 0 high CHECK stride []</c>, an open array's element, from CHECK on.</summary>
    private bool TryDecodeOpenElement(Check check)
    {
        if (isObserved || !IsStraight(position, 3) || stack[^2].Entry is not Known { Value: 0 }
            || check.High.IsGlobal || IsTemporary(check.High)
            || ItemAt(position + 1) is not { Kind: PolizKind.Constant, Value: var stride }
            || ItemAt(position + 2) is not { Kind: PolizKind.Element } element)
        {
            return false;
        }

        var subscript = new Subscript(check.Value, stride, 0, Span: -1, check, check.High);
        var place = WithSubscript(PlaceAt(Depth - 4), subscript, Depth - 4);
        Drop(4);
        position += 2;
        if (element.Loads)
            EmitAccess(Access.Load, element.Type, NextHome, place, Depth);
        Push(element.Loads ? new Held(NextHome) : place);
        return true;
    }

    // An instruction has room for one subscript, or two small ones. A full place has its address computed first.
    private MemoryPlace WithSubscript(MemoryPlace place, Subscript subscript, int index)
    {
        if (place.Subscript is null)
            return place with { Subscript = subscript };
        if (place is { Row: null, Subscript.IsSmall: true } && subscript.IsSmall)
            return place with { Row = place.Subscript, Subscript = subscript };
        EmitAddress(stack[index].Home, place, index);
        return new MemoryPlace(stack[index].Home, 0, null, subscript);
    }

    private void DecodeAssignment(Scalar type)
    {
        Settle(Depth - 2);
        if (stack[^2].Entry is RegisterPlace target)
        {
            Evaluate(Depth - 1, target.Register);
        }
        else
        {
            var value = ValueAt(Depth - 1);
            EmitAccess(Access.Store, type, value, PlaceAt(Depth - 2), Depth - 2);
        }
        Drop(2);
    }

    /// <summary>Copying and filling, which take three operands and give nothing.</summary>
    private void DecodeBulk<T>() where T : struct, IOperation
    {
        Settle(Depth - 3);
        var (target, source, size) = (ValueAt(Depth - 3), ValueAt(Depth - 2), ValueAt(Depth - 1));
        Drop(3);
        code.Perform<T>(target, source, size).Note = NoteOf(Cause.Access);
    }

    private void DecodeStackBlock()
    {
        var size = PopValue();
        EmitTakeStack(NextHome, size);
        PushResult();
    }

    private void DecodePrivateCopy()
    {
        var (source, size, copy) = (ValueAt(Depth - 2), ValueAt(Depth - 1), NextHome);
        EmitTakeStack(copy, size);
        code.Perform<CopyBytes>(copy, source, size).Note = NoteOf(Cause.Access);
        Drop(2);
        Push(new Held(copy));
    }

    private void EmitTakeStack(Register address, Register size)
    {
        ref var take = ref code.Compute<TakeStack>(address, size);
        (take.Span, take.Note) = (subroutine.Grace, NoteOf(Cause.StackBlock));
    }

    private void EmitAddress(Register target, MemoryPlace place, int depth)
    {
        if (place is not { NilCheck: not null, Subscript: null })
        {
            EmitAccess(Access.Address, Scalar.UInt64, target, place, depth);
            return;
        }
        ref var address = ref code.Compute<AddressUnlessNil>(target, place.Base);
        (address.Offset, address.Note) = (place.Offset, NoteOf(Cause.Access, depth, place));
    }

    /// <param name="depth">The number of entries whose checks come before those of the place.</param>
    private void EmitAccess(Access access, Scalar type, Register a, MemoryPlace place, int depth)
    {
        var (b, offset, nilCheck, subscript) = place;

        // An access near address 0 fails by itself; any other needs a test for NIL of its own.
        var farthest = offset + (subscript?.Reach ?? 0) + (place.Row?.Reach ?? 0);
        if (nilCheck is not null && (access == Access.Address || farthest >= MachineState.FirstAddress))
            EmitAddress(b, new MemoryPlace(b, 0, nilCheck), depth);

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
        (instruction.Offset, instruction.Note) = (offset, NoteOf(Cause.Access, depth, place));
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
