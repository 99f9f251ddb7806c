using MiniCompiler.CodeGen;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Tests.Generating;

/// <summary>
/// The shared half of the code generator on a processor like ARM64, whose operations work on registers alone. Its
/// whole registers are 0 to 31, and its real ones 32 to 63.
/// </summary>
public class LoadAndStoreTests
{
    private static readonly MachineDescription Roomy = new(DataModel.X64)
    {
        Features = Features.ConditionalMove | Features.HighProduct,
        VectorWidths = [16],
        Whole = new(Range(0, 15) | Range(19, 29), Scratch: 16, Scalar.UInt64),
        Real = new(Range(32, 62), Scratch: 63, Scalar.Real),
        Vector = new(Range(32, 39) | Range(48, 62), Scratch: 63, Scalar.Int64x2), // a call keeps half of the others
        FramePointer = 29,
        Convention = new(
            [.. Enumerable.Range(0, 8)], [.. Enumerable.Range(32, 8)], WholeResult: 0, RealResult: 32,
            Kept: Range(19, 29) | Range(40, 47)),
        Addressing = new(LargestScale: 8, Reach: 255, IndexedReach: 0),
        ConstraintsOf = tetrad => IsMadeOfMoves(tetrad) ? default : new(Constraint.Register, Constraint.Register),
        LargestInlineCopy = 64,
    };

    /// <summary>Just enough for the largest pattern, so that values must give way all the time.</summary>
    private static readonly MachineDescription Cramped = Roomy with
    {
        Whole = Roomy.Whole with { Allocated = Range(0, 3) | Range(28, 29) },
        Real = Roomy.Real with { Allocated = Range(32, 33) | Range(62, 62) },
        Vector = Roomy.Vector with { Allocated = Range(32, 34) },
        Convention = new([0, 1], [32], WholeResult: 0, RealResult: 32, Kept: Range(28, 29) | Range(62, 62)),
    };

    public static TheoryData<string, bool> Programs => new()
    {
        { "tests/cases/language/Pressure.mod", false },
        { "tests/cases/language/Pressure.mod", true },
        { "tests/cases/language/ManyParameters.mod", true },
        { "tests/cases/core/Numerics.mod", true },
        { "tests/Compiler.Tests/Targets/Programs/FarPlaces.mod", false },
        { "bench/programs/Matrices.mod", false },
        { "tests/cases/language/WideLoops.mod", true },
        { "bench/programs/Graphs.mod", true },
        { "examples/Marks.pli", true },
    };

    [Theory]
    [MemberData(nameof(Programs))]
    public void Every_operation_finds_its_operands_in_registers(string path, bool isCramped)
    {
        var routines = Planned.All(path, isCramped ? Cramped : Roomy);
        Assert.True(!isCramped || routines.Exists(routine => routine.Placement.SlotCount > 2));
        foreach (var routine in routines)
        {
            routine.Check();
            foreach (var tetrad in routine.Tetrads.Where(tetrad => !IsMadeOfMoves(tetrad)))
            {
                Assert.All(
                    Patterns.LeavesOf(tetrad), leaf => Assert.True(routine.Placement.PlaceOf(leaf, tetrad).IsRegister));
                Assert.DoesNotContain(CoveredBy(tetrad), part => part.Opcode is Opcode.Load or Opcode.Multiply);
                if (tetrad.Opcode is Opcode.Load or Opcode.Store)
                    AssertOneAddressingMode(tetrad);
            }
        }
    }

    [Fact]
    public void An_allocation_for_a_machine_that_reads_memory_does_not_do_for_this_one()
    {
        var lax = Planned.All("tests/cases/language/Pressure.mod", Cramped with { ConstraintsOf = _ => default });
        var faults = lax.Select(routine => Record.Exception(() => (routine with { Machine = Cramped }).Check()));
        Assert.Contains(faults, fault => fault?.Message.Contains("a register") == true);
    }

    private static void AssertOneAddressingMode(Tetrad access)
    {
        var parts = CoveredBy(access).Where(part => part.Opcode is Opcode.Field or Opcode.Element).ToList();
        var isIndexed = parts.Exists(part => part.Opcode == Opcode.Element);
        Assert.InRange(Math.Abs(access.Offset + parts.Sum(part => part.Offset)), 0, isIndexed ? 0 : 255);
    }

    private static IEnumerable<Tetrad> CoveredBy(Tetrad tetrad) => tetrad.Operands.ToArray().OfType<Tetrad>()
        .Where(part => part.IsCovered).SelectMany(part => CoveredBy(part).Append(part));

    private static bool IsMadeOfMoves(Tetrad tetrad) =>
        tetrad.Opcode is Opcode.Phi or Opcode.Parameter or Opcode.Return || tetrad.Opcode.IsCall;

    private static RegisterSet Range(int first, int last) => new((2UL << last) - (1UL << first));
}
