using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>Keeps what phases 4 to 6 did to chosen procedures. The views read it.</summary>
internal sealed class CodeRecorder(Func<Procedure, bool> watches)
{
    public TetradRecorder Tetrads { get; } = new(watches);

    /// <summary>The globals and constants that got storage, in the order of their addresses.</summary>
    public List<StaticRecord> Statics { get; } = [];

    /// <summary>A procedure is missing if all calls of it were inlined.</summary>
    public Dictionary<Procedure, RoutineCode> Routines { get; } = [];
}

internal sealed record StaticRecord(Variable Variable, Symbol Symbol)
{
    /// <summary>From the start of its section.</summary>
    public long Offset => Symbol.Offset;
}

/// <param name="Steps">In the order in which registers were allocated; the blocks may be laid out in another.</param>
/// <param name="LiveRanges">Empty at -O0.</param>
/// <param name="Causes">For each line of the routine's listing, the tetrads of the production that wrote it.</param>
internal sealed record RoutineCode(
    FrameRecord Frame, IReadOnlyList<CodeStep> Steps, IReadOnlyList<LiveRangeRecord> LiveRanges,
    IReadOnlyList<IReadOnlyList<TetradLine>> Causes);

/// <param name="Base">The register that the offsets count from.</param>
/// <param name="Slots">From the highest address down.</param>
internal sealed record FrameRecord(string Base, long Size, IReadOnlyList<FrameSlot> Slots);

internal enum SlotRole { Parameter, ReturnAddress, SavedRegister, CallSite, StaticLink, Local, Temporary, Arguments }

/// <param name="Variable">The declared variable that it holds, if any.</param>
internal sealed record FrameSlot(string Name, SlotRole Role, long Offset, long Size, Variable? Variable = null)
{
    public static FrameSlot Of(Variable variable, long offset)
    {
        var role = variable.Kind switch
        {
            VariableKind.Parameter => variable.Id < 0 ? SlotRole.StaticLink : SlotRole.Parameter,
            VariableKind.Temporary => SlotRole.Temporary,
            _ => SlotRole.Local,
        };
        return new FrameSlot(variable.Name, role, offset, variable.Type.Size, variable);
    }
}

/// <summary>One use of a code production, or the start of a block.</summary>
/// <param name="Label">That of the block which starts here; Tetrads are then its phis, and Pattern is empty.</param>
/// <param name="Tetrads">Those that the pattern covers, its root last.</param>
internal sealed record CodeStep(
    string? Label, IReadOnlyList<TetradLine> Tetrads, string Pattern, IReadOnlyList<IInstruction> Code);

/// <param name="Name">The temporaries that share it.</param>
/// <param name="Holds">The variables whose values those are.</param>
internal sealed record LiveRangeRecord(string Name, IReadOnlyList<Variable> Holds, IReadOnlyList<LivePiece> Pieces);

/// <param name="First">The index of a step; Last is one too.</param>
/// <param name="Register">Null while it is in the frame.</param>
internal sealed record LivePiece(int First, int Last, string? Register);

/// <summary>A row of a target's table of code productions, for people.</summary>
/// <param name="Code">The instructions, separated by semicolons.</param>
/// <param name="IsForO2">Only -O2 comes to use it.</param>
internal sealed record ProductionRecord(string Pattern, string Code, bool IsForO2)
{
    /// <summary>No template can express the row, so Code only stands for what it makes.</summary>
    public bool IsByCode { get; init; }

    /// <summary>What a sample of it puts behind the routine, since it seldom runs.</summary>
    public string Cold { get; init; } = "";
}
