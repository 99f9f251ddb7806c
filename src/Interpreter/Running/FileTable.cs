namespace MiniCompiler.Interpreter.Machine;

/// <summary>The streams behind a program's handles. Modes and failures are numbered as in Primitives.def.</summary>
internal sealed class FileTable(RunOptions options) : IDisposable
{
    public const int StandardInput = 0, StandardOutput = 1, StandardError = 2;

    private const int FirstFile = 3, MostHandles = 1024;
    private const int ReadOnly = 0, Create = 2, Replace = 3;
    private const int NoSuchFile = -1, NoPermission = -2, OtherFailure = -3;
    private const int BrokenPipe = 32;

    /// <summary>What stderr may take beyond the limit on output, so that the error can be reported.</summary>
    private const long RoomForReport = 16 << 10;

    private readonly List<Stream?> streams = [options.Input, options.Output, options.Error];
    private long outputLeft = options.MaxOutput ?? long.MaxValue;

    public bool IsOverLimit => outputLeft < 0;

    /// <summary>A write has found that nobody reads the pipe any more.</summary>
    public bool HasBrokenPipe { get; private set; }

    public long Read(long handle, Span<byte> buffer)
    {
        try
        {
            return handle is StandardOutput or StandardError ? -1 : StreamOf(handle)?.Read(buffer) ?? -1;
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            return -1;
        }
    }

    /// <summary>Bytes beyond the limit are dropped.</summary>
    public long Write(long handle, ReadOnlySpan<byte> bytes)
    {
        if (handle == StandardInput || StreamOf(handle) is not { } stream)
            return -1;

        var room = handle == StandardError && IsOverLimit ? outputLeft + RoomForReport : outputLeft;
        var allowed = (int)Math.Clamp(room, 0, bytes.Length);
        outputLeft = Math.Min(outputLeft - allowed, allowed < bytes.Length ? -1 : long.MaxValue);
        try
        {
            stream.Write(bytes[..allowed]);
            stream.Flush();
            return bytes.Length;
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            HasBrokenPipe |= failure.HResult == BrokenPipe;
            return -1;
        }
    }

    public long Open(string name, long mode) => Attempt(() =>
    {
        var handle = streams.IndexOf(null, FirstFile) is >= 0 and var free ? free : streams.Count;
        if (handle == MostHandles)
            return OtherFailure;

        var fileMode = mode switch { Create => FileMode.OpenOrCreate, Replace => FileMode.Create, _ => FileMode.Open };
        var access = mode == ReadOnly ? FileAccess.Read : FileAccess.ReadWrite;
        var file = options.Host.Files.Open(name, fileMode, access);
        if (handle == streams.Count)
            streams.Add(null);
        streams[handle] = file;
        return handle;
    });

    public long Remove(string name) => Attempt(() =>
    {
        options.Host.Files.Delete(name);
        return 0;
    });

    public void Close(long handle)
    {
        if (handle < FirstFile || StreamOf(handle) is not { } stream)
            return;
        stream.Dispose();
        streams[(int)handle] = null;
    }

    public long Seek(long handle, long offset, long origin)
    {
        try
        {
            return handle < FirstFile ? -1 : StreamOf(handle)?.Seek(offset, (SeekOrigin)origin) ?? -1;
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            return -1;
        }
    }

    public void Dispose()
    {
        for (var handle = FirstFile; handle < streams.Count; handle++)
            Close(handle);
    }

    private static bool IsRefusal(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    private Stream? StreamOf(long handle) => handle >= 0 && handle < streams.Count ? streams[(int)handle] : null;

    private long Attempt(Func<long> action)
    {
        try
        {
            return options.AllowsFiles ? action() : NoPermission;
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            return failure switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => NoSuchFile,
                UnauthorizedAccessException => NoPermission,
                _ => OtherFailure,
            };
        }
    }
}
