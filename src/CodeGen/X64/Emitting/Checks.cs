using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.X64.Machine;

namespace MiniCompiler.CodeGen.X64;

/// <summary>The run-time checks. Each is a conditional jump to cold code, which passes the values.</summary>
internal sealed class Checks(
    CodeWriter code, Moves moves, Operands operands, Comparisons comparisons, Failures failures)
{
    /// <summary>
    /// Whether a checked sum can be made in its result's own register, and be undone if it overflows.
    /// </summary>
    public static bool FitsInPlace(Tetrad sum, Operands operands) => sum is { Trap: not null, Type.Size: >= 4 }
        && operands.Arrange(sum) is (not Scratch and var work, _, var second) && !operands.Mentions(second, work);

    public static bool HasTwoConstantBounds(Tetrad check) =>
        check is { First.Type: var type, Second: Constant low, Third: Constant high }
        && low.Value != type.Min && high.Value != type.Max && type.ValueOf(low.Value) <= type.ValueOf(high.Value);

    public void SumInPlace(Tetrad tetrad)
    {
        var (work, first, second) = operands.Arrange(tetrad);
        var (type, adds) = (tetrad.Type, tetrad.Opcode == Opcode.Add);
        operands.Fetch(work, first);
        code.Emit(adds ? Mnemonic.Add : Mnemonic.Sub, work.For(type), operands.Source(second, AddressScratch));

        // The sum may have taken the place of an operand that the message shows, so it is undone.
        code.BeginCold(Overflowed(type, work));
        code.Emit(adds ? Mnemonic.Sub : Mnemonic.Add, work.For(type), operands.Source(second, AddressScratch));
        failures.StoreDeferred(tetrad);
        moves.FetchWide(RAX, work.For(type), type);
        operands.FetchWide(RDX, second);
        if (first != tetrad.First)
            code.Emit(Mnemonic.Xchg, RAX, RDX);
        failures.Report(tetrad.Trap!);
        code.EndCold();
        operands.Deliver(tetrad, work);
    }

    public void ConstantBounds(Tetrad check)
    {
        var (value, low, high) = (check.First, (Constant)check.Second, (Constant)check.Third);
        comparisons.CompareWithRange(operands.InRegister(value, Scratch), low.Value, high.Value, value.Type);
        FailIf(ConditionCode.a, check);
    }

    public void Range(Tetrad check)
    {
        var (value, type) = (check.First, check.First.Type);
        Symbol? failure = null;
        if (check.Second is not Constant low || low.Value != type.Min)
            failure = FailIf(comparisons.Compare(Opcode.Less, value, check.Second), check);
        if (check.Third is Constant high && high.Value == type.Max)
            return;
        var isAbove = comparisons.Compare(Opcode.Greater, value, check.Third);
        if (failure is null)
            FailIf(isAbove, check);
        else
            code.JumpIf(isAbove, failure);
    }

    public void RealDivisor(Tetrad check) =>
        FailIf(comparisons.Compare(Opcode.Equal, check.Second, Constant.Of(0.0)), check);

    public void Fail(Tetrad tetrad)
    {
        failures.StoreDeferred(tetrad);
        failures.Report(tetrad.Trap!, tetrad.Operands);
    }

    public Symbol FailIf(ConditionCode condition, Tetrad tetrad)
    {
        var label = code.BeginCold(condition);
        Fail(tetrad);
        code.EndCold();
        return label;
    }

    /// <summary>After an operation that has left its operands as they were. Without a trap, the result wraps.</summary>
    public void Overflow(Tetrad tetrad, Register result)
    {
        if (tetrad.Trap is null)
            moves.Narrow(result, result, tetrad.Type);
        else
            FailIf(Overflowed(tetrad.Type, result), tetrad);
    }

    /// <summary>
    /// The flags tell for 32 and 64 bits. A smaller type has overflowed if cutting the result changes it.
    /// </summary>
    public ConditionCode Overflowed(Scalar type, Register result)
    {
        if (type.Size >= 4)
            return type.IsSigned ? ConditionCode.o : ConditionCode.b;
        moves.Narrow(RDX, result, type);
        code.Emit(Mnemonic.Cmp, EDX, result.Sized(4));
        return ConditionCode.ne;
    }
}
