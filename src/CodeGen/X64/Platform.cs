using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// What an operating system adds to x64 code: the start-up routine and the primitives. They follow minic's own
/// calling convention.
/// <code>
///   whole arguments   RDI RSI RCX R8 R9 R10, then the stack     result RAX
///   real arguments    XMM0 to XMM7, then the stack              result XMM0
///   kept by callees   RBX RBP R12 R13 R14 R15
/// </code>
/// A value of up to 32 bits is extended to 32 by its signedness, and the upper half of its register is zero. The
/// stack is aligned to 8 bytes. A Primitives.Mark holds RBP, RSP and the address to go on at, in that order.
/// Where the target has debug information, a primitive that moves RSP says so with <see cref="Unwinding"/>.
/// </summary>
internal abstract class Platform
{
    /// <summary>Where the process starts.</summary>
    public Symbol Start { get; } = new("_start");

    /// <summary>
    /// A variable: checked code reports a stack overflow when RSP is below the address in it. Some hundred KB of
    /// stack lie beyond, for the report and for procedures that do not check.
    /// </summary>
    public Symbol StackLimit { get; } = new("stackLimit", Section.Variables);

    /// <summary>Whether a frame larger than a page must touch each of its pages in turn.</summary>
    public abstract bool NeedsStackProbes { get; }

    /// <summary>
    /// Adds <see cref="Start"/>, which sets up the stack, has hardware faults call <paramref name="fail"/>, clears
    /// RBP and calls <paramref name="entry"/>.
    /// </summary>
    public abstract void AddStartUp(IAssembler<Instruction> assembler, Symbol entry, Symbol fail);

    /// <summary>Adds a primitive. The code generator itself supplies SquareRoot and ActiveCalls.</summary>
    public abstract void AddPrimitive(IAssembler<Instruction> assembler, Primitive primitive, Symbol symbol);
}
