using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>Bytes that grow at their end.</summary>
internal sealed class ByteBuffer
{
    private byte[] bytes = new byte[4096];

    public int Length { get; private set; }

    public Span<byte> Span => bytes.AsSpan(0, Length);

    public void WriteByte(byte value)
    {
        if (Length == bytes.Length)
            bytes = ByteArrays.Enlarge(bytes, Length, Length + 1);
        bytes[Length++] = value;
    }

    public void Write(ReadOnlySpan<byte> more) => more.CopyTo(Extend(more.Length));

    public void WriteZeros(int count) => Extend(count).Clear();

    public void Clear() => Length = 0;

    /// <summary>A view of the bytes so far, not a copy.</summary>
    public MemoryStream AsStream() => new(bytes, 0, Length);

    private Span<byte> Extend(int count)
    {
        if (Length + count > bytes.Length)
            bytes = ByteArrays.Enlarge(bytes, Length, Length + count);
        Length += count;
        return bytes.AsSpan(Length - count, count);
    }
}
