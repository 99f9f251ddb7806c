namespace MiniCompiler.CodeGen;

/// <summary>The frame's address is the value that the stack pointer had before the call.</summary>
internal enum UnwindKind : byte
{
    /// <summary>The frame's address is Register + Depth.</summary>
    FrameAddress,

    /// <summary>The caller's value of Register lies Depth bytes below the frame's address.</summary>
    Saved,

    /// <summary>The caller's value of Register is nowhere. For the return address: there is no caller.</summary>
    Lost,

    /// <summary>Keeps all that has been said, for the next <see cref="Recall"/>.</summary>
    Remember,

    Recall,
}

/// <summary>
/// What an instruction has changed about the way back to the caller. The code that changes the stack says so itself.
/// </summary>
/// <param name="Register">As DWARF numbers it for the processor.</param>
internal readonly record struct UnwindRecord(UnwindKind Kind, int Register = 0, long Depth = 0);

/// <summary>What holds for all routines of a processor.</summary>
/// <param name="ReturnAddress">The number of the register that stands for it.</param>
internal sealed record UnwindConvention(int ReturnAddress, UnwindRecord[] AtEntry);
