using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>The ends of blocks, and the moves that give phis their values on the way.</summary>
internal sealed class Jumps(
    CodeWriter code, Operands operands, Comparisons comparisons, Frame frame, ProgramSymbols symbols)
{
    /// <summary>The block that control falls into, and so needs no jump.</summary>
    public Block? NextBlock { get; set; }

    /// <summary>The labels that a CASE reaches through its table.</summary>
    public HashSet<Symbol> TableTargets { get; } = [];

    public void Jump(Tetrad jump) => GoOn(jump.Block!, jump.Block!.Successors[0]);

    public void Branch(Tetrad branch)
    {
        var holds = ConditionCode.ne;
        if (branch.First is Tetrad { IsCovered: true, Opcode.IsComparison: true } comparison)
        {
            holds = comparisons.Compare(comparison.Opcode, comparison.First, comparison.Second);
        }
        else
        {
            operands.Fetch(AX, operands.ValueOf(branch.First));
            code.Emit(Test, AX, AX);
        }

        var (block, ifTrue, ifFalse) = (branch.Block!, branch.Block!.Successors[0], branch.Block.Successors[1]);
        var (condition, taken, other) =
            ifFalse == NextBlock ? (holds, ifTrue, ifFalse) : (holds.Opposite, ifFalse, ifTrue);
        code.JumpTo(LabelOfEdge(block, taken), condition.Jump);
        GoOn(block, other);
    }

    public void Case(Tetrad selection)
    {
        const int FewLabels = 4, EntriesPerLabel = 4;
        var (selector, cases, block) = (selection.First, selection.Cases, selection.Block!);
        var targets = block.Successors.ConvertAll(successor => LabelOfEdge(block, successor));
        if (selector.Type.Size > 2)
            SelectAmongLongs(selector, cases, targets);
        else if (cases.Length > FewLabels && cases[^1].High - cases[0].Low < EntriesPerLabel * cases.Length)
            SelectByTable(selector, cases, targets);
        else
            SelectByTests(selector, cases, targets);
    }

    private void SelectByTable(Operand selector, CaseRange[] cases, List<Symbol> targets)
    {
        var low = cases[0].Low;
        var entries = Enumerable.Repeat((targets[0], 0L), (int)(cases[^1].High - low + 1)).ToArray();
        foreach (var range in cases)
            entries.AsSpan((int)(range.Low - low)..(int)(range.High - low + 1)).Fill((targets[range.Position], 0));
        TableTargets.UnionWith(targets);

        operands.Fetch(BX, operands.ValueOf(selector));
        if (low != 0)
            code.Emit(Sub, BX, (short)low);
        code.Emit(Cmp, BX, (short)entries.Length);
        code.JumpTo(targets[0], Jae);
        code.Emit(Shl, BX, 1);
        code.Emit(Jmp, MachineOperand.Memory(2, symbols.AddJumpTable(entries)) with { Register = BX });
    }

    private void SelectByTests(Operand selector, CaseRange[] cases, List<Symbol> targets)
    {
        operands.Fetch(BX, operands.ValueOf(selector));
        foreach (var (low, high, position) in cases)
        {
            if (low != high)
                code.Emit(Lea, AX, MachineOperand.Memory(0, BX, (short)-low));
            code.Emit(Cmp, low == high ? BX : AX, (short)(low == high ? low : high - low));
            code.JumpTo(targets[position], low == high ? Je : Jbe);
        }
        GoOnTo(targets[0]);
    }

    // The ranges rise, so a selector below the next one has no arm.
    private void SelectAmongLongs(Operand selector, CaseRange[] cases, List<Symbol> targets)
    {
        foreach (var (low, high, position) in cases)
        {
            code.JumpTo(targets[0], Compare(Opcode.Less, low).Jump);
            code.JumpTo(targets[position], Compare(Opcode.LessOrEqual, high).Jump);
        }
        GoOnTo(targets[0]);

        ConditionCode Compare(Opcode relation, long bound) =>
            comparisons.Compare(relation, selector, new Constant(bound, selector.Type));
    }

    private void GoOn(Block from, Block to)
    {
        MoveAll(MovesOnEdge(from, to));
        GoOnTo(code.LabelOf(to));
    }

    private void GoOnTo(Symbol label)
    {
        if (NextBlock is null || label != code.LabelOf(NextBlock))
            code.JumpTo(label);
    }

    private Symbol LabelOfEdge(Block from, Block to) => MovesOnEdge(from, to) is [_, ..] moves
        ? code.OutOfLine(() =>
        {
            MoveAll(moves);
            code.JumpTo(code.LabelOf(to));
        })
        : code.LabelOf(to);

    private List<(Value Target, Value Source)> MovesOnEdge(Block from, Block to)
    {
        List<(Value Target, Value Source)> moves = [];
        foreach (var phi in to.Phis)
            moves.Add((operands.ValueOf(phi), operands.ValueOf(phi.Operands[to.IndexOf(from)])));
        return moves.FindAll(move => move.Target.Operand != move.Source.Operand);
    }

    /// <summary>The moves happen all at once: a value whose target another still needs waits on the stack.</summary>
    private void MoveAll(List<(Value Target, Value Source)> moves)
    {
        var sources = moves.Select(move => frame.SlotOf(move.Source.Operand.Symbol)).ToHashSet();
        var waits = moves.ToLookup(move => sources.Contains(frame.SlotOf(move.Target.Operand.Symbol)));
        foreach (var (_, source) in waits[true])
            operands.PushValue(source);
        foreach (var (target, source) in waits[false])
            operands.Move(target, source);
        foreach (var (target, _) in waits[true].Reverse())
        {
            for (var offset = 0; offset < target.Type.Size; offset += 2)
                code.Emit(Pop, target.Word(offset).Operand);
        }
    }
}
