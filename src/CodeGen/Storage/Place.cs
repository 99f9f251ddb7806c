using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

internal enum PlaceKind : byte
{
    None,
    Register,

    /// <summary>
    /// One of the frame's slots for temporaries, each as large as an address. A vector takes several.
    /// </summary>
    Slot,

    /// <summary>An argument on the stack, as the callee sees it.</summary>
    Incoming,

    /// <summary>An argument on the stack, as the caller sees it.</summary>
    Outgoing,
}

/// <summary>Where a scalar lies. A processor's frame turns this into an operand of an instruction.</summary>
internal readonly record struct Place(PlaceKind Kind, int Number)
{
    public static Place None => default;

    public bool IsNone => Kind == PlaceKind.None;

    public bool IsRegister => Kind == PlaceKind.Register;

    public static Place InRegister(int register) => new(PlaceKind.Register, register);

    public static Place InSlot(int slot) => new(PlaceKind.Slot, slot);

    public override string ToString() => $"{Kind.ToString().ToLowerInvariant()} {Number}";
}

/// <summary>Copies from one place to another; or, from no place, a Value that is not a temporary.</summary>
internal readonly record struct Move(Place To, Place From, Scalar Type, Operand? Value = null);
