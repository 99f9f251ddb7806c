using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// What a processor can do. The optimiser and the shared parts of the code generator ask this, and never which
/// processor it is. What a description leaves out, the machine lacks: one that names no registers keeps its
/// temporaries in the frame.
/// </summary>
internal sealed record MachineDescription(DataModel Model)
{
    public Features Features { get; init; }

    /// <summary>In bytes, the narrowest first.</summary>
    public IReadOnlyList<int> VectorWidths { get; init; } = [];

    public RegisterClass Whole { get; init; }

    public RegisterClass Real { get; init; }

    /// <summary>It may share registers with <see cref="Real"/>.</summary>
    public RegisterClass Vector { get; init; }

    /// <summary>The whole register that a routine gives up if its frame grows at run time.</summary>
    public int FramePointer { get; init; }

    public Func<int, string> NameOfRegister { get; init; } = register => $"r{register}";

    public CallingConvention Convention { get; init; } = new([], [], WholeResult: 0, RealResult: 0, Kept: default);

    public AddressingModes Addressing { get; init; }

    /// <summary>Is asked about the root of a pattern, and answers for all that the pattern reads.</summary>
    public Func<Tetrad, OperandConstraints> ConstraintsOf { get; init; } = _ => default;

    /// <summary>A COPY of more bytes calls a routine.</summary>
    public int LargestInlineCopy { get; init; }

    /// <summary>Where an innermost loop best starts.</summary>
    public int LoopAlignment { get; init; } = 1;

    /// <summary>Where a large array best starts.</summary>
    public int ArrayAlignment { get; init; } = 1;

    public bool Has(Features features) => (Features & features) == features;

    public RegisterClass ClassOf(Scalar type) => type.IsVector ? Vector : type == Scalar.Real ? Real : Whole;
}

/// <summary>What one instruction can do, beyond an operation on registers.</summary>
[Flags]
internal enum Features
{
    /// <summary>SELECT, between whole numbers.</summary>
    ConditionalMove = 1,

    /// <summary>MULHIGH.</summary>
    HighProduct = 2,

    /// <summary>An operation that loads one of its operands.</summary>
    MemoryOperand = 4,

    /// <summary>An operation that loads its first operand and stores its result there.</summary>
    MemoryUpdate = 8,

    /// <summary>x + y * scale, for the scales of the addressing modes.</summary>
    ScaledSum = 16,

    /// <summary>Whether the bits of a mask, or the bit with a number, are set.</summary>
    BitTest = 32,

    /// <summary>ONFAIL: a check leads to code of its own when it fails, which can store.</summary>
    StoreOnFailure = 64,
}

/// <summary>The registers for one kind of value.</summary>
/// <param name="Allocated">Those that temporaries may get.</param>
/// <param name="Scratch">One of the others, which is free between two tetrads.</param>
/// <param name="Type">The type that fills a register.</param>
internal readonly record struct RegisterClass(RegisterSet Allocated, int Scratch, Scalar Type);

/// <summary>Arguments take the registers of their class in turn, and then a stack slot each.</summary>
/// <param name="Kept">
/// Those that a callee must give back as it found them, so that their first use costs a save.
/// </param>
internal sealed record CallingConvention(
    int[] WholeArguments, int[] RealArguments, int WholeResult, int RealResult, RegisterSet Kept)
{
    public int ResultFor(Scalar type) => type == Scalar.Real ? RealResult : WholeResult;
}

/// <summary>Which addresses of the form base + index * scale + displacement an instruction can hold.</summary>
/// <param name="LargestScale">Each power of two up to this is a scale; 0 if there is no index.</param>
/// <param name="Reach">The largest displacement, up or down, where there is no index.</param>
/// <param name="IndexedReach">The same beside an index.</param>
internal readonly record struct AddressingModes(int LargestScale, long Reach, long IndexedReach)
{
    public bool HasScale(long scale) => long.IsPow2(scale) && scale <= LargestScale;

    public bool Reaches(long displacement, bool isIndexed) =>
        (isIndexed ? IndexedReach : Reach) is var reach && displacement >= -reach && displacement <= reach;
}

internal enum Constraint : byte
{
    /// <summary>In a register or in the frame.</summary>
    Anywhere,

    Register,
}

/// <summary>Where the code for a tetrad needs its operands and its result.</summary>
/// <param name="IsTwoAddress">It turns an operand into the result, so one register for both saves a move.</param>
internal readonly record struct OperandConstraints(Constraint Operands, Constraint Result, bool IsTwoAddress = false);
