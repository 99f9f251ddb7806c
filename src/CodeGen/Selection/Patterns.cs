using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// A larger pattern covers several tetrads. All but its root leave their block and hang below the root as a tree;
/// they get no register, and their operands are read where the root stands.
/// </summary>
internal static class Patterns
{
    extension(MachineDescription machine)
    {
        /// <summary>Whether a tetrad leaves the copying of its bytes to the primitive Move.</summary>
        public bool CallsMove(Tetrad tetrad) => tetrad.Opcode == Opcode.PrivateCopy
            || (tetrad.Opcode == Opcode.Copy && tetrad.Offset > machine.LargestInlineCopy);

        /// <summary>Whether one addressing mode gives the address of an element.</summary>
        public bool CanIndex(Tetrad element) =>
            element is { Third: Constant stride, Second: Tetrad index }
            && machine.Addressing.HasScale(stride.Value)
            && (element.IsNatural || !index.Type.IsSigned || index.Type.Size == machine.Model.AddressSize);
    }

    /// <summary>The temporary that holds an operand as it is. A covered conversion changes no bits.</summary>
    public static Tetrad? ValueOf(Operand operand) => operand switch
    {
        Tetrad { IsCovered: false } temporary => temporary,
        Tetrad { Opcode: Opcode.Convert, Type: not Scalar.Real } conversion => ValueOf(conversion.First),
        _ => null,
    };

    /// <summary>The temporaries that a pattern reads.</summary>
    public static List<Tetrad> LeavesOf(Tetrad root)
    {
        List<Tetrad> leaves = [];
        foreach (var operand in root.Operands)
        {
            if (operand is Tetrad part)
                leaves.AddRange(part.IsCovered ? LeavesOf(part) : [part]);
        }
        return leaves;
    }
}
