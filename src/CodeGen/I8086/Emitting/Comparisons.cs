using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>A comparison leaves its answer in the flags, and says which condition to ask for.</summary>
internal sealed class Comparisons(CodeWriter code, Operands operands, Frame frame, ProgramSymbols symbols)
{
    public void Evaluate(Tetrad tetrad)
    {
        var done = new Symbol(null);
        var holds = Compare(tetrad.Opcode, tetrad.First, tetrad.Second);
        code.Emit(Mov, AX, 1);
        code.JumpTo(done, holds.Jump);
        code.Emit(Dec, AX);
        code.Place(done);
        code.Emit(Mov, frame.HomeOf(tetrad), AX);
    }

    /// <summary>Sets the flags, and gives the condition under which the relation holds.</summary>
    public ConditionCode Compare(Opcode relation, Operand left, Operand right)
    {
        // Not-a-number compares as below, so reals are asked only whether they are above. SBB sets ZF by the upper
        // word alone, so longs are asked only whether they are below.
        var type = left.Type;
        if (type == Scalar.Real ? relation is Opcode.Less or Opcode.LessOrEqual
            : type.Size > 2 && relation is Opcode.Greater or Opcode.LessOrEqual)
        {
            (relation, left, right) = (relation.Mirrored, right, left);
        }

        var (x, y) = (operands.ValueOf(left), operands.ValueOf(right));
        if (type == Scalar.Real)
        {
            code.Emit(Fld, x.Operand);
            code.Emit(Fcomp, y.Operand);
            code.Emit(Mnemonic.Call, symbols.Support.Resolve("real.flags"));
        }
        else if (type.Size <= 2)
        {
            operands.Fetch(AX, x);
            operands.EmitWith(new(Cmp, AX, y.Word().Operand), y.Word());
        }
        else
        {
            operands.Fetch(AX, x);
            operands.Fetch(DX, x.Word(2));
            code.Emit(Sub, AX, y.Word().Operand);
            code.Emit(Sbb, DX, y.Word(2).Operand);
            if (relation is Opcode.Equal or Opcode.NotEqual)
                code.Emit(Or, AX, DX);
        }
        return Conditions.Of(relation, type.IsSigned);
    }
}
