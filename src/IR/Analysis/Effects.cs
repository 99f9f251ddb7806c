using System.Runtime.CompilerServices;

namespace MiniCompiler.IR;

/// <summary>What a piece of code may do to memory.</summary>
/// <param name="Writes">What it may have written when it has come to its end.</param>
internal record struct Effects(Regions Reads, Regions Writes)
{
    public static Effects All => new(Regions.All, Regions.All) { MayFail = true, WritesBeforeGivingUp = true };

    /// <summary>A check in it may fail, or the stack overflow. What is read then is not among its Reads.</summary>
    public bool MayFail { get; set; }

    /// <summary>
    /// On a way that ends in HALT, RAISE or a failure, it may write to something that a pointer can lead to.
    /// </summary>
    public bool WritesBeforeGivingUp { get; set; }

    public static Effects operator |(in Effects a, in Effects b) => new(a.Reads | b.Reads, a.Writes | b.Writes)
    {
        MayFail = a.MayFail || b.MayFail,
        WritesBeforeGivingUp = a.WritesBeforeGivingUp || b.WritesBeforeGivingUp,
    };
}

/// <summary>
/// A set of regions of memory: a bit for all that pointers lead to, one for "some variable that pointers may lead
/// to", and the rest for single variables. Variables share bits, which errs on the safe side and keeps the size fixed.
/// </summary>
internal readonly record struct Regions(UInt128 Low, UInt128 High)
{
    private const int PointedTo = 0, EscapingVariable = 1, FirstVariable = 2, Size = 256;

    public static Regions All => new(UInt128.MaxValue, UInt128.MaxValue);

    /// <param name="variable">Null for whatever a pointer leads to.</param>
    public static Regions Of(Address? variable) => variable is null ? Single(PointedTo)
        : variable.Escapes ? Single(BitOf(variable)) | Single(EscapingVariable)
        : Single(BitOf(variable));

    public static Regions operator |(in Regions a, in Regions b) => new(a.Low | b.Low, a.High | b.High);

    /// <param name="variable">Null for whatever a pointer leads to.</param>
    public bool MayOverlap(Address? variable) => variable is null
        ? Has(PointedTo) || Has(EscapingVariable)
        : Has(BitOf(variable)) || (variable.Escapes && Has(PointedTo));

    private static int BitOf(Address variable) => FirstVariable + variable.Number % (Size - FirstVariable);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Regions Single(int bit) => bit < 128 ? new(UInt128.One << bit, 0) : new(0, UInt128.One << bit);

    private bool Has(int bit) => ((ulong)((bit < 128 ? Low : High) >> bit) & 1) != 0;
}
