using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>Hands out the places of a call's arguments, one after the other.</summary>
/// <param name="stack">Incoming in the callee, and Outgoing in the caller.</param>
internal struct Arguments(CallingConvention convention, PlaceKind stack = PlaceKind.Outgoing)
{
    private int wholes, reals;

    public int OnStack { get; private set; }

    public static ReadOnlySpan<Operand> Of(Tetrad call) =>
        call.Opcode == Opcode.CallIndirect ? call.Operands[..^1] : call.Operands;

    /// <summary>Where the arguments of a routine lie when it starts.</summary>
    public static Place[] Arriving(Routine routine, CallingConvention convention)
    {
        var arguments = new Arguments(convention, PlaceKind.Incoming);
        var places = new Place[routine.Parameters.Count];
        for (var i = 0; i < places.Length; i++)
            places[i] = arguments.Next(routine.Parameters[i].Variable.Scalar);
        return places;
    }

    public Place Next(Scalar type)
    {
        if (type == Scalar.Real && reals < convention.RealArguments.Length)
            return Place.InRegister(convention.RealArguments[reals++]);
        if (type != Scalar.Real && wholes < convention.WholeArguments.Length)
            return Place.InRegister(convention.WholeArguments[wholes++]);
        return new Place(stack, OnStack++);
    }
}
