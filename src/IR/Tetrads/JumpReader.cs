using System.Diagnostics;
using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Turns the jumps of POLIZ into the edges of a flow graph. A block starts at each position that is jumped to, and
/// after each jump.
/// </summary>
internal sealed class JumpReader(Routine routine, TetradWriter writer, PolizItem[] items)
{
    /// <summary>By position, which counts from 1 and may be the one after the last item.</summary>
    private readonly Target?[] targets = new Target?[items.Length + 2];
    private int pendingPosition;

    public void Start()
    {
        writer.Open(routine.NewBlock());
        foreach (ref readonly var item in items.AsSpan())
        {
            if (item.Kind == PolizKind.Position)
                TargetAt((int)item.Value);
        }
    }

    /// <summary>To be called before the item at this position is read.</summary>
    public void Reach(int position)
    {
        if (targets[position] is not { } target)
            return;
        if (writer.IsOpen)
            JumpTo(target, carriesValue: target.Merge is not null).IsImplicit = true;
        writer.Open(target.Block);
        if (target.Stack is not null)
        {
            writer.Stack.Clear();
            writer.Stack.AddRange(target.Stack);
        }
        if (target.Merge is not null)
            writer.Push(target.Merge.Name);
    }

    public void Finish(int position)
    {
        Reach(position);
        var ending = routine.Procedure.Result == Scalar.None ? Opcode.Return : Opcode.Unreachable;
        if (writer.IsOpen)
            writer.End(ending, 0).IsImplicit = true;
    }

    public void Read(in PolizItem item)
    {
        switch (item.Kind)
        {
            case PolizKind.Position:
                pendingPosition = (int)item.Value;
                break;
            case PolizKind.Jump:
                JumpTo(TargetAt(pendingPosition), carriesValue: item.Type != Scalar.None);
                break;
            case PolizKind.JumpIfFalse:
                writer.SaveNames(keep: 1);
                var block = writer.End(Opcode.JumpIfFalse, 1).Block!;
                block.AddEdge(writer.Open(routine.NewBlock()));
                Connect(block, TargetAt(pendingPosition));
                break;
            case PolizKind.Case:
                ReadCase(item.Cases!);
                break;
            case PolizKind.Return:
                writer.End(Opcode.Return, item.Type == Scalar.None ? 0 : 1);
                break;
            case PolizKind.Fail:
                writer.End(Opcode.Fail, (int)item.Value).Trap = item.Trap;
                break;
            case PolizKind.Mark:
                writer.Apply(Opcode.Mark, Scalar.None, 1).Landing = TargetAt(pendingPosition).Block;
                routine.HasMarks = true;
                break;
            default:
                throw new UnreachableException(item.Kind.ToString());
        }
    }

    private Tetrad JumpTo(Target target, bool carriesValue)
    {
        if (carriesValue)
        {
            var value = writer.Pop();
            if (target.Merge is null)
            {
                target.Merge = routine.Variables.NewTemporary("choice", PlainType.Of(value.Type));
                routine.Locals.Add(target.Merge);
            }
            writer.Write(Opcode.Assign, Scalar.None, value).Variable = target.Merge;
        }
        writer.SaveNames();
        var jump = writer.End(Opcode.Jump, 0);
        Connect(jump.Block!, target);
        return jump;
    }

    private void ReadCase(CaseTable table)
    {
        writer.SaveNames(keep: 1);
        var selection = writer.End(Opcode.Case, 1);
        var block = selection.Block!;
        Dictionary<int, int> successorAt = [];
        if (table.NoMatch is null)
        {
            successorAt[table.Otherwise] = 0;
            Connect(block, TargetAt(table.Otherwise));
        }
        else
        {
            writer.Push(selection.First);
            var failure = writer.End(Opcode.Fail, 1);
            failure.Trap = table.NoMatch;
            block.AddEdge(failure.Block!);
        }

        selection.Cases = Array.ConvertAll(table.Ranges, range =>
        {
            if (successorAt.TryAdd(range.Position, block.Successors.Count))
                Connect(block, TargetAt(range.Position));
            return range with { Position = successorAt[range.Position] };
        });
    }

    private void Connect(Block from, Target target)
    {
        from.AddEdge(target.Block);
        target.Stack ??= [.. writer.Stack];
    }

    private Target TargetAt(int position) => targets[position] ??= new Target(routine.NewBlock());

    private sealed class Target(Block block)
    {
        public Block Block { get; } = block;

        /// <summary>The names that wait while control jumps here.</summary>
        public Operand[]? Stack { get; set; }

        /// <summary>Where each way here leaves the value of a conditional expression.</summary>
        public Address? Merge { get; set; }
    }
}
