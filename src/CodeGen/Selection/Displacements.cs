using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>
/// The constant parts of addresses. A field may lie gigabytes into its record, and an array's bounds may put its
/// element 0 anywhere at all, but an instruction holds only a short displacement.
/// </summary>
internal sealed class Displacements(AddressingModes modes, CapturedAreas areas)
{
    /// <summary>What a tetrad adds to the address that is its first operand.</summary>
    public long Of(Tetrad tetrad) => tetrad.Opcode switch
    {
        Opcode.Load or Opcode.Store or Opcode.Field or Opcode.Element => tetrad.Offset,
        Opcode.Outer => areas.OffsetOf(tetrad.Variable!),
        _ => 0,
    };

    // FIELD,p,far,M2   becomes   +,p,far,M1   FIELD,M1,0,M2
    public void BringIntoReach(Tetrad tetrad, Routine routine)
    {
        var displacement = Of(tetrad);
        if (displacement == 0 || modes.Reaches(displacement, isIndexed: tetrad.Opcode == Opcode.Element))
            return;
        var type = routine.AddressType;
        tetrad.First = routine.Insert(tetrad, Opcode.Add, type, tetrad.First, new Constant(displacement, type));
        tetrad.Offset = 0;
        if (tetrad.Opcode is Opcode.Field or Opcode.Outer)
            tetrad.Become(Opcode.Field, tetrad.First);
    }
}
