using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Checks what every pass may assume of SSA form. A debug build, and so every test, runs it after each pass.
/// </summary>
internal static class Verifier
{
    public static void Verify(Routine routine)
    {
        var blocks = routine.Flow.Blocks;
        var isDefined = new bool[routine.TetradLimit];
        var locals = routine.Locals.ToHashSet();
        foreach (var block in blocks)
        {
            VerifyEdges(block, routine);
            foreach (var tetrad in block)
            {
                Require(tetrad.Block == block && !isDefined[tetrad.Id], tetrad, "is linked wrongly");
                Require(tetrad.Opcode.HasAny(Traits.EndsBlock) == (tetrad == block.Last), tetrad,
                    "and the end of its block disagree");
                Require(tetrad.Opcode != Opcode.Assign, tetrad, "is left from before SSA form");
                if (tetrad.Opcode is Opcode.Phi or Opcode.Parameter)
                    Require(tetrad.Previous is null || tetrad.Previous.Opcode == tetrad.Opcode, tetrad,
                        "does not open its block");
                if (tetrad.Opcode == Opcode.StoreOnFailure)
                    Require(tetrad.Previous is { Trap: not null } or { Opcode: Opcode.StoreOnFailure }, tetrad,
                        "follows no check");
                if (tetrad.Opcode == Opcode.Phi)
                    Require(tetrad.Operands.Length == block.Predecessors.Count, tetrad,
                        "has not one operand for each edge");
                for (var i = 0; i < tetrad.Operands.Length; i++)
                {
                    var operand = tetrad.Operands[i];
                    Require(operand is not Name, tetrad, "has a name as an operand");
                    Require(operand is not Address { IsStatic: false } local || locals.Contains(local), tetrad,
                        "uses a variable that has no storage");
                    if (operand is Tetrad used)
                        Require(IsAvailable(used, tetrad, i, isDefined), tetrad,
                            "uses a result that does not dominate it");
                    if (operand is Tetrad { Opcode: Opcode.Parameter })
                        Require(routine.Start.Dominates(tetrad.Opcode == Opcode.Phi ? block.Predecessors[i] : block),
                            tetrad, "uses an argument that a landing does not have");
                }
                Require(HasMatchingTypes(tetrad), tetrad, "mixes types");
                isDefined[tetrad.Id] = true;
            }
        }
    }

    private static void VerifyEdges(Block block, Routine routine)
    {
        var count = block.Last.Opcode switch
        {
            Opcode.Jump when routine.HasMarks && block == routine.Entry => block.Successors.Count,
            Opcode.Jump => 1,
            Opcode.JumpIfFalse => 2,
            Opcode.Case => block.Successors.Count,
            _ => 0,
        };
        Require(block.Successors.Count == count && block.Successors.Distinct().Count() == count, block.Last,
            "has the wrong successors");
        foreach (var successor in block.Successors)
            Require(successor.Predecessors.ElementAtOrDefault(successor.IndexOf(block)) == block, block.Last,
                "is unknown to its successor");
    }

    private static bool IsAvailable(Tetrad used, Tetrad user, int index, bool[] isDefined) => used.Block is { } home
        && (user.Opcode == Opcode.Phi ? home.Dominates(user.Block!.Predecessors[index])
        : isDefined[used.Id] && home.Dominates(user.Block!));

    private static bool HasMatchingTypes(Tetrad tetrad)
    {
        var operands = tetrad.Operands;
        var type = tetrad.Type;
        if (tetrad.Opcode.IsComparison || tetrad.Opcode is Opcode.CheckRange or Opcode.CheckDivisor)
            type = tetrad.First.Type;
        else if (tetrad.Opcode == Opcode.Select)
            operands = operands[1..];
        else if (tetrad.Opcode.Operator is null
            && tetrad.Opcode is not (Opcode.Phi or Opcode.ShiftRightSigned or Opcode.MultiplyHigh))
            return true;
        return type != Scalar.None && Array.TrueForAll(operands.ToArray(), operand => operand.Type == type);
    }

    private static void Require(bool holds, Tetrad tetrad, string complaint)
    {
        if (!holds)
            throw new InvalidOperationException($"the {tetrad.Opcode} from {tetrad.Origin} {complaint}");
    }
}
