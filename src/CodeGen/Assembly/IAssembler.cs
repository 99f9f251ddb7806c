using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Phase 7 as phase 6 sees it. Code arrives a routine at a time, so that the whole program's instructions are never
/// in memory at once. A symbol may be used before it is defined.
/// </summary>
internal interface IAssembler<TInstruction> : IDataAssembler where TInstruction : IInstruction
{
    /// <summary>Defines the symbol as the start of the code. The span is not valid after the call.</summary>
    /// <param name="procedure">What it was compiled from; null for start-up code and primitives.</param>
    void AddRoutine(Symbol symbol, Procedure? procedure, ReadOnlySpan<TInstruction> code);
}

/// <summary>Phase 7 as phase 5 sees it.</summary>
internal interface IDataAssembler
{
    void AddConstant(Symbol symbol, ReadOnlySpan<byte> bytes, int alignment);

    /// <summary>A constant that holds addresses, as a jump table does.</summary>
    void AddAddresses(Symbol symbol, IReadOnlyList<(Symbol Target, long Offset)> addresses);

    /// <summary>Storage that starts as zero bytes.</summary>
    void AddVariable(Symbol symbol, long size, int alignment);
}
