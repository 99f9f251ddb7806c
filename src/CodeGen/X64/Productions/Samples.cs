using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static MiniCompiler.IR.Opcode;

namespace MiniCompiler.CodeGen.X64;

/// <summary>One tetrad for each row of <see cref="Productions"/> that needs code, to run that code on.</summary>
internal static class Samples
{
    private const Scalar Whole = Scalar.Int32, Pointer = Scalar.UInt64, Truth = Scalars.Boolean;
    private const Scalar Real = Scalar.Real, None = Scalar.None;

    public static IEnumerable<Func<SampleRoutine, Tetrad>> All =>
    [
        s => s.Of(Add, Whole, s.X(Whole), s.Covered(Multiply, Whole, s.Y(Whole), new Constant(4, Whole))),
        s => Checked(s.Of(Add, Whole, s.X(Whole), s.Y(Whole))),
        s => s.Of(Add, Whole, s.X(Whole), s.Y(Whole)),
        s => Checked(s.Of(Subtract, Whole, s.X(Whole), s.Y(Whole))),
        s => s.Of(Subtract, Whole, s.X(Whole), Ten),
        s => s.Of(Multiply, Whole, s.X(Whole), Ten),
        .. new[] { Divide, Div, Remainder, Mod }.SelectMany(Divisions),
        s => s.Of(ShiftLeft, Scalar.UInt32, s.X(Scalar.UInt32), s.Y(Scalar.UInt32)),
        s => s.Of(ShiftRight, Scalar.UInt32, s.X(Scalar.UInt32), s.Y(Scalar.UInt32)),
        .. new[] { Equal, NotEqual }.Select(BitTest),
        .. new[] { Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual }.Select(RealComparison),
        s => s.Of(Select, Whole, s.Covered(Less, Truth, s.X(Whole), s.Y(Whole)), s.Z(Whole), s.X(Whole)),

        .. new[] { Add, Subtract, Multiply, Divide }.Select(opcode => OnVectors(opcode, Scalar.Realx2)),
        .. new[] { BitAnd, BitOr, BitXor }.Select(opcode => OnVectors(opcode, Scalar.Int32x4)),
        s => s.Of(Broadcast, Scalar.Int32x4, s.X(Whole)),

        s => s.Of(Opcode.Convert, Real, s.X(Whole)),
        s => s.Of(Opcode.Convert, Scalar.Int64, s.X(Real)),
        s => s.Of(Opcode.Convert, Scalar.Int64, s.X(Whole)),
        s => s.Of(Reinterpret, Scalar.Int64, s.X(Real)),

        s => WithOffset(1000, s.Of(Copy, None, s.X(Pointer), s.Y(Pointer))),
        s => WithOffset(24, s.Of(Copy, None, s.X(Pointer), s.Y(Pointer))),
        s => WithOffset(16, s.Of(Copy, None, s.X(Pointer), s.Y(Pointer))),
        s => WithOffset(8, s.Of(Field, Pointer, s.X(Pointer))),
        s => s.Of(Element, Pointer, s.X(Pointer), s.Y(Scalar.UInt32), new Constant(4, Pointer)),
        s => s.Of(Element, Pointer, s.X(Pointer), s.Y(Whole), new Constant(100, Pointer)),
        s => s.Of(Opcode.Frame, Pointer),
        s => s.WithCaptured(s.Of(Outer, Pointer, s.X(Pointer))),
        s => s.Of(StackBlock, Pointer, s.X(Pointer)),
        s => s.Of(PrivateCopy, Pointer, s.X(Pointer), s.Y(Pointer)),

        s => Checked(s.Of(CheckRange, None, s.X(Whole), new Constant(1, Whole), Ten), values: 1),
        s => Checked(s.Of(CheckRange, None, s.X(Whole), s.Y(Whole), s.Z(Whole)), values: 3),
        s => Checked(s.Of(CheckDivisor, None, s.X(Real), s.Y(Real))),
        s => Checked(s.Of(Fail, None, s.X(Whole), s.Y(Whole))),

        s => s.WithCallee(s.Of(Call, Whole, s.X(Whole), s.Y(Whole))),
        s => s.Of(CallIndirect, Whole, s.X(Whole), s.Y(Whole), s.Z(Pointer)),
        s => s.Of(Return, None, s.X(Whole)),
        s => s.WithLanding(s.Of(Mark, None, s.X(Pointer))),
        s => s.WithSuccessors(1, s.Of(Jump, None)),
        s => s.WithSuccessors(2, s.Of(JumpIfFalse, None, s.Covered(Less, Truth, s.X(Whole), s.Y(Whole)))),
        s => s.WithSuccessors(2, s.Of(JumpIfFalse, None, s.X(Truth))),
        DenseCase,
    ];

    private static Constant Ten => new(10, Whole);

    private static Func<SampleRoutine, Tetrad>[] Divisions(Opcode opcode) =>
    [
        s => s.Of(opcode, Scalar.UInt32, s.X(Scalar.UInt32), s.Y(Scalar.UInt32)),
        s => s.Of(opcode, Whole, s.X(Whole), Ten),
        s => opcode is Divide or Div // only a quotient can overflow
            ? Checked(s.Of(opcode, Whole, s.X(Whole), s.Y(Whole)))
            : s.Of(opcode, Whole, s.X(Whole), s.Y(Whole)),
    ];

    private static Func<SampleRoutine, Tetrad> BitTest(Opcode relation) =>
        s => s.Of(relation, Truth, s.Covered(BitAnd, Whole, s.X(Whole), s.Y(Whole)), new Constant(0, Whole));

    private static Func<SampleRoutine, Tetrad> RealComparison(Opcode relation) =>
        s => s.Of(relation, Truth, s.X(Real), s.Y(Real));

    private static Func<SampleRoutine, Tetrad> OnVectors(Opcode opcode, Scalar type) =>
        s => s.Of(opcode, type, s.X(type), s.Y(type));

    private static Tetrad DenseCase(SampleRoutine sample)
    {
        var selection = sample.Of(Case, None, sample.X(Whole));
        selection.Cases = [.. Enumerable.Range(1, 4).Select(arm => new CaseRange(10 + arm, 10 + arm, arm))];
        return sample.WithSuccessors(5, selection);
    }

    /// <param name="values">How many of its operands the message shows.</param>
    private static Tetrad Checked(Tetrad tetrad, int values = 2)
    {
        tetrad.Trap = Trap.StackOverflow with { Message = new string('%', values) };
        return tetrad;
    }

    private static Tetrad WithOffset(long offset, Tetrad tetrad)
    {
        tetrad.Offset = offset;
        return tetrad;
    }
}
