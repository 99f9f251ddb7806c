namespace MiniCompiler.Semantics;

/// <summary>
/// How a machine holds a single value. Characters, Booleans (0 or 1), enumerations, one-word sets and addresses are
/// unsigned whole numbers. <see cref="None"/> marks what is no single value: an array, a record, no result.
/// </summary>
internal enum Scalar : byte
{
    None, Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64, Real,

    // Vectors, whose lanes are worked on all at once. Only the optimiser makes them, and there are no such constants.
    Int8x16, Int16x8, Int32x4, Int64x2, Realx2,
}

/// <summary>
/// A scalar constant is always a <c>long</c>: a whole number extended by its own signedness, or the bits of a double.
/// </summary>
internal static class Scalars
{
    public const Scalar Boolean = Scalar.UInt8;

    private static ReadOnlySpan<byte> Sizes => [0, 1, 1, 2, 2, 4, 4, 8, 8, 8, 16, 16, 16, 16, 16];

    public static Scalar Whole(int size, bool signed) => size switch
    {
        1 => signed ? Scalar.Int8 : Scalar.UInt8,
        2 => signed ? Scalar.Int16 : Scalar.UInt16,
        4 => signed ? Scalar.Int32 : Scalar.UInt32,
        8 => signed ? Scalar.Int64 : Scalar.UInt64,
        _ => throw new ArgumentOutOfRangeException(nameof(size)),
    };

    /// <summary>Whole lanes wrap round, and so need no sign.</summary>
    public static Scalar Vector(Scalar lane, int width) => (lane.Size, width) switch
    {
        (_, 16) when lane == Scalar.Real => Scalar.Realx2,
        (1, 16) => Scalar.Int8x16,
        (2, 16) => Scalar.Int16x8,
        (4, 16) => Scalar.Int32x4,
        (8, 16) => Scalar.Int64x2,
        _ => throw new ArgumentOutOfRangeException(nameof(width)),
    };

    extension(Scalar scalar)
    {
        public int Size => Sizes[(int)scalar];

        public int Bits => 8 * scalar.Size;

        public bool IsWhole => scalar is >= Scalar.Int8 and <= Scalar.UInt64;

        public bool IsVector => scalar >= Scalar.Int8x16;

        public bool IsSigned => scalar is Scalar.Int8 or Scalar.Int16 or Scalar.Int32 or Scalar.Int64;

        public long Min => scalar.IsSigned ? -1L << (scalar.Bits - 1) : 0;

        /// <summary>The greatest value; that of UInt64 is all ones, and so reads as -1.</summary>
        public long Max => scalar.IsSigned ? ~scalar.Min : (long)(ulong.MaxValue >> (64 - scalar.Bits));

        /// <summary>Cuts a number to this type's width and extends it again.</summary>
        public long Wrap(long value) => scalar switch
        {
            Scalar.Int8 => (sbyte)value,
            Scalar.UInt8 => (byte)value,
            Scalar.Int16 => (short)value,
            Scalar.UInt16 => (ushort)value,
            Scalar.Int32 => (int)value,
            Scalar.UInt32 => (uint)value,
            _ => value,
        };

        /// <summary>The mathematical value of a whole constant of this type.</summary>
        public Int128 ValueOf(long bits) => scalar == Scalar.UInt64 ? (ulong)bits : (Int128)bits;
    }
}
