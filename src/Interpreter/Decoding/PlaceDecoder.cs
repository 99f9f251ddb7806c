using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// Decodes places, and what is stored in them. The items of <c>p^.a[i]</c> only add to one <see cref="MemoryPlace"/>,
/// so a single instruction checks p and i, and loads.
/// </summary>
/// <param name="fuses">Whether it may take the next items together with the one at hand.</param>
internal sealed class PlaceDecoder(Decoding decoding, bool fuses)
{
    private readonly ProgramImage image = decoding.Image;
    private readonly Subroutine subroutine = decoding.Subroutine;
    private readonly PolizCursor cursor = decoding.Cursor;
    private readonly EntryStack stack = decoding.Stack;
    private readonly CodeBuilder code = decoding.Code;

    public void Decode(in PolizItem item)
    {
        if (item.Kind == PolizKind.Variable && image.HomeOf(item.Variable).Register is { } register)
        {
            stack.Push(item.Loads ? new Held(register) : new RegisterPlace(register));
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
            stack.Push(place);
            return;
        }
        EmitAccess(Access.Load, item.Type, stack.NextHome, place, stack.Depth);
        stack.PushResult();
    }

    public void DecodeAssignment(Scalar type)
    {
        stack.Settle(stack.Depth - 2);
        if (stack[^2].Entry is RegisterPlace target)
        {
            stack.Evaluate(stack.Depth - 1, target.Register);
        }
        else
        {
            var value = stack.ValueAt(stack.Depth - 1);
            EmitAccess(Access.Store, type, value, PlaceAt(stack.Depth - 2), stack.Depth - 2);
        }
        stack.Drop(2);
    }

    /// <summary>Copying and filling, which take three operands and give nothing.</summary>
    public void DecodeBulk<T>() where T : struct, IOperation
    {
        var first = stack.Depth - 3;
        stack.Settle(first);
        var (target, source, size) = (stack.ValueAt(first), stack.ValueAt(first + 1), stack.ValueAt(first + 2));
        stack.Drop(3);
        code.Perform<T>(target, source, size).Note = stack.NoteOf(Cause.Access);
    }

    /// <summary>Fuses <c>array index 0 high CHECK stride []</c>, an open array's element, from CHECK on.</summary>
    public bool TryDecodeOpenElement(Check check)
    {
        if (!fuses || stack[^2].Entry is not Known { Value: 0 } || check.High.IsGlobal || stack.IsTemporary(check.High)
            || cursor.Straight(cursor.Position, 3) is not
                [_, { Kind: PolizKind.Constant, Value: var stride }, { Kind: PolizKind.Element } element])
        {
            return false;
        }

        var subscript = new Subscript(check.Value, stride, 0, Span: -1, check, check.High);
        var place = WithSubscript(PlaceAt(stack.Depth - 4), subscript, stack.Depth - 4);
        stack.Drop(4);
        cursor.Position += 2;
        if (element.Loads)
            EmitAccess(Access.Load, element.Type, stack.NextHome, place, stack.Depth);
        stack.Push(element.Loads ? new Held(stack.NextHome) : place);
        return true;
    }

    public MemoryPlace PlaceOf(Variable variable) =>
        new(variable.Owner is { } owner ? BlockOf(owner, stack.NextHome) : stack.Zero, image.HomeOf(variable).Offset);

    /// <summary>The block of this procedure or of one around it. Each further level loads a static link.</summary>
    public Register BlockOf(Procedure owner, Register scratch)
    {
        if (owner == subroutine.Procedure)
            return Subroutine.Block;
        var block = Subroutine.Link;
        for (var level = subroutine.Procedure.Parent!; level != owner; level = level.Parent!)
        {
            EmitAccess(Access.Load, Scalar.UInt64, scratch, new MemoryPlace(block, 0), stack.Depth);
            block = scratch;
        }
        return block;
    }

    /// <param name="depth">The number of entries whose checks come before those of the place.</param>
    public void EmitAccess(Access access, Scalar type, Register a, MemoryPlace place, int depth) =>
        AccessCode.Emit(code, access, type, a, place, stack.NoteOf(place, depth));

    private static MemoryPlace Moved(MemoryPlace place, long distance) =>
        distance == 0 ? place : place with { Offset = place.Offset + distance };

    private MemoryPlace PlaceAt(int index) =>
        stack[index].Entry as MemoryPlace ?? new MemoryPlace(stack.ValueAt(index), 0);

    private MemoryPlace PopPlace()
    {
        var place = PlaceAt(stack.Depth - 1);
        stack.Drop(1);
        return place;
    }

    private MemoryPlace PopDereference(in PolizItem item)
    {
        if (item.Trap is not { } trap)
            return PopPlace();
        var pointer = stack.PopValue();
        var notNil = new Check(pointer, image.Constant(1), image.Constant(-1), IsUnsigned: true, trap, item.Span);
        return new MemoryPlace(pointer, 0, notNil);
    }

    // array index... count [
    private MemoryPlace PopIndex(in PolizItem item)
    {
        stack.Drop(1);
        var dimensions = item.Dimensions;
        var first = stack.Depth - dimensions.Length;
        for (var index = first; index < stack.Depth; index++)
        {
            if (stack[index].Entry is MemoryPlace)
                stack.BringHome(index);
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

            var index = stack.ValueAt(first + i);
            var check = trap is null
                ? null
                : new Check(index, image.Constant(least), image.Constant(high), IsUnsigned: false, trap, item.Span);
            var subscript = check is null ? Subscript.Unchecked(index, stride, least)
                : least <= high ? new Subscript(index, stride, least, high - least, check)
                : new Subscript(stack.Zero, stride, Low: 1, Span: 0, check); // no index fits
            place = WithSubscript(Moved(place, (least - low) * stride), subscript, first - 1);
        }
        stack.Drop(dimensions.Length + 1);
        return place;
    }

    // array index stride []
    private MemoryPlace PopElement()
    {
        var index = stack.ValueAt(stack.Depth - 2);
        if (stack.Top is not Known { Value: var stride })
        {
            code.Compute<MultiplyWrapping>(stack[^2].Home, index, stack.ValueAt(stack.Depth - 1)).Span = -1;
            (index, stride) = (stack[^2].Home, 1);
        }
        var place = WithSubscript(PlaceAt(stack.Depth - 3), Subscript.Unchecked(index, stride, 0), stack.Depth - 3);
        stack.Drop(3);
        return place;
    }

    // An instruction has room for one subscript, or two small ones. A full place has its address computed first.
    private MemoryPlace WithSubscript(MemoryPlace place, Subscript subscript, int index)
    {
        if (place.Subscript is null)
            return place with { Subscript = subscript };
        if (place is { Row: null, Subscript.IsSmall: true } && subscript.IsSmall)
            return place with { Row = place.Subscript, Subscript = subscript };
        AccessCode.EmitAddress(code, stack[index].Home, place, stack.NoteOf(place, index));
        return new MemoryPlace(stack[index].Home, 0, null, subscript);
    }
}
