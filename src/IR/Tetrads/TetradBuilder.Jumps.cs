using System.Diagnostics;
using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

// A block starts at each position that is jumped to, and after each jump.
internal sealed partial class TetradBuilder
{
    private Target?[] targets = [];
    private int pendingPosition;

    /// <summary>The block being written; null after a jump.</summary>
    private Block? current;

    private void FindTargets(PolizItem[] items)
    {
        if (targets.Length < items.Length + 2)
            targets = new Target?[2 * items.Length + 2];
        Open(routine.NewBlock());
        foreach (ref readonly var item in items.AsSpan())
        {
            if (item.Kind == PolizKind.Position)
                TargetAt((int)item.Value);
        }
    }

    private Target TargetAt(int position) => targets[position] ??= new Target(routine.NewBlock());

    private void Reach(int position)
    {
        if (targets[position] is not { } target)
            return;
        if (current is not null)
            JumpTo(target, carriesValue: target.Merge is not null).IsImplicit = true;
        Open(target.Block);
        if (target.Stack is not null)
        {
            stack.Clear();
            stack.AddRange(target.Stack);
        }
        if (target.Merge is not null)
            stack.Add(target.Merge.Name);
    }

    private void Finish(int position)
    {
        Reach(position);
        if (current is not null)
            End(routine.Procedure.Result == Scalar.None ? Opcode.Return : Opcode.Unreachable, 0).IsImplicit = true;
        Array.Clear(targets, 0, position + 1);
        stack.Clear();
    }

    private void ReadJump(in PolizItem item)
    {
        switch (item.Kind)
        {
            case PolizKind.Jump:
                JumpTo(TargetAt(pendingPosition), carriesValue: item.Type != Scalar.None);
                break;
            case PolizKind.JumpIfFalse:
                SaveNames(keep: 1);
                var block = End(Opcode.JumpIfFalse, 1).Block!;
                block.AddEdge(Open(routine.NewBlock()));
                Connect(block, TargetAt(pendingPosition));
                break;
            case PolizKind.Case:
                ReadCase(item.Cases!);
                break;
            case PolizKind.Return:
                End(Opcode.Return, item.Type == Scalar.None ? 0 : 1);
                break;
            case PolizKind.Fail:
                End(Opcode.Fail, (int)item.Value).Trap = item.Trap;
                break;
            case PolizKind.Mark:
                Apply(Opcode.Mark, Scalar.None, 1).Landing = TargetAt(pendingPosition).Block;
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
            var value = Pop();
            if (target.Merge is null)
                routine.Locals.Add(target.Merge = variables.NewTemporary("choice", PlainType.Of(value.Type)));
            Write(Opcode.Assign, Scalar.None, value).Variable = target.Merge;
        }
        SaveNames();
        var jump = End(Opcode.Jump, 0);
        Connect(jump.Block!, target);
        return jump;
    }

    private void ReadCase(CaseTable table)
    {
        SaveNames(keep: 1);
        var selection = End(Opcode.Case, 1);
        var block = selection.Block!;
        Dictionary<int, int> successorAt = [];
        if (table.NoMatch is null)
        {
            successorAt[table.Otherwise] = 0;
            Connect(block, TargetAt(table.Otherwise));
        }
        else
        {
            stack.Add(selection.First);
            var failure = End(Opcode.Fail, 1);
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
        target.Stack ??= [.. stack];
    }

    private Tetrad End(Opcode opcode, int count)
    {
        var last = Apply(opcode, Scalar.None, count);
        current = null;
        return last;
    }

    private Block Open(Block block)
    {
        routine.Blocks.Add(block);
        return current = block;
    }

    private sealed class Target(Block block)
    {
        public Block Block { get; } = block;

        /// <summary>The names that wait while control jumps here.</summary>
        public Operand[]? Stack { get; set; }

        /// <summary>Where each way here leaves the value of a conditional expression.</summary>
        public Address? Merge { get; set; }
    }
}
