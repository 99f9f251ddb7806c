using MiniCompiler.Text;

namespace MiniCompiler.CodeGen;

internal enum LineKind : byte
{
    Instruction,

    /// <summary>Defines its one symbol here.</summary>
    Label,

    /// <summary>Pads with no-operations.</summary>
    Align,

    /// <summary>Tells a debugger how the frame stands from here on. It has no bytes, and no listing shows it.</summary>
    Unwind,
}

/// <summary>
/// A line of assembly code as listings and debug information see it. Mnemonics and operands are each processor's own.
/// </summary>
internal interface IInstruction
{
    LineKind Kind { get; }

    /// <summary>The source text that it was made for, if any.</summary>
    Location? Origin { get; }

    IEnumerable<Symbol> Symbols { get; }

    /// <summary>For a line of that kind.</summary>
    UnwindRecord Unwind { get; }

    string Format(SymbolNames names);
}
