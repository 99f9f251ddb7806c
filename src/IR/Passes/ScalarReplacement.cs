using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// A small local record or array that is only used at constant offsets falls apart into scalar locals, which SSA
/// construction then turns into temporaries. Copies of it are first written out field by field.
/// </summary>
internal sealed class ScalarReplacement(PassContext context)
{
    private const int LargestSize = 64, MostFields = 8;

    private readonly Routine routine = context.Routine;

    /// <summary>
    /// For each local that may qualify, its fields: the type of the scalar that starts at each offset.
    /// </summary>
    private readonly Dictionary<Address, Scalar[]> layouts = [];
    private readonly List<Tetrad> copies = [], accesses = [];

    public static void Run(PassContext context)
    {
        // Scalars are no better than fields unless they can get registers.
        if (context.Routine.Locals.Exists(IsSmallAggregate) && !context.Machine.Whole.Allocated.IsEmpty)
            new ScalarReplacement(context).Run();
    }

    private static bool IsSmallAggregate(Address local) =>
        local is { IsShared: false, Variable: { Scalar: Scalar.None, Type.Size: <= LargestSize } };

    private void Run()
    {
        Escapes.Update(routine);
        foreach (var local in routine.Locals.Where(local => IsSmallAggregate(local) && !local.Escapes))
            layouts[local] = new Scalar[local.Variable.Type.Size];
        if (layouts.Count == 0)
            return;
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
                Survey(tetrad);
        }

        // Fields that are known on one side of a copy are the best guess for the other.
        foreach (var copy in copies.Concat(Enumerable.Reverse(copies)))
        {
            foreach (var (offset, type) in FieldsOf(copy, fillsGaps: false))
            {
                AddField(copy.First, offset, type);
                AddField(copy.Second, offset, type);
            }
        }
        foreach (var copy in copies)
            Expand(copy);
        Split();
    }

    private void Survey(Tetrad tetrad)
    {
        if (tetrad.Opcode is Opcode.Load or Opcode.Store)
            NoteAccess(tetrad);
        else if (tetrad.Opcode == Opcode.Copy)
            copies.Add(tetrad);
        else if (tetrad.Opcode == Opcode.Element && Access.VariableOf(tetrad.First) is { } indexed)
            layouts.Remove(indexed);
    }

    private void NoteAccess(Tetrad access)
    {
        if (AddField(access.First, access.Offset, TypeOf(access)))
            accesses.Add(access);
    }

    /// <summary>A local whose fields would overlap, as those of variants do, is given up.</summary>
    private bool AddField(Operand address, long offset, Scalar type)
    {
        if (Locate(address) is not (var local, var layout, var start))
            return false;
        offset += start;
        var fits = offset >= 0 && offset + type.Size <= layout.Length;
        for (var other = 0; other < layout.Length && fits; other++)
            fits = layout[other] == Scalar.None || (other == offset ? layout[other] == type
                : other + layout[other].Size <= offset || offset + type.Size <= other);
        if (fits)
            layout[offset] = type;
        else
            layouts.Remove(local);
        return fits;
    }

    private List<(long Offset, Scalar Type)> FieldsOf(Tetrad copy, bool fillsGaps)
    {
        List<(long, Scalar)> fields = [];
        for (long offset = 0; offset < copy.Offset && copy.Offset <= LargestSize;)
        {
            var type = FieldAt(offset);
            if (type == Scalar.None && fillsGaps)
            {
                var (gap, widest) = (1, context.Machine.Whole.Type.Size);
                while (gap < widest && offset + gap < copy.Offset && FieldAt(offset + gap) == Scalar.None)
                    gap++;
                type = Scalars.Whole(1 << int.Log2(gap), signed: false);
            }
            if (type != Scalar.None)
                fields.Add((offset, type));
            offset += Math.Max(type.Size, 1);
        }
        return fields;

        Scalar FieldAt(long offset)
        {
            foreach (var side in copy.Operands)
            {
                if (Locate(side) is (_, var layout, var start)
                    && layout.ElementAtOrDefault((int)(start + offset)) is not Scalar.None and var type
                    && offset + type.Size <= copy.Offset)
                    return type;
            }
            return Scalar.None;
        }
    }

    private void Expand(Tetrad copy)
    {
        if (Locate(copy.First) is null && Locate(copy.Second) is null)
            return;
        var fields = FieldsOf(copy, fillsGaps: true);
        if (fields.Count is 0 or > MostFields)
        {
            foreach (var side in copy.Operands)
            {
                if (Access.VariableOf(side) is { } local)
                    layouts.Remove(local);
            }
            return;
        }

        context.Changed(copy, $"the copy is written out as {fields.Count} loads and stores");

        // Where the two sides may overlap, all loads come before the first store.
        var loadsFirst = Access.MayOverrunSource(copy);
        Tetrad? firstStore = null;
        foreach (var (offset, type) in fields)
        {
            var load = routine.Insert(loadsFirst ? firstStore ?? copy : copy, Opcode.Load, type, copy.Second);
            var store = routine.Insert(copy, Opcode.Store, Scalar.None, copy.First, load);
            firstStore ??= store;
            load.Offset = store.Offset = offset;
            NoteAccess(load);
            NoteAccess(store);
        }
        copy.Block!.Remove(copy);
    }

    private void Split()
    {
        Dictionary<(Address, long), Address> parts = [];
        foreach (var access in accesses)
        {
            if (Locate(access.First) is not (var local, _, var start))
                continue;
            var offset = start + access.Offset;
            if (!parts.TryGetValue((local, offset), out var part))
            {
                context.Changed(access, $"the part of {local} at offset {offset} becomes a variable of its own");
                parts[(local, offset)] = part = routine.Variables.NewTemporary($"{local.Variable}+{offset}",
                    PlainType.Of(TypeOf(access)));
                routine.Locals.Add(part);
            }
            (access.First, access.Offset) = (part, 0);
        }
    }

    private (Address Local, Scalar[] Layout, long Offset)? Locate(Operand address)
    {
        long offset = 0;
        for (; address is Tetrad { Opcode: Opcode.Field } field; address = field.First)
            offset += field.Offset;
        return address is Address local && layouts.TryGetValue(local, out var layout) ? (local, layout, offset) : null;
    }

    private static Scalar TypeOf(Tetrad access) => access.Opcode == Opcode.Load ? access.Type : access.Second.Type;
}
