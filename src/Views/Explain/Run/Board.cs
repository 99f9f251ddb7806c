using MiniCompiler.Interpreter;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <param name="Key">Names it from one board to the next, and for the arrows that lead to it.</param>
/// <param name="Target">The key of the row or box that its arrow leads to; empty if it has none.</param>
internal sealed record BoardRow(string Key, string Name, string Text, string Target = "");

/// <param name="Shelf">0 for the globals and the frames. Blocks of the heap stand side by side on the others.</param>
internal sealed record BoxHeading(string Key, string Title, string Note = "", int Shelf = 0);

internal sealed record Box(BoxHeading Heading, List<BoardRow> Rows);

/// <summary>
/// A run that stands still, as a teacher draws it: a box for the globals, for each active call and for each block of
/// the heap, and an arrow for each pointer, VAR parameter and static link.
/// </summary>
internal sealed class Board
{
    private const int MostFrames = 12, MostBlocks = 40, MostParts = 16;

    private readonly RunState state;

    /// <summary>What an arrow may lead to.</summary>
    private readonly List<(string Key, string Name, Value Value)> targets = [];

    /// <summary>The rows of pointers. They get their arrows when all variables are drawn.</summary>
    private readonly List<(Box Box, int Row, Value.Pointer Value)> pointers = [];

    private int blockCount, shelf;

    /// <param name="depth">The number of active calls.</param>
    public Board(RunState state, int depth)
    {
        this.state = state;
        DrawGlobals();
        DrawFrames(depth);
        foreach (var root in pointers.ToArray())
            DrawAllBehind(root);
    }

    public List<Box> Boxes { get; } = [];

    private static bool HoldsPointers(Value value) => value switch
    {
        Value.Pointer => true,
        Value.Record record => record.Fields.Any(field => HoldsPointers(field.Value)),
        Value.Array array => array.Count > 0 && HoldsPointers(array.At(array.Low)),
        _ => false,
    };

    // The type of an open array does not know its size.
    private static long SizeOf(Value value)
    {
        if (value is not Value.Array { Count: > 0 } array)
            return value is Value.Array ? 0 : value.Type.Size;
        var last = array.At(array.Low + array.Count - 1);
        return (last.Address - array.Address ?? 0) + SizeOf(last);
    }

    private static bool Contains(Value outer, Value inner) =>
        outer.Address <= inner.Address && inner.Address < outer.Address + SizeOf(outer);

    /// <summary>The selectors, such as <c>[2].key</c>, that lead from a value to a part of it.</summary>
    private static string PathTo(Value part, Value whole)
    {
        if (whole.Address == part.Address && SizeOf(whole) <= SizeOf(part))
            return "";
        if (whole is Value.Array { Count: > 0 } array)
        {
            var stride = array.Count > 1 ? array.At(array.Low + 1).Address - array.Address : null;
            var index = array.Low + (stride > 0 ? (part.Address - array.Address) / stride ?? 0 : 0);
            return $"[{index}]{PathTo(part, array.At(index))}";
        }
        return (whole as Value.Record)?.Fields.Where(field => Contains(field.Value, part))
            .Select(field => $".{field.Name}{PathTo(part, field.Value)}").FirstOrDefault() ?? "";
    }

    private Box Open(BoxHeading heading)
    {
        Boxes.Add(new Box(heading, []));
        return Boxes[^1];
    }

    // A name that several modules have is qualified.
    private void DrawGlobals()
    {
        var globals = state.Globals.OrderBy(each => each.Variable.Declaration?.File.Name, StringComparer.Ordinal)
            .ThenBy(each => each.Variable.Declaration?.Span.Start).ToList();
        if (globals.Count == 0)
            return;
        var (box, namesakes) = (Open(new BoxHeading("g", "Globals")), globals.ToLookup(each => each.Variable.Name));
        foreach (var (variable, value) in globals)
        {
            var module = namesakes[variable.Name].Count() > 1 ? $"{variable.Module?.Name}." : "";
            Draw(box, module + variable.Name, value);
        }
    }

    private void DrawFrames(int depth)
    {
        List<CallFrame> frames = [.. state.Frames.Take(MostFrames).Reverse()];
        var hidden = depth - frames.Count;
        if (hidden > 0)
            Open(new BoxHeading("earlier", "⋮", $"earlier calls: {hidden:N0}"));
        foreach (var (index, frame) in frames.Index())
        {
            if (frame.Procedure.RunsOnce && !frame.Variables.Any() && index + hidden == 0)
                continue;
            var note = frame.Caller is { } caller ? $"called in line {caller.Place.Line}" : "";
            var box = Open(new BoxHeading($"f{hidden + index}", frame.Procedure.Name, note));
            if (frame.Procedure.Parent is { } parent)
            {
                var outer = frames.FindLastIndex(index - 1, index, each => each.IsLinkedFrom(frame));
                var target = outer >= 0 ? $"f{hidden + outer}" : "earlier";
                box.Rows.Add(new BoardRow($"{box.Heading.Key} static link", "static link", parent.Name, target));
            }
            foreach (var (variable, value) in frame.Variables)
            {
                if (variable.Referent is null || !DrawReference(box, variable, value))
                    Draw(box, variable.Name, value);
            }
        }
    }

    /// <returns>False if what it stands for lies in no other row, as the copy of an argument does.</returns>
    private bool DrawReference(Box box, Variable variable, Value value)
    {
        var key = $"{box.Heading.Key} {variable.Name}";

        // What it stands for may lie in a block of the heap, and the variables so far lead to that.
        if (value.Address is { } address && state.IsInHeap(address))
        {
            foreach (var root in pointers.ToArray())
                DrawAllBehind(root);
        }
        if (targets.Find(target => Contains(target.Value, value)) is not { Key: not null } holder)
            return false;
        var text = value is Value.Pointer { Bits: not 0 } ? "" : $" = {value}";
        box.Rows.Add(new BoardRow(key, variable.Name, $"{holder.Name}{PathTo(value, holder.Value)}{text}", holder.Key));
        return true;
    }

    /// <summary>One row; but what holds pointers is taken apart, so that each arrow has a row to start from.</summary>
    private void Draw(Box box, string name, Value value)
    {
        var (key, firstRow) = ($"{box.Heading.Key} {name}", box.Rows.Count);
        if (value is Value.Pointer or Value.Simple || !HoldsPointers(value))
        {
            if (value is Value.Pointer pointer)
                pointers.Add((box, firstRow, pointer));
            box.Rows.Add(new BoardRow(key, name, value is Value.Pointer p ? p.Type.Format(p.Bits) : $"{value}"));
            targets.Add((key, name, value));
            return;
        }

        var parts = value is Value.Array array
            ? array.Elements.Select((element, number) => (Name: $"[{array.Low + number}]", Value: element))
            : ((Value.Record)value).Fields.Select(field => (Name: $".{field.Name}", field.Value));
        var firstTarget = targets.Count;
        foreach (var part in parts)
        {
            if (box.Rows.Count - firstRow >= MostParts)
            {
                box.Rows.Add(new BoardRow($"{key} ⋮", name, "⋮"));
                break;
            }
            Draw(box, name + part.Name, part.Value);
        }
        targets.Insert(firstTarget, (box.Rows[firstRow].Key, name, value));
    }

    /// <summary>Level by level, so a tree hangs from its root. A list stays on one shelf.</summary>
    private void DrawAllBehind((Box Box, int Row, Value.Pointer Value) root)
    {
        if (!pointers.Remove(root))
            return;
        List<(Box Box, int Row, Value.Pointer Value)> level = [root];
        var isChain = false;
        while (level.Count > 0)
        {
            var known = pointers.Count;
            var fresh = level.Select(each => NewBlockAt(each.Value)).OfType<Value>()
                .DistinctBy(block => block.Address).ToList();
            if (fresh.Count > 0 && !(isChain && fresh.Count == 1))
                shelf++;
            isChain = fresh.Count == 1;
            fresh.ForEach(DrawBlock);
            foreach (var (box, row, pointer) in level)
                box.Rows[row] = WithArrow(box.Rows[row], pointer);
            level = pointers[known..];
            pointers.RemoveRange(known, level.Count);
        }
    }

    private Value? NewBlockAt(Value.Pointer pointer) =>
        state.IsInHeap(pointer.Bits) && pointer.Follow() is { } block
        && !targets.Exists(target => Contains(target.Value, block))
            ? block
            : null;

    private void DrawBlock(Value block)
    {
        if (++blockCount > MostBlocks)
            return;
        var box = Open(new BoxHeading($"h{block.Address}", "", "", shelf));
        var firstTarget = targets.Count;
        foreach (var (name, value) in (block as Value.Record)?.Fields ?? [("", block)])
            Draw(box, name, value);
        targets.Insert(firstTarget, (box.Heading.Key, "^", block));
    }

    private BoardRow WithArrow(BoardRow row, Value.Pointer pointer) => pointer.Follow() switch
    {
        null => row,
        var value when targets.Find(target => Contains(target.Value, value)) is { Key: not null } holder => row with
        {
            Text = state.IsInHeap(pointer.Bits) ? "" : $"→ {holder.Name}{PathTo(value, holder.Value)}",
            Target = holder.Key,
        },
        _ => row with { Text = "→ …" },
    };
}
