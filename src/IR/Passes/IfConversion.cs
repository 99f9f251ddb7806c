using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Where the two sides of a branch do next to nothing and meet again, both are computed and a SELECT chooses.
/// <code>
///   IF c THEN v := x ELSE v := y END     becomes     v := SELECT(c, x, y)
/// </code>
/// </summary>
internal sealed class IfConversion(PassContext context)
{
    private const int MostWork = 3, MostSelections = 2;

    private readonly Routine routine = context.Routine;

    public static void Run(PassContext context)
    {
        if (!context.Machine.Has(Features.ConditionalMove))
            return;
        var pass = new IfConversion(context);
        var blocks = context.Routine.Flow.Blocks;
        for (var i = blocks.Length - 1; i >= 0; i--)
        {
            if (blocks[i].Last.Opcode == Opcode.JumpIfFalse)
                pass.Convert(blocks[i]);
        }
    }

    private void Convert(Block block)
    {
        var (whenTrue, whenFalse) = (SideOf(block, 0), SideOf(block, 1));
        var join = whenTrue.Join;
        if (join != whenFalse.Join || join.IsLoopHeader || join.Predecessors.Count > 8)
            return;
        var (trueIndex, falseIndex) = (join.IndexOf(whenTrue.Arm ?? block), join.IndexOf(whenFalse.Arm ?? block));
        var (trueStore, falseStore) = (whenTrue.Arm?.Last.Previous, whenFalse.Arm?.Last.Previous);
        var sharesStore = trueStore is { Opcode: Opcode.Store, Second.Type.IsWhole: true }
            && falseStore is { Opcode: Opcode.Store }
            && trueStore.Offset == falseStore.Offset && trueStore.Second.Type == falseStore.Second.Type
            && AreEqual(trueStore.First, falseStore.First, depth: 4);

        var selections = sharesStore ? 1 : 0;
        foreach (var phi in join.Phis)
        {
            if (!phi.Operands[trueIndex].IsSameAs(phi.Operands[falseIndex]))
                selections += phi.Type == Scalar.Real ? MostSelections + 1 : 1;
        }
        var counter = whenFalse.Arm is null && selections == 1
            ? CheckedCounter(whenTrue.Arm!, join, trueIndex, falseIndex)
            : null;
        if (selections > MostSelections
            || (counter is null && WorkIn(whenTrue.Arm, sharesStore) + WorkIn(whenFalse.Arm, sharesStore) > MostWork))
            return;

        var branch = block.Last;
        context.Changed(branch, $"to compute both sides costs less than a jump that may be guessed wrongly");
        MoveUp(whenTrue.Arm, branch);
        MoveUp(whenFalse.Arm, branch);
        if (sharesStore)
        {
            block.Remove(trueStore!);
            falseStore!.Second = Select(falseStore, branch, trueStore!.Second, falseStore.Second);
        }
        if (counter is not null)
            counter.Second = Select(counter, branch, counter.Second, new Constant(0, counter.Type));
        foreach (var phi in join.Phis)
        {
            var (x, y) = (phi.Operands[trueIndex], phi.Operands[falseIndex]);
            phi.Operands[trueIndex] = phi.Operands[falseIndex] = x.IsSameAs(y) || x == counter
                ? x
                : Select(branch, branch, x, y);
        }
        routine.CutEdges(block, kept: block.Successors[0]);
    }

    /// <summary>The block that only this side of the branch runs, if there is one, and where it leads.</summary>
    private static (Block? Arm, Block Join) SideOf(Block block, int index) =>
        block.Successors[index] is { Predecessors.Count: 1, Last.Opcode: Opcode.Jump, HasPhis: false } arm
            ? (arm, arm.Successors[0])
            : (null, block.Successors[index]);

    // IF c THEN INC(n) END may overflow only if c holds. It can still be n := n + SELECT(c, 1, 0).
    private static Tetrad? CheckedCounter(Block arm, Block join, int index, int otherIndex)
    {
        if (arm.First is not { Opcode: Opcode.Add or Opcode.Subtract, Type.IsWhole: true, Second: Constant } sum
            || sum.Next != arm.Last)
            return null;
        foreach (var phi in join.Phis)
        {
            if (phi.Operands[index] == sum && phi.Operands[otherIndex] == sum.First)
                return sum;
        }
        return null;
    }

    private static int WorkIn(Block? arm, bool sharesStore)
    {
        var work = 0;
        for (var tetrad = arm?.First; tetrad != arm?.Last && work <= MostWork; tetrad = tetrad.Next)
        {
            work += tetrad!.Opcode switch
            {
                Opcode.Store when sharesStore && tetrad.Next == arm!.Last => 0,
                Opcode.Element or Opcode.Field when sharesStore => 0,
                _ when !InvariantMotion.IsHarmless(tetrad) || tetrad.Opcode.IsDivision || tetrad.Type == Scalar.Real =>
                    MostWork + 1,
                _ => 1,
            };
        }
        return work;
    }

    private static bool AreEqual(Operand a, Operand b, int depth)
    {
        if (a.IsSameAs(b))
            return true;
        if (depth == 0 || a is not Tetrad { Opcode.IsComputation: true } x || b is not Tetrad y || x.Opcode != y.Opcode
            || x.Type != y.Type || x.Offset != y.Offset || x.IsNatural != y.IsNatural || x.Variable != y.Variable)
            return false;
        for (var i = 0; i < x.Operands.Length; i++)
        {
            if (!AreEqual(x.Operands[i], y.Operands[i], depth - 1))
                return false;
        }
        return true;
    }

    private static void MoveUp(Block? arm, Tetrad branch)
    {
        while (arm?.First is { } tetrad && tetrad != arm.Last)
        {
            arm.Remove(tetrad);
            branch.Block!.InsertBefore(branch, tetrad);
        }
    }

    private Operand Select(Tetrad before, Tetrad branch, Operand x, Operand y) =>
        (x, y, branch.First) is (Constant { Value: 1 }, Constant { Value: 0 }, Tetrad { Opcode.IsComparison: true })
            ? x.Type == Scalars.Boolean ? branch.First : routine.Insert(before, Opcode.Convert, x.Type, branch.First)
            : routine.Insert(before, Opcode.Select, x.Type, branch.First, x, y);
}
