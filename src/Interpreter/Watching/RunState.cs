using MiniCompiler.Interpreter.Machine;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter;

/// <summary>
/// The data of a run that stands still. Nothing is copied, so once the run has gone on, this and all that came from it
/// throw instead of showing what is no longer there.
/// </summary>
/// <param name="calls">Null if the run has not started, has ended, or stands at no known place.</param>
internal sealed class RunState(ProgramImage image, CallStack? calls)
{
    private bool hasExpired;

    /// <summary>The active calls of the user's procedures and module bodies, innermost first.</summary>
    public IEnumerable<CallFrame> Frames
    {
        get
        {
            RequireCurrent();
            var frame = calls is { } innermost ? CallFrame.Innermost(this, innermost) : null;
            for (; frame is not null; frame = frame.Caller)
                yield return frame;
        }
    }

    /// <summary>Those of the user's modules that the program can reach.</summary>
    public IEnumerable<(Variable Variable, Value Value)> Globals => Image.Program.Variables
        .Where(variable => variable is { Kind: VariableKind.Global, Module.IsLibrary: false, IsDeclared: true })
        .Select(variable => (variable, Read(variable)));

    /// <summary>
    /// The blocks of the heap that pointers lead to from the variables, nearest first, each once. A block has no type
    /// of its own, so it gets that of the first pointer to it; one that has been disposed is not told from the others.
    /// </summary>
    public IEnumerable<Value> HeapBlocks
    {
        get
        {
            HashSet<long> seen = [];
            Queue<Value> waiting = new(Globals.Concat(Frames.SelectMany(f => f.Variables)).Select(each => each.Value));
            while (waiting.TryDequeue(out var holder))
            {
                foreach (var pointer in PointersIn(holder).Where(each => Image.Memory.IsInHeap(each.Bits)))
                {
                    if (pointer.Follow() is not { } block || !seen.Add(pointer.Bits))
                        continue;
                    waiting.Enqueue(block);
                    yield return block;
                }
            }
        }
    }

    internal ProgramImage Image
    {
        get
        {
            RequireCurrent();
            return image;
        }
    }

    public Value Read(Variable global) => new ValueReader(this, frame: null).Read(global);

    public bool IsInHeap(long address) => Image.Memory.IsInHeap(address);

    internal void Expire() => hasExpired = true;

    internal void RequireCurrent()
    {
        if (hasExpired)
            throw new InvalidOperationException("the run has gone on since this was read");
    }

    private static IEnumerable<Value.Pointer> PointersIn(Value value) => value switch
    {
        Value.Pointer pointer => [pointer],
        Value.Record record => record.Fields.SelectMany(field => PointersIn(field.Value)),
        Value.Array array when HoldsPointers(array.Element) =>
            array.Elements.TakeWhile(element => element is not Value.Unreadable).SelectMany(PointersIn),
        _ => [],
    };

    private static bool HoldsPointers(DataType type) => type.Shape switch
    {
        TypeShape.Pointer => true,
        TypeShape.Array array => HoldsPointers(array.Element),
        TypeShape.OpenArray array => HoldsPointers(array.Element),
        TypeShape.ComputedArray array => HoldsPointers(array.Element),
        TypeShape.Record record => record.Fields.Any(field => HoldsPointers(field.Type)),
        _ => false,
    };
}
