using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Constant folding and algebraic simplification. In SSA form a constant propagates by itself: it takes the place of
/// the tetrad that computed it. Each rule looks at one tetrad and at those that give its operands. It answers with
/// what is to replace the tetrad, with the tetrad itself if it has rewritten that, or with null.
/// </summary>
internal sealed class Folding(PassContext context)
{
    private const int MostPhiRounds = 4;

    private readonly Routine routine = context.Routine;

    public static void Run(PassContext context) => new Folding(context).Run();

    private void Run()
    {
        foreach (var block in routine.Flow.Blocks)
        {
            foreach (var tetrad in block)
                Fold(tetrad);
        }
        routine.FinishReplacementsInPhis();

        // The phis of a loop have operands further down, which have been folded only now.
        for (var (round, changed) = (0, true); changed && round < MostPhiRounds; round++)
        {
            changed = false;
            foreach (var loop in routine.Flow.Loops)
            {
                foreach (var phi in loop.Header.Phis)
                    changed |= Fold(phi);
            }
        }
    }

    private bool Fold(Tetrad tetrad)
    {
        tetrad.UpdateOperands();
        if (tetrad.Opcode.IsCheck && AlwaysPasses(tetrad))
        {
            context.Changed(tetrad, $"this check always passes");
            tetrad.Block!.Remove(tetrad);
            return true;
        }

        Operand? result;
        while ((result = Simplify(tetrad)) == tetrad)
            context.Changed(tetrad, $"a simpler operation does the same");
        if (result is null)
            return false;
        context.Changed(tetrad, $"{tetrad} is always {result}");
        routine.Replace(tetrad, result);
        return true;
    }

    private static Operand? Simplify(Tetrad tetrad)
    {
        var opcode = tetrad.Opcode;
        if (opcode.HasAny(Traits.OnNumbers) && tetrad.First is Constant first)
        {
            if (tetrad.Operands[^1] is Constant last)
                return Evaluation.Evaluate(tetrad, first, last);

            // Constants stand on the right, unless a message would then show the operands in the wrong order.
            if ((opcode.IsCommutative && tetrad.Trap is null) || opcode.IsComparison)
                tetrad.Become(opcode = opcode.Mirrored, tetrad.Second, first);
        }
        return opcode switch
        {
            _ when tetrad.Type.IsVector => null,
            { IsComparison: true } => Identities.OfComparison(tetrad),
            { Operator.IsUnary: false } when tetrad.Type == Scalar.Real => Identities.OfReal(tetrad),
            { Operator.IsUnary: false } => Identities.OfWhole(tetrad),
            Opcode.Not => Identities.OfNot(tetrad),
            Opcode.Convert => Identities.OfConversion(tetrad),
            Opcode.Reinterpret => tetrad.First is Tetrad { Opcode: Opcode.Reinterpret } inner
                && inner.First.Type == tetrad.Type ? inner.First : null,
            Opcode.Select =>
                tetrad.First is Constant condition ? (condition.Value != 0 ? tetrad.Second : tetrad.Third) : null,
            Opcode.Field or Opcode.Element or Opcode.Outer or Opcode.Load or Opcode.Store =>
                AddressFolding.Simplify(tetrad),
            Opcode.Phi => OnlyValueOf(tetrad),
            Opcode.CallIndirect => SimplifyIndirectCall(tetrad),
            _ => null,
        };
    }

    private static bool AlwaysPasses(Tetrad check) => check.Opcode switch
    {
        Opcode.CheckNil => check.First is Address or ProcedureAddress or Constant { Value: not 0 },
        Opcode.CheckDivisor =>
            check.Second is Constant divisor && (divisor.Type == Scalar.Real ? divisor.Real != 0 : divisor.Value != 0),
        _ => check is { First: Constant value, Second: Constant low, Third: Constant high }
            && value.Type.ValueOf(low.Value) <= value.Type.ValueOf(value.Value)
            && value.Type.ValueOf(value.Value) <= value.Type.ValueOf(high.Value),
    };

    private static Operand? OnlyValueOf(Tetrad phi)
    {
        Operand? only = null;
        foreach (var operand in phi.Operands)
        {
            if (operand != phi && !(only ??= operand).IsSameAs(operand))
                return null;
        }
        return only;
    }

    private static Tetrad? SimplifyIndirectCall(Tetrad call)
    {
        if (call.Operands[^1] is not ProcedureAddress { Procedure: { Parent: null, Primitive: Primitive.None } callee }
            || callee.Result != call.Type || callee.Parameters.Count != call.Operands.Length - 1)
            return null;
        for (var i = 0; i < callee.Parameters.Count; i++)
        {
            if (callee.Parameters[i].Scalar != call.Operands[i].Type)
                return null;
        }
        call.Become(Opcode.Call, call.Operands[..^1]);
        call.Callee = callee;
        return call;
    }
}
