using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>The ends of blocks, and the marks that a jump from another routine comes back to.</summary>
internal sealed class Jumps(
    CodeWriter code, Operands operands, Comparisons comparisons, Transfers transfers, RoutinePlan plan,
    ProgramSymbols symbols)
{
    private const int FewestCasesInTable = 4, MostEntriesPerCase = 10;

    private readonly BlockLayout layout = plan.Layout;

    /// <summary>The block that control falls into, and so needs no jump.</summary>
    public Block? NextBlock { get; set; }

    public void Jump(Tetrad jump)
    {
        var block = jump.Block!;
        transfers.MakeAtOnce(plan.Placement.MovesAtEnd(block));
        if (layout.CopiedAfter(block) is null)
            GoTo(block.Successors[0]);
    }

    public void Branch(Tetrad branch)
    {
        var block = branch.Block!;
        var (whenTrue, whenFalse) = (layout.Destination(block.Successors[0]), layout.Destination(block.Successors[1]));
        var condition = comparisons.Test(branch.First);

        // If neither comes next, the likelier way takes the conditional jump, and so only one.
        if (whenTrue == NextBlock || (whenFalse != NextBlock && Frequencies.Probability(block, 0) < 0.5))
            (whenTrue, whenFalse, condition) = (whenFalse, whenTrue, condition.Opposite);
        code.JumpIf(condition, layout.LabelOf(whenTrue));
        GoTo(whenFalse);
    }

    public void Case(Tetrad selection) =>
        Dispatch(selection, operands.InRegister(selection.First, Scratch), selection.Cases);

    public void Mark(Tetrad mark)
    {
        var address = operands.InRegister(mark.First, AddressScratch);
        code.Emit(Mnemonic.Mov, MachineOperand.Memory(8, address), RBP);
        code.Emit(Mnemonic.Mov, MachineOperand.Memory(8, address, 8), RSP);
        code.Emit(Mnemonic.Mov, MachineOperand.Memory(8, address, 16),
            MachineOperand.AddressOf(layout.LabelOf(layout.Destination(mark.Landing))));
    }

    /// <summary>
    /// A binary search, which ends in jump tables where the labels lie close, else in plain comparisons.
    /// </summary>
    private void Dispatch(Tetrad selection, Register selector, ReadOnlySpan<CaseRange> cases)
    {
        var type = selection.First.Type;
        if (cases.Length < FewestCasesInTable)
        {
            foreach (var (low, high, successor) in cases)
            {
                if (low == high)
                    comparisons.Compare(selector.For(type), operands.Immediate(low, type));
                else
                    comparisons.CompareWithRange(selector, low, high, type);
                code.JumpIf(low == high ? ConditionCode.e : ConditionCode.be, LabelOfArm(selection, successor));
            }
            code.JumpTo(LabelOfArm(selection, 0));
        }
        else if ((ulong)(cases[^1].High - cases[0].Low) < (ulong)cases.Length * MostEntriesPerCase + 64)
        {
            JumpThroughTable(selection, selector, cases);
        }
        else
        {
            var (middle, upperHalf) = (cases.Length / 2, new Symbol(null));
            comparisons.Compare(selector.For(type), operands.Immediate(cases[middle].Low, type));
            code.JumpIf(Conditions.Of(Opcode.GreaterOrEqual, type.IsSigned), upperHalf);
            Dispatch(selection, selector, cases[..middle]);
            code.Place(upperHalf);
            Dispatch(selection, selector, cases[middle..]);
        }
    }

    private void JumpThroughTable(Tetrad selection, Register selector, ReadOnlySpan<CaseRange> cases)
    {
        // A few more entries are cheaper than a subtraction.
        var (first, last) = (cases[0].Low is > 0 and < 8 ? 0 : cases[0].Low, cases[^1].High);
        var entries = new (Symbol, long)[last - first + 1];
        Array.Fill(entries, (LabelOfArm(selection, 0), 0));
        foreach (var (low, high, successor) in cases)
            Array.Fill(entries, (LabelOfArm(selection, successor), 0), (int)(low - first), (int)(high - low + 1));

        var index = comparisons.CompareWithRange(selector, first, last, selection.First.Type);
        code.JumpIf(ConditionCode.a, LabelOfArm(selection, 0));
        var table = MachineOperand.Memory(8, symbols.AddJumpTable(entries));
        code.Emit(Mnemonic.Jmp, table with { Index = index, Scale = 8 });
    }

    private Symbol LabelOfArm(Tetrad selection, int successor) =>
        layout.LabelOf(layout.Destination(selection.Block!.Successors[successor]));

    private void GoTo(Block block)
    {
        if (layout.Destination(block) != NextBlock)
            code.JumpTo(layout.LabelOf(layout.Destination(block)));
    }
}
