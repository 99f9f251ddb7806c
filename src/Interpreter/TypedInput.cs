namespace MiniCompiler.Interpreter;

/// <summary>
/// Input that is typed while the program runs. A read that finds it empty does not block: the run pauses instead.
/// Any thread may add to it.
/// </summary>
internal sealed class TypedInput : Stream
{
    private readonly Queue<byte> unread = [];
    private bool hasEnded;

    /// <summary>There is nothing to read now, but more may come.</summary>
    public bool IsAwaited
    {
        get
        {
            lock (unread)
                return unread.Count == 0 && !hasEnded;
        }
    }

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Nothing more will be typed.</summary>
    public void End()
    {
        lock (unread)
            hasEnded = true;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        lock (unread)
        {
            foreach (var typed in buffer.AsSpan(offset, count))
                unread.Enqueue(typed);
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        lock (unread)
        {
            count = Math.Min(count, unread.Count);
            for (var i = 0; i < count; i++)
                buffer[offset + i] = unread.Dequeue();
            return count;
        }
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
