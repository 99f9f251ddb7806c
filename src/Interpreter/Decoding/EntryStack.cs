using System.Diagnostics;
using System.Runtime.InteropServices;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// The decoder's stack, which computes an entry when its value is asked for. Each entry has a home: a local register
/// above those that the entries below it need. An entry is settled when nothing that the procedure does next can
/// change it, and it has no check left to make.
/// </summary>
internal sealed class EntryStack(ProgramImage image, Subroutine subroutine, PolizCursor cursor, CodeBuilder code)
{
    /// <summary>Entries are settled before more than this many pile up, so that no search among them is long.</summary>
    private const int MostUnsettled = 16;

    /// <summary>A condition of more comparisons is computed, so that none is deep.</summary>
    private const int LargestCondition = 8;

    private readonly List<Cell> cells = [];
    private readonly List<Check> dueChecks = [];

    /// <summary>So many entries, from the bottom, are known to be settled.</summary>
    private int settled;

    /// <param name="End">The slot after the last one that it needs.</param>
    internal record struct Cell(Entry Entry, Scalar Type, Register Home, int End);

    /// <summary>The constant 0, which is also the base of the addresses of global variables.</summary>
    public Register Zero { get; } = image.Constant(0);

    public int Depth => cells.Count;

    /// <summary>The home of the entry that is pushed next.</summary>
    public Register NextHome => Register.InFrame(Depth == 0 ? subroutine.FirstTemporary : cells[^1].End);

    public Entry Top => cells[^1].Entry;

    public Cell this[Index index] => cells[index];

    public void Push(Entry entry)
    {
        var home = NextHome;
        cells.Add(new Cell(entry, cursor.Current.Type, home, Math.Max(home.Slot, entry.HighestSlot) + 1));
        subroutine.SlotCount = Math.Max(subroutine.SlotCount, cells[^1].End + 1);
        if (Depth - settled > MostUnsettled)
            Settle(Depth - MostUnsettled / 2);
    }

    /// <summary>Pushes what the last instruction has left in <see cref="NextHome"/>.</summary>
    public void PushResult() => Push(new Held(NextHome));

    public void Drop(int count)
    {
        cells.RemoveRange(Depth - count, count);
        settled = Math.Min(settled, Depth);
    }

    public Entry Pop()
    {
        var entry = Top;
        Drop(1);
        return entry;
    }

    public int PopPosition() => (int)((Known)Pop()).Value;

    public Register PopValue()
    {
        var value = ValueAt(Depth - 1);
        Drop(1);
        return value;
    }

    public Condition PopCondition()
    {
        if (Top is Condition { Size: < LargestCondition })
            return (Condition)Pop();
        var value = PopValue();
        return new Comparison(Operator.NotEqual, Scalars.Boolean, value, Zero, NextHome);
    }

    /// <summary>Leaves the arguments from <see cref="NextHome"/> on, and gives the register after them.</summary>
    public Register PopArguments(int count)
    {
        var first = Depth - count;
        SettleForCall(first);
        var slot = count == 0 ? NextHome.Slot : cells[first].Home.Slot;
        for (var index = first; index < Depth; index++)
        {
            var argument = Register.InFrame(slot++);
            Evaluate(index, argument);
            cells[index] = cells[index] with { Entry = new Held(argument) };
        }
        Drop(count);
        subroutine.SlotCount = Math.Max(subroutine.SlotCount, slot + Subroutine.FirstLocal);
        return Register.InFrame(slot);
    }

    /// <summary>A register with the value of an entry, which is computed now if need be.</summary>
    public Register ValueAt(int index)
    {
        if (RegisterOf(cells[index].Entry) is { } register)
            return register;
        BringHome(index);
        return cells[index].Home;
    }

    public Register? RegisterOf(Entry entry) => entry switch
    {
        Held held => held.Register,
        Known known => image.Constant(known.Value),
        MemoryPlace { NilCheck: null, Subscript: null } place when place.Base == Zero => image.Constant(place.Offset),
        MemoryPlace { NilCheck: null, Subscript: null, Offset: 0 } place => place.Base,
        _ => null,
    };

    public void BringHome(int index)
    {
        Evaluate(index, cells[index].Home);
        CollectionsMarshal.AsSpan(cells)[index].Entry = new Held(cells[index].Home);
    }

    /// <summary>Computes an entry into a register.</summary>
    public void Evaluate(int index, Register target)
    {
        var entry = cells[index].Entry;
        if (RegisterOf(entry) is { } register)
            EmitMove(target, register);
        else if (entry is MemoryPlace place)
            AccessCode.EmitAddress(code, target, place, NoteOf(place, index));
        else if (entry is Condition condition)
            ConditionCode.EmitTruth(code, target, condition);
        else
            throw new UnreachableException("the address of a register is taken");
    }

    public void EmitMove(Register target, Register source)
    {
        if (target != source && !(IsTemporary(source) && code.TryRedirect(source, target)))
            code.Compute<Move>(target, source);
    }

    /// <summary>Settles so many entries, from the bottom.</summary>
    public void Settle(int count)
    {
        for (; settled < count; settled++)
        {
            if (!IsSafe(cells[settled].Entry, localsMayChange: true))
                BringHome(settled);
        }
    }

    /// <summary>As <see cref="Settle"/>; but a call cannot change local registers, so they may stay.</summary>
    public void SettleForCall(int count)
    {
        for (var index = settled; index < count; index++)
        {
            if (!IsSafe(cells[index].Entry, localsMayChange: false))
                BringHome(index);
        }
    }

    public bool IsTemporary(Register register) => !register.IsGlobal && register.Slot >= subroutine.FirstTemporary;

    /// <summary>The note for an instruction that comes after all the entries on the stack.</summary>
    public Note NoteOf(Cause cause, Check? own = null) => NoteOf(cause, Depth, null, own);

    /// <summary>The note for an access to a place, whose checks come after those of so many entries.</summary>
    public Note NoteOf(MemoryPlace place, int depth) => NoteOf(Cause.Access, depth, place, null);

    private Note NoteOf(Cause cause, int depth, MemoryPlace? ownPlace, Check? own)
    {
        dueChecks.Clear();
        for (var index = settled; index < depth; index++)
            AddChecksOf(cells[index].Entry as MemoryPlace);
        AddChecksOf(ownPlace);
        AddDue(own);
        return new Note(cause, subroutine, cursor.Position, dueChecks.ToArray());
    }

    private bool IsSafe(Entry entry, bool localsMayChange)
    {
        return entry switch
        {
            Known or RegisterPlace => true,
            Held held => Lasts(held.Register),
            MemoryPlace { NilCheck: null, Subscript: null } place => Lasts(place.Base),
            _ => false,
        };

        bool Lasts(Register register) => register.IsGlobal
            ? !image.Layout.HoldsVariable(register)
            : !localsMayChange || IsTemporary(register) || register == Subroutine.Block || register == Subroutine.Link;
    }

    private void AddChecksOf(MemoryPlace? place)
    {
        AddDue(place?.NilCheck);
        AddDue(place?.Row?.Check);
        AddDue(place?.Subscript?.Check);
    }

    private void AddDue(Check? check)
    {
        if (check is not null)
            dueChecks.Add(check);
    }
}
