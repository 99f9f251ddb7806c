using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>
/// What the allocator knows of a machine. Registers are numbers below 32, and a set of them is a bit mask.
/// </summary>
/// <param name="Kept">
/// Those that a callee must give back as it found them, so that their first use costs a save.
/// </param>
internal sealed record AllocatedRegisters(uint Whole, uint Real, uint Kept);

/// <summary>A tetrad that destroys registers while others' values are alive.</summary>
internal readonly record struct CallPoint(Tetrad Tetrad, int Position, uint Destroys);
