using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>How phases 4 to 7 are to work.</summary>
/// <param name="Optimizes">-O2 rather than -O0.</param>
internal sealed record CodeOptions(bool Optimizes)
{
    /// <summary>Whether the executable tells a debugger of its lines, procedures and variables.</summary>
    public bool HasDebugInformation { get; init; }

    /// <summary>The folder from which a debugger is to look for the source files.</summary>
    public string WorkingFolder { get; init; } = ".";

    /// <summary>Is told what phases 4 to 6 do, for the views.</summary>
    public CodeRecorder? Recorder { get; init; }

    /// <summary>
    /// Is told where each variable lies: at a symbol, or in the frame of the routine that comes next.
    /// </summary>
    public Action<Variable, VariablePlace>? VariablePlaced { get; init; }
}

/// <summary>At a symbol; or, without one, at an offset from a register, which has DWARF's number for it.</summary>
internal readonly record struct VariablePlace(Symbol? Symbol, int Register = 0, long Offset = 0);
